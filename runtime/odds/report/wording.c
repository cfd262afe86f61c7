#include "runtime/odds/report/wording.h"

#include <inttypes.h>
#include <math.h>

const char *odds_method(Arena *arena, const Odds *odds)
{
    const char *name = odds_are_posterior(odds) ? "Posterior" : "Declared";
    if (odds->exact)
        return format_string(arena, "%s distribution. Every figure is exact.", name);
    return format_string(arena, "%s distribution%s. Figures with ± are from %" PRIu64 " sample%s, 95%% sure.",
                         name, distribution_is_approximate(odds->distribution) ? ", approximated" : "",
                         (uint64_t)odds->samples, plural_s((double)odds->samples));
}

const char *figure_heading(Arena *arena, const Odds *odds, const Crowd *crowd, const Figure *figure)
{
    bool goes_on = figure != crowd->figures.items && figure[-1].type == figure->type &&
                   figure[-1].sentence == figure->sentence;
    if (goes_on || figure->type == FIGURE_PRESENCE)
        return NULL;
    if (figure->type == FIGURE_KIND)
        return "Kinds";
    if (figure->type == FIGURE_RELATION)
        return "Relations, for each pair";
    if (figure->sentence == NONE)
        return "Adjectives";
    Text quote = {.arena = arena};
    sentence_quote(odds->problem->ontology, figure->sentence, &quote);
    return text_string(&quote);
}

bool figure_is_unproved(const Figure *figure)
{
    return !figure->exact && (figure->chance == 0 || figure->chance == 1);
}

const char *figure_value(Arena *arena, const Figure *figure)
{
    if (figure->certainty != CERTAINTY_NONE)
        return figure->certainty == CERTAINTY_NEVER ? "never" : "always";
    if (!figure_is_unproved(figure) && (figure->chance < 0.0005 || figure->chance >= 0.9995))
        return figure->chance < 0.5 ? "<0.1%" : ">99.9%";
    return format_string(arena, "%.1f%%", 100 * figure->chance);
}

const char *figure_margin(Arena *arena, const Figure *figure)
{
    return figure->exact ? "" : format_string(arena, "±%.1f", ceil(1000 * figure->margin) / 10);
}

bool crowd_is_absent(const Crowd *crowd)
{
    return crowd->type == CROWD_PART && crowd->figures.items[0].certainty == CERTAINTY_NEVER;
}
