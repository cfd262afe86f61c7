/* One line of text in, one statement out. */
#ifndef FIGMENT_FRONTEND_SYNTAX_PARSE_H
#define FIGMENT_FRONTEND_SYNTAX_PARSE_H

#include "frontend/syntax/grammar.tab.h"

/* False if the line is blank, or after reporting its fault. Sets `comment` as scan_line does. */
bool parse_sentence(Arena *arena, Span line, Statement *statement, const char **comment, Diags *diags);
/* False after reporting a fault. */
bool parse_request(Arena *arena, Span line, Statement *statement, Diags *diags);

/* Reports that the statement is of no known form, and shows the nearest. */
void report_unknown_sentence(const Statement *statement, Diags *diags);

/* The words as they were typed. If they are in quotes, those are left out. */
const char *statement_text(Arena *arena, const Statement *statement, Words words);
Span unquoted_span(const Statement *statement, Words words);
bool is_quoted(Words words);

#endif
