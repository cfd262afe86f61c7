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

static void write_binary_clauses(Sink *sink, const Lit *lits, int32_t clauses)
{
    Printer *printer = ((CnfWriter *)sink)->printer;
    char *next = printer->next;
    for (const Lit *end = lits + 2 * (size_t)clauses; lits < end; lits += 2) {
        next = PUT_LITERAL(put_signed(printer, printer_room(printer, next), lits[0]), " ");
        next = PUT_LITERAL(put_signed(printer, next, lits[1]), " 0\n");
    }
    printer->next = next;
    sink->stopped |= printer->failed;
}

static void write_cardinality(Sink *sink, const Cardinality *constraint)
{
    encode_cardinality(((CnfWriter *)sink)->encoder, constraint, sink);
}

/* The census took the weights. Asking for them again brings the same helpers. */
static void skip_weight(Sink *sink, const Weight *weight)
{
    (void)sink;
    (void)weight;
}

static void print_text(Printer *printer, Text *text)
{
    printer_add(printer, text->data, text->length);
    text->length = 0;
}

/* Tells model counters which variables make an invention distinct. They ignore the weight of a variable
 * that is not shown, and helpers that carry one follow from the primary variables, so those join in. */
static void write_projection(const WriteJob *job, Text *text)
{
    int32_t primary = job->problem->layout.primary, last = job->weights ? job->census->variables : primary;
    text_add(text, "c p show ");
    for (int32_t variable = 1; variable <= last; variable++) {
        if (variable > primary && !literal_weights_has(job->weights, variable))
            continue;
        text_add_int(text, variable);
        text_add_char(text, ' ');
        print_text(job->printer, text);
    }
    text_add(text, "0\n");
    print_text(job->printer, text);
}

/* Both signs are given, because counters differ on the weight of one that is left out. */
static void write_weights(const WriteJob *job, Text *text)
{
    for (int32_t variable = 1; variable <= job->census->variables; variable++) {
        if (!literal_weights_has(job->weights, variable))
            continue;
        for (int sign = 1; sign >= -1; sign -= 2) {
            text_format(text, "c p weight %d ", sign * variable);
            literal_weights_describe(job->weights, sign * variable, text);
            text_add(text, " 0\n");
        }
        print_text(job->printer, text);
    }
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
    if (job->weights) {
        text_add(&header, "c t pwmc\n");
        write_projection(job, &header);
        write_weights(job, &header);
    } else if (job->problem->layout.primary <= MAX_PROJECTED_VARIABLES) {
        write_projection(job, &header);
    }
    text_format(&header, "p cnf %d %" PRId64 "\n", job->census->variables, job->census->constraints);
    print_text(job->printer, &header);
}

void write_cnf(Arena *scratch, const WriteJob *job, Encoder *encoder)
{
    write_preamble(scratch, job);
    CnfWriter writer = {
        {.clause = write_clause, .binary_clauses = write_binary_clauses, .cardinality = write_cardinality},
        job->printer,
        encoder};
    writer.sink.weight = job->weights ? skip_weight : NULL;
    ground_emit(scratch, job->problem, &writer.sink);
    assert(writer.sink.stopped || writer.sink.variables == job->census->variables);
}
