/* The part of "world evaluate" that is about "world describe". */
#ifndef FIGMENT_CLI_WORLD_DESCRIBE_REPORT_H
#define FIGMENT_CLI_WORLD_DESCRIBE_REPORT_H

#include "world/describe/quality.h"

void describe_report_text(const DescribeQuality *quality, Text *out);
/* One JSON object. */
void describe_report_json(const DescribeQuality *quality, Text *out);

#endif
