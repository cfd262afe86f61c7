#include "world/words/vectors.h"

#include <errno.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum { COMMON_TERMS = 20000, MAX_LINE_BYTES = 64 * 1024 };
static const float max_value = 1e6F;
static const char blanks[] = " \t\r\n";

/* These files run to gigabytes, so they are read a line at a time. */
typedef struct {
    Arena *arena, *scratch;
    Diags *diags;
    Span place;
    Lexicon wanted;
    WordVectors *vectors;
    int64_t promised, rows; /* `promised` is 0 without a header. */
    StringVec fields;
} Reader;

static bool reject(Reader *reader, const char *problem)
{
    diag_error(reader->diags, "bad-vectors", reader->place, "%s", problem);
    diag_hint(reader->diags, "Word vectors are plain text: on each line a word and then its numbers, as in "
                             "\"castle 0.12 -0.5 0.33\". Unpack a compressed file first.");
    return false;
}

static void split_fields(Reader *reader, char *line)
{
    reader->fields.count = 0;
    char *rest = NULL;
    for (char *field = strtok_r(line, blanks, &rest); field; field = strtok_r(NULL, blanks, &rest))
        VEC_PUSH(reader->arena, reader->fields, field);
}

static bool is_count(const char *field)
{
    return strlen(field) < 10 && !field[strspn(field, "0123456789")];
}

static bool parse_value(const char *field, float *value)
{
    char *end = NULL;
    *value = strtof(field, &end);
    return !*end && fabsf(*value) <= max_value;
}

static bool keep_row(Reader *reader, const char *stem)
{
    WordVectors *vectors = reader->vectors;
    for (int32_t i = 1; i < reader->fields.count; i++) {
        float value;
        if (!parse_value(reader->fields.items[i], &value))
            return reject(reader, format_string(reader->arena, "value %d is not a number from %.0f to %.0f",
                                                i, -max_value, max_value));
        VEC_PUSH(reader->arena, vectors->values, value);
    }
    lexicon_add(&vectors->lexicon, arena_string(reader->arena, stem));
    if (vectors->common < COMMON_TERMS)
        vectors->common++;
    return true;
}

static bool read_row(Reader *reader)
{
    WordVectors *vectors = reader->vectors;
    int32_t values = reader->fields.count - 1;
    float second;
    reader->rows++;
    /* Some published files have a few entries with spaces in them, such as ". . .". */
    if (values > vectors->dimensions && !parse_value(reader->fields.items[1], &second))
        return true;
    if (values != vectors->dimensions)
        return reject(reader, format_string(reader->arena, "this word has %d number%s, but %d were expected",
                                            values, plural_s(values), vectors->dimensions));
    arena_clear(reader->scratch);
    const char *stem = word_stem(reader->scratch, reader->fields.items[0]);
    if (!stem || table_get_string(&vectors->lexicon.numbers, stem) != NONE)
        return true;
    bool is_wanted =
        vectors->common < COMMON_TERMS || table_get_string(&reader->wanted.numbers, stem) != NONE;
    return !is_wanted || keep_row(reader, stem);
}

static bool read_first_line(Reader *reader)
{
    const char **fields = reader->fields.items;
    bool is_header = reader->fields.count == 2 && is_count(fields[0]) && is_count(fields[1]);
    int32_t dimensions = is_header ? (int32_t)strtol(fields[1], NULL, 10) : reader->fields.count - 1;
    if (dimensions < 1 || dimensions > MAX_DIMENSIONS)
        return reject(reader, format_string(reader->arena, "a word needs from 1 to %d numbers, not %d",
                                            MAX_DIMENSIONS, dimensions));
    reader->vectors->dimensions = dimensions;
    reader->promised = is_header ? strtol(fields[0], NULL, 10) : 0;
    return is_header || read_row(reader);
}

static bool read_lines(Reader *reader, FILE *file)
{
    char *line = NEW_ARRAY(reader->arena, char, MAX_LINE_BYTES);
    while (fgets(line, MAX_LINE_BYTES, file)) {
        bool has_mark = !reader->place.line++ && starts_with(line, "\xEF\xBB\xBF");
        if (!strchr(line, '\n') && !feof(file))
            return reject(reader, "this is not a line of text");
        split_fields(reader, has_mark ? line + 3 : line);
        if (reader->fields.count &&
            !(reader->vectors->dimensions ? read_row(reader) : read_first_line(reader)))
            return false;
    }
    reader->place.line = 0;
    if (ferror(file))
        return reject(reader, format_string(reader->arena, "cannot read this file: %s", strerror(errno)));
    if (reader->promised && reader->promised != reader->rows)
        return reject(reader,
                      format_string(reader->arena, "the first line promises %lld words, but there are %lld",
                                    (long long)reader->promised, (long long)reader->rows));
    return reader->vectors->common || reject(reader, "there are no word vectors here");
}

/* Published vectors share a large common part, which would make all words look alike. */
static void center(WordVectors *vectors)
{
    int32_t rows = vectors->lexicon.stems.count, dimensions = vectors->dimensions;
    double sums[MAX_DIMENSIONS] = {0};
    for (int32_t i = 0; i < vectors->values.count; i++)
        sums[i % dimensions] += vectors->values.items[i];
    for (int32_t i = 0; i < vectors->values.count; i++)
        vectors->values.items[i] -= (float)(sums[i % dimensions] / rows);
}

static void note_wanted(Reader *reader, const Catalog *catalog)
{
    IntVec terms = {0};
    for (Sort sort = 0; sort < SORT_COUNT; sort++) {
        VEC_EACH (entry, catalog->entries[sort]) {
            const char *texts[] = {entry->name, entry->description, entry->background, entry->category};
            for (size_t i = 0; i < COUNT_OF(texts); i++, terms.count = 0)
                lexicon_read(reader->arena, &reader->wanted, texts[i], &terms);
        }
    }
}

static void close_file(void *file)
{
    (void)fclose(file);
}

WordVectors *word_vectors_read(Arena *arena, const char *path, const Catalog *catalog, Diags *diags)
{
    FILE *file = fopen(path, "re");
    if (!file) {
        diag_error(diags, "bad-vectors", NOWHERE, "cannot read \"%s\": %s", path, strerror(errno));
        return NULL;
    }
    arena_defer(arena, close_file, file);
    Reader reader = {arena,
                     arena_child(arena),
                     diags,
                     .place.file = path,
                     .wanted.numbers.arena = arena,
                     .vectors = NEW(arena, WordVectors)};
    reader.vectors->lexicon.numbers.arena = arena;
    note_wanted(&reader, catalog);
    if (!read_lines(&reader, file))
        return NULL;
    center(reader.vectors);
    return reader.vectors;
}
