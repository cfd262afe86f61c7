/* libmicrohttpd, loaded on demand. It brings GnuTLS with it, which would slow the start of every command. */
#ifndef FIGMENT_CLI_STUDIO_MICROHTTPD_H
#define FIGMENT_CLI_STUDIO_MICROHTTPD_H

#include "support/diag.h"

#include <microhttpd.h>

typedef struct {
    __typeof__(MHD_start_daemon) *start_daemon;
    __typeof__(MHD_stop_daemon) *stop_daemon;
    __typeof__(MHD_lookup_connection_value) *lookup_connection_value;
    __typeof__(MHD_get_connection_info) *get_connection_info;
    __typeof__(MHD_create_response_from_buffer) *create_response_from_buffer;
    __typeof__(MHD_add_response_header) *add_response_header;
    __typeof__(MHD_queue_response) *queue_response;
    __typeof__(MHD_destroy_response) *destroy_response;
} Microhttpd;

/* It stays loaded. False after reporting why it cannot be. */
bool microhttpd_load(Microhttpd *mhd, Diags *diags);

#endif
