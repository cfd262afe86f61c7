#include "runtime/inspect/outline.h"
#include "support/format/escape.h"

typedef struct {
    const Outline *outline;
    const Term *terms;
    bool *shown;         /* For each term. */
    const char *heading; /* Of a section that has nothing in it yet. */
    Text *out;
} Page;

static void begin_line(Page *page, int depth, const char *text)
{
    if (page->heading)
        text_format(page->out, "%s\n", page->heading);
    page->heading = NULL;
    text_format(page->out, "%*s", 2 * depth, "");
    escape_line(page->out, text);
}

static void add_remarks(Page *page, int depth, RemarkVec remarks)
{
    VEC_EACH (remark, remarks) {
        begin_line(page, depth, "- ");
        escape_line(page->out, remark->text);
        text_add_char(page->out, '\n');
    }
}

/* A kind with several parents is spelled out only under the first. */
static void add_noun(Page *page, int depth, TermId noun, double weight)
{
    const Outline *outline = page->outline;
    begin_line(page, depth, page->terms[noun].name);
    if (weight != 1)
        text_format(page->out, " (%.3g)", weight);
    text_add(page->out, page->shown[noun] ? ", as above\n" : "\n");
    if (page->shown[noun])
        return;
    page->shown[noun] = true;
    add_remarks(page, depth + 1, outline->of_term[noun]);
    VEC_EACH (index, outline->taxonomy.down[noun]) {
        const Subkind *link = &outline->ontology->subkinds.items[*index];
        add_noun(page, depth + 1, link->child, link->weight * page->terms[link->child].rarity);
    }
}

static void add_nouns(Page *page, TermClass class, const char *heading)
{
    page->heading = heading;
    for (TermId term = 0; term < page->outline->ontology->terms.count; term++)
        if (page->terms[term].class == class && !page->outline->taxonomy.up[term].count)
            add_noun(page, 1, term, 1);
}

static void add_adjectives(Page *page)
{
    page->heading = "Adjectives";
    for (TermId term = 0; term < page->outline->ontology->terms.count; term++) {
        if (page->terms[term].class != TERM_ADJECTIVE)
            continue;
        const IntVec *bearers = &page->outline->bearers[term];
        begin_line(page, 1, page->terms[term].name);
        text_add(page->out, bearers->count ? ", of " : ", of nothing");
        VEC_EACH (bearer, *bearers) {
            text_add(page->out, bearer == bearers->items ? "" : ", ");
            escape_line(page->out, page->terms[*bearer].plural);
        }
        text_add_char(page->out, '\n');
    }
}

static void add_verbs(Page *page)
{
    const Ontology *ontology = page->outline->ontology;
    page->heading = "Verbs";
    for (VerbId id = 0; id < ontology->verbs.count; id++) {
        const Verb *verb = &ontology->verbs.items[id];
        begin_line(page, 1, verb->name);
        text_format(page->out, "%s%s\n", verb->symmetric ? ", mutual" : "",
                    verb->neighbors ? ", between neighbors" : "");
        add_remarks(page, 2, page->outline->of_verb[id]);
    }
}

void outline_write_text(Arena *scratch, const Outline *outline, Text *out)
{
    const Ontology *ontology = outline->ontology;
    Page page = {outline, ontology->terms.items, NEW_ARRAY(scratch, bool, ontology->terms.count), .out = out};
    add_nouns(&page, TERM_KIND, "Kinds");
    add_nouns(&page, TERM_NAME, "Named individuals");
    add_adjectives(&page);
    add_verbs(&page);
    page.heading = "Rules of the whole";
    add_remarks(&page, 1, outline->of_whole);
    if (!ontology->terms.count)
        text_add(out, "The generator declares nothing.\n");
}
