/* An invention as one line of JSON. */
#ifndef FIGMENT_RUNTIME_RENDER_JSON_H
#define FIGMENT_RUNTIME_RENDER_JSON_H

#include "runtime/render/narrator.h"

/* `scratch` is working space. */
void write_invention_json(Narrator *narrator, Text *scratch, Text *out);

/* ---- Pieces that a map's JSON shares ---- */

/* Appends a member's id, or a cell's position. */
void json_add_reference(const Invention *invention, MemberId member, Text *out);
void json_add_relation(const Invention *invention, const Relation *relation, Text *out);
/* These go on with an object: one with "name" and "text", and the other with "properties". */
void json_add_words(Narrator *narrator, MemberId member, Text *scratch, Text *out);
void json_add_properties(const Invention *invention, const Member *member, Text *out);

#endif
