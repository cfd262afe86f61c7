#include "runtime/keep/redo.h"

#include "support/unicode.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>

#define PLACE_EXAMPLES "\"rows 1 to 8\", \"column 3\", \"row 2, column 5\" or \"the border\""

typedef struct {
    Arena *scratch;
    const Kept *kept;
    const Problem *problem;
    const char *what;
    Diags *diags;
    bool *reopened; /* For each individual. */
} Redo;

/* ---- Places ---- */

/* Moves past `word`, and the spaces after it, if it comes next. */
static bool take(const char **at, const char *word)
{
    size_t length = strlen(word);
    if (!starts_with(*at, word) || (isalpha((unsigned char)*word) && isalpha((unsigned char)(*at)[length])))
        return false;
    *at += length;
    *at += strspn(*at, " \t");
    return true;
}

static bool take_number(const char **at, int32_t *number)
{
    if (!isdigit((unsigned char)**at))
        return false;
    char *end;
    long long value = strtoll(*at, &end, 10);
    *number = value < INT32_MAX ? (int32_t)value : INT32_MAX;
    *at = end + strspn(end, " \t");
    return true;
}

/* Reads "row 3", "rows 2 to 5" or "the last row", and the same for columns. */
static bool take_range(const char **at, const Grid *grid, Area *area, bool seen[2])
{
    take(at, "the");
    bool is_first = take(at, "first") || take(at, "top") || take(at, "left");
    bool is_last = !is_first && (take(at, "last") || take(at, "bottom") || take(at, "right"));
    bool of_rows = take(at, "row") || take(at, "rows");
    if ((!of_rows && !take(at, "column") && !take(at, "columns")) || seen[of_rows])
        return false;
    seen[of_rows] = true;
    int32_t *first = of_rows ? &area->first_row : &area->first_column;
    int32_t *last = of_rows ? &area->last_row : &area->last_column;
    if (is_last)
        *first = of_rows ? grid->height : grid->width;
    else if (!is_first && !take_number(at, first))
        return false;
    *last = *first;
    return !(take(at, "to") || take(at, "through") || take(at, "-")) || take_number(at, last);
}

static bool parse_area(const char *at, const Grid *grid, Area *area)
{
    *area = (Area){AREA_RECTANGLE, 1, grid->height, 1, grid->width};
    bool is_inside = take(&at, "inside");
    (void)(is_inside || take(&at, "in") || take(&at, "at") || take(&at, "on"));
    take(&at, "the");
    if (take(&at, "border")) {
        area->shape = is_inside ? AREA_INSIDE : AREA_BORDER;
        return !*at;
    }
    if (take(&at, "corners")) {
        area->shape = AREA_CORNERS;
        return !*at;
    }
    bool seen[2] = {false, false};
    if (!take_range(&at, grid, area, seen))
        return false;
    take(&at, ",");
    take(&at, "and");
    return !*at || (take_range(&at, grid, area, seen) && !*at);
}

static bool reopen_area(const Redo *redo, const Area *area)
{
    const Grid *grid = &redo->problem->layout.grid;
    if (area->first_row > area->last_row || area->first_column > area->last_column) {
        diag_error(redo->diags, "bad-redo", NOWHERE, "\"%s\" runs backwards", redo->what);
        diag_hint(redo->diags, "Put the lower number first.");
        return false;
    }
    if (!area->first_row || !area->first_column || area->last_row > grid->height ||
        area->last_column > grid->width) {
        diag_error(redo->diags, "bad-redo", NOWHERE, "\"%s\" reaches outside the map", redo->what);
        diag_hint(redo->diags, "The map has rows 1 to %d and columns 1 to %d.", grid->height, grid->width);
        return false;
    }
    for (int32_t cell = 0; cell < grid->cells.count; cell++)
        redo->reopened[grid->cells.items[cell]] = area_contains(area, grid, cell);
    return true;
}

/* ---- Individuals ---- */

typedef enum { BY_ID, BY_NAME, BY_LABEL, NAMINGS } Naming;

static const char *member_naming(const Redo *redo, const KeptMember *member, Naming naming)
{
    Text text = {.arena = redo->scratch};
    if (naming == BY_ID)
        text_add_int(&text, member->id);
    else if (naming == BY_LABEL)
        layout_label(&redo->problem->layout, redo->problem->ontology, member->individual, &text);
    else if (member->name)
        text_add(&text, member->name);
    return text_string(&text);
}

static bool report_nobody(const Redo *redo)
{
    bool has_map = redo->problem->layout.grid.width > 0;
    diag_error(redo->diags, "bad-redo", NOWHERE, "\"%s\" is not %s", redo->what,
               has_map ? "a place on the map" : "one of the kept individuals");
    if (has_map || !redo->kept->members.count) {
        diag_hint(redo->diags, has_map ? "Try " PLACE_EXAMPLES "." : "The file keeps nobody.");
        return false;
    }
    const KeptMember *example = &VEC_LAST(redo->kept->members);
    diag_hint(redo->diags,
              "Give an \"id\" or a \"name\" from the file, such as %" PRId64 " or \"%s\". Ids count from 0.",
              example->id, member_naming(redo, example, example->name ? BY_NAME : BY_LABEL));
    return false;
}

static bool reopen_member(const Redo *redo, const char *folded)
{
    const KeptMember *found = NULL;
    for (int naming = 0; naming < NAMINGS && !found && *folded; naming++) {
        VEC_EACH (member, redo->kept->members) {
            if (strcmp(fold_case(redo->scratch, member_naming(redo, member, (Naming)naming)), folded) != 0)
                continue;
            if (found) {
                diag_error(redo->diags, "bad-redo", NOWHERE, "several individuals are called \"%s\"",
                           redo->what);
                diag_hint(redo->diags, "Give an id, such as %" PRId64 " or %" PRId64 ".", found->id,
                          member->id);
                return false;
            }
            found = member;
        }
    }
    if (!found)
        return report_nobody(redo);
    redo->reopened[found->individual] = true;
    return true;
}

/* ---- The whole ---- */

static void forget(Kept *kept, const Layout *layout, bool *reopened)
{
    for (IndividualId id = 0; id < layout->individuals.count; id++)
        if (layout->individuals.items[id].owner != NONE)
            reopened[id] |= reopened[layout->individuals.items[id].owner];
    int32_t facts = 0, values = 0;
    VEC_EACH (fact, kept->facts)
        if (!reopened[fact->about.subject] && (fact->about.verb == NONE || !reopened[fact->about.object]))
            kept->facts.items[facts++] = *fact;
    VEC_EACH (value, kept->values)
        if (!reopened[value->individual])
            kept->values.items[values++] = *value;
    kept->facts.count = facts;
    kept->values.count = values;
}

bool kept_redo(Arena *arena, Kept *kept, const Problem *problem, const char *what, Diags *diags)
{
    Arena *scratch = arena_child(arena);
    const Layout *layout = &problem->layout;
    Redo redo = {scratch, kept, problem, what, diags, NEW_ARRAY(scratch, bool, layout->individuals.count)};
    const char *folded = fold_case(scratch, what + strspn(what, " \t"));
    Area area;
    bool is_place = layout->grid.width && parse_area(folded, &layout->grid, &area);
    bool found = is_place ? reopen_area(&redo, &area) : reopen_member(&redo, folded);
    if (found)
        forget(kept, layout, redo.reopened);
    arena_free(scratch);
    return found;
}
