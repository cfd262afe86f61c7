/* Structs as JSON objects. One table of fields drives writing, reading and checking.
 *
 * A member that is missing reads as its default, so old files open after a field is added. One that
 * is unknown is an error, so nothing that a newer file says is silently dropped. */
#ifndef FIGMENT_SUPPORT_FORMAT_RECORD_H
#define FIGMENT_SUPPORT_FORMAT_RECORD_H

#include "support/format/json.h"

/* Each with its C type and its default. */
typedef enum {
    FIELD_BOOL,    /* bool; false. */
    FIELD_INT,     /* int32_t from `min` to `max`; `fallback`. */
    FIELD_LONG,    /* int64_t, likewise. */
    FIELD_REAL,    /* A finite double above `min` and below `max`, where those differ; `fallback`. */
    FIELD_TEXT,    /* const char *, of at least `min` bytes; "". */
    FIELD_CHOICE,  /* An enum, written as one of `choices`; the first. */
    FIELD_HASH,    /* uint64_t, written as 16 hexadecimal digits; 0. */
    FIELD_INDEX,   /* int32_t, a place in the list `target`; NONE, which only an `optional` one may be. */
    FIELD_LITERAL, /* int32_t above 0, where INT32_MAX is written as true; true. */
    FIELD_RECORD,  /* A struct that `record` describes; all its defaults. */
} FieldType;

typedef struct Record Record;

typedef struct {
    const char *name;
    size_t offset;
    FieldType type;
    bool is_list;  /* A VEC of the type; empty by default. */
    bool numbered; /* Each record of the list is written with its "id", for people to find it by. */
    bool optional; /* An index or int that is NONE when it is left out. */
    bool sparse;   /* Left out when all its bytes are 0, which must be its default. */
    double min, max, fallback;
    const char *const *choices; /* Ends with NULL. */
    /* The offset of a VEC in the outermost struct. The tables must reach it before this field. */
    size_t target;
    const Record *record;
} Field;

struct Record {
    size_t size;
    const Field *fields; /* At most 64. */
    size_t count;
};

/* Defines `name`, which describes `Type` by the fields that follow. */
#define RECORD(name, Type, ...)                         \
    static const Field name##_fields[] = {__VA_ARGS__}; \
    static const Record name = {sizeof(Type), name##_fields, COUNT_OF(name##_fields)}

/* Starts a Field for a member that has the same name in JSON. */
#define MEMBER(Type, member) .name = #member, .offset = offsetof(Type, member)

/* How any VEC is laid out. Copy one in or out with memcpy. */
typedef VEC(char) AnyVec;

/* The size of the field's value, or of one item if it is a list. */
size_t field_size(const Field *field);

/* Appends `value` with one line for each item of its outer lists. False, NONE, empty text and empty
 * lists are left out. */
void record_write(const Record *record, const void *value, Text *out);
/* The same, all on one line. */
void record_write_line(const Record *record, const void *value, Text *out);

/* Fills in `value`, which starts zeroed, copying into `arena`. Returns NULL, or else what is wrong:
 * "terms[3].rarity must be a number above 0". */
const char *record_read(Arena *arena, const Record *record, const cJSON *json, void *value);

#endif
