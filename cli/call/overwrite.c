#include "cli/call/overwrite.h"

#include "backend/map/schema.h"
#include "runtime/compiled.h"
#include "support/system/path.h"

#include <sys/stat.h>

/* Found by name, because a command may have its own flag for it. NULL if it was not given. */
static const char *output_path(const Call *call)
{
    const char *path = NULL;
    VEC_EACH (setting, call->settings)
        if (strcmp(setting->flag->name, flag_output.name) == 0)
            path = setting->text;
    return path;
}

bool is_same_place(Arena *arena, const char *first, const char *second)
{
    struct stat a, b;
    if (!first || !second)
        return false;
    return paths_name_one_file(first, second) ||
           (strcmp(path_name(first), path_name(second)) == 0 && stat(path_folder(arena, first), &a) == 0 &&
            stat(path_folder(arena, second), &b) == 0 && a.st_dev == b.st_dev && a.st_ino == b.st_ino);
}

bool is_ordinary_file(const char *path)
{
    struct stat facts;
    return path && !starts_with(path, "/dev/std") && !starts_with(path, "/dev/fd/") &&
           (stat(path, &facts) != 0 || S_ISREG(facts.st_mode));
}

static bool refuse(Call *call, const char *reason)
{
    diag_error(call->diags, "output-is-input", NOWHERE, "will not write to %s, %s", output_path(call),
               reason);
    diag_hint(call->diags, "Nothing was changed. Give -o another name.");
    return false;
}

bool output_spares(Call *call, const char *input)
{
    const char *output = output_path(call);
    if (!output || !input)
        return true;
    bool is_read = paths_name_one_file(output, input) ||
                   (!strcmp(input, "-") && paths_name_one_file(output, "/dev/stdin"));
    return !is_read || refuse(call, "which this command reads");
}

bool output_spares_all(Call *call, StringVec inputs)
{
    VEC_EACH (input, inputs)
        if (!output_spares(call, *input))
            return false;
    return true;
}

bool output_spares_operands(Call *call)
{
    /* Even a new .gen file would become part of the generator in its folder. */
    const char *output = output_path(call);
    if (output && path_has_extension(output, ".gen") && !call->command->writes_generator)
        return refuse(call, "because .gen files are generators");
    VEC_EACH (operand, call->operands)
        if (is_compiled_path(*operand) &&
            !(output_spares(call, *operand) &&
              output_spares(call, format_string(call->arena, "%s" MAP_SUFFIX, *operand))))
            return false;
    return true;
}
