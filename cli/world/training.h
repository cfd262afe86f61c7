/* What "world train" and "world evaluate" have in common. */
#ifndef FIGMENT_CLI_WORLD_TRAINING_H
#define FIGMENT_CLI_WORLD_TRAINING_H

#include "cli/call/command.h"
#include "world/rank/train.h"

extern const Flag flag_vectors, flag_dimensions, flag_epochs;

/* Reads the catalogs that the operands name, and the flags above with --seed. */
Status prepare_training(Call *call, const Catalog **catalog, TrainOptions *options);

#endif
