#include "world/describe/reword.h"

#include "support/unicode.h"

#include <ctype.h>

enum { MIN_SENTENCE_WORDS = 3, MAX_SENTENCE_WORDS = 45, MAX_ADJECTIVES = 2 };

static const char DETERMINERS[] = " a an the this these ";
static const char BACKWARD_OPENERS[] = " also and but however then so that those they their them later other "
                                       "others both yet instead because otherwise now ";
static const char FEMALE[] = " she her hers herself woman girl lady queen princess duchess empress priestess "
                             "sorceress goddess mistress wife mother daughter sister maid maiden nun witch ";
static const char MALE[] = " he him his himself man boy lord king prince duke emperor husband father son "
                           "brother monk fellow guy ";

/* ---- Sentences ---- */

static const char *sentence_end(const char *at)
{
    for (; *at; at++) {
        if (!strchr(".!?", *at))
            continue;
        const char *after = at + 1 + strspn(at + 1, "\"')");
        if (*after == ' ' || !*after)
            return after;
    }
    return at;
}

StringVec split_sentences(Arena *arena, const char *text)
{
    StringVec sentences = {0};
    while (*text) {
        const char *end = sentence_end(text);
        Text sentence = {.arena = arena};
        for (const char *at = text; at < end; at++)
            if (*at != ' ' || !strchr(".,;", at[1]))
                text_add_char(&sentence, *at);
        if (isalnum((unsigned char)end[-1]))
            text_add_char(&sentence, '.');
        VEC_PUSH(arena, sentences, raise_first(arena, text_string(&sentence)));
        text = end + strspn(end, " ");
    }
    return sentences;
}

/* ---- Mentions ---- */

/* The tokens from `first` to `last` refer to the old thing. */
typedef struct {
    int32_t first, head, last;
} Mention;

static bool is_joined(const Word *left)
{
    return left[1].start - left->end <= (left[1].lower[0] == 's' && !left[1].lower[1] ? 3 : 1) &&
           *left->end != ',';
}

static Mention widen_mention(WordVec tokens, int32_t head, int32_t earliest, const NounPhrase *old)
{
    Mention mention = {head, head, head};
    while (mention.first > earliest && is_joined(&tokens.items[mention.first - 1]) &&
           tokens_have_stem((WordVec){old->tokens.items, old->head, 0}, tokens.items[mention.first - 1].stem))
        mention.first--;
    int32_t tail = old->tokens.count - old->head - 1, matched = 0;
    while (matched < tail && head + matched + 1 < tokens.count &&
           !strcmp(tokens.items[head + matched + 1].stem, head_of(old)[matched + 1].stem))
        matched++;
    mention.last += matched == tail ? tail : 0;
    return mention;
}

static bool could_be_adjective(const Word *token)
{
    bool is_possessive = !strcmp(token->lower, "s") || *token->end == '\'';
    return is_possessive ||
           (!is_function_word(token->lower) && !token_is_plural(token) && *token->end == ' ');
}

/* A name that brings its own adjectives replaces the sentence's: not "the tiny huge rock". */
static int32_t before_adjectives(WordVec tokens, int32_t first, int32_t earliest)
{
    int32_t start = first;
    while (start > earliest && first - start < MAX_ADJECTIVES && could_be_adjective(&tokens.items[start - 1]))
        start--;
    return start > earliest && is_listed(tokens.items[start - 1].lower, DETERMINERS) ? start : first;
}

static const char *name_for(Arena *arena, const NounPhrase *new, bool plural, bool whole)
{
    const Word *head = head_of(new);
    if (!whole && new->head > 0)
        return plural ? head->lower : head->stem;
    const char *noun = token_is_plural(head) && !plural
                           ? head->stem
                           : arena_substring(arena, head->start, (size_t)(head->end - head->start));
    return whole
               ? format_string(arena, "%.*s%s%s", (int)(head->start - new->text), new->text, noun, head->end)
               : noun;
}

/* Copies the sentence from `from` up to a mention, and then the name, mending "a" or "an". */
static void add_name(Text *out, const char *from, const Word *first, bool follows_token, const char *name)
{
    if (follows_token && is_listed(first[-1].lower, " a an ")) {
        text_add_bytes(out, from, (size_t)(first[-1].start + 1 - from));
        bool vowel = strchr("aeiouAEIOU", *name) && !starts_with(name, "uni");
        text_add(out, vowel ? "n" : "");
        from = first[-1].end;
    }
    text_add_bytes(out, from, (size_t)(first->start - from));
    text_add(out, name);
}

/* NULL if a plural stands where the new name is singular, since its verb would not agree. */
static const char *swap_names(Arena *arena, const char *sentence, WordVec tokens, const NounPhrase *old,
                              const NounPhrase *new, bool introduced)
{
    Text out = {.arena = arena};
    for (int32_t i = 0, earliest = 0; i < tokens.count; i++) {
        if (strcmp(tokens.items[i].stem, head_of(old)->stem) != 0)
            continue;
        bool plural = token_is_plural(&tokens.items[i]);
        if (plural && !token_is_plural(head_of(new)))
            return NULL;
        Mention mention = widen_mention(tokens, i, earliest, old);
        if (!introduced && new->head > 0)
            mention.first = before_adjectives(tokens, mention.first, earliest);
        add_name(&out, sentence, &tokens.items[mention.first], mention.first > earliest,
                 name_for(arena, new, plural, !introduced));
        introduced = true;
        sentence = tokens.items[mention.last].end;
        i = mention.last;
        earliest = i + 1;
    }
    text_add(&out, sentence);
    return raise_first(arena, text_string(&out));
}

/* ---- What does not carry over ---- */

static bool has_any(WordVec tokens, const char *list)
{
    VEC_EACH (token, tokens)
        if (is_listed(token->stem, list))
            return true;
    return false;
}

static bool mistakes_gender(WordVec tokens, const NounPhrase *new)
{
    const char *noun = head_of(new)->stem;
    return (is_listed(noun, FEMALE) && has_any(tokens, MALE)) ||
           (is_listed(noun, MALE) && has_any(tokens, FEMALE));
}

/* Whether it has a proper name, or a word that set the old thing apart, such as "wooden". */
static bool is_particular(WordVec tokens, const NounPhrase *old, const NounPhrase *new)
{
    VEC_EACH (token, tokens) {
        if (is_function_word(token->lower) || tokens_have_stem(new->tokens, token->stem))
            continue;
        bool is_title = is_listed(token->stem, FEMALE) || is_listed(token->stem, MALE);
        if (tokens_have_stem(old->tokens, token->stem) ||
            (token != tokens.items && starts_upper(token->start) && !is_title))
            return true;
    }
    return false;
}

Reworded reword(Arena *arena, const char *sentence, const NounPhrase *old, const NounPhrase *new,
                bool introduced)
{
    WordVec before = split_tokens(arena, sentence);
    if (before.count < MIN_SENTENCE_WORDS || before.count > MAX_SENTENCE_WORDS)
        return (Reworded){0};
    const char *text = swap_names(arena, sentence, before, old, new, introduced);
    if (!text)
        return (Reworded){0};
    WordVec after = split_tokens(arena, text);
    if (is_particular(after, old, new) || mistakes_gender(after, new))
        return (Reworded){0};
    return (Reworded){text, tokens_have_stem(after, head_of(new)->stem),
                      is_listed(before.items[0].lower, BACKWARD_OPENERS)};
}
