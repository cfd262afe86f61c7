#include "runtime/inspect/stats.h"

#include "runtime/citation.h"
#include "support/format/json_put.h"
#include "support/format/tabular.h"
#include "support/system/deadline.h"

#include <inttypes.h>

enum { ORIGINS = -ORIGIN_KEPT };

static Share *share_of(const Stats *stats, SentenceId origin)
{
    return &stats->shares
                .items[origin >= 0 ? origin : stats->problem->ontology->sentences.count - 1 - origin];
}

static void share_individual(const Stats *stats, const Individual *who)
{
    const Ontology *ontology = stats->problem->ontology;
    const Role *role = &stats->problem->layout.roles.items[who->role];
    if (role->exists != LIT_TRUE)
        share_of(stats, who->owner == NONE ? ORIGIN_REQUEST : ontology->parts.items[who->part].sentence)
            ->primary++;
    VEC_EACH (entry, role->terms)
        if (entry->lit != LIT_TRUE && entry->lit != role->exists)
            share_of(stats, ontology->terms.items[entry->term].sentence)->primary++;
}

static void share_out(const Stats *stats)
{
    const Layout *layout = &stats->problem->layout;
    VEC_EACH (who, layout->individuals)
        share_individual(stats, who);
    for (VerbId verb = 0; verb < layout->verbs.count; verb++)
        share_of(stats, stats->problem->ontology->verbs.items[verb].sentence)->primary +=
            layout->verbs.items[verb].count;

    /* The helpers for phrases are numbered before any block begins. */
    int64_t unclaimed = stats->written.variables - layout->primary;
    VEC_EACH (block, stats->written.blocks) {
        share_of(stats, block->origin)->constraints += block->count;
        share_of(stats, block->origin)->helpers += block->helpers;
        unclaimed -= block->helpers;
    }
    share_of(stats, ORIGIN_DEFINITION)->helpers += unclaimed;
}

static void find_shares(Arena *arena, Stats *stats)
{
    int32_t sentences = stats->problem->ontology->sentences.count, kept = 0;
    for (int32_t i = 0; i < sentences + ORIGINS; i++)
        VEC_PUSH(arena, stats->shares, (Share){.origin = i < sentences ? i : sentences - 1 - i});
    share_out(stats);
    VEC_EACH (share, stats->shares)
        if (share->primary || share->helpers || share->constraints)
            stats->shares.items[kept++] = *share;
    stats->shares.count = kept;
}

Status stats_measure(Arena *arena, const Problem *problem, const WriteOptions *options, Stats *stats,
                     Diags *diags)
{
    *stats = (Stats){.problem = problem};
    double start = clock_seconds();
    Output *nowhere = output_open(arena, "/dev/null", diags);
    if (!nowhere || write_problem(arena, problem, options, nowhere, &stats->written, diags) != STATUS_OK)
        return STATUS_GAVE_UP;
    stats->times.write = clock_seconds() - start;
    find_shares(arena, stats);
    return STATUS_OK;
}

/* ---- Writing ---- */

static void add_row(Tabular *table, Share share, const char *label)
{
    tabular_number(table, "%" PRId64, share.primary + share.helpers);
    tabular_number(table, "%" PRId64, share.helpers);
    tabular_number(table, "%" PRId64, share.constraints);
    tabular_text(table, label);
    tabular_end_row(table);
}

static Share total_of(const Stats *stats)
{
    int32_t primary = stats->problem->layout.primary;
    return (Share){.primary = primary,
                   .helpers = stats->written.variables - primary,
                   .constraints = stats->written.constraints};
}

void stats_write_text(Arena *scratch, const Stats *stats, Text *out)
{
    Tabular table = {.arena = scratch};
    const char *headings[] = {"variables", "helpers",
                              stats->written.format == FORMAT_CNF ? "clauses" : "constraints", "from"};
    for (size_t i = 0; i < COUNT_OF(headings); i++)
        tabular_text(&table, headings[i]);
    tabular_end_row(&table);
    Text label = {.arena = scratch};
    VEC_EACH (share, stats->shares) {
        label.length = 0;
        cite_text(stats->problem->ontology, share->origin, &label);
        add_row(&table, *share, text_string(&label));
    }
    add_row(&table, total_of(stats),
            format_string(scratch, "In all, for \"%s\"", stats->problem->request->text));
    tabular_write_text(&table, out);
    text_format(out, "\nMilliseconds: %.2f to read, %.2f to ground, %.2f to encode and write\n",
                stats->times.read * 1e3, stats->times.ground * 1e3, stats->times.write * 1e3);
}

static void add_sizes(Share share, Text *out)
{
    json_put_int(out, "variables", share.primary + share.helpers);
    json_put_int(out, "helpers", share.helpers);
    json_put_int(out, "clauses", share.constraints);
}

void stats_write_json(const Stats *stats, Text *out)
{
    text_add_char(out, '{');
    add_sizes(total_of(stats), out);
    text_format(out, ", \"seconds\": {\"read\": %.6f, \"ground\": %.6f, \"write\": %.6f}, \"sentences\": [",
                stats->times.read, stats->times.ground, stats->times.write);
    VEC_EACH (share, stats->shares) {
        json_put(out, NULL, "{");
        cite_json(stats->problem->ontology, share->origin, out);
        add_sizes(*share, out);
        text_add_char(out, '}');
    }
    text_add(out, "]}\n");
}
