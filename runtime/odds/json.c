#include "support/format/json.h"
#include "runtime/odds/report.h"
#include "support/format/escape.h"

#include <inttypes.h>
#include <math.h>

enum { ODDS_FORMAT = 1 };

typedef enum { LIST_CHANCES, LIST_INTERVALS, LIST_NEVER, LIST_ALWAYS } Listed;

static bool is_listed(const Figure *figure, Listed listed)
{
    if (listed == LIST_CHANCES || listed == LIST_INTERVALS)
        return listed == LIST_CHANCES || !figure->exact;
    return figure->certainty == (listed == LIST_NEVER ? CERTAINTY_NEVER : CERTAINTY_ALWAYS);
}

static void add_interval(const Figure *figure, Text *out)
{
    text_add_char(out, '[');
    json_add_double(out, fmax(figure->chance - figure->margin, 0));
    text_add_char(out, ',');
    json_add_double(out, fmin(figure->chance + figure->margin, 1));
    text_add_char(out, ']');
}

static void add_figures(const Crowd *crowd, FigureType type, Listed listed, Text *out)
{
    bool has_values = listed == LIST_CHANCES || listed == LIST_INTERVALS;
    text_add_char(out, has_values ? '{' : '[');
    size_t start = out->length;
    VEC_EACH (figure, crowd->figures) {
        if (figure->type != type || !is_listed(figure, listed))
            continue;
        text_add(out, out->length > start ? "," : "");
        escape_json(out, figure->name);
        text_add(out, has_values ? ":" : "");
        if (listed == LIST_CHANCES)
            json_add_double(out, figure->chance);
        else if (listed == LIST_INTERVALS)
            add_interval(figure, out);
    }
    text_add_char(out, has_values ? '}' : ']');
}

static void add_members(const Crowd *crowd, Listed listed, Text *out)
{
    text_add(out, "\"kinds\":");
    add_figures(crowd, FIGURE_KIND, listed, out);
    text_add(out, ",\"adjectives\":");
    add_figures(crowd, FIGURE_ADJECTIVE, listed, out);
    if (crowd->type == CROWD_REQUESTED) {
        text_add(out, ",\"relations\":");
        add_figures(crowd, FIGURE_RELATION, listed, out);
    }
}

static void add_crowd(const Crowd *crowd, Text *out)
{
    const Figure *presence = crowd->type == CROWD_PART ? crowd->figures.items : NULL;
    if (presence) {
        text_add(out, "\"present\":");
        json_add_double(out, presence->chance);
        text_add_char(out, ',');
    }
    add_members(crowd, LIST_CHANCES, out);
    text_add(out, ",\"intervals\":{");
    if (presence && !presence->exact) {
        text_add(out, "\"present\":");
        add_interval(presence, out);
        text_add_char(out, ',');
    }
    add_members(crowd, LIST_INTERVALS, out);
    text_add(out, "},\"never\":{");
    add_members(crowd, LIST_NEVER, out);
    text_add(out, "},\"always\":{");
    add_members(crowd, LIST_ALWAYS, out);
    text_add_char(out, '}');
}

static void add_crowds(const Odds *odds, const char *key, CrowdType type, Text *out)
{
    text_format(out, ",\"%s\":{", key);
    size_t start = out->length;
    VEC_EACH (crowd, odds->crowds) {
        if (crowd->type != type)
            continue;
        text_add(out, out->length > start ? "," : "");
        escape_json(out, crowd->name);
        text_add(out, ":{");
        add_crowd(crowd, out);
        text_add_char(out, '}');
    }
    text_add_char(out, '}');
}

void odds_write_json(const Odds *odds, Text *out)
{
    text_format(out, "{\"format\":%d,\"exact\":%s,\"distribution\":\"%s\",\"samples\":%" PRId64 ",",
                ODDS_FORMAT, odds->exact ? "true" : "false",
                odds_are_posterior(odds) ? "posterior" : "declared", odds->samples);
    if (odds->samples)
        text_format(out, "\"seed\":%" PRIu64 ",", odds->seed);
    add_crowd(odds->crowds.items, out);
    add_crowds(odds, "parts", CROWD_PART, out);
    add_crowds(odds, "named", CROWD_NAMED, out);
    text_add(out, "}\n");
}
