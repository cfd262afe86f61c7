#include "cli/studio/server.h"

#include "support/system/embedded.h"
#include "support/system/path.h"

#include <errno.h>
#include <netinet/in.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/random.h>
#include <unistd.h>

enum { MAX_CONNECTIONS = 64, IDLE_SECONDS = 120, DEFAULT_HTTP_PORT = 80 };

extern const EmbeddedFile embedded_studio[];

static const char *const standing_headers[][2] = {
    {"Content-Security-Policy",
     "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; "
     "img-src 'self' blob: data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"},
    {"X-Content-Type-Options", "nosniff"},
    {"Cross-Origin-Resource-Policy", "same-origin"},
    {"Referrer-Policy", "same-origin"},
    {"Cache-Control", "no-store"},
};

/* One request, which libmicrohttpd hands over in steps: the headers, each piece of the body, and the end. */
typedef struct {
    const Server *server;
    struct MHD_Connection *connection;
    const char *method, *path;
    Arena *arena;
    Text body;
    Slice piece;
    bool is_too_large;
    enum MHD_Result result;
} Visit;

static const char *header(const Visit *visit, const char *name)
{
    return visit->server->mhd.lookup_connection_value(visit->connection, MHD_HEADER_KIND, name);
}

/* ---- Responses ---- */

static void respond(Visit *visit, Reply reply, const char *type)
{
    const Microhttpd *mhd = &visit->server->mhd;
    /* The visit's arena outlasts the response. */
    struct MHD_Response *response =
        mhd->create_response_from_buffer(reply.body.length, (void *)reply.body.bytes, MHD_RESPMEM_PERSISTENT);
    if (!response)
        arena_exhausted(visit->arena);
    bool is_whole = mhd->add_response_header(response, "Content-Type", type);
    for (size_t i = 0; i < COUNT_OF(standing_headers) && is_whole; i++)
        is_whole = mhd->add_response_header(response, standing_headers[i][0], standing_headers[i][1]);
    visit->result = is_whole ? mhd->queue_response(visit->connection, reply.status, response) : MHD_NO;
    mhd->destroy_response(response);
}

static void refuse(Visit *visit, HttpStatus status, const char *reason)
{
    respond(visit, reply_refusal(visit->arena, status, reason), "application/json");
}

static void refuse_too_large(Visit *visit)
{
    refuse(visit, HTTP_TOO_LARGE,
           format_string(visit->arena, "the request is over %d MB", MAX_BODY_BYTES / MEGABYTE));
}

static const char *media_type(const char *name)
{
    static const char *const types[][2] = {{".html", "text/html; charset=utf-8"},
                                           {".js", "text/javascript; charset=utf-8"},
                                           {".css", "text/css; charset=utf-8"},
                                           {".svg", "image/svg+xml"}};
    for (size_t i = 0; i < COUNT_OF(types); i++)
        if (path_has_extension(name, types[i][0]))
            return types[i][1];
    return "application/octet-stream";
}

static void serve_asset(Visit *visit)
{
    const char *name = visit->path + (*visit->path == '/');
    const EmbeddedFile *file = embedded_studio;
    while (file->name && strcmp(file->name, *name ? name : "index.html") != 0)
        file++;
    if (file->name && (!strcmp(visit->method, "GET") || !strcmp(visit->method, "HEAD")))
        respond(visit, (Reply){HTTP_OK, {file->bytes, file->length}}, media_type(file->name));
    else
        refuse(visit, HTTP_NOT_FOUND, "there is no such page");
}

/* A GET has its one parameter in the address. */
static Slice query_as_body(const Visit *visit)
{
    Text body = {.arena = visit->arena};
    text_add_char(&body, '{');
    json_put_string(
        &body, "name",
        visit->server->mhd.lookup_connection_value(visit->connection, MHD_GET_ARGUMENT_KIND, "name"));
    text_add_char(&body, '}');
    return text_since(&body, 0);
}

static Reply call_route(Visit *visit, const ApiRoute *route)
{
    const Server *server = visit->server;
    Slice body = strcmp(route->method, "GET") == 0 ? query_as_body(visit) : text_since(&visit->body, 0);
    if (route->is_brief) {
        Call call = {visit->arena, .diags = &(Diags){.arena = visit->arena}};
        return exchange_run(&call, server->workers->source, body, route->answer);
    }
    int client =
        server->mhd.get_connection_info(visit->connection, MHD_CONNECTION_INFO_CONNECTION_FD)->connect_fd;
    return workers_answer(server->workers, visit->arena, route, body, client);
}

/* ---- Guards ---- */

/* Any other name for this address may be another site's, pointed here to get around the browser's rules. */
static bool is_own_host(const Visit *visit, const char *host)
{
    static const char *const names[] = {"127.0.0.1", "localhost"};
    int port = visit->server->port;
    for (size_t i = 0; host && i < COUNT_OF(names); i++)
        if (!strcmp(host, format_string(visit->arena, "%s:%d", names[i], port)) ||
            (port == DEFAULT_HTTP_PORT && !strcmp(host, names[i])))
            return true;
    return false;
}

/* The time that this takes does not depend on where the two differ. */
static bool is_token(const Server *server, const char *offered)
{
    if (!offered || strlen(offered) != TOKEN_DIGITS)
        return false;
    volatile int difference = 0;
    for (size_t i = 0; i < TOKEN_DIGITS; i++)
        difference |= offered[i] ^ server->token[i];
    return difference == 0;
}

static bool is_api(const Visit *visit)
{
    return starts_with(visit->path, "/api/");
}

/* ---- The steps of a visit ---- */

static void check_headers(void *context)
{
    Visit *visit = context;
    const char *host = header(visit, "Host"), *origin = header(visit, "Origin");
    const char *length = header(visit, "Content-Length");
    if (!is_own_host(visit, host))
        refuse(visit, HTTP_FORBIDDEN, "the studio answers only at its own address");
    else if (origin && strcmp(origin, format_string(visit->arena, "http://%s", host)) != 0)
        refuse(visit, HTTP_FORBIDDEN, "the studio answers only its own page");
    else if (is_api(visit) && !is_token(visit->server, header(visit, "X-Figment-Token")))
        refuse(visit, HTTP_FORBIDDEN,
               "the token is missing or old; open the address that \"figment serve\" printed");
    else if (length && strtoull(length, NULL, 10) > MAX_BODY_BYTES)
        refuse_too_large(visit);
}

static void take_piece(void *context)
{
    Visit *visit = context;
    visit->is_too_large |= visit->body.length + visit->piece.length > MAX_BODY_BYTES;
    if (is_api(visit) && !visit->is_too_large)
        text_add_slice(&visit->body, visit->piece);
}

static void finish(void *context)
{
    Visit *visit = context;
    const ApiRoute *route = find_route(visit->path);
    if (visit->is_too_large)
        refuse_too_large(visit);
    else if (!is_api(visit))
        serve_asset(visit);
    else if (!route || strcmp(route->method, visit->method) != 0)
        refuse(visit, HTTP_NOT_FOUND, "there is no such route");
    else
        respond(visit, call_route(visit, route), "application/json");
}

static enum MHD_Result run_step(Visit *visit, void (*step)(void *context))
{
    visit->result = MHD_YES;
    return visit->arena && arena_run(visit->arena, step, visit) ? visit->result : MHD_NO;
}

static enum MHD_Result on_request(void *server, struct MHD_Connection *connection, const char *path,
                                  const char *method, const char *version, const char *piece,
                                  size_t *piece_length, void **state)
{
    (void)version;
    Visit *visit = *state;
    if (visit) {
        visit->piece = (Slice){piece, *piece_length};
        *piece_length = 0;
        return run_step(visit, visit->piece.length ? take_piece : finish);
    }
    *state = visit = malloc(sizeof *visit);
    if (!visit)
        return MHD_NO;
    Arena *arena = arena_new();
    *visit = (Visit){server, connection, method, path, arena, .body = {.arena = arena}};
    return run_step(visit, check_headers);
}

static void on_end(void *server, struct MHD_Connection *connection, void **state,
                   enum MHD_RequestTerminationCode why)
{
    (void)server, (void)connection, (void)why;
    Visit *visit = *state;
    if (visit)
        arena_free(visit->arena);
    free(visit);
    *state = NULL;
}

/* ---- Starting and stopping ---- */

static bool report_failure(const Server *server, Diags *diags)
{
    if (errno == EADDRINUSE)
        diag_error(diags, "cannot-serve", NOWHERE, "port %d is already in use", server->port);
    else
        diag_error(diags, "cannot-serve", NOWHERE, "cannot serve on port %d: %s", server->port,
                   strerror(errno));
    diag_hint(diags, "Choose another with --port, or let --port 0 find a free one.");
    return false;
}

static bool make_token(Server *server)
{
    unsigned char noise[TOKEN_DIGITS] = {0};
    if (getrandom(noise, sizeof noise, 0) != sizeof noise)
        return false;
    for (size_t i = 0; i < TOKEN_DIGITS; i++)
        server->token[i] = "0123456789abcdef"[noise[i] % 16];
    return true;
}

static bool listen_locally(Server *server, int listener)
{
    struct sockaddr_in address = {.sin_family = AF_INET,
                                  .sin_port = htons((uint16_t)server->port),
                                  .sin_addr = {htonl(INADDR_LOOPBACK)}};
    socklen_t length = sizeof address;
    if (setsockopt(listener, SOL_SOCKET, SO_REUSEADDR, &(int){1}, sizeof(int)) != 0 ||
        bind(listener, (struct sockaddr *)&address, length) != 0 || listen(listener, SOMAXCONN) != 0 ||
        getsockname(listener, (struct sockaddr *)&address, &length) != 0)
        return false;
    server->port = ntohs(address.sin_port);
    return true;
}

bool server_start(Server *server, Diags *diags)
{
    if (!microhttpd_load(&server->mhd, diags))
        return false;
    int listener = socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0);
    if (listener < 0)
        return report_failure(server, diags);
    if (!make_token(server) || !listen_locally(server, listener)) {
        report_failure(server, diags);
        close(listener);
        return false;
    }
    server->daemon = server->mhd.start_daemon(
        MHD_USE_THREAD_PER_CONNECTION | MHD_USE_POLL_INTERNAL_THREAD | MHD_USE_ITC, 0, NULL, NULL, on_request,
        server, MHD_OPTION_LISTEN_SOCKET, listener, MHD_OPTION_NOTIFY_COMPLETED, on_end, NULL,
        MHD_OPTION_CONNECTION_LIMIT, (unsigned)MAX_CONNECTIONS, MHD_OPTION_CONNECTION_TIMEOUT,
        (unsigned)IDLE_SECONDS, MHD_OPTION_END);
    return server->daemon || report_failure(server, diags);
}

void server_stop(Server *server)
{
    workers_close(server->workers);
    server->mhd.stop_daemon(server->daemon);
}
