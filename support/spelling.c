#include "support/spelling.h"

#include <ctype.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_EDITS = 3 };

static bool same_letter(char a, char b)
{
    return tolower((unsigned char)a) == tolower((unsigned char)b);
}

static bool within(const char *a, const char *b, int edits)
{
    for (; *a && same_letter(*a, *b); a++)
        b++;
    if (!*a || !*b)
        return strlen(*a ? a : b) <= (size_t)edits;
    if (!edits)
        return false;
    bool swapped = same_letter(a[0], b[1]) && same_letter(a[1], b[0]);
    return within(a + 1, b + 1, edits - 1) || within(a + 1, b, edits - 1) || within(a, b + 1, edits - 1) ||
           (swapped && within(a + 2, b + 2, edits - 1));
}

int edit_distance(const char *a, const char *b, int limit)
{
    for (long edits = labs((long)strlen(a) - (long)strlen(b)); edits <= limit; edits++)
        if (within(a, b, (int)edits))
            return (int)edits;
    return limit + 1;
}

void suggestion_offer(Suggestion *suggestion, const char *known)
{
    size_t by_length = (strlen(suggestion->typed) + 2) / 3;
    int limit = by_length < MAX_EDITS ? (int)by_length : MAX_EDITS;
    if (suggestion->best)
        limit = suggestion->distance - 1;
    int distance = edit_distance(suggestion->typed, known, limit);
    if (distance <= limit) {
        suggestion->best = known;
        suggestion->distance = distance;
    }
}
