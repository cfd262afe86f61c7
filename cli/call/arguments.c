/* Reads the words after a command's name, and checks them against its description. */
#include "cli/call/command.h"
#include "support/spelling.h"

#include <ctype.h>
#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>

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
