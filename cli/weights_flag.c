#include "cli/weights_flag.h"

#include "cli/call/overwrite.h"
#include "runtime/learn/weights_file.h"

const Flag flag_weights = {"--weights", NULL, FLAG_TEXT, "FILE",
                           .help = "Apply the weights that \"figment learn\" wrote to FILE"};

Status apply_weights(Call *call, Problem *problem)
{
    const char *path = call_text(call, &flag_weights);
    if (!path)
        return STATUS_OK;
    if (!output_spares(call, path))
        return STATUS_USAGE;
    bool usable = weights_read(call->arena, path, problem, &problem->features, call->diags);
    report_diags(call);
    return usable ? STATUS_OK : STATUS_INVALID;
}
