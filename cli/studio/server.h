/* The studio's HTTP server: who may ask, and where each request goes. */
#ifndef FIGMENT_CLI_STUDIO_SERVER_H
#define FIGMENT_CLI_STUDIO_SERVER_H

#include "cli/studio/microhttpd.h"
#include "cli/studio/workers.h"

enum { TOKEN_DIGITS = 32 };

typedef struct {
    Workers *workers;
    int port; /* 0 asks for any that is free, and is replaced by it. */
    char token[TOKEN_DIGITS + 1];
    Microhttpd mhd;
    struct MHD_Daemon *daemon;
} Server;

/* Set `workers` and `port` first. It serves on threads of its own. False after reporting why it cannot. */
bool server_start(Server *server, Diags *diags);
/* Cancels the work in hand, and waits for the threads. */
void server_stop(Server *server);

#endif
