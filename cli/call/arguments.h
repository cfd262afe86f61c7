/* Reads the words after a command's name, and checks them against its description. */
#ifndef FIGMENT_CLI_CALL_ARGUMENTS_H
#define FIGMENT_CLI_CALL_ARGUMENTS_H

#include "cli/call/command.h"

/* Fills in the call's operands and settings. False after reporting a mistake. */
bool call_parse(Call *call, const char *const *words, int count);

/* The place of `word` among `choices`, which are separated by bars; NONE if it is not there. */
int32_t choice_place(const char *choices, const char *word);
/* The same for an operand that comes just before a name, and it reports a word that is not there. */
int32_t read_operand_choice(const Call *call, const char *choices, const char *word);

#endif
