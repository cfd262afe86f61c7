/* Finds and lists commands. Those that share a first word, such as "world build", are a group. */
#ifndef FIGMENT_CLI_CALL_MENU_H
#define FIGMENT_CLI_CALL_MENU_H

#include "cli/call/command.h"

/* A subcommand is a command whose name has two words, such as "world train". */
typedef struct {
    const Command *const *items;
    int32_t count;
} Commands;

typedef struct {
    const char *name;
    const char *summary;
} CommandGroup;

typedef struct {
    Commands commands;
    struct {
        const CommandGroup *items;
        int32_t count;
    } groups;
} Menu;

/* NULL if `word` does not name a group. */
const CommandGroup *menu_group(const Menu *menu, const char *word);

/* In these, a `group` of NULL is the top level. */
const Command *menu_command(const Menu *menu, const CommandGroup *group, const char *word, Diags *diags);
void menu_overview(const Menu *menu, const CommandGroup *group, Text *out);

/* What the capitals in a command's operands stand for. It ends with one whose name is NULL. */
typedef struct {
    const char *name, *meaning;
    const char *group; /* Of the commands that use it so; NULL for the top level. */
} OperandTerm;

extern const OperandTerm operand_terms[];

void command_help(const Command *command, Text *out);

#endif
