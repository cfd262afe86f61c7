#include "cli/call/menu.h"

#include "support/spelling.h"
#include "support/system/path.h"

#include <strings.h>

enum { HELP_COLUMN = 26 };

const OperandTerm operand_terms[] = {
    {"SOURCE", "A .gen file, or a folder of them", NULL},
    {"REQUEST", "What to invent, such as \"5 goats\" (or else the generator's default)", NULL},
    {"COMPILED", "A .cnf or .opb file from \"figment compile\", beside its .map.json", NULL},
    {"MODEL", "A solver's answer (or else standard input)", NULL},
    {"CATALOG", "A JSON file of example locations, characters and objects", "world"},
    {"MODEL", "A file from \"figment world train\" (or else the shipped model)", "world"},
    {NULL, NULL, NULL},
};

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

static bool is_in_group_named(const Command *command, const char *group)
{
    if (!group)
        return last_word(command) == command->name;
    return starts_with(command->name, group) && command->name[strlen(group)] == ' ';
}

static bool is_in_group(const Command *command, const CommandGroup *group)
{
    return is_in_group_named(command, group ? group->name : NULL);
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
    else if (!group && (!strcmp(word, "version") || !strcasecmp(word, "-v")))
        diag_hint(diags, "Did you mean \"--version\"?");
    else if (*word == '-')
        diag_hint(diags, "Options go after the command. \"figment %s--help\" lists the commands.", prefix);
    else if (!group && (path_has_extension(word, ".gen") || strchr(word, '/')))
        diag_hint(diags, "Say what to do with it, as in: figment imagine %s", word);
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

static void add_help_row(Text *out, const char *label, const char *meaning)
{
    int gap = HELP_COLUMN - 2 - (int)strlen(label);
    text_format(out, "  %s%s%*s%s\n", label, gap > 0 ? "" : "\n", gap > 0 ? gap : HELP_COLUMN, "", meaning);
}

void command_help(const Command *command, Text *out)
{
    text_format(out, "Usage: figment %s %s [OPTIONS]\n\n%s.\n\nOperands:\n", command->name, command->operands,
                command->summary);
    for (const OperandTerm *term = operand_terms; term->name; term++)
        if (is_in_group_named(command, term->group) && strstr(command->operands, term->name))
            add_help_row(out, term->name, term->meaning);
    text_add(out, "\nOptions:\n");
    const Flag *flag;
    for (int i = 0; (flag = flag_at(command, i)); i++)
        add_help_row(out,
                     format_string(out->arena, "%s%s%s %s", flag->alias ? flag->alias : "",
                                   flag->alias ? ", " : "", flag->name, flag->value ? flag->value : ""),
                     flag->help);
    text_format(out, "\nExample:\n  %s\n", command->example);
}
