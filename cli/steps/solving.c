#include "cli/steps/solving.h"

#include "cli/call/result.h"
#include "cli/steps/questions.h"

/* In the order of Encoding. */
const Flag flag_encoding = {"--encoding", NULL, FLAG_CHOICE, "auto|pairwise|sequential|totalizer|network",
                            .help = "How CNF spells out a count"};

/* In the order of GraphEncoding. */
const Flag flag_connectivity = {"--connectivity", NULL, FLAG_CHOICE, "auto|elimination|labels",
                                .help = "How the file spells out connection and loops"};

void choose_encodings(Call *call, WriteOptions *options)
{
    options->connectivity = (GraphEncoding)call_number(call, &flag_connectivity, GRAPH_ENCODING_AUTO);
    options->encoding = (Encoding)call_number(call, &flag_encoding, ENCODING_AUTO);
    if (options->format == FORMAT_OPB && options->encoding != ENCODING_AUTO) {
        diag_warning(call->diags, "unused-option", NOWHERE, "--encoding has no effect on OPB");
        diag_hint(call->diags, "OPB states counts directly. Only CNF has to encode them.");
    }
}

Status show_solution(Call *call, const Display *display, const Compiled *compiled, Status status,
                     const Value *model, uint64_t seed)
{
    if (status == STATUS_IMPOSSIBLE)
        return report_impossible(call, &compiled->ontology, &compiled->request, NULL);
    if (status != STATUS_OK)
        return status;
    Renderer *renderer = renderer_new(call->arena, &compiled->ontology, &compiled->layout);
    renderer_configure(renderer, display->settings);
    Text text = {.arena = call->arena};
    Outcome outcome = {.model = model, .seed = seed, .exact = false};
    status = render_invention(renderer, &outcome, display->format, &text, call->diags);
    if (status != STATUS_OK)
        return status;
    Output *output = result_open(call);
    if (!output)
        return STATUS_GAVE_UP;
    output_write(output, text.data, text.length);
    return commit_display(call, display, output) ? STATUS_OK : STATUS_GAVE_UP;
}
