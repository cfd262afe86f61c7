/* The inside of a WorldModel, for the files of this folder. */
#ifndef FIGMENT_WORLD_RANK_RANKER_H
#define FIGMENT_WORLD_RANK_RANKER_H

#include "world/rank/affordances.h"
#include "world/rank/kernels.h"
#include "world/rank/train.h"

/* Reasons to think that a candidate goes with a subject. A score is a weighted sum of them. */
typedef enum {
    SIGNAL_NAME_EMBEDDING, /* The candidate's name beside the subject's name, or its description. */
    SIGNAL_TEXT_EMBEDDING,
    SIGNAL_NAME_TFIDF,
    SIGNAL_TEXT_TFIDF,
    SIGNAL_PART_MENTIONED, /* How much of the candidate's name is in the description. */
    SIGNAL_ALL_MENTIONED,
    SIGNAL_HEAD_MENTIONED,
    SIGNAL_SAME_HEAD,
    SIGNAL_SAME_NAME,
    SIGNAL_FREQUENCY, /* How often the candidate is tied to anything, and how often its head word is. */
    SIGNAL_HEAD_FREQUENCY,
    SIGNAL_SPELLING_FREQUENCY, /* In just this form: "guards" may be usual, and "a guard" rare. */
    SIGNAL_NAME_VOTES,         /* Entries with a name like the subject's are tied to it, or to its words. */
    SIGNAL_NAME_WORD_VOTES,
    SIGNAL_TEXT_VOTES, /* Likewise for entries with a description like the subject's. */
    SIGNAL_TEXT_WORD_VOTES,
    SIGNAL_NAME_IN_OWN_TEXT, /* The candidate's own description beside the subject's name, or description. */
    SIGNAL_TEXT_IN_OWN_TEXT,
    SIGNAL_LENGTH,       /* A long name suits fewer places. */
    SIGNAL_UNTRIED,      /* Nothing is tied to it, so it could win no votes. */
    SIGNAL_NEW_SPELLING, /* It is tried, but only in other forms. */
    SIGNAL_PORTABLE,
    SIGNAL_COUNT,
} Signal;

typedef struct {
    float of[SIGNAL_COUNT];
} Signals;

/* An entry or a subject, as terms. */
typedef struct {
    Bag name, text;
    int32_t head; /* The name's main term, or NONE. */
    /* The first entry whose name has the same terms, or NONE. "Knights" and "a knight" share their counts. */
    int32_t namesake;
    int32_t twin; /* The first entry whose name differs at most in case, or NONE. */
} Profile;

struct WorldModel {
    const Catalog *catalog;
    Lexicon lexicon;
    Profile *profiles[SORT_COUNT];
    int32_t width;    /* Of a vector. */
    FloatVec vectors; /* One for each term. */
    Signals blends[RANKED_TIES];
    const AffordanceClassifier *affordances;

    /* The rest follows from the above, and is not stored. */
    Kernels kernels;
    Table namesakes[SORT_COUNT], twins[SORT_COUNT];
    float *name_vectors[SORT_COUNT];
    float *frequencies[RANKED_TIES];          /* By namesake, as log(1 + count). */
    float *head_frequencies[RANKED_TIES];     /* By term, likewise. */
    float *spelling_frequencies[RANKED_TIES]; /* By twin, likewise. */
};

static inline float *vector_at(const WorldModel *model, float *vectors, int32_t index)
{
    return vectors + (size_t)index * (size_t)model->width;
}

/* ---- train.c ---- */

/* A model that ranks as world_model_train's does, but has no affordance classifier. */
WorldModel *ranker_train(Arena *arena, const Catalog *catalog, const TrainOptions *options);

/* ---- profiles.c ---- */

/* Fills in the lexicon and the profiles from the catalog. `start` may be NULL. */
void profiles_build(Arena *arena, WorldModel *model, const WordVectors *start);
/* These fill in what is not stored. The second needs the first, and the vectors. */
void profiles_link(Arena *arena, WorldModel *model);
void profiles_summarize(Arena *arena, WorldModel *model);
/* `lexicon` has the model's as its base. */
Profile profile_read(Arena *arena, const WorldModel *model, Lexicon *lexicon, Sort sort, Subject subject);

/* ---- embedding.c ---- */

void embedding_train(Arena *arena, WorldModel *model, const TrainOptions *options);
/* Writes the bag's vector, whose length is below 1. Returns the factor that it was scaled by. */
float embed(const WorldModel *model, Bag bag, float *vector);

/* ---- signals.c ---- */

/* One for each of `names`, or if that is NULL, for each entry of the tie's target sort. */
Signals *signals_measure(Arena *arena, const WorldModel *model, Tie tie, Subject subject,
                         const StringVec *names);
/* The entry that stands in for a subject that brings no description of its own, or NONE. */
int32_t subject_entry(Arena *scratch, const WorldModel *model, Sort sort, Subject subject);

/* ---- blend.c ---- */

/* Candidates for one subject, of which the first `right` are right and the rest wrong. */
typedef struct {
    const Signals *candidates;
    int32_t right, count;
} Quiz;

typedef VEC(Quiz) QuizVec;

/* The weights that best pick out the right candidates. With few quizzes, they stay near a default. */
Signals blend_fit(Arena *arena, Tie tie, QuizVec quizzes);

static inline float blend_score(const Signals *blend, const Signals *signals)
{
    float score = 0;
    for (Signal signal = 0; signal < SIGNAL_COUNT; signal++)
        score += blend->of[signal] * signals->of[signal];
    return score;
}

#endif
