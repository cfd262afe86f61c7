/* OPB that every solver reads: the two-field header first, then one ">=" a line, without "~" or
 * repeated variables. Equalities are split because clasp answers some of them wrongly. */
#include "backend/write/comments.h"
#include "backend/write/formats.h"
#include "backend/write/inequality.h"

#include <assert.h>
#include <inttypes.h>

typedef struct {
    Sink sink;
    Printer *printer;
    const Written *census;
    Comments comments;
    Inequality inequality;
    int64_t constraints; /* Written so far. */
    int32_t next_block;  /* The next to annotate. */
} OpbWriter;

static char *put_addend(Printer *printer, char *next, Addend addend)
{
    next = printer_room(printer, next);
    *next = '+';
    next = put_signed(printer, next + (addend.coefficient > 0), addend.coefficient);
    next = put_number(printer, PUT_LITERAL(next, " x"), (uint32_t)addend.variable);
    return PUT_LITERAL(next, " ");
}

static inline void end_constraint(OpbWriter *writer, char *next, int32_t bound)
{
    Printer *printer = writer->printer;
    next = put_signed(printer, PUT_LITERAL(next, ">= "), bound);
    printer->next = PUT_LITERAL(next, " ;\n");
    writer->constraints++;
    writer->sink.stopped = printer->failed;
}

static void write_merged(OpbWriter *writer, const Demand *demand)
{
    Printer *printer = writer->printer;
    Inequality *inequality = &writer->inequality;
    if (!inequality_from_demand(inequality, demand))
        return;
    if (!inequality->sum.count) {
        /* No solver reads an empty sum, so a contradiction is written as x1 >= 2. */
        end_constraint(writer, put_addend(printer, printer->next, (Addend){1, 1}), 2);
        return;
    }
    char *next = printer->next;
    VEC_EACH (addend, inequality->sum)
        next = put_addend(printer, next, *addend);
    end_constraint(writer, next, inequality->bound);
}

/* The same inequality as write_merged would give, straight from the literals. */
static inline void write_plain(OpbWriter *writer, const Demand *demand)
{
    Printer *printer = writer->printer;
    char *next = printer->next;
    int32_t bound = demand->need;
    for (int32_t i = 0; i < demand->count; i++) {
        Lit lit = demand->sign * demand->lits[i];
        next = put_bytes(printer_room(printer, next), lit > 0 ? "+1 x" : "-1 x", strlen("+1 x"));
        next = PUT_LITERAL(put_number(printer, next, (uint32_t)lit_variable(lit)), " ");
        bound -= lit < 0;
    }
    if (demand->guard != LIT_TRUE) {
        int32_t coefficient = demand->guard > 0 ? -demand->need : demand->need;
        next = put_addend(printer, next, (Addend){lit_variable(demand->guard), coefficient});
        bound += coefficient < 0 ? coefficient : 0;
    }
    end_constraint(writer, next, bound);
}

static inline void write_demand(OpbWriter *writer, const Demand *demand)
{
    if (demand_is_plain(demand))
        write_plain(writer, demand);
    else
        write_merged(writer, demand);
}

static void write_clause(Sink *sink, const Lit *lits, int32_t count)
{
    Demand demand = clause_demand(lits, count);
    write_demand((OpbWriter *)sink, &demand);
}

static void write_binary_clauses(Sink *sink, const Lit *lits, int32_t clauses)
{
    for (int32_t i = 0; i < clauses; i++)
        write_plain(
            (OpbWriter *)sink,
            &(Demand){.guard = LIT_TRUE, .lits = lits + 2 * (size_t)i, .count = 2, .sign = 1, .need = 1});
}

static void write_cardinality(Sink *sink, const Cardinality *constraint)
{
    Demand demands[2];
    int count = cardinality_demands(constraint, demands);
    for (int i = 0; i < count; i++)
        write_demand((OpbWriter *)sink, &demands[i]);
}

/* The census has already merged and dropped blocks, so it says where each comment belongs. */
static void annotate_block(Sink *sink, SentenceId origin)
{
    (void)origin;
    OpbWriter *writer = (OpbWriter *)sink;
    if (writer->next_block == writer->census->blocks.count)
        return;
    const WrittenBlock *block = &writer->census->blocks.items[writer->next_block];
    if (block->first == writer->constraints) {
        comment_block(&writer->comments, block);
        writer->next_block++;
    }
}

void write_opb(Arena *scratch, const WriteJob *job)
{
    OpbWriter writer = {
        .sink = {.clause = write_clause,
                 .binary_clauses = write_binary_clauses,
                 .cardinality = write_cardinality},
        .printer = job->printer,
        .census = job->census,
        .comments = {job->printer, job->problem, FORMAT_OPB, {.arena = scratch}},
        .inequality = {.arena = scratch},
    };
    const char *header = format_string(scratch, "* #variable= %d #constraint= %" PRId64 "\n",
                                       job->census->variables, job->census->constraints);
    printer_add(job->printer, header, strlen(header));
    comment_fingerprint(&writer.comments, job->options->fingerprint);
    if (job->options->annotate) {
        comment_variables(&writer.comments);
        writer.sink.begin = annotate_block;
        emit_begin(&writer.sink, ORIGIN_REQUEST);
    }
    ground_emit(scratch, job->problem, &writer.sink);
    assert(writer.sink.stopped || writer.constraints == job->census->constraints);
}
