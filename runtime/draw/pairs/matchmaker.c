#include "runtime/draw/pairs/matchmaker.h"

#include "runtime/draw/pairs/endgame.h"
#include "runtime/draw/pairs/turn.h"

#include <math.h>

/* Picking at random pays while few of the pairs that are left have had their turn. It stops at this share of
 * them, which is also before refusals can leave a lower bound without partners. */
static const double SHARE_PICKED = 0.25;

enum {
    FEWEST_TO_PICK_FROM = 32,
    PAIRS_PER_PICK = 16,  /* The pools are brought up to date before more than one in this many is picked. */
    MEMBERS_PER_PICK = 4, /* Likewise. */
    PICKS_PER_CLOCK_READING = 4096,
};

/* The individuals that had room in a block when last looked at. */
typedef struct {
    IntVec sides[PAIR_SIDES];
} Pool;

/* One stage of one family. */
typedef struct {
    Matchmaker *matchmaker;
    Ledger *ledger;
    Blocks blocks;
    Pool *pools;           /* For each block. */
    double *sizes;         /* For each pool, how many pairs it has. */
    double pairs, members; /* Of all the pools. */
    uint32_t picks;
} Round;

static void drop_full(const Ledger *ledger, const Block *block, PairSide side, IntVec *members)
{
    int32_t kept = 0;
    VEC_EACH (member, *members) {
        members->items[kept] = *member;
        kept += ledger_has_room(ledger, block, side, *member);
    }
    members->count = kept;
}

static void update_pools(Round *round)
{
    round->pairs = round->members = 0;
    for (int32_t i = 0; i < round->blocks.count; i++) {
        IntVec *sides = round->pools[i].sides;
        drop_full(round->ledger, &round->blocks.items[i], SIDE_SUBJECT, &sides[SIDE_SUBJECT]);
        drop_full(round->ledger, &round->blocks.items[i], SIDE_OBJECT, &sides[SIDE_OBJECT]);
        round->sizes[i] = (double)sides[SIDE_SUBJECT].count * sides[SIDE_OBJECT].count;
        if (round->sizes[i] == 0)
            sides[SIDE_SUBJECT].count = sides[SIDE_OBJECT].count = 0;
        round->pairs += round->sizes[i];
        round->members += sides[SIDE_SUBJECT].count + sides[SIDE_OBJECT].count;
    }
}

static bool has_a_side(const Ledger *ledger, VerbId verb, PairSide side, IndividualId who)
{
    bool symmetric = ledger->ontology->verbs.items[verb].symmetric;
    VEC_EACH (index, ledger->rules->verbs[verb].domains) {
        const Domain *domain = &ledger->ontology->domains.items[*index];
        if (((symmetric || side == SIDE_SUBJECT) && ledger->matches[domain->subject][who]) ||
            ((symmetric || side == SIDE_OBJECT) && ledger->matches[domain->object][who]))
            return true;
    }
    return false;
}

/* One that is barred from an implied verb would never fill its bounds, and so would be tried with everyone.
 */
static bool suits_implied_verbs(const Ledger *ledger, VerbId verb, PairSide side, IndividualId who)
{
    VEC_EACH (implied, ledger->rules->verbs[verb].implied)
        if (!has_a_side(ledger, *implied, side, who))
            return false;
    return true;
}

static Round round_new(Matchmaker *matchmaker, Blocks blocks)
{
    Ledger *ledger = &matchmaker->ledger;
    Round round = {matchmaker, ledger, blocks, .pools = NEW_ARRAY(ledger->arena, Pool, blocks.count),
                   .sizes = NEW_ARRAY(ledger->arena, double, blocks.count)};
    for (int32_t i = 0; i < blocks.count; i++)
        for (int side = 0; side < PAIR_SIDES; side++)
            VEC_EACH (who, ledger->matching[blocks.items[i].phrases[side]])
                if (suits_implied_verbs(ledger, blocks.items[i].verb, side, *who))
                    VEC_PUSH(ledger->arena, round.pools[i].sides[side], *who);
    update_pools(&round);
    return round;
}

static bool has_room(const Round *round, int32_t block, Pair pair)
{
    const Block *within = &round->blocks.items[block];
    return within->verb == pair.verb && ledger_has_room(round->ledger, within, SIDE_SUBJECT, pair.subject) &&
           ledger_has_room(round->ledger, within, SIDE_OBJECT, pair.object);
}

/* A pair may lie in several blocks, and a symmetric one twice in each. So that all pairs are equally likely,
 * each answers only to the first place where it has room. */
static bool awaits_turn(const Round *round, int32_t block, Pair pair)
{
    bool symmetric = round->ledger->ontology->verbs.items[pair.verb].symmetric;
    if (!has_room(round, block, pair) ||
        (symmetric && pair.subject > pair.object && has_room(round, block, pair_reversed(pair))))
        return false;
    for (int32_t earlier = 0; earlier < block; earlier++)
        if (has_room(round, earlier, pair) || (symmetric && has_room(round, earlier, pair_reversed(pair))))
            return false;
    return ledger_value(round->ledger, pair) == VALUE_OPEN;
}

static bool is_late(Round *round)
{
    return ++round->picks % PICKS_PER_CLOCK_READING == 0 && deadline_passed(round->matchmaker->deadline);
}

static void pick_pair(Round *round)
{
    Rng *rng = &round->matchmaker->rng;
    int32_t block = rng_weighted(rng, round->sizes, round->blocks.count);
    const IntVec *sides = round->pools[block].sides;
    Pair pair = {.verb = round->blocks.items[block].verb};
    pair.subject = sides[SIDE_SUBJECT].items[rng_index(rng, sides[SIDE_SUBJECT].count)];
    pair.object = sides[SIDE_OBJECT].items[rng_index(rng, sides[SIDE_OBJECT].count)];
    if (awaits_turn(round, block, pair))
        take_turn(round->ledger, pair, rng);
}

static Status pick_at_random(Round *round)
{
    for (double share = 0; share < SHARE_PICKED && round->pairs >= FEWEST_TO_PICK_FROM; update_pools(round)) {
        int64_t picks = 1 + (int64_t)fmin(round->pairs / PAIRS_PER_PICK, round->members / MEMBERS_PER_PICK);
        share += (double)picks / round->pairs;
        for (; picks > 0; picks--) {
            if (is_late(round))
                return STATUS_GAVE_UP;
            pick_pair(round);
        }
    }
    return STATUS_OK;
}

static PairVec list_waiting(const Round *round)
{
    PairVec waiting = {0};
    for (int32_t block = 0; block < round->blocks.count; block++) {
        VEC_EACH (subject, round->pools[block].sides[SIDE_SUBJECT]) {
            VEC_EACH (object, round->pools[block].sides[SIDE_OBJECT]) {
                Pair pair = {round->blocks.items[block].verb, *subject, *object};
                if (awaits_turn(round, block, pair))
                    VEC_PUSH(round->ledger->arena, waiting, pair);
            }
        }
    }
    return waiting;
}

static Status take_last_turns(Round *round, PairVec waiting)
{
    Rng *rng = &round->matchmaker->rng;
    while (waiting.count && !is_late(round)) {
        Pair *next = &waiting.items[rng_index(rng, waiting.count)];
        if (ledger_value(round->ledger, *next) == VALUE_OPEN)
            take_turn(round->ledger, *next, rng);
        *next = waiting.items[--waiting.count];
    }
    return waiting.count ? STATUS_GAVE_UP : STATUS_OK;
}

static Status match_stage(Matchmaker *matchmaker, const Family *family, const Blocks *blocks)
{
    Round round = round_new(matchmaker, *blocks);
    if (pick_at_random(&round) != STATUS_OK)
        return STATUS_GAVE_UP;
    PairVec waiting = list_waiting(&round);
    if (family->looks_ahead && blocks == &VEC_LAST(family->stages)) {
        IntVec members = find_circle(round.ledger, &waiting);
        if (members.count)
            return search_circle(matchmaker, family, members);
    }
    return take_last_turns(&round, waiting);
}

Status match_family(Matchmaker *matchmaker, const Family *family)
{
    if (!relate_given_pairs(&matchmaker->ledger, family))
        return STATUS_IMPOSSIBLE;
    VEC_EACH (blocks, family->stages) {
        Status status = match_stage(matchmaker, family, blocks);
        if (status != STATUS_OK)
            return status;
    }
    return ledger_meets_needs(&matchmaker->ledger, family) ? STATUS_OK : STATUS_IMPOSSIBLE;
}
