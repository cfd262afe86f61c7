/* What the front end promises its callers, and the program does not show. */
#include "frontend/generator.h"
#include "support/system/path.h"
#include "tests/unit/harness.h"

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static const Ontology *load(Arena *arena, const char *text)
{
    Diags diags = {.arena = arena};
    const Generator *generator = generator_load(arena, &(Source){"test.gen", text}, 1, &diags);
    assert_non_null(generator);
    return &generator->ontology;
}

static void unsaved_text_replaces_its_file(Arena *arena)
{
    char folder[] = "/tmp/figment-test-XXXXXX";
    assert_non_null(mkdtemp(folder));
    const char *path = path_join(arena, folder, "goats.gen");
    FILE *file = fopen(path, "w");
    assert_non_null(file);
    assert_true(fputs("Mumble.\n", file) >= 0);
    assert_int_equal(fclose(file), 0);

    Diags diags = {.arena = arena};
    Source sources[] = {{folder, NULL}, {format_string(arena, "%s/./goats.gen", folder), "Goats are shy."}};
    const Generator *generator = generator_load(arena, sources, 2, &diags);
    unlink(path);
    rmdir(folder);
    assert_non_null(generator);
    assert_int_equal(generator->ontology.sentences.count, 1);
    assert_string_equal(generator->ontology.sentences.items[0].file_name, "goats.gen");
}

static void equal_phrases_and_offers_are_one(Arena *arena)
{
    const Ontology *ontology = load(arena, "Goats are shy or tame.\nA goat is tame or shy.\n"
                                           "Shy tame goats are odd.\nA tame, shy goat is sad.");
    assert_int_equal(ontology->offers.count, 1);
    assert_int_equal(ontology->implications.items[0].subject, ontology->implications.items[1].subject);
}

static void repeated_and_implied_links_are_dropped(Arena *arena)
{
    const Ontology *ontology = load(arena, "A kid is a kind of animal.\nA kid is a kind of goat.\n"
                                           "A goat is a kind of animal.\nA kid (3) is a kind of goat.");
    assert_int_equal(ontology->subkinds.count, 2);
    assert_string_equal(ontology->terms.items[ontology->subkinds.items[0].parent].name, "goat");
    assert_true(ontology->subkinds.items[0].weight == 3);
}

static void domains_pass_through_links(Arena *arena)
{
    const Ontology *ontology = load(arena, "Licking is a way of grooming.\nGrooming is a way of tending.\n"
                                           "Tending implies seeing.\nGoats can tend many kids.\n"
                                           "Wolves cannot lick themselves.");
    assert_int_equal(ontology->verbs.count, 4);
    assert_int_equal(ontology->domains.count, 4);
    VEC_EACH (domain, ontology->domains)
        assert_string_equal(ontology->terms.items[phrase_head(ontology, domain->object)].name, "kid");
}

static void a_plural_among_singulars_takes_no_article(Arena *arena)
{
    const Ontology *ontology = load(arena, "A moat, iron spikes, and hounds are kinds of defence.\n"
                                           "A hound is loud.");
    const Subkind *links = ontology->subkinds.items;
    const char *const names[] = {"moat", "iron spikes", "hound"};
    for (int i = 0; i < 3; i++) {
        assert_string_equal(ontology->terms.items[links[i].child].name, names[i]);
        assert_int_equal(ontology->terms.items[links[i].child].takes_no_article, i == 1);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(unsaved_text_replaces_its_file),
        ARENA_TEST(equal_phrases_and_offers_are_one),
        ARENA_TEST(repeated_and_implied_links_are_dropped),
        ARENA_TEST(domains_pass_through_links),
        ARENA_TEST(a_plural_among_singulars_takes_no_article),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
