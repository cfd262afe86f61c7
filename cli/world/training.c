#include "cli/world/training.h"

#include "cli/call/overwrite.h"
#include "cli/call/progress_bar.h"

enum { MAX_EPOCHS = 1000 };

const Flag flag_vectors = {"--vectors", NULL, FLAG_TEXT, "FILE",
                           .help = "Start from word vectors in GloVe's or word2vec's text format"};
const Flag flag_dimensions = {"--dimensions", NULL, FLAG_NUMBER, "N", "Learn N numbers for each word (64)", 1,
                              MAX_DIMENSIONS};
const Flag flag_epochs = {"--epochs", NULL,      FLAG_NUMBER, "N", "Go through the catalog N times (10)",
                          1,          MAX_EPOCHS};

static Status read_vectors(Call *call, const char *path, const Catalog *catalog, TrainOptions *options)
{
    options->start = word_vectors_read(call->arena, path, catalog, call->diags);
    if (!options->start)
        return STATUS_INVALID;
    if (call_setting(call, &flag_dimensions) && options->dimensions != options->start->dimensions)
        return call_refuse(call, "Leave out --dimensions.",
                           "--dimensions is %d, but the vectors in %s have %d", options->dimensions, path,
                           options->start->dimensions);
    options->dimensions = options->start->dimensions;
    return STATUS_OK;
}

Status prepare_training(Call *call, const Catalog **catalog, TrainOptions *options)
{
    const char *vectors = call_text(call, &flag_vectors);
    if (!output_spares_all(call, call->operands) || !output_spares(call, vectors))
        return STATUS_USAGE;
    *catalog = catalog_load(call->arena, call->operands.items, call->operands.count, call->diags);
    if (!*catalog)
        return STATUS_INVALID;
    *options = (TrainOptions){.dimensions = (int32_t)call_number(call, &flag_dimensions, DEFAULT_DIMENSIONS),
                              .epochs = (int32_t)call_number(call, &flag_epochs, DEFAULT_EPOCHS)};
    Status status = vectors ? read_vectors(call, vectors, *catalog, options) : STATUS_OK;
    if (status == STATUS_OK) {
        options->seed = choose_seed(call);
        options->progress = progress_bar(call);
    }
    return status;
}
