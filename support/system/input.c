#include "support/system/input.h"

#include "support/charset.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

enum { READ_SIZE = 16 * 1024, MEBIBYTE = 1024 * 1024 };

static const char *input_name(const char *path)
{
    return path ? path : "standard input";
}

/* Returns 0 or an errno value. */
static int read_descriptor(int descriptor, size_t limit, Text *out)
{
    struct stat file;
    if (fstat(descriptor, &file) == 0 && S_ISREG(file.st_mode) && (uintmax_t)file.st_size > limit)
        return EFBIG;
    for (size_t start = out->length; out->length - start <= limit;) {
        ssize_t got = read(descriptor, text_reserve(out, READ_SIZE), READ_SIZE);
        if (got == 0)
            return 0;
        if (got > 0)
            out->length += (size_t)got;
        else if (errno != EINTR)
            return errno;
    }
    return EFBIG;
}

static void close_descriptor(void *descriptor)
{
    close(*(int *)descriptor);
}

static int read_path(const char *path, size_t limit, Text *out)
{
    Arena *scratch = arena_child(out->arena);
    int *descriptor = NEW(scratch, int);
    *descriptor = open(path, O_RDONLY | O_CLOEXEC);
    int error = errno;
    if (*descriptor >= 0) {
        arena_defer(scratch, close_descriptor, descriptor);
        error = read_descriptor(*descriptor, limit, out);
    }
    arena_free(scratch);
    return error;
}

/* Editors add an extension that file managers then hide, and people leave ours off. */
static void hint_at_missing(const char *name, Diags *diags)
{
    static const char *const extensions[] = {".gen", ".txt", ".rtf"};
    for (size_t i = 0; i < COUNT_OF(extensions); i++) {
        const char *longer = format_string(diags->arena, "%s%s", name, extensions[i]);
        if (access(longer, F_OK) == 0) {
            diag_hint(diags, "There is a file called %s. Use its whole name, or rename it.", longer);
            return;
        }
    }
    diag_hint(diags, "Check the spelling of its name and of its folder.");
}

static void report_unreadable(const char *name, int error, size_t limit, Span cause, Diags *diags)
{
    if (error == EFBIG) {
        bool round = limit >= MEBIBYTE;
        diag_error(diags, "file-too-large", cause, "%s is larger than the limit of %zu %s", name,
                   round ? limit / MEBIBYTE : limit, round ? "MB" : "bytes");
        diag_hint(diags, "Check that this is the file you meant.");
    } else if (error == EISDIR) {
        diag_error(diags, "cannot-read", cause, "%s is a folder, not a file", name);
        diag_hint(diags, "Name one of the files inside it.");
    } else if (error == ENOENT || error == ENOTDIR) {
        diag_error(diags, "cannot-read", cause, "cannot read %s: there is no such file", name);
        hint_at_missing(name, diags);
    } else {
        diag_error(diags, "cannot-read", cause, "cannot read %s: %s", name, strerror(error));
        diag_hint(diags, "Check that you can open the file yourself.");
    }
}

bool read_bytes(const char *path, size_t limit, Span cause, Text *out, Diags *diags)
{
    int error = path ? read_path(path, limit, out) : read_descriptor(STDIN_FILENO, limit, out);
    if (error)
        report_unreadable(input_name(path), error, limit, cause, diags);
    return !error;
}

static void unmap(void *resource)
{
    const Slice *mapping = resource;
    if (mapping->length)
        munmap((void *)mapping->bytes, mapping->length);
}

/* Empty if the file cannot be mapped, for whatever reason. */
static Slice map_path(const char *path, size_t limit)
{
    struct stat file;
    /* Opening a pipe just to look at it would disturb its writer. */
    if (stat(path, &file) != 0 || !S_ISREG(file.st_mode))
        return (Slice){0};
    int descriptor = open(path, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0)
        return (Slice){0};
    void *bytes = fstat(descriptor, &file) == 0 && (uintmax_t)file.st_size <= limit
                      ? mmap(NULL, (size_t)file.st_size, PROT_READ, MAP_PRIVATE | MAP_POPULATE, descriptor, 0)
                      : MAP_FAILED;
    close(descriptor);
    return bytes == MAP_FAILED ? (Slice){0} : (Slice){bytes, (size_t)file.st_size};
}

bool map_bytes(Arena *arena, const char *path, size_t limit, Slice *bytes, Diags *diags)
{
    Slice *mapping = NEW(arena, Slice);
    arena_defer(arena, unmap, mapping);
    *bytes = *mapping = map_path(path, limit);
    if (mapping->length)
        return true;
    Text copy = {.arena = arena};
    bool is_read = read_bytes(path, limit, NOWHERE, &copy, diags);
    *bytes = text_since(&copy, 0);
    return is_read;
}

char *read_text(Arena *arena, const char *path, size_t limit, Span cause, Diags *diags)
{
    Text bytes = {.arena = arena_child(arena)};
    char *text = NULL;
    if (read_bytes(path, limit, cause, &bytes, diags))
        text = decode_text(arena, bytes.data, bytes.length, input_name(path), diags);
    arena_free(bytes.arena);
    return text;
}
