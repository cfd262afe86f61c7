#include "cli/impossible.h"

#include "runtime/explain/report.h"

Status report_impossible(Call *call, const Ontology *ontology, const Request *request, const Kept *kept)
{
    const Problem *problem = ground(call->arena, ontology, request, call->diags);
    if (problem) {
        Explanation why =
            explain_impossible(call->arena, problem, kept, call_deadline(call, UNASKED_EXPLAIN_SECONDS));
        explanation_report(&why, call->diags);
    }
    return STATUS_IMPOSSIBLE;
}
