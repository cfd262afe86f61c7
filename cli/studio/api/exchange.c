#include "cli/studio/api/exchange.h"

#include "cli/call/arguments.h"
#include "support/format/diag_write.h"
#include "support/table.h"

#include <inttypes.h>

/* ---- Replies ---- */

static Text open_answer(Arena *arena)
{
    Text answer = {.arena = arena};
    text_add_char(&answer, '{');
    return answer;
}

static Reply close_refusal(Text *answer, HttpStatus status, const char *reason)
{
    json_put_string(answer, "error", reason);
    text_add_char(answer, '}');
    return (Reply){status, text_since(answer, 0)};
}

static Reply close_answer(Text *answer, Status status, const Diags *diags)
{
    static const char *const names[] = {[STATUS_OK] = "ok",
                                        [STATUS_INVALID] = "invalid",
                                        [STATUS_USAGE] = "invalid",
                                        [STATUS_IMPOSSIBLE] = "impossible",
                                        [STATUS_GAVE_UP] = "gave-up"};
    json_put_string(answer, "status", names[status]);
    json_put_diags(answer, diags);
    text_add_char(answer, '}');
    return (Reply){HTTP_OK, text_since(answer, 0)};
}

Reply reply_refusal(Arena *arena, HttpStatus status, const char *reason)
{
    Text answer = open_answer(arena);
    return close_refusal(&answer, status, reason);
}

Reply reply_gave_up(const Diags *diags)
{
    Text answer = open_answer(diags->arena);
    return close_answer(&answer, STATUS_GAVE_UP, diags);
}

/* cJSON would end the string there, and a file would be saved in part. */
static bool has_zero_character(Slice json)
{
    static const char zero[] = "\\u0000";
    for (size_t at = 0; at + strlen(zero) <= json.length; at += json.bytes[at] == '\\' ? 2 : 1)
        if (json.bytes[at] == '\\' && memcmp(json.bytes + at, zero, strlen(zero)) == 0)
            return true;
    return false;
}

Reply exchange_run(Call *call, const char *source, Slice body, Status (*handler)(Exchange *exchange))
{
    Diags faults = {.arena = call->arena};
    Exchange exchange = {call, source, deadline_in(call_seconds(call, &flag_timeout, 0)),
                         json_parse(call->arena, body.bytes, body.length, "the body", &faults),
                         .answer = open_answer(call->arena)};
    if (!cJSON_IsObject(exchange.body))
        return reply_refusal(call->arena, HTTP_BAD_REQUEST,
                             faults.errors ? faults.list.items[0].message : "the body must be a JSON object");
    if (has_zero_character(body))
        return reply_refusal(call->arena, HTTP_BAD_REQUEST, "text cannot hold the character U+0000");
    Status status = handler(&exchange);
    return exchange.refusal ? close_refusal(&exchange.answer, exchange.refusal, exchange.reason)
                            : close_answer(&exchange.answer, status, call->diags);
}

Status exchange_refuse(Exchange *exchange, HttpStatus status, const char *format, ...)
{
    if (exchange->refusal)
        return STATUS_USAGE;
    va_list values;
    va_start(values, format);
    exchange->reason = vformat_string(exchange->call->arena, format, values);
    va_end(values);
    exchange->refusal = status;
    return STATUS_USAGE;
}

void put_pair(Text *out, const char *key, const char *value, const char *other_key, const char *other_value)
{
    json_put(out, NULL, "{");
    json_put_string(out, key, value);
    json_put_string(out, other_key, other_value);
    text_add_char(out, '}');
}

/* ---- Members of the body ---- */

static void refuse_member(Exchange *exchange, const char *name, const char *expected)
{
    exchange_refuse(exchange, HTTP_BAD_REQUEST, "\"%s\" must be %s", name, expected);
}

const cJSON *body_member(Exchange *exchange, const char *name, int types, const char *expected)
{
    const cJSON *member = json_member(exchange->body, name);
    if (!member || cJSON_IsNull(member))
        return NULL;
    if (member->type & types)
        return member;
    refuse_member(exchange, name, expected);
    return NULL;
}

const char *body_string(Exchange *exchange, const char *name)
{
    return cJSON_GetStringValue(body_member(exchange, name, cJSON_String, "a string"));
}

const char *body_required_string(Exchange *exchange, const char *name)
{
    const char *string = body_string(exchange, name);
    if (!string)
        refuse_member(exchange, name, "a string");
    return string;
}

StringVec body_strings(Exchange *exchange, const char *name)
{
    StringVec strings = {0};
    const cJSON *list = body_member(exchange, name, cJSON_Array, "a list of strings");
    for (const cJSON *item = list ? list->child : NULL; item; item = item->next) {
        if (cJSON_IsString(item))
            VEC_PUSH(exchange->call->arena, strings, item->valuestring);
        else
            refuse_member(exchange, name, "a list of strings");
    }
    return strings;
}

int64_t body_number(Exchange *exchange, const char *name, int64_t min, int64_t max, int64_t otherwise)
{
    const char *expected =
        format_string(exchange->call->arena, "a whole number from %" PRId64 " to %" PRId64, min, max);
    const cJSON *member = body_member(exchange, name, cJSON_Number, expected);
    int64_t number;
    if (member && json_integer(member, min, max, &number))
        return number;
    if (member)
        refuse_member(exchange, name, expected);
    return otherwise;
}

uint64_t body_seed(Exchange *exchange)
{
    const int64_t largest_exact_double = (INT64_C(1) << 53) - 1;
    return (uint64_t)body_number(exchange, "seed", 0, largest_exact_double, 0);
}

int32_t body_choice(Exchange *exchange, const char *name, const char *choices)
{
    const char *chosen = body_string(exchange, name);
    if (!chosen)
        return NONE;
    int32_t place = choice_place(choices, chosen);
    if (place == NONE)
        exchange_refuse(exchange, HTTP_BAD_REQUEST, "\"%s\" must be one of %s", name, choices);
    return place;
}
