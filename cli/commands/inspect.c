#include "cli/call/overwrite.h"
#include "cli/call/result.h"
#include "cli/commands.h"
#include "cli/steps/inputs.h"
#include "cli/steps/solving.h"
#include "runtime/inspect/constraints.h"
#include "runtime/inspect/lines.h"
#include "runtime/inspect/outline.h"
#include "runtime/inspect/stats.h"
#include "support/system/deadline.h"

#include <inttypes.h>

typedef enum { SHOW_ONTOLOGY, SHOW_CONSTRAINTS, SHOW_STATS } Show;
typedef enum { AS_TEXT, AS_JSON, AS_DOT, AS_SVG } Form;

static const Flag flag_show = {"--show", NULL, FLAG_CHOICE, "ontology|constraints|stats",
                               .help = "What to show; the ontology by default"};
static const Flag flag_format = {"--format", NULL, FLAG_CHOICE, "text|json|dot|svg",
                                 .help = "How to show it; dot and svg are for the ontology"};
static const Flag flag_line = {"--line", NULL, FLAG_TEXT, "[FILE:]N",
                               .help = "Show only the constraints of the sentence on that line"};

typedef struct {
    Call *call;
    Show show;
    Form form;
    const Ontology *ontology;
    const Compiled *compiled; /* NULL for SOURCE. */
    const Problem *problem;   /* NULL if nothing needs one. */
    StageTimes times;
    Output *output;
    Text text;
} Inspection;

static Status check_usage(const Inspection *inspection)
{
    Call *call = inspection->call;
    if (inspection->form >= AS_DOT && inspection->show != SHOW_ONTOLOGY)
        return call_refuse(call, "Use --format text or --format json.", "only the ontology can be drawn");
    if (call_setting(call, &flag_line) && inspection->show != SHOW_CONSTRAINTS)
        return call_refuse(call, "Use it with --show constraints.", "--line only selects constraints");
    if ((call_setting(call, &flag_encoding) || call_setting(call, &flag_connectivity)) &&
        inspection->show != SHOW_STATS)
        return call_refuse(call, "Use them with --show stats.", "encodings only affect the statistics");
    return STATUS_OK;
}

static Status open_compiled(Inspection *inspection, double start)
{
    Status status = load_compiled(inspection->call, &inspection->compiled);
    if (status != STATUS_OK)
        return status;
    inspection->times.read = clock_seconds() - start;
    inspection->ontology = &inspection->compiled->ontology;
    return ground_compiled(inspection->call, inspection->compiled, &inspection->problem);
}

static Status open_source(Inspection *inspection, double start)
{
    Call *call = inspection->call;
    const Generator *generator = load_generator(call, call_operand(call, 0));
    if (!generator)
        return STATUS_INVALID;
    inspection->times.read = clock_seconds() - start;
    inspection->ontology = &generator->ontology;
    if (inspection->show == SHOW_ONTOLOGY && !call_operand(call, 1))
        return output_spares_all(call, generator->files_read) ? STATUS_OK : STATUS_USAGE;
    return ground_request(call, generator, call_operand(call, 1), &inspection->problem);
}

static Status show_ontology(Inspection *inspection)
{
    Call *call = inspection->call;
    Outline outline = outline_build(call->arena, inspection->ontology);
    if (inspection->form == AS_SVG)
        return outline_write_svg(call->arena, &outline, &inspection->text, call->diags);
    if (inspection->form == AS_TEXT)
        outline_write_text(call->arena, &outline, &inspection->text);
    else
        (inspection->form == AS_DOT ? outline_write_dot : outline_write_json)(&outline, &inspection->text);
    return STATUS_OK;
}

static bool drain(void *context, Text *text)
{
    const Inspection *inspection = context;
    output_write(inspection->output, text->data, text->length);
    text->length = 0;
    return !output_failed(inspection->output) && !call_is_cancelled(inspection->call);
}

static Status show_constraints(Inspection *inspection)
{
    Call *call = inspection->call;
    bool *only = call_setting(call, &flag_line)
                     ? NEW_ARRAY(call->arena, bool, inspection->ontology->sentences.count)
                     : NULL;
    VEC_EACH_OF (place, call_texts(call, &flag_line))
        if (!mark_sentences_at(inspection->ontology, *place, only, call->diags))
            return STATUS_USAGE;
    ConstraintListing listing = {inspection->form == AS_JSON, only, drain, inspection};
    if (!list_constraints(call->arena, inspection->problem, &listing, &inspection->text))
        diag_note(call->diags, "no-constraints", NOWHERE, "%s no constraints for \"%s\"",
                  only ? "that sentence makes" : "there are", inspection->problem->request->text);
    return STATUS_OK;
}

static void compare_with_file(Call *call, const Compiled *compiled, const Written *measured)
{
    const Written *file = &compiled->written;
    if (file->variables == measured->variables && file->constraints == measured->constraints)
        return;
    diag_note(call->diags, "other-encoding", NOWHERE,
              "%s itself has %d variables and %" PRId64 " constraints", compiled->path, file->variables,
              file->constraints);
    diag_hint(
        call->diags,
        "Give the --encoding and --connectivity that it was compiled with. Weights are not counted here.");
}

static Status show_stats(Inspection *inspection)
{
    Call *call = inspection->call;
    WriteOptions options = {.format =
                                inspection->compiled ? inspection->compiled->written.format : FORMAT_CNF};
    choose_encodings(call, &options);
    Stats stats;
    Status status = stats_measure(call->arena, inspection->problem, &options, &stats, call->diags);
    if (status != STATUS_OK)
        return status;
    stats.times.read = inspection->times.read;
    stats.times.ground = inspection->times.ground;
    if (inspection->compiled)
        compare_with_file(call, inspection->compiled, &stats.written);
    if (inspection->form == AS_JSON)
        stats_write_json(&stats, &inspection->text);
    else
        stats_write_text(call->arena, &stats, &inspection->text);
    return STATUS_OK;
}

static Status run_inspect(Call *call)
{
    static Status (*const views[])(Inspection * inspection) = {show_ontology, show_constraints, show_stats};
    Show implied = call_setting(call, &flag_line) ? SHOW_CONSTRAINTS : SHOW_ONTOLOGY;
    Inspection inspection = {call, (Show)call_number(call, &flag_show, implied),
                             (Form)result_format(call, &flag_format, NULL), .text = {.arena = call->arena}};
    if (check_usage(&inspection) != STATUS_OK)
        return STATUS_USAGE;
    double start = clock_seconds();
    Status status =
        (is_compiled_path(call_operand(call, 0)) ? open_compiled : open_source)(&inspection, start);
    if (status != STATUS_OK)
        return status;
    inspection.times.ground = clock_seconds() - start - inspection.times.read;

    inspection.output = result_open(call);
    status = inspection.output ? views[inspection.show](&inspection) : STATUS_GAVE_UP;
    return status == STATUS_OK ? result_commit(call, inspection.output, &inspection.text) : status;
}

const Command inspect_command = {
    .name = "inspect",
    .operands = "(SOURCE [REQUEST] | COMPILED)",
    .summary = "Show a generator's words, its constraints or their sizes",
    .example = "figment inspect herd.gen \"2 goats\" --show constraints",
    .min_operands = 1,
    .max_operands = 2,
    .flags = (const Flag *const[]){&flag_show, &flag_format, &flag_line, &flag_encoding, &flag_connectivity,
                                   &flag_output, NULL},
    .run = run_inspect,
};
