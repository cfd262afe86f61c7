/* Reads a map back from its text rendering, which runtime/decode/legend.h describes. */
#include "runtime/keep/reading.h"

#include <utf8proc.h>

#define OPEN_CELL "?"

enum { GLYPHS_IN_HINT = 12 };

typedef struct {
    const char *text;
    IntVec starts; /* Of each character, and then the line's end. */
} Line;

typedef struct {
    VEC(Line) lines;
    int32_t first_line; /* In the file, from 1. */
    bool is_maze;
} Picture;

typedef struct {
    Reading reading;
    const Legend *legend;
    Picture picture;
    Table tiles; /* By glyph, a place in the legend's tiles; or SEVERAL. */
    bool has_warned;
} MapReading;

enum { SEVERAL = NONE - 1 };

/* ---- Lines and characters ---- */

/* A character may be several code points, as many emoji are. */
static Line split_line(Arena *arena, const char *start, size_t length)
{
    Line line = {.text = arena_substring(arena, start, length)};
    utf8proc_int32_t previous = 0, state = 0;
    for (size_t at = 0; at < length;) {
        utf8proc_int32_t point = 0;
        utf8proc_ssize_t size =
            utf8proc_iterate((const utf8proc_uint8_t *)start + at, (utf8proc_ssize_t)(length - at), &point);
        if (!at || size <= 0 || utf8proc_grapheme_break_stateful(previous, point, &state))
            VEC_PUSH(arena, line.starts, (int32_t)at);
        previous = size > 0 ? point : 0;
        at += size > 0 ? (size_t)size : 1;
    }
    VEC_PUSH(arena, line.starts, (int32_t)length);
    return line;
}

/* Spaces at the end of a line mean nothing, unless the author draws something as a space. */
static Picture split_picture(Arena *arena, const Ontology *ontology, const char *text)
{
    Picture picture = {.first_line = 1 + (int32_t)strspn(text, "\n")};
    bool trims = true;
    VEC_EACH (term, ontology->terms)
        trims &= !term->glyph || strcmp(term->glyph, " ") != 0;
    VEC_EACH (verb, ontology->verbs)
        picture.is_maze |= verb->neighbors;
    for (text += picture.first_line - 1; *text;) {
        size_t whole = strcspn(text, "\n"), length = whole;
        while (trims && length && strchr(" \t", text[length - 1]))
            length--;
        if (!length)
            break;
        VEC_PUSH(arena, picture.lines, split_line(arena, text, length));
        text += whole + (text[whole] == '\n');
    }
    return picture;
}

static int32_t line_width(const Line *line)
{
    return line->starts.count - 1;
}

static Grid picture_size(const Picture *picture)
{
    if (!picture->lines.count)
        return (Grid){0};
    int32_t width = line_width(picture->lines.items), height = picture->lines.count;
    Grid size = picture->is_maze ? (Grid){.width = width / 2, .height = height / 2}
                                 : (Grid){.width = width, .height = height};
    return size.width && size.height ? size : (Grid){0};
}

Grid text_map_size(Arena *arena, const Ontology *ontology, const char *text)
{
    Arena *scratch = arena_child(arena);
    Picture picture = split_picture(scratch, ontology, text);
    Grid size = picture_size(&picture);
    arena_free(scratch);
    return size;
}

/* The span of character `x` of line `y`; past the line's end, an empty one there. */
static Span span_at(const MapReading *map, int32_t y, int32_t x)
{
    const Line *line = &map->picture.lines.items[y];
    int32_t width = line_width(line);
    return (Span){map->reading.kept->source.file, map->picture.first_line + y, line->text,
                  line->starts.items[x < width ? x : width], line->starts.items[x < width ? x + 1 : width]};
}

static Slice span_glyph(Span span)
{
    return (Slice){span.text + span.start, (size_t)(span.end - span.start)};
}

static bool shows(Span span, const char *glyph)
{
    return slices_equal(span_glyph(span), slice_of(glyph));
}

static bool check_shape(const MapReading *map)
{
    const Picture *picture = &map->picture;
    Diags *diags = map->reading.diags;
    int32_t width = line_width(picture->lines.items);
    for (int32_t y = 1; y < picture->lines.count; y++) {
        int32_t own = line_width(&picture->lines.items[y]);
        if (own == width)
            continue;
        diag_error(diags, "bad-keep", span_at(map, y, width),
                   "this line has %d character%s, but the first has %d", own, plural_s(own), width);
        diag_hint(diags, "Make the lines equally long, with ? for an open cell. An empty line ends the map.");
        return false;
    }
    if (picture->is_maze &&
        (width < 3 || picture->lines.count < 3 || width % 2 == 0 || picture->lines.count % 2 == 0))
        return reading_fail(&map->reading,
                            "A maze has a frame, and a wall or a gap between each two cells, so both numbers "
                            "are odd and at least 3.",
                            "a maze cannot be %d characters wide and %d high", width, picture->lines.count);
    return check_map_size(&map->reading, picture_size(picture));
}

/* ---- Cells ---- */

static void index_tiles(MapReading *map)
{
    for (int32_t i = 0; i < map->legend->tiles.count; i++) {
        int32_t *place = table_string_entry(&map->tiles, map->legend->tiles.items[i].glyph);
        *place = *place == NONE ? i : SEVERAL;
    }
    if (map->legend->blank_cells)
        *table_string_entry(&map->tiles, " ") = 0;
}

static bool report_glyph(const MapReading *map, Span span, int32_t cell)
{
    Slice glyph = span_glyph(span);
    int32_t width = map->reading.layout->grid.width;
    diag_error(map->reading.diags, "bad-keep", span,
               "row %d, column %d has \"%.*s\", which stands for no tile", cell / width + 1, cell % width + 1,
               (int)glyph.length, glyph.bytes);
    Text known = {.arena = map->reading.scratch};
    for (int32_t i = 0; i < map->legend->tiles.count && i < GLYPHS_IN_HINT; i++) {
        const Symbol *tile = &map->legend->tiles.items[i];
        text_format(&known, "\"%s\" for %s, ", map->legend->blank_cells ? " " : tile->glyph, tile->name);
    }
    diag_hint(map->reading.diags, "Use %sor \"?\" for an open cell.", text_string(&known));
    return false;
}

static void warn_of_shared_glyph(MapReading *map, Span span)
{
    if (map->has_warned)
        return;
    map->has_warned = true;
    diag_warning(map->reading.diags, "shared-glyph", span,
                 "this character has several meanings, so such cells may change");
    diag_hint(map->reading.diags, "Give each its own character, other than \"?\", or keep the map as JSON.");
}

/* A cell shows its last layer, so it has none after that one, and the tile beneath is unknown. */
static bool read_cell(MapReading *map, int32_t cell, Span span)
{
    Reading *reading = &map->reading;
    const SymbolVec *layers = &map->legend->layers;
    IndividualId id = reading->layout->grid.cells.items[cell];
    int32_t tile = table_get(&map->tiles, span_glyph(span).bytes, span_glyph(span).length), last = NONE,
            shown = 0;
    for (int32_t i = 0; i < layers->count; i++)
        if (shows(span, layers->items[i].glyph)) {
            last = i;
            shown++;
        }
    int meanings = shown + (tile != NONE) + shows(span, OPEN_CELL);
    if (!meanings)
        return report_glyph(map, span, cell);
    if (meanings > 1 || tile == SEVERAL)
        warn_of_shared_glyph(map, span);
    if (shows(span, OPEN_CELL))
        return true;

    reading->is_kept[id] = true;
    for (int32_t i = last + 1; i < layers->count; i++)
        if (*layers->items[i].glyph)
            keep_term(reading, id, layers->items[i].id, false);
    if (meanings == 1 && tile != SEVERAL)
        keep_term(reading, id, shown ? layers->items[last].id : map->legend->tiles.items[tile].id, true);
    else if (!shown)
        VEC_EACH (other, map->legend->tiles)
            if (!shows(span, other->glyph))
                keep_term(reading, id, other->id, false);
    return true;
}

static bool read_cells(MapReading *map)
{
    Reading *reading = &map->reading;
    const Grid *grid = &reading->layout->grid;
    int32_t step = map->picture.is_maze ? 2 : 1;
    reading->kept->cell_spans = NEW_ARRAY(reading->arena, Span, grid->cells.count);
    for (int32_t cell = 0; cell < grid->cells.count; cell++) {
        Span span = span_at(map, cell / grid->width * step + step - 1, cell % grid->width * step + step - 1);
        reading->kept->cell_spans[cell] = span;
        if (!read_cell(map, cell, span))
            return false;
    }
    return true;
}

/* ---- A maze's walls ---- */

/* Rules out a passage in both directions. */
static void keep_shut(Reading *reading, VerbId passage, IndividualId a, IndividualId b)
{
    keep_pair(reading, passage, a, b, false);
    keep_pair(reading, passage, b, a, false);
}

static void shut_other_ways(Reading *reading, const VerbLink *way, IndividualId a, IndividualId b)
{
    VEC_EACH (link, reading->ontology->verb_links)
        if (link->type == LINK_WAY_OF && link->other == way->other && link->verb != way->verb)
            keep_shut(reading, link->verb, a, b);
}

/* A passage that leads one way is drawn the same in either direction. If it is a way of a mutual verb, then
 * that verb holds, and in none of its other ways. False if there is no such verb. */
static bool keep_open(Reading *reading, VerbId passage, IndividualId a, IndividualId b)
{
    if (reading->ontology->verbs.items[passage].symmetric) {
        keep_pair(reading, passage, a, b, true);
        return true;
    }
    VEC_EACH (link, reading->ontology->verb_links) {
        if (link->type == LINK_WAY_OF && link->verb == passage && keep_open(reading, link->other, a, b)) {
            shut_other_ways(reading, link, a, b);
            return true;
        }
    }
    return false;
}

/* A gap shows the last of the passages through it, so it has none after that one. */
static bool read_gap(MapReading *map, Span span, int32_t first, int32_t second)
{
    Reading *reading = &map->reading;
    IndividualId a = reading->layout->grid.cells.items[first], b = reading->layout->grid.cells.items[second];
    bool is_wall = shows(span, MAZE_WALL), is_known = is_wall || shows(span, OPEN_CELL);
    VEC_EACH (passage, map->legend->passages) {
        bool is_shown = shows(span, passage->glyph);
        is_known |= is_shown;
        if (!reading->is_kept[a] || !reading->is_kept[b])
            continue;
        if (is_shown && !keep_open(reading, passage->id, a, b))
            warn_of_shared_glyph(map, span); /* It does not say which way the passage leads. */
        else if (!is_shown && is_known && !shows(span, OPEN_CELL))
            keep_shut(reading, passage->id, a, b);
    }
    if (!is_known) {
        diag_error(reading->diags, "bad-keep", span,
                   "this stands between two cells, but is neither a wall nor a passage");
        diag_hint(reading->diags,
                  "Use \"" MAZE_WALL "\" for a wall, a space for a passage, or \"?\" to leave it open.");
    }
    return is_known;
}

static bool check_frame(const MapReading *map, Span span)
{
    if (shows(span, MAZE_WALL) || shows(span, OPEN_CELL))
        return true;
    diag_error(map->reading.diags, "bad-keep", span, "a maze always has a wall here");
    diag_hint(map->reading.diags, "Its frame and the corners between its cells are \"" MAZE_WALL "\".");
    return false;
}

static bool read_walls(MapReading *map)
{
    const Grid *grid = &map->reading.layout->grid;
    bool fine = true;
    for (int32_t y = 0; y <= 2 * grid->height && fine; y++) {
        for (int32_t x = 0; x <= 2 * grid->width && fine; x++) {
            int32_t after = y / 2 * grid->width + x / 2;
            if (!x || !y || x == 2 * grid->width || y == 2 * grid->height || (x % 2 == 0 && y % 2 == 0))
                fine = check_frame(map, span_at(map, y, x));
            else if (x % 2 != y % 2)
                fine = read_gap(map, span_at(map, y, x), after - (y % 2 ? 1 : grid->width), after);
        }
    }
    return fine;
}

Kept *kept_from_map_text(Arena *arena, const KeptReader *reader, const char *text, Span source, Diags *diags)
{
    MapReading map = {.reading = reading_begin(arena, reader, source, diags), .legend = reader->legend};
    if (!map.legend)
        return reading_end(&map.reading,
                           reading_fail(&map.reading,
                                        "Only a map can be kept as text. Save other inventions as JSON.",
                                        "this is not JSON, and \"%s\" is not a map", reader->request->text));
    map.picture = split_picture(arena, reader->ontology, text); /* The cells' spans outlive the reading. */
    if (!map.picture.lines.count)
        return reading_end(&map.reading,
                           reading_fail(&map.reading,
                                        "Give a map as imagine prints it, or an invention as JSON.",
                                        "there is nothing to keep in this file"));
    map.tiles.arena = map.reading.scratch;
    index_tiles(&map);
    return reading_end(&map.reading,
                       check_shape(&map) && read_cells(&map) && (!map.picture.is_maze || read_walls(&map)));
}
