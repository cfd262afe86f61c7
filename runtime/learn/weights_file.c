#include "runtime/learn/weights_file.h"

#include "backend/map/schema.h"

enum { MAX_WEIGHTS_BYTES = 256 * 1024 * 1024, MAX_UNKNOWN_SHOWN = 10 };

void weights_write(const Features *features, Text *out)
{
    record_write(weights_record(), features, out);
}

static bool parse(Arena *arena, const cJSON *json, const char *path, Features *features, Diags *diags)
{
    if (!json_check_format(json, WEIGHTS_FORMAT, "weights file", path, diags))
        return false;
    const char *fault = record_read(arena, weights_record(), json, features);
    if (!fault)
        fault = features_fault(arena, features);
    if (fault) {
        diag_error(diags, "damaged-weights", (Span){.file = path}, "these weights cannot be used: %s", fault);
        diag_hint(diags, "Correct the file, or make it again with \"figment learn\".");
    }
    return !fault;
}

static bool check_fit(const Features *features, const Problem *problem, Span source, Diags *diags)
{
    if (features_fit(features, &problem->layout.grid))
        return true;
    diag_error(diags, "wrong-size", source,
               "these weights are for the cells of a %d by %d map, but the request is \"%s\"",
               features->width, features->height, problem->request->text);
    diag_hint(diags, "Ask for \"a %d by %d map\".", features->width, features->height);
    diag_flag_hint(diags, "Weights that are learned with --any-size suit any map.");
    return false;
}

static void warn_of_unknown_words(Arena *scratch, const Features *features, const Ontology *ontology,
                                  Span source, Diags *diags)
{
    FeatureWords words = feature_words(scratch, ontology);
    Table seen = {.arena = scratch};
    VEC_EACH (feature, features->list) {
        const char *word = feature_ids(&words, feature).unknown;
        if (!word || table_get_string(&seen, word) != NONE)
            continue;
        *table_string_entry(&seen, word) = 0;
        if (seen.count <= MAX_UNKNOWN_SHOWN)
            diag_warning(diags, "unknown-weight", source,
                         "the generator has no \"%s\", so the weights for it are left out", word);
    }
    if (seen.count > MAX_UNKNOWN_SHOWN)
        diag_warning(diags, "unknown-weight", source, "and so are those for %zu more",
                     seen.count - MAX_UNKNOWN_SHOWN);
    if (seen.count)
        diag_hint(diags, "If a word was renamed, rename it in this file too, or learn again.");
}

bool weights_read(Arena *arena, const char *path, const Problem *problem, Features *features, Diags *diags)
{
    Arena *scratch = arena_child(arena);
    Span source = {.file = path};
    *features = (Features){0};
    const cJSON *json = json_read_file(scratch, path, MAX_WEIGHTS_BYTES, diags);
    bool usable =
        json && parse(arena, json, path, features, diags) && check_fit(features, problem, source, diags);
    if (usable)
        warn_of_unknown_words(scratch, features, problem->ontology, source, diags);
    arena_free(scratch);
    return usable;
}
