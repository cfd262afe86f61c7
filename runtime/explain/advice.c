#include "runtime/explain/advice.h"

#include "support/unicode.h"

#include <inttypes.h>

static void add_shortfall(const Explanation *why, Text *out)
{
    const Ontology *ontology = why->problem->ontology;
    Shortfall shortfall = why->shortfall;
    text_format(out, "it needs %d ", shortfall.count->min);
    phrase_describe(ontology, &ontology->phrases.items[shortfall.count->phrase], shortfall.count->min != 1,
                    out);
    const char *noun = why->problem->layout.grid.width ? "cell" : "individual";
    if (shortfall.room)
        text_format(out, ", but only %d %s%s can be one", shortfall.room, noun, plural_s(shortfall.room));
    else
        text_format(out, ", but no %s can be one", noun);
}

/* What the larger request has that was not asked for at all. */
static void add_newcomers(const Explanation *why, Text *out)
{
    int32_t asked = why->problem->request->groups.count;
    for (int32_t i = asked; i < why->larger->groups.count; i++) {
        const Group *group = &why->larger->groups.items[i];
        text_format(out, "%s %" PRId64 " ", i == asked ? ", and it also needs" : " and", group->count);
        phrase_describe(why->problem->ontology, &group->phrase, group->count != 1, out);
    }
}

static bool needs_larger_map(const Explanation *why)
{
    VEC_EACH (group, why->larger->groups)
        if (group->width > why->problem->layout.grid.width)
            return true;
    return false;
}

static void add_lack(const Explanation *why, Text *out)
{
    if (needs_larger_map(why))
        text_add(out, "the map is too small");
    else
        text_add(out, why->is_odd ? "an odd number cannot pair off" : "there are too few individuals");
    add_newcomers(why, out);
}

const char *explanation_cause(Arena *arena, const Explanation *why)
{
    Text text = {.arena = arena};
    if (why->shortfall.count)
        add_shortfall(why, &text);
    else if (why->larger && why->verdict == VERDICT_IMPOSSIBLE)
        add_lack(why, &text);
    else if (why->unoffered.term != NONE && !why->facts.count)
        text_format(&text, "nothing lets it be %s",
                    why->problem->ontology->terms.items[why->unoffered.term].name);
    return text.length ? text_string(&text) : NULL;
}

const char *explanation_caveat(const Explanation *why)
{
    if (why->verdict == VERDICT_IMPOSSIBLE && !why->is_minimal)
        return "the search was cut short, so this set may not be the smallest";
    if (why->has_other_conflict)
        return "there is another conflict besides, so one change may not be enough";
    return NULL;
}

const char *explanation_hint(Arena *arena, const Explanation *why)
{
    const Term *terms = why->problem->ontology->terms.items;
    if (why->larger)
        return format_string(arena, "\"%s\" is possible.", why->larger->text);
    if (why->verdict != VERDICT_IMPOSSIBLE)
        return why->verdict == VERDICT_UNKNOWN ? "Ask for less." : NULL;
    if (why->unoffered.term != NONE)
        return format_string(
            arena, "Something is only \"%s\" if a sentence allows it, such as \"%s can be %s.\"",
            terms[why->unoffered.term].name, raise_first(arena, terms[why->unoffered.noun].plural),
            terms[why->unoffered.term].plural);
    if (why->facts.count)
        return "Change what is kept, or reopen some of it.";
    if (why->shortfall.count)
        return "Lower the count, or ask for more room.";
    if (why->sentences.count)
        return format_string(arena, "Loosen or remove %s, or change the %s.",
                             why->sentences.count == 1 ? "it" : "one of them",
                             why->problem->request->is_trial ? "test" : "request");
    return "Look for sentences that contradict each other or the request.";
}

const char *explanation_flag_hint(const Explanation *why)
{
    if (why->verdict == VERDICT_UNKNOWN && !why->larger)
        return "You can allow more time with --timeout.";
    return why->facts.count && why->unoffered.term == NONE ? "That is what --redo does." : NULL;
}

const char *explanation_fact(Arena *arena, const Explanation *why, Fact fact)
{
    Text text = {.arena = arena};
    fact_describe(&why->problem->layout, why->problem->ontology, fact, &text);
    return text_string(&text);
}
