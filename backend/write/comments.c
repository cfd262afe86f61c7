#include "backend/write/comments.h"

#include <inttypes.h>
#include <utf8proc.h>

enum { LONGEST_COMMENT = 4000 }; /* In bytes. Solvers are only known to read lines of moderate length. */

static Text *start_comment(Comments *comments)
{
    comments->line.length = 0;
    text_add(&comments->line, comments->format == FORMAT_CNF ? "c " : "* ");
    return &comments->line;
}

static bool is_safe_character(int32_t code)
{
    utf8proc_category_t category = utf8proc_category(code);
    return category != UTF8PROC_CATEGORY_CC && category != UTF8PROC_CATEGORY_ZL &&
           category != UTF8PROC_CATEGORY_ZP;
}

/* The size of the character at `bytes`, or 0 if its first byte must become a space. CaDiCaL takes
 * "--name=value" in a comment for an option, so no hyphen may follow another. */
static size_t safe_size(const char *bytes, size_t length)
{
    if (*bytes >= ' ' && *bytes <= '~')
        return *bytes != '-' || bytes[-1] != '-';
    int32_t code;
    utf8proc_ssize_t size =
        utf8proc_iterate((const utf8proc_uint8_t *)bytes, (utf8proc_ssize_t)length, &code);
    return size > 0 && is_safe_character(code) ? (size_t)size : 0;
}

static void end_comment(Comments *comments)
{
    Text *line = &comments->line;
    size_t end = 1;
    while (end < line->length && end < LONGEST_COMMENT) {
        size_t size = safe_size(line->data + end, line->length - end);
        if (size)
            end += size;
        else
            line->data[end++] = ' ';
    }
    bool cut = end < line->length;
    line->length = end;
    text_add(line, cut ? "...\n" : "\n");
    printer_add(comments->printer, line->data, line->length);
}

void comment_fingerprint(Comments *comments, uint64_t fingerprint)
{
    text_format(start_comment(comments), "figment fingerprint %016" PRIx64, fingerprint);
    end_comment(comments);
}

void comment_variables(Comments *comments)
{
    const Problem *problem = comments->problem;
    for (int32_t variable = 1; variable <= problem->layout.primary && !comments->printer->failed;
         variable++) {
        Text *line = start_comment(comments);
        text_add(line, comments->format == FORMAT_CNF ? "variable " : "variable x");
        text_add_int(line, variable);
        text_add(line, ": ");
        layout_describe(&problem->layout, problem->ontology, variable, line);
        end_comment(comments);
    }
}

static void describe_origin(const Problem *problem, SentenceId origin, Text *out)
{
    if (origin == ORIGIN_REQUEST) {
        text_format(out, "the request: %s", problem->request->text);
    } else if (origin == ORIGIN_CLOSURE) {
        text_add(out, "nothing holds unless a sentence allows it");
    } else if (origin == ORIGIN_DEFINITION) {
        text_add(out, "helper variables that stand for phrases");
    } else {
        const Sentence *sentence = &problem->ontology->sentences.items[origin];
        text_format(out, "%s:%d: ", sentence->file_name, sentence->span.line);
        sentence_quote(problem->ontology, origin, out);
    }
}

void comment_block(Comments *comments, const WrittenBlock *block)
{
    Text *line = start_comment(comments);
    const char *unit = comments->format == FORMAT_CNF ? "clause" : "constraint";
    if (block->count == 1)
        text_format(line, "%s %" PRId64 ": ", unit, block->first + 1);
    else
        text_format(line, "%ss %" PRId64 " to %" PRId64 ": ", unit, block->first + 1,
                    block->first + block->count);
    describe_origin(comments->problem, block->origin, line);
    end_comment(comments);
}
