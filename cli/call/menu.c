#include "cli/call/menu.h"

#include "support/spelling.h"

enum { HELP_COLUMN = 26 };

const CommandGroup *menu_group(const Menu *menu, const char *word)
{
    VEC_EACH (group, menu->groups)
        if (!strcmp(word, group->name))
            return group;
    return NULL;
}

static const char *last_word(const Command *command)
{
    const char *space = strchr(command->name, ' ');
    return space ? space + 1 : command->name;
}

static bool is_in_group(const Command *command, const CommandGroup *group)
{
    if (!group)
        return last_word(command) == command->name;
    return starts_with(command->name, group->name) && command->name[strlen(group->name)] == ' ';
}

/* What comes between "figment " and a command's last word. */
static const char *prefix_of(Arena *arena, const CommandGroup *group)
{
    return group ? format_string(arena, "%s ", group->name) : "";
}

/* The whole name of what `word` was meant to be, or NULL. */
static const char *nearest(Arena *arena, const Menu *menu, const CommandGroup *group, const char *word)
{
    Suggestion suggestion = {.typed = word};
    VEC_EACH (command, menu->commands) {
        if (!strcmp(word, last_word(*command)))
            return (*command)->name;
        if (is_in_group(*command, group))
            suggestion_offer(&suggestion, last_word(*command));
    }
    for (int32_t i = 0; !group && i < menu->groups.count; i++)
        suggestion_offer(&suggestion, menu->groups.items[i].name);
    return suggestion.best ? format_string(arena, "%s%s", prefix_of(arena, group), suggestion.best) : NULL;
}

const Command *menu_command(const Menu *menu, const CommandGroup *group, const char *word, Diags *diags)
{
    VEC_EACH (command, menu->commands)
        if (is_in_group(*command, group) && !strcmp(word, last_word(*command)))
            return *command;
    const char *prefix = prefix_of(diags->arena, group), *meant = nearest(diags->arena, menu, group, word);
    diag_error(diags, "usage", NOWHERE, "there is no command \"%s%s\"", prefix, word);
    if (meant)
        diag_hint(diags, "Did you mean \"%s\"?", meant);
    else
        diag_hint(diags, "\"figment %s--help\" lists the commands.", prefix);
    return NULL;
}

void menu_overview(const Menu *menu, const CommandGroup *group, Text *out)
{
    const char *prefix = prefix_of(out->arena, group), *example = NULL;
    text_format(out, "%s.\n\nUsage: figment %sCOMMAND ...\n\nCommands:\n",
                group ? group->summary : "Figment invents things from descriptions in plain English", prefix);
    VEC_EACH (command, menu->commands) {
        if (!is_in_group(*command, group))
            continue;
        text_format(out, "  %-10s%s\n", last_word(*command), (*command)->summary);
        example = example ? example : (*command)->example;
    }
    for (int32_t i = 0; !group && i < menu->groups.count; i++)
        text_format(out, "  %-10s%s\n", menu->groups.items[i].name, menu->groups.items[i].summary);
    if (example)
        text_format(out, "\nExample:\n  %s\n", example);
    text_format(out, "\n\"figment %sCOMMAND --help\" shows a command's options.\n", prefix);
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
