#include "runtime/learn/learned.h"

#include "support/graph/heap.h"

#include <math.h>
#include <stdlib.h>

enum { MAX_MOVES_SHOWN = 6, FACTOR_DIGITS = 5 };
static const double least_move_shown = 0.01;

Features learned_features(Arena *arena, const Features *candidates, const Fitted *fitted)
{
    Features learned = {
        .format = candidates->format, .width = candidates->width, .height = candidates->height};
    for (int32_t i = 0; i < candidates->list.count; i++) {
        Feature feature = candidates->list.items[i];
        feature.factor = strtod(format_string(arena, "%.*g", FACTOR_DIGITS, fitted[i].factor), NULL);
        if (feature.factor != 1)
            VEC_PUSH(arena, learned.list, feature);
    }
    return learned;
}

/* A move that many places share is surer, and more noticeable, than the same move in one. */
static Heap rank_moves(Arena *arena, const Fitted *fitted, int32_t count)
{
    Heap moves = {.arena = arena};
    for (int32_t i = 0; i < count; i++) {
        double move = fabs(fitted[i].after - fitted[i].before);
        if (move > least_move_shown * fitted[i].places)
            heap_push(&moves, -move / sqrt(fitted[i].places), i);
    }
    return moves;
}

void report_learned(Arena *arena, const Problem *problem, int32_t examples, const Fitted *fitted,
                    Diags *diags)
{
    Heap moves = rank_moves(arena, fitted, problem->features.list.count);
    Text text = {.arena = arena};
    diag_note(diags, "learned", NOWHERE, "learned from %d example%s of \"%s\"%s", examples,
              plural_s(examples), problem->request->text,
              moves.entries.count ? "" : ", but the odds hardly moved");
    for (int shown = 0; shown < MAX_MOVES_SHOWN && moves.entries.count; shown++, text.length = 0) {
        int32_t i = heap_pop(&moves).item;
        feature_describe(&problem->features.list.items[i], &text);
        diag_note(diags, "learned", NOWHERE, "%3.0f%% -> %3.0f%%  %s",
                  100 * fitted[i].before / fitted[i].places, 100 * fitted[i].after / fitted[i].places,
                  text_string(&text));
    }
}
