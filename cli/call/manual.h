/* The man page and the bash completion, made from the commands' own tables. */
#ifndef FIGMENT_CLI_CALL_MANUAL_H
#define FIGMENT_CLI_CALL_MANUAL_H

#include "cli/call/menu.h"

/* Appends what "figment help --man" or "figment help --bash-completion" prints. False for any other word. */
bool write_manual(const char *word, Commands commands, Text *out);

#endif
