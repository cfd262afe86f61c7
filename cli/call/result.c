#include "cli/call/result.h"

#include "support/system/path.h"

bool result_has_extension(const Call *call, const char *extension)
{
    const char *path = call_text(call, &flag_output);
    return path && path_has_extension(path, extension);
}

uint64_t result_format(const Call *call, const Flag *flag, const char *extensions)
{
    uint64_t suggested = 0;
    char *choices = arena_string(call->arena, extensions ? extensions : flag->value);
    for (uint64_t place = 0; choices; place++)
        for (char *own = strsep(&choices, "|"); own;)
            if (result_has_extension(call, format_string(call->arena, ".%s", strsep(&own, ","))))
                suggested = place;
    return call_number(call, flag, suggested);
}

Output *result_open(Call *call)
{
    return output_open(call->arena, call_text(call, &flag_output), call->diags);
}

Status result_commit(Call *call, Output *output, const Text *rest)
{
    if (rest)
        output_write(output, rest->data, rest->length);
    return output_commit(output, call->diags) ? STATUS_OK : STATUS_GAVE_UP;
}

Status result_write(Call *call, const Text *text)
{
    Output *output = result_open(call);
    return output ? result_commit(call, output, text) : STATUS_GAVE_UP;
}
