#include "runtime/keep/redo.h"

#include "support/unicode.h"

#include <inttypes.h>

#define PLACE_EXAMPLES "\"rows 1 to 8\", \"column 3\", \"row 2, column 5\" or \"the border\""

typedef struct {
    Arena *scratch;
    const Kept *kept;
    const Problem *problem;
    const char *what;
    Diags *diags;

} Redo;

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

static void report_nobody(const Redo *redo)
{
    bool has_map = redo->problem->layout.grid.width > 0;
    diag_error(redo->diags, "bad-redo", NOWHERE, "\"%s\" is not %s", redo->what,
               !has_map                    ? "one of the kept individuals"
               : redo->kept->members.count ? "a place on the map, or one of the kept individuals"
                                           : "a place on the map");
    if (has_map || !redo->kept->members.count) {
        diag_hint(redo->diags, has_map ? "Try " PLACE_EXAMPLES "." : "The file keeps nobody.");
        return;
    }
    const KeptMember *example = &VEC_LAST(redo->kept->members);
    diag_hint(redo->diags,
              "Give an \"id\" or a \"name\" from the file, such as %" PRId64 " or \"%s\". Ids count from 0.",
              example->id, member_naming(redo, example, example->name ? BY_NAME : BY_LABEL));
}

/* NULL after reporting that there is not exactly one. */
static const KeptMember *find_member(const Redo *redo)
{
    const char *folded = fold_case(redo->scratch, redo->what + strspn(redo->what, " \t"));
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
                return NULL;
            }
            found = member;
        }
    }
    if (!found)
        report_nobody(redo);
    return found;
}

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

bool kept_redo_member(Arena *arena, Kept *kept, const Problem *problem, const char *what, Diags *diags)
{
    Arena *scratch = arena_child(arena);
    const KeptMember *member = find_member(&(Redo){scratch, kept, problem, what, diags});
    if (member) {
        bool *reopened = NEW_ARRAY(scratch, bool, problem->layout.individuals.count);
        reopened[member->individual] = true;
        forget(kept, &problem->layout, reopened);
    }
    arena_free(scratch);
    return member;
}

bool kept_redo_area(Arena *arena, Kept *kept, const Layout *layout, Area area, const char *what, Diags *diags)
{
    const Grid *grid = &layout->grid;
    if (area_rows(&area) > grid->height || area_columns(&area) > grid->width) {
        diag_error(diags, "bad-redo", NOWHERE, "\"%s\" reaches outside the map", what);
        diag_hint(diags, "The map has rows 1 to %d and columns 1 to %d.", grid->height, grid->width);
        return false;
    }
    Arena *scratch = arena_child(arena);
    bool *reopened = NEW_ARRAY(scratch, bool, layout->individuals.count);
    for (int32_t cell = 0; cell < grid->cells.count; cell++)
        reopened[grid->cells.items[cell]] = area_contains(&area, grid, cell);
    forget(kept, layout, reopened);
    arena_free(scratch);
    return true;
}
