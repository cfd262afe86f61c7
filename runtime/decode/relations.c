#include "runtime/decode/relations.h"

#include <stdlib.h>

struct RelationReader {
    Arena *arena;
    const Layout *layout;
    IntVec *wider; /* For each verb, those that it implies or is a way of. */
    RelationVec found;
    int32_t *starts; /* For sorting them by subject; afterwards, where each subject's end. */
};

static bool narrows(const VerbLink *link)
{
    return link->type != LINK_EXCLUDES && link->verb != link->other;
}

/* Numbers the verbs from 1, each before those that it implies. A cycle is entered at its earliest verb. */
static int32_t *rank_verbs(Arena *scratch, const Ontology *ontology)
{
    int32_t count = ontology->verbs.count, ranked = 0;
    int32_t *rank = NEW_ARRAY(scratch, int32_t, count), *waiting_for = NEW_ARRAY(scratch, int32_t, count);
    IntVec *wider = NEW_ARRAY(scratch, IntVec, count), ready = {0};
    VEC_EACH (link, ontology->verb_links)
        if (narrows(link)) {
            VEC_PUSH(scratch, wider[link->verb], link->other);
            waiting_for[link->other]++;
        }
    for (VerbId verb = 0; verb < count; verb++)
        if (!waiting_for[verb])
            VEC_PUSH(scratch, ready, verb);

    for (VerbId earliest = 0; ranked < count;) {
        VerbId verb = ready.count ? ready.items[--ready.count] : earliest++;
        if (rank[verb])
            continue;
        rank[verb] = ++ranked;
        VEC_EACH (other, wider[verb])
            if (--waiting_for[*other] == 0)
                VEC_PUSH(scratch, ready, *other);
    }
    return rank;
}

RelationReader *relation_reader_new(Arena *arena, const Ontology *ontology, const Layout *layout)
{
    RelationReader *reader = NEW(arena, RelationReader);
    *reader = (RelationReader){
        .arena = arena,
        .layout = layout,
        .wider = NEW_ARRAY(arena, IntVec, ontology->verbs.count),
        .starts = NEW_ARRAY(arena, int32_t, layout->individuals.count + 1),
    };
    /* Verbs that imply each other must not all make way for one another. */
    Arena *scratch = arena_child(arena);
    const int32_t *rank = rank_verbs(scratch, ontology);
    VEC_EACH (link, ontology->verb_links)
        if (narrows(link) && rank[link->verb] < rank[link->other])
            VEC_PUSH(arena, reader->wider[link->verb], link->other);
    arena_free(scratch);
    return reader;
}

static void add_relation(RelationReader *reader, const Invention *invention, Pair pair)
{
    Relation relation = {pair.verb, invention->member_of[pair.subject], invention->member_of[pair.object],
                         false};
    if (relation.subject != NONE && relation.object != NONE)
        VEC_PUSH(reader->arena, reader->found, relation);
}

static void read_verb(RelationReader *reader, const Invention *invention, VerbId verb)
{
    const Pairs *pairs = &reader->layout->verbs.items[verb];
    const Value *model = invention->outcome.model, *first = model + pairs->first, *end = first + pairs->count;
    int32_t row = 0;
    for (const Value *at = first; (at = memchr(at, VALUE_TRUE, (size_t)(end - at))); at++) {
        while (pairs->row_start[row + 1] <= at - first)
            row++;
        IndividualId object = pairs_object(pairs, row, (int32_t)(at - first - pairs->row_start[row]));
        add_relation(reader, invention, (Pair){verb, pairs->subjects.items[row], object});
    }
}

static void sort_by_subject(RelationReader *reader, Invention *invention)
{
    int32_t *starts = reader->starts;
    memset(starts, 0, ((size_t)invention->members.count + 1) * sizeof *starts);
    VEC_EACH (relation, reader->found)
        starts[relation->subject + 1]++;
    for (MemberId member = 1; member < invention->members.count; member++)
        starts[member] += starts[member - 1];
    VEC_RESERVE(reader->arena, invention->relations, reader->found.count);
    VEC_EACH (relation, reader->found)
        invention->relations.items[starts[relation->subject]++] = *relation;
    invention->relations.count = reader->found.count;
}

static int compare_relations(const void *left, const void *right)
{
    const Relation *a = left, *b = right;
    return a->verb != b->verb ? a->verb - b->verb : a->object - b->object;
}

static RelationVec relations_of(const RelationReader *reader, const Invention *invention, MemberId subject)
{
    int32_t first = subject ? reader->starts[subject - 1] : 0;
    return (RelationVec){invention->relations.items + first, reader->starts[subject] - first, 0};
}

/* A model's pairs are found in order, but a list's are not. */
static void read_listed(RelationReader *reader, Invention *invention)
{
    VEC_EACH (pair, *invention->outcome.pairs)
        add_relation(reader, invention, *pair);
    sort_by_subject(reader, invention);
    for (MemberId subject = 0; subject < invention->members.count; subject++) {
        RelationVec run = relations_of(reader, invention, subject);
        if (run.count > 1)
            qsort(run.items, (size_t)run.count, sizeof *run.items, compare_relations);
    }
}

static void read_from_model(RelationReader *reader, Invention *invention)
{
    for (VerbId verb = 0; verb < reader->layout->verbs.count; verb++)
        if (reader->layout->verbs.items[verb].count)
            read_verb(reader, invention, verb);
    sort_by_subject(reader, invention);
}

static void mark_general(const RelationReader *reader, Invention *invention, Relation wanted)
{
    RelationVec run = relations_of(reader, invention, wanted.subject);
    Relation *found = bsearch(&wanted, run.items, (size_t)run.count, sizeof wanted, compare_relations);
    if (found)
        found->general = true;
}

static void mark_wider(const RelationReader *reader, Invention *invention, const Relation *narrow)
{
    const Verb *verbs = invention->ontology->verbs.items;
    VEC_EACH (wider, reader->wider[narrow->verb]) {
        mark_general(reader, invention, (Relation){*wider, narrow->subject, narrow->object, false});
        if (verbs[*wider].symmetric || verbs[narrow->verb].symmetric)
            mark_general(reader, invention, (Relation){*wider, narrow->object, narrow->subject, false});
    }
}

void read_relations(RelationReader *reader, Invention *invention)
{
    reader->found.count = 0;
    if (invention->outcome.pairs)
        read_listed(reader, invention);
    else
        read_from_model(reader, invention);
    VEC_EACH (relation, invention->relations)
        mark_wider(reader, invention, relation);
    Member *members = invention->members.items;
    VEC_EACH (relation, invention->relations)
        if (relation_cells(invention, relation) < 2 || relation_is_told(invention, relation))
            members[relation->subject].is_related = members[relation->object].is_related = true;
}
