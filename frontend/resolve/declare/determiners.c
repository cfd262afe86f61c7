/* What the first word of a noun phrase adds to its sentence: "Some goats are tame" says that goats can be. */
#include "frontend/resolve/declare/declare.h"

static unsigned determiner_mood(const Word *determiner)
{
    switch (determiner ? determiner->keyword : T_WORD) {
    case T_SOME:
        return MOOD_CAN;
    case T_MOST:
        return MOOD_USUALLY;
    case T_NO:
        return MOOD_NOT;
    default:
        return 0;
    }
}

static void absorb_determiners(Resolver *resolver, Items *items)
{
    VEC_EACH (item, *items) {
        if (absorbs_determiner(resolver->arena, resolver->lexicon, item)) {
            item->words = item_with_determiner(item);
            item->determiner = NULL;
        }
    }
}

void apply_determiners(Resolver *resolver, Statement *statement)
{
    if (statement->form == T_PART_FORM)
        absorb_determiners(resolver, &statement->objects);
    if (!statement->form || !statement->subjects.count)
        return;
    absorb_determiners(resolver, &statement->subjects);
    unsigned mood = determiner_mood(statement->subjects.items->determiner);
    VEC_EACH (item, statement->subjects) {
        if (item->determiner && determiner_mood(item->determiner) != mood) {
            reject(resolver, statement, (Words){item->determiner, 1}, "ambiguous-list",
                   "\"%s\" does not go with the start of the sentence", item->determiner->text);
            hint(resolver, "Write a sentence for each subject.");
            return;
        }
    }
    if (statement->mood & MOOD_NOT && mood == MOOD_CAN) /* "Some goats are not tame" rules nothing out. */
        statement->mood &= ~(unsigned)MOOD_NOT;
    statement->mood = mood == MOOD_NOT ? statement->mood ^ mood : statement->mood | mood;
}
