#include "runtime/render/graphviz.h"

#include "support/format/escape.h"
#include "support/system/process.h"

#include <errno.h>

enum { LAYOUT_SECONDS = 30 };

/* Graphviz reads \N and the like even in HTML labels. */
void graphviz_add_html(Text *out, Slice text)
{
    for (const char *slash; (slash = memchr(text.bytes, '\\', text.length));) {
        size_t length = (size_t)(slash - text.bytes) + 1;
        escape_xml_bytes(out, text.bytes, length);
        text_add_char(out, '\\');
        text = (Slice){slash + 1, text.length - length};
    }
    escape_xml_bytes(out, text.bytes, text.length);
}

static void report_failure(Arena *arena, ProcessResult *result, Diags *diags)
{
    if (result->end == PROCESS_NOT_STARTED && result->code == ENOENT) {
        diag_error(diags, "graphviz-missing", NOWHERE,
                   "a picture needs the program \"dot\", which is not installed");
        diag_hint(diags, "Install Graphviz (on Debian: sudo apt install graphviz).");
        diag_flag_hint(diags, "With --format dot, it is not needed.");
        return;
    }
    Text how = {.arena = arena};
    process_describe_end(result, &how);
    const char *complaint = text_string(&result->errors);
    if (*complaint)
        text_format(&how, ": %.*s", (int)strcspn(complaint, "\r\n"), complaint);
    diag_error(diags, "graphviz-failed", NOWHERE, "the picture could not be laid out: \"dot\" %s",
               text_string(&how));
    diag_hint(diags, "Draw something smaller.");
    diag_flag_hint(diags, "With --format dot, you can run Graphviz yourself.");
}

Status graphviz_run(Arena *arena, const char *const *arguments, const Text *source, Text *out, Diags *diags)
{
    ProcessOptions options = {
        .arguments = arguments,
        .input = source->data,
        .input_length = source->length,
        .deadline = deadline_in(LAYOUT_SECONDS),
    };
    ProcessResult result = process_run(arena, &options);
    if (!process_succeeded(&result) || !result.output.length) {
        report_failure(arena, &result, diags);
        return STATUS_GAVE_UP;
    }
    text_add_bytes(out, result.output.data, result.output.length);
    return STATUS_OK;
}

void graphviz_retitle(Text *svg, NodeDescriber *describe, void *context, Text *out)
{
    Text description = {.arena = svg->arena};
    char *rest = text_string(svg);
    for (char *start, *end; (start = strstr(rest, "<title>")) && (end = strstr(start, "</title>"));) {
        *start = *end = '\0';
        text_add(out, rest);
        const char *tag = strrchr(rest, '<');
        if (tag && strstr(tag, "class=\"node\"")) {
            description.length = 0;
            describe(context, start + strlen("<title>"), &description);
            text_add(out, "<title>");
            escape_xml(out, text_string(&description));
            text_add(out, "</title>");
        }
        rest = end + strlen("</title>");
    }
    text_add(out, rest);
}
