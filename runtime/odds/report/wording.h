/* Words that the text and the picture share. */
#ifndef FIGMENT_RUNTIME_ODDS_REPORT_WORDING_H
#define FIGMENT_RUNTIME_ODDS_REPORT_WORDING_H

#include "runtime/odds/odds.h"

/* "Declared distribution. Every figure is exact." */
const char *odds_method(Arena *arena, const Odds *odds);
/* What stands above the figure, or NULL if it goes on from the one before it or needs nothing. */
const char *figure_heading(Arena *arena, const Odds *odds, const Crowd *crowd, const Figure *figure);
/* "16.7%", "never" or "always". What is not certain is never rounded to 0% or 100%. */
const char *figure_value(Arena *arena, const Figure *figure);
/* "±0.4", or "" if it is exact. */
const char *figure_margin(Arena *arena, const Figure *figure);
/* Whether it is an estimate of 0 or 1, which is not proved. */
bool figure_is_unproved(const Figure *figure);
/* Whether there is no more to say of the crowd than that it is never present. */
bool crowd_is_absent(const Crowd *crowd);

#endif
