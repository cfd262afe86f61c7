/* The sentences of the language.
 *
 * English has no reserved words, so forms.c first picks the form of a line from its anchor words. The
 * parser is given that form's token, then the line, in which every other word is a plain WORD. Actions
 * only build the tree. A location is a run of words, which is how phrases are captured. */

%require "3.6"
%expect 0
%locations
%define api.pure full
%define api.prefix {grammar_}
%define api.token.prefix {T_}
%define api.value.type union
%define api.location.type {Words}
%param {Parser *parser}

%code requires {
#include "frontend/syntax/tree.h"

typedef struct {
    Arena *arena;
    Statement *statement; /* Comes with its form and its words. */
    int32_t tokens_read;
    Words unexpected; /* After a syntax error; empty at the end of the line. */
} Parser;
}

%code {
#include <math.h>

#define YYLLOC_DEFAULT(result, parts, n) \
    ((result) = (n) ? words_through(YYRHSLOC(parts, 1), YYRHSLOC(parts, n)) \
                    : words_from(YYRHSLOC(parts, 0), YYRHSLOC(parts, 0).count))
#define S (parser->statement)

static int grammar_lex(GRAMMAR_STYPE *value, Words *location, Parser *parser);
static void grammar_error(const Words *location, Parser *parser, const char *message);
static Items append(Parser *parser, Items items, int conjunction, Item item);
static Quantity plain_number(double number);
static Quantity range(double min, double max);
static unsigned add_mood(unsigned mood, unsigned more);
static unsigned copula_mood(const Word *copula);
}

%token NOTE_FORM BUTTON_FORM USE_FORM REQUEST_FORM PLURAL_FORM SINGULAR_FORM MENTION_FORM PRINT_FORM
%token IDENTIFIED_FORM DESCRIBED_FORM TEST_FORM KIND_TEST_FORM KINDS_FORM WAY_FORM IMPLIES_FORM
%token EXCLUSIVE_FORM RANGE_FORM LISTING_FORM PART_FORM SET_FORM PREDICATE_FORM
%token REFLEXIVE_FORM MUTUAL_FORM RELATION_FORM
%token COUNT_FORM ADJACENT_FORM BESIDE_FORM WITHIN_FORM JOINED_FORM REGION_FORM WEB_FORM LOOPS_FORM
%token PALETTE_FORM GLYPH_FORM COLOR_FORM EVIDENCE_FORM
%token RARITY_FORM /* Parsed as a predicate: only the lexicon tells it from an adjective. */

%token END 0
%token WORD VERB_WORD DETERMINER NUMBER WEIGHT COMMA
%token A ALWAYS AND ANOTHER ANY AS AT BE BE_NOT BEING BETWEEN CALLED CAN CANNOT COUNT DESCRIBED DO DONT EACH
%token EITHER EVERY EXACTLY EXCLUSIVE EXIST FEWER FROM HAVE IDENTIFIED IMAGINE IMPLIES ITS KIND LABEL
%token LEAST MEANS MENTION MORE MOST MUST MUTUALLY NEVER NO NOT OF ONLY OR OTHER PLURAL PRESSING PRINT
%token RARELY SHOULD SINGULAR SOME THAN THE THEMSELVES TO UP USE USUALLY WAY WITH
%token ADJACENT BESIDE BY COLORED CONNECTED DRAWN LOOPS MAP SPACES THERE TILE WITHIN
%token HALF IT LIKELY THAT TIMES TWICE

%type <Items> list
%type <Item> item phrase
%type <Quantity> quantity amount tally bound size
%type <unsigned> modals modal
%type <int> separator conjunction
%type <double> number multiple factor

%%

sentence
    : NOTE_FORM LABEL words                             { S->name = @LABEL; S->text = @words; }
    | NOTE_FORM LABEL                                   { S->name = @LABEL; }
    | BUTTON_FORM PRESSING name MEANS text
    | USE_FORM USE text
    | REQUEST_FORM imagine.opt objects
    | PLURAL_FORM the.opt PLURAL OF subjects BE objects
    | SINGULAR_FORM the.opt SINGULAR OF objects BE subjects
    | MENTION_FORM modals MENTION being.opt objects
    | PRINT_FORM modals PRINT objects
    | IDENTIFIED_FORM subjects mood IDENTIFIED AS text
    | DESCRIBED_FORM subjects mood DESCRIBED AS text
    | TEST_FORM subjects mood EXIST
    | KIND_TEST_FORM every KIND OF subjects mood EXIST
    | KINDS_FORM subjects mood all.opt a.opt KIND OF objects
    | WAY_FORM subjects BE a.opt WAY OF objects
    | IMPLIES_FORM subjects IMPLIES objects
    | EXCLUSIVE_FORM subjects BE MUTUALLY EXCLUSIVE
    | EXCLUSIVE_FORM subjects BE MUTUALLY EXCLUSIVE WITH objects
    | RANGE_FORM subjects mood.opt HAVE property interval
    | LISTING_FORM subjects mood.opt HAVE property FROM text
    | PART_FORM subjects mood.opt HAVE objects
    | PART_FORM subjects mood.opt HAVE objects CALLED its.opt name
    | SET_FORM subjects mood size OF objects            { S->quantity = $size; S->quantity.words = @size; }
    | PREDICATE_FORM subjects mood either.opt objects
    | REFLEXIVE_FORM clause THEMSELVES
    | MUTUAL_FORM clause each_other
    | RELATION_FORM clause quantity objects             { S->quantity = $quantity; S->quantity.words = @quantity; }
    | RELATION_FORM clause
    | COUNT_FORM count
    | ADJACENT_FORM count ADJACENT TO subjects
    | BESIDE_FORM count BESIDE subjects
    | WITHIN_FORM count within subjects
    | ADJACENT_FORM subjects mood ADJACENT TO counted
    | BESIDE_FORM subjects mood BESIDE counted
    | WITHIN_FORM subjects mood within counted
    | JOINED_FORM subjects mood CONNECTED TO objects BY means
    | WEB_FORM subjects mood CONNECTED BY means
    | REGION_FORM subjects mood CONNECTED
    | LOOPS_FORM subjects no_loops
    | PALETTE_FORM the.opt a.opt MAP mood.opt USE only.opt objects
    | GLYPH_FORM subjects mood DRAWN AS text
    | COLOR_FORM subjects mood COLORED text
    | EVIDENCE_FORM IT be.opt factor LIKELY that.opt text { S->factor = $factor; S->name = @factor; }
    ;

factor
    : multiple AS                                       { $$ = $multiple; }
    | multiple MORE                                     { $$ = $multiple; }
    | multiple FEWER                                    { $$ = $multiple > 0 ? 1 / $multiple : 0; }
    | HALF AS                                           { $$ = 0.5; }
    ;

multiple
    : number TIMES                                      { $$ = $number; }
    | TWICE                                             { $$ = 2; }
    ;

count: THERE mood counted;
within: WITHIN NUMBER spaces.opt OF                     { S->high = @NUMBER.items; };

counted
    : tally objects                                     { S->quantity = $tally; S->quantity.words = @tally; }
    | objects                                           { S->quantity.type = QUANTITY_SOME; }
    ;

no_loops
    : HAVE NO LOOPS
    | MUST HAVE NO LOOPS
    | CANNOT HAVE LOOPS
    | CANNOT HAVE ANY LOOPS
    ;

clause
    : subjects mood.opt verb                            { S->verb = @verb; }
    | verb                                              { S->verb = @verb; }
    ;

subjects: list                                          { S->subjects = $list; };
objects: list                                           { S->objects = $list; };
means: list                                             { S->means = $list; };
name: words                                             { S->name = @words; };
text: words                                             { S->text = @words; };
property: phrase                                        { S->name = $phrase.words; };
mood: modals                                            { S->mood = $modals; };

interval
    : between NUMBER[low] AND NUMBER[high]              { S->low = @low.items; S->high = @high.items; }
    | between NUMBER[low] TO NUMBER[high]               { S->low = @low.items; S->high = @high.items; }
    | FROM NUMBER[low] TO NUMBER[high]                  { S->low = @low.items; S->high = @high.items; }
    | OF NUMBER[low] TO NUMBER[high]                    { S->low = @low.items; S->high = @high.items; }
    | OF NUMBER                                         { S->low = S->high = @NUMBER.items; }
    ;

/* ---- Lists ---- */

list
    : item                                              { $$ = append(parser, (Items){0}, 0, $item); }
    | list[head] separator item                         { $$ = append(parser, $head, $separator, $item); }
    ;

separator
    : COMMA                                             { $$ = 0; }
    | COMMA conjunction                                 { $$ = $conjunction; }
    | conjunction
    ;

conjunction
    : AND                                               { $$ = T_AND; }
    | OR                                                { $$ = T_OR; }
    ;

item
    : phrase
    | phrase WEIGHT                                     { $$ = $phrase; $$.weight = @WEIGHT.items; }
    ;

phrase
    : words                                             { $$ = (Item){.words = @words}; }
    | DETERMINER words                                  { $$ = (Item){.determiner = @DETERMINER.items, .words = @words}; }
    ;

/* ---- Modals ---- */

modals
    : modal
    | modals[head] modal                                { $$ = add_mood($head, $modal); }
    ;

modal
    : CAN                                               { $$ = MOOD_CAN; }
    | CANNOT                                            { $$ = MOOD_CAN | MOOD_NOT; }
    | MUST                                              { $$ = MOOD_MUST; }
    | SHOULD                                            { $$ = MOOD_MUST; }
    | ALWAYS                                            { $$ = MOOD_MUST; }
    | NOT                                               { $$ = MOOD_NOT; }
    | NEVER                                             { $$ = MOOD_NOT; }
    | DONT                                              { $$ = MOOD_NOT; }
    | DO                                                { $$ = 0; }
    | USUALLY                                           { $$ = MOOD_USUALLY; }
    | RARELY                                            { $$ = MOOD_RARELY; }
    | ONLY                                              { $$ = MOOD_ONLY; }
    | BE                                                { $$ = copula_mood(@BE.items); }
    | BE_NOT                                            { $$ = copula_mood(@BE_NOT.items) | MOOD_NOT; }
    ;

/* ---- How many ---- */

quantity
    : amount
    | amount OTHER                                      { $$ = $amount; $$.other = true; }
    | OTHER                                             { $$ = (Quantity){.type = QUANTITY_SOME, .other = true}; }
    | ANOTHER                                           { $$ = (Quantity){.type = QUANTITY_SOME, .other = true}; }
    ;

amount
    : bound
    | ONLY number                                       { $$ = plain_number($number); }
    | SOME                                              { $$ = (Quantity){.type = QUANTITY_SOME}; }
    | ANY                                               { $$ = (Quantity){.type = QUANTITY_SOME}; }
    | ANY number                                        { $$ = plain_number($number); }
    | ANY COUNT OF                                      { $$ = range(0, INFINITY); }
    | A                                                 { $$ = (Quantity){.type = QUANTITY_ARTICLE}; }
    | EVERY                                             { $$ = (Quantity){.type = QUANTITY_ALL}; }
    | NO                                                { $$ = range(0, 0); }
    ;

/* After "there are", an "only" is among the modals. */
tally
    : bound
    | SOME                                              { $$ = (Quantity){.type = QUANTITY_SOME}; }
    | ANY                                               { $$ = (Quantity){.type = QUANTITY_SOME}; }
    | ANY COUNT OF                                      { $$ = range(0, INFINITY); }
    | A                                                 { $$ = (Quantity){.type = QUANTITY_ARTICLE}; }
    | NO                                                { $$ = range(0, 0); }
    ;

size
    : bound
    | ANY bound                                         { $$ = $bound; }
    | ANY                                               { $$ = range(0, INFINITY); }
    | ANY COUNT                                         { $$ = range(0, INFINITY); }
    | SOME                                              { $$ = (Quantity){.type = QUANTITY_SOME}; }
    ;

bound
    : number                                            { $$ = plain_number($number); }
    | EXACTLY number                                    { $$ = range($2, $2); }
    | AT LEAST number                                   { $$ = range($3, INFINITY); }
    | AT LEAST number AND AT MOST number                { $$ = range($3, $7); }
    | AT MOST number                                    { $$ = range(0, $3); }
    | UP TO number                                      { $$ = range(0, $3); }
    | BETWEEN number AND number                         { $$ = range($2, $4); }
    | number TO number                                  { $$ = range($1, $3); }
    | number OR number                                  {
                                                            parser->unexpected = @OR;
                                                            if ($3 != $1 + 1) /* "2 or 5" is not a range. */
                                                                YYERROR;
                                                            $$ = range($1, $3);
                                                        }
    | number OR MORE                                    { $$ = range($1, INFINITY); }
    | number OR FEWER                                   { $$ = range(0, $1); }
    | MORE THAN number                                  { $$ = range($3 + 1, INFINITY); }
    | FEWER THAN number                                 { $$ = range(0, $3 - 1); }
    | NO MORE THAN number                               { $$ = range(0, $4); }
    | NO FEWER THAN number                              { $$ = range($4, INFINITY); }
    ;

number: NUMBER                                          { $$ = @NUMBER.items->number; };

/* ---- Small words ---- */

words: WORD | words WORD;
verb: VERB_WORD | verb VERB_WORD;
every: EVERY | EACH | ANY;
between: BETWEEN | OF BETWEEN | THAT BE BETWEEN;
each_other: EACH OTHER | NUMBER ANOTHER;
mood.opt: %empty | mood;
a.opt: %empty | A;
all.opt: %empty | EVERY | EITHER;
the.opt: %empty | THE;
be.opt: %empty | BE;
that.opt: %empty | THAT;
its.opt: %empty | ITS;
being.opt: %empty | BEING;
either.opt: %empty | EITHER;
spaces.opt: %empty | SPACES | TILE;
only.opt: %empty | ONLY                                 { S->mood |= MOOD_ONLY; };
imagine.opt: %empty | IMAGINE;

%%

static int grammar_lex(GRAMMAR_STYPE *value, Words *location, Parser *parser)
{
    (void)value;
    int32_t at = parser->tokens_read++ - 1;
    if (at < 0 || at >= S->words.count) {
        *location = at < 0 ? words_slice(S->words, 0, 0) : words_from(S->words, S->words.count);
        return at < 0 ? S->form : T_END;
    }
    *location = words_slice(S->words, at, at + 1);
    return location->items->token;
}

static void grammar_error(const Words *location, Parser *parser, const char *message)
{
    (void)message;
    parser->unexpected = *location;
}

static Items append(Parser *parser, Items items, int conjunction, Item item)
{
    VEC_PUSH(parser->arena, items, item);
    if (conjunction)
        items.conjunction = conjunction;
    return items;
}

static Quantity plain_number(double number)
{
    return (Quantity){.type = QUANTITY_NUMBER, .min = number, .max = number};
}

static Quantity range(double min, double max)
{
    return (Quantity){.type = QUANTITY_RANGE, .min = min, .max = max};
}

static unsigned add_mood(unsigned mood, unsigned more)
{
    if (mood & MOOD_NOT && more == MOOD_MUST) /* "not always" */
        return (mood & ~(unsigned)MOOD_NOT) | MOOD_CAN;
    return (mood | more) ^ (mood & more & MOOD_NOT);
}

static unsigned copula_mood(const Word *copula)
{
    return starts_with(copula->key, "is") ? MOOD_BE | MOOD_IS : MOOD_BE;
}
