/* One call of the studio's API: the JSON that came, and the JSON that answers it. It knows no HTTP but
 * the status codes. */
#ifndef FIGMENT_CLI_STUDIO_API_EXCHANGE_H
#define FIGMENT_CLI_STUDIO_API_EXCHANGE_H

#include "cli/call/command.h"
#include "support/format/json.h"
#include "support/format/json_put.h"
#include "support/slice.h"
#include "support/system/deadline.h"

enum { MAX_BODY_BYTES = 16 * MEGABYTE, MAX_ANSWER_BYTES = 64 * MEGABYTE };

typedef enum {
    HTTP_OK = 200,
    HTTP_BAD_REQUEST = 400,
    HTTP_FORBIDDEN = 403,
    HTTP_NOT_FOUND = 404,
    HTTP_CONFLICT = 409,
    HTTP_TOO_LARGE = 413,
    HTTP_FAILED = 500,
} HttpStatus;

typedef struct {
    Call *call;         /* For its arena, its diagnostics and the limits among its flags. */
    const char *source; /* A file in the current folder, or "." for all of them. */
    Deadline deadline;
    const cJSON *body;
    Text answer;        /* An object that is still open. */
    HttpStatus refusal; /* 0 unless it is refused. */
    const char *reason;
} Exchange;

typedef struct {
    HttpStatus status;
    Slice body;
} Reply;

/* Parses `body` and lets `handler` answer it. The reply is in the call's arena. */
Reply exchange_run(Call *call, const char *source, Slice body, Status (*handler)(Exchange *exchange));
Reply reply_refusal(Arena *arena, HttpStatus status, const char *reason);
/* For work that was stopped from outside. */
Reply reply_gave_up(const Diags *diags);

/* The first refusal stands. Returns STATUS_USAGE. */
Status exchange_refuse(Exchange *exchange, HttpStatus status, const char *format, ...) PRINTF_LIKE(3, 4);

/* Adds an object of two strings to the list that is open. */
void put_pair(Text *out, const char *key, const char *value, const char *other_key, const char *other_value);

/* ---- Members of the body ----
 * Null counts as absent. One of the wrong type refuses the exchange, and then reads as absent too. */

const cJSON *body_member(Exchange *exchange, const char *name, int types, const char *expected);
const char *body_string(Exchange *exchange, const char *name);
const char *body_required_string(Exchange *exchange, const char *name);
StringVec body_strings(Exchange *exchange, const char *name);
int64_t body_number(Exchange *exchange, const char *name, int64_t min, int64_t max, int64_t otherwise);
uint64_t body_seed(Exchange *exchange);
/* The place of the member's value among `choices`, which are separated by bars; NONE if absent. */
int32_t body_choice(Exchange *exchange, const char *name, const char *choices);

#endif
