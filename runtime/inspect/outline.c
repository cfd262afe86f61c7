#include "runtime/inspect/outline.h"

#include "runtime/inspect/formula.h"

typedef struct {
    Arena *arena;
    const Ontology *ontology;
    Outline *outline;
    Text line; /* The remark that is being written. */
    Table bearings;
} Outliner;

static void end_remark(Outliner *outliner, RemarkVec *remarks, SentenceId sentence)
{
    Remark remark = {sentence, arena_string(outliner->arena, text_string(&outliner->line))};
    VEC_PUSH(outliner->arena, *remarks, remark);
    outliner->line.length = 0;
}

static const char *term_name(const Outliner *outliner, TermId term)
{
    return outliner->ontology->terms.items[term].name;
}

static const char *plural(const Outliner *outliner, PhraseId phrase)
{
    Text text = {.arena = outliner->arena};
    phrase_describe(outliner->ontology, &outliner->ontology->phrases.items[phrase], true, &text);
    return text_string(&text);
}

static const char *bounds(const Outliner *outliner, int32_t min, int32_t max)
{
    Text text = {.arena = outliner->arena};
    spell_bounds(min, max, UNBOUNDED, &text);
    text_add(&text, !min && max == UNBOUNDED ? " of" : "");
    return text_string(&text);
}

/* ---- Rules about one individual ---- */

static void add_trait(Outliner *outliner, Trait trait)
{
    text_format(&outliner->line, "%s%s", trait.negated ? "not " : "", term_name(outliner, trait.term));
}

/* A remark goes under its subject's noun, and starts with the rest of the subject. */
static RemarkVec *begin_about(Outliner *outliner, PhraseId subject)
{
    const Phrase *phrase = &outliner->ontology->phrases.items[subject];
    for (int32_t i = 0; i + 1 < phrase->traits.count; i++) {
        text_add(&outliner->line, i ? " and " : "if ");
        add_trait(outliner, phrase->traits.items[i]);
    }
    text_add(&outliner->line, phrase->traits.count > 1 ? ": " : "");
    return &outliner->outline->of_term[phrase_head(outliner->ontology, subject)];
}

static void note_bearer(Outliner *outliner, PhraseId subject, TermId term)
{
    TermId key[] = {term, phrase_head(outliner->ontology, subject)};
    int32_t *seen = table_entry(&outliner->bearings, key, sizeof key);
    if (*seen == NONE)
        VEC_PUSH(outliner->arena, outliner->outline->bearers[term], key[1]);
    *seen = 1;
}

static void remark_offer(Outliner *outliner, const Offer *offer)
{
    RemarkVec *remarks = begin_about(outliner, offer->subject);
    if (offer->options.count == 1 && !offer->min)
        text_add(&outliner->line, "can be ");
    else
        text_format(&outliner->line, "%s of: ", bounds(outliner, offer->min, offer->max));
    VEC_EACH (option, offer->options) {
        text_add(&outliner->line, option == offer->options.items ? "" : ", ");
        add_trait(outliner, option->trait);
        if (option->weight != 1)
            text_format(&outliner->line, " (%g)", option->weight);
        note_bearer(outliner, offer->subject, option->trait.term);
    }
    end_remark(outliner, remarks, offer->sentence);
}

static void remark_adjectives(Outliner *outliner)
{
    VEC_EACH (offer, outliner->ontology->offers)
        remark_offer(outliner, offer);
    VEC_EACH (rule, outliner->ontology->implications) {
        RemarkVec *remarks = begin_about(outliner, rule->subject);
        text_format(&outliner->line, "%s %s", rule->trait.negated ? "never" : "always",
                    term_name(outliner, rule->trait.term));
        end_remark(outliner, remarks, rule->sentence);
        if (!rule->trait.negated)
            note_bearer(outliner, rule->subject, rule->trait.term);
    }
    VEC_EACH (rule, outliner->ontology->tendencies) {
        RemarkVec *remarks = begin_about(outliner, rule->subject);
        text_format(&outliner->line, "%s %.3g%% of the time", term_name(outliner, rule->term),
                    rule->chance * 100);
        end_remark(outliner, remarks, rule->sentence);
        note_bearer(outliner, rule->subject, rule->term);
    }
}

static void remark_belongings(Outliner *outliner)
{
    const Ontology *ontology = outliner->ontology;
    Text *line = &outliner->line;
    VEC_EACH (range, ontology->ranges) {
        RemarkVec *remarks = begin_about(outliner, range->subject);
        text_format(line, "%s from %.*f to %.*f", ontology->properties.items[range->property].name,
                    range->decimals, range->low, range->decimals, range->high);
        end_remark(outliner, remarks, range->sentence);
    }
    VEC_EACH (listing, ontology->listings) {
        RemarkVec *remarks = begin_about(outliner, listing->subject);
        const List *list = &ontology->lists.items[listing->list];
        text_format(line, "%s from the %d in \"%s\"", ontology->properties.items[listing->property].name,
                    list->entries.count, list->name);
        end_remark(outliner, remarks, listing->sentence);
    }
    VEC_EACH (part, ontology->parts) {
        RemarkVec *remarks = begin_about(outliner, part->subject);
        text_format(line, "has %d ", part->count);
        phrase_describe(ontology, &ontology->phrases.items[part->phrase], part->count != 1, line);
        text_format(line, " as its %s", part->name);
        end_remark(outliner, remarks, part->sentence);
    }
}

/* ---- Rules about pairs ---- */

/* Appends "from each goat to at most 2 shrubs", or "from Clover to Old Billy". */
static void add_bound(Outliner *outliner, const Bound *bound)
{
    const Ontology *ontology = outliner->ontology;
    const Phrase *each = &ontology->phrases.items[bound_holders(bound)];
    const Phrase *counted = &ontology->phrases.items[bound_partners(bound)];
    bool counts_one = phrase_name(ontology, counted) != NONE && (!bound->max || bound->min == 1);
    Text *line = &outliner->line;
    text_format(line, "%s %s", bound->per_object ? "to" : "from",
                phrase_name(ontology, each) == NONE ? "each " : "");
    phrase_describe(ontology, each, false, line);
    text_format(line, " %s%s ", counts_one && !bound->max ? "never " : "", bound->per_object ? "from" : "to");
    if (!counts_one)
        text_format(line, "%s ", bounds(outliner, bound->min, bound->max));
    phrase_describe(ontology, counted, (bound->max == UNBOUNDED ? bound->min : bound->max) != 1, line);
}

static void remark_pairs(Outliner *outliner)
{
    const Ontology *ontology = outliner->ontology;
    RemarkVec *of_verb = outliner->outline->of_verb;
    VEC_EACH (domain, ontology->domains) {
        text_format(&outliner->line, "%s can %s %s", plural(outliner, domain->subject),
                    ontology->verbs.items[domain->verb].name, plural(outliner, domain->object));
        end_remark(outliner, &of_verb[domain->verb], domain->sentence);
    }
    VEC_EACH (bound, ontology->bounds) {
        add_bound(outliner, bound);
        end_remark(outliner, &of_verb[bound->verb], bound->sentence);
    }
}

static void remark_verbs(Outliner *outliner)
{
    static const char *const laws[] = {[LAW_NEVER_ITSELF] = "never to itself",
                                       [LAW_ALWAYS_ITSELF] = "always to itself",
                                       [LAW_NEVER_BOTH_WAYS] = "never both ways"};
    static const char *const links[] = {
        [LINK_IMPLIES] = "implies", [LINK_EXCLUDES] = "excludes", [LINK_WAY_OF] = "a way of"};
    const Ontology *ontology = outliner->ontology;
    RemarkVec *of_verb = outliner->outline->of_verb;
    VEC_EACH (law, ontology->laws) {
        text_format(&outliner->line, "%s, for %s", laws[law->type], plural(outliner, law->subject));
        end_remark(outliner, &of_verb[law->verb], law->sentence);
    }
    VEC_EACH (link, ontology->verb_links) {
        text_format(&outliner->line, "%s %s", links[link->type], ontology->verbs.items[link->other].gerund);
        end_remark(outliner, &of_verb[link->verb], link->sentence);
    }
    VEC_EACH (web, ontology->webs) {
        if (web->phrase == NONE)
            text_add(&outliner->line, "has no loops");
        else
            text_format(&outliner->line, "connects all %s", plural(outliner, web->phrase));
        end_remark(outliner, &of_verb[web->verb], web->sentence);
    }
}

/* ---- Rules about the whole ---- */

/* These sentences declare no words and have one reading each, so they are best shown as they were written. */
static void remark_whole(Outliner *outliner)
{
    const Ontology *ontology = outliner->ontology;
    bool *is_about_whole = NEW_ARRAY(outliner->arena, bool, ontology->sentences.count);
#define MARK(list)                  \
    VEC_EACH (rule, ontology->list) \
    is_about_whole[rule->sentence] = true
    MARK(counts);
    MARK(vicinities);
    MARK(regions);
    MARK(routes);
    MARK(palettes);
    MARK(evidence);
    for (SentenceId sentence = 0; sentence < ontology->sentences.count; sentence++) {
        if (!is_about_whole[sentence])
            continue;
        sentence_quote(ontology, sentence, &outliner->line);
        end_remark(outliner, &outliner->outline->of_whole, sentence);
    }
}

Outline outline_build(Arena *arena, const Ontology *ontology)
{
    Outline outline = {ontology, taxonomy_build(arena, ontology),
                       .of_term = NEW_ARRAY(arena, RemarkVec, ontology->terms.count),
                       .of_verb = NEW_ARRAY(arena, RemarkVec, ontology->verbs.count),
                       .bearers = NEW_ARRAY(arena, IntVec, ontology->terms.count)};
    Outliner outliner = {arena, ontology, &outline, .line = {.arena = arena}, .bearings = {.arena = arena}};
    remark_adjectives(&outliner);
    remark_belongings(&outliner);
    remark_pairs(&outliner);
    remark_verbs(&outliner);
    remark_whole(&outliner);
    return outline;
}
