#include "frontend/read/lists.h"

#include "frontend/syntax/words.h"
#include "support/spelling.h"
#include "support/system/path.h"

static StringVec lists_in(ListReader *reader, const char *folder, Span cause)
{
    int32_t *place = table_string_entry(&reader->folders, folder);
    if (*place == NONE) {
        StringVec names = {0};
        files_list(reader->store, folder, ".txt", &names, cause);
        *place = reader->files.count;
        VEC_PUSH(reader->arena, reader->files, names);
    }
    return reader->files.items[*place];
}

/* Only names that the folder itself lists can match, so no list name leads outside it. */
static int32_t find_file(Arena *arena, StringVec files, const char *wanted)
{
    for (int32_t i = 0; i < files.count; i++)
        if (strcmp(files.items[i], wanted) == 0)
            return i;
    Arena *scratch = arena_child(arena);
    const char *key = text_key(scratch, wanted);
    int32_t found = NONE;
    for (int32_t i = 0; i < files.count && found == NONE; i++)
        if (strcmp(text_key(scratch, files.items[i]), key) == 0)
            found = i;
    arena_free(scratch);
    return found;
}

static const char *stem(Arena *arena, const char *file)
{
    return arena_substring(arena, file, strlen(file) - strlen(".txt"));
}

static void report_missing(ListReader *reader, StringVec files, const char *wanted, Span cause)
{
    Suggestion suggestion = {.typed = stem(reader->arena, wanted)};
    VEC_EACH (file, files) {
        suggestion_offer(&suggestion, stem(reader->arena, *file));
        if (!suggestion.best &&
            ends_with(wanted, format_string(reader->arena, " %s", *file))) /* "the list ..." */
            suggestion.best = stem(reader->arena, *file);
    }
    diag_error(reader->store->diags, "missing-list", cause, "there is no list \"%s\" beside this file",
               wanted);
    if (strpbrk(wanted, "/\\"))
        diag_hint(reader->store->diags, "A list must be in the same folder as the file that names it.");
    else if (find_file(reader->arena, files, format_string(reader->arena, "%s.txt", wanted)) != NONE)
        diag_hint(reader->store->diags,
                  "There is a file called \"%s.txt\". Rename it, to end in .txt only once.", wanted);
    else if (suggestion.best)
        diag_hint(reader->store->diags, "Did you mean \"%s\"?", suggestion.best);
    else
        diag_hint(reader->store->diags,
                  "Save a file called \"%s\" in the same folder, with one entry on each line.", wanted);
}

static StringVec split_entries(Arena *arena, char *text)
{
    StringVec entries = {0};
    while (text) {
        char *entry = strsep(&text, "\n");
        for (char *end = entry + strlen(entry); end > entry && strchr(" \t", end[-1]);)
            *--end = '\0';
        entry += strspn(entry, " \t");
        if (*entry)
            VEC_PUSH(arena, entries, entry);
    }
    return entries;
}

static ListId load_list(ListReader *reader, const char *path, const char *name, Span cause)
{
    VEC_PUSH(reader->arena, *reader->files_read, path);
    char *text = files_read(reader->store, path, cause);
    if (!text)
        return NONE;
    List list = {name, split_entries(reader->arena, text)};
    if (!list.entries.count) {
        diag_error(reader->store->diags, "empty-list", cause, "the list \"%s\" is empty", path_name(path));
        diag_hint(reader->store->diags, "Write one entry on each line of that file.");
        return NONE;
    }
    VEC_PUSH(reader->arena, reader->ontology->lists, list);
    return reader->ontology->lists.count - 1;
}

ListId read_list(ListReader *reader, const char *name, Span cause)
{
    Arena *arena = reader->arena;
    const char *folder = path_folder(arena, cause.file);
    const char *wanted = path_has_extension(name, ".txt") ? name : format_string(arena, "%s.txt", name);
    StringVec files = lists_in(reader, folder, cause);
    int32_t file = find_file(arena, files, wanted);
    if (file == NONE) {
        report_missing(reader, files, wanted, cause);
        return NONE;
    }
    const char *path = path_join(arena, folder, files.items[file]);
    ListId *list = table_string_entry(&reader->lists, path);
    if (*list == NONE)
        *list = load_list(reader, path, name, cause);
    return *list;
}
