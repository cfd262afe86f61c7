#include "cli/studio/workers.h"

#include "cli/commands.h"
#include "cli/steps/circuit_flags.h"
#include "runtime/batch.h"
#include "support/system/input.h"
#include "support/system/output.h"
#include "support/system/path.h"
#include "support/system/process.h"

#include <poll.h>
#include <stdlib.h>
#include <sys/resource.h>

enum { STATUS_DIGITS = 3 };

/* Work that watches the clock has this long to hand in what it has. */
static const double grace_seconds = 1;

/* ---- In the worker: the body is its input, and its output is the HTTP status and then the answer ---- */

static Status run_worker(Call *call)
{
    const ApiRoute *route = find_route(call_operand(call, 0));
    Text body = {.arena = call->arena}, output = {.arena = call->arena};
    if (!route || !read_bytes(NULL, MAX_BODY_BYTES, NOWHERE, &body, call->diags))
        return STATUS_USAGE;
    /* A file in memory does not count toward the size of the process. */
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){MAX_ANSWER_BYTES, MAX_ANSWER_BYTES});
    Reply reply = exchange_run(call, path_name(call_operand(call, 1)), text_since(&body, 0), route->answer);
    text_add_int(&output, reply.status);
    text_add_slice(&output, reply.body);
    return write_whole_file(call->arena, NULL, &output, call->diags) ? STATUS_OK : STATUS_GAVE_UP;
}

const Command studio_worker_command = {
    .name = "--studio-worker",
    .operands = "ROUTE ./SOURCE",
    .summary = "Answer one request for \"figment serve\"",
    .example = "figment serve",
    .min_operands = 2,
    .max_operands = 2,
    .flags = (const Flag *const[]){&flag_timeout, &flag_memory, &flag_model, NULL},
    .run = run_worker,
};

/* ---- In the server ---- */

static Seat *find_free_seat(Workers *workers)
{
    for (Seat *seat = workers->seats; seat < workers->seats + MAX_WORKERS; seat++)
        if (!seat->is_taken)
            return seat;
    return NULL;
}

static Seat *take_seat(Workers *workers, int client)
{
    pthread_mutex_lock(&workers->lock);
    Seat *seat;
    while (!(seat = find_free_seat(workers)))
        pthread_cond_wait(&workers->seat_freed, &workers->lock);
    seat->is_taken = true;
    seat->client = client;
    atomic_store(&seat->cancelled, workers->is_closed);
    pthread_mutex_unlock(&workers->lock);
    return seat;
}

typedef struct {
    Workers *workers;
    Seat *seat;
} Booking;

static void leave_seat(void *resource)
{
    const Booking *booking = resource;
    pthread_mutex_lock(&booking->workers->lock);
    booking->seat->is_taken = false;
    pthread_cond_signal(&booking->workers->seat_freed);
    pthread_mutex_unlock(&booking->workers->lock);
}

void workers_drop_abandoned(Workers *workers)
{
    pthread_mutex_lock(&workers->lock);
    for (Seat *seat = workers->seats; seat < workers->seats + MAX_WORKERS; seat++)
        if (seat->is_taken && poll(&(struct pollfd){.fd = seat->client, .events = POLLRDHUP}, 1, 0) > 0)
            atomic_store(&seat->cancelled, true);
    pthread_mutex_unlock(&workers->lock);
}

void workers_close(Workers *workers)
{
    pthread_mutex_lock(&workers->lock);
    workers->is_closed = true;
    for (Seat *seat = workers->seats; seat < workers->seats + MAX_WORKERS; seat++)
        atomic_store(&seat->cancelled, true);
    pthread_mutex_unlock(&workers->lock);
}

static const char *const *worker_arguments(const Workers *workers, Arena *arena, const ApiRoute *route)
{
    /* A circuit gets half the memory, so that one that is too large still leaves room to do without. */
    const char *arguments[] = {"/proc/self/exe",
                               studio_worker_command.name,
                               route->path,
                               format_string(arena, "./%s", workers->source),
                               flag_timeout.name,
                               format_string(arena, "%.17g", workers->seconds),
                               flag_memory.name,
                               format_string(arena, "%d", workers->megabytes / 2),
                               workers->model ? flag_model.name : NULL,
                               workers->model,
                               NULL};
    return (const char *const *)arena_copy(arena, (const void *)arguments, COUNT_OF(arguments),
                                           sizeof *arguments);
}

static Reply report_failure(const Workers *workers, Arena *arena, const ProcessResult *result)
{
    Diags diags = {.arena = arena};
    if (result->end == PROCESS_TIMED_OUT) {
        report_timeout(&diags, workers->seconds);
    } else if (result->end == PROCESS_FLOODED) {
        diag_error(&diags, "too-large", NOWHERE, "gave up: the answer is over %d MB",
                   MAX_ANSWER_BYTES / MEGABYTE);
        diag_hint(&diags, "Ask for less, or use the command line.");
    } else if (result->end == PROCESS_OUT_OF_MEMORY ||
               (result->end == PROCESS_EXITED && result->code == STATUS_GAVE_UP)) {
        diag_error(&diags, "out-of-memory", NOWHERE, "gave up: this needs more than %d MB",
                   workers->megabytes);
        diag_hint(&diags, "Ask for less, or start the studio with a higher --memory.");
    } else {
        Text how = {.arena = arena};
        text_add(&how, "the work ");
        process_describe_end(result, &how);
        return reply_refusal(arena, HTTP_FAILED, text_string(&how));
    }
    return reply_gave_up(&diags);
}

Reply workers_answer(Workers *workers, Arena *arena, const ApiRoute *route, Slice body, int client)
{
    Arena *seated = arena_child(arena);
    Booking *booking = NEW(seated, Booking);
    *booking = (Booking){workers, take_seat(workers, client)};
    arena_defer(seated, leave_seat, booking);
    ProcessOptions options = {
        .arguments = worker_arguments(workers, arena, route),
        .input = body.bytes,
        .input_length = body.length,
        .deadline = {clock_seconds() + workers->seconds + grace_seconds, &booking->seat->cancelled},
        .output_limit = MAX_ANSWER_BYTES,
        .memory_limit = (size_t)workers->megabytes * MEGABYTE,
    };
    ProcessResult result = process_run(arena, &options);
    arena_free(seated);
    if (!process_succeeded(&result) || result.output.length <= STATUS_DIGITS)
        return report_failure(workers, arena, &result);
    return (Reply){(HttpStatus)strtol(text_string(&result.output), NULL, 10),
                   text_since(&result.output, STATUS_DIGITS)};
}
