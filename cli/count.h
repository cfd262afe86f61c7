/* The work of "figment count", for the studio too. */
#ifndef FIGMENT_CLI_COUNT_H
#define FIGMENT_CLI_COUNT_H

#include "backend/ground/ground.h"
#include "cli/call/command.h"

/* In decimal. NULL after reporting that it passes --memory or --timeout. */
const char *count_inventions(Call *call, const Problem *problem);

#endif
