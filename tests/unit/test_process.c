#include "support/system/process.h"
#include "tests/unit/harness.h"

#include <errno.h>
#include <pthread.h>
#include <signal.h>
#include <sys/wait.h>

enum { MEBIBYTE = 1024 * 1024, THREADS = 4, RUNS_PER_THREAD = 10 };

static ProcessResult run_script(Arena *arena, const char *script, ProcessOptions options)
{
    options.arguments = (const char *const[]){"sh", "-c", script, NULL};
    return process_run(arena, &options);
}

static void the_three_outputs_stay_apart(Arena *arena)
{
    ProcessResult run = run_script(arena, "cat; echo oops >&2; echo done > " PROCESS_RESULT_PATH "; exit 7",
                                   (ProcessOptions){.input = "hello", .input_length = 5});
    assert_int_equal(run.end, PROCESS_EXITED);
    assert_int_equal(run.code, 7);
    assert_string_equal(text_string(&run.output), "hello");
    assert_string_equal(text_string(&run.errors), "oops\n");
    assert_string_equal(text_string(&run.result), "done\n");
}

static void large_input_may_be_read_or_ignored(Arena *arena)
{
    ProcessOptions options = {.input = NEW_ARRAY(arena, char, MEBIBYTE), .input_length = MEBIBYTE};
    assert_int_equal(run_script(arena, "cat", options).output.length, MEBIBYTE);
    ProcessResult run = run_script(arena, "true", options);
    assert_true(process_succeeded(&run));
}

static void each_way_of_ending_is_told_apart(Arena *arena)
{
    ProcessResult run =
        process_run(arena, &(ProcessOptions){.arguments = (const char *const[]){"/no/such/program", NULL}});
    assert_int_equal(run.end, PROCESS_NOT_STARTED);
    assert_int_equal(run.code, ENOENT);
    run = run_script(arena, "kill -ABRT $$", (ProcessOptions){0});
    assert_int_equal(run.end, PROCESS_SIGNALLED);
    assert_int_equal(run.code, SIGABRT);
    run = run_script(arena, "yes > " PROCESS_RESULT_PATH, (ProcessOptions){.output_limit = 1000});
    assert_int_equal(run.end, PROCESS_FLOODED);
    assert_int_equal(run.result.length, 1000);
    run = run_script(arena, "exec >&- 2>&- 3>&-; sleep 100", (ProcessOptions){.deadline = deadline_in(0.05)});
    assert_int_equal(run.end, PROCESS_TIMED_OUT);
    assert_int_equal(waitpid(-1, NULL, WNOHANG), -1);
}

static void memory_is_measured_and_limited(Arena *arena)
{
    const char *script = "exec dd if=/dev/zero of=/dev/null bs=64M count=1";
    ProcessResult run = run_script(arena, script, (ProcessOptions){0});
    assert_true(process_succeeded(&run));
    assert_true(run.peak_memory >= (size_t)64 * MEBIBYTE);
    run = run_script(arena, script, (ProcessOptions){.memory_limit = (size_t)32 * MEBIBYTE});
    assert_int_equal(run.end, PROCESS_OUT_OF_MEMORY);
}

static void the_callers_memory_is_not_counted(Arena *arena)
{
    size_t held = (size_t)64 * MEBIBYTE;
    memset(NEW_ARRAY(arena, char, held), 1, held);
    ProcessResult run = run_script(arena, "sleep 0.1", (ProcessOptions){.memory_limit = held / 2});
    assert_true(process_succeeded(&run));
    assert_in_range(run.peak_memory, 1, held / 2);
}

typedef struct {
    Arena *arena;
    char letter;
    int echoes;
    pthread_t thread;
} Worker;

static void echo_letters(void *context)
{
    Worker *worker = context;
    for (int i = 0; i < RUNS_PER_THREAD; i++) {
        ProcessResult run =
            run_script(worker->arena, "cat", (ProcessOptions){.input = &worker->letter, .input_length = 1});
        worker->echoes += run.output.length == 1 && run.output.data[0] == worker->letter;
    }
}

static void *work(void *context)
{
    Worker *worker = context;
    worker->arena = arena_new();
    arena_run(worker->arena, echo_letters, worker);
    arena_free(worker->arena);
    return NULL;
}

static void threads_do_not_disturb_each_other(Arena *arena)
{
    Worker *workers = NEW_ARRAY(arena, Worker, THREADS);
    for (int i = 0; i < THREADS; i++) {
        workers[i].letter = (char)('a' + i);
        assert_int_equal(pthread_create(&workers[i].thread, NULL, work, &workers[i]), 0);
    }
    for (int i = 0; i < THREADS; i++) {
        pthread_join(workers[i].thread, NULL);
        assert_int_equal(workers[i].echoes, RUNS_PER_THREAD);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(the_three_outputs_stay_apart),      ARENA_TEST(large_input_may_be_read_or_ignored),
        ARENA_TEST(each_way_of_ending_is_told_apart),  ARENA_TEST(memory_is_measured_and_limited),
        ARENA_TEST(threads_do_not_disturb_each_other), ARENA_TEST(the_callers_memory_is_not_counted),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
