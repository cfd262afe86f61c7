#include "cli/command.h"

#include "support/spelling.h"

#include <ctype.h>
#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

enum { HELP_COLUMN = 26 };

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

Status call_refuse(const Call *call, const char *hint, const char *format, ...)
{
    Text message = {.arena = call->arena};
    va_list values;
    va_start(values, format);
    text_vformat(&message, format, values);
    va_end(values);
    diag_error(call->diags, "usage", NOWHERE, "%s", text_string(&message));
    diag_hint(call->diags, "%s", hint);
    return STATUS_USAGE;
}

const char *call_operand(const Call *call, int32_t index)
{
    return index < call->operands.count ? call->operands.items[index] : NULL;
}

const Flag *flag_at(const Command *command, int index)
{
    static const Flag *const universal[] = {&flag_quiet, &flag_help, NULL};
    int own = 0;
    while (command->flags[own])
        own++;
    return index < own ? command->flags[index] : universal[index - own];
}

static const Flag *find_flag(Call *call, const char *name)
{
    Suggestion suggestion = {.typed = name};
    const Flag *flag;
    for (int i = 0; (flag = flag_at(call->command, i)); i++) {
        if (!strcmp(name, flag->name) || (flag->alias && !strcmp(name, flag->alias)))
            return flag;
        suggestion_offer(&suggestion, flag->name);
    }
    diag_error(call->diags, "usage", NOWHERE, "%s has no option %s", call->command->name, name);
    if (suggestion.best)
        diag_hint(call->diags, "Did you mean %s?", suggestion.best);
    else
        diag_hint(call->diags, "\"figment %s --help\" lists its options.", call->command->name);
    return NULL;
}

static bool read_choice(Setting *setting)
{
    size_t length = strlen(setting->text);
    for (const char *word = setting->flag->value; *word; setting->number++) {
        size_t word_length = strcspn(word, "|");
        if (word_length == length && !strncmp(word, setting->text, length))
            return true;
        word += word_length + (word[word_length] == '|');
    }
    return false;
}

/* Returns what the value should have been, or NULL if it is good. */
static const char *read_value(Arena *arena, Setting *setting)
{
    const Flag *flag = setting->flag;
    char *end;
    errno = 0;
    switch (flag->type) {
    case FLAG_NUMBER:
        setting->number = strtoull(setting->text, &end, 10);
        if (isdigit((unsigned char)setting->text[0]) && !*end && !errno && setting->number >= flag->min &&
            setting->number <= flag->max)
            return NULL;
        return format_string(arena, "a whole number from %" PRIu64 " to %" PRIu64, flag->min, flag->max);
    case FLAG_SECONDS:
        setting->seconds = strtod(setting->text, &end);
        return !*end && setting->seconds > 0 && setting->seconds < 1e9 ? NULL : "a number of seconds above 0";
    case FLAG_CHOICE:
        return read_choice(setting) ? NULL : format_string(arena, "one of %s", flag->value);
    default:
        return setting->text[0] ? NULL : "a value";
    }
}

/* Reads "--name", "--name VALUE", "--name=VALUE", "-n VALUE" or "-nVALUE", and moves `next` past it. */
static bool parse_flag(Call *call, char **words, int count, int *next)
{
    const char *word = words[(*next)++];
    bool is_long = word[1] == '-';
    size_t length = is_long ? strcspn(word, "=") : 2;
    Setting setting = {.flag = find_flag(call, arena_substring(call->arena, word, length))};
    if (!setting.flag)
        return false;

    const char *wanted = NULL;
    if (word[length])
        setting.text = word + length + is_long;
    if (setting.flag->type == FLAG_SWITCH) {
        wanted = setting.text ? "no value" : NULL;
    } else {
        if (!setting.text)
            setting.text = *next < count ? words[(*next)++] : "";
        wanted = read_value(call->arena, &setting);
    }
    if (wanted) {
        diag_error(call->diags, "usage", NOWHERE, "%.*s takes %s", (int)length, word, wanted);
        if (setting.text[0])
            diag_hint(call->diags, "It was given \"%s\".", setting.text);
        return false;
    }
    VEC_PUSH(call->arena, call->settings, setting);
    return true;
}

static bool check_operands(const Call *call)
{
    const Command *command = call->command;
    if (call->operands.count < command->min_operands) {
        diag_error(call->diags, "usage", NOWHERE, "%s needs %s", command->name, command->operands);
        diag_hint(call->diags, "For example: %s", command->example);
        return false;
    }
    if (call->operands.count > command->max_operands) {
        diag_error(call->diags, "usage", NOWHERE, "%s takes %s, so \"%s\" is one too many", command->name,
                   command->operands, call->operands.items[command->max_operands]);
        diag_hint(call->diags, "Put quotes around anything with spaces in it. For example: %s",
                  command->example);
        return false;
    }
    return true;
}

bool call_parse(Call *call, char **words, int count)
{
    bool flags_ended = false;
    for (int next = 0; next < count;) {
        const char *word = words[next];
        if (flags_ended || word[0] != '-' || !word[1]) {
            VEC_PUSH(call->arena, call->operands, word);
            next++;
        } else if (!strcmp(word, "--")) {
            flags_ended = true;
            next++;
        } else if (!parse_flag(call, words, count, &next)) {
            return false;
        }
    }
    return call_setting(call, &flag_help) || check_operands(call);
}

void command_help(const Command *command, Text *out)
{
    text_format(out, "Usage: figment %s %s [OPTIONS]\n\n%s.\n\nOptions:\n", command->name, command->operands,
                command->summary);
    const Flag *flag;
    for (int i = 0; (flag = flag_at(command, i)); i++) {
        size_t start = out->length;
        text_format(out, "  %s%s%s %s", flag->alias ? flag->alias : "", flag->alias ? ", " : "", flag->name,
                    flag->value ? flag->value : "");
        int used = (int)(out->length - start);
        if (used >= HELP_COLUMN) {
            text_add_char(out, '\n');
            used = 0;
        }
        text_format(out, "%*s%s\n", HELP_COLUMN - used, "", flag->help);
    }
    text_format(out, "\nExample:\n  %s\n", command->example);
}

void report_diags(Call *call)
{
    if (call_is_cancelled(call))
        return;
    Text text = {.arena = call->arena};
    bool quiet = call_setting(call, &flag_quiet);
    const char *error_code = "";
    for (; call->diags_reported < call->diags->list.count; call->diags_reported++) {
        const Diag *diag = &call->diags->list.items[call->diags_reported];
        if (diag->severity == SEVERITY_ERROR)
            error_code = diag->code;
        if (!quiet || !strcmp(diag->code, error_code))
            diag_render(diag, &text);
    }
    (void)fputs(text_string(&text), stderr);
}
