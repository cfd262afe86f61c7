#include "world/describe/describe.h"

#include "support/rng.h"
#include "world/describe/reword.h"

#include <stdlib.h>

enum { MAX_DONORS = 24, MAX_SENTENCES = 4, MIN_COMPOUND_PART = 4 };

/* What each counts for, beside a likeness of 0 to 1. */
static const double SAME_NOUN = 1, RELATED_NOUN = 0.5, SHARED_WORDS = 0.4, SAME_AFFORDANCES = 0.25;
static const double NAMES_IT = 0.15, TYPICAL = 1.5, LUCK = 0.15;
/* A donor below this is no relation, and lends only sentences that its own name was in. */
static const double KINSHIP = 0.3;
/* A second donor must be nearly as close as the first. */
static const double SECOND_SHARE = 0.7;

/* About how many words each sort's description and background should reach. */
static const int32_t WANTED_WORDS[SORT_COUNT][2] = {{30, 24}, {10, 18}, {8, 0}};

/* An entry that may lend its sentences. */
typedef struct {
    const Entry *entry;
    NounPhrase name;
    double kinship, score;
} Donor;

typedef struct {
    Arena *arena;
    Sort sort;
    NounPhrase name;
    bool is_background; /* Which text is being written. */
    VEC(Donor) donors;  /* Best first. */
    Table usage;        /* From a word to how many donors use it in that text. */
    Rng rng;
    Described *result;
} Writer;

typedef struct {
    const Donor *donor;
    const char *text;
    int32_t words;
    bool names_it;
    double score;
} Passage;

/* ---- Donors ---- */

static bool is_compound_of(const char *word, const char *part)
{
    return strlen(part) >= MIN_COMPOUND_PART && strlen(word) >= strlen(part) + MIN_COMPOUND_PART - 1 &&
           ends_with(word, part);
}

static double name_kinship(const NounPhrase *a, const NounPhrase *b)
{
    int32_t shared = 0;
    VEC_EACH (token, a->tokens)
        shared += !is_function_word(token->lower) && tokens_have_stem(b->tokens, token->stem);
    double kinship = SHARED_WORDS * 2 * shared / (a->tokens.count + b->tokens.count);
    const char *noun = head_of(a)->stem, *other = head_of(b)->stem;
    if (!strcmp(noun, other))
        return kinship + SAME_NOUN;
    return kinship + (is_compound_of(noun, other) || is_compound_of(other, noun) ? RELATED_NOUN : 0);
}

static int best_donor_first(const void *left, const void *right)
{
    const Donor *a = left, *b = right;
    if (a->score != b->score)
        return a->score > b->score ? -1 : 1;
    return (a->entry > b->entry) - (a->entry < b->entry);
}

static const char *text_of(const Writer *writer, const Entry *entry)
{
    return writer->is_background ? entry->background : entry->description;
}

static void find_donors(Writer *writer, const EntryVec *entries, const float *likeness)
{
    writer->donors.count = 0;
    VEC_EACH (entry, *entries) {
        if (!*text_of(writer, entry))
            continue;
        Donor donor = {entry, parse_noun_phrase(writer->arena, entry->name), 0, 0};
        donor.kinship = likeness[entry - entries->items] + name_kinship(&writer->name, &donor.name);
        donor.score =
            donor.kinship + (entry->affordances == writer->result->entry.affordances ? SAME_AFFORDANCES : 0);
        VEC_PUSH(writer->arena, writer->donors, donor);
    }
    if (writer->donors.count)
        qsort(writer->donors.items, (size_t)writer->donors.count, sizeof(Donor), best_donor_first);
    if (writer->donors.count > MAX_DONORS)
        writer->donors.count = MAX_DONORS;
}

static void count_usage(Writer *writer)
{
    writer->usage = (Table){.arena = writer->arena};
    VEC_EACH (donor, writer->donors) {
        Table seen = {.arena = writer->arena};
        VEC_EACH_OF (token, split_tokens(writer->arena, text_of(writer, donor->entry))) {
            int32_t *was_seen = table_string_entry(&seen, token->stem);
            int32_t *users = table_string_entry(&writer->usage, token->stem);
            *users = *users == NONE ? 1 : *users + (*was_seen == NONE);
            *was_seen = true;
        }
    }
}

/* ---- Passages ---- */

/* From 0 to 1. What many of the donors say is more likely to be true of the new thing too. */
static double typicality(const Writer *writer, const char *text)
{
    WordVec tokens = split_tokens(writer->arena, text);
    double users = 0;
    VEC_EACH (token, tokens) {
        int32_t count = table_get_string(&writer->usage, token->stem);
        users += count == NONE ? 0 : count;
    }
    return users / tokens.count / MAX_DONORS;
}

/* The donor's sentences that suit the new thing, in their own order, to follow `before`. */
static Passage borrow(Writer *writer, const Donor *donor, const Passage *before)
{
    Passage passage = {.donor = donor, .words = before->words, .names_it = before->names_it};
    Text text = {.arena = writer->arena};
    int32_t wanted = WANTED_WORDS[writer->sort][writer->is_background], taken = 0;
    bool follows = false;
    VEC_EACH_OF (sentence, split_sentences(writer->arena, text_of(writer, donor->entry))) {
        if (passage.words >= wanted || taken == MAX_SENTENCES)
            break;
        Reworded new = reword(writer->arena, *sentence, &donor->name, &writer->name, passage.names_it);
        follows = new.text && (follows || !new.leans_back) && (new.names_it || donor->kinship >= KINSHIP) &&
                  !strstr(before->text, new.text);
        if (!follows)
            continue;
        text_format(&text, "%s%s", taken++ ? " " : "", new.text);
        passage.words += split_tokens(writer->arena, new.text).count;
        passage.names_it |= new.names_it;
    }
    passage.text = text_string(&text);
    return passage;
}

/* One with no donor if nothing suits. */
static Passage best_passage(Writer *writer, const Passage *before)
{
    Passage best = {.text = ""};
    VEC_EACH (donor, writer->donors) {
        if (before->donor && (donor == before->donor || donor->kinship < KINSHIP ||
                              donor->kinship < SECOND_SHARE * before->donor->kinship))
            continue;
        Passage passage = borrow(writer, donor, before);
        if (!*passage.text)
            continue;
        passage.score = donor->score + NAMES_IT * passage.names_it +
                        TYPICAL * typicality(writer, passage.text) + LUCK * rng_unit(&writer->rng);
        if (!best.donor || passage.score > best.score)
            best = passage;
    }
    return best;
}

static void credit(Writer *writer, const Donor *donor)
{
    if (!donor)
        return;
    writer->result->is_stranger &= donor->kinship < KINSHIP;
    VEC_EACH (source, writer->result->sources)
        if (!strcmp(*source, donor->entry->name))
            return;
    VEC_PUSH(writer->arena, writer->result->sources, donor->entry->name);
}

/* For when the borrowed sentences never say what the thing is. */
static const char *introduction(const Writer *writer, bool stands_alone)
{
    const char *opening = writer->sort == SORT_LOCATION ? "You come to" : "You see";
    if (writer->is_background && writer->sort == SORT_CHARACTER)
        opening = token_is_plural(head_of(&writer->name)) ? "I am one of" : "I am";
    else if (writer->is_background && stands_alone)
        opening = "Little is known about";
    else if (writer->is_background)
        return "";
    return format_string(writer->arena, "%s the %s.", opening, writer->name.text);
}

/* Only a place takes a second donor: two accounts of one person or thing would contradict each other. */
static const char *compose(Writer *writer, const EntryVec *entries, const float *likeness)
{
    find_donors(writer, entries, likeness);
    count_usage(writer);
    Passage nothing = {.text = ""}, first = best_passage(writer, &nothing);
    Passage second = writer->sort == SORT_LOCATION && first.donor ? best_passage(writer, &first) : nothing;
    credit(writer, first.donor);
    credit(writer, second.donor);
    const char *opening = first.names_it || second.names_it ? "" : introduction(writer, !first.donor);
    return tidy_spaces(format_string(writer->arena, "%s %s %s", opening, first.text, second.text));
}

Described world_describe(Arena *arena, const WorldModel *model, Sort sort, const char *name, uint64_t seed)
{
    const Catalog *catalog = world_model_catalog(model);
    const EntryVec *entries = &catalog->entries[sort];
    int32_t known = catalog_find(arena, catalog, sort, name);
    if (known != NONE && *entries->items[known].description)
        return (Described){.entry = entries->items[known], .is_known = true};

    /* An entry with no description keeps whatever else its author gave it. */
    Entry blank = {tidy_spaces(arena_string(arena, name)), "", "", "", .is_name_only = true};
    Described result = {.entry = known == NONE ? blank : entries->items[known], .is_stranger = true};
    if (sort == SORT_OBJECT && result.entry.is_name_only)
        result.entry.affordances = world_guess_affordances(arena, model, name);

    const float *likeness = world_likeness(arena, model, sort, (Subject){name, NULL});
    Writer writer = {arena, sort, parse_noun_phrase(arena, name), .rng = {seed}, .result = &result};
    result.entry.description = compose(&writer, entries, likeness);
    writer.is_background = true;
    if (sort != SORT_OBJECT && !*result.entry.background)
        result.entry.background = compose(&writer, entries, likeness);
    return result;
}
