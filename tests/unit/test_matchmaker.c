/* The matchmaker must draw what the search draws, which tests/proof checks against exact chances. Both draw
 * from random generators that are small enough to meet every kind of dead end. */
#include "frontend/generator.h"
#include "runtime/network/trail.h"
#include "runtime/sampler.h"
#include "tests/unit/harness.h"

#include <math.h>

/* Sanitizers look for faults of memory, which need fewer draws than a bias does. */
#ifdef __SANITIZE_ADDRESS__
enum { DRAWS = 30, CLOSE_DRAWS = 300 };
#else
enum { DRAWS = 300, CLOSE_DRAWS = 6000 };
#endif
enum { GENERATORS = 40, VERBS = 3, SECONDS = 60 };

static const double MOST_DEVIATIONS = 5;

#define ANY(rng, ...) \
    ((const char *[]){__VA_ARGS__}[rng_index(rng, COUNT_OF(((const char *[]){__VA_ARGS__})))])

static const char *const VERB_NAMES[VERBS] = {"follow", "greet", "trust"};

static const char *any_goats(Rng *rng)
{
    return ANY(rng, "goats", "goats", "goats", "tame goats", "kids", "non-tame elders");
}

static void add_verb(Text *text, const char *verb, Rng *rng)
{
    if (rng_index(rng, 3) == 0)
        text_format(text, "Goats can %s each other.\n", verb);
    for (int left = 1 + rng_index(rng, 2); left > 0; left--) {
        const char *subject = any_goats(rng), *modal = ANY(rng, "can", "can", "must");
        const char *passive = rng_index(rng, 3) ? "" : "be ",
                   *bound = ANY(rng, "one", "2", "some", "between 1 and 2");
        const char *other = ANY(rng, "other ", "");
        text_format(text, "%s %s %s%s%s %s %s%s.\n", subject, modal, passive, verb, *passive ? "ed by" : "",
                    bound, other, any_goats(rng));
    }
    const char *law = ANY(rng, "", "", "", "", "cannot", "must");
    if (*law)
        text_format(text, "Tame goats %s %s %s.\n", law, verb, *law == 'c' ? "each other" : "themselves");
    if (rng_index(rng, 4) == 0)
        text_format(text, "%sing is %s.\n", verb, ANY(rng, "rare", "common"));
    if (rng_index(rng, 6) == 0)
        text_format(text, "%sing has no loops.\n", verb);
}

static const char *random_generator(Arena *arena, Rng *rng)
{
    Text text = {.arena = arena};
    text_add(&text, "Kids and elders (2) are kinds of goat.\nGoats can be tame.\n");
    for (int verb = 0; verb < VERBS; verb++)
        add_verb(&text, VERB_NAMES[verb], rng);
    for (int verb = 0; verb < VERBS - 1; verb++) {
        const char *link = ANY(rng, "", "implies", "is a way of", "is mutually exclusive with");
        if (*link)
            text_format(&text, "%sing %s %sing.\n", VERB_NAMES[verb], link,
                        VERB_NAMES[VERBS - 1 - rng_index(rng, 2 - verb)]);
    }
    return text_string(&text);
}

static const Value *dense_model(Arena *arena, const Layout *layout, const Outcome *outcome)
{
    if (!outcome->pairs)
        return outcome->model;
    Value *model = NEW_ARRAY(arena, Value, layout->primary + 1);
    memset(model, VALUE_FALSE, (size_t)layout->primary + 1);
    memcpy(model, outcome->model, (size_t)layout->verbs.items[0].first);
    VEC_EACH (pair, *outcome->pairs) {
        Lit lit = pairs_lit(&layout->verbs.items[pair->verb], pair->subject, pair->object);
        assert_true(lit != LIT_FALSE && model[lit] == VALUE_FALSE);
        model[lit] = VALUE_TRUE;
    }
    return model;
}

static void assert_obeys(Trail *trail, const Schedule *schedule, const Value *model)
{
    trail_reset(trail, &schedule->start);
    for (Lit variable = 1; variable <= schedule->network->primary; variable++)
        assert_true(trail_assume(trail, model[variable] * variable));
}

/* How many pairs the verb has; how many go both ways; how unevenly objects share them; and how many have each
 * term on each side. */
static void measure_verb(Arena *arena, const Problem *problem, const Pairs *pairs, const Value *model,
                         DoubleVec *out)
{
    const Layout *layout = &problem->layout;
    enum { PAIRS, MUTUAL, CROWDING, BY_TERM };
    int32_t count = BY_TERM + 2 * problem->ontology->terms.count;
    double *measures = NEW_ARRAY(arena, double, count),
           *received = NEW_ARRAY(arena, double, layout->individuals.count);
    for (PairWalk at = {.pairs = pairs}; pair_walk_next(&at);) {
        if (!lit_holds(model, at.lit))
            continue;
        measures[PAIRS]++;
        measures[MUTUAL] += lit_holds(model, pairs_lit(pairs, at.object, at.subject));
        measures[CROWDING] += received[at.object]++;
        for (TermId term = 0; term < problem->ontology->terms.count; term++) {
            measures[BY_TERM + 2 * term] += lit_holds(model, layout_term(layout, at.subject, term));
            measures[BY_TERM + 2 * term + 1] += lit_holds(model, layout_term(layout, at.object, term));
        }
    }
    for (int32_t i = 0; i < count; i++)
        VEC_PUSH(arena, *out, measures[i]);
}

static DoubleVec measure(Arena *arena, const Problem *problem, const Value *model)
{
    DoubleVec measures = {0};
    for (TermId term = 0; term < problem->ontology->terms.count; term++) {
        VEC_PUSH(arena, measures, 0);
        for (IndividualId who = 0; who < problem->layout.individuals.count; who++)
            VEC_LAST(measures) += lit_holds(model, layout_term(&problem->layout, who, term));
    }
    VEC_EACH (pairs, problem->layout.verbs)
        measure_verb(arena, problem, pairs, model, &measures);
    return measures;
}

typedef struct {
    double sum, squares;
} Moments;

typedef VEC(Moments) Sample;

/* Empty if no invention exists. */
static Sample draw_sample(Arena *arena, const Problem *problem, const Distribution *distribution, int draws)
{
    const Schedule *schedule = schedule_build(arena, network_build(arena, problem, false));
    Trail trail = trail_new(arena, schedule->network);
    Sampler *sampler = sampler_new(arena, distribution);
    Arena *scratch = arena_child(arena);
    Sample sample = {0};
    for (int index = 0; index < draws; index++, arena_clear(scratch)) {
        Outcome outcome;
        Status status = sampler_draw(sampler, 1, (uint64_t)index, deadline_in(SECONDS), &outcome);
        if (status == STATUS_IMPOSSIBLE && index == 0)
            break;
        assert_int_equal(status, STATUS_OK);
        const Value *model = dense_model(scratch, &problem->layout, &outcome);
        assert_obeys(&trail, schedule, model);
        DoubleVec measures = measure(scratch, problem, model);
        for (int32_t i = 0; i < measures.count; i++) {
            if (i >= sample.count)
                VEC_PUSH(arena, sample, (Moments){0});
            sample.items[i].sum += measures.items[i];
            sample.items[i].squares += measures.items[i] * measures.items[i];
        }
    }
    return sample;
}

static const Problem *ground_text(Arena *arena, const char *text, const char *request_text)
{
    Diags diags = {.arena = arena};
    const Generator *generator = generator_load(arena, &(Source){"herd.gen", text}, 1, &diags);
    Request *request = NEW(arena, Request);
    assert_true(generator && generator_request(arena, generator, request_text, request, &diags));
    return ground(arena, &generator->ontology, request, &diags);
}

/* Returns whether the matchmaker takes the generator, and some invention exists. */
static bool compare(Arena *arena, const char *text, const char *request_text, int draws)
{
    const Problem *problem = ground_text(arena, text, request_text);
    Families families = find_families(arena, problem);
    if (!families.count)
        return false;
    Sample searched = draw_sample(arena, problem, distribution_declared(arena, problem), draws);
    Sample matched = draw_sample(arena, problem, distribution_by_matchmaker(arena, problem, families), draws);
    assert_int_equal(searched.count, matched.count);
    for (int32_t i = 0; i < searched.count && i < matched.count; i++) {
        Moments a = searched.items[i], b = matched.items[i];
        double deviation = sqrt(a.squares + b.squares - (a.sum * a.sum + b.sum * b.sum) / draws + 1);
        if (fabs(a.sum - b.sum) > MOST_DEVIATIONS * deviation)
            fail_msg("measure %d averages %g, not %g, in\n%s", i, b.sum / draws, a.sum / draws, text);
    }
    return searched.count > 0;
}

static void random_rules_are_drawn_alike(Arena *arena)
{
    int compared = 0;
    for (uint64_t seed = 0; seed < GENERATORS; seed++, arena_clear(arena)) {
        Rng rng = rng_stream(seed, 0);
        compared += compare(arena, random_generator(arena, &rng), "6 goats", DRAWS);
    }
    assert_true(compared > GENERATORS / 3);
}

/* A draft with too few elders fails often. Drawing afresh instead of replaying it would make elders too
 * common. */
static void a_failed_draft_does_not_bias_the_individuals(Arena *arena)
{
    assert_true(
        compare(arena,
                "Kids (4) and elders are kinds of goat.\nGoats are any two of tame (3), old, or fat.\n"
                "Old goats must follow 2 other elders.\n",
                "5 goats", CLOSE_DRAWS));
}

/* A kid that greets every elder first has none left to follow. */
static void a_failed_draft_does_not_bias_the_pairs(Arena *arena)
{
    assert_true(compare(
        arena,
        "Kids must follow some elders.\nKids can greet many elders.\nGreeting is very common.\n"
        "Following is rare.\nGreeting and following are mutually exclusive.\nFollowing has no loops.\n",
        "a kid and 6 elders", CLOSE_DRAWS));
}

/* The draft makes a tame goat follow the dog. No goat can be tame, so no rule is left that says so. */
static void a_choice_that_was_never_open_spoils_the_pairs_it_forced(Arena *arena)
{
    assert_true(compare(arena,
                        "Goats can be tame.\nGoats can follow many dogs.\nTame goats must follow 2 dogs.\n"
                        "Following is rare.\n",
                        "4 goats and a dog", DRAWS));
}

/* Otherwise each dead end among the dogs would put all the goats' pairs to the solver. */
static void a_failed_draft_is_replayed_in_independent_parts(Arena *arena)
{
    const char *text = "Goats can follow one other goat.\nDogs can be big.\nBig dogs can marry each other.\n"
                       "Big dogs must marry one other big dog.\n";
    assert_true(compare(arena, text, "6 goats and 5 dogs", CLOSE_DRAWS));
    const Problem *problem = ground_text(arena, text, "6 goats and 5 dogs");
    const Distribution *distribution =
        distribution_by_matchmaker(arena, problem, find_families(arena, problem));
    assert_int_equal(fallback_whole(distribution->fallback, arena)->schedule->components, 2);
}

static void a_pair_that_two_sentences_allow_is_no_likelier(Arena *arena)
{
    assert_true(compare(
        arena, "Goats can be tame.\nGoats can follow one other goat.\nGoats can follow one tame goat.\n",
        "30 goats", DRAWS));
}

static void terms_that_no_choice_settles_wait_for_the_pairs(Arena *arena)
{
    assert_true(compare(arena,
                        "Shy goats are calm.\nCalm goats are shy.\nCalm goats can follow one other goat.\n",
                        "6 goats", DRAWS));
}

int main(void)
{
    const struct CMUnitTest tests[] = {ARENA_TEST(random_rules_are_drawn_alike),
                                       ARENA_TEST(a_failed_draft_does_not_bias_the_individuals),
                                       ARENA_TEST(a_failed_draft_does_not_bias_the_pairs),
                                       ARENA_TEST(a_choice_that_was_never_open_spoils_the_pairs_it_forced),
                                       ARENA_TEST(a_failed_draft_is_replayed_in_independent_parts),
                                       ARENA_TEST(a_pair_that_two_sentences_allow_is_no_likelier),
                                       ARENA_TEST(terms_that_no_choice_settles_wait_for_the_pairs)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
