#include "backend/write/problem_file.h"

#include "backend/write/census.h"
#include "backend/write/formats.h"

static void suggest_smaller_file(const WriteOptions *options, Diags *diags)
{
    if (options->connectivity == GRAPH_ENCODING_ELIMINATION)
        diag_hint(diags, "Elimination is large on large maps. Leave out --connectivity.");
    else if (options->format == FORMAT_OPB)
        diag_hint(diags, "Ask for fewer individuals.");
    else if (options->encoding == ENCODING_AUTO)
        diag_hint(diags, "Ask for fewer individuals, or write an .opb file, which is smaller.");
    else
        diag_hint(diags, "The %s encoding is large here. Leave out --encoding, and a small one is chosen.",
                  encoding_name(options->encoding));
}

Status write_problem(Arena *arena, const Problem *problem, const WriteOptions *options, Output *output,
                     Written *written, Diags *diags)
{
    Arena *scratch = arena_child(arena);
    Encoder *encoder = options->format == FORMAT_CNF ? encoder_new(scratch, options->encoding) : NULL;
    *written = (Written){.format = options->format};
    Problem encoded = *problem;
    encoded.graph_encoding = options->connectivity;
    LiteralWeights *weights = options->weighted ? &(LiteralWeights){.arena = scratch} : NULL;
    bool fits = take_census(arena, &encoded, encoder, weights, written, diags);
    if (fits) {
        WriteJob job = {&encoded, options, written, weights, printer_new(scratch, output)};
        if (encoder)
            write_cnf(scratch, &job, encoder);
        else
            write_opb(scratch, &job);
        written->checksum = printer_finish(job.printer);
    } else {
        suggest_smaller_file(options, diags);
    }
    arena_free(scratch);
    return fits ? STATUS_OK : STATUS_GAVE_UP;
}
