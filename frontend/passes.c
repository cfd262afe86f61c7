#include "frontend/passes.h"

#include "frontend/resolve/rules/rules.h"

/* A later stage may rely on all that the earlier ones have made. */
typedef enum {
    STAGE_FORMS,   /* Before any word is declared. */
    STAGE_RULES,   /* Every word is known. */
    STAGE_WORDING, /* So is every property and part. */
    STAGE_QUERIES, /* Kinds and spellings are settled. */
} Stage;

/* Each form has one of the two kinds of resolver. */
static const struct {
    int form;
    Stage stage;
    void (*whole)(Resolver *resolver, Statement *statement);
    void (*each_subject)(Resolver *resolver, Statement *statement, PhraseId subject);
} resolvers[] = {
    {T_PLURAL_FORM, STAGE_FORMS, declare_noun_forms, NULL},
    {T_SINGULAR_FORM, STAGE_FORMS, declare_noun_forms, NULL},
    {T_KINDS_FORM, STAGE_RULES, resolve_kinds, NULL},
    {T_RARITY_FORM, STAGE_RULES, resolve_rarity, NULL},
    {T_PREDICATE_FORM, STAGE_RULES, NULL, resolve_predicate},
    {T_SET_FORM, STAGE_RULES, NULL, resolve_set},
    {T_RELATION_FORM, STAGE_RULES, NULL, resolve_relation},
    {T_REFLEXIVE_FORM, STAGE_RULES, NULL, resolve_reflexive},
    {T_MUTUAL_FORM, STAGE_RULES, resolve_mutual, NULL},
    {T_WAY_FORM, STAGE_RULES, resolve_verb_link, NULL},
    {T_IMPLIES_FORM, STAGE_RULES, resolve_verb_link, NULL},
    {T_EXCLUSIVE_FORM, STAGE_RULES, resolve_verb_link, NULL},
    {T_RANGE_FORM, STAGE_RULES, NULL, resolve_range},
    {T_LISTING_FORM, STAGE_RULES, NULL, resolve_listing},
    {T_PART_FORM, STAGE_RULES, NULL, resolve_parts},
    {T_MENTION_FORM, STAGE_RULES, resolve_silence, NULL},
    {T_PRINT_FORM, STAGE_RULES, resolve_silence, NULL},
    {T_NOTE_FORM, STAGE_RULES, resolve_note, NULL},
    {T_BUTTON_FORM, STAGE_RULES, resolve_button, NULL},
    {T_IDENTIFIED_FORM, STAGE_WORDING, NULL, resolve_template},
    {T_DESCRIBED_FORM, STAGE_WORDING, NULL, resolve_template},
    {T_WEB_FORM, STAGE_QUERIES, resolve_web, NULL},
    {T_LOOPS_FORM, STAGE_QUERIES, resolve_loops, NULL},
    {T_COUNT_FORM, STAGE_QUERIES, resolve_count, NULL},
    {T_ADJACENT_FORM, STAGE_QUERIES, resolve_vicinity, NULL},
    {T_BESIDE_FORM, STAGE_QUERIES, resolve_vicinity, NULL},
    {T_WITHIN_FORM, STAGE_QUERIES, resolve_vicinity, NULL},
    {T_JOINED_FORM, STAGE_QUERIES, resolve_joined, NULL},
    {T_REGION_FORM, STAGE_QUERIES, resolve_region, NULL},
    {T_PALETTE_FORM, STAGE_QUERIES, resolve_palette, NULL},
    {T_GLYPH_FORM, STAGE_QUERIES, resolve_glyph, NULL},
    {T_COLOR_FORM, STAGE_QUERIES, resolve_color, NULL},
    {T_EVIDENCE_FORM, STAGE_QUERIES, resolve_evidence, NULL},
    {T_TEST_FORM, STAGE_QUERIES, resolve_test, NULL},
    {T_KIND_TEST_FORM, STAGE_QUERIES, resolve_test, NULL},
    {T_REQUEST_FORM, STAGE_QUERIES, resolve_default_request, NULL},
};

static void resolve_statement(Resolver *resolver, Statement *statement, Stage stage)
{
    size_t row = 0;
    while (row < COUNT_OF(resolvers) && resolvers[row].form != statement->form)
        row++;
    if (row == COUNT_OF(resolvers) || resolvers[row].stage != stage)
        return;
    if (resolvers[row].whole) {
        resolvers[row].whole(resolver, statement);
        return;
    }
    for (int32_t i = 0; i < statement->subjects.count && statement->form; i++) {
        PhraseId subject = resolve_phrase(resolver, statement, &statement->subjects.items[i]);
        if (subject != NONE)
            resolvers[row].each_subject(resolver, statement, subject);
    }
}

static void run_stage(Resolver *resolver, Stage stage)
{
    VEC_EACH (statement, resolver->statements)
        resolve_statement(resolver, statement, stage);
}

static void for_each_statement(Resolver *resolver, void (*visit)(Resolver *resolver, Statement *statement))
{
    VEC_EACH (statement, resolver->statements)
        visit(resolver, statement);
}

/* First what anchor words mark out; then, with those words known, the clauses that have no anchors. */
static void declare_words(Resolver *resolver)
{
    choose_map_readings(resolver);
    declare_clause_verbs(resolver);
    for_each_statement(resolver, choose_web_reading);
    for_each_statement(resolver, declare_map_words);
    for_each_statement(resolver, declare_evidence_places);
    find_ways_among_kinds(resolver);
    declare_linked_verbs(resolver, true);
    declare_listed_kinds(resolver);
    gather_likely_words(resolver);
    for_each_statement(resolver, find_relation_in_predicate);
    declare_adjectives(resolver);
    for_each_statement(resolver, group_noun_phrases);
    declare_noun_phrases(resolver, false);

    for_each_statement(resolver, find_subject);
    declare_noun_phrases(resolver, true);
    declare_clause_verbs(resolver);
    for_each_statement(resolver, find_object);
    declare_noun_phrases(resolver, true);
    declare_clause_verbs(resolver);
    declare_linked_verbs(resolver, false);
    for_each_statement(resolver, apply_determiners);
}

static void run_passes(Resolver *resolver)
{
    run_stage(resolver, STAGE_FORMS);
    declare_words(resolver);
    run_stage(resolver, STAGE_RULES);
    run_stage(resolver, STAGE_WORDING);
    settle_spellings(resolver);
    settle_rarities(resolver);
    settle_verbs(resolver);
    check_properties(resolver);
    check_names(resolver);
    check_misspelt_kinds(resolver);
    check_lost_wording(resolver);
    if (!settle_kinds(resolver))
        return;
    check_parts(resolver);
    check_options(resolver);
    check_lost_places(resolver);
    run_stage(resolver, STAGE_QUERIES);
}

void resolve_statements(Arena *arena, StatementVec statements, const Files *files, Generator *generator,
                        Diags *diags)
{
    Table empty = {.arena = arena};
    generator->lexicon = lexicon_new(arena, &generator->ontology);
    Resolver resolver = {
        .arena = arena,
        .diags = diags,
        .ontology = &generator->ontology,
        .tests = &generator->tests,
        .buttons = &generator->buttons,
        .notes = &generator->notes,
        .lexicon = generator->lexicon,
        .statements = statements,
        .lists = {arena, &generator->ontology, &generator->files_read, files, .folders = empty,
                  .lists = empty},
    };
    resolver.verbs = resolver.properties = resolver.parts = resolver.phrases = empty;
    resolver.offers = resolver.subkinds = resolver.verb_links = resolver.places = empty;

    InflectionCache cache = {.places = {.arena = arena_child(arena)}};
    generator->lexicon->cache = &cache;
    run_passes(&resolver);
    generator->lexicon->cache = NULL;
    arena_free(cache.places.arena);
}
