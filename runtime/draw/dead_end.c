/* Finds the decision that cannot be completed. Usually it is the last one, which costs nothing to
 * try; when stepping back keeps failing, the oracle looks for it. */
#include "runtime/draw/search.h"

enum {
    RETREATS_BEFORE_ORACLE = 12,
    CONFLICTS_PER_QUESTION = 10000,
    RELOAD_RATIO = 8, /* A solver this many times larger than the question is replaced. */
    BASE_EFFORT = 20000000,
    EFFORT_PER_VARIABLE = 200,
};

/* The first decision that cannot be completed lies between two depths. */
typedef struct {
    int32_t failing;
    bool proved; /* Otherwise the oracle only failed to complete that depth. */
} Suspects;

static Lit decided_lit(const Search *search, int32_t depth)
{
    return search->trail.lits[search->decisions[depth].trail_count];
}

static int32_t open_at(const Search *search, int32_t depth)
{
    return search->trail_end - search->decisions[depth].trail_count;
}

/* Leaves as much room below `depth` as there is above it, since the search often goes further back. */
static void load_oracle(Search *search, int32_t depth)
{
    Findings *findings = &search->findings;
    if (findings->oracle_base != NONE && findings->oracle_base <= depth &&
        open_at(search, findings->oracle_base) / RELOAD_RATIO <= open_at(search, depth))
        return;
    int32_t base = depth, floor = findings->completable == NONE ? 0 : findings->completable;
    while (base > floor && open_at(search, base - 1) <= 2 * (int64_t)open_at(search, depth))
        base--;
    if (!search->oracle)
        search->oracle = oracle_new(search->arena, search->schedule);
    oracle_load(search->oracle, search->component, search->trail.lits + search->trail_start,
                search->decisions[base].trail_count - search->trail_start, search->deadline);
    findings->oracle_base = base;
}

/* With no decisions made, nothing easier is left to ask, so only the deadline ends the question. */
static Reply ask_about(Search *search, int32_t depth)
{
    load_oracle(search, depth);
    arena_clear(search->scratch);
    LitVec assumptions = {0};
    for (int32_t i = search->findings.oracle_base; i < depth; i++)
        VEC_PUSH(search->scratch, assumptions, decided_lit(search, i));
    Reply reply;
    do {
        reply = oracle_ask(search->oracle, assumptions.items, assumptions.count, CONFLICTS_PER_QUESTION);
        search->findings.effort += reply.effort;
    } while (reply.answer == SAT_UNKNOWN && depth == 0 && !deadline_passed(search->deadline));
    return reply;
}

static void narrow(Search *search, Suspects *suspects, int32_t depth)
{
    Reply reply = ask_about(search, depth);
    if (reply.answer == SAT_SATISFIABLE) {
        const Value *witness = oracle_witness(search->oracle);
        while (depth < search->depth && witness[decided_lit(search, depth)] == VALUE_TRUE)
            depth++;
        search->findings.completable = depth;
        if (suspects->failing <= depth)
            *suspects = (Suspects){search->depth, true};
    } else if (reply.answer == SAT_UNSATISFIABLE) {
        *suspects = (Suspects){search->findings.oracle_base + reply.failed_prefix, true};
    } else {
        *suspects = (Suspects){depth, false};
    }
}

static bool out_of_effort(const Search *search)
{
    int64_t variables = search->trail_end - search->trail_start;
    return search->findings.completable != NONE &&
           search->findings.effort > BASE_EFFORT + EFFORT_PER_VARIABLE * variables;
}

/* Gallops back from the dead end, then bisects. */
static Suspects find_culprit(Search *search)
{
    Suspects suspects = {search->depth, true};
    const int32_t *completable = &search->findings.completable;
    for (int64_t stride = 1; *completable + 1 < suspects.failing; stride += stride < INT32_MAX ? stride : 0) {
        if (deadline_passed(search->deadline) || out_of_effort(search))
            return (Suspects){*completable + 1, false};
        int32_t middle = *completable + (suspects.failing - *completable) / 2;
        narrow(search, &suspects,
               suspects.failing - stride > middle ? suspects.failing - (int32_t)stride : middle);
    }
    return suspects;
}

/* Without a proof, the rest of the round copies the witness. That is valid but not exact. */
static void follow_witness(Search *search)
{
    search_rewind(search, search->findings.completable);
    search_mark_departure(search);
    /* A replayed pick has no place, so the cursor is still at the component's first. */
    int32_t first = search->schedule->turns.start[search->component];
    int32_t current = search->cursor.place > first ? search->cursor.place - 1 : first;
    search->findings.guided_until =
        search->cursor.pick == NONE ? INT32_MAX : search->schedule->round_end[current];
}

/* Rules out decision `depth`. Returns false if that is a dead end too. */
static bool strike_out(Search *search, int32_t depth)
{
    Decision decision = search->decisions[depth];
    Lit lit = decided_lit(search, depth);
    bool inside_set = decision.set_start < depth;
    if (inside_set && decision.cursor.attempts < MAX_SET_ATTEMPTS) {
        search_rewind(search, decision.set_start);
        search->cursor.attempts++;
        return true;
    }
    search_rewind(search, depth);
    if (inside_set)
        search_mark_departure(search);
    return trail_assume(&search->trail, -lit);
}

Status leave_dead_end(Search *search)
{
    Findings *findings = &search->findings;
    if (search->cursor.place > findings->furthest) {
        findings->furthest = search->cursor.place;
        findings->retreats = 0;
    }
    for (;;) {
        Suspects suspects = {search->depth, true};
        if (++findings->retreats > RETREATS_BEFORE_ORACLE) {
            findings->retreats = 0;
            suspects = find_culprit(search);
            if (deadline_passed(search->deadline))
                return STATUS_GAVE_UP;
        }
        if (suspects.failing == 0)
            return STATUS_IMPOSSIBLE;
        if (!suspects.proved) {
            follow_witness(search);
            return STATUS_OK;
        }
        if (strike_out(search, suspects.failing - 1))
            return STATUS_OK;
    }
}
