/* Appends a string so that another format reads it as text and nothing else. Bytes that are not UTF-8,
 * and characters that the format cannot hold, become U+FFFD. */
#ifndef FIGMENT_SUPPORT_FORMAT_ESCAPE_H
#define FIGMENT_SUPPORT_FORMAT_ESCAPE_H

#include "support/text.h"

/* A whole JSON string, with its quotes. */
void escape_json(Text *out, const char *string);
void escape_json_bytes(Text *out, const char *bytes, size_t length);

/* Content for an XML or HTML element, or for an attribute; it adds no quotes. */
void escape_xml(Text *out, const char *string);
void escape_xml_bytes(Text *out, const char *bytes, size_t length);

/* Content for a quoted Graphviz label; it adds no quotes. */
void escape_dot(Text *out, const char *string);

/* A whole CSV field, quoted if need be. An apostrophe goes before what a spreadsheet would run as a
 * formula, so write numbers without this. */
void escape_csv(Text *out, const char *string);

/* Part of one line on a terminal: control characters become spaces, and stray bytes question marks.
 * The second returns its width in columns. */
void escape_line(Text *out, const char *string);
int escape_line_bytes(Text *out, const char *bytes, size_t length);

/* Any bytes, as in a data: URI. */
void escape_base64(Text *out, const char *bytes, size_t length);

#endif
