/* DIMACS CNF that every solver reads: comments, an exact header, then one clause a line and nothing else. */
#include "backend/write/comments.h"
#include "backend/write/formats.h"

#include <assert.h>
#include <inttypes.h>

/* Some tools read only one projection line, and a longer one than this may not be read at all. */
enum { MAX_PROJECTED_VARIABLES = 15000 };

typedef struct {
    Sink sink;
    Printer *printer;
    Encoder *encoder;
} CnfWriter;

static void write_clause(Sink *sink, const Lit *lits, int32_t count)
{
    Printer *printer = ((CnfWriter *)sink)->printer;
    char *next = printer_room(printer, printer->next);
    for (int32_t i = 0; i < count; i++) {
        next = put_signed(printer, next, lits[i]);
        next = printer_room(printer, PUT_LITERAL(next, " "));
    }
    printer->next = PUT_LITERAL(next, "0\n");
    sink->stopped |= printer->failed;
}

static void write_cardinality(Sink *sink, const Cardinality *constraint)
{
    encode_cardinality(((CnfWriter *)sink)->encoder, constraint, sink);
}

/* Tells model counters which variables make an invention distinct. */
static void add_projection(Text *text, int32_t primary)
{
    text_add(text, "c p show ");
    for (int32_t variable = 1; variable <= primary; variable++) {
        text_add_int(text, variable);
        text_add_char(text, ' ');
    }
    text_add(text, "0\n");
}

/* Sat4j rejects any comment after the header, so annotations name their clauses by number. */
static void write_preamble(Arena *scratch, const WriteJob *job)
{
    Comments comments = {job->printer, job->problem, FORMAT_CNF, {.arena = scratch}};
    comment_fingerprint(&comments, job->options->fingerprint);
    if (job->options->annotate) {
        comment_variables(&comments);
        VEC_EACH (block, job->census->blocks)
            comment_block(&comments, block);
    }
    Text header = {.arena = scratch};
    if (job->problem->layout.primary <= MAX_PROJECTED_VARIABLES)
        add_projection(&header, job->problem->layout.primary);
    text_format(&header, "p cnf %d %" PRId64 "\n", job->census->variables, job->census->constraints);
    printer_add(job->printer, header.data, header.length);
}

void write_cnf(Arena *scratch, const WriteJob *job, Encoder *encoder)
{
    write_preamble(scratch, job);
    CnfWriter writer = {{.clause = write_clause, .cardinality = write_cardinality}, job->printer, encoder};
    ground_emit(scratch, job->problem, &writer.sink);
    assert(writer.sink.stopped || writer.sink.variables == job->census->variables);
}
