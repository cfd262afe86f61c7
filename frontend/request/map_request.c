#include "frontend/request/map_request.h"

#include "frontend/syntax/grammar.tab.h"

#include <math.h>
#include <stdlib.h>

enum { DEFAULT_SIDE = 16 };

typedef struct {
    double width, height;
    Words before, words, after; /* `words` is empty if no size is given. */
} Size;

static size_t times_sign_length(const char *text)
{
    static const char cross[] = "\u00D7";
    return *text == 'x' ? 1 : starts_with(text, cross) ? strlen(cross) : starts_with(text, "-by-") ? 4 : 0;
}

/* "24x16" */
static bool read_joined_size(const char *key, Size *size)
{
    static const char digits[] = "0123456789";
    size_t first = strspn(key, digits), sign = times_sign_length(key + first);
    const char *second = key + first + sign;
    if (!first || !sign || !*second || second[strspn(second, digits)])
        return false;
    size->width = (double)strtoll(key, NULL, 10);
    size->height = (double)strtoll(second, NULL, 10);
    return true;
}

/* "24 by 16", "24 x 16" */
static bool read_spaced_size(Words words, Size *size)
{
    const Word *word = words.items;
    if (words.count < 3 || word[0].keyword != T_NUMBER || word[2].keyword != T_NUMBER ||
        (word[1].keyword != T_BY && times_sign_length(word[1].key) != strlen(word[1].key)))
        return false;
    size->width = word[0].number;
    size->height = word[2].number;
    return true;
}

static Size find_size(const Item *item)
{
    Words words = item_with_determiner(item);
    Size size = {.before = words_slice(words, 0, item->determiner != NULL), .after = item->words};
    for (int32_t at = 0; at <= (item->determiner != NULL) && !size.words.count; at++) {
        int32_t length =
            read_spaced_size(words_from(words, at), &size) ? 3 : read_joined_size(words.items[at].key, &size);
        if (length) {
            size.before = words_slice(words, 0, at);
            size.words = words_slice(words, at, at + length);
            size.after = words_from(words, at + length);
        }
    }
    return size;
}

static bool says_map(Words words)
{
    return words.count && VEC_LAST(words).keyword == T_MAP &&
           (words.count == 1 || (words.count == 2 && words.items->keyword == T_TILE));
}

bool asks_for_map(Arena *arena, const Lexicon *lexicon, const Item *item)
{
    Size size = find_size(item);
    return (size.words.count || (lexicon->tile != NONE && says_map(size.after))) &&
           !read_noun_phrase(arena, lexicon, item).count;
}

static const Group *find_map(const Request *request)
{
    VEC_EACH (group, request->groups)
        if (group->width)
            return group;
    return NULL;
}

static bool asks_for_several(Size size)
{
    if (size.before.count && size.before.items->keyword == T_NUMBER)
        return size.before.items->number != 1;
    return says_map(size.after) && strcmp(VEC_LAST(size.after).key, "maps") == 0;
}

/* A map may be called anything, but a word of the generator's would seem to have an effect. */
static Words first_known(Arena *arena, const Lexicon *lexicon, Words words)
{
    for (int32_t at = 0; at < words.count && !says_map(words); at++) {
        TermId term = find_modifier(arena, lexicon, words.items[at].key);
        if (term != NONE && term != lexicon->tile)
            return words_slice(words, at, at + 1);
    }
    return words_slice(words, 0, 0);
}

static bool is_side(double length)
{
    return length >= 1 && length == floor(length);
}

static bool check_map(Arena *arena, const Lexicon *lexicon, Span line, Size size, bool is_second,
                      Diags *diags)
{
    Span whole = words_span(line, words_through(size.before, size.after));
    Words known = first_known(arena, lexicon, size.after);
    if (lexicon->tile == NONE) {
        diag_error(diags, "no-tiles", whole, "a map is made of tiles, and the generator has none");
        diag_hint(diags, "Add a sentence such as: Grass, road, and wall are kinds of tile.");
    } else if (is_second || asks_for_several(size)) {
        diag_error(diags, "several-maps", whole, "a request can hold only one map");
        diag_hint(diags, "Ask for one, and use -n to get several inventions.");
    } else if (size.words.count && !(is_side(size.width) && is_side(size.height))) {
        diag_error(diags, "bad-number", words_span(line, size.words), "a map cannot be %s",
                   words_text(arena, size.words));
        diag_hint(diags, "Give its width and height as whole numbers from 1 up: a 24 by 16 map.");
    } else if (known.count) {
        diag_error(diags, "described-map", words_span(line, known),
                   "\"%s\" is one of the generator's own words, and cannot describe a whole map",
                   known.items->text);
        diag_hint(diags, "Ask for \"a %s map\".", words_text(arena, size.words));
    } else {
        return true;
    }
    return false;
}

/* A map of no stated size is large enough for every place. */
static Size default_size(const Lexicon *lexicon)
{
    Size size = {.width = DEFAULT_SIDE, .height = DEFAULT_SIDE};
    VEC_EACH (use, lexicon->place_uses) {
        const Area *area = &lexicon->ontology->terms.items[use->term].area;
        size.width = fmax(size.width, area_columns(area));
        size.height = fmax(size.height, area_rows(area));
    }
    return size;
}

bool add_map(Arena *arena, const Lexicon *lexicon, Span line, const Item *item, Request *request,
             Diags *diags)
{
    Size size = find_size(item);
    if (!check_map(arena, lexicon, line, size, find_map(request) != NULL, diags))
        return false;
    if (!size.words.count)
        size = default_size(lexicon);
    Group map = {.width = (int32_t)fmin(size.width, INT32_MAX),
                 .height = (int32_t)fmin(size.height, INT32_MAX)};
    map.count = (int64_t)map.width * map.height;
    VEC_PUSH(arena, map.phrase.traits, (Trait){lexicon->tile, false});
    VEC_PUSH(arena, request->groups, map);
    return true;
}

bool check_places(const Lexicon *lexicon, const Request *request, Diags *diags)
{
    const Group *map = find_map(request);
    int32_t errors = diags->errors;
    for (int32_t i = 0; map && i < lexicon->place_uses.count; i++) {
        const PlaceUse *use = &lexicon->place_uses.items[i];
        const Area *area = &lexicon->ontology->terms.items[use->term].area;
        int32_t rows = area_rows(area), columns = area_columns(area);
        if (rows <= map->height && columns <= map->width)
            continue;
        diag_error(diags, "place-outside-map", use->span, "a %d by %d map has no %s %d", map->width,
                   map->height, rows > map->height ? "row" : "column", rows > map->height ? rows : columns);
        diag_hint(diags, "Change the place, or ask for at least a %d by %d map. The width comes first.",
                  columns > map->width ? columns : map->width, rows > map->height ? rows : map->height);
    }
    return diags->errors == errors;
}
