/* Starts from everything and leaves out ever smaller runs of sentences and facts, so long as the rest
 * stays impossible. Like QuickXplain, that finds k culprits among n in about 2k log n questions; unlike
 * it, it holds a true answer whenever the time runs out. */
#include "runtime/explain/explain.h"

#include "runtime/explain/background.h"
#include "runtime/explain/causes.h"
#include "runtime/explain/enlarge.h"
#include "runtime/explain/question.h"
#include "runtime/explain/relax.h"
#include "support/graph/groups.h"

/* When this many runs are all needed, culprits are so dense that it is quicker to try them one by one. */
enum { DENSE_RUNS = 6 };
enum { MAX_SUPPLY_ROUNDS = 6 };

typedef struct {
    Arena *arena;
    const Problem *problem;
    FactVec facts;
    bool *in_force; /* For each suspect: the sentences, and then the facts. */
    Deadline deadline;
    bool is_minimal;
} Inquiry;

static int32_t fact_suspect(const Inquiry *inquiry, int32_t fact)
{
    return inquiry->problem->ontology->sentences.count + fact;
}

static FactVec facts_in_force(Arena *arena, const Inquiry *inquiry)
{
    FactVec facts = {0};
    for (int32_t i = 0; i < inquiry->facts.count; i++)
        if (inquiry->in_force[fact_suspect(inquiry, i)])
            VEC_PUSH(arena, facts, inquiry->facts.items[i]);
    return facts;
}

/* Leaves the suspects out for good if the rest are still impossible. */
static Verdict try_without(Inquiry *inquiry, const int32_t *suspects, int32_t count)
{
    const Problem *problem = inquiry->problem;
    for (int32_t i = 0; i < count; i++)
        inquiry->in_force[suspects[i]] = false;
    Arena *scratch = arena_child(inquiry->arena);
    Question question = {relax(scratch, problem, inquiry->in_force), problem->request,
                         facts_in_force(scratch, inquiry), &problem->layout};
    Verdict verdict = ask(scratch, question, inquiry->deadline);
    arena_free(scratch);
    for (int32_t i = 0; i < count; i++)
        inquiry->in_force[suspects[i]] = verdict != VERDICT_IMPOSSIBLE;
    return verdict;
}

static void sweep(Inquiry *inquiry, IntVec *suspects, int32_t run)
{
    int32_t left = 0;
    for (int32_t first = 0; first < suspects->count; first += run) {
        int32_t count = suspects->count - first < run ? suspects->count - first : run;
        Verdict verdict = deadline_passed(inquiry->deadline)
                              ? VERDICT_UNKNOWN
                              : try_without(inquiry, suspects->items + first, count);
        inquiry->is_minimal &= run > 1 || verdict != VERDICT_UNKNOWN;
        if (verdict == VERDICT_IMPOSSIBLE)
            continue;
        memmove(suspects->items + left, suspects->items + first, (size_t)count * sizeof *suspects->items);
        left += count;
    }
    suspects->count = left;
}

static void narrow(Inquiry *inquiry, IntVec suspects)
{
    for (int32_t run = suspects.count; run > 0; run = run == 1 ? 0 : (run + 1) / 2) {
        int32_t before = suspects.count;
        sweep(inquiry, &suspects, run);
        if (suspects.count == before && before / run >= DENSE_RUNS && run > 1)
            run = 2;
    }
}

static void narrow_sentences(Inquiry *inquiry, const SentenceType *types, SentenceType type)
{
    IntVec suspects = {0};
    for (SentenceId sentence = 0; sentence < inquiry->problem->ontology->sentences.count; sentence++)
        if (types[sentence] == type)
            VEC_PUSH(inquiry->arena, suspects, sentence);
    narrow(inquiry, suspects);
}

static void narrow_facts(Inquiry *inquiry, bool holds)
{
    IntVec suspects = {0};
    for (int32_t i = 0; i < inquiry->facts.count; i++)
        if (inquiry->facts.items[i].holds == holds && inquiry->in_force[fact_suspect(inquiry, i)])
            VEC_PUSH(inquiry->arena, suspects, fact_suspect(inquiry, i));
    narrow(inquiry, suspects);
}

typedef enum { SIDE_TOP, SIDE_BOTTOM, SIDE_LEFT, SIDE_RIGHT, SIDES } Side;

static int32_t distance_from(const Grid *grid, Side side, int32_t cell)
{
    int32_t row = cell / grid->width, column = cell % grid->width;
    return (int32_t[SIDES]){row, grid->height - 1 - row, column, grid->width - 1 - column}[side];
}

/* False if the facts within `depth` cells of a side are needed. */
static bool try_without_margin(Inquiry *inquiry, Side side, int32_t depth)
{
    const Layout *layout = &inquiry->problem->layout;
    IntVec suspects = {0};
    for (int32_t i = 0; i < inquiry->facts.count; i++) {
        int32_t cell = layout_cell(layout, inquiry->facts.items[i].about.subject);
        if (inquiry->in_force[fact_suspect(inquiry, i)] && cell != NONE &&
            distance_from(&layout->grid, side, cell) < depth)
            VEC_PUSH(inquiry->arena, suspects, fact_suspect(inquiry, i));
    }
    return !suspects.count || try_without(inquiry, suspects.items, suspects.count) == VERDICT_IMPOSSIBLE;
}

/* Trouble on a map is mostly local, and bisecting from each side frames it in a few questions. */
static void crop_map(Inquiry *inquiry)
{
    const Grid *grid = &inquiry->problem->layout.grid;
    for (int side = 0; side < SIDES; side++) {
        int32_t spared = 0, needed = side <= SIDE_BOTTOM ? grid->height : grid->width;
        while (needed - spared > 1 && !deadline_passed(inquiry->deadline)) {
            int32_t depth = (spared + needed) / 2;
            *(try_without_margin(inquiry, (Side)side, depth) ? &spared : &needed) = depth;
        }
    }
}

/* A count over a whole map can need thousands of facts, which must leave time for the sentences after them.
 */
static void narrow_all_facts(Inquiry *inquiry)
{
    Deadline whole = inquiry->deadline;
    inquiry->deadline = time_share(whole, 0.75);
    crop_map(inquiry);
    narrow_facts(inquiry, false);
    narrow_facts(inquiry, true);
    inquiry->deadline = whole;
}

/* What is kept takes no blame for a request that is impossible by itself. */
static void try_without_facts(Inquiry *inquiry)
{
    IntVec suspects = {0};
    for (int32_t i = 0; i < inquiry->facts.count; i++)
        VEC_PUSH(inquiry->arena, suspects, fact_suspect(inquiry, i));
    sweep(inquiry, &suspects, suspects.count);
}

/* Rules go first, while the facts make each question easy. Parts go after the rules that might need them
 * as partners, and before kinds, since loosened kinds could own each other without end. */
static void narrow_all(Inquiry *inquiry, const SentenceType *types)
{
    try_without_facts(inquiry);
    narrow_sentences(inquiry, types, SENTENCE_RULE);
    narrow_all_facts(inquiry);
    narrow_sentences(inquiry, types, SENTENCE_PART);
    narrow_sentences(inquiry, types, SENTENCE_KINDS);
}

static IntVec sentences_in_force(Arena *arena, const Inquiry *inquiry, const SentenceType *types)
{
    IntVec sentences = {0};
    for (int kinds = 0; kinds <= 1; kinds++)
        for (SentenceId id = 0; id < inquiry->problem->ontology->sentences.count; id++)
            if (inquiry->in_force[id] && types[id] != SENTENCE_IDLE && (types[id] == SENTENCE_KINDS) == kinds)
                VEC_PUSH(arena, sentences, id);
    return sentences;
}

/* ---- The order of telling ---- */

static void put_count_first(Explanation *why)
{
    SentenceId *sentences = why->sentences.items;
    for (int32_t i = why->sentences.count - 1; why->shortfall.count && i > 0; i--) {
        if (sentences[i] != why->shortfall.count->sentence)
            continue;
        sentences[i] = sentences[i - 1];
        sentences[i - 1] = why->shortfall.count->sentence;
    }
}

static int32_t fact_topic(const Ontology *ontology, Fact fact)
{
    return fact.about.verb == NONE ? fact.about.term : ontology->terms.count + fact.about.verb;
}

/* One house among forty fields is the likeliest mistake, so the rarest term comes first. */
static void put_rarest_first(Arena *scratch, const Ontology *ontology, const FactVec *facts)
{
    int32_t *uses = NEW_ARRAY(scratch, int32_t, ontology->terms.count + ontology->verbs.count);
    VEC_EACH (fact, *facts)
        uses[fact_topic(ontology, *fact)]++;
    int32_t *keys = NEW_ARRAY(scratch, int32_t, facts->count);
    for (int32_t i = 0; i < facts->count; i++)
        keys[i] = uses[fact_topic(ontology, facts->items[i])];
    const int32_t *order = buckets_sort(scratch, keys, NULL, facts->count, facts->count + 1).items;
    const Fact *unsorted = arena_copy(scratch, facts->items, (size_t)facts->count, sizeof(Fact));
    for (int32_t i = 0; i < facts->count; i++)
        facts->items[i] = unsorted[order[i]];
}

/* ---- The whole ---- */

static Inquiry open_inquiry(Arena *arena, const Problem *problem, FactVec facts, Deadline deadline)
{
    Inquiry inquiry = {arena, problem, facts, .deadline = deadline, .is_minimal = true};
    int32_t suspects = fact_suspect(&inquiry, facts.count);
    inquiry.in_force = NEW_ARRAY(arena, bool, suspects);
    for (int32_t i = 0; i < suspects; i++)
        inquiry.in_force[i] = true;
    return inquiry;
}

static const Ontology *find_culprits(Arena *arena, const Problem *problem, Deadline deadline)
{
    Inquiry inquiry = open_inquiry(arena, problem, (FactVec){0}, deadline);
    narrow_all(&inquiry, classify_sentences(arena, problem->ontology));
    return relax(arena, problem, inquiry.in_force);
}

/* A request may lack several things, such as a king and one more knight. Each round supplies one. */
static void supply_in_rounds(Arena *arena, Arena *scratch, const Ontology *culprits, Deadline deadline,
                             Explanation *why)
{
    const Problem *problem = why->problem;
    const Ontology *whole = problem->ontology;
    for (int round = 0; round < MAX_SUPPLY_ROUNDS; round++) {
        Enlargement found = supply_individuals(arena, problem, culprits, whole, deadline);
        if (found.request) {
            why->larger = found.request;
            why->is_odd = found.is_odd && !round;
            return;
        }
        const Request *step = supply_individuals(scratch, problem, culprits, culprits, deadline).request;
        problem = step ? ground(scratch, whole, step, &(Diags){.arena = scratch}) : NULL;
        if (!problem)
            return;
        culprits = find_culprits(scratch, problem, deadline);
    }
}

static void find_remedies(Arena *arena, const Inquiry *inquiry, Deadline deadline, Explanation *why)
{
    const Problem *problem = why->problem;
    find_causes(inquiry->arena, inquiry->in_force, deadline, why);
    if (why->facts.count)
        return;
    if (!problem->request->is_trial) {
        if (!why->kept && why->sentences.count)
            why->larger = enlarge_map(arena, problem, time_share(deadline, 0.75));
        if (!why->larger)
            supply_in_rounds(arena, inquiry->arena, relax(inquiry->arena, problem, inquiry->in_force),
                             deadline, why);
    }
    if (why->is_minimal)
        find_background(arena, inquiry->in_force, deadline, why);
}

static void find_reasons(Arena *arena, Deadline deadline, Explanation *why)
{
    const Ontology *ontology = why->problem->ontology;
    Inquiry inquiry = open_inquiry(arena_child(arena), why->problem,
                                   why->kept ? why->kept->facts : (FactVec){0}, time_share(deadline, 0.75));
    const SentenceType *types = classify_sentences(inquiry.arena, ontology);
    narrow_all(&inquiry, types);
    why->sentences = sentences_in_force(arena, &inquiry, types);
    why->facts = facts_in_force(arena, &inquiry);
    why->is_minimal = inquiry.is_minimal;
    find_remedies(arena, &inquiry, deadline, why);
    put_count_first(why);
    put_rarest_first(inquiry.arena, ontology, &why->facts);
    arena_free(inquiry.arena);
}

static Explanation start_explanation(Arena *arena, const Problem *problem, const Kept *kept,
                                     Deadline deadline)
{
    Question whole = {problem->ontology, problem->request, kept ? kept->facts : (FactVec){0},
                      &problem->layout};
    return (Explanation){problem, kept, ask_until(arena, whole, deadline), .unoffered = {NONE, NONE}};
}

Explanation explain(Arena *arena, const Problem *problem, const Kept *kept, Deadline deadline)
{
    Explanation why = start_explanation(arena, problem, kept, time_share(deadline, 0.75));
    if (why.verdict == VERDICT_IMPOSSIBLE)
        find_reasons(arena, deadline, &why);
    else if (why.verdict == VERDICT_UNKNOWN && !kept)
        why.larger = enlarge_map(arena, problem, deadline);
    return why;
}

Explanation explain_impossible(Arena *arena, const Problem *problem, const Kept *kept, Deadline deadline)
{
    Explanation why = start_explanation(arena, problem, kept, time_share(deadline, 0.1));
    if (why.verdict != VERDICT_POSSIBLE) {
        why.verdict = VERDICT_IMPOSSIBLE;
        find_reasons(arena, deadline, &why);
    }
    return why;
}
