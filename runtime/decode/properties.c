#include "runtime/decode/properties.h"

#include "support/rng.h"
#include "support/unicode.h"

#include <math.h>
#include <strings.h>

/* Doubles hold every whole number up to here. */
#define EXACT_LIMIT 0x1p53

static const double POWERS_OF_TEN[] = {1,   1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                       1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};

typedef struct {
    Slice entry;
    int32_t spelling; /* Shared by equal names of one property, whatever their lists; else NONE. */
} Card;

/* One list, as one property uses it. Cards that have been dealt move behind `left`. */
typedef struct {
    PropertyId property;
    const List *list;
    bool of_names;
    Card *cards; /* NULL until it is needed. */
    int32_t left;
    int32_t round; /* How often it has run out. */
} Deck;

typedef struct {
    Deck *deck;
    int32_t from, to;
} Move;

struct Dealer {
    Arena *arena;
    const Ontology *ontology;
    PropertyId name_property;
    Deck *decks;
    int32_t *deck_of; /* For each Listing. */

    Table reserved;         /* The folded names of named individuals. */
    Table spellings;        /* From a property and a folded name to its place in `taken_in`. */
    VEC(uint64_t) taken_in; /* The latest deal that used each spelling. */
    uint64_t deal;

    const KeptValues *kept;
    Arena *kept_arena;
    Table kept_places; /* From an individual and a property to a place in `kept`. */
    IntVec kept_spellings;

    Rng rng;
    VEC(Deck *) pool;
    VEC(Move) moves; /* Undone after each deal, so that no invention depends on the one before. */
};

bool property_is_a_name(const Property *property)
{
    size_t length = strlen(property->name);
    return length >= 4 && strcasecmp(property->name + length - 4, "name") == 0;
}

PropertyId find_name_property(const Ontology *ontology)
{
    for (PropertyId property = 0; property < ontology->properties.count; property++)
        if (strcasecmp(ontology->properties.items[property].name, "name") == 0)
            return property;
    return NONE;
}

/* ---- Numbers ---- */

static int32_t usable_decimals(double size, int32_t wanted)
{
    int32_t decimals = (int32_t)COUNT_OF(POWERS_OF_TEN) - 1;
    if (wanted < decimals)
        decimals = wanted;
    while (decimals > 0 && size * POWERS_OF_TEN[decimals] > EXACT_LIMIT)
        decimals--;
    return decimals;
}

static PropertyValue draw_number(Rng *rng, const PropertySource *source)
{
    double size = fmax(fabs(source->low), fabs(source->high));
    int32_t decimals = usable_decimals(size, source->decimals);
    double scale = POWERS_OF_TEN[decimals];
    double low = round(source->low * scale), high = fmax(low, round(source->high * scale));
    double steps;
    if (size <= EXACT_LIMIT) {
        steps =
            (double)((int64_t)low + (int64_t)rng_below(rng, (uint64_t)((int64_t)high - (int64_t)low) + 1));
    } else {
        double share = rng_unit(rng);
        steps = fmin(high, fmax(low, round(low * (1 - share) + high * share)));
    }
    return (PropertyValue){.property = source->property, .number = steps / scale, .decimals = decimals};
}

static void write_number(double number, int32_t decimals, Text *out)
{
    int64_t scale = (int64_t)POWERS_OF_TEN[decimals], steps = llround(fabs(number) * (double)scale);
    if (number < 0)
        text_add_char(out, '-');
    text_add_int(out, steps / scale);
    if (decimals) {
        /* The point takes the place of a leading 1, which keeps the fraction's zeros. */
        size_t point = out->length;
        text_add_int(out, scale + steps % scale);
        out->data[point] = '.';
    }
}

void value_write(const PropertyValue *value, Text *out)
{
    if (value->entry.bytes)
        text_add_slice(out, value->entry);
    else if (fabs(value->number) > EXACT_LIMIT)
        text_format(out, "%.0f", value->number);
    else
        write_number(value->number, value->decimals, out);
}

/* ---- Lists ---- */

static int32_t spelling_of(Dealer *dealer, Arena *scratch, PropertyId property, const char *name)
{
    const char *folded = fold_case(scratch, name);
    Text key = {.arena = scratch};
    text_add_bytes(&key, (const char *)&property, sizeof property);
    text_add(&key, folded);
    int32_t *spelling = table_entry(&dealer->spellings, key.data, key.length);
    if (*spelling == NONE) {
        *spelling = dealer->taken_in.count;
        bool reserved = table_get_string(&dealer->reserved, folded) != NONE;
        VEC_PUSH(dealer->arena, dealer->taken_in, reserved ? UINT64_MAX : 0);
    }
    return *spelling;
}

static void unpack_deck(Dealer *dealer, Deck *deck)
{
    Arena *scratch = arena_child(dealer->arena);
    deck->left = deck->list->entries.count;
    deck->cards = NEW_ARRAY(dealer->arena, Card, deck->left);
    for (int32_t i = 0; i < deck->left; i++) {
        const char *entry = deck->list->entries.items[i];
        deck->cards[i].entry = slice_of(entry);
        deck->cards[i].spelling = deck->of_names ? spelling_of(dealer, scratch, deck->property, entry) : NONE;
        arena_clear(scratch);
    }
    arena_free(scratch);
}

static void swap_cards(Move move)
{
    Card card = move.deck->cards[move.from];
    move.deck->cards[move.from] = move.deck->cards[move.to];
    move.deck->cards[move.to] = card;
}

static void discard(Dealer *dealer, Deck *deck, int32_t place)
{
    Move move = {deck, place, deck->left - 1};
    VEC_PUSH(dealer->arena, dealer->moves, move);
    swap_cards(move);
    if (--deck->left == 0) {
        deck->left = deck->list->entries.count;
        deck->round++;
    }
}

static void restore_decks(Dealer *dealer)
{
    while (dealer->moves.count) {
        Move move = dealer->moves.items[--dealer->moves.count];
        swap_cards(move);
        move.deck->left = move.deck->list->entries.count;
        move.deck->round = 0;
    }
}

static void add_to_pool(Dealer *dealer, Deck *deck)
{
    VEC_EACH (pooled, dealer->pool)
        if (*pooled == deck)
            return;
    VEC_PUSH(dealer->arena, dealer->pool, deck);
}

/* Gathers the source's decks that have run out least often, and counts the cards left in them. */
static uint64_t fill_pool(Dealer *dealer, const PropertySource *source)
{
    int32_t round = INT32_MAX;
    VEC_EACH (listing, source->listings) {
        Deck *deck = &dealer->decks[dealer->deck_of[*listing]];
        if (!deck->cards)
            unpack_deck(dealer, deck);
        if (deck->round < round) {
            round = deck->round;
            dealer->pool.count = 0;
        }
        if (deck->round == round)
            add_to_pool(dealer, deck);
    }
    uint64_t cards = 0;
    VEC_EACH (deck, dealer->pool)
        cards += (uint64_t)(*deck)->left;
    return cards;
}

static Slice draw_entry(Dealer *dealer, const PropertySource *source)
{
    for (;;) {
        uint64_t place = rng_below(&dealer->rng, fill_pool(dealer, source));
        Deck **deck = dealer->pool.items;
        for (; place >= (uint64_t)(*deck)->left; deck++)
            place -= (uint64_t)(*deck)->left;
        Card card = (*deck)->cards[place];
        bool may_repeat = (*deck)->round > 0;
        discard(dealer, *deck, (int32_t)place);
        if (card.spelling == NONE)
            return card.entry;

        uint64_t *taken_in = &dealer->taken_in.items[card.spelling];
        bool is_free = *taken_in < dealer->deal;
        if (is_free)
            *taken_in = dealer->deal;
        if (is_free || may_repeat)
            return card.entry;
    }
}

/* ---- Kept values ---- */

static void index_kept(Dealer *dealer, const KeptValues *kept)
{
    Arena *arena = dealer->kept_arena;
    arena_clear(arena);
    dealer->kept = kept;
    dealer->kept_places = (Table){.arena = arena};
    dealer->kept_spellings = (IntVec){0};
    for (int32_t i = 0; kept && i < kept->count; i++) {
        const KeptValue *value = &kept->items[i];
        int32_t key[] = {value->individual, value->property};
        *table_entry(&dealer->kept_places, key, sizeof key) = i;
        if (value->entry && property_is_a_name(&dealer->ontology->properties.items[value->property]))
            VEC_PUSH(arena, dealer->kept_spellings,
                     spelling_of(dealer, arena, value->property, value->entry));
    }
}

static void take_kept_names(Dealer *dealer)
{
    VEC_EACH (spelling, dealer->kept_spellings)
        if (dealer->taken_in.items[*spelling] < dealer->deal)
            dealer->taken_in.items[*spelling] = dealer->deal;
}

/* A number that an author has edited may need more decimals than its range has. */
static PropertyValue kept_value(const KeptValue *kept, const PropertySource *source)
{
    if (kept->entry)
        return (PropertyValue){.property = kept->property, .entry = slice_of(kept->entry)};
    int32_t most = usable_decimals(fmax(fabs(source->low), fabs(source->high)), INT32_MAX);
    int32_t decimals = source->decimals < most ? source->decimals : most;
    while (decimals < most &&
           round(kept->number * POWERS_OF_TEN[decimals]) / POWERS_OF_TEN[decimals] != kept->number)
        decimals++;
    return (PropertyValue){.property = kept->property, .number = kept->number, .decimals = decimals};
}

/* NULL unless the value is kept, and suits what the member has turned out to be. */
static const KeptValue *find_kept(const Dealer *dealer, const Member *member, const PropertySource *source)
{
    int32_t key[] = {member->id, source->property};
    int32_t place = dealer->kept ? table_get(&dealer->kept_places, key, sizeof key) : NONE;
    if (place == NONE)
        return NULL;
    const KeptValue *kept = &dealer->kept->items[place];
    return kept->entry || (kept->number >= source->low && kept->number <= source->high) ? kept : NULL;
}

/* ---- The whole ---- */

static void make_decks(Dealer *dealer)
{
    const Ontology *ontology = dealer->ontology;
    Table first_listing = {.arena = dealer->arena};
    for (int32_t i = 0; i < ontology->listings.count; i++) {
        const Listing *listing = &ontology->listings.items[i];
        int32_t key[] = {listing->property, listing->list};
        int32_t *first = table_entry(&first_listing, key, sizeof key);
        if (*first == NONE)
            *first = i;
        dealer->deck_of[i] = *first;
        dealer->decks[i] = (Deck){
            .property = listing->property,
            .list = &ontology->lists.items[listing->list],
            .of_names = property_is_a_name(&ontology->properties.items[listing->property]),
        };
    }
}

Dealer *dealer_new(Arena *arena, const Ontology *ontology)
{
    Dealer *dealer = NEW(arena, Dealer);
    *dealer = (Dealer){
        .arena = arena,
        .ontology = ontology,
        .name_property = find_name_property(ontology),
        .decks = NEW_ARRAY(arena, Deck, ontology->listings.count),
        .deck_of = NEW_ARRAY(arena, int32_t, ontology->listings.count),
        .reserved = {.arena = arena},
        .spellings = {.arena = arena},
        .kept_arena = arena_child(arena),
    };
    make_decks(dealer);
    VEC_EACH (term, ontology->terms)
        if (term->class == TERM_NAME)
            *table_string_entry(&dealer->reserved, fold_case(arena, term->name)) = 1;
    return dealer;
}

static PropertyValue draw_value(Dealer *dealer, const Member *member, const PropertySource *source)
{
    const KeptValue *kept = find_kept(dealer, member, source);
    if (kept)
        return kept_value(kept, source);
    if (!source->listings.count)
        return draw_number(&dealer->rng, source);
    TermId name = member->individual->name;
    bool is_given = name != NONE && source->property == dealer->name_property;
    return (PropertyValue){
        .property = source->property,
        .entry = is_given ? slice_of(dealer->ontology->terms.items[name].name) : draw_entry(dealer, source),
    };
}

void deal_properties(Dealer *dealer, Invention *invention)
{
    /* The sampler has used the invention's own stream, so this one branches off it. */
    Rng sampler_stream = rng_stream(invention->outcome.seed, invention->outcome.index);
    dealer->rng = rng_stream(sampler_stream.state, 1);
    dealer->deal++;
    if (dealer->kept != invention->outcome.kept)
        index_kept(dealer, invention->outcome.kept);
    take_kept_names(dealer);
    invention->values.count = 0;
    VEC_EACH (member, invention->members) {
        member->first_value = invention->values.count;
        VEC_EACH (source, member->profile->properties)
            VEC_PUSH(dealer->arena, invention->values, draw_value(dealer, member, source));
    }
    restore_decks(dealer);
}
