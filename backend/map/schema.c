#include "backend/map/schema.h"

#include "ir/limits.h"

#include <math.h>

#define INDEX(list) .type = FIELD_INDEX, .target = offsetof(SymbolMap, list)
#define LIST_OF(item) .type = FIELD_RECORD, .record = &item, .is_list = true
#define CHOICE(...)                                        \
    .type = FIELD_CHOICE, .choices = (const char *const[]) \
    {                                                      \
        __VA_ARGS__, NULL                                  \
    }
#define UP_TO(limit) .type = FIELD_INT, .max = (limit)
#define FLAG .type = FIELD_BOOL
#define WORDS .type = FIELD_TEXT, .min = 1
#define WEIGHT .type = FIELD_REAL, .max = INFINITY, .fallback = 1
#define CHANCE .type = FIELD_REAL, .max = 1, .fallback = 0.5
#define SENTENCE INDEX(ontology.sentences)
#define TERM INDEX(ontology.terms)
#define PHRASE INDEX(ontology.phrases)
#define VERB INDEX(ontology.verbs)
#define PROPERTY INDEX(ontology.properties)
#define INDIVIDUAL INDEX(layout.individuals)
#define LARGE_COUNT .type = FIELD_LONG, .max = 0x1p53
#define POSITION UP_TO(INT32_MAX), .min = -INT32_MAX

/* The tables read best with one field on each line. */
/* clang-format off */

/* ---- Words ---- */

RECORD(sentence, Sentence,
    {"file", offsetof(Sentence, file_name), .type = FIELD_TEXT},
    {"line", offsetof(Sentence, span.line), UP_TO(INT32_MAX)},
    {"text", offsetof(Sentence, span.text), .type = FIELD_TEXT},
    {"start", offsetof(Sentence, span.start), UP_TO(INT32_MAX)},
    {"end", offsetof(Sentence, span.end), UP_TO(INT32_MAX)});

RECORD(area, Area,
    {MEMBER(Area, shape), CHOICE("rectangle", "border", "inside", "corners")},
    {MEMBER(Area, first_row), POSITION},
    {MEMBER(Area, last_row), POSITION},
    {MEMBER(Area, first_column), POSITION},
    {MEMBER(Area, last_column), POSITION});

RECORD(term, Term,
    {MEMBER(Term, class), CHOICE("kind", "adjective", "name", "place")},
    {MEMBER(Term, name), WORDS},
    {MEMBER(Term, plural), WORDS},
    {MEMBER(Term, takes_no_article), FLAG},
    {MEMBER(Term, silent), FLAG},
    {MEMBER(Term, rarity), WEIGHT},
    {MEMBER(Term, sentence), SENTENCE},
    {MEMBER(Term, area), .type = FIELD_RECORD, .record = &area, .sparse = true},
    {MEMBER(Term, glyph), .type = FIELD_TEXT},
    {MEMBER(Term, color), .type = FIELD_TEXT});

RECORD(trait, Trait,
    {MEMBER(Trait, term), TERM},
    {MEMBER(Trait, negated), FLAG});

RECORD(phrase, Phrase,
    {MEMBER(Phrase, traits), LIST_OF(trait)});

RECORD(verb, Verb,
    {MEMBER(Verb, name), WORDS},
    {MEMBER(Verb, singular), WORDS},
    {MEMBER(Verb, plural), WORDS},
    {MEMBER(Verb, gerund), WORDS},
    {MEMBER(Verb, symmetric), FLAG},
    {MEMBER(Verb, symmetry), SENTENCE, .optional = true},
    {MEMBER(Verb, neighbors), FLAG},
    {MEMBER(Verb, chance), CHANCE},
    {MEMBER(Verb, sentence), SENTENCE});

/* ---- Rules about one individual ---- */

RECORD(subkind, Subkind,
    {MEMBER(Subkind, sentence), SENTENCE},
    {MEMBER(Subkind, child), TERM},
    {MEMBER(Subkind, parent), TERM},
    {MEMBER(Subkind, weight), WEIGHT});

RECORD(option, Option,
    {"term", offsetof(Option, trait.term), TERM},
    {"negated", offsetof(Option, trait.negated), FLAG},
    {MEMBER(Option, weight), WEIGHT});

RECORD(offer, Offer,
    {MEMBER(Offer, sentence), SENTENCE},
    {MEMBER(Offer, subject), PHRASE},
    {MEMBER(Offer, options), LIST_OF(option)},
    {MEMBER(Offer, min), UP_TO(UNBOUNDED)},
    {MEMBER(Offer, max), UP_TO(UNBOUNDED), .fallback = 1},
    {MEMBER(Offer, is_set), FLAG});

RECORD(implication, Implication,
    {MEMBER(Implication, sentence), SENTENCE},
    {MEMBER(Implication, subject), PHRASE},
    {"term", offsetof(Implication, trait.term), TERM},
    {"negated", offsetof(Implication, trait.negated), FLAG});

RECORD(tendency, Tendency,
    {MEMBER(Tendency, sentence), SENTENCE},
    {MEMBER(Tendency, subject), PHRASE},
    {MEMBER(Tendency, term), TERM},
    {MEMBER(Tendency, chance), CHANCE});

/* ---- Rules about pairs ---- */

RECORD(domain, Domain,
    {MEMBER(Domain, sentence), SENTENCE},
    {MEMBER(Domain, verb), VERB},
    {MEMBER(Domain, subject), PHRASE},
    {MEMBER(Domain, object), PHRASE});

RECORD(bound, Bound,
    {MEMBER(Bound, sentence), SENTENCE},
    {MEMBER(Bound, verb), VERB},
    {MEMBER(Bound, subject), PHRASE},
    {MEMBER(Bound, object), PHRASE},
    {MEMBER(Bound, min), UP_TO(UNBOUNDED)},
    {MEMBER(Bound, max), UP_TO(UNBOUNDED), .fallback = UNBOUNDED},
    {MEMBER(Bound, per_object), FLAG});

RECORD(law, Law,
    {MEMBER(Law, sentence), SENTENCE},
    {MEMBER(Law, type), CHOICE("never_itself", "always_itself", "never_both_ways")},
    {MEMBER(Law, verb), VERB},
    {MEMBER(Law, subject), PHRASE});

RECORD(verb_link, VerbLink,
    {MEMBER(VerbLink, sentence), SENTENCE},
    {MEMBER(VerbLink, type), CHOICE("implies", "excludes", "way_of")},
    {MEMBER(VerbLink, verb), VERB},
    {MEMBER(VerbLink, other), VERB});

RECORD(web, Web,
    {MEMBER(Web, sentence), SENTENCE},
    {MEMBER(Web, verb), VERB},
    {MEMBER(Web, phrase), PHRASE, .optional = true});

/* ---- Counts and maps ---- */

RECORD(count, Count,
    {MEMBER(Count, sentence), SENTENCE},
    {MEMBER(Count, phrase), PHRASE},
    {MEMBER(Count, min), UP_TO(UNBOUNDED)},
    {MEMBER(Count, max), UP_TO(UNBOUNDED), .fallback = UNBOUNDED});

RECORD(vicinity, Vicinity,
    {MEMBER(Vicinity, sentence), SENTENCE},
    {MEMBER(Vicinity, subject), PHRASE},
    {MEMBER(Vicinity, counted), PHRASE},
    {MEMBER(Vicinity, min), UP_TO(UNBOUNDED)},
    {MEMBER(Vicinity, max), UP_TO(UNBOUNDED), .fallback = UNBOUNDED},
    {MEMBER(Vicinity, radius), UP_TO(INT32_MAX), .min = 1, .fallback = 1},
    {MEMBER(Vicinity, sides_only), FLAG},
    {MEMBER(Vicinity, with_self), FLAG});

RECORD(region, Region,
    {MEMBER(Region, sentence), SENTENCE},
    {MEMBER(Region, phrase), PHRASE});

RECORD(route, Route,
    {MEMBER(Route, sentence), SENTENCE},
    {MEMBER(Route, from), TERM},
    {MEMBER(Route, to), TERM},
    {MEMBER(Route, phrase), PHRASE});

RECORD(palette, Palette,
    {MEMBER(Palette, sentence), SENTENCE},
    {MEMBER(Palette, phrases), PHRASE, .is_list = true},
    {MEMBER(Palette, forbids), FLAG});

RECORD(evidence, Evidence,
    {MEMBER(Evidence, sentence), SENTENCE},
    {MEMBER(Evidence, type), CHOICE("count", "all", "each")},
    {MEMBER(Evidence, factor), WEIGHT},
    {MEMBER(Evidence, subject), PHRASE},
    {MEMBER(Evidence, phrase), PHRASE},
    {MEMBER(Evidence, min), UP_TO(UNBOUNDED)},
    {MEMBER(Evidence, max), UP_TO(UNBOUNDED), .fallback = UNBOUNDED});

/* ---- Properties, parts and wording ---- */

RECORD(property, Property,
    {MEMBER(Property, name), WORDS});

RECORD(list, List,
    {MEMBER(List, name), .type = FIELD_TEXT},
    {MEMBER(List, entries), WORDS, .is_list = true});

RECORD(range, Range,
    {MEMBER(Range, sentence), SENTENCE},
    {MEMBER(Range, subject), PHRASE},
    {MEMBER(Range, property), PROPERTY},
    {MEMBER(Range, low), .type = FIELD_REAL},
    {MEMBER(Range, high), .type = FIELD_REAL},
    {MEMBER(Range, decimals), UP_TO(MAX_LINE_BYTES)});

RECORD(listing, Listing,
    {MEMBER(Listing, sentence), SENTENCE},
    {MEMBER(Listing, subject), PHRASE},
    {MEMBER(Listing, property), PROPERTY},
    {MEMBER(Listing, list), INDEX(ontology.lists)});

RECORD(part, Part,
    {MEMBER(Part, sentence), SENTENCE},
    {MEMBER(Part, subject), PHRASE},
    {MEMBER(Part, phrase), PHRASE},
    {MEMBER(Part, count), UP_TO(INT32_MAX), .fallback = 1},
    {MEMBER(Part, name), WORDS},
    {MEMBER(Part, member_name), WORDS});

RECORD(piece, Piece,
    {MEMBER(Piece, type), CHOICE("text", "property", "part", "noun", "modifiers", "name_string",
                                 "proper_name", "all_properties", "container", "container_and_part")},
    {MEMBER(Piece, text), .type = FIELD_TEXT},
    {MEMBER(Piece, property), PROPERTY, .optional = true});

RECORD(template, Template,
    {MEMBER(Template, sentence), SENTENCE},
    {MEMBER(Template, subject), PHRASE},
    {MEMBER(Template, describes), FLAG},
    {MEMBER(Template, pieces), LIST_OF(piece)});

RECORD(ontology, Ontology,
    {MEMBER(Ontology, sentences), LIST_OF(sentence), .numbered = true},
    {MEMBER(Ontology, terms), LIST_OF(term), .numbered = true},
    {MEMBER(Ontology, phrases), LIST_OF(phrase), .numbered = true},
    {MEMBER(Ontology, verbs), LIST_OF(verb), .numbered = true},
    {MEMBER(Ontology, properties), LIST_OF(property), .numbered = true},
    {MEMBER(Ontology, lists), LIST_OF(list), .numbered = true},
    {MEMBER(Ontology, subkinds), LIST_OF(subkind)},
    {MEMBER(Ontology, offers), LIST_OF(offer)},
    {MEMBER(Ontology, implications), LIST_OF(implication)},
    {MEMBER(Ontology, tendencies), LIST_OF(tendency)},
    {MEMBER(Ontology, domains), LIST_OF(domain)},
    {MEMBER(Ontology, bounds), LIST_OF(bound)},
    {MEMBER(Ontology, laws), LIST_OF(law)},
    {MEMBER(Ontology, verb_links), LIST_OF(verb_link)},
    {MEMBER(Ontology, webs), LIST_OF(web)},
    {MEMBER(Ontology, counts), LIST_OF(count)},
    {MEMBER(Ontology, vicinities), LIST_OF(vicinity)},
    {MEMBER(Ontology, regions), LIST_OF(region)},
    {MEMBER(Ontology, routes), LIST_OF(route)},
    {MEMBER(Ontology, palettes), LIST_OF(palette)},
    {MEMBER(Ontology, evidence), LIST_OF(evidence)},
    {MEMBER(Ontology, ranges), LIST_OF(range)},
    {MEMBER(Ontology, listings), LIST_OF(listing)},
    {MEMBER(Ontology, parts), LIST_OF(part), .numbered = true},
    {MEMBER(Ontology, templates), LIST_OF(template)});

/* ---- The request, and its variables ---- */

RECORD(group, Group,
    {"traits", offsetof(Group, phrase.traits), LIST_OF(trait)},
    {MEMBER(Group, count), LARGE_COUNT, .fallback = 1},
    {MEMBER(Group, optional), FLAG},
    {MEMBER(Group, width), UP_TO(MAX_INDIVIDUALS), .sparse = true},
    {MEMBER(Group, height), UP_TO(MAX_INDIVIDUALS), .sparse = true});

RECORD(request, Request,
    {MEMBER(Request, text), .type = FIELD_TEXT},
    {MEMBER(Request, groups), LIST_OF(group), .numbered = true});

RECORD(role_entry, RoleTerm,
    {MEMBER(RoleTerm, term), TERM},
    {"variable", offsetof(RoleTerm, lit), .type = FIELD_LITERAL});

RECORD(role, Role,
    {MEMBER(Role, noun), TERM},
    {MEMBER(Role, variables), UP_TO(MAX_PRIMARY_VARIABLES)},
    {MEMBER(Role, exists), .type = FIELD_LITERAL},
    {MEMBER(Role, terms), LIST_OF(role_entry)});

RECORD(individual, Individual,
    {MEMBER(Individual, role), INDEX(layout.roles)},
    {MEMBER(Individual, base), UP_TO(MAX_PRIMARY_VARIABLES)},
    {MEMBER(Individual, group), INDEX(request.groups), .optional = true},
    {MEMBER(Individual, name), TERM, .optional = true},
    {MEMBER(Individual, owner), INDIVIDUAL, .optional = true},
    {MEMBER(Individual, part), INDEX(ontology.parts), .optional = true},
    {MEMBER(Individual, ordinal), UP_TO(MAX_INDIVIDUALS)});

RECORD(pairs, Pairs,
    {MEMBER(Pairs, first), UP_TO(MAX_PRIMARY_VARIABLES + 1)},
    {MEMBER(Pairs, with_self), FLAG},
    {MEMBER(Pairs, neighbors), FLAG},
    {MEMBER(Pairs, subjects), INDIVIDUAL, .is_list = true},
    {MEMBER(Pairs, objects), INDIVIDUAL, .is_list = true});

RECORD(grid, Grid,
    {MEMBER(Grid, width), UP_TO(MAX_INDIVIDUALS)},
    {MEMBER(Grid, height), UP_TO(MAX_INDIVIDUALS)},
    {MEMBER(Grid, cells), INDIVIDUAL, .is_list = true});

RECORD(layout, Layout,
    {MEMBER(Layout, roles), LIST_OF(role), .numbered = true},
    {MEMBER(Layout, individuals), LIST_OF(individual), .numbered = true},
    {MEMBER(Layout, verbs), LIST_OF(pairs), .numbered = true},
    {MEMBER(Layout, grid), .type = FIELD_RECORD, .record = &grid, .sparse = true});

/* ---- Learned weights ---- */

RECORD(feature, Feature,
    {MEMBER(Feature, of), .type = FIELD_TEXT},
    {MEMBER(Feature, part), .type = FIELD_TEXT},
    {MEMBER(Feature, at), POSITION, .is_list = true},
    {MEMBER(Feature, kind), .type = FIELD_TEXT},
    {MEMBER(Feature, adjective), .type = FIELD_TEXT},
    {MEMBER(Feature, verb), .type = FIELD_TEXT},
    {MEMBER(Feature, to), POSITION, .is_list = true},
    {MEMBER(Feature, links), UP_TO(MAX_LINKS), .fallback = NONE, .optional = true},
    {MEMBER(Feature, factor), WEIGHT});

RECORD(weights, Features,
    {MEMBER(Features, format), UP_TO(WEIGHTS_FORMAT)},
    {MEMBER(Features, width), UP_TO(MAX_INDIVIDUALS), .sparse = true},
    {MEMBER(Features, height), UP_TO(MAX_INDIVIDUALS), .sparse = true},
    {"weights", offsetof(Features, list), LIST_OF(feature)});

/* ---- The whole ---- */

RECORD(block, WrittenBlock,
    {MEMBER(WrittenBlock, origin), UP_TO(INT32_MAX), .min = ORIGIN_DEFINITION},
    {MEMBER(WrittenBlock, first), LARGE_COUNT},
    {MEMBER(WrittenBlock, count), LARGE_COUNT});

RECORD(whole, SymbolMap,
    {MEMBER(SymbolMap, format), UP_TO(MAP_FORMAT)},
    {"problem", offsetof(SymbolMap, written.format), CHOICE("cnf", "opb")},
    {"checksum", offsetof(SymbolMap, written.checksum), .type = FIELD_HASH},
    {"variables", offsetof(SymbolMap, written.variables), UP_TO(MAX_VARIABLES)},
    {"primary", offsetof(SymbolMap, layout.primary), UP_TO(MAX_PRIMARY_VARIABLES)},
    {"constraints", offsetof(SymbolMap, written.constraints), LARGE_COUNT},
    {MEMBER(SymbolMap, ontology), .type = FIELD_RECORD, .record = &ontology},
    {MEMBER(SymbolMap, request), .type = FIELD_RECORD, .record = &request},
    {MEMBER(SymbolMap, layout), .type = FIELD_RECORD, .record = &layout},
    {"learned", offsetof(SymbolMap, features), .type = FIELD_RECORD, .record = &weights, .sparse = true},
    {"blocks", offsetof(SymbolMap, written.blocks), LIST_OF(block)});

RECORD(source, SymbolMap,
    {MEMBER(SymbolMap, ontology), .type = FIELD_RECORD, .record = &ontology},
    {MEMBER(SymbolMap, request), .type = FIELD_RECORD, .record = &request},
    {"learned", offsetof(SymbolMap, features), .type = FIELD_RECORD, .record = &weights, .sparse = true});

/* clang-format on */

const Record *symbol_map_record(void)
{
    return &whole;
}

const Record *symbol_map_source_record(void)
{
    return &source;
}

const Record *weights_record(void)
{
    return &weights;
}
