/* Grounds "It is 3 times as likely that ...". */
#include "backend/ground/emit/emitter.h"
#include "backend/ground/weights.h"

/* A helper that holds exactly when at least `least` of the emitter's literals do. */
static Lit define_at_least(Emitter *emitter, int64_t least)
{
    int32_t count = emitter->lits.count;
    if (least <= 0 || least > count)
        return least <= 0 ? LIT_TRUE : LIT_FALSE;
    Lit reached = sink_new_variable(emitter->sink);
    Lit *copy = arena_copy(emitter->scratch, emitter->lits.items, (size_t)count, sizeof(Lit));
    emit_cardinality(emitter->sink, reached, copy, count, (int32_t)least, UNBOUNDED);
    memcpy(copy, emitter->lits.items, (size_t)count * sizeof(Lit));
    emit_cardinality(emitter->sink, -reached, copy, count, 0, (int32_t)least - 1);
    return reached;
}

void emit_evidence(Emitter *emitter, const Evidence *evidence)
{
    Sink *sink = emitter->sink;
    const Lit *matches = emitter_matches(emitter, evidence->phrase);
    emit_begin(sink, evidence->sentence);
    emitter->lits.count = 0;
    for (IndividualId id = 0; id < emitter->problem->layout.individuals.count; id++) {
        if (evidence->type == EVIDENCE_EACH)
            emit_weight(sink, matches[id], evidence->factor);
        else if (evidence->type == EVIDENCE_ALL)
            emitter_add(emitter,
                        -emit_and(sink, LITS(emitter_matches(emitter, evidence->subject)[id], -matches[id])));
        else if (matches[id] != LIT_FALSE)
            emitter_add(emitter, matches[id]);
    }
    if (evidence->type == EVIDENCE_ALL) {
        emit_weight(sink, emit_and(sink, emitter->lits.items, emitter->lits.count), evidence->factor);
    } else if (evidence->type == EVIDENCE_COUNT) {
        Lit enough = define_at_least(emitter, evidence->min);
        Lit too_many = define_at_least(emitter, (int64_t)evidence->max + 1);
        emit_weight(sink, emit_and(sink, LITS(enough, -too_many)), evidence->factor);
    }
}
