#include "cli/call/arguments.h"

#include "support/spelling.h"

#include <ctype.h>
#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>

/* ---- Choices ---- */

int32_t choice_place(const char *choices, const char *word)
{
    for (int32_t place = 0; *choices; place++) {
        size_t length = strcspn(choices, "|");
        if (length == strlen(word) && !strncmp(choices, word, length))
            return place;
        choices += length + (choices[length] == '|');
    }
    return NONE;
}

/* Such as "text, json or svg". */
static const char *list_choices(Arena *arena, const char *choices)
{
    Text list = {.arena = arena};
    for (const char *at = choices; *at; at++) {
        if (*at == '|')
            text_add(&list, strchr(at + 1, '|') ? ", " : " or ");
        else
            text_add_char(&list, *at);
    }
    return text_string(&list);
}

int32_t read_operand_choice(const Call *call, const char *choices, const char *word)
{
    int32_t place = choice_place(choices, word);
    if (place != NONE)
        return place;
    Suggestion suggestion = {.typed = word};
    for (char *rest = arena_string(call->arena, choices); rest;)
        suggestion_offer(&suggestion, strsep(&rest, "|"));
    const char *advice = "That word goes just before the name, and a name of several words needs quotes.";
    call_refuse(call,
                suggestion.best ? format_string(call->arena, "Did you mean \"%s\"?", suggestion.best)
                                : call_example(call, advice),
                "expected %s, not \"%s\"", list_choices(call->arena, choices), word);
    return NONE;
}

/* ---- Flags ---- */

static const Flag *find_flag(const Command *command, const char *name)
{
    const Flag *flag;
    for (int i = 0; (flag = flag_at(command, i)); i++)
        if (!strcmp(name, flag->name) || (flag->alias && !strcmp(name, flag->alias)))
            return flag;
    return NULL;
}

static void report_unknown_flag(const Call *call, const char *name)
{
    Suggestion suggestion = {.typed = name};
    for (int i = 0; name[2] && flag_at(call->command, i); i++)
        suggestion_offer(&suggestion, flag_at(call->command, i)->name);
    const char *hint =
        suggestion.best
            ? format_string(call->arena, "Did you mean %s?", suggestion.best)
            : format_string(call->arena, "\"figment %s --help\" lists its options.", call->command->name);
    call_refuse(call, hint, "%s has no option %s", call->command->name, name);
}

/* Whether `word` is a flag's name with one dash, or with the long dash that a word processor makes of two.
 * "-output" would otherwise be read as "-o utput". */
static bool has_wrong_dashes(const Call *call, const char *word)
{
    static const char *const dashes[] = {"-", "–", "—"};
    for (size_t i = 0; i < COUNT_OF(dashes); i++) {
        if (!starts_with(word, dashes[i]))
            continue;
        const char *rest = word + strlen(dashes[i]);
        const char *meant = format_string(call->arena, "--%.*s", (int)strcspn(rest, "="), rest);
        if (find_flag(call->command, meant)) {
            call_refuse(call, format_string(call->arena, "Did you mean %s, with two hyphens?", meant),
                        "%s has no option %s", call->command->name, word);
            return true;
        }
    }
    return false;
}

/* Returns what the value should have been, or NULL if it is good. */
static const char *read_number(Arena *arena, Setting *setting)
{
    const Flag *flag = setting->flag;
    char *end;
    errno = 0;
    setting->number = strtoull(setting->text, &end, 10);
    bool is_number = isdigit((unsigned char)setting->text[0]) && !*end;
    bool is_too_large = is_number && (errno || setting->number > flag->max);
    if (is_number && !is_too_large && setting->number >= flag->min)
        return NULL;
    if (flag->max >= INT32_MAX && !is_too_large)
        return format_string(arena, "a whole number, %" PRIu64 " or more", flag->min);
    return format_string(arena, "a whole number from %" PRIu64 " to %" PRIu64, flag->min, flag->max);
}

/* Likewise. */
static const char *read_value(Arena *arena, Setting *setting)
{
    const Flag *flag = setting->flag;
    char *end;
    switch (flag->type) {
    case FLAG_SWITCH:
        return setting->text ? "no value" : NULL;
    case FLAG_NUMBER:
        return read_number(arena, setting);
    case FLAG_SECONDS:
        setting->seconds = strtod(setting->text, &end);
        return !*end && setting->seconds > 0 && setting->seconds < 1e9 ? NULL : "a number of seconds above 0";
    case FLAG_CHOICE:
        setting->number = (uint64_t)choice_place(flag->value, setting->text);
        return setting->number == (uint64_t)NONE ? list_choices(arena, flag->value) : NULL;
    default:
        return setting->text[0] ? NULL
                                : format_string(arena, "a value, as in %s %s", flag->name, flag->value);
    }
}

/* Reads "--name", "--name VALUE", "--name=VALUE", "-n VALUE" or "-nVALUE", and moves `next` past it. */
static bool parse_flag(Call *call, const char *const *words, int count, int *next)
{
    const char *word = words[(*next)++];
    bool is_long = word[1] == '-';
    size_t length = is_long ? strcspn(word, "=") : 2;
    const char *name = arena_substring(call->arena, word, length);
    Setting setting = {.flag = find_flag(call->command, name)};
    if (!setting.flag) {
        report_unknown_flag(call, is_long ? name : word);
        return false;
    }
    if (word[length])
        setting.text = word + length + is_long;
    else if (setting.flag->type != FLAG_SWITCH) /* In "-o --quiet", the file's name was forgotten. */
        setting.text = *next < count && !find_flag(call->command, words[*next]) ? words[(*next)++] : "";

    const char *wanted = read_value(call->arena, &setting);
    if (!wanted) {
        VEC_PUSH(call->arena, call->settings, setting);
        return true;
    }
    diag_error(call->diags, "usage", NOWHERE, "%s takes %s", name, wanted);
    if (setting.text && setting.text[0])
        diag_hint(call->diags, "It was given \"%s\".", setting.text);
    return false;
}

/* ---- The whole ---- */

static Status check_operands(const Call *call)
{
    const Command *command = call->command;
    if (call->operands.count < command->min_operands)
        return call_refuse(call, call_example(call, NULL), "%s needs %s", command->name, command->operands);
    if (call->operands.count > command->max_operands)
        return call_refuse(call, call_example(call, "Put quotes around anything with spaces in it."),
                           "%s takes %s, so \"%s\" is one too many", command->name, command->operands,
                           call->operands.items[command->max_operands]);
    return STATUS_OK;
}

bool call_parse(Call *call, const char *const *words, int count)
{
    bool flags_ended = false;
    for (int next = 0; next < count;) {
        const char *word = words[next];
        if (!flags_ended && has_wrong_dashes(call, word))
            return false;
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
    return call_setting(call, &flag_help) || check_operands(call) == STATUS_OK;
}
