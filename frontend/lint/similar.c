#include "frontend/lint/similar.h"

#include "support/spelling.h"

#include <stdlib.h>
#include <utf8proc.h>

/* Many short words are one letter from another: "tame" and "tale". Fewer are one swap or one extra letter
 * from another, and few long words are either. */
enum { SHORTEST_SWAPPED = 4, SHORTEST_PADDED = 5, SHORTEST_CHANGED = 6, SHORTEST_LISTED = 7 };
enum { LONGEST_COMPARED = 60 };

typedef struct {
    Arena *arena;
    Entries entries;
    const char **plain; /* For each entry. */
    Table by_letters;
    Table by_remnant; /* From each spelling, whole or less one letter, to the first entry that has it. */
} Finder;

static const char *without_case_or_accents(Arena *arena, const char *text)
{
    utf8proc_uint8_t *plain = NULL;
    utf8proc_ssize_t length =
        utf8proc_map((const utf8proc_uint8_t *)text, 0, &plain,
                     UTF8PROC_NULLTERM | UTF8PROC_COMPOSE | UTF8PROC_CASEFOLD | UTF8PROC_STRIPMARK);
    if (length < 0)
        return text;
    arena_defer(arena, free, plain);
    /* In many other scripts the marks are vowels, and tell words apart. */
    for (const utf8proc_uint8_t *byte = plain; *byte; byte++)
        if (*byte >= 0x80)
            return text;
    return (const char *)plain;
}

static const char *letters_of(Arena *arena, const char *plain)
{
    Text letters = {.arena = arena};
    for (; *plain; plain++)
        if (!strchr(" -'", *plain) || (plain[1] >= '0' && plain[1] <= '9'))
            text_add_char(&letters, *plain);
    return text_string(&letters);
}

/* The length of the word of `text` that holds byte `at`; 0 unless it is all plain letters. */
static size_t word_length(const char *text, size_t at)
{
    while (at && !strchr(" -", text[at - 1]))
        at--;
    size_t length = strcspn(text + at, " -");
    return strspn(text + at, "abcdefghijklmnopqrstuvwxyz") == length ? length : 0;
}

/* Slips seldom touch the first letter: "lizard" is not "wizard". */
static bool is_typo(const char *a, const char *b, bool both_listed)
{
    if (edit_distance(a, b, 1) != 1)
        return false;
    size_t at = 0;
    while (a[at] && a[at] == b[at])
        at++;
    size_t first = word_length(a, at), second = word_length(b, at);
    if (!at || a[at - 1] == ' ' || !first || !second)
        return false;
    size_t shortest = SHORTEST_PADDED;
    if (both_listed)
        shortest = SHORTEST_LISTED;
    else if (first == second)
        shortest = a[at + 1] == b[at + 1] ? SHORTEST_CHANGED : SHORTEST_SWAPPED;
    return first >= shortest || second >= shortest;
}

/* The less established of the two is the slip, or else the later. */
static Likeness assign_blame(const Entry *earlier, const Entry *later)
{
    int earlier_standing = 2 * earlier->use.is_repeated + earlier->use.is_listed;
    int later_standing = 2 * later->use.is_repeated + later->use.is_listed;
    return earlier_standing < later_standing ? (Likeness){earlier, later} : (Likeness){later, earlier};
}

static bool looks_mistyped(const Finder *finder, int32_t earlier, int32_t later)
{
    Use a = finder->entries.items[earlier].use, b = finder->entries.items[later].use;
    return a.sentence != b.sentence && !(a.is_repeated && b.is_repeated) &&
           is_typo(finder->plain[earlier], finder->plain[later], a.is_listed && b.is_listed);
}

/* Two spellings that are one slip apart become equal once a letter is dropped from one or from both. */
static int32_t find_typo(Finder *finder, int32_t id)
{
    const char *plain = finder->plain[id];
    size_t length = strlen(plain);
    int32_t found = NONE;
    for (size_t dropped = 0; dropped <= length && length <= LONGEST_COMPARED; dropped++) {
        char remnant[LONGEST_COMPARED];
        size_t kept = 0;
        for (size_t i = 0; i < length; i++)
            if (i != dropped)
                remnant[kept++] = plain[i];
        int32_t *first = table_entry(&finder->by_remnant, remnant, kept);
        if (*first == NONE)
            *first = id;
        else if (found == NONE && *first != id && looks_mistyped(finder, *first, id))
            found = *first;
    }
    return found;
}

static int32_t find_respelling(Finder *finder, int32_t id)
{
    int32_t *first = table_string_entry(&finder->by_letters, letters_of(finder->arena, finder->plain[id]));
    if (*first == NONE)
        *first = id;
    bool together = finder->entries.items[*first].use.sentence == finder->entries.items[id].use.sentence;
    return together ? NONE : *first;
}

Likenesses find_likenesses(Arena *arena, Entries entries)
{
    Finder finder = {arena, entries, NEW_ARRAY(arena, const char *, entries.count), .by_letters.arena = arena,
                     .by_remnant.arena = arena};
    Likenesses found = {0};
    for (int32_t id = 0; id < entries.count; id++) {
        finder.plain[id] = without_case_or_accents(arena, entries.items[id].name);
        int32_t respelt = find_respelling(&finder, id), mistyped = find_typo(&finder, id);
        int32_t other = respelt != NONE ? respelt : mistyped;
        if (other != NONE)
            VEC_PUSH(arena, found, assign_blame(&entries.items[other], &entries.items[id]));
    }
    return found;
}
