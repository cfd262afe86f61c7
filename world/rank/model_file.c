/* A model on disk: a header, then numbers, strings and arrays as they lie in memory, each padded to four
 * bytes. Loading points into the file's bytes rather than copying them.
 *
 * One set of functions both writes and reads, so the two cannot disagree. The checksum catches damage;
 * whatever could lead a reader out of bounds is checked as well. */
#include "support/system/input.h"
#include "world/rank/ranker.h"

#include <math.h>

/* Raise the format when the layout, the stemmer or the meaning of a signal changes. */
enum { FORMAT = 1, ALIGNMENT = 4, MAX_MODEL_BYTES = 1024 * 1024 * 1024 };
static const float max_magnitude = 1e6F;

typedef struct {
    char magic[12];
    uint32_t format;
    uint64_t checksum; /* Of all that follows. */
} Header;

static const Header blank_header = {"figmentworld", FORMAT, 0};

typedef struct {
    Text *out; /* NULL when reading. */
    Arena *arena;
    const char *at, *end;
    bool is_broken;
} Stream;

/* ---- Values ---- */

static bool require(Stream *stream, bool condition)
{
    stream->is_broken |= !condition;
    return !stream->is_broken;
}

/* Returns where the bytes are, or NULL if the stream is broken. */
static void *pass_bytes(Stream *stream, const void *bytes, size_t length)
{
    size_t padding = -length % ALIGNMENT;
    if (stream->out) {
        text_add_bytes(stream->out, bytes, bytes ? length : 0);
        text_add_bytes(stream->out, "\0\0\0", padding);
        return (void *)bytes;
    }
    if (!require(stream, length + padding <= (size_t)(stream->end - stream->at)))
        return NULL;
    stream->at += length + padding;
    return (void *)(stream->at - length - padding);
}

/* A broken stream gives `min`. */
static int32_t pass_int(Stream *stream, int32_t value, int32_t min, int64_t max)
{
    const int32_t *passed = pass_bytes(stream, &value, sizeof value);
    return passed && require(stream, *passed >= min && *passed <= max) ? *passed : min;
}

/* Of things that take at least `size` bytes each. */
static int32_t pass_count(Stream *stream, int32_t count, size_t size)
{
    return pass_int(stream, count, 0, stream->out ? INT32_MAX : (stream->end - stream->at) / (int64_t)size);
}

static void *pass_array(Stream *stream, const void *items, int32_t *count, size_t size)
{
    *count = pass_count(stream, *count, size);
    void *passed = pass_bytes(stream, items, (size_t)*count * size);
    *count = passed ? *count : 0;
    return passed;
}

/* `string` is NULL when reading. */
static const char *pass_string(Stream *stream, const char *string)
{
    int32_t size = string ? (int32_t)strlen(string) + 1 : 0;
    string = pass_array(stream, string, &size, 1);
    return require(stream, size && !string[size - 1]) && string ? string : "";
}

/* Returns the `count` numbers, or NULL if the stream is broken. */
static float *pass_floats(Stream *stream, const float *floats, size_t count)
{
    float *passed = pass_bytes(stream, floats, count * sizeof *floats);
    int wild = 0;
    for (size_t i = 0; passed && !stream->out && i < count; i++)
        wild |= !(fabsf(passed[i]) <= max_magnitude);
    return require(stream, !wild) ? passed : NULL;
}

/* ---- Parts ---- */

static void pass_lexicon(Stream *stream, WorldModel *model)
{
    Lexicon *lexicon = &model->lexicon;
    int32_t terms = pass_count(stream, lexicon->stems.count, ALIGNMENT);
    VEC_EACH (stem, lexicon->stems)
        pass_string(stream, *stem);
    for (int32_t term = lexicon->stems.count; term < terms && !stream->is_broken; term++)
        require(stream, lexicon_add(lexicon, pass_string(stream, NULL)) == term);
    lexicon->rarities.items = pass_floats(stream, lexicon->rarities.items, (size_t)terms);
    for (int32_t term = 0; lexicon->rarities.items && term < terms; term++)
        require(stream, lexicon->rarities.items[term] >= 1 / max_magnitude);
    model->width = pass_int(stream, model->width, KERNEL_LANES, MAX_DIMENSIONS);
    require(stream, model->width == kernel_width(model->width));
    model->vectors.items = pass_floats(stream, model->vectors.items, (size_t)terms * (size_t)model->width);
}

static Bag pass_bag(Stream *stream, Bag bag, int32_t terms)
{
    bag.items = pass_array(stream, bag.items, &bag.count, sizeof(Token));
    VEC_EACH (token, bag)
        require(stream, token->term >= 0 && token->term < terms && token->weight > 0 && token->weight < 2);
    return bag;
}

static Profile pass_profile(Stream *stream, Profile profile, int32_t terms)
{
    profile.name = pass_bag(stream, profile.name, terms);
    profile.text = pass_bag(stream, profile.text, terms);
    profile.head = pass_int(stream, profile.head, NONE, terms - 1);
    return profile;
}

static Entry pass_entry(Stream *stream, Entry entry, Sort sort, const int32_t *counts)
{
    entry.name = pass_string(stream, entry.name);
    entry.description = pass_string(stream, entry.description);
    entry.background = pass_string(stream, entry.background);
    entry.category = pass_string(stream, entry.category);
    entry.is_filler = pass_int(stream, entry.is_filler, false, true);
    entry.is_name_only = pass_int(stream, entry.is_name_only, false, true);
    entry.affordances =
        (uint32_t)pass_int(stream, (int32_t)entry.affordances, 0, (1 << AFFORDANCE_COUNT) - 1);
    for (Tie tie = 0; tie < TIE_COUNT; tie++) {
        IntVec *targets = &entry.ties[tie];
        if (tie_source(tie) == sort)
            targets->items = pass_array(stream, targets->items, &targets->count, sizeof(int32_t));
        VEC_EACH (target, *targets)
            require(stream, *target >= 0 && *target < counts[tie_target(tie)]);
    }
    return entry;
}

static void write_entries(Stream *stream, const WorldModel *model, Sort sort, const int32_t *counts)
{
    for (int32_t i = 0; i < counts[sort]; i++) {
        pass_entry(stream, model->catalog->entries[sort].items[i], sort, counts);
        pass_profile(stream, model->profiles[sort][i], model->lexicon.stems.count);
    }
}

static void read_entries(Stream *stream, WorldModel *model, Catalog *catalog, Sort sort,
                         const int32_t *counts)
{
    VEC_RESERVE(stream->arena, catalog->entries[sort], counts[sort]);
    model->profiles[sort] = NEW_ARRAY(stream->arena, Profile, counts[sort]);
    for (int32_t i = 0; i < counts[sort] && !stream->is_broken; i++) {
        catalog_add(stream->arena, catalog, sort, pass_entry(stream, (Entry){0}, sort, counts));
        model->profiles[sort][i] = pass_profile(stream, (Profile){0}, model->lexicon.stems.count);
    }
}

/* When reading, `catalog` is the model's own, and starts empty. */
static void pass_model(Stream *stream, WorldModel *model, Catalog *catalog)
{
    pass_lexicon(stream, model);
    for (Tie tie = 0; tie < RANKED_TIES; tie++) {
        const float *blend = pass_floats(stream, model->blends[tie].of, SIGNAL_COUNT);
        if (blend)
            memmove(model->blends[tie].of, blend, sizeof(Signals));
    }
    model->affordances = (const AffordanceClassifier *)pass_floats(
        stream, (const float *)model->affordances, sizeof(AffordanceClassifier) / sizeof(float));
    int32_t counts[SORT_COUNT];
    for (Sort sort = 0; sort < SORT_COUNT; sort++)
        counts[sort] = pass_count(stream, model->catalog->entries[sort].count, (size_t)8 * ALIGNMENT);
    for (Sort sort = 0; sort < SORT_COUNT; sort++) {
        if (stream->out)
            write_entries(stream, model, sort, counts);
        else
            read_entries(stream, model, catalog, sort, counts);
    }
}

/* ---- The file ---- */

void world_model_write(const WorldModel *model, Text *out)
{
    Header header = blank_header;
    size_t start = out->length, body = start + sizeof header;
    text_add_bytes(out, (const char *)&header, sizeof header);
    WorldModel copy = *model;
    pass_model(&(Stream){.out = out}, &copy, NULL);
    header.checksum = hash_bytes(out->data + body, out->length - body);
    memcpy(out->data + start, &header, sizeof header);
}

static bool check_header(const Slice *file, const char *path, Header *header, Diags *diags)
{
    if (file->length >= sizeof *header)
        memcpy(header, file->bytes, sizeof *header);
    if (memcmp(header->magic, blank_header.magic, sizeof header->magic) != 0) {
        diag_error(diags, "not-a-model", (Span){.file = path}, "this is not a world model");
        diag_hint(diags, "Make one from a catalog with \"figment world train CATALOG -o MODEL\".");
        return false;
    }
    if (header->format != FORMAT) {
        diag_error(diags, "model-format", (Span){.file = path},
                   "this model has format %u, but this version of Figment reads format %d", header->format,
                   FORMAT);
        diag_hint(diags, "Train it again with \"figment world train\", or use the version that made it.");
    }
    return header->format == FORMAT;
}

WorldModel *world_model_load(Arena *arena, const char *path, Diags *diags)
{
    if (!path)
        return world_model_builtin(arena);
    Slice file;
    Header header = {0};
    if (!map_bytes(arena, path, MAX_MODEL_BYTES, &file, diags) || !check_header(&file, path, &header, diags))
        return NULL;
    Stream stream = {.arena = arena, .at = file.bytes + sizeof header, .end = file.bytes + file.length};
    WorldModel *model = NEW(arena, WorldModel);
    Catalog *catalog = catalog_new(arena);
    *model = (WorldModel){catalog, .lexicon.numbers.arena = arena};
    if (require(&stream, header.checksum == hash_bytes(stream.at, file.length - sizeof header)))
        pass_model(&stream, model, catalog);
    if (!require(&stream, stream.at == stream.end)) {
        diag_error(diags, "model-damaged", (Span){.file = path}, "this model is damaged or cut short");
        diag_hint(diags, "Copy it again, or train it again with \"figment world train\".");
        return NULL;
    }
    profiles_link(arena, model);
    profiles_summarize(arena, model);
    return model;
}
