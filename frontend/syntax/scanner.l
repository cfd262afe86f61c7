/* Splits one line of UTF-8 into words, commas and weights. Which words are keywords depends on the
 * sentence, so that is left to forms.c. */

%option reentrant 8bit never-interactive nodefault warn
%option noyywrap nounput noinput noyyalloc noyyrealloc noyyfree
%option prefix="figment_scan_" extra-type="struct Scan *"

%{
#include "frontend/syntax/grammar.tab.h"
#include "support/unicode.h"

typedef struct Scan {
    Arena *arena, *scratch;
    WordVec words;
    int32_t offset; /* Just past the latest match. */
} Scan;

static void add_piece(Scan *scan, int keyword, int length);

#define YY_USER_ACTION yyextra->offset += yyleng;
#define YY_FATAL_ERROR(message) arena_exhausted(yyget_extra(yyscanner)->arena)
%}

SPACE     [ \t\v\f\r\n]|\xC2\xA0|\xE2\x80[\x80-\x8B\xAF]|\xE3\x80\x80|\xEF\xBB\xBF
QUOTE     \"|\xE2\x80[\x9C-\x9E]
UNQUOTED  [^"\xE2]|\xE2[^\x80]|\xE2\x80[^\x9C-\x9E]
DIGIT     [0-9]
LABEL     (?i:author|description|instructions)

%%

{SPACE}+                            ;
"#"|"//"                            return yyextra->offset;
{LABEL}" "*":"                      add_piece(yyextra, yyextra->words.count ? T_WORD : T_LABEL, yyleng);
","                                 add_piece(yyextra, T_COMMA, yyleng);
"("" "*[-+.]?{DIGIT}[0-9.,%/ ]*")"  add_piece(yyextra, T_WEIGHT, yyleng);

{QUOTE}{UNQUOTED}*{QUOTE}           |
{DIGIT}{1,3}(","{DIGIT}{3})+        |
{DIGIT}{QUOTE}                      |
[A-Za-z]+("://")?                   |
.                                   add_piece(yyextra, T_WORD, yyleng);

%%

/* Pieces that touch are one word. */
static void add_piece(Scan *scan, int keyword, int length)
{
    int32_t start = scan->offset - length;
    Word *last = scan->words.count ? &VEC_LAST(scan->words) : NULL;
    if (last && keyword == T_WORD && last->keyword == T_WORD && last->end == start)
        last->end = scan->offset;
    else
        VEC_PUSH(scan->scratch, scan->words,
                 (Word){.start = start, .end = scan->offset, .opens = !last, .keyword = keyword});
}

static void drop_full_stop(WordVec *words, const char *line)
{
    if (!words->count)
        return;
    Word *last = &VEC_LAST(*words);
    if (line[last->end - 1] == '.' && --last->end == last->start)
        words->count--;
}

static bool is_folded(const char *text)
{
    for (; *text; text++)
        if ((*text >= 'A' && *text <= 'Z') || (unsigned char)*text > INT8_MAX)
            return false;
    return true;
}

WordVec scan_line(Arena *arena, const char *line, const char **comment)
{
    Scan scan = {.arena = arena, .scratch = arena_child(arena)};
    yyscan_t scanner;
    yylex_init_extra(&scan, &scanner);
    yy_scan_string(line, scanner);
    int comment_start = yylex(scanner);
    *comment = comment_start ? line + comment_start : NULL;
    drop_full_stop(&scan.words, line);

    WordVec words = {.count = scan.words.count, .capacity = scan.words.count};
    if (words.count)
        words.items = arena_copy(arena, scan.words.items, (size_t)words.count, sizeof(Word));
    arena_free(scan.scratch);
    VEC_EACH (word, words) {
        word->text = plain_text(arena, line + word->start, (size_t)(word->end - word->start));
        word->key = is_folded(word->text) ? word->text : fold_case(arena, word->text);
    }
    classify_words(arena, &words);
    return words;
}

void *yyalloc(yy_size_t size, yyscan_t scanner)
{
    return arena_array(yyget_extra(scanner)->scratch, size, 1);
}

/* Flex only enlarges buffers that it fills from a file, and stacks of several buffers. */
void *yyrealloc(void *old, yy_size_t size, yyscan_t scanner)
{
    (void)old;
    (void)size;
    arena_exhausted(yyget_extra(scanner)->arena);
}

void yyfree(void *memory, yyscan_t scanner)
{
    (void)memory;
    (void)scanner;
}
