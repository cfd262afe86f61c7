/* Adds terms and phrases to the ontology, and settles how each term is spelled. */
#include "frontend/inflect/inflect.h"
#include "frontend/resolve/resolver.h"
#include "support/unicode.h"

#include <stdlib.h>
#include <utf8proc.h>

static void enter(Resolver *resolver, Table *table, const char *text, int32_t value)
{
    int32_t *entry = table_string_entry(table, text_key(resolver->arena, text));
    if (*entry == NONE)
        *entry = value;
}

TermId add_term(Resolver *resolver, const Statement *statement, TermClass class, const char *text)
{
    Lexicon *lexicon = resolver->lexicon;
    Table *tables[] = {[TERM_KIND] = &lexicon->nouns,
                       [TERM_ADJECTIVE] = &lexicon->adjectives,
                       [TERM_NAME] = &lexicon->names,
                       [TERM_PLACE] = &resolver->places};
    TermId term = resolver->ontology->terms.count;
    VEC_PUSH(
        resolver->arena, resolver->ontology->terms,
        (Term){.class = class, .name = text, .plural = text, .rarity = 1, .sentence = statement->sentence});
    VEC_PUSH(resolver->arena, resolver->usages, (Usage){.keeps_capital = class == TERM_NAME});
    enter(resolver, tables[class], text, term);
    return term;
}

TermId declare_noun(Resolver *resolver, const Statement *statement, const Item *item)
{
    Arena *arena = resolver->arena;
    Lexicon *lexicon = resolver->lexicon;
    const char *text = quote(resolver, item->words), *key = words_key(arena, item->words);
    TermId noun = find_noun(arena, lexicon, key);
    if (noun != NONE)
        return noun;
    noun = add_term(resolver, statement, TERM_KIND, text);
    NounForms forms = {text, noun_plural(arena, text)};
    bool is_counted =
        item->determiner && (item->determiner->keyword == T_A || item->determiner->keyword == T_NUMBER);
    resolver->ontology->terms.items[noun].takes_no_article = !is_counted && noun_is_mass(arena, text);
    int32_t override = find_inflected(arena, lexicon, &lexicon->overrides, key);
    if (override != NONE) {
        forms = lexicon->forms.items[override];
    } else if (is_plural_noun(arena, lexicon, item->words) &&
               !(item->determiner && item->determiner->keyword == T_A)) {
        forms = (NounForms){noun_singular(arena, text), text};
        resolver->usages.items[noun].singular_unseen = true;
        StringVec singulars = inflect_key(arena, lexicon, key).singulars;
        VEC_EACH (singular, singulars)
            enter(resolver, &lexicon->guesses, *singular, noun);
    }
    resolver->ontology->terms.items[noun].name = forms.singular;
    resolver->ontology->terms.items[noun].plural = forms.plural;
    enter(resolver, &lexicon->nouns, forms.singular, noun);
    enter(resolver, &lexicon->guesses, forms.plural, noun);
    if (override != NONE)
        *table_string_entry(&lexicon->nouns, text_key(arena, forms.plural)) = noun;
    return noun;
}

void declare_noun_forms(Resolver *resolver, Statement *statement)
{
    Arena *arena = resolver->arena;
    Lexicon *lexicon = resolver->lexicon;
    NounForms forms = {statement_text(arena, statement, statement->subjects.items->words),
                       statement_text(arena, statement, statement->objects.items->words)};
    const char *key = text_key(arena, forms.singular);
    int32_t *entry = table_string_entry(&lexicon->overrides, key);
    const NounForms *earlier = *entry == NONE ? NULL : &lexicon->forms.items[*entry];
    if (earlier && strcmp(text_key(arena, earlier->singular), key) == 0 &&
        strcmp(text_key(arena, earlier->plural), text_key(arena, forms.plural)) != 0) {
        reject(resolver, statement, WHOLE, "conflict", "the plural of \"%s\" is already \"%s\"",
               forms.singular, earlier->plural);
        hint(resolver, "Keep only one of the two sentences.");
        return;
    }
    *entry = lexicon->forms.count;
    enter(resolver, &lexicon->overrides, forms.plural, lexicon->forms.count);
    VEC_PUSH(arena, lexicon->forms, forms);
}

/* ---- Spelling ---- */

static bool is_guessed_singular(Resolver *resolver, Mention mention)
{
    const char *key = text_key(resolver->arena, mention.text);
    const char *plural = resolver->ontology->terms.items[mention.trait.term].plural;
    return table_get_string(&resolver->lexicon->guesses, key) == mention.trait.term &&
           strcmp(key, text_key(resolver->arena, plural)) != 0;
}

void note_mention(Resolver *resolver, const Statement *statement, Mention mention)
{
    Term *term = &resolver->ontology->terms.items[mention.trait.term];
    Usage *usage = &resolver->usages.items[mention.trait.term];
    usage->mentions++;
    if (statement->sentence < term->sentence)
        term->sentence = statement->sentence;
    if (!mention.opens && (!usage->spelling || statement->sentence < usage->spelled_in)) {
        usage->spelling = mention.text;
        usage->spelled_in = statement->sentence;
    }
    if (usage->singular_unseen && is_guessed_singular(resolver, mention)) {
        usage->singular_unseen = false;
        term->name = mention.text;
        term->takes_no_article = starts_with(text_key(resolver->arena, term->name), "the ");
    }
}

/* The text with the capitals of `model`, for as long as they have the same letters. */
static const char *with_case_of(Arena *arena, const char *text, const char *model)
{
    if (starts_with(text, model))
        return text;
    size_t shared = 0;
    while (*text) {
        utf8proc_int32_t ours, theirs;
        utf8proc_ssize_t size = utf8proc_iterate((const utf8proc_uint8_t *)text, -1, &ours);
        utf8proc_ssize_t model_size = utf8proc_iterate((const utf8proc_uint8_t *)model + shared, -1, &theirs);
        if (size <= 0 || model_size <= 0 || utf8proc_tolower(ours) != utf8proc_tolower(theirs))
            break;
        text += size;
        shared += (size_t)model_size;
    }
    return format_string(arena, "%.*s%s", (int)shared, model, text);
}

/* "NPC" and "Taco Bell" owe their first capital to more than their place in the sentence. */
static bool has_later_capital(const char *text)
{
    for (const char *at = text + 1; *at; at++)
        if (starts_upper(at))
            return true;
    return false;
}

void settle_spellings(Resolver *resolver)
{
    Arena *arena = resolver->arena;
    for (TermId id = 0; id < resolver->ontology->terms.count; id++) {
        Term *term = &resolver->ontology->terms.items[id];
        const Usage *usage = &resolver->usages.items[id];
        const char *model = usage->spelling;
        if (!model)
            model = usage->keeps_capital || has_later_capital(term->name) ? term->name
                                                                          : lower_first(arena, term->name);
        term->name = with_case_of(arena, term->name, model);
        term->plural = with_case_of(arena, term->plural, model);
    }
}

/* ---- Phrases ---- */

Mentions resolve_mentions(Resolver *resolver, Statement *statement, const Item *item)
{
    Mentions mentions = read_noun_phrase(resolver->arena, resolver->lexicon, item);
    VEC_EACH (mention, mentions)
        note_mention(resolver, statement, *mention);
    if (!mentions.count) {
        const char *text = quote(resolver, item->words);
        reject(resolver, statement, item->words, "missing-noun",
               "\"%s\" does not say what kind of thing is meant", text);
        hint(resolver,
             "End it with a noun, as in \"%s goats\". To cover several cases, write a sentence for each.",
             words_key(resolver->arena, item->words));
    }
    return mentions;
}

PhraseId intern_phrase(Resolver *resolver, Phrase phrase)
{
    IntVec key = {0};
    VEC_EACH (trait, phrase.traits)
        VEC_PUSH(resolver->arena, key, 2 * trait->term + trait->negated);
    ints_sort(key.items, key.count - 1);
    PhraseId *id = table_entry(&resolver->phrases, key.items, (size_t)key.count * sizeof *key.items);
    if (*id == NONE) {
        *id = resolver->ontology->phrases.count;
        VEC_PUSH(resolver->arena, resolver->ontology->phrases, phrase);
    }
    return *id;
}

PhraseId resolve_phrase(Resolver *resolver, Statement *statement, const Item *item)
{
    Mentions mentions = resolve_mentions(resolver, statement, item);
    return mentions.count ? intern_phrase(resolver, phrase_of(resolver->arena, mentions)) : NONE;
}

double resolve_weight(Resolver *resolver, Statement *statement, const Item *item)
{
    const double lightest = 1e-30, heaviest = 1e30;
    if (!item->weight)
        return 1;
    if (item->weight->number >= lightest && item->weight->number <= heaviest)
        return item->weight->number;
    reject(resolver, statement, (Words){item->weight, 1}, "bad-weight", "%s cannot be used as a weight",
           item->weight->text);
    hint(resolver, "A weight is a plain number above 0: (3) is three times as likely as usual, and (0.5) "
                   "half as likely.");
    return 1;
}
