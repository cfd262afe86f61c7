#include "cli/steps/depfile.h"

#include "backend/map/schema.h"
#include "cli/call/overwrite.h"
#include "cli/steps/inputs.h"
#include "support/system/path.h"

#include <sys/stat.h>

const Flag flag_depfile = {"--depfile", NULL, FLAG_TEXT, "FILE",
                           .help = "List the files that were read in FILE, for Make or Ninja"};

static bool is_same_entry(const char *first, const char *second)
{
    struct stat a, b;
    return stat(first, &a) == 0 && stat(second, &b) == 0 && a.st_dev == b.st_dev && a.st_ino == b.st_ino;
}

/* A folder's date changes when a .gen file is added to it. One that this command writes to is left out,
 * since it would always be newer than the target. */
static StringVec list_inputs(Call *call, const Generator *generator, const char *target, const char *depfile)
{
    Arena *arena = call->arena;
    StringVec inputs = {0};
    VEC_EACH (file, generator->files_read)
        VEC_PUSH(arena, inputs, *file);
    if (call_text(call, &flag_weights))
        VEC_PUSH(arena, inputs, call_text(call, &flag_weights));
    VEC_EACH (folder, generator->folders_used)
        if (!is_same_entry(*folder, path_folder(arena, target)) &&
            !is_same_entry(*folder, path_folder(arena, depfile)))
            VEC_PUSH(arena, inputs, *folder);
    return inputs;
}

static bool spares_other_files(Call *call, const char *depfile, const char *target, StringVec inputs)
{
    Arena *arena = call->arena;
    bool clashes = path_has_extension(depfile, ".gen") || is_same_place(arena, depfile, target) ||
                   is_same_place(arena, depfile, format_string(arena, "%s" MAP_SUFFIX, target));
    VEC_EACH (input, inputs)
        clashes |= is_same_entry(depfile, *input);
    if (clashes) {
        diag_error(call->diags, "output-is-input", NOWHERE,
                   "will not write to %s, which is a generator, an input or another output", depfile);
        diag_hint(call->diags, "Nothing was changed. Give --depfile another name, such as %s.d.", target);
    }
    return !clashes;
}

/* Make has no way to escape these characters that Ninja also reads. */
static bool can_be_named(const char *path, Diags *diags)
{
    bool breaks_line = strpbrk(path, "\n\r\t");
    if (breaks_line)
        diag_error(diags, "depfile-name", NOWHERE, "a depfile cannot name \"%s\"", path);
    else if (strpbrk(path, "=;|"))
        diag_warning(diags, "depfile-name", NOWHERE, "Make will misread the name \"%s\"", path);
    else
        return true;
    diag_hint(diags, "Rename it without tabs, line ends or the characters = ; |");
    return !breaks_line;
}

/* Backslashes stand for themselves, except that those before a space are doubled. */
static void add_path(Text *out, const char *path)
{
    for (const char *at = path; *at; at++) {
        if (*at == '$')
            text_add_char(out, '$');
        else if (strchr(" #:", *at) || (*at == '\\' && at[strspn(at, "\\")] == ' '))
            text_add_char(out, '\\');
        text_add_char(out, *at);
    }
}

/* Each input also gets an empty rule, so that Make rebuilds rather than stops when one is deleted. */
static void add_rules(Text *out, const char *target, StringVec inputs)
{
    add_path(out, target);
    text_add_char(out, ':');
    VEC_EACH (input, inputs) {
        text_add(out, " \\\n  ");
        add_path(out, *input);
    }
    text_add(out, "\n\n");
    VEC_EACH (input, inputs) {
        add_path(out, *input);
        text_add(out, ":\n");
    }
}

Status prepare_depfile(Call *call, const Generator *generator, const char *target, Output **depfile)
{
    const char *path = call_text(call, &flag_depfile);
    if (!path)
        return STATUS_OK;
    StringVec inputs = list_inputs(call, generator, target, path);
    if (!spares_other_files(call, path, target, inputs) || !can_be_named(target, call->diags))
        return STATUS_USAGE;
    VEC_EACH (input, inputs)
        if (!can_be_named(*input, call->diags))
            return STATUS_INVALID;

    Text rules = {.arena = call->arena};
    add_rules(&rules, target, inputs);
    *depfile = output_open(call->arena, path, call->diags);
    if (!*depfile)
        return STATUS_GAVE_UP;
    output_write(*depfile, rules.data, rules.length);
    return output_flush(*depfile, call->diags) ? STATUS_OK : STATUS_GAVE_UP;
}
