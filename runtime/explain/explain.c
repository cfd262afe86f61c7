/* Starts from everything and leaves out ever smaller runs of sentences and facts, so long as the rest
 * stays impossible. Like QuickXplain, that finds k culprits among n in about 2k log n questions; unlike
 * it, it holds a true answer whenever the time runs out. */
#include "runtime/explain/explain.h"

#include "runtime/explain/causes.h"
#include "runtime/explain/question.h"
#include "runtime/explain/relax.h"

/* When this many runs are all needed, culprits are so dense that it is quicker to try them one by one. */
enum { DENSE_RUNS = 6 };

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
    if (whole.at)
        inquiry->deadline.at -= (whole.at - clock_seconds()) / 4;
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

Explanation explain(Arena *arena, const Problem *problem, const FactVec *kept, Deadline deadline)
{
    Inquiry inquiry = {
        .problem = problem, .facts = kept ? *kept : (FactVec){0}, .deadline = deadline, .is_minimal = true};
    Question whole = {problem->ontology, problem->request, inquiry.facts, &problem->layout};
    Explanation explanation = {.verdict = ask(arena, whole, deadline), .unoffered = {NONE, NONE}};
    if (explanation.verdict != VERDICT_IMPOSSIBLE)
        return explanation;

    inquiry.arena = arena_child(arena);
    int32_t suspects = fact_suspect(&inquiry, inquiry.facts.count);
    inquiry.in_force = NEW_ARRAY(inquiry.arena, bool, suspects);
    for (int32_t i = 0; i < suspects; i++)
        inquiry.in_force[i] = true;
    const SentenceType *types = classify_sentences(inquiry.arena, problem->ontology);
    narrow_all(&inquiry, types);
    explanation.sentences = sentences_in_force(arena, &inquiry, types);
    explanation.facts = facts_in_force(arena, &inquiry);
    explanation.is_minimal = inquiry.is_minimal;
    find_causes(arena, problem, inquiry.in_force, deadline, &explanation);
    arena_free(inquiry.arena);
    return explanation;
}
