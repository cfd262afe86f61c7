/* "Goats have an age between 1 and 15", "Goats have a name from goat names". */
#include "frontend/inflect/inflect.h"
#include "frontend/resolve/rules/rules.h"

#include <math.h>

enum { MAX_DIGITS = 15 }; /* What a double holds exactly. */

static const char *property_key(Resolver *resolver, const char *name)
{
    return noun_singular(resolver->arena, text_key(resolver->arena, name));
}

PropertyId find_property(Resolver *resolver, const char *name)
{
    return table_get_string(&resolver->properties, property_key(resolver, name));
}

/* A name such as "hit points" stays as it is, unless some sentence has its singular. */
static PropertyId declare_property(Resolver *resolver, const char *name)
{
    Ontology *ontology = resolver->ontology;
    const char *key = property_key(resolver, name);
    PropertyId *property = table_string_entry(&resolver->properties, key);
    if (*property == NONE) {
        *property = ontology->properties.count;
        VEC_PUSH(resolver->arena, ontology->properties, (Property){name});
    }
    const char **known = &ontology->properties.items[*property].name;
    if (strcmp(text_key(resolver->arena, *known), key) != 0 &&
        strcmp(text_key(resolver->arena, name), key) == 0)
        *known = name;
    return *property;
}

static bool check_wording(Resolver *resolver, Statement *statement)
{
    if (statement->mood & ~(unsigned)MOOD_MUST) {
        reject(resolver, statement, WHOLE, "bad-modal", "a property cannot be optional or forbidden");
        hint(resolver, "Use \"have\" alone. To give it only to some, start with an adjective: Tame goats "
                       "have a name from pet names.");
    } else if (words_find(statement->name, T_AND) != NONE && words_find(statement->name, T_A) != NONE) {
        reject(resolver, statement, statement->name, "ambiguous-list",
               "a sentence can give only one property");
        hint(resolver, "Write a sentence for each.");
    }
    return statement->form != 0;
}

void resolve_range(Resolver *resolver, Statement *statement, PhraseId subject)
{
    const Word *low = statement->low, *high = statement->high;
    Words both = words_through((Words){low, 1}, (Words){high, 1});
    int32_t decimals = low->decimals > high->decimals ? low->decimals : high->decimals;
    double largest = fmax(fabs(low->number), fabs(high->number));
    if (!check_wording(resolver, statement))
        return;
    if (decimals > MAX_DIGITS || !(largest * pow(10, decimals) <= pow(10, MAX_DIGITS))) {
        reject(resolver, statement, both, "bad-number", "this range needs more than %d digits", MAX_DIGITS);
        hint(resolver, "Use smaller numbers, or fewer decimals.");
    } else if (low->number > high->number) {
        reject(resolver, statement, both, "bad-number", "this range is empty, because %s is more than %s",
               low->text, high->text);
        hint(resolver, "Put the smaller number first: between %s and %s.", high->text, low->text);
    } else {
        PropertyId property = declare_property(resolver, quote(resolver, statement->name));
        VEC_PUSH(resolver->arena, resolver->ontology->ranges,
                 (Range){statement->sentence, subject, property, low->number, high->number, decimals});
    }
}

void resolve_listing(Resolver *resolver, Statement *statement, PhraseId subject)
{
    if (!check_wording(resolver, statement))
        return;
    const char *name = quote(resolver, statement->name);
    bool has_article = statement->name.items[-1].keyword == T_A;
    PropertyId property =
        declare_property(resolver, has_article ? name : noun_singular(resolver->arena, name));
    ListId list = read_list(&resolver->lists, statement_text(resolver->arena, statement, statement->text),
                            words_span(statement->span, statement->text));
    if (list == NONE)
        statement->form = 0;
    else
        VEC_PUSH(resolver->arena, resolver->ontology->listings,
                 (Listing){statement->sentence, subject, property, list});
}

void check_properties(Resolver *resolver)
{
    const Ontology *ontology = resolver->ontology;
    const Range **ranges = NEW_ARRAY(resolver->arena, const Range *, ontology->properties.count);
    VEC_EACH (range, ontology->ranges)
        ranges[range->property] = range;
    VEC_EACH (listing, ontology->listings) {
        Statement *statement = &resolver->statements.items[listing->sentence];
        if (!ranges[listing->property] || !statement->form)
            continue;
        const Sentence *other = &ontology->sentences.items[ranges[listing->property]->sentence];
        reject(resolver, statement, statement->name, "conflict",
               "\"%s\" comes from a list here, but is a number on line %d of %s",
               quote(resolver, statement->name), other->span.line, other->file_name);
        hint(resolver, "Give one of the two properties another name.");
    }
}
