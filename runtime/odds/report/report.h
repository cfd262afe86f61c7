/* Shows finished odds. */
#ifndef FIGMENT_RUNTIME_ODDS_REPORT_REPORT_H
#define FIGMENT_RUNTIME_ODDS_REPORT_REPORT_H

#include "runtime/odds/odds.h"

/* Each appends a whole file, and takes its working space from the arena of `out`. */
void odds_write_text(const Odds *odds, Text *out);
void odds_write_json(const Odds *odds, Text *out);
/* It has histograms if the sampling asked for them. */
void odds_write_svg(const Odds *odds, Text *out);

#endif
