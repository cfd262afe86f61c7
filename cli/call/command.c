#include "cli/call/command.h"

#include "support/format/diag_write.h"
#include "support/system/input.h"

#include <inttypes.h>
#include <stdio.h>
#include <sys/random.h>

const Flag flag_output = {"--output", "-o", FLAG_TEXT, "FILE", .help = "Write to FILE"};
const Flag flag_seed = {"--seed", NULL, FLAG_NUMBER, "N", "Repeat the results of seed N", 0, UINT64_MAX};
const Flag flag_timeout = {"--timeout", NULL, FLAG_SECONDS, "SECONDS", .help = "Give up after this long"};
const Flag flag_render_format = {"--format", NULL, FLAG_CHOICE, "text|json|dot|svg|png|tiled",
                                 .help = "How to show each invention"};
const Flag flag_quiet = {"--quiet", "-q", FLAG_SWITCH, .help = "Print no warnings or notes"};
const Flag flag_help = {"--help", "-h", FLAG_SWITCH, .help = "Show this help"};

const Setting *call_setting(const Call *call, const Flag *flag)
{
    for (int32_t i = call->settings.count - 1; i >= 0; i--)
        if (call->settings.items[i].flag == flag)
            return &call->settings.items[i];
    return NULL;
}

const char *call_text(const Call *call, const Flag *flag)
{
    const Setting *setting = call_setting(call, flag);
    return setting ? setting->text : NULL;
}

StringVec call_texts(const Call *call, const Flag *flag)
{
    StringVec texts = {0};
    VEC_EACH (setting, call->settings)
        if (setting->flag == flag)
            VEC_PUSH(call->arena, texts, setting->text);
    return texts;
}

uint64_t call_number(const Call *call, const Flag *flag, uint64_t otherwise)
{
    const Setting *setting = call_setting(call, flag);
    return setting ? setting->number : otherwise;
}

double call_seconds(const Call *call, const Flag *flag, double otherwise)
{
    const Setting *setting = call_setting(call, flag);
    return setting ? setting->seconds : otherwise;
}

Deadline call_deadline(const Call *call, double seconds)
{
    return (Deadline){deadline_in(seconds).at, call->cancelled};
}

bool call_is_cancelled(const Call *call)
{
    return call->cancelled && atomic_load(call->cancelled);
}

const char *call_operand(const Call *call, int32_t index)
{
    return index < call->operands.count ? call->operands.items[index] : NULL;
}

uint64_t choose_seed(Call *call)
{
    if (call_setting(call, &flag_seed))
        return call_number(call, &flag_seed, 0);
    /* 32 bits are short enough to type again, and survive JSON readers that use doubles. */
    uint32_t seed;
    if (getrandom(&seed, sizeof seed, 0) != sizeof seed)
        seed = (uint32_t)(uint64_t)(clock_seconds() * 1e9);
    diag_note(call->diags, "seed", NOWHERE, "repeat this with --seed %" PRIu32, seed);
    report_diags(call);
    return seed;
}

Input call_read(const Call *call, const char *path, size_t limit)
{
    bool is_piped = !strcmp(path, "-");
    return (Input){is_piped ? "standard input" : path,
                   read_text(call->arena, is_piped ? NULL : path, limit, NOWHERE, call->diags)};
}

Status call_refuse(const Call *call, const char *hint, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    diag_error(call->diags, "usage", NOWHERE, "%s", vformat_string(call->arena, format, values));
    va_end(values);
    diag_hint(call->diags, "%s", hint);
    return STATUS_USAGE;
}

const char *call_example(const Call *call, const char *advice)
{
    return format_string(call->arena, "%s%sFor example: %s", advice ? advice : "", advice ? " " : "",
                         call->command->example);
}

const Flag *flag_at(const Command *command, int index)
{
    static const Flag *const universal[] = {&flag_quiet, &flag_help, NULL};
    int own = 0;
    while (command->flags[own])
        own++;
    return index < own ? command->flags[index] : universal[index - own];
}

void report_diags(Call *call)
{
    if (call_is_cancelled(call))
        return;
    Text text = {.arena = call->arena};
    bool quiet = call_setting(call, &flag_quiet);
    const char *error_code = "";
    for (; call->diags_reported < call->diags->list.count; call->diags_reported++) {
        Diag diag = call->diags->list.items[call->diags_reported];
        if (diag.flag_hint && call->names_flags)
            diag.hint = format_string(call->arena, "%s %s", diag.hint, diag.flag_hint);
        if (diag.severity == SEVERITY_ERROR)
            error_code = diag.code;
        if (!quiet || !strcmp(diag.code, error_code))
            diag_render(&diag, &text);
    }
    (void)fputs(text_string(&text), stderr);
}
