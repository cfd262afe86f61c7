#include "support/system/output.h"

#include "support/system/path.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

enum { BUFFER_SIZE = 64 * 1024, NEW_FILE_MODE = 0666 };

struct Output {
    const char *name;      /* As the user gave it; NULL for standard output. */
    const char *target;    /* The file to replace; NULL when writing to a device or pipe. */
    const char *temporary; /* The name that the new contents take first. */
    bool temporary_exists;
    int descriptor;
    int error;
    size_t buffered;
    char buffer[BUFFER_SIZE];
};

static void discard(void *resource)
{
    Output *output = resource;
    if (output->name && output->descriptor >= 0)
        close(output->descriptor);
    if (output->temporary_exists)
        unlink(output->temporary);
}

static bool report(const Output *output, Diags *diags)
{
    if (!output->error)
        return true;
    diag_error(diags, "cannot-write", NOWHERE, "cannot write %s: %s",
               output->name ? output->name : "to standard output", strerror(output->error));
    if (output->error == ENOENT)
        diag_hint(diags, "Make the folder first, or choose another place.");
    else if (output->target)
        diag_hint(diags, "Nothing was changed. Check that the folder is writable and the disk has room.");
    return false;
}

/* A file without a name vanishes however the program ends. Not every file system has them. */
static int open_replacement(Arena *arena, Output *output)
{
    char resolved[PATH_MAX];
    output->target = realpath(output->name, resolved) ? arena_string(arena, resolved) : output->name;
    const char *folder = path_folder(arena, output->target);
    output->temporary = format_string(arena, "%s/.figment-%ld-%p", folder, (long)getpid(), (void *)output);
    int descriptor =
        access("/proc/self/fd", X_OK) ? -1 : open(folder, O_TMPFILE | O_WRONLY | O_CLOEXEC, NEW_FILE_MODE);
    if (descriptor >= 0)
        return descriptor;
    descriptor = open(output->temporary, O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, NEW_FILE_MODE);
    output->temporary_exists = descriptor >= 0;
    return descriptor;
}

Output *output_open(Arena *arena, const char *path, Diags *diags)
{
    Output *output = NEW(arena, Output);
    output->descriptor = path ? -1 : STDOUT_FILENO;
    if (!path)
        return output;

    output->name = arena_string(arena, path);
    arena_defer(arena, discard, output);
    struct stat old;
    bool exists = stat(path, &old) == 0;
    bool is_stream = exists && (!S_ISREG(old.st_mode) || starts_with(path, "/dev/std"));
    output->descriptor =
        is_stream ? open(path, O_WRONLY | O_APPEND | O_CLOEXEC) : open_replacement(arena, output);
    if (output->descriptor < 0)
        output->error = errno;
    else if (exists && !is_stream)
        fchmod(output->descriptor, old.st_mode & 07777);
    return report(output, diags) ? output : NULL;
}

Output *output_open_unnamed(Arena *arena, const char **path, Diags *diags)
{
    Output *output = NEW(arena, Output);
    output->name = "a temporary file";
    output->descriptor = memfd_create("figment", MFD_CLOEXEC);
    output->error = output->descriptor < 0 ? errno : 0;
    arena_defer(arena, discard, output);
    *path = format_string(arena, "/dev/fd/%d", output->descriptor);
    return report(output, diags) ? output : NULL;
}

static void write_all(Output *output, const char *bytes, size_t length)
{
    while (length && !output->error) {
        ssize_t written = write(output->descriptor, bytes, length);
        if (written >= 0) {
            bytes += written;
            length -= (size_t)written;
        } else if (errno != EINTR) {
            output->error = errno;
        }
    }
}

static void drain(Output *output)
{
    write_all(output, output->buffer, output->buffered);
    output->buffered = 0;
}

void output_write(Output *output, const void *bytes, size_t length)
{
    if (output->buffered + length > BUFFER_SIZE)
        drain(output);
    if (length > BUFFER_SIZE / 2 && !output->buffered) {
        write_all(output, bytes, length);
    } else if (length) {
        memcpy(output->buffer + output->buffered, bytes, length);
        output->buffered += length;
    }
}

bool output_failed(const Output *output)
{
    return output->error != 0;
}

bool output_flush(Output *output, Diags *diags)
{
    drain(output);
    return report(output, diags);
}

static bool move_into_place(Output *output)
{
    char link[sizeof "/proc/self/fd/2147483647"];
    (void)snprintf(link, sizeof link, "/proc/self/fd/%d", output->descriptor);
    if (!output->temporary_exists && linkat(AT_FDCWD, link, AT_FDCWD, output->temporary, AT_SYMLINK_FOLLOW))
        return false;
    output->temporary_exists = rename(output->temporary, output->target) != 0;
    return !output->temporary_exists;
}

bool output_commit(Output *output, Diags *diags)
{
    drain(output);
    if (!output->error && output->target && !move_into_place(output))
        output->error = errno;
    return report(output, diags);
}

bool write_whole_file(Arena *arena, const char *path, const Text *contents, Diags *diags)
{
    Arena *scratch = arena_child(arena);
    Output *output = output_open(scratch, path, diags);
    if (output)
        output_write(output, contents->data, contents->length);
    bool written = output && output_commit(output, diags);
    arena_free(scratch);
    return written;
}
