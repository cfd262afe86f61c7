/* Figment's runtime: draws inventions from a pair of files that "figment compile" wrote.
 *
 * Threads   Any number of threads may draw from one generator and read one invention at once. An object
 *           must not be freed while another thread uses it.
 * Errors    Nothing prints or exits. A function that can fail returns NULL and, unless `error` is NULL,
 *           sets `*error` to an error that the caller frees. On success it leaves `*error` alone.
 * Strings   They are UTF-8, and last as long as the object that they came from.
 * Queries   They never fail. Given NULL, or an id or place out of range, they return NULL, 0, false or
 *           FIGMENT_NONE.
 * Releases  Later ones only add functions, flags and statuses. */
#ifndef FIGMENT_H
#define FIGMENT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct FigmentError FigmentError;
typedef struct FigmentGenerator FigmentGenerator;
typedef struct FigmentInvention FigmentInvention;

/* Of the library in use, such as "0.1.0". */
const char *figment_version(void);

/* ---- Errors ---- */

typedef enum {
    FIGMENT_OK = 0,
    FIGMENT_BAD_INPUT = 1,    /* A file is missing, damaged, too new, or not the other one's partner. */
    FIGMENT_BAD_ARGUMENT = 2, /* The calling program made a mistake. */
    FIGMENT_IMPOSSIBLE = 3,   /* Proved: no invention obeys the rules. */
    FIGMENT_GAVE_UP = 4,      /* Out of time, or past a size limit. */
    FIGMENT_OUT_OF_MEMORY = 5
} FigmentStatus;

FigmentStatus figment_error_status(const FigmentError *error);
const char *figment_error_message(const FigmentError *error);
void figment_error_free(FigmentError *error); /* Accepts NULL. */

/* ---- Loading ---- */

/* Flags, joined with |. With none, the distribution is the one that "figment imagine" chooses. */
enum { FIGMENT_POSTERIOR = 1 /* As with "--distribution posterior". */ };

/* Reads a .cnf or .opb file, and `path`.map.json beside it. */
FigmentGenerator *figment_load(const char *path, uint32_t flags, FigmentError **error);
/* The same, from the bytes of those two files, which are not needed afterwards. */
FigmentGenerator *figment_load_memory(const void *problem, size_t problem_size, const void *map,
                                      size_t map_size, uint32_t flags, FigmentError **error);
/* Accepts NULL. Its inventions stay valid. */
void figment_generator_free(FigmentGenerator *generator);

/* ---- Drawing ---- */

/* The invention that "figment imagine --seed SEED --first INDEX" of the same release draws. Gives up after
 * a minute. */
FigmentInvention *figment_draw(FigmentGenerator *generator, uint64_t seed, uint64_t index,
                               FigmentError **error);
/* The same with another time limit, which is above 0. It never changes what is drawn. */
FigmentInvention *figment_draw_within(FigmentGenerator *generator, uint64_t seed, uint64_t index,
                                      double seconds, FigmentError **error);
void figment_invention_free(FigmentInvention *invention); /* Accepts NULL. */

/* What "figment imagine" prints for it as text and as JSON, with the last line end. */
const char *figment_text(const FigmentInvention *invention);
const char *figment_json(const FigmentInvention *invention);
/* False if it obeys the rules but follows the weights only roughly. */
bool figment_is_exact(const FigmentInvention *invention);

/* ---- Individuals ---- */

/* Individuals have the ids from 0 to below figment_individual_count, as in the JSON. A map's cells have
 * higher ids, and every function that takes an id takes theirs too. */
typedef int32_t FigmentId;
enum { FIGMENT_NONE = -1 };

int32_t figment_individual_count(const FigmentInvention *invention);
/* These two are "" for a cell that has no property or template. */
const char *figment_name(const FigmentInvention *invention, FigmentId id);
const char *figment_description(const FigmentInvention *invention, FigmentId id);

/* All the kinds and adjectives that hold, mentioned or not. Kinds are singular, and both are spelled as the
 * author first wrote them. Places count from 0. */
int32_t figment_kind_count(const FigmentInvention *invention, FigmentId id);
const char *figment_kind(const FigmentInvention *invention, FigmentId id, int32_t place);
int32_t figment_adjective_count(const FigmentInvention *invention, FigmentId id);
const char *figment_adjective(const FigmentInvention *invention, FigmentId id, int32_t place);
/* Whether `term` is one of them, spelled exactly so. */
bool figment_is(const FigmentInvention *invention, FigmentId id, const char *term);

int32_t figment_property_count(const FigmentInvention *invention, FigmentId id);
const char *figment_property_name(const FigmentInvention *invention, FigmentId id, int32_t place);
/* A list entry, or a number as text. NULL if it has no such property. */
const char *figment_property(const FigmentInvention *invention, FigmentId id, const char *name);
/* `otherwise` if it has no such property, or the value is a list entry. */
double figment_number(const FigmentInvention *invention, FigmentId id, const char *name, double otherwise);

/* Whose part it is, and what that part is called. FIGMENT_NONE and NULL unless it is a part. */
FigmentId figment_owner(const FigmentInvention *invention, FigmentId id);
const char *figment_part(const FigmentInvention *invention, FigmentId id);

/* ---- Relations, including a map's links, which are the relations between two cells ---- */

/* Verbs are in base form: "follow", "be friends with". A pair that goes both ways is listed once. */
int32_t figment_relation_count(const FigmentInvention *invention);
const char *figment_relation_verb(const FigmentInvention *invention, int32_t place);
FigmentId figment_relation_subject(const FigmentInvention *invention, int32_t place);
FigmentId figment_relation_object(const FigmentInvention *invention, int32_t place);
/* If the verb goes both ways, the two may be given in either order. */
bool figment_related(const FigmentInvention *invention, FigmentId subject, const char *verb,
                     FigmentId object);

/* ---- Maps. Rows and columns count from 1, as in generators and the JSON. ---- */

int32_t figment_width(const FigmentInvention *invention); /* 0 without a map. */
int32_t figment_height(const FigmentInvention *invention);
FigmentId figment_cell(const FigmentInvention *invention, int32_t row, int32_t column);
int32_t figment_row(const FigmentInvention *invention, FigmentId cell); /* 0 unless it is a cell. */
int32_t figment_column(const FigmentInvention *invention, FigmentId cell);
/* The cell's most specific kind. */
const char *figment_tile(const FigmentInvention *invention, FigmentId cell);

#ifdef __cplusplus
}
#endif

#endif
