#include "runtime/odds/report/report.h"
#include "runtime/odds/report/wording.h"
#include "support/unicode.h"

#include <math.h>

enum { BAR_COLUMNS = 30, WIDEST_NAME = 36, DEEPEST_INDENT = 10, LINE_COLUMNS = 78 };

static int32_t indent_of(const Figure *figure)
{
    return 2 + 2 * (figure->depth < DEEPEST_INDENT ? figure->depth : DEEPEST_INDENT);
}

static int32_t name_columns(const Odds *odds)
{
    int32_t widest = 0;
    VEC_EACH (crowd, odds->crowds) {
        VEC_EACH (figure, crowd->figures) {
            int32_t columns = indent_of(figure) + count_columns(figure->name);
            widest = columns > widest && columns <= WIDEST_NAME ? columns : widest;
        }
    }
    return widest;
}

static void add_spaces(Text *out, int32_t count)
{
    for (; count > 0; count--)
        text_add_char(out, ' ');
}

static void add_bar(Text *out, double chance)
{
    static const char *const blocks[] = {"", "▏", "▎", "▍", "▌", "▋", "▊", "▉", "█"};
    for (long eighths = lround(fmax(chance * BAR_COLUMNS * 8, chance > 0)); eighths > 0; eighths -= 8)
        text_add(out, blocks[eighths < 8 ? eighths : 8]);
}

static void add_row(const Odds *odds, const Figure *figure, int32_t columns, Text *out)
{
    add_spaces(out, indent_of(figure));
    text_add(out, figure->name);
    add_spaces(out, columns - indent_of(figure) - count_columns(figure->name));
    const char *margin = figure_margin(out->arena, figure);
    text_format(out, "  %6s %s", figure_value(out->arena, figure), margin);
    add_spaces(out, (odds->exact ? 1 : 6) - count_columns(margin));
    add_bar(out, figure->chance);
    while (out->data[out->length - 1] == ' ')
        out->length--;
    text_add_char(out, '\n');
}

static void add_crowd(const Odds *odds, const Crowd *crowd, int32_t columns, Text *out)
{
    if (crowd->type != CROWD_REQUESTED)
        text_format(out, "\n== %s ==\n", crowd->name);
    VEC_EACH (figure, crowd->figures) {
        const char *heading = figure_heading(out->arena, odds, crowd, figure);
        if (heading)
            text_format(out, "%s%s\n", crowd->type == CROWD_REQUESTED ? "\n" : "", heading);
        add_row(odds, figure, columns, out);
        if (crowd_is_absent(crowd))
            break;
    }
}

/* ---- The closing lists ---- */

static bool is_never(const Figure *figure)
{
    return figure->certainty == CERTAINTY_NEVER;
}

static bool is_always(const Figure *figure)
{
    return figure->certainty == CERTAINTY_ALWAYS && figure->type != FIGURE_PRESENCE;
}

static bool is_unseen(const Figure *figure)
{
    return figure_is_unproved(figure) && figure->chance == 0;
}

static bool is_unfailing(const Figure *figure)
{
    return figure_is_unproved(figure) && figure->chance == 1;
}

/* Appends the lines for one crowd, if any of its figures belongs. */
static void add_names(const Crowd *crowd, bool (*belongs)(const Figure *), Text *out)
{
    int32_t column = 0;
    VEC_EACH (figure, crowd->figures) {
        if (!belongs(figure) || (crowd_is_absent(crowd) && figure->type != FIGURE_PRESENCE))
            continue;
        const char *lead = ", ";
        if (!column)
            lead = crowd->type == CROWD_REQUESTED ? "  " : format_string(out->arena, "  %s: ", crowd->name);
        int32_t width = count_columns(figure->name);
        bool wraps = column && column + 2 + width > LINE_COLUMNS;
        text_format(out, "%s%s", wraps ? ",\n    " : lead, figure->name);
        column = width + (wraps ? 4 : column + count_columns(lead));
    }
    text_add(out, column ? "\n" : "");
}

static void add_list(const Odds *odds, const char *title, bool (*belongs)(const Figure *), Text *out)
{
    Text names = {.arena = out->arena};
    VEC_EACH (crowd, odds->crowds)
        add_names(crowd, belongs, &names);
    if (names.length)
        text_format(out, "\n%s\n%s", title, text_string(&names));
}

void odds_write_text(const Odds *odds, Text *out)
{
    text_format(out, "Odds for %s\n%s\n", odds->problem->request->text, odds_method(out->arena, odds));
    int32_t columns = name_columns(odds);
    VEC_EACH (crowd, odds->crowds)
        add_crowd(odds, crowd, columns, out);
    add_list(odds, "Can never come up", is_never, out);
    add_list(odds, "Will always come up", is_always, out);
    add_list(odds, "In no sample, but not proved impossible", is_unseen, out);
    add_list(odds, "In every sample, but not proved certain", is_unfailing, out);
}
