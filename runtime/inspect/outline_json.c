#include "runtime/citation.h"
#include "runtime/inspect/outline.h"
#include "support/format/escape.h"

/* Puts a comma before all but the first item of a list. */
static Text *next_item(Text *out)
{
    text_add(out, out->data[out->length - 1] == '[' ? "" : ", ");
    return out;
}

static void open_word(const Outline *outline, const char *name, SentenceId sentence, Text *out)
{
    text_add(next_item(out), "{\"name\": ");
    escape_json(out, name);
    text_add(out, ", ");
    cite_json(outline->ontology, sentence, out);
}

static void add_rules(const Outline *outline, RemarkVec remarks, Text *out)
{
    text_add(out, ", \"rules\": [");
    VEC_EACH (remark, remarks) {
        text_add(next_item(out), "{\"text\": ");
        escape_json(out, remark->text);
        text_add(out, ", ");
        cite_json(outline->ontology, remark->sentence, out);
        text_add_char(out, '}');
    }
    text_add_char(out, ']');
}

static void add_relatives(const Outline *outline, TermId kind, bool parents, Text *out)
{
    const Ontology *ontology = outline->ontology;
    text_format(out, ", \"%s\": [", parents ? "parents" : "subkinds");
    VEC_EACH (index, (parents ? outline->taxonomy.up : outline->taxonomy.down)[kind]) {
        const Subkind *link = &ontology->subkinds.items[*index];
        escape_json(next_item(out), ontology->terms.items[parents ? link->parent : link->child].name);
    }
    text_add_char(out, ']');
}

static void add_term(const Outline *outline, TermId id, Text *out)
{
    const Term *terms = outline->ontology->terms.items;
    open_word(outline, terms[id].name, terms[id].sentence, out);
    if (terms[id].class == TERM_KIND) {
        text_add(out, ", \"plural\": ");
        escape_json(out, terms[id].plural);
        add_relatives(outline, id, true, out);
        add_relatives(outline, id, false, out);
    }
    if (terms[id].class == TERM_ADJECTIVE) {
        text_add(out, ", \"of\": [");
        VEC_EACH (bearer, outline->bearers[id])
            escape_json(next_item(out), terms[*bearer].name);
        text_add_char(out, ']');
    } else {
        add_rules(outline, outline->of_term[id], out);
    }
    text_add_char(out, '}');
}

static void add_terms(const Outline *outline, TermClass class, const char *member, Text *out)
{
    text_format(out, "\"%s\": [", member);
    for (TermId id = 0; id < outline->ontology->terms.count; id++)
        if (outline->ontology->terms.items[id].class == class)
            add_term(outline, id, out);
    text_add(out, "], ");
}

void outline_write_json(const Outline *outline, Text *out)
{
    text_add_char(out, '{');
    add_terms(outline, TERM_KIND, "kinds", out);
    add_terms(outline, TERM_NAME, "names", out);
    add_terms(outline, TERM_ADJECTIVE, "adjectives", out);
    text_add(out, "\"verbs\": [");
    for (VerbId id = 0; id < outline->ontology->verbs.count; id++) {
        const Verb *verb = &outline->ontology->verbs.items[id];
        open_word(outline, verb->name, verb->sentence, out);
        text_format(out, ", \"symmetric\": %s", verb->symmetric ? "true" : "false");
        add_rules(outline, outline->of_verb[id], out);
        text_add_char(out, '}');
    }
    text_add_char(out, ']');
    add_rules(outline, outline->of_whole, out);
    text_add(out, "}\n");
}
