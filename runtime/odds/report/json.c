#include "support/format/json.h"
#include "runtime/odds/report/report.h"
#include "support/format/json_put.h"

#include <math.h>

enum { ODDS_FORMAT = 1 };

typedef enum { LIST_CHANCES, LIST_INTERVALS, LIST_NEVER, LIST_ALWAYS } Listed;

/* Rather than being a list of names. */
static bool has_values(Listed listed)
{
    return listed == LIST_CHANCES || listed == LIST_INTERVALS;
}

static bool is_listed(const Figure *figure, Listed listed)
{
    if (has_values(listed))
        return listed == LIST_CHANCES || !figure->exact;
    return figure->certainty == (listed == LIST_NEVER ? CERTAINTY_NEVER : CERTAINTY_ALWAYS);
}

static void add_interval(const Figure *figure, Text *out)
{
    text_add_char(out, '[');
    json_add_double(out, fmax(figure->chance - figure->margin, 0));
    text_add(out, ", ");
    json_add_double(out, fmin(figure->chance + figure->margin, 1));
    text_add_char(out, ']');
}

static void put_figure(const Figure *figure, Listed listed, Text *out)
{
    if (!has_values(listed)) {
        json_put_string(out, NULL, figure->name);
        return;
    }
    json_put_key(out, figure->name);
    if (listed == LIST_CHANCES)
        json_add_double(out, figure->chance);
    else
        add_interval(figure, out);
}

static void put_figures(const Crowd *crowd, const char *key, FigureType type, Listed listed, Text *out)
{
    json_put(out, key, has_values(listed) ? "{" : "[");
    VEC_EACH (figure, crowd->figures)
        if (figure->type == type && is_listed(figure, listed))
            put_figure(figure, listed, out);
    text_add_char(out, has_values(listed) ? '}' : ']');
}

static void put_lists(const Crowd *crowd, Listed listed, Text *out)
{
    if (crowd->type == CROWD_PART && has_values(listed) && is_listed(crowd->figures.items, listed))
        put_figure(crowd->figures.items, listed, out); /* "present" */
    put_figures(crowd, "kinds", FIGURE_KIND, listed, out);
    put_figures(crowd, "adjectives", FIGURE_ADJECTIVE, listed, out);
    if (crowd->type == CROWD_REQUESTED)
        put_figures(crowd, "relations", FIGURE_RELATION, listed, out);
}

static void put_crowd(const Crowd *crowd, Text *out)
{
    static const char *const keys[] = {
        [LIST_INTERVALS] = "intervals", [LIST_NEVER] = "never", [LIST_ALWAYS] = "always"};
    put_lists(crowd, LIST_CHANCES, out);
    for (int listed = LIST_INTERVALS; listed <= LIST_ALWAYS; listed++) {
        json_put(out, keys[listed], "{");
        put_lists(crowd, (Listed)listed, out);
        text_add_char(out, '}');
    }
}

static void put_crowds(const Odds *odds, const char *key, CrowdType type, Text *out)
{
    json_put(out, key, "{");
    VEC_EACH (crowd, odds->crowds) {
        if (crowd->type != type)
            continue;
        json_put_key(out, crowd->name);
        text_add_char(out, '{');
        put_crowd(crowd, out);
        text_add_char(out, '}');
    }
    text_add_char(out, '}');
}

void odds_write_json(const Odds *odds, Text *out)
{
    text_add_char(out, '{');
    json_put_int(out, "format", ODDS_FORMAT);
    json_put_bool(out, "exact", odds->exact);
    json_put_string(out, "distribution", odds_are_posterior(odds) ? "posterior" : "declared");
    json_put_int(out, "samples", odds->samples);
    if (odds->samples)
        json_put_unsigned(out, "seed", odds->seed);
    put_crowd(odds->crowds.items, out);
    put_crowds(odds, "parts", CROWD_PART, out);
    put_crowds(odds, "named", CROWD_NAMED, out);
    text_add(out, "}\n");
}
