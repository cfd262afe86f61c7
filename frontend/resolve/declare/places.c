/* "On the border", "in rows 2 to 5", "the top left tile". */
#include "frontend/resolve/declare/declare.h"

#include <math.h>
#include <stdlib.h>

typedef struct {
    Words rest;
    Area area;
    const char *fault; /* Why the words, though they have the form of a place, are not one. */
    bool is_alone;     /* Not in a sentence, so looser wording cannot be mistaken. */
} PlaceReader;

static PlaceReader start_reading(Words words)
{
    return (PlaceReader){words, {AREA_RECTANGLE, 1, -1, 1, -1}, NULL, false};
}

/* Whether `key` is among the choices, each of which ends in a space. */
static bool is_among(const char *key, size_t length, const char *choices)
{
    for (const char *at = choices; *at; at = strchr(at, ' ') + 1)
        if (strcspn(at, " ") == length && strncmp(at, key, length) == 0)
            return true;
    return false;
}

static bool take(PlaceReader *reader, const char *choices)
{
    if (!reader->rest.count || !is_among(reader->rest.items->key, strlen(reader->rest.items->key), choices))
        return false;
    reader->rest = words_from(reader->rest, 1);
    return true;
}

static int32_t checked_index(PlaceReader *reader, double number)
{
    if (number < 1 || number != floor(number))
        reader->fault = "rows and columns are counted in whole numbers, from 1";
    return (int32_t)fmax(1, fmin(number, INT32_MAX));
}

static void check_order(PlaceReader *reader, int32_t first, int32_t last)
{
    if (last < first)
        reader->fault = "this range is empty, because it ends before it starts";
}

static bool take_index(PlaceReader *reader, int32_t *index)
{
    if (!reader->rest.count || reader->rest.items->keyword != T_NUMBER)
        return false;
    *index = checked_index(reader, reader->rest.items->number);
    reader->rest = words_from(reader->rest, 1);
    return true;
}

/* "2-5" is a single word. */
static bool take_hyphenated_range(PlaceReader *reader, int32_t *first, int32_t *last)
{
    static const char digits[] = "0123456789";
    const char *low = reader->rest.count ? reader->rest.items->key : "";
    const char *hyphen = low + strspn(low, digits);
    if (hyphen == low || *hyphen != '-' || !hyphen[1] || hyphen[1 + strspn(hyphen + 1, digits)])
        return false;
    *first = checked_index(reader, strtod(low, NULL));
    *last = checked_index(reader, strtod(hyphen + 1, NULL));
    check_order(reader, *first, *last);
    reader->rest = words_from(reader->rest, 1);
    return true;
}

/* "3", "2 to 5", "2-5", "2 and 3" */
static bool take_range(PlaceReader *reader, int32_t *first, int32_t *last)
{
    if (!take_index(reader, first))
        return take_hyphenated_range(reader, first, last);
    *last = *first;
    PlaceReader ahead = *reader;
    bool lists = take(&ahead, "and or , ");
    if (!(lists || take(&ahead, "to through - ")) || !take_index(&ahead, last))
        return true;
    reader->rest = ahead.rest;
    reader->fault = ahead.fault;
    if (lists && *last - 1 != *first)
        reader->fault = "a place is one unbroken stretch of rows or columns";
    else
        check_order(reader, *first, *last);
    return true;
}

/* "the last row", "the left column" */
static bool take_outer_line(PlaceReader *reader)
{
    Area *area = &reader->area;
    take(reader, "the ");
    bool near = take(reader, "first top left leftmost ");
    if (!near && !take(reader, "last bottom right rightmost "))
        return false;
    const char *side = reader->rest.items[-1].key;
    bool is_edge = !is_among(side, strlen(side), "first last ") && take(reader, "edge border side ");
    bool is_row = is_edge ? is_among(side, strlen(side), "top bottom ")
                          : take(reader, reader->is_alone ? "row rows " : "row ");
    if (!is_row && !is_edge && !take(reader, reader->is_alone ? "column columns " : "column "))
        return false;
    int32_t *first = is_row ? &area->first_row : &area->first_column;
    int32_t *last = is_row ? &area->last_row : &area->last_column;
    *first = *last = near ? 1 : -1;
    return !reader->is_alone || !near || !take(reader, "to through - ") || take_index(reader, last);
}

static bool take_lines(PlaceReader *reader)
{
    PlaceReader ahead = *reader;
    Area *area = &ahead.area;
    bool found = take(&ahead, "row rows ") ? take_range(&ahead, &area->first_row, &area->last_row)
                 : take(&ahead, "column columns ")
                     ? take_range(&ahead, &area->first_column, &area->last_column)
                     : take_outer_line(&ahead);
    if (found)
        *reader = ahead;
    return found;
}

/* "top left", "bottom-right" */
static bool take_corner(PlaceReader *reader)
{
    if (!reader->rest.count)
        return false;
    const char *first = reader->rest.items->key;
    size_t length = strcspn(first, "-");
    int32_t word_count = first[length] ? 1 : 2;
    if (reader->rest.count < word_count)
        return false;
    const char *second = first[length] ? first + length + 1 : reader->rest.items[1].key;
    if (!is_among(first, length, "top upper bottom lower ") ||
        !is_among(second, strlen(second), "left right "))
        return false;
    int32_t row = is_among(first, length, "top upper ") ? 1 : -1, column = *second == 'l' ? 1 : -1;
    reader->area = (Area){AREA_RECTANGLE, row, row, column, column};
    reader->rest = words_from(reader->rest, word_count);
    take(reader, "corner ");
    return true;
}

static bool spans_all(int32_t first, int32_t last)
{
    return first == 1 && last == -1;
}

/* "row 2, column 5", but not "row 2, row 5". */
static void take_crossing_lines(PlaceReader *reader)
{
    PlaceReader ahead = start_reading(reader->rest);
    ahead.is_alone = reader->is_alone;
    take(&ahead, ", ");
    take(&ahead, "and ");
    Area *area = &reader->area;
    bool has_rows = !spans_all(area->first_row, area->last_row);
    if (!take_lines(&ahead))
        return;
    reader->rest = ahead.rest;
    if (ahead.fault)
        reader->fault = ahead.fault;
    if (has_rows != spans_all(ahead.area.first_row, ahead.area.last_row)) {
        reader->fault = "a place is one unbroken stretch of rows or columns";
    } else if (has_rows) {
        area->first_column = ahead.area.first_column;
        area->last_column = ahead.area.last_column;
    } else {
        area->first_row = ahead.area.first_row;
        area->last_row = ahead.area.last_row;
    }
}

static bool take_area(PlaceReader *reader, bool inside)
{
    take(reader, "the ");
    if (take(reader, "border borders edge edges ")) {
        reader->area.shape = inside ? AREA_INSIDE : AREA_BORDER;
        return true;
    }
    if (take(reader, "corners ")) {
        reader->area.shape = AREA_CORNERS;
        return true;
    }
    if (take(reader, "each every ")) {
        reader->fault = "a sentence is about one place, not about each of several in turn";
        return take(reader, "row column corner ");
    }
    if (take_corner(reader))
        return true;
    if (!take_lines(reader))
        return false;
    take_crossing_lines(reader);
    return true;
}

static bool take_place(PlaceReader *reader)
{
    bool inside = take(reader, "inside within ");
    if (!(inside || take(reader, "in on at along ")) || !take_area(reader, inside))
        return false;
    PlaceReader ahead = *reader;
    if (take(&ahead, "of ") && take(&ahead, "the ") && take(&ahead, "map "))
        reader->rest = ahead.rest;
    return true;
}

bool read_lone_place(Words words, Area *area, const char **fault)
{
    PlaceReader reader = start_reading(words);
    reader.is_alone = true;
    take(&reader, "the all ");
    take(&reader, "tile tiles cell cells ");
    bool is_place = take_place(&reader) || take_area(&reader, false);
    take(&reader, "tile cell , ");
    take(&reader, "and ");
    *area = reader.area;
    *fault = reader.fault;
    return is_place && !reader.rest.count;
}

bool is_bare_place(Words words)
{
    PlaceReader reader = start_reading(words);
    return take_area(&reader, false) && !reader.rest.count;
}

/* ---- Places as terms ---- */

static void describe_lines(Text *out, const char *line, int32_t first, int32_t last)
{
    if (first < 0)
        text_format(out, "the last %s", line);
    else if (first == last)
        text_format(out, "%s %d", line, first);
    else
        text_format(out, "%ss %d to %d", line, first, last);
}

/* Equal areas get equal names. */
static const char *area_name(Arena *arena, const Area *area)
{
    if (area->shape == AREA_CORNERS)
        return "in the corners";
    if (area->shape != AREA_RECTANGLE)
        return area->shape == AREA_BORDER ? "on the border" : "inside the border";
    bool has_rows = !spans_all(area->first_row, area->last_row);
    bool has_columns = !spans_all(area->first_column, area->last_column);
    Text name = {.arena = arena};
    text_add(&name, area_is_one_cell(area) ? "at " : "in ");
    if (has_rows)
        describe_lines(&name, "row", area->first_row, area->last_row);
    if (has_rows && has_columns)
        text_add(&name, ", ");
    if (has_columns)
        describe_lines(&name, "column", area->first_column, area->last_column);
    return text_string(&name);
}

static TermId declare_place(Resolver *resolver, Statement *statement, Words words, const PlaceReader *reader)
{
    if (reader->fault) {
        reject(resolver, statement, words, "bad-place", "%s", reader->fault);
        hint(resolver, "Places go like \"in row 1\", \"in columns 2 to 5\" or \"at row 2, column 5\". For "
                       "several, write a sentence for each.");
    }
    const char *name = area_name(resolver->arena, &reader->area);
    TermId term = table_get_string(&resolver->places, name);
    if (term == NONE) {
        term = add_term(resolver, statement, TERM_PLACE, name);
        resolver->ontology->terms.items[term].area = reader->area;
    }
    VEC_PUSH(resolver->arena, resolver->lexicon->place_uses,
             (PlaceUse){term, words_span(statement->span, words)});
    return term;
}

/* ---- Places in noun phrases ---- */

/* Moves any place from the item's words to its `place`. One that follows its noun may have commas in it,
 * and so run on through later items, as far as `last`. */
static PlaceReader split_place(Item *item, const Item *last)
{
    Words words = item->words, all = words_through(words, last->words);
    PlaceReader reader = start_reading(words);
    if (take_corner(&reader) && reader.rest.count && VEC_LAST(words).keyword == T_TILE) {
        *item = (Item){.words = reader.rest, .place = words_slice(words, 0, words.count - reader.rest.count)};
        return reader;
    }
    for (int32_t at = 1; at < words.count; at++) {
        reader = start_reading(words_from(all, at));
        if (take_place(&reader) && (!reader.rest.count || reader.rest.items->token != T_WORD)) {
            item->place = words_slice(all, at, all.count - reader.rest.count);
            item->words.count = at;
            break;
        }
    }
    return reader;
}

/* "No roads or walls in row 1" is about the roads there, too. */
static void share_places(Items *items)
{
    for (int32_t at = items->count - 1; at > 0; at--) {
        const Item *item = &items->items[at];
        Item *before = &items->items[at - 1];
        if (item->place.count && item->place.items > item->words.items && !item->determiner &&
            !before->place.count) {
            before->place = item->place;
            before->place_term = item->place_term;
        }
    }
}

void declare_places(Resolver *resolver, Statement *statement, Items *items)
{
    int32_t kept = 0;
    for (int32_t at = 0; at < items->count;) {
        Item item = items->items[at++];
        PlaceReader reader = split_place(&item, &VEC_LAST(*items));
        if (item.place.count)
            item.place_term = declare_place(resolver, statement, item.place, &reader);
        while (item.place.count && at < items->count && items->items[at].words.items <= &VEC_LAST(item.place))
            at++;
        items->items[kept++] = item;
    }
    items->count = kept;
    share_places(items);
}

bool has_place(Items items)
{
    VEC_EACH (item, items) {
        Item copy = *item;
        split_place(&copy, item);
        if (copy.place.count)
            return true;
    }
    return false;
}

Words without_place(const Item *item)
{
    Item copy = *item;
    split_place(&copy, item);
    return copy.words;
}

/* ---- Places after "are" ---- */

void find_place_as_predicate(Resolver *resolver, Statement *statement)
{
    if (statement->form != T_PREDICATE_FORM)
        return;
    Words words = words_through(statement->objects.items->words, VEC_LAST(statement->objects).words);
    PlaceReader reader = start_reading(words);
    if (!take_place(&reader) || reader.rest.count)
        return;
    const Word *opener = statement->subjects.items->determiner;
    int keyword = opener ? opener->keyword : T_EVERY;
    bool forbids = ((statement->mood & MOOD_NOT) != 0) != (keyword == T_NO);
    bool is_loose = statement->mood & (MOOD_USUALLY | MOOD_RARELY) || keyword == T_SOME ||
                    keyword == T_MOST || (!forbids && (statement->mood & (MOOD_CAN | MOOD_ONLY)) == MOOD_CAN);
    bool has_opposite = reader.area.shape == AREA_BORDER || reader.area.shape == AREA_INSIDE;
    if (is_loose || has_place(statement->subjects) || (!forbids && !has_opposite)) {
        reject(resolver, statement, words, "bad-place", "a place cannot be used like this");
        hint(resolver,
             "Put it after a noun: \"There is exactly 1 palace %s\" or \"Tiles %s are usually walls\".",
             quote(resolver, words), quote(resolver, words));
        return;
    }
    if (!forbids)
        reader.area.shape = reader.area.shape == AREA_BORDER ? AREA_INSIDE : AREA_BORDER;
    TermId place = declare_place(resolver, statement, words, &reader);
    statement->objects = statement->subjects;
    VEC_EACH (item, statement->objects) {
        item->place = words;
        item->place_term = place;
    }
    statement->subjects = (Items){0};
    statement->mood = 0;
    statement->quantity = (Quantity){.type = QUANTITY_RANGE};
    statement->form = statement->form ? T_COUNT_FORM : 0;
}
