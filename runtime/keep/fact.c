#include "runtime/keep/fact.h"

Lit fact_lit(const Layout *layout, Fact fact)
{
    Meaning about = fact.about;
    Lit lit = about.verb == NONE ? layout_term(layout, about.subject, about.term)
                                 : pairs_lit(&layout->verbs.items[about.verb], about.subject, about.object);
    return fact.holds ? lit : -lit;
}

LitVec facts_lits(Arena *arena, const Layout *layout, const FactVec *facts)
{
    LitVec lits = {0};
    VEC_EACH (fact, *facts) {
        Lit lit = fact_lit(layout, *fact);
        if (lit != LIT_TRUE)
            VEC_PUSH(arena, lits, lit);
    }
    return lits;
}

void fact_describe(const Layout *layout, const Ontology *ontology, Fact fact, Text *out)
{
    layout_label(layout, ontology, fact.about.subject, out);
    if (fact.about.verb == NONE) {
        text_format(out, " is %s\"%s\"", fact.holds ? "" : "not ",
                    ontology->terms.items[fact.about.term].name);
        return;
    }
    const Verb *verb = &ontology->verbs.items[fact.about.verb];
    if (fact.holds)
        text_format(out, " %s ", verb->singular);
    else if (starts_with(verb->name, "be "))
        text_format(out, " is not %s ", verb->name + strlen("be "));
    else
        text_format(out, " does not %s ", verb->name);
    layout_label(layout, ontology, fact.about.object, out);
}
