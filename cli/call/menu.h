/* Finds and lists commands. Those that share a first word, such as "world build", are a group. */
#ifndef FIGMENT_CLI_CALL_MENU_H
#define FIGMENT_CLI_CALL_MENU_H

#include "cli/call/manual.h"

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

void command_help(const Command *command, Text *out);

#endif
