#include "runtime/keep/reading.h"

#include "support/spelling.h"
#include "support/unicode.h"

static const char *const CLASS_NAMES[WORD_CLASSES] = {"a kind", "an adjective", "a name", "a verb",
                                                      "a property"};

static void add_word(Arena *arena, Vocabulary *words, const char *word, int32_t id)
{
    int32_t *entry = table_string_entry(&words->ids, fold_case(arena, word));
    if (*entry != NONE)
        return;
    *entry = id;
    VEC_PUSH(arena, words->spellings, word);
}

/* Base forms go in first, so that they win over another word's plural. */
static void gather_words(Arena *arena, const Ontology *ontology, Vocabulary *words)
{
    static const WordClass of_term[] = {
        [TERM_KIND] = WORD_KIND, [TERM_ADJECTIVE] = WORD_ADJECTIVE, [TERM_NAME] = WORD_NAME};
    const Term *terms = ontology->terms.items;
    for (TermId id = 0; id < ontology->terms.count; id++)
        if (terms[id].class != TERM_PLACE)
            add_word(arena, &words[of_term[terms[id].class]], terms[id].name, id);
    for (TermId id = 0; id < ontology->terms.count; id++)
        if (terms[id].class == TERM_KIND)
            add_word(arena, &words[WORD_KIND], terms[id].plural, id);
    for (VerbId id = 0; id < ontology->verbs.count; id++)
        add_word(arena, &words[WORD_VERB], ontology->verbs.items[id].name, id);
    for (VerbId id = 0; id < ontology->verbs.count; id++)
        add_word(arena, &words[WORD_VERB], ontology->verbs.items[id].singular, id);
    for (PropertyId id = 0; id < ontology->properties.count; id++)
        add_word(arena, &words[WORD_PROPERTY], ontology->properties.items[id].name, id);
}

KeptReader *kept_reader_new(Arena *arena, const Problem *problem)
{
    KeptReader *reader = NEW(arena, KeptReader);
    *reader = (KeptReader){.ontology = problem->ontology,
                           .layout = &problem->layout,
                           .request = problem->request,
                           .taxonomy = taxonomy_build(arena, problem->ontology)};
    if (problem->layout.grid.cells.count)
        reader->legend = legend_new(arena, problem->ontology, &problem->layout);
    for (int i = 0; i < WORD_CLASSES; i++)
        reader->words[i].ids.arena = arena;
    gather_words(arena, problem->ontology, reader->words);
    return reader;
}

Reading reading_begin(Arena *arena, const KeptReader *reader, Span source, Diags *diags)
{
    Arena *scratch = arena_child(arena);
    Reading reading = {.arena = arena,
                       .scratch = scratch,
                       .reader = reader,
                       .ontology = reader->ontology,
                       .layout = reader->layout,
                       .diags = diags,
                       .ids.arena = scratch,
                       .kept = NEW(arena, Kept),
                       .values = NEW_ARRAY(scratch, Value, reader->layout->primary + 1),
                       .is_kept = NEW_ARRAY(scratch, bool, reader->layout->individuals.count)};
    reading.kept->source = source;
    return reading;
}

Kept *reading_end(Reading *reading, bool succeeded)
{
    arena_free(reading->scratch);
    return succeeded ? reading->kept : NULL;
}

Span kept_span(const Kept *kept, const Layout *layout, Fact fact)
{
    int32_t cell = layout_cell(layout, fact.about.subject);
    return kept->cell_spans && cell != NONE ? kept->cell_spans[cell] : kept->source;
}

/* ---- Faults ---- */

bool reading_fail(const Reading *reading, const char *hint, const char *format, ...)
{
    Text message = {.arena = reading->scratch};
    va_list values;
    va_start(values, format);
    text_vformat(&message, format, values);
    va_end(values);
    diag_error(reading->diags, "bad-keep", reading->kept->source, "%s", text_string(&message));
    diag_hint(reading->diags, "%s", hint);
    return false;
}

int32_t find_word(const Reading *reading, WordClass class, const char *word)
{
    return table_get_string(&reading->reader->words[class].ids, fold_case(reading->scratch, word));
}

int32_t read_word(const Reading *reading, WordClass class, const cJSON *word, const char *place)
{
    if (!cJSON_IsString(word)) {
        reading_fail(reading, "Write it as a word in double quotes.", "%s needs %s", place,
                     CLASS_NAMES[class]);
        return NONE;
    }
    int32_t id = find_word(reading, class, word->valuestring);
    if (id != NONE)
        return id;
    Suggestion suggestion = {.typed = word->valuestring};
    VEC_EACH (known, reading->reader->words[class].spellings)
        suggestion_offer(&suggestion, *known);
    const char *hint = suggestion.best
                           ? format_string(reading->scratch, "Did you mean \"%s\"?", suggestion.best)
                           : "Use one of the generator's own words.";
    reading_fail(reading, hint, "%s has \"%s\", which is not %s in this generator", place, word->valuestring,
                 CLASS_NAMES[class]);
    return NONE;
}

int32_t read_key(const Reading *reading, WordClass class, const cJSON *member, const char *place)
{
    return read_word(reading, class, &(cJSON){.type = cJSON_String, .valuestring = member->string}, place);
}

bool check_list(const Reading *reading, const cJSON *member)
{
    return cJSON_IsArray(member) ||
           reading_fail(reading, "A list goes in square brackets.", "\"%s\" is not a list", member->string);
}

bool check_map_size(const Reading *reading, Grid size)
{
    const Grid *grid = &reading->layout->grid;
    if (grid->width == size.width && grid->height == size.height)
        return true;
    const char *hint = format_string(reading->scratch,
                                     "Give the generator with \"a %d by %d map\", or with no request at all.",
                                     size.width, size.height);
    return reading_fail(reading, hint, "the kept map is %d by %d, but the request is \"%s\"", size.width,
                        size.height, reading->reader->request->text);
}

/* ---- Facts ---- */

static void keep_fact(Reading *reading, Fact fact)
{
    Lit lit = fact_lit(reading->layout, fact);
    if (lit == LIT_TRUE || lit_holds(reading->values, lit))
        return;
    if (lit != LIT_FALSE)
        reading->values[lit_variable(lit)] = lit > 0 ? VALUE_TRUE : VALUE_FALSE;
    VEC_PUSH(reading->arena, reading->kept->facts, fact);
}

void keep_term(Reading *reading, IndividualId individual, TermId term, bool holds)
{
    keep_fact(reading, (Fact){{individual, term, NONE, NONE}, holds});
}

bool is_affirmed(const Reading *reading, IndividualId individual, TermId term)
{
    return lit_holds(reading->values, layout_term(reading->layout, individual, term));
}

void keep_with_ancestors(Reading *reading, IndividualId individual, TermId term)
{
    if (is_affirmed(reading, individual, term))
        return;
    /* Ancestors go first, so that an explanation sheds them and blames the word that was written. */
    if (layout_term(reading->layout, individual, term) != LIT_FALSE)
        VEC_EACH (link, reading->reader->taxonomy.up[term])
            keep_with_ancestors(reading, individual, reading->ontology->subkinds.items[*link].parent);
    keep_term(reading, individual, term, true);
}

void keep_pair(Reading *reading, VerbId verb, IndividualId subject, IndividualId object, bool holds)
{
    keep_fact(reading, (Fact){{subject, NONE, verb, object}, holds});
}

bool kept_may_match(const Reading *reading, IndividualId individual, PhraseId phrase)
{
    VEC_EACH (trait, reading->ontology->phrases.items[phrase].traits) {
        Lit lit = layout_term(reading->layout, individual, trait->term);
        if (lit_holds(reading->values, trait->negated ? lit : -lit))
            return false;
    }
    return true;
}

static void deny_in_row(Reading *reading, VerbId verb, int32_t row, int cells)
{
    const Layout *layout = reading->layout;
    const Pairs *pairs = &layout->verbs.items[verb];
    IndividualId subject = pairs->subjects.items[row];
    for (int32_t i = 0; reading->is_kept[subject] && i < pairs_row_length(pairs, row); i++) {
        IndividualId object = pairs_object(pairs, row, i);
        int own_cells = (layout_cell(layout, subject) != NONE) + (layout_cell(layout, object) != NONE);
        if (reading->is_kept[object] && own_cells == cells &&
            reading->values[pairs->first + pairs->row_start[row] + i] == VALUE_OPEN)
            keep_pair(reading, verb, subject, object, false);
    }
}

void deny_other_pairs(Reading *reading, int cells)
{
    for (VerbId verb = 0; verb < reading->layout->verbs.count; verb++) {
        const Pairs *pairs = &reading->layout->verbs.items[verb];
        for (int32_t row = 0; pairs->count && row < pairs->subjects.count; row++)
            deny_in_row(reading, verb, row, cells);
    }
}
