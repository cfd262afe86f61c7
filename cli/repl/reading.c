#include "cli/repl/reading.h"

#include "frontend/inflect/inflect.h"
#include "frontend/syntax/parse.h"
#include "support/unicode.h"

enum { MAX_NEW_NOUNS = 8 };

static const char NEW_NOUNS_PATH[] = "(the request's nouns)";

bool reads_request(Arena *scratch, const Generator *generator, const char *request)
{
    return generator_request(scratch, generator, request, &(Request){0}, &(Diags){.arena = scratch});
}

/* From the word that starts `text` to the end of its noun phrase. */
static Words rest_of_phrase(Arena *arena, const char *text)
{
    const char *comment;
    WordVec line = scan_line(arena, arena_substring(arena, text, strcspn(text, ",")), &comment);
    Words words = {line.items, line.count};
    int32_t end = words_find(words, T_AND);
    return end == NONE ? words : words_slice(words, 0, end);
}

/* NULL unless the request fails on a noun that is neither known nor a likely typo. */
static const char *find_new_noun(Arena *arena, const Generator *generator, const char *request)
{
    Diags diags = {.arena = arena};
    if (generator_request(arena, generator, request, &(Request){0}, &diags) || !diags.list.count)
        return NULL;
    const Diag *fault = &VEC_LAST(diags.list);
    if (strcmp(fault->code, "unknown-word") != 0 || !fault->span.text ||
        (fault->hint && starts_with(fault->hint, "Did you mean")))
        return NULL;
    Words noun = rest_of_phrase(arena, fault->span.text + fault->span.start);
    if (!noun.count || VEC_LAST(noun).keyword == T_NUMBER ||
        reads_request(arena, generator, words_text(arena, words_from(noun, noun.count - 1))))
        return NULL;
    return noun_singular(arena, words_text(arena, noun));
}

/* "A cat is a cat" introduces the noun and says nothing else. */
static void add_new_nouns(Reading *reading, SourceVec sources, const char *request)
{
    Arena *arena = reading->arena;
    Text sentences = {.arena = arena};
    VEC_PUSH(arena, sources, (Source){.path = NEW_NOUNS_PATH});
    const Generator *widened = reading->generator;
    for (int32_t added = 0; widened && added < MAX_NEW_NOUNS; added++) {
        const char *noun = find_new_noun(arena, widened, request);
        if (!noun)
            break;
        text_format(&sentences, "A %s is a %s.\n", noun, noun);
        VEC_LAST(sources).text = text_string(&sentences);
        widened = generator_load(arena, sources.items, sources.count, &(Diags){.arena = arena});
    }
    if (sentences.length && widened && reads_request(arena, widened, request)) {
        reading->generator = widened;
        reading->introductions = text_string(&sentences);
    }
}

Reading *read_draft(Arena *parent, const Draft *draft, const char *request)
{
    Arena *arena = arena_child(parent);
    Reading *reading = NEW(arena, Reading);
    *reading = (Reading){.arena = arena, .diags.arena = arena};
    SourceVec sources = draft_sources(arena, draft);
    reading->generator = generator_load(arena, sources.items, sources.count, &reading->diags);
    if (reading->generator && request)
        add_new_nouns(reading, sources, request);
    return reading;
}

/* Whether `key` was not yet in the set, which it now is. */
static bool add_key(Table *set, const char *key)
{
    int32_t *entry = table_string_entry(set, key);
    bool is_new = *entry == NONE;
    *entry = 0;
    return is_new;
}

/* It leaves out the place, which saving and reloading can change. */
static const char *diag_key(Arena *arena, const Diag *diag)
{
    return format_string(arena, "%s\n%s", diag->message, diag->span.text ? diag->span.text : "");
}

void add_new_diags(const Reading *before, const Reading *now, Diags *diags)
{
    Arena *arena = diags->arena;
    Table seen = {.arena = arena};
    for (int32_t i = 0; before && i < before->diags.list.count; i++)
        add_key(&seen, diag_key(arena, &before->diags.list.items[i]));
    Diags fresh = {.arena = arena, .errors = now->diags.errors};
    VEC_EACH (diag, now->diags.list)
        if (diag->severity == SEVERITY_ERROR || table_get_string(&seen, diag_key(arena, diag)) == NONE)
            VEC_PUSH(arena, fresh.list, *diag);
    diags_append(diags, &fresh);
}

/* ---- Words ---- */

typedef enum { NOUNS, ADJECTIVES, NAMES, VERBS, PROPERTIES, WORD_CLASSES } WordClass;

static StringVec words_of_class(Arena *arena, const Ontology *ontology, WordClass class)
{
    static const TermClass term_classes[] = {
        [NOUNS] = TERM_KIND, [ADJECTIVES] = TERM_ADJECTIVE, [NAMES] = TERM_NAME};
    StringVec words = {0};
    if (class == VERBS) {
        VEC_EACH (verb, ontology->verbs)
            VEC_PUSH(arena, words, verb->name);
    } else if (class == PROPERTIES) {
        VEC_EACH (property, ontology->properties)
            VEC_PUSH(arena, words, property->name);
    } else {
        VEC_EACH (term, ontology->terms)
            if (term->class == term_classes[class])
                VEC_PUSH(arena, words, term->name);
    }
    return words;
}

static StringVec new_words(Arena *arena, const Generator *before, const Generator *now, WordClass class)
{
    Table known = {.arena = arena};
    StringVec fresh = {0};
    VEC_EACH_OF (word, words_of_class(arena, &before->ontology, class))
        add_key(&known, fold_case(arena, *word));
    VEC_EACH_OF (word, words_of_class(arena, &now->ontology, class))
        if (add_key(&known, fold_case(arena, *word)))
            VEC_PUSH(arena, fresh, *word);
    return fresh;
}

void describe_new_words(const Generator *before, const Generator *now, Text *out)
{
    static const char *const titles[] = {"noun", "adjective", "name", "verb", "property"};
    for (WordClass class = NOUNS; class < WORD_CLASSES; class ++) {
        StringVec words = new_words(out->arena, before, now, class);
        if (!words.count)
            continue;
        text_format(out, "new %s:", words.count > 1 ? noun_plural(out->arena, titles[class]) : titles[class]);
        VEC_EACH (word, words)
            text_format(out, " %s%c", *word, word == &VEC_LAST(words) ? '\n' : ',');
    }
}

void list_words(Arena *arena, const Generator *generator, StringVec *words)
{
    const Ontology *ontology = &generator->ontology;
    StringVec forms = {0};
    for (WordClass class = NOUNS; class < WORD_CLASSES; class ++)
        VEC_EACH_OF (word, words_of_class(arena, ontology, class))
            VEC_PUSH(arena, forms, *word);
    VEC_EACH (term, ontology->terms)
        if (term->class == TERM_KIND)
            VEC_PUSH(arena, forms, term->plural);
    VEC_EACH (verb, ontology->verbs) {
        VEC_PUSH(arena, forms, verb->singular);
        VEC_PUSH(arena, forms, verb->plural);
        VEC_PUSH(arena, forms, verb->gerund);
    }
    Table listed = {.arena = arena};
    VEC_EACH (form, forms)
        if (add_key(&listed, *form))
            VEC_PUSH(arena, *words, *form);
}
