#include "runtime/decode/legend.h"

#include "ir/taxonomy.h"

#include <ctype.h>
#include <utf8proc.h>

enum { MIN_COLOR_DISTANCE = 14, COLORS_COMPARED = 64 };

/* What a tile gets from itself or its nearest ancestor. Each may be NULL. */
typedef struct {
    const char *glyph, *color;
    const Look *look;
    bool is_tile, is_settled;
} Heritage;

typedef struct {
    Arena *arena, *scratch;
    const Ontology *ontology;
    Taxonomy taxonomy;
    TermId root;
    Heritage *heritage; /* For each term. */
    Table glyphs;       /* Those that are taken. */
    int32_t spare_glyphs, spare_colors;
    Legend *legend;
} Designer;

static const char *given(const char *setting)
{
    return setting && *setting ? setting : NULL;
}

static const Heritage *heritage_of(Designer *designer, TermId kind)
{
    Heritage *own = &designer->heritage[kind];
    if (own->is_settled)
        return own;
    const Term *term = &designer->ontology->terms.items[kind];
    bool is_root = kind == designer->root;
    *own = (Heritage){given(term->glyph), given(term->color), .is_tile = is_root, .is_settled = true};
    if (!is_root || !designer->taxonomy.down[kind].count)
        own->look = look_for(designer->scratch, term->name);
    VEC_EACH (link, designer->taxonomy.up[kind]) {
        const Heritage *parent = heritage_of(designer, designer->ontology->subkinds.items[*link].parent);
        own->glyph = own->glyph ? own->glyph : parent->glyph;
        own->color = own->color ? own->color : parent->color;
        own->look = own->look ? own->look : parent->look;
        own->is_tile |= parent->is_tile;
    }
    return own;
}

/* ---- Glyphs ---- */

/* NULL if the glyph is taken. */
static const char *take_glyph(Designer *designer, const char *bytes, size_t length)
{
    int32_t *taken = table_entry(&designer->glyphs, bytes, length);
    if (*taken != NONE)
        return NULL;
    *taken = 1;
    return arena_substring(designer->arena, bytes, length);
}

static const char *take_one_of(Designer *designer, const char *glyphs)
{
    const char *glyph = NULL;
    for (; *glyphs && !glyph; glyphs++)
        glyph = take_glyph(designer, glyphs, 1);
    return glyph;
}

static const char *take_letter(Designer *designer, const char *name)
{
    const char *glyph = NULL;
    for (; *name && !glyph; name++)
        if (isascii(*name) && isalnum(*name))
            glyph = take_one_of(designer, (char[]){(char)toupper(*name), (char)tolower(*name), 0});
    return glyph;
}

/* After ASCII come the letters and digits of other scripts, none of which joins its neighbours or reads
 * leftward. */
static const char *take_spare(Designer *designer)
{
    for (;;) {
        utf8proc_int32_t point = '!' + designer->spare_glyphs++;
        const utf8proc_property_t *property = utf8proc_get_property(point);
        bool is_letter = property->category == UTF8PROC_CATEGORY_LU ||
                         property->category == UTF8PROC_CATEGORY_LL ||
                         (property->category == UTF8PROC_CATEGORY_LO && property->charwidth == 2);
        bool is_stable = property->bidi_class == UTF8PROC_BIDI_CLASS_L &&
                         property->decomp_seqindex == UINT16_MAX &&
                         property->boundclass == UTF8PROC_BOUNDCLASS_OTHER;
        /* Past all the letters there are, glyphs have to repeat. */
        if (point > 0x10FFFF)
            return "*";
        if (point > '~' && !(is_letter && is_stable))
            continue;
        uint8_t bytes[4];
        const char *glyph = take_glyph(designer, (char *)bytes, (size_t)utf8proc_encode_char(point, bytes));
        if (glyph)
            return glyph;
    }
}

static void reserve_glyphs(Designer *designer)
{
    take_one_of(designer, designer->legend->passages.count ? "? " MAZE_WALL : "? ");
    VEC_EACH (term, designer->ontology->terms)
        if (given(term->glyph))
            take_glyph(designer, term->glyph, strlen(term->glyph));
}

/* Every kind has a turn at its favourite before any takes a second choice. */
static void choose_glyphs(Designer *designer)
{
    Legend *legend = designer->legend;
    reserve_glyphs(designer);
    VEC_EACH (tile, legend->tiles) {
        const Look *look = designer->heritage[tile->id].look;
        if (!tile->glyph && look && *look->glyphs)
            tile->glyph = take_glyph(designer, look->glyphs, 1);
        else if (!tile->glyph)
            tile->glyph = take_letter(designer, (char[]){tile->name[0], 0});
    }
    VEC_EACH (tile, legend->tiles) {
        const Look *look = designer->heritage[tile->id].look;
        if (!tile->glyph && look)
            tile->glyph = take_one_of(designer, look->glyphs);
        tile->glyph = tile->glyph ? tile->glyph : take_letter(designer, tile->name);
        tile->glyph = tile->glyph ? tile->glyph : take_spare(designer);
    }
    VEC_EACH (passage, legend->passages) {
        passage->glyph = passage == legend->passages.items ? " " : take_one_of(designer, "+=/:x");
        passage->glyph = passage->glyph ? passage->glyph : take_spare(designer);
    }
}

/* ---- Colours ---- */

static bool has_own_color(const Designer *designer, const Symbol *tile)
{
    return given(designer->ontology->terms.items[tile->id].color);
}

/* Whether a nearby tile of the legend, whose colour is settled, looks too much like `color`. */
static bool clashes(const Designer *designer, int32_t place, Color color)
{
    const SymbolVec *tiles = &designer->legend->tiles;
    int32_t first = place > COLORS_COMPARED ? place - COLORS_COMPARED : 0;
    for (int32_t i = first; i < tiles->count && i < place + COLORS_COMPARED; i++)
        if ((i < place || has_own_color(designer, &tiles->items[i])) &&
            color_distance(tiles->items[i].color, color) < MIN_COLOR_DISTANCE)
            return true;
    return false;
}

static Color shade_apart(const Designer *designer, int32_t place, Color color)
{
    static const double shades[] = {0, -0.16, 0.24, -0.32, 0.46, -0.48, 0.66, -0.62};
    for (size_t i = 0; i < COUNT_OF(shades); i++)
        if (!clashes(designer, place, color_shade(color, shades[i])))
            return color_shade(color, shades[i]);
    return color_mix(color, fallback_color(place), 0.45);
}

static void choose_colors(Designer *designer)
{
    SymbolVec *tiles = &designer->legend->tiles;
    for (int32_t i = 0; i < tiles->count; i++) {
        Symbol *tile = &tiles->items[i];
        const Heritage *heritage = &designer->heritage[tile->id];
        if (has_own_color(designer, tile))
            continue;
        if (!heritage->color)
            tile->color = heritage->look ? heritage->look->color : fallback_color(designer->spare_colors++);
        tile->color = shade_apart(designer, i, tile->color);
    }
}

/* ---- Who is in the legend ---- */

static void add_symbol(Designer *designer, SymbolVec *symbols, int32_t *places, Symbol symbol)
{
    places[symbol.id] = symbols->count;
    VEC_PUSH(designer->arena, *symbols, symbol);
}

static void list_tile(Designer *designer, TermId kind)
{
    const Heritage *heritage = &designer->heritage[kind];
    Symbol tile = {kind, designer->ontology->terms.items[kind].name, heritage->glyph,
                   heritage->color ? color_parse(heritage->color) : BLACK,
                   heritage->look ? heritage->look->motif : MOTIF_LETTER};
    add_symbol(designer, &designer->legend->tiles, designer->legend->tile_of, tile);
}

static void list_layer(Designer *designer, TermId id)
{
    const Term *term = &designer->ontology->terms.items[id];
    const Heritage *heritage = &designer->heritage[id];
    Symbol layer = {id, term->name, heritage->glyph ? heritage->glyph : "", .motif = MOTIF_PLAIN};
    if (heritage->glyph)
        layer.motif =
            heritage->look && heritage->look->motif >= MOTIF_HOUSE ? heritage->look->motif : MOTIF_TOKEN;
    if (heritage->color)
        layer.color = color_parse(heritage->color);
    else
        layer.color =
            heritage->look ? heritage->look->color : fallback_color(2 + designer->legend->layers.count);
    add_symbol(designer, &designer->legend->layers, designer->legend->layer_of, layer);
}

/* Whether the author drew a term that is not a tile. */
static bool is_layer(const Designer *designer, TermId id)
{
    const Heritage *heritage = &designer->heritage[id];
    return (heritage->glyph || heritage->color) && !heritage->is_tile;
}

static void list_terms(Designer *designer)
{
    for (TermId id = 0; id < designer->ontology->terms.count; id++) {
        TermClass class = designer->ontology->terms.items[id].class;
        designer->legend->tile_of[id] = designer->legend->layer_of[id] = NONE;
        if ((class != TERM_KIND && class != TERM_ADJECTIVE) || designer->taxonomy.down[id].count)
            continue;
        if (heritage_of(designer, id)->is_tile)
            list_tile(designer, id);
        else if (is_layer(designer, id))
            list_layer(designer, id);
    }
}

/* For each verb, whether it or a verb that it is a way of only holds between neighbours. */
static bool *find_neighborly(Arena *scratch, const Ontology *ontology, const IntVec *ways)
{
    bool *found = NEW_ARRAY(scratch, bool, ontology->verbs.count);
    IntVec waiting = {0};
    for (VerbId id = 0; id < ontology->verbs.count; id++)
        if (ontology->verbs.items[id].neighbors)
            VEC_PUSH(scratch, waiting, id);
    while (waiting.count) {
        VerbId id = waiting.items[--waiting.count];
        for (int32_t i = 0; !found[id] && i < ways[id].count; i++)
            VEC_PUSH(scratch, waiting, ways[id].items[i]);
        found[id] = true;
    }
    return found;
}

static void list_passages(Designer *designer)
{
    const Ontology *ontology = designer->ontology;
    Legend *legend = designer->legend;
    IntVec *ways = NEW_ARRAY(designer->scratch, IntVec, ontology->verbs.count);
    VEC_EACH (link, ontology->verb_links)
        if (link->type == LINK_WAY_OF)
            VEC_PUSH(designer->scratch, ways[link->other], link->verb);
    const bool *is_neighborly = find_neighborly(designer->scratch, ontology, ways);
    for (VerbId id = 0; id < ontology->verbs.count; id++) {
        Symbol passage = {id, ontology->verbs.items[id].name,
                          .color = fallback_color(1 + legend->passages.count), .motif = MOTIF_PLAIN};
        legend->passage_of[id] = NONE;
        if (is_neighborly[id] && !ways[id].count)
            add_symbol(designer, &legend->passages, legend->passage_of, passage);
    }
}

const Legend *legend_new(Arena *arena, const Ontology *ontology, const Layout *layout)
{
    Legend *legend = NEW(arena, Legend);
    legend->tile_of = NEW_ARRAY(arena, int32_t, ontology->terms.count);
    legend->layer_of = NEW_ARRAY(arena, int32_t, ontology->terms.count);
    legend->passage_of = NEW_ARRAY(arena, int32_t, ontology->verbs.count);
    Arena *scratch = arena_child(arena);
    Designer designer = {
        .arena = arena,
        .scratch = scratch,
        .ontology = ontology,
        .taxonomy = taxonomy_build(scratch, ontology),
        .root = layout->roles.items[layout->individuals.items[layout->grid.cells.items[0]].role].noun,
        .heritage = NEW_ARRAY(scratch, Heritage, ontology->terms.count),
        .glyphs = {.arena = scratch},
        .legend = legend,
    };
    list_terms(&designer);
    list_passages(&designer);
    legend->blank_cells = legend->passages.count && legend->tiles.count == 1 && !legend->tiles.items[0].glyph;
    choose_glyphs(&designer);
    choose_colors(&designer);
    arena_free(scratch);
    return legend;
}
