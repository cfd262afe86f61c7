#include "world/build/palette.h"

#include <ctype.h>
#include <math.h>

/* How many locations are asked when estimating demand, which keeps the time linear in a large catalog. */
enum { DEMAND_SAMPLE = 600, BALANCING_ROUNDS = 6 };

typedef VEC(float *) Appetites;

/* Balancing must not force in a location that suits nothing. */
static const float MOST_SCALE = 20;

/* Added to a neighbour's score, for a likeness of 1 and for sharing a category. */
static const float LIKENESS_BONUS = 4, CATEGORY_BONUS = 1.5F;
/* How far the best of an entry's own ties stands above the best guess. */
static const float EXAMPLE_BONUS = 2;

static bool has_fillers(const Catalog *catalog)
{
    VEC_EACH (entry, catalog->entries[SORT_LOCATION])
        if (entry->is_filler)
            return true;
    return false;
}

static void borrow_fillers(Arena *arena, Catalog *catalog)
{
    const Catalog *builtin = catalog_builtin(arena);
    VEC_EACH (entry, builtin->entries[SORT_LOCATION]) {
        if (!entry->is_filler || catalog_find(arena, catalog, SORT_LOCATION, entry->name) != NONE)
            continue;
        Entry filler = *entry;
        memset(filler.ties, 0, sizeof filler.ties);
        catalog_add(arena, catalog, SORT_LOCATION, filler);
    }
}

Palette *palette_new(Arena *arena, const WorldModel *model)
{
    Palette *palette = NEW(arena, Palette);
    *palette = (Palette){.arena = arena, .model = model, .catalog = catalog_new(arena)};
    for (Sort sort = 0; sort < SORT_COUNT; sort++)
        VEC_EACH (entry, world_model_catalog(model)->entries[sort])
            catalog_add(arena, palette->catalog, sort, *entry);
    if (!has_fillers(palette->catalog))
        borrow_fillers(arena, palette->catalog);
    return palette;
}

const Entry *palette_entry(const Palette *palette, Sort sort, int32_t index)
{
    return &palette->catalog->entries[sort].items[index];
}

/* Whether it has a letter or a digit. */
static bool is_readable_name(const char *name)
{
    for (; *name; name++)
        if ((unsigned char)*name > INT8_MAX || isalnum((unsigned char)*name))
            return true;
    return false;
}

void palette_close(Palette *palette)
{
    Arena *arena = palette->arena;
    for (Sort sort = 0; sort < SORT_COUNT; sort++) {
        int32_t count = palette->catalog->entries[sort].count;
        palette->first[sort] = NEW_ARRAY(arena, int32_t, count);
        palette->drawable[sort] = NEW_ARRAY(arena, bool, count);
        for (int32_t i = 0; i < count; i++) {
            const char *name = palette_entry(palette, sort, i)->name;
            palette->first[sort][i] = catalog_find(arena, palette->catalog, sort, name);
            palette->drawable[sort][i] = palette->first[sort][i] == i && is_readable_name(name);
        }
    }
    for (Tie tie = 0; tie < RANKED_TIES; tie++)
        palette->tastes[tie] = NEW_ARRAY(arena, Taste *, palette->catalog->entries[tie_source(tie)].count);
}

/* ---- Scores ---- */

static bool is_ordinary(const Palette *palette, Sort sort, int32_t index)
{
    return palette->drawable[sort][index] && !palette_entry(palette, sort, index)->is_filler;
}

/* Turns scores into the logs of chances among the entries that may be drawn. */
static void normalise(const Palette *palette, Sort sort, float *scores)
{
    int32_t count = palette->catalog->entries[sort].count;
    float top = -INFINITY, total = 0;
    for (int32_t i = 0; i < count; i++)
        top = is_ordinary(palette, sort, i) && scores[i] > top ? scores[i] : top;
    for (int32_t i = 0; i < count; i++)
        total += is_ordinary(palette, sort, i) ? expf(scores[i] - top) : 0;
    float shift = total > 0 ? top + logf(total) : 0;
    for (int32_t i = 0; i < count; i++)
        scores[i] -= shift;
}

/* Names alone predict neighbours loosely, so places of a piece with the source are favoured too. A borrowed
 * filler's "Castle" matches "Inside Castle". */
static void favour_kindred(Arena *scratch, const Palette *palette, const Entry *source, float *scores)
{
    const float *likeness =
        world_likeness(scratch, palette->model, SORT_LOCATION, (Subject){source->name, source->description});
    int32_t known = world_model_catalog(palette->model)->entries[SORT_LOCATION].count;
    for (int32_t i = 0; i < palette->catalog->entries[SORT_LOCATION].count; i++) {
        const char *category = palette_entry(palette, SORT_LOCATION, i)->category;
        scores[i] += i < known ? LIKENESS_BONUS * likeness[i] : 0;
        scores[i] += *category && strcasestr(source->category, category) ? CATEGORY_BONUS : 0;
    }
}

/* Whatever an author put together goes together, however little their words have in common. */
static void favour_examples(Arena *scratch, const Palette *palette, Tie tie, const Entry *source,
                            float *scores)
{
    Sort sort = tie_target(tie);
    int32_t count = palette->catalog->entries[sort].count;
    bool *is_example = NEW_ARRAY(scratch, bool, count);
    VEC_EACH (target, source->ties[tie])
        is_example[palette->first[sort][*target]] = isfinite(scores[palette->first[sort][*target]]);
    float top = -INFINITY;
    for (int32_t i = 0; i < count; i++)
        top = is_example[i] || is_ordinary(palette, sort, i) ? fmaxf(top, scores[i]) : top;
    for (int32_t i = 0; i < count; i++)
        scores[i] = is_example[i] ? top + EXAMPLE_BONUS - fminf((top - scores[i]) / 3, 1) : scores[i];
}

static float *score_targets(Arena *arena, const Palette *palette, Tie tie, int32_t source)
{
    Arena *scratch = arena_child(arena);
    Sort sort = tie_target(tie);
    const Entry *entry = palette_entry(palette, tie_source(tie), source);
    Subject subject = {entry->name, *entry->description ? entry->description : NULL};
    int32_t known = world_model_catalog(palette->model)->entries[sort].count;
    StringVec added = {0};
    for (int32_t i = known; i < palette->catalog->entries[sort].count; i++)
        VEC_PUSH(scratch, added, palette_entry(palette, sort, i)->name);

    float *scores = NEW_ARRAY(arena, float, known + added.count);
    memcpy(scores, world_scores(scratch, palette->model, tie, subject), (size_t)known * sizeof *scores);
    if (added.count)
        memcpy(scores + known, world_scores_among(scratch, palette->model, tie, subject, &added),
               (size_t)added.count * sizeof *scores);
    if (tie == TIE_NEIGHBORS) {
        favour_kindred(scratch, palette, entry, scores);
        scores[source] = entry->is_filler ? scores[source] : -INFINITY;
    }
    favour_examples(scratch, palette, tie, entry, scores);
    normalise(palette, sort, scores);
    arena_free(scratch);
    return scores;
}

/* A row for each of a sample of locations: its chance of drawing each of the others. */
static Appetites sample_appetites(Arena *arena, const Palette *palette)
{
    int32_t count = palette->catalog->entries[SORT_LOCATION].count, sources = 0, seen = 0;
    for (int32_t i = 0; i < count; i++)
        sources += is_ordinary(palette, SORT_LOCATION, i);
    Appetites rows = {0};
    for (int32_t source = 0; source < count; source++) {
        if (!is_ordinary(palette, SORT_LOCATION, source) || seen++ % (sources / DEMAND_SAMPLE + 1))
            continue;
        float *row = score_targets(arena, palette, TIE_NEIGHBORS, source);
        for (int32_t i = 0; i < count; i++)
            row[i] = is_ordinary(palette, SORT_LOCATION, i) ? expf(row[i]) : 0;
        VEC_PUSH(arena, rows, row);
    }
    return rows;
}

/* One round of Sinkhorn's scaling, which evens out how often each column is drawn. */
static void balance(Arena *scratch, const Appetites *rows, float *scale, int32_t count)
{
    float *drawn = NEW_ARRAY(scratch, float, count), wanted = 0;
    VEC_EACH (row, *rows) {
        float total = 0;
        for (int32_t i = 0; i < count; i++)
            total += (*row)[i] * scale[i];
        for (int32_t i = 0; total > 0 && i < count; i++)
            drawn[i] += (*row)[i] * scale[i] / total;
    }
    for (int32_t i = 0; i < count; i++)
        wanted += drawn[i] > 0 ? 1 : 0;
    for (int32_t i = 0; i < count; i++)
        scale[i] = drawn[i] > 0 ? fminf(scale[i] * (float)rows->count / wanted / drawn[i], MOST_SCALE) : 1;
}

/* A few locations are a fair neighbour for almost anything, and would turn up in most worlds. */
static float *measure_demand(const Palette *palette)
{
    int32_t count = palette->catalog->entries[SORT_LOCATION].count;
    Arena *scratch = arena_child(palette->arena);
    Appetites rows = sample_appetites(scratch, palette);
    float *scale = NEW_ARRAY(palette->arena, float, count);
    for (int32_t i = 0; i < count; i++)
        scale[i] = 1;
    for (int round = 0; round < BALANCING_ROUNDS; round++)
        balance(scratch, &rows, scale, count);
    arena_free(scratch);
    for (int32_t i = 0; i < count; i++)
        scale[i] = -logf(scale[i]);
    return scale;
}

/* Until the list is finished, its weights are scores. */
static void shortlist_offer(Shortlist *list, int32_t entry, double score)
{
    if (!isfinite(score) || (list->count == SHORTLIST && score <= list->weights[SHORTLIST - 1]))
        return;
    list->count += list->count < SHORTLIST;
    int32_t at = list->count - 1;
    for (; at > 0 && list->weights[at - 1] < score; at--) {
        list->entries[at] = list->entries[at - 1];
        list->weights[at] = list->weights[at - 1];
    }
    list->entries[at] = entry;
    list->weights[at] = score;
}

static void shortlist_finish(Shortlist *list)
{
    for (int32_t i = list->count - 1; i >= 0; i--)
        list->weights[i] = exp(list->weights[i] - list->weights[0]);
}

const Taste *palette_taste(Palette *palette, Tie tie, int32_t source)
{
    if (palette->tastes[tie][source])
        return palette->tastes[tie][source];
    if (tie == TIE_NEIGHBORS && !palette->demand)
        palette->demand = measure_demand(palette);
    Sort sort = tie_target(tie);
    Taste *taste = NEW(palette->arena, Taste);
    taste->fit = score_targets(palette->arena, palette, tie, source);
    for (int32_t i = 0; i < palette->catalog->entries[sort].count; i++) {
        if (is_ordinary(palette, sort, i))
            shortlist_offer(&taste->best, i, taste->fit[i] - (tie == TIE_NEIGHBORS ? palette->demand[i] : 0));
        else if (palette->drawable[sort][i])
            shortlist_offer(&taste->fillers, i, taste->fit[i]);
    }
    shortlist_finish(&taste->best);
    shortlist_finish(&taste->fillers);
    return palette->tastes[tie][source] = taste;
}
