#include "cli/call/progress_bar.h"
#include "cli/call/result.h"
#include "cli/commands.h"
#include "cli/world/training.h"

static void summarize(Call *call, const Catalog *catalog)
{
    Text text = {.arena = call->arena};
    for (Sort sort = 0; sort < SORT_COUNT; sort++) {
        static const char *const before[SORT_COUNT] = {"", ", ", " and "};
        int32_t count = catalog->entries[sort].count;
        text_format(&text, "%s%d %s%s", before[sort], count, sort_name(sort), plural_s(count));
    }
    diag_note(call->diags, "trained", NOWHERE, "wrote %s, which knows %s", call_text(call, &flag_output),
              text_string(&text));
}

static Status run_train(Call *call)
{
    if (!call_text(call, &flag_output))
        return call_refuse(call, call_example(call, NULL), "world train needs -o and a name for the model");
    const Catalog *catalog;
    TrainOptions options;
    Status status = prepare_training(call, &catalog, &options);
    if (status != STATUS_OK)
        return status;
    Output *output = result_open(call);
    if (!output)
        return STATUS_GAVE_UP;
    Text file = {.arena = call->arena};
    world_model_write(world_model_train(call->arena, catalog, &options), &file);
    progress_bar_clear(options.progress);
    if (result_commit(call, output, &file) != STATUS_OK)
        return STATUS_GAVE_UP;
    summarize(call, catalog);
    return STATUS_OK;
}

const Command world_train_command = {
    .name = "world train",
    .operands = "CATALOG...",
    .summary = "Learn from catalogs what belongs where",
    .example = "figment world train realm.json -o realm.model",
    .min_operands = 1,
    .max_operands = INT32_MAX,
    .flags =
        (const Flag *const[]){&flag_output, &flag_vectors, &flag_dimensions, &flag_epochs, &flag_seed, NULL},
    .run = run_train,
};
