#include "cli/studio/api/folder.h"

#include "support/system/embedded.h"
#include "support/system/folder.h"
#include "support/system/path.h"

#include <inttypes.h>

#define XXH_INLINE_ALL
#include <xxhash.h>

extern const EmbeddedFile embedded_examples[];

bool is_editable_name(const char *name)
{
    for (const char *at = name; *at; at++)
        if ((unsigned char)*at < ' ' || ((at == name || at[-1] == '/') && strchr("./", *at)))
            return false;
    return path_has_extension(name, ".gen") || path_has_extension(name, ".txt");
}

bool check_editable_name(Exchange *exchange, const char *name)
{
    if (is_editable_name(name))
        return true;
    exchange_refuse(exchange, HTTP_FORBIDDEN,
                    "\"%s\" is not a visible .gen or .txt file in the generator's folder", name);
    return false;
}

const char *content_version(Arena *arena, Slice bytes)
{
    return format_string(arena, "%016" PRIx64, (uint64_t)XXH3_64bits(bytes.bytes, bytes.length));
}

void put_contents(Text *out, const char *text, Slice bytes)
{
    json_put_string(out, "text", text);
    json_put_string(out, "version", content_version(out->arena, bytes));
}

StringVec example_names(Arena *arena)
{
    StringVec names = {0};
    for (const EmbeddedFile *file = embedded_examples; file->name; file++)
        if (path_has_extension(file->name, ".gen"))
            VEC_PUSH(arena, names, path_folder(arena, file->name));
    sort_names(&names);
    return names;
}

static void add_example_files(Arena *arena, const char *name, const char *extension, Confinement *folder)
{
    for (const EmbeddedFile *file = embedded_examples; file->name; file++)
        if (path_has_extension(file->name, extension) && strcmp(path_folder(arena, file->name), name) == 0)
            VEC_PUSH(arena, folder->stand_ins, (Source){path_name(file->name), file->bytes});
}

bool open_example(Arena *arena, const char *name, Confinement *folder)
{
    *folder = (Confinement){.folder = ".", .hides_disk = true};
    add_example_files(arena, name, ".gen", folder);
    add_example_files(arena, name, ".txt", folder);
    return folder->stand_ins.count > 0;
}
