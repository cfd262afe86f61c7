/* Compares a subject with candidates, in each of the ways that a blend weighs. */
#include "world/rank/ranker.h"

#include <math.h>

/* Votes count by the square of a likeness, and are shared out as if this much had gone to nobody. */
static const float abstentions = 0.05F, vote_gain = 30;

/* What the subject's name, or its description, says. */
typedef struct {
    float *weights; /* By term. */
    float *vector;
    float *votes;      /* By namesake. */
    float *word_votes; /* By term. */
    float turnout;
} View;

typedef struct {
    const WorldModel *model;
    Profile subject;
    View name, text;
} Question;

static float overlap(const View *view, Bag bag)
{
    float sum = 0;
    VEC_EACH (token, bag)
        sum += token->weight * view->weights[token->term];
    return sum;
}

static View view_of(Arena *arena, const WorldModel *model, Bag bag, int32_t terms)
{
    View view = {NEW_ARRAY(arena, float, terms), NEW_ARRAY(arena, float, model->width),
                 .turnout = abstentions};
    VEC_EACH (token, bag)
        view.weights[token->term] = token->weight;
    embed(model, bag, view.vector);
    return view;
}

int32_t subject_entry(Arena *scratch, const WorldModel *model, Sort sort, Subject subject)
{
    int32_t entry = catalog_find(scratch, model->catalog, sort, subject.name);
    if (entry == NONE || !subject.description || !*subject.description)
        return entry;
    return strcmp(subject.description, model->catalog->entries[sort].items[entry].description) ? NONE : entry;
}

/* Any candidates must have been read into `lexicon` already. */
static Question ask(Arena *arena, const WorldModel *model, Lexicon *lexicon, Sort sort, Subject subject)
{
    int32_t entry = subject_entry(arena, model, sort, subject);
    Profile profile =
        entry != NONE ? model->profiles[sort][entry] : profile_read(arena, model, lexicon, sort, subject);
    return (Question){model, profile, view_of(arena, model, profile.name, lexicon_size(lexicon)),
                      view_of(arena, model, profile.text, lexicon_size(lexicon))};
}

/* ---- Votes ---- */

static void vote(View *view, const Profile *target, float likeness)
{
    if (likeness <= 0)
        return;
    view->votes[target->namesake] += likeness * likeness;
    VEC_EACH (token, target->name)
        view->word_votes[token->term] += likeness * likeness * token->weight;
}

static void take_votes(Question *question, Tie tie, int32_t voter)
{
    const WorldModel *model = question->model;
    IntVec targets = model->catalog->entries[tie_source(tie)].items[voter].ties[tie];
    if (!targets.count)
        return;
    const Profile *source = &model->profiles[tie_source(tie)][voter];
    float by_name = overlap(&question->name, source->name), by_text = overlap(&question->text, source->text);
    question->name.turnout += by_name * by_name;
    question->text.turnout += by_text * by_text;
    VEC_EACH (index, targets) {
        const Profile *target = &model->profiles[tie_target(tie)][*index];
        vote(&question->name, target, by_name);
        vote(&question->text, target, by_text);
        if (tie == TIE_NEIGHBORS) { /* A path leads both ways. */
            float back = overlap(&question->name, target->name);
            question->name.turnout += back * back;
            vote(&question->name, source, back);
        }
    }
}

static void hold_vote(Arena *arena, Question *question, Tie tie, int32_t terms)
{
    const Catalog *catalog = question->model->catalog;
    View *views[] = {&question->name, &question->text};
    for (size_t i = 0; i < COUNT_OF(views); i++) {
        views[i]->votes = NEW_ARRAY(arena, float, catalog->entries[tie_target(tie)].count);
        views[i]->word_votes = NEW_ARRAY(arena, float, terms);
    }
    for (int32_t i = 0; i < catalog->entries[tie_source(tie)].count; i++)
        take_votes(question, tie, i);
}

static float vote_share(const View *view, float votes)
{
    return votes > 0 ? logf(1 + vote_gain * votes / view->turnout) : 0;
}

/* ---- One candidate ---- */

static void compare_words(const Question *question, const Profile *candidate, float *signals)
{
    float name_votes = 0, text_votes = 0;
    int32_t mentioned = 0;
    VEC_EACH (token, candidate->name) {
        name_votes += token->weight * question->name.word_votes[token->term];
        text_votes += token->weight * question->text.word_votes[token->term];
        if (question->text.weights[token->term] > 0) {
            mentioned++;
            signals[SIGNAL_PART_MENTIONED] += token->weight * token->weight;
        }
    }
    signals[SIGNAL_LENGTH] = candidate->name.count ? 1 - 1 / (float)candidate->name.count : 1;
    signals[SIGNAL_NAME_TFIDF] = overlap(&question->name, candidate->name);
    signals[SIGNAL_TEXT_TFIDF] = overlap(&question->text, candidate->name);
    signals[SIGNAL_ALL_MENTIONED] = (float)(mentioned && mentioned == candidate->name.count);
    signals[SIGNAL_NAME_WORD_VOTES] = vote_share(&question->name, name_votes);
    signals[SIGNAL_TEXT_WORD_VOTES] = vote_share(&question->text, text_votes);
}

static void compare_head(const Question *question, Tie tie, int32_t head, float *signals)
{
    signals[SIGNAL_HEAD_MENTIONED] = (float)(question->text.weights[head] > 0);
    signals[SIGNAL_SAME_HEAD] = (float)(head == question->subject.head);
    if (head < question->model->lexicon.stems.count)
        signals[SIGNAL_HEAD_FREQUENCY] = question->model->head_frequencies[tie][head];
}

static void compare_known(const Question *question, Tie tie, int32_t namesake, float *signals)
{
    signals[SIGNAL_FREQUENCY] = question->model->frequencies[tie][namesake];
    signals[SIGNAL_NAME_VOTES] = vote_share(&question->name, question->name.votes[namesake]);
    signals[SIGNAL_TEXT_VOTES] = vote_share(&question->text, question->text.votes[namesake]);
    Bag own_text = question->model->profiles[tie_target(tie)][namesake].text;
    signals[SIGNAL_NAME_IN_OWN_TEXT] = sqrtf(overlap(&question->name, own_text));
    signals[SIGNAL_TEXT_IN_OWN_TEXT] = overlap(&question->text, own_text);
    if (tie == TIE_CONTENTS) {
        const Entry *object = &question->model->catalog->entries[SORT_OBJECT].items[namesake];
        signals[SIGNAL_PORTABLE] =
            (float)(affords(object, AFFORD_GETTABLE) && !affords(object, AFFORD_SURFACE));
    }
}

static void compare(const Question *question, Tie tie, const Profile *candidate, const float *vector,
                    float *signals)
{
    const WorldModel *model = question->model;
    signals[SIGNAL_NAME_EMBEDDING] = model->kernels.dot(question->name.vector, vector, model->width);
    signals[SIGNAL_TEXT_EMBEDDING] = model->kernels.dot(question->text.vector, vector, model->width);
    compare_words(question, candidate, signals);
    signals[SIGNAL_SAME_NAME] = (float)(signals[SIGNAL_NAME_TFIDF] > 0.999F);
    if (candidate->head != NONE)
        compare_head(question, tie, candidate->head, signals);
    if (candidate->namesake != NONE)
        compare_known(question, tie, candidate->namesake, signals);
    if (candidate->twin != NONE)
        signals[SIGNAL_SPELLING_FREQUENCY] = model->spelling_frequencies[tie][candidate->twin];
    signals[SIGNAL_UNTRIED] = (float)(signals[SIGNAL_FREQUENCY] == 0);
    signals[SIGNAL_NEW_SPELLING] =
        (float)(signals[SIGNAL_FREQUENCY] > 0 && signals[SIGNAL_SPELLING_FREQUENCY] == 0);
}

static const Profile *read_names(Arena *arena, const WorldModel *model, Lexicon *lexicon, Sort sort,
                                 const StringVec *names)
{
    Profile *profiles = NEW_ARRAY(arena, Profile, names->count);
    for (int32_t i = 0; i < names->count; i++)
        profiles[i] = profile_read(arena, model, lexicon, sort, (Subject){names->items[i], NULL});
    return profiles;
}

Signals *signals_measure(Arena *arena, const WorldModel *model, Tie tie, Subject subject,
                         const StringVec *names)
{
    Sort sort = tie_target(tie);
    int32_t count = names ? names->count : model->catalog->entries[sort].count;
    Signals *signals = NEW_ARRAY(arena, Signals, count);
    Arena *scratch = arena_child(arena);
    Lexicon lexicon = {&model->lexicon, .numbers.arena = scratch};
    const Profile *candidates =
        names ? read_names(scratch, model, &lexicon, sort, names) : model->profiles[sort];
    Question question = ask(scratch, model, &lexicon, tie_source(tie), subject);
    hold_vote(scratch, &question, tie, lexicon_size(&lexicon));
    float *fresh = NEW_ARRAY(scratch, float, model->width);
    for (int32_t i = 0; i < count; i++) {
        if (names)
            embed(model, candidates[i].name, fresh);
        compare(&question, tie, &candidates[i],
                names ? fresh : vector_at(model, model->name_vectors[sort], i), signals[i].of);
    }
    arena_free(scratch);
    return signals;
}

/* ---- Likeness ---- */

/* Shared words count for most. The embedding orders the entries that share none. */
static float likeness_to(const Question *question, Sort sort, int32_t entry)
{
    const WorldModel *model = question->model;
    const Profile *profile = &model->profiles[sort][entry];
    float names = overlap(&question->name, profile->name);
    float texts = question->subject.text.count ? overlap(&question->text, profile->text)
                                               : fmaxf(names, overlap(&question->name, profile->text));
    float heads = (float)(profile->head != NONE && profile->head == question->subject.head);
    float vectors = model->kernels.dot(question->name.vector,
                                       vector_at(model, model->name_vectors[sort], entry), model->width);
    return fminf(1, 0.35F * names + 0.2F * heads + 0.2F * texts + 0.25F * fmaxf(0, vectors));
}

float *world_likeness(Arena *arena, const WorldModel *model, Sort sort, Subject subject)
{
    float *likeness = NEW_ARRAY(arena, float, model->catalog->entries[sort].count);
    Arena *scratch = arena_child(arena);
    Lexicon lexicon = {&model->lexicon, .numbers.arena = scratch};
    Question question = ask(scratch, model, &lexicon, sort, subject);
    for (int32_t i = 0; i < model->catalog->entries[sort].count; i++)
        likeness[i] = likeness_to(&question, sort, i);
    arena_free(scratch);
    return likeness;
}
