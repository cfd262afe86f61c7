#include "backend/map/symbol_map.h"
#include "frontend/generator.h"
#include "runtime/figment.h"
#include "support/system/input.h"
#include "tests/unit/harness.h"

#include <pthread.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <unistd.h>

enum { THREADS = 4, DRAWS = 100, SEED = 7 };

static const char HERD[] = "Goats are shaggy or sleek.\n"
                           "Goats have an age between 1 and 15.\n"
                           "Goats must follow one other goat.\n"
                           "Goats cannot follow each other.\n"
                           "Goats can know each other.\n"
                           "Goats must know two other goats.\n";

typedef struct {
    Text problem, map;
} CompiledPair;

static CompiledPair compile(Arena *arena, const char *text, const char *request_text)
{
    char folder[] = "/tmp/figment-api-XXXXXX";
    assert_non_null(mkdtemp(folder));
    const char *path = format_string(arena, "%s/herd.cnf", folder);
    const char *map_path = format_string(arena, "%s.map.json", path);
    Diags diags = {.arena = arena};
    const Generator *generator = generator_load(arena, &(Source){"herd.gen", text}, 1, &diags);
    Request request;
    assert_true(generator && generator_request(arena, generator, request_text, &request, &diags));
    const Problem *problem = ground(arena, &generator->ontology, &request, &diags);
    assert_int_equal(write_compiled_pair(arena, problem, (WriteOptions){0}, path, &diags), STATUS_OK);

    CompiledPair pair = {{.arena = arena}, {.arena = arena}};
    assert_true(read_bytes(path, INT32_MAX, NOWHERE, &pair.problem, &diags));
    assert_true(read_bytes(map_path, INT32_MAX, NOWHERE, &pair.map, &diags));
    assert_false(unlink(path) || unlink(map_path) || rmdir(folder));
    return pair;
}

static FigmentGenerator *load(CompiledPair pair, FigmentError **error)
{
    return figment_load_memory(pair.problem.data, pair.problem.length, pair.map.data, pair.map.length, 0,
                               error);
}

static void assert_failed(const void *result, FigmentError **error, FigmentStatus status, const char *words)
{
    assert_null(result);
    assert_int_equal(figment_error_status(*error), status);
    assert_non_null(strstr(figment_error_message(*error), words));
    figment_error_free(*error);
    *error = NULL;
}

typedef struct {
    pthread_t thread;
    FigmentGenerator *generator;
    FigmentInvention *const *expected;
    int first, agreed;
} Worker;

static void *draw_all(void *context)
{
    Worker *worker = context;
    for (int i = 0; i < DRAWS; i++) {
        int index = (worker->first + i) % DRAWS;
        FigmentInvention *drawn = figment_draw(worker->generator, SEED, (uint64_t)index, NULL);
        worker->agreed += drawn && strcmp(figment_json(drawn), figment_json(worker->expected[index])) == 0;
        figment_invention_free(drawn);
    }
    return NULL;
}

static void threads_draw_what_one_thread_does(Arena *arena)
{
    FigmentGenerator *generator = load(compile(arena, HERD, "12 goats"), NULL);
    FigmentInvention *expected[DRAWS];
    for (int i = 0; i < DRAWS; i++)
        expected[i] = figment_draw(generator, SEED, (uint64_t)i, NULL);
    assert_string_not_equal(figment_text(expected[0]), figment_text(expected[1]));

    Worker workers[THREADS];
    for (int i = 0; i < THREADS; i++) {
        workers[i] = (Worker){.generator = generator, .expected = expected, .first = i * DRAWS / THREADS};
        assert_int_equal(pthread_create(&workers[i].thread, NULL, draw_all, &workers[i]), 0);
    }
    for (int i = 0; i < THREADS; i++)
        assert_int_equal(pthread_join(workers[i].thread, NULL), 0);
    for (int i = 0; i < THREADS; i++)
        assert_int_equal(workers[i].agreed, DRAWS);
    for (int i = 0; i < DRAWS; i++)
        figment_invention_free(expected[i]);
    figment_generator_free(generator);
}

static void an_invention_outlives_its_generator(Arena *arena)
{
    FigmentGenerator *generator = load(compile(arena, HERD, "3 goats"), NULL);
    FigmentInvention *herd = figment_draw(generator, SEED, 0, NULL);
    figment_generator_free(generator);
    assert_string_equal(figment_kind(herd, 2, 0), "goat");
    assert_true(figment_related(herd, 0, "know", 1) && figment_related(herd, 1, "know", 0));
    assert_true(figment_related(herd, 0, "follow", 1) != figment_related(herd, 1, "follow", 0));
    figment_invention_free(herd);
}

static void assert_nobody(const FigmentInvention *invention, FigmentId id)
{
    assert_null(figment_name(invention, id));
    assert_null(figment_kind(invention, id, 0));
    assert_null(figment_property(invention, id, "age"));
    assert_false(figment_related(invention, id, "know", 0));
    assert_int_equal(figment_owner(invention, id), FIGMENT_NONE);
    assert_int_equal(figment_row(invention, id), 0);
}

static void queries_out_of_range_find_nothing(Arena *arena)
{
    FigmentGenerator *generator = load(compile(arena, HERD, "3 goats"), NULL);
    FigmentInvention *herd = figment_draw(generator, SEED, 0, NULL);
    assert_nobody(herd, 3);
    assert_nobody(herd, FIGMENT_NONE);
    assert_nobody(NULL, 0);
    assert_false(figment_is(herd, 0, NULL));
    assert_null(figment_adjective(herd, 0, 1));
    assert_null(figment_relation_verb(herd, figment_relation_count(herd)));
    assert_int_equal(figment_cell(herd, 1, 1), FIGMENT_NONE);
    figment_invention_free(herd);
    figment_generator_free(generator);
}

static void failures_are_errors(Arena *arena)
{
    FigmentError *error = NULL;
    assert_failed(figment_load("absent.cnf", 0, &error), &error, FIGMENT_BAD_INPUT, "absent.cnf");
    assert_failed(figment_load("herd.gen", 0, &error), &error, FIGMENT_BAD_INPUT, "figment compile");
    assert_failed(figment_load("herd.cnf", 1U << 31, &error), &error, FIGMENT_BAD_ARGUMENT, "flags");
    assert_failed(figment_draw(NULL, 0, 0, &error), &error, FIGMENT_BAD_ARGUMENT, "NULL");

    CompiledPair pair = compile(arena, HERD, "2 goats");
    FigmentGenerator *generator = load(pair, NULL);
    assert_failed(figment_draw(generator, 0, 0, &error), &error, FIGMENT_IMPOSSIBLE, "no invention");
    figment_generator_free(generator);
    pair.problem.length--;
    assert_failed(load(pair, &error), &error, FIGMENT_BAD_INPUT, "does not match");
    pair.map.length /= 2;
    assert_failed(load(pair, &error), &error, FIGMENT_BAD_INPUT, "not valid JSON");
}

static void running_out_of_memory_is_an_error(Arena *arena)
{
#ifdef __SANITIZE_ADDRESS__
    skip(); /* The sanitizer stops the program when it cannot map memory. */
#endif
    /* Without an upper bound, loading needs a variable for each pair. */
    CompiledPair pair = compile(arena, "Goats can know many goats.", "300 goats");
    FigmentError *error = NULL;
    struct rlimit usual;
    assert_int_equal(getrlimit(RLIMIT_DATA, &usual), 0);
    assert_int_equal(setrlimit(RLIMIT_DATA, &(struct rlimit){1, usual.rlim_max}), 0);
    FigmentGenerator *generator = load(pair, &error);
    assert_int_equal(setrlimit(RLIMIT_DATA, &usual), 0);
    assert_failed(generator, &error, FIGMENT_OUT_OF_MEMORY, "memory");
}

int main(void)
{
    /* Memory goes first, before threads leave heaps behind that the limit would not cover. */
    const struct CMUnitTest tests[] = {
        ARENA_TEST(running_out_of_memory_is_an_error),
        ARENA_TEST(threads_draw_what_one_thread_does),
        ARENA_TEST(an_invention_outlives_its_generator),
        ARENA_TEST(queries_out_of_range_find_nothing),
        ARENA_TEST(failures_are_errors),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
