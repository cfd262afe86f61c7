#include "cli/commands.h"
#include "cli/steps/inputs.h"
#include "cli/studio/server.h"
#include "frontend/read/files.h"
#include "support/system/output.h"
#include "support/system/path.h"
#include "world/model.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <spawn.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

enum { DEFAULT_SECONDS = 20, DEFAULT_MEGABYTES = 1024, MIN_MEGABYTES = 64, WATCH_NANOSECONDS = 50000000 };

static const Flag flag_port = {"--port", NULL,      FLAG_NUMBER, "N", "Listen on port N; 0 finds a free one",
                               0,        UINT16_MAX};
static const Flag flag_no_open = {"--no-open", NULL, FLAG_SWITCH, NULL, .help = "Do not open a browser"};
static const Flag flag_request_timeout = {"--timeout", NULL, FLAG_SECONDS, "SECONDS",
                                          .help = "The most time for each request (20)"};
static const Flag flag_request_memory = {
    "--memory", NULL, FLAG_NUMBER, "MB", "The most memory for each request (1024)", MIN_MEGABYTES, MEGABYTE};

/* The browser files the page's unsaved text under the port, so it pays to use the same one each time. */
enum { USUAL_PORT = 7341 };

/* Makes the generator's folder the current one, and returns the source's name there; NULL on failure. */
static const char *enter_folder(Call *call)
{
    const char *path = call->operands.count ? call_operand(call, 0) : ".";
    if (!check_is_source(call, path))
        return NULL;
    struct stat status;
    if (stat(path, &status) != 0 ||
        chdir(S_ISDIR(status.st_mode) ? path : path_folder(call->arena, path)) != 0) {
        diag_error(call->diags, "cannot-read", NOWHERE, "cannot open %s: %s", path, strerror(errno));
        diag_hint(call->diags,
                  "Give a .gen file or a folder. To start a new generator, give an empty folder.");
        return NULL;
    }
    return S_ISDIR(status.st_mode) ? "." : path_name(path);
}

/* Workers read it when they need it, but a mistake is best reported now. */
static bool find_model(Call *call, Workers *workers)
{
    const char *path = call_text(call, &flag_model);
    if (!path)
        return true;
    workers->model = real_path(call->arena, path);
    Arena *scratch = arena_child(call->arena);
    bool is_usable = world_model_load(scratch, path, call->diags) != NULL;
    arena_free(scratch);
    return is_usable;
}

static bool wants_browser(const Call *call)
{
    const char *x11 = getenv("DISPLAY"), *wayland = getenv("WAYLAND_DISPLAY");
    return !call_setting(call, &flag_no_open) && isatty(STDOUT_FILENO) &&
           ((x11 && *x11) || (wayland && *wayland));
}

/* The browser gets a session of its own, so that Ctrl-C here leaves it open. */
static void open_browser(Call *call, const char *address)
{
    posix_spawn_file_actions_t files;
    posix_spawn_file_actions_init(&files);
    for (int stream = STDIN_FILENO; stream <= STDERR_FILENO; stream++)
        posix_spawn_file_actions_addopen(&files, stream, "/dev/null", O_RDWR, 0);
    sigset_t none;
    sigemptyset(&none);
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setsigmask(&attributes, &none);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSID | POSIX_SPAWN_SETSIGMASK);
    char *arguments[] = {(char *)"xdg-open", (char *)address, NULL};
    if (posix_spawnp(NULL, arguments[0], &files, &attributes, arguments, environ) != 0)
        diag_note(call->diags, "no-browser", NOWHERE, "xdg-open is missing, so open that address yourself");
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&files);
}

static bool announce(Call *call, const Server *server)
{
    const char *address =
        format_string(call->arena, "http://127.0.0.1:%d/#token=%s", server->port, server->token);
    Text line = {.arena = call->arena};
    text_format(&line, "%s\n", address);
    if (!write_whole_file(call->arena, NULL, &line, call->diags))
        return false;
    if (isatty(STDERR_FILENO))
        diag_note(call->diags, "serving", NOWHERE, "the studio is at that address until you press Ctrl-C");
    if (wants_browser(call))
        open_browser(call, address);
    report_diags(call);
    return true;
}

static bool start(Call *call, Server *server)
{
    Diags ignored = {.arena = call->arena};
    server->port = USUAL_PORT;
    if (!call_setting(call, &flag_port) && server_start(server, &ignored))
        return true;
    server->port = (int)call_number(call, &flag_port, 0);
    return server_start(server, call->diags);
}

static Status serve_until_stopped(Call *call, Workers *workers)
{
    /* The server's threads inherit the mask, so only this one takes the signals. */
    sigset_t stops;
    sigemptyset(&stops);
    sigaddset(&stops, SIGINT);
    sigaddset(&stops, SIGTERM);
    pthread_sigmask(SIG_BLOCK, &stops, NULL);

    Server server = {.workers = workers};
    if (!start(call, &server))
        return STATUS_GAVE_UP;
    bool is_announced = announce(call, &server);
    while (is_announced && sigtimedwait(&stops, NULL, &(struct timespec){.tv_nsec = WATCH_NANOSECONDS}) < 0)
        workers_drop_abandoned(workers);
    server_stop(&server);
    return is_announced ? STATUS_OK : STATUS_GAVE_UP;
}

static Status run_serve(Call *call)
{
    Workers workers = {.seconds = call_seconds(call, &flag_request_timeout, DEFAULT_SECONDS),
                       .megabytes = (int32_t)call_number(call, &flag_request_memory, DEFAULT_MEGABYTES),
                       .lock = PTHREAD_MUTEX_INITIALIZER,
                       .seat_freed = PTHREAD_COND_INITIALIZER};
    workers.source = find_model(call, &workers) ? enter_folder(call) : NULL;
    return workers.source ? serve_until_stopped(call, &workers) : STATUS_INVALID;
}

const Command serve_command = {
    .name = "serve",
    .operands = "[SOURCE]",
    .summary = "Write a generator in the browser, and see it work",
    .example = "figment serve herd.gen",
    .min_operands = 0,
    .max_operands = 1,
    .flags = (const Flag *const[]){&flag_port, &flag_model, &flag_no_open, &flag_request_timeout,
                                   &flag_request_memory, NULL},
    .run = run_serve,
};
