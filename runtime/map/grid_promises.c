#include "runtime/map/promises.h"

#include "support/unicode.h"

static bool is_place(const Ontology *ontology, TermId term)
{
    return ontology->terms.items[term].class == TERM_PLACE;
}

/* ---- Terms ---- */

static bool is_color(const char *text)
{
    return *text == '#' && strspn(text + 1, "0123456789abcdef") == 6 && !text[7];
}

static bool is_stretch(int32_t first, int32_t last)
{
    return first && last && (first <= last || (first > 0 && last < 0));
}

static const char *term_fault(const Term *term)
{
    const Area *area = &term->area;
    if (term->class == TERM_PLACE && area->shape == AREA_RECTANGLE &&
        !(is_stretch(area->first_row, area->last_row) && is_stretch(area->first_column, area->last_column)))
        return "a place has no rows or no columns";
    if (*term->color && !is_color(term->color))
        return "a color is not of the form #rrggbb";
    return *term->glyph && !is_one_character(term->glyph) ? "a glyph is not one character" : NULL;
}

static const char *terms_fault(const Ontology *ontology)
{
    VEC_EACH (term, ontology->terms) {
        const char *fault = term_fault(term);
        if (fault)
            return fault;
    }
    VEC_EACH (phrase, ontology->phrases)
        VEC_EACH (trait, phrase->traits)
            if (trait->negated && is_place(ontology, trait->term))
                return "a place is negated";
    return NULL;
}

/* ---- Rules ---- */

static bool is_one_cell(const Ontology *ontology, TermId term)
{
    return is_place(ontology, term) && area_is_one_cell(&ontology->terms.items[term].area);
}

static const char *rules_fault(const Ontology *ontology)
{
    VEC_EACH (count, ontology->counts)
        if (count->min > count->max)
            return "a count's min is above its max";
    VEC_EACH (vicinity, ontology->vicinities)
        if (vicinity->min > vicinity->max)
            return "a vicinity's min is above its max";
    VEC_EACH (route, ontology->routes)
        if (!is_one_cell(ontology, route->from) || !is_one_cell(ontology, route->to))
            return "a route does not join two cells";
    VEC_EACH (palette, ontology->palettes)
        if (!palette->phrases.count)
            return "a palette is empty";
    return NULL;
}

/* ---- The grid ---- */

static const char *request_fault(const SymbolMap *map)
{
    const Grid *grid = &map->layout.grid;
    int32_t maps = 0;
    VEC_EACH (group, map->request.groups) {
        VEC_EACH (trait, group->phrase.traits)
            if (is_place(&map->ontology, trait->term))
                return "a group of the request has a place";
        if (!group->width && !group->height)
            continue;
        maps++;
        if (group->width != grid->width || group->height != grid->height ||
            group->count != grid->cells.count || group->optional)
            return "the request's map does not fit the grid";
    }
    return maps == (grid->cells.count > 0) ? NULL : "the request does not have one map for the grid";
}

static const char *cells_fault(const SymbolMap *map)
{
    const Layout *layout = &map->layout;
    const Grid *grid = &layout->grid;
    if ((int64_t)grid->width * grid->height != grid->cells.count || !grid->width != !grid->height)
        return "the grid's cells are not its width times its height";
    for (int32_t cell = 0; cell < grid->cells.count; cell++) {
        const Individual *who = &layout->individuals.items[grid->cells.items[cell]];
        if (who->ordinal != cell || (cell && grid->cells.items[cell - 1] >= grid->cells.items[cell]))
            return "the grid's cells are out of order";
        const Role *role = &layout->roles.items[who->role];
        if (who->group == NONE || !map->request.groups.items[who->group].width || who->owner != NONE ||
            who->name != NONE || role->exists != LIT_TRUE || role_term(role, role->noun) != LIT_TRUE ||
            map->ontology.terms.items[role->noun].class != TERM_KIND)
            return "a cell is not a tile of the request's map";
    }
    return NULL;
}

static const char *routes_fault(const SymbolMap *map)
{
    const Grid *grid = &map->layout.grid;
    const Term *terms = map->ontology.terms.items;
    for (int32_t i = 0; grid->cells.count && i < map->ontology.routes.count; i++) {
        const Route *route = &map->ontology.routes.items[i];
        if (area_rows(&terms[route->from].area) > grid->height ||
            area_columns(&terms[route->from].area) > grid->width ||
            area_rows(&terms[route->to].area) > grid->height ||
            area_columns(&terms[route->to].area) > grid->width)
            return "a route ends outside the grid";
    }
    return NULL;
}

const char *grid_fault(const SymbolMap *map)
{
    const char *faults[] = {terms_fault(&map->ontology), rules_fault(&map->ontology), cells_fault(map),
                            request_fault(map), routes_fault(map)};
    for (size_t i = 0; i < COUNT_OF(faults); i++)
        if (faults[i])
            return faults[i];
    return NULL;
}
