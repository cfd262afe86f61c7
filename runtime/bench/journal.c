#include "runtime/bench/journal.h"

#include "support/format/record.h"
#include "support/slice.h"
#include "support/system/input.h"
#include "support/table.h"

#include <errno.h>
#include <fcntl.h>
#include <unistd.h>

enum { JOURNAL_FORMAT = 1, MAX_JOURNAL_BYTES = 1024 * 1024 * 1024 };

/* Starts every entry. It cannot occur inside one, where quotes in text are escaped. */
static const char OPENING[] = "{\"journal\":";

typedef struct {
    int32_t journal;
    const char *file; /* Only for people to read. */
    RunKey key;
    RunResult result;
} Entry;

/* clang-format off */
RECORD(entry_record, Entry,
    {MEMBER(Entry, journal), .type = FIELD_INT, .min = 1, .max = JOURNAL_FORMAT},
    {MEMBER(Entry, file), .type = FIELD_TEXT},
    {"checksum", offsetof(Entry, key.checksum), .type = FIELD_HASH},
    {"solver", offsetof(Entry, key.solver), .type = FIELD_TEXT},
    {"command", offsetof(Entry, key.command), .type = FIELD_HASH},
    {"timeout", offsetof(Entry, key.terms.timeout), .type = FIELD_REAL},
    {"memory", offsetof(Entry, key.terms.megabytes), .type = FIELD_INT, .max = INT32_MAX},
    {"seed", offsetof(Entry, key.terms.seed), .type = FIELD_HASH},
    {"status", offsetof(Entry, result.status), .type = FIELD_CHOICE, .choices = run_status_names},
    {"seconds", offsetof(Entry, result.seconds), .type = FIELD_REAL, .min = -1, .max = 1e12},
    {"cpu_seconds", offsetof(Entry, result.cpu_seconds), .type = FIELD_REAL, .min = -1, .max = 1e12},
    {"megabytes", offsetof(Entry, result.megabytes), .type = FIELD_REAL, .min = -1, .max = 1e12},
    {"detail", offsetof(Entry, result.detail), .type = FIELD_TEXT});
/* clang-format on */

struct Journal {
    Arena *arena;
    Table result_of_key;
    VEC(RunResult) results;
    const char *path; /* NULL unless `file` is open. */
    int file;
};

Journal *journal_new(Arena *arena)
{
    Journal *journal = NEW(arena, Journal);
    *journal = (Journal){.arena = arena, .result_of_key.arena = arena};
    return journal;
}

static void remember(Journal *journal, const RunKey *key, RunResult result)
{
    int32_t *index = table_string_entry(&journal->result_of_key, run_key_text(journal->arena, key));
    if (*index != NONE)
        return;
    *index = journal->results.count;
    result.detail = arena_string(journal->arena, result.detail);
    VEC_PUSH(journal->arena, journal->results, result);
}

const RunResult *journal_find(const Journal *journal, const RunKey *key)
{
    int32_t index = table_get_string(&journal->result_of_key, run_key_text(journal->arena, key));
    return index == NONE ? NULL : &journal->results.items[index];
}

/* ---- Reading ---- */

typedef enum { ENTRY_SOUND, ENTRY_TORN, ENTRY_TOO_NEW } EntryState;

static EntryState read_entry(Journal *journal, Slice text)
{
    Arena *scratch = arena_child(journal->arena);
    const cJSON *json = json_parse(scratch, text.bytes, text.length, "", &(Diags){.arena = scratch});
    Entry entry = {0};
    int64_t version;
    EntryState state = ENTRY_TORN;
    if (json_integer(json_member(json, "journal"), JOURNAL_FORMAT + 1, INT32_MAX, &version)) {
        state = ENTRY_TOO_NEW;
    } else if (json_member(json, "status") && !record_read(scratch, &entry_record, json, &entry)) {
        state = ENTRY_SOUND;
        remember(journal, &entry.key, entry.result);
    }
    arena_free(scratch);
    return state;
}

/* An entry ends with its line, or where the next begins: `cat` joins a torn line to the one after it. */
static Slice take_entry(Slice *rest)
{
    const char *start = rest->bytes, *next = memmem(start + 1, rest->length - 1, OPENING, strlen(OPENING));
    size_t length = next ? (size_t)(next - start) : rest->length;
    const char *line_end = memchr(start, '\n', length);
    size_t taken = line_end ? (size_t)(line_end - start) + 1 : length;
    *rest = (Slice){start + taken, rest->length - taken};
    return (Slice){start, line_end ? taken - 1 : taken};
}

/* Even the first entry may be torn. */
static bool starts_like_journal(Slice text)
{
    Slice first = text.length ? take_entry(&text) : text;
    return !strncmp(first.bytes, OPENING, first.length < strlen(OPENING) ? first.length : strlen(OPENING)) &&
           (first.length || !text.length);
}

static bool refuse(const char *path, const char *fault, Diags *diags)
{
    diag_error(diags, "bad-journal", (Span){.file = path}, "%s", fault);
    diag_hint(diags, "It was left as it is. Name another file with --journal.");
    return false;
}

static bool read_entries(Journal *journal, Slice rest, const char *path, Diags *diags)
{
    if (!starts_like_journal(rest))
        return refuse(path, "this is not a journal that \"figment bench\" wrote", diags);
    int32_t torn = 0;
    while (rest.length) {
        Slice entry = take_entry(&rest);
        EntryState state = entry.length ? read_entry(journal, entry) : ENTRY_SOUND;
        if (state == ENTRY_TOO_NEW)
            return refuse(path, "this journal is from a newer Figment", diags);
        torn += state == ENTRY_TORN;
    }
    if (torn)
        diag_note(diags, "torn-journal", (Span){.file = path}, "passed over %d unfinished or damaged %s",
                  torn, torn == 1 ? "entry" : "entries");
    return true;
}

bool journal_read(Journal *journal, const char *path, Diags *diags)
{
    Text text = {.arena = arena_child(journal->arena)};
    bool sound = read_bytes(path, MAX_JOURNAL_BYTES, NOWHERE, &text, diags) &&
                 read_entries(journal, text_since(&text, 0), path, diags);
    arena_free(text.arena);
    return sound;
}

/* ---- Writing ---- */

static bool report_unwritable(const char *path, Diags *diags)
{
    diag_error(diags, "cannot-write", NOWHERE, "cannot write the journal %s: %s", path, strerror(errno));
    diag_hint(diags, "Check its folder and the room on the disk, or name another file with --journal.");
    return false;
}

/* An entry goes in one write, so that several programs can share a journal on a local disk. */
static bool append(const Journal *journal, Slice text, Diags *diags)
{
    for (size_t done = 0; done < text.length;) {
        ssize_t written = write(journal->file, text.bytes + done, text.length - done);
        if (written < 0)
            return report_unwritable(journal->path, diags);
        done += (size_t)written;
    }
    return true;
}

static void close_file(void *journal)
{
    close(((Journal *)journal)->file);
}

bool journal_continue(Journal *journal, const char *path, Diags *diags)
{
    journal->file = open(path, O_RDWR | O_APPEND | O_CREAT | O_CLOEXEC, 0666);
    if (journal->file < 0)
        return report_unwritable(path, diags);
    arena_defer(journal->arena, close_file, journal);
    journal->path = path;
    char last;
    bool ends_midline =
        lseek(journal->file, -1, SEEK_END) >= 0 && read(journal->file, &last, 1) == 1 && last != '\n';
    return !ends_midline || append(journal, slice_of("\n"), diags);
}

bool journal_add(Journal *journal, const Run *run, Diags *diags)
{
    remember(journal, &run->key, run->result);
    if (!journal->path)
        return true;
    Text line = {.arena = arena_child(journal->arena)};
    record_write_line(&entry_record, &(Entry){JOURNAL_FORMAT, run->path, run->key, run->result}, &line);
    bool written = append(journal, text_since(&line, 0), diags);
    arena_free(line.arena);
    return written;
}
