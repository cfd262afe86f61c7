#include "support/system/process.h"

#include "support/system/resident.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    CHUNK_BYTES = 64 * 1024,
    TICK_MILLISECONDS = 10,  /* How often the limits are looked at. */
    EXEC_BYTES = 512 * 1024, /* The most that a child grows between measuring itself and exec. */
    EXIT_NOT_STARTED = 127,
};

/* The first four are the program's descriptors of the same numbers. */
enum {
    CHANNEL_INPUT,
    CHANNEL_OUTPUT,
    CHANNEL_ERRORS,
    CHANNEL_RESULT,
    CHANNEL_FAILURE,  /* Carries the child's size before exec, then errno if that fails. */
    CHANNEL_LIFELINE, /* Never written: its closing tells the guardian that the caller is gone. */
    CHANNEL_EXIT,     /* Readable once the program has ended, where the kernel offers that. */
    CHANNEL_COUNT,
};

typedef struct {
    const ProcessOptions *options;
    ProcessResult *result;
    int ours[CHANNEL_COUNT], theirs[CHANNEL_COUNT]; /* -1 when closed. */
    pid_t guardian, program;                        /* 0 when there is none to wait for. */
    size_t inherited; /* Bytes of ours that the kernel counts toward the program's peak. */
    double started;
} Job;

static void close_end(int *descriptor)
{
    if (*descriptor >= 0)
        close(*descriptor);
    *descriptor = -1;
}

static void kill_and_reap(pid_t *process)
{
    if (*process <= 0)
        return;
    kill(*process, SIGKILL);
    while (waitpid(*process, NULL, 0) < 0 && errno == EINTR)
        continue;
    *process = 0;
}

static void kill_group(Job *job)
{
    if (job->guardian > 0)
        kill(-job->guardian, SIGKILL);
    kill_and_reap(&job->guardian);
}

static void release_job(void *resource)
{
    Job *job = resource;
    kill_group(job);
    kill_and_reap(&job->program);
    for (int channel = 0; channel < CHANNEL_COUNT; channel++) {
        close_end(&job->ours[channel]);
        close_end(&job->theirs[channel]);
    }
}

/* ---- Starting. Between fork and exec, only async-signal-safe calls are made. ---- */

/* A file rather than a pipe, so that a program that never reads it can neither block nor signal us. */
static bool open_input(Job *job)
{
    const ProcessOptions *options = job->options;
    const char *path = options->input_path;
    int input = path ? open(path, O_RDONLY | O_CLOEXEC) : memfd_create("input", MFD_CLOEXEC);
    job->theirs[CHANNEL_INPUT] = input;
    for (size_t done = 0; input >= 0 && !path && done < options->input_length;) {
        ssize_t written = pwrite(input, options->input + done, options->input_length - done, (off_t)done);
        if (written < 0)
            return false;
        done += (size_t)written;
    }
    return input >= 0;
}

static bool open_channels(Job *job)
{
    for (int channel = CHANNEL_OUTPUT; channel <= CHANNEL_LIFELINE; channel++) {
        int ends[2];
        if (pipe2(ends, O_CLOEXEC))
            return false;
        bool we_write = channel == CHANNEL_LIFELINE;
        job->ours[channel] = ends[we_write];
        job->theirs[channel] = ends[!we_write];
    }
    return open_input(job);
}

/* The guardian leads the process group and kills it once the caller is gone. A signal handler could
 * not do this: it would be global state, and would miss SIGKILL. */
static _Noreturn void guard(int lifeline)
{
    sigset_t all;
    sigfillset(&all);
    sigprocmask(SIG_SETMASK, &all, NULL);
    if (setpgid(0, 0))
        _exit(1);
    dup2(lifeline, STDIN_FILENO);
    closefrom(STDIN_FILENO + 1);
    char byte;
    while (read(STDIN_FILENO, &byte, 1) > 0)
        continue;
    kill(0, SIGKILL);
    _exit(1);
}

/* All are first moved out of the way, since one may sit on the number that another needs. */
static bool place_descriptors(int *theirs)
{
    for (int channel = 0; channel <= CHANNEL_FAILURE; channel++) {
        int moved = fcntl(theirs[channel], F_DUPFD_CLOEXEC, CHANNEL_COUNT);
        if (moved < 0)
            return false;
        theirs[channel] = moved;
    }
    for (int channel = 0; channel <= CHANNEL_RESULT; channel++)
        if (dup2(theirs[channel], channel) < 0)
            return false;
    return true;
}

static void send_size(int channel)
{
    struct rusage usage = {0};
    getrusage(RUSAGE_SELF, &usage);
    size_t bytes = (size_t)usage.ru_maxrss * 1024 + EXEC_BYTES;
    if (write(channel, &bytes, sizeof bytes) < 0)
        _exit(1);
}

static _Noreturn void become_program(Job *job)
{
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, NULL);
    (void)signal(SIGPIPE, SIG_DFL);
    (void)signal(SIGXFSZ, SIG_DFL);
    prctl(PR_SET_PDEATHSIG, SIGKILL); /* In case the guardian is killed along with the caller. */
    send_size(job->theirs[CHANNEL_FAILURE]);
    if (!setpgid(0, job->guardian) && place_descriptors(job->theirs) &&
        !setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0}))
        execvp(job->options->arguments[0], (char *const *)job->options->arguments);
    int error = errno;
    _exit(write(job->theirs[CHANNEL_FAILURE], &error, sizeof error) > 0 ? EXIT_NOT_STARTED : 1);
}

static bool start_guardian(Job *job)
{
    job->guardian = fork();
    if (!job->guardian)
        guard(job->theirs[CHANNEL_LIFELINE]);
    return job->guardian > 0 && !setpgid(job->guardian, job->guardian);
}

static void receive(int channel, void *value, size_t size)
{
    while (read(channel, value, size) < 0 && errno == EINTR)
        continue;
}

/* Sets errno on failure. */
static bool start_program(Job *job)
{
    job->program = fork();
    if (!job->program)
        become_program(job);
    if (job->program < 0)
        return false;
    for (int channel = 0; channel < CHANNEL_COUNT; channel++)
        close_end(&job->theirs[channel]);
    int error = 0;
    receive(job->ours[CHANNEL_FAILURE], &job->inherited, sizeof job->inherited);
    receive(job->ours[CHANNEL_FAILURE], &error, sizeof error);
    close_end(&job->ours[CHANNEL_FAILURE]);
    job->ours[CHANNEL_EXIT] = (int)syscall(SYS_pidfd_open, job->program, 0);
    errno = error;
    return !error;
}

/* ---- Watching ---- */

static void read_channel(Job *job, int channel, Text *text)
{
    ssize_t count = read(job->ours[channel], text_reserve(text, CHUNK_BYTES), CHUNK_BYTES);
    if (count > 0)
        text->length += (size_t)count;
    else if (!count || errno != EINTR)
        close_end(&job->ours[channel]);

    size_t limit = job->options->output_limit ? job->options->output_limit : PROCESS_DEFAULT_OUTPUT_LIMIT;
    if (channel == CHANNEL_ERRORS)
        limit = PROCESS_ERROR_LIMIT;
    if (text->length <= limit)
        return;
    text->length = limit;
    if (channel != CHANNEL_ERRORS)
        job->result->end = PROCESS_FLOODED;
}

/* Waits for output or for the program's end. Returns whether there was output. */
static bool collect(Job *job, int milliseconds)
{
    Text *texts[] = {&job->result->output, &job->result->errors, &job->result->result};
    struct pollfd watched[] = {{job->ours[CHANNEL_OUTPUT], POLLIN, 0},
                               {job->ours[CHANNEL_ERRORS], POLLIN, 0},
                               {job->ours[CHANNEL_RESULT], POLLIN, 0},
                               {job->ours[CHANNEL_EXIT], POLLIN, 0}};
    if (poll(watched, COUNT_OF(watched), milliseconds) < 0)
        return errno == EINTR;
    bool any = false;
    for (int i = 0; i < (int)COUNT_OF(texts); i++) {
        if (watched[i].revents) {
            read_channel(job, CHANNEL_OUTPUT + i, texts[i]);
            any = true;
        }
    }
    return any;
}

static void note_memory(const Job *job, size_t bytes)
{
    ProcessResult *result = job->result;
    if (bytes > result->peak_memory)
        result->peak_memory = bytes;
    if (job->options->memory_limit && bytes > job->options->memory_limit)
        result->end = PROCESS_OUT_OF_MEMORY;
}

static double seconds_of(struct timeval time)
{
    return (double)time.tv_sec + (double)time.tv_usec / 1e6;
}

static bool reap_program(Job *job, int flags)
{
    int status = 0;
    struct rusage usage = {0};
    pid_t reaped = wait4(job->program, &status, flags, &usage);
    if (!reaped || (reaped < 0 && errno == EINTR))
        return false;
    job->program = 0;
    job->result->cpu_seconds = seconds_of(usage.ru_utime) + seconds_of(usage.ru_stime);
    /* The kernel's peak is exact, but is the program's own only if it passes what the fork copied. */
    size_t peak = (size_t)usage.ru_maxrss * 1024;
    if (peak > job->inherited)
        note_memory(job, peak);
    if (job->result->end == PROCESS_EXITED) {
        job->result->end = WIFSIGNALED(status) ? PROCESS_SIGNALLED : PROCESS_EXITED;
        job->result->code = WIFSIGNALED(status) ? WTERMSIG(status) : WEXITSTATUS(status);
    }
    return true;
}

static bool is_late(const Job *job)
{
    double limit = job->options->time_limit;
    return deadline_passed(job->options->deadline) || (limit && clock_seconds() - job->started > limit);
}

static bool must_stop(const Job *job)
{
    ProcessEnd *end = &job->result->end;
    if (*end != PROCESS_OUT_OF_MEMORY && is_late(job))
        *end = PROCESS_TIMED_OUT;
    return *end == PROCESS_TIMED_OUT || *end == PROCESS_FLOODED || *end == PROCESS_OUT_OF_MEMORY;
}

/* The end of the output is no sign of the program's end: its children may hold the pipes open. */
static void watch(Job *job)
{
    while (!reap_program(job, WNOHANG)) {
        note_memory(job, resident_peak(job->program));
        if (must_stop(job)) {
            kill(job->program, SIGKILL);
            while (!reap_program(job, 0))
                continue;
            return;
        }
        bool only_exit_is_left = job->ours[CHANNEL_OUTPUT] < 0 && job->ours[CHANNEL_EXIT] < 0;
        collect(job, only_exit_is_left ? 1 : TICK_MILLISECONDS);
    }
}

static void run_job(Job *job)
{
    bool ready = open_channels(job) && start_guardian(job);
    int error = errno;
    job->started = clock_seconds();
    if (!ready || !start_program(job)) {
        job->result->end = PROCESS_NOT_STARTED;
        job->result->code = ready ? errno : error;
        return;
    }
    watch(job);
    job->result->seconds = clock_seconds() - job->started;
    kill_group(job);
    while (collect(job, 0) && !must_stop(job))
        continue;
}

ProcessResult process_run(Arena *arena, const ProcessOptions *options)
{
    ProcessResult result = {.output.arena = arena, .errors.arena = arena, .result.arena = arena};
    Arena *scratch = arena_child(arena);
    Job *job = NEW(scratch, Job);
    *job = (Job){.options = options, .result = &result};
    for (int channel = 0; channel < CHANNEL_COUNT; channel++)
        job->ours[channel] = job->theirs[channel] = -1;
    arena_defer(scratch, release_job, job);
    run_job(job);
    arena_free(scratch);
    return result;
}

bool process_succeeded(const ProcessResult *result)
{
    return result->end == PROCESS_EXITED && !result->code;
}

void process_describe_end(const ProcessResult *result, Text *out)
{
    switch (result->end) {
    case PROCESS_EXITED:
        text_format(out, "ended with exit code %d", result->code);
        break;
    case PROCESS_SIGNALLED:
        text_format(out, "crashed (%s)", strsignal(result->code));
        break;
    case PROCESS_NOT_STARTED:
        text_format(out, "could not be started (%s)", strerror(result->code));
        break;
    case PROCESS_TIMED_OUT:
        text_add(out, "ran out of time");
        break;
    case PROCESS_FLOODED:
        text_add(out, "wrote too much output");
        break;
    case PROCESS_OUT_OF_MEMORY:
        text_add(out, "ran out of memory");
        break;
    }
}
