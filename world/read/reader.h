/* What the readers of both forms of catalog share. Every file's entries are added first and their ties
 * afterwards, because a tie may lead into a later file. */
#ifndef FIGMENT_WORLD_READ_READER_H
#define FIGMENT_WORLD_READ_READER_H

#include "support/format/json.h"
#include "world/catalog.h"

/* Where an entry came from. */
typedef struct {
    const char *file;
    const cJSON *json;
    const char *label; /* What messages call it: the location "mill". */
    Sort sort;
    int32_t index;
} Origin;

typedef VEC(Origin) OriginVec;

/* An author's first use of a name that no entry describes. */
typedef struct {
    const Origin *origin;
    Tie tie;
    const char *name;
} Stranger;

typedef struct {
    Arena *arena, *scratch;
    Diags *diags;
    Catalog *catalog;
    OriginVec authored, light;
    Table authored_names[SORT_COUNT]; /* From name_key to a place in `authored`. */
    Table light_ids;                  /* To an entry, or for a neighbour to a place in `destinations`. */
    StringVec destinations;
    Table ties;  /* Those made so far. */
    Table lines; /* From the address of a JSON object to the line that it opens on. */
    VEC(Stranger) strangers;
} Reader;

void reader_note_lines(Reader *reader, const cJSON *json, const char *text);
Span origin_span(const Reader *reader, const Origin *origin);
void origin_error(Reader *reader, const Origin *origin, const char *code, const char *format, ...)
    PRINTF_LIKE(4, 5);

/* A tidy copy of the entry's member. Empty if it is absent, or after reporting that it is not text. */
const char *reader_text(Reader *reader, const Origin *origin, const char *key);
/* NULL if the member is absent, or after reporting that it is not a list. */
const cJSON *reader_list(Reader *reader, const Origin *origin, const char *key);
bool is_name(const cJSON *json);

/* The entry with that name, which is added as a bare name if there is none. */
int32_t reader_entry_named(Reader *reader, Sort sort, const char *name);
/* Does nothing the second time. */
void reader_tie(Reader *reader, Tie tie, int32_t source, int32_t target);

bool is_light_form(const cJSON *json);
void light_add_entries(Reader *reader, const cJSON *json, const char *file);
void light_add_ties(Reader *reader);

void authored_add_entries(Reader *reader, const cJSON *json, const char *file);
void authored_add_ties(Reader *reader);

/* Once the ties are made. */
void check_containers(Reader *reader);
void check_strangers(Reader *reader);

#endif
