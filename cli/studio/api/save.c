/* Saves one file, unless it has changed on disk since the page read it. */
#include "cli/studio/api/folder.h"
#include "cli/studio/api/routes.h"
#include "frontend/read/files.h"
#include "support/charset.h"
#include "support/system/input.h"
#include "support/system/output.h"
#include "support/system/path.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

typedef struct {
    const char *name, *text;
    const char *version; /* NULL for a new file. */
} Saving;

/* Where the name leads must pass the same test as the name. */
static bool check_destination(Exchange *exchange, const char *name)
{
    Arena *arena = exchange->call->arena;
    const char *folder = real_path(arena, "."), *real = real_path(arena, name);
    const char *below = path_is_within(real, folder) ? real + strlen(folder) : "";
    struct stat status;
    if (is_editable_name(below + (*below == '/')) && (lstat(real, &status) != 0 || S_ISREG(status.st_mode)))
        return true;
    exchange_refuse(exchange, HTTP_FORBIDDEN,
                    "\"%s\" does not lead to a .gen or .txt file in the generator's folder", name);
    return false;
}

static void close_descriptor(void *descriptor)
{
    close(*(int *)descriptor);
}

/* Holds off this studio's other threads, and other studios, until `arena` is freed. */
static bool lock_folder(Arena *arena, const char *folder)
{
    int *descriptor = NEW(arena, int);
    *descriptor = open(folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (*descriptor < 0)
        return false;
    arena_defer(arena, close_descriptor, descriptor);
    return flock(*descriptor, LOCK_EX) == 0;
}

static Status refuse_for_error(Exchange *exchange)
{
    return exchange_refuse(exchange, HTTP_FAILED, "%s", VEC_LAST(exchange->call->diags->list).message);
}

/* `old` is NULL if there is no such file. */
static Status refuse_changed(Exchange *exchange, const char *name, const Slice *old)
{
    Call *call = exchange->call;
    if (!old) {
        json_put(&exchange->answer, NULL, "\"text\":null,\"version\":null");
        return exchange_refuse(exchange, HTTP_CONFLICT, "%s is no longer on the disk", name);
    }
    const char *text = decode_text(call->arena, old->bytes, old->length, name, call->diags);
    if (!text)
        return refuse_for_error(exchange);
    put_contents(&exchange->answer, text, *old);
    return exchange_refuse(exchange, HTTP_CONFLICT, "%s has changed on the disk", name);
}

/* Goes by the first line. In UTF-16, a zero byte parts the two characters. */
static bool uses_crlf(Slice bytes)
{
    const char *end = memchr(bytes.bytes, '\n', bytes.length);
    if (end && end > bytes.bytes && !end[-1])
        end--;
    return end && end > bytes.bytes && end[-1] == '\r';
}

/* UTF-8, with the line ends and the byte-order mark of the old contents. */
static Text encode_like(Arena *arena, const char *text, Slice old)
{
    static const char mark[] = "\xEF\xBB\xBF";
    Text bytes = {.arena = arena};
    if (starts_with(old.bytes, mark) && !starts_with(text, mark))
        text_add(&bytes, mark);
    bool crlf = uses_crlf(old);
    for (const char *at = text; *at; at++) {
        if (crlf && *at == '\n' && (at == text || at[-1] != '\r'))
            text_add_char(&bytes, '\r');
        text_add_char(&bytes, *at);
    }
    return bytes;
}

static Status replace_unchanged(Exchange *exchange, Arena *arena, const Saving *saving)
{
    Diags *diags = exchange->call->diags;
    Text found = {.arena = arena};
    bool exists = access(saving->name, F_OK) == 0;
    if (exists && !read_bytes(saving->name, MAX_BODY_BYTES, NOWHERE, &found, diags))
        return refuse_for_error(exchange);
    Slice old = text_since(&found, 0);
    if (exists != (saving->version != NULL) ||
        (exists && strcmp(saving->version, content_version(arena, old)) != 0))
        return refuse_changed(exchange, saving->name, exists ? &old : NULL);
    if (exists && access(saving->name, W_OK) != 0)
        return exchange_refuse(exchange, HTTP_FORBIDDEN, "%s is read-only", saving->name);

    Text bytes = encode_like(arena, saving->text, old);
    if (!write_whole_file(arena, saving->name, &bytes, diags))
        return refuse_for_error(exchange);
    json_put_string(&exchange->answer, "version", content_version(arena, text_since(&bytes, 0)));
    return STATUS_OK;
}

Status answer_save(Exchange *exchange)
{
    Saving saving = {.name = body_required_string(exchange, "name")};
    saving.text = body_required_string(exchange, "text");
    saving.version = body_string(exchange, "version");
    if (exchange->refusal || !check_editable_name(exchange, saving.name) ||
        !check_destination(exchange, saving.name))
        return STATUS_USAGE;
    Arena *locked = arena_child(exchange->call->arena);
    Status status =
        lock_folder(locked, path_folder(locked, real_path(locked, saving.name)))
            ? replace_unchanged(exchange, locked, &saving)
            : exchange_refuse(exchange, HTTP_FAILED, "cannot write %s: %s", saving.name, strerror(errno));
    arena_free(locked);
    return status;
}
