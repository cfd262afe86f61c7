/* Each location is a kind of place. What it holds and adjoins are adjectives, so that one plain sentence can
 * tie any of them to any other, and so that a name may be a location, a character and an object at once. */
#include "world/export/export.h"

#include "support/unicode.h"
#include "world/build/palette.h"
#include "world/export/terms.h"
#include "world/names.h"

#include <math.h>

enum { USUAL_LOCATIONS = 8, MOST_OPTIONS = 6, LONGEST_OPTION = 40, TOP_WEIGHT = 10 };

static const char OPENING[] = "# What Figment learned about these places. Numbers in brackets are weights.\n";
static const char CLOSING[] = "# Add your own rules below.\n";

static const struct {
    const char *lead, *size, *otherwise;
} WORDING[] = {
    [TIE_NEIGHBORS] = {"near the", "", "remote"},
    [TIE_CHARACTERS] = {"home to the", "between 1 and 2 of ", "deserted"},
    [TIE_OBJECTS] = {"furnished with the", "between 1 and 2 of ", "bare"},
};

typedef struct {
    int32_t entry;
    const char *term;
} Place;

typedef struct {
    StringVec terms;
    Table by_letters;
} Vocabulary;

typedef struct {
    Arena *arena;
    Palette *palette;
    VEC(Place) places;
    Table stems, letters; /* Of the places. */
    Vocabulary options[TIE_CONTENTS];
    const char *example; /* A rule that an author might add. */
    Text *out;
} Exporter;

/* ---- Choosing places ---- */

static bool claim_stem(Exporter *exporter, const char *term)
{
    int32_t *holder = table_string_entry(&exporter->stems, term_stem(exporter->arena, term));
    int32_t *twin = table_string_entry(&exporter->letters, term_letters(exporter->arena, term));
    bool is_free = *holder == NONE && *twin == NONE;
    *holder = *twin = 1;
    return is_free;
}

/* "Stables" would be the same kind as "stable", so the later of the two is numbered. */
static void add_place(Exporter *exporter, int32_t entry)
{
    VEC_EACH (place, exporter->places)
        if (place->entry == entry)
            return;
    const char *name = palette_entry(exporter->palette, SORT_LOCATION, entry)->name;
    const char *words = term_for(exporter->arena, name), *plain = *words ? words : "nameless spot",
               *term = plain;
    for (int number = 2; !claim_stem(exporter, term); number++)
        term = format_string(exporter->arena, "%s-%d", plain, number);
    VEC_PUSH(exporter->arena, exporter->places, (Place){entry, term});
}

static bool add_named_places(Exporter *exporter, const StringVec *names, Diags *diags)
{
    const Catalog *catalog = exporter->palette->catalog;
    int32_t errors = diags->errors;
    VEC_EACH (name, *names) {
        int32_t entry = catalog_find(exporter->arena, catalog, SORT_LOCATION, *name);
        if (entry != NONE) {
            add_place(exporter, entry);
            continue;
        }
        const char *nearest = nearest_name(exporter->arena, catalog, SORT_LOCATION, *name);
        diag_error(diags, "world-name", NOWHERE, "the catalog has no location called \"%s\"", *name);
        if (nearest)
            diag_hint(diags, "Did you mean \"%s\"?", nearest);
        else
            diag_hint(diags, "Put a name of several words in quotes, or give no names for a selection.");
    }
    return diags->errors == errors;
}

/* The best furnished location that is left, with a strong preference for a new category. */
static int32_t next_selection(const Exporter *exporter, const bool *is_taken, const Table *categories)
{
    const EntryVec *entries = &exporter->palette->catalog->entries[SORT_LOCATION];
    int32_t best = NONE, best_merit = -1;
    for (int32_t i = 0; i < entries->count; i++) {
        const Entry *entry = &entries->items[i];
        int32_t merit = entry->ties[TIE_CHARACTERS].count + entry->ties[TIE_OBJECTS].count;
        merit += merit && table_get_string(categories, entry->category) == NONE ? 1000 : 0;
        if (merit > best_merit && exporter->palette->drawable[SORT_LOCATION][i] && !entry->is_filler &&
            !is_taken[i]) {
            best = i;
            best_merit = merit;
        }
    }
    return best;
}

static bool add_selection(Exporter *exporter, Diags *diags)
{
    const EntryVec *entries = &exporter->palette->catalog->entries[SORT_LOCATION];
    bool *is_taken = NEW_ARRAY(exporter->arena, bool, entries->count);
    Table categories = {.arena = exporter->arena};
    for (int i = 0; i < USUAL_LOCATIONS; i++) {
        int32_t entry = next_selection(exporter, is_taken, &categories);
        if (entry == NONE)
            break;
        is_taken[entry] = true;
        *table_string_entry(&categories, entries->items[entry].category) = entry;
        add_place(exporter, entry);
    }
    if (!exporter->places.count) {
        diag_error(diags, "world-size", NOWHERE, "the catalog has no locations to export");
        diag_hint(diags, "Add some under \"locations\", and train again.");
    }
    return exporter->places.count;
}

/* ---- Sentences ---- */

static void add_list(Text *out, const StringVec *items, const char *conjunction)
{
    for (int32_t i = 0; i < items->count; i++) {
        text_add(out, !i ? "" : items->count > 2 ? ", " : " ");
        if (i && i + 1 == items->count)
            text_format(out, "%s ", conjunction);
        text_add(out, items->items[i]);
    }
}

static void write_kinds(const Exporter *exporter)
{
    VEC_EACH (place, exporter->places)
        text_format(exporter->out, "%s %s is a kind of place.\n",
                    strchr("aeiouAEIOU", *place->term) ? "An" : "A", place->term);
    text_add(exporter->out, "A place is described as \"[NameString] is [Modifiers].\"\n");
    text_format(exporter->out, "Imagine %s.\n", exporter->places.count < 4 ? "a place" : "3 places");
}

/* "Guard" and "guards" become one option, so that a rule covers both. NULL for a name that runs to a
 * sentence, or that reads like a slip for an earlier one. */
static const char *spell_option(Arena *arena, Vocabulary *vocabulary, const char *name)
{
    const char *term = term_for(arena, name);
    if (!*term || count_columns(term) > LONGEST_OPTION)
        return NULL;
    int32_t *known = table_string_entry(&vocabulary->by_letters, term_letters(arena, term));
    if (*known != NONE)
        return vocabulary->terms.items[*known];
    VEC_EACH (other, vocabulary->terms)
        if (terms_look_alike(term, *other))
            return NULL;
    *known = vocabulary->terms.count;
    VEC_PUSH(arena, vocabulary->terms, term);
    return term;
}

/* It stops at those too unlikely to get a weight of 0.1. */
static StringVec list_options(Exporter *exporter, const Place *place, Tie tie)
{
    Arena *arena = exporter->arena;
    const Shortlist *list = &palette_taste(exporter->palette, tie, place->entry)->best;
    StringVec options = {0};
    Table seen = {.arena = arena};
    double top = 0;
    for (int32_t i = 0; i < list->count && options.count < MOST_OPTIONS; i++) {
        const char *name = palette_entry(exporter->palette, tie_target(tie), list->entries[i])->name;
        top = options.count ? top : list->weights[i];
        long tenths = top > 0 ? lround(10 * TOP_WEIGHT * list->weights[i] / top) : 0;
        if (!tenths)
            break;
        const char *term = spell_option(arena, &exporter->options[tie], name);
        if (!term || table_get_string(&seen, term) != NONE)
            continue;
        *table_string_entry(&seen, term) = i;
        const char *weight = tenths < 10 ? format_string(arena, "0.%ld", tenths)
                                         : format_string(arena, "%ld", (tenths + 5) / 10);
        VEC_PUSH(arena, options, format_string(arena, "%s %s (%s)", WORDING[tie].lead, term, weight));
        if (tie == TIE_CHARACTERS && !exporter->example)
            exporter->example =
                format_string(arena, "Every %s is always %s %s.", place->term, WORDING[tie].lead, term);
    }
    return options;
}

/* A lone option gets an alternative, so that a rule against it does not rule out the place. */
static void write_choice(Exporter *exporter, const Place *place, Tie tie)
{
    StringVec options = list_options(exporter, place, tie);
    if (!options.count)
        return;
    text_format(exporter->out, "Every %s is %s", place->term, options.count > 1 ? WORDING[tie].size : "");
    if (options.count == 1)
        VEC_PUSH(exporter->arena, options, WORDING[tie].otherwise);
    add_list(exporter->out, &options, "or");
    text_add(exporter->out, ".\n");
}

static void write_place(Exporter *exporter, const Place *place)
{
    Arena *arena = exporter->arena;
    const char *name =
        template_text(arena, palette_entry(exporter->palette, SORT_LOCATION, place->entry)->name);
    text_format(exporter->out, "\nEvery %s is identified as \"%s\".\n", place->term,
                raise_first(arena, *name ? name : place->term));
    write_choice(exporter, place, TIE_CHARACTERS);
    write_choice(exporter, place, TIE_OBJECTS);
    write_choice(exporter, place, TIE_NEIGHBORS);
}

bool world_export(Arena *arena, const WorldModel *model, const StringVec *names, Text *out, Diags *diags)
{
    Exporter exporter = {.arena = arena, .palette = palette_new(arena, model), .out = out};
    exporter.stems.arena = exporter.letters.arena = arena;
    for (Tie tie = 0; tie < TIE_CONTENTS; tie++)
        exporter.options[tie].by_letters.arena = arena;
    palette_close(exporter.palette);
    claim_stem(&exporter, "place");
    claim_stem(&exporter, "tile");
    claim_stem(&exporter, "map");
    if (!(names->count ? add_named_places(&exporter, names, diags) : add_selection(&exporter, diags)))
        return false;
    text_format(out, "%s\n", OPENING);
    write_kinds(&exporter);
    VEC_EACH (place, exporter.places)
        write_place(&exporter, place);
    text_add_char(out, '\n');
    if (exporter.example)
        text_format(out, "# A rule always holds, whatever the weights. For example: %s\n", exporter.example);
    text_add(out, CLOSING);
    return true;
}

bool is_bare_export(const char *text)
{
    return starts_with(text, OPENING) && ends_with(text, CLOSING);
}
