#include "runtime/citation.h"
#include "runtime/inspect/outline.h"
#include "support/format/json_put.h"

static void open_word(const Outline *outline, const char *name, SentenceId sentence, Text *out)
{
    json_put(out, NULL, "{");
    json_put_string(out, "name", name);
    cite_json(outline->ontology, sentence, out);
}

static void add_rules(const Outline *outline, RemarkVec remarks, Text *out)
{
    json_put(out, "rules", "[");
    VEC_EACH (remark, remarks) {
        json_put(out, NULL, "{");
        json_put_string(out, "text", remark->text);
        cite_json(outline->ontology, remark->sentence, out);
        text_add_char(out, '}');
    }
    text_add_char(out, ']');
}

static void add_relatives(const Outline *outline, TermId kind, bool parents, Text *out)
{
    const Ontology *ontology = outline->ontology;
    json_put(out, parents ? "parents" : "subkinds", "[");
    VEC_EACH (index, (parents ? outline->taxonomy.up : outline->taxonomy.down)[kind]) {
        const Subkind *link = &ontology->subkinds.items[*index];
        json_put_string(out, NULL, ontology->terms.items[parents ? link->parent : link->child].name);
    }
    text_add_char(out, ']');
}

static void add_term(const Outline *outline, TermId id, Text *out)
{
    const Term *terms = outline->ontology->terms.items;
    open_word(outline, terms[id].name, terms[id].sentence, out);
    if (terms[id].class == TERM_KIND) {
        json_put_string(out, "plural", terms[id].plural);
        add_relatives(outline, id, true, out);
        add_relatives(outline, id, false, out);
    }
    if (terms[id].class == TERM_ADJECTIVE) {
        json_put(out, "of", "[");
        VEC_EACH (bearer, outline->bearers[id])
            json_put_string(out, NULL, terms[*bearer].name);
        text_add_char(out, ']');
    } else {
        add_rules(outline, outline->of_term[id], out);
    }
    text_add_char(out, '}');
}

static void add_terms(const Outline *outline, TermClass class, const char *member, Text *out)
{
    json_put(out, member, "[");
    for (TermId id = 0; id < outline->ontology->terms.count; id++)
        if (outline->ontology->terms.items[id].class == class)
            add_term(outline, id, out);
    text_add_char(out, ']');
}

void outline_write_json(const Outline *outline, Text *out)
{
    text_add_char(out, '{');
    add_terms(outline, TERM_KIND, "kinds", out);
    add_terms(outline, TERM_NAME, "names", out);
    add_terms(outline, TERM_ADJECTIVE, "adjectives", out);
    json_put(out, "verbs", "[");
    for (VerbId id = 0; id < outline->ontology->verbs.count; id++) {
        const Verb *verb = &outline->ontology->verbs.items[id];
        open_word(outline, verb->name, verb->sentence, out);
        json_put_bool(out, "symmetric", verb->symmetric);
        add_rules(outline, outline->of_verb[id], out);
        text_add_char(out, '}');
    }
    text_add_char(out, ']');
    add_rules(outline, outline->of_whole, out);
    text_add(out, "}\n");
}
