/* "There are ...", and the palette of a map. */
#include "frontend/resolve/rules/rules.h"

#include <math.h>

static Quantity stated_range(Resolver *resolver, Statement *statement)
{
    Quantity range = statement->quantity;
    bool is_vague = range.type == QUANTITY_SOME || range.type == QUANTITY_ARTICLE;
    if (is_vague) {
        range.min = 1;
        range.max = INFINITY;
    }
    if (statement->mood & (MOOD_USUALLY | MOOD_RARELY) || (statement->mood & MOOD_NOT && !isinf(range.max))) {
        reject(resolver, statement, WHOLE, "bad-modal", "a count must say plainly how many there are");
        hint(resolver, "Write it as \"There are at most 3 ...\" or \"There are between 2 and 5 ...\".");
    } else if (statement->mood & MOOD_NOT) { /* "cannot be more than 2" */
        range.max = range.min - 1;
        range.min = 0;
    } else if (statement->mood & MOOD_CAN && range.type != QUANTITY_RANGE) {
        range.min = fmin(range.min, 0);
    } else if (range.type == QUANTITY_ARTICLE && statement->words.items->keyword == T_THERE) {
        warn(resolver, statement, range.words, "vague-article", "\"%s\" sets no upper limit here",
             quote(resolver, range.words));
        hint(resolver, "Write \"exactly 1\" or \"at least 1\".");
    }
    return range;
}

Tally resolve_tally(Resolver *resolver, Statement *statement)
{
    Quantity range = stated_range(resolver, statement);
    if (range.min < 0 || range.min > range.max || range.min != floor(range.min) ||
        range.max != floor(range.max)) {
        reject(resolver, statement, range.words, "bad-number", "there cannot be \"%s\" of something",
               quote(resolver, range.words));
        hint(resolver, "Use whole numbers from 0 up, the smaller first.");
        return (Tally){0, 0};
    }
    return (Tally){(int32_t)fmin(range.min, UNBOUNDED - 1), (int32_t)fmin(range.max, UNBOUNDED)};
}

/* Only "no houses or parks" means the same whether they are counted together or apart. */
static IntVec resolve_counted(Resolver *resolver, Statement *statement, Tally tally)
{
    IntVec counted = resolve_known_phrases(resolver, statement, statement->objects);
    if (counted.count < 2 || !tally.max)
        return counted;
    reject(resolver, statement, statement->objects.items[1].words, "ambiguous-list",
           "it is not clear how to count several kinds");
    hint(resolver, "Write a sentence for each, or make them kinds of one thing and count that.");
    return (IntVec){0};
}

void resolve_count(Resolver *resolver, Statement *statement)
{
    Tally tally = resolve_tally(resolver, statement);
    IntVec counted = resolve_counted(resolver, statement, tally);
    VEC_EACH (phrase, counted)
        VEC_PUSH(resolver->arena, resolver->ontology->counts,
                 (Count){statement->sentence, *phrase, tally.min, tally.max});
}

static int32_t resolve_radius(Resolver *resolver, Statement *statement)
{
    const Word *radius = statement->high;
    if (!radius)
        return 1;
    if (radius->number >= 1 && radius->number == floor(radius->number))
        return (int32_t)fmin(radius->number, INT32_MAX);
    reject(resolver, statement, (Words){radius, 1}, "bad-number", "no other tile is within %s spaces",
           radius->text);
    hint(resolver, "Use a whole number from 1 up.");
    return 1;
}

/* "Beside some wall" and "beside no wall" are not about each wall. */
static void check_centers(Resolver *resolver, Statement *statement)
{
    VEC_EACH (item, statement->subjects) {
        int keyword = item->determiner ? item->determiner->keyword : T_EACH;
        if (keyword == T_SOME || keyword == T_NO || keyword == T_MOST) {
            reject(resolver, statement, (Words){item->determiner, 1}, "bad-number",
                   "this rule holds around each tile of a kind, not around \"%s\"", item->determiner->text);
            hint(resolver, "Write \"each\" here.");
        }
    }
}

/* "Walls cannot be beside each other", or "beside other walls". No cell counts itself anyway. */
static void spell_out_other(Resolver *resolver, Statement *statement)
{
    Item *object = statement->objects.items;
    Items *subjects = &statement->subjects;
    if (statement->objects.count != 1 || object->words.items->keyword != T_OTHER ||
        read_noun_phrase(resolver->arena, resolver->lexicon, object).count)
        return;
    if (object->words.count > 1)
        object->words = words_from(object->words, 1);
    else if (subjects->count == 1 && !object->place.count)
        *object = subjects->items[0];
    else if (subjects->count == 2 && !object->place.count && statement->mood & MOOD_NOT &&
             statement->quantity.type == QUANTITY_SOME)
        *object = subjects->items[--subjects->count];
}

void resolve_vicinity(Resolver *resolver, Statement *statement)
{
    Vicinity rule = {.sentence = statement->sentence, .sides_only = statement->form == T_BESIDE_FORM};
    Tally tally = resolve_tally(resolver, statement);
    rule.min = tally.min;
    rule.max = tally.max;
    rule.radius = resolve_radius(resolver, statement);
    if (statement->words.items->keyword == T_THERE)
        check_centers(resolver, statement);
    spell_out_other(resolver, statement);
    IntVec counted = resolve_counted(resolver, statement, tally);
    IntVec subjects = resolve_known_phrases(resolver, statement, statement->subjects);
    VEC_EACH (subject, subjects) {
        VEC_EACH (phrase, counted) {
            rule.subject = *subject;
            rule.counted = *phrase;
            VEC_PUSH(resolver->arena, resolver->ontology->vicinities, rule);
        }
    }
}

void resolve_palette(Resolver *resolver, Statement *statement)
{
    if (statement->mood & (MOOD_USUALLY | MOOD_RARELY) ||
        (statement->mood & MOOD_NOT && statement->mood & MOOD_ONLY)) {
        reject(resolver, statement, WHOLE, "bad-modal", "it is not clear which tiles this allows");
        hint(resolver, "Write \"Maps can only use ...\" or \"Maps cannot use ...\".");
    }
    if (!(statement->mood & MOOD_NOT) && has_place(statement->objects)) {
        reject(resolver, statement, WHOLE, "bad-place",
               "\"only use\" is about the whole map, so it takes no place");
        hint(resolver, "Write it as \"Tiles on the border are walls or gates\" or \"There are no walls "
                       "inside the border\".");
    }
    IntVec phrases = resolve_known_phrases(resolver, statement, statement->objects);
    if (phrases.count)
        VEC_PUSH(resolver->arena, resolver->ontology->palettes,
                 (Palette){statement->sentence, phrases, (statement->mood & MOOD_NOT) != 0});
}
