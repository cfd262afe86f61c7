#include "backend/write/census.h"

#include "backend/write/inequality.h"
#include "ir/limits.h"

typedef struct {
    Sink sink;
    Arena *arena;
    Written *written;
    Encoder *encoder;
    LiteralWeights *weights;
    Inequality inequality;
    int64_t constraints, literals;
    WrittenBlock block; /* The one that is open. */
    int32_t variables_before_block;
} Census;

static void close_block(Census *census)
{
    Written *written = census->written;
    WrittenBlock block = census->block;
    block.count = census->constraints - block.first;
    if (!block.count)
        return;
    if (written->blocks.count && VEC_LAST(written->blocks).origin == block.origin)
        VEC_LAST(written->blocks).count += block.count;
    else
        VEC_PUSH(census->arena, written->blocks, block);
    VEC_LAST(written->blocks).helpers += census->sink.variables - census->variables_before_block;
}

static void count_begin(Sink *sink, SentenceId origin)
{
    Census *census = (Census *)sink;
    if (sink->stopped)
        return;
    close_block(census);
    census->block = (WrittenBlock){.origin = origin, .first = census->constraints};
    census->variables_before_block = sink->variables;
}

static void count(Census *census, int64_t constraints, int64_t literals)
{
    census->constraints += constraints;
    census->literals += literals;
    if (census->literals > MAX_WRITTEN_LITERALS || census->sink.variables > MAX_VARIABLES)
        census->sink.stopped = true;
}

static void count_cnf_clause(Sink *sink, const Lit *lits, int32_t length)
{
    (void)lits;
    count((Census *)sink, 1, length);
}

/* A clause of two different variables is one constraint in either format. */
static void count_binary_clauses(Sink *sink, const Lit *lits, int32_t clauses)
{
    (void)lits;
    count((Census *)sink, clauses, 2 * (int64_t)clauses);
}

static void count_cnf_cardinality(Sink *sink, const Cardinality *constraint)
{
    Census *census = (Census *)sink;
    if (sink->stopped)
        return;
    EncodedSize size = encoded_size(census->encoder, constraint);
    sink->stopped = size.too_large;
    sink->variables += (int32_t)size.helpers;
    count(census, size.clauses, size.literals);
}

static void count_demand(Census *census, const Demand *demand)
{
    if (!demand_is_plain(demand) && !inequality_from_demand(&census->inequality, demand))
        return;
    count(census, 1, demand->count);
}

static void count_opb_clause(Sink *sink, const Lit *lits, int32_t length)
{
    Demand demand = clause_demand(lits, length);
    count_demand((Census *)sink, &demand);
}

static void count_opb_cardinality(Sink *sink, const Cardinality *constraint)
{
    Demand demands[2];
    int made = cardinality_demands(constraint, demands);
    for (int i = 0; i < made; i++)
        count_demand((Census *)sink, &demands[i]);
}

static void note_weight(Sink *sink, const Weight *weight)
{
    if (!sink->stopped)
        literal_weights_multiply(((Census *)sink)->weights, weight->lit, weight->factor);
}

static void report_too_large(const Census *census, const Ontology *ontology, Diags *diags)
{
    SentenceId origin = census->block.origin;
    Span span = origin >= 0 ? ontology->sentences.items[origin].span : NOWHERE;
    if (census->sink.variables > MAX_VARIABLES)
        diag_error(diags, "too-large", span, "the file would need more than %d variables", MAX_VARIABLES);
    else
        diag_error(diags, "too-large", span, "the file would be too large to write: gigabytes at the least");
}

bool take_census(Arena *arena, const Problem *problem, Encoder *encoder, LiteralWeights *weights,
                 Written *written, Diags *diags)
{
    Arena *scratch = arena_child(arena);
    Census census = {
        .sink = {.begin = count_begin,
                 .binary_clauses = count_binary_clauses,
                 .clause = encoder ? count_cnf_clause : count_opb_clause,
                 .cardinality = encoder ? count_cnf_cardinality : count_opb_cardinality,
                 .weight = weights ? note_weight : NULL},
        .arena = arena,
        .written = written,
        .encoder = encoder,
        .weights = weights,
        .inequality = {.arena = scratch},
        .block = {.origin = ORIGIN_REQUEST},
    };
    ground_emit(scratch, problem, &census.sink);
    arena_free(scratch);
    if (census.sink.stopped) {
        report_too_large(&census, problem->ontology, diags);
        return false;
    }
    close_block(&census);
    written->constraints = census.constraints;
    written->variables = census.sink.variables;
    /* OPB cannot state a contradiction without a variable. */
    if (!encoder && written->constraints && !written->variables)
        written->variables = 1;
    return true;
}
