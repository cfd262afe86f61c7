#include "ir/ontology.h"

#include <ctype.h>

TermId phrase_head(const Ontology *ontology, PhraseId phrase)
{
    return VEC_LAST(ontology->phrases.items[phrase].traits).term;
}

TermId phrase_name(const Ontology *ontology, const Phrase *phrase)
{
    VEC_EACH (trait, phrase->traits)
        if (!trait->negated && ontology->terms.items[trait->term].class == TERM_NAME)
            return trait->term;
    return NONE;
}

void phrase_describe(const Ontology *ontology, const Phrase *phrase, bool plural, Text *out)
{
    size_t start = out->length;
    VEC_EACH (trait, phrase->traits) {
        const Term *term = &ontology->terms.items[trait->term];
        bool is_head = trait == &VEC_LAST(phrase->traits);
        if (term->class == TERM_PLACE)
            continue;
        if (out->length > start)
            text_add(out, is_head ? " " : ", ");
        if (trait->negated)
            text_add(out, "non-");
        text_add(out, is_head && plural ? term->plural : term->name);
    }
    VEC_EACH (trait, phrase->traits)
        if (ontology->terms.items[trait->term].class == TERM_PLACE)
            text_format(out, " %s", ontology->terms.items[trait->term].name);
}

void sentence_quote(const Ontology *ontology, SentenceId sentence, Text *out)
{
    Span span = ontology->sentences.items[sentence].span;
    text_add_bytes(out, span.text + span.start, (size_t)(span.end - span.start));
}

Span sentence_find(const Ontology *ontology, SentenceId sentence, const char *words)
{
    Span span = ontology->sentences.items[sentence].span;
    int32_t length = (int32_t)strlen(words);
    for (int32_t at = span.start; at + length <= span.end; at++) {
        const char *text = span.text + at;
        if ((!at || !isalnum((unsigned char)text[-1])) && !isalnum((unsigned char)text[length]) &&
            !strncasecmp(text, words, (size_t)length))
            return (Span){span.file, span.line, span.text, at, at + length};
    }
    return span;
}

Span term_span(const Ontology *ontology, TermId term)
{
    const Term *entry = &ontology->terms.items[term];
    Span singular = sentence_find(ontology, entry->sentence, entry->name);
    Span plural = sentence_find(ontology, entry->sentence, entry->plural);
    return plural.end - plural.start < singular.end - singular.start ? plural : singular;
}
