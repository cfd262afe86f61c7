#include "runtime/decode/relations.h"

struct RelationReader {
    Arena *arena;
    const Layout *layout;
    IntVec *narrower;  /* For each verb, its ways and the verbs that imply it. */
    RelationVec found; /* By verb. */
    int32_t *starts;   /* For sorting them by subject. */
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
        .narrower = NEW_ARRAY(arena, IntVec, ontology->verbs.count),
        .starts = NEW_ARRAY(arena, int32_t, layout->individuals.count + 1),
    };
    /* Verbs that imply each other must not all make way for one another. */
    Arena *scratch = arena_child(arena);
    const int32_t *rank = rank_verbs(scratch, ontology);
    VEC_EACH (link, ontology->verb_links)
        if (narrows(link) && rank[link->verb] < rank[link->other])
            VEC_PUSH(arena, reader->narrower[link->other], link->verb);
    arena_free(scratch);
    return reader;
}

static bool is_general(const RelationReader *reader, const Value *model, VerbId verb, IndividualId a,
                       IndividualId b)
{
    const Pairs *verbs = reader->layout->verbs.items;
    VEC_EACH (narrower, reader->narrower[verb])
        if (lit_holds(model, pairs_lit(&verbs[*narrower], a, b)) ||
            (verbs[verb].symmetric && lit_holds(model, pairs_lit(&verbs[*narrower], b, a))))
            return true;
    return false;
}

static void read_verb(RelationReader *reader, const Invention *invention, VerbId verb)
{
    const Pairs *pairs = &reader->layout->verbs.items[verb];
    const Value *model = invention->outcome.model, *first = model + pairs->first, *end = first + pairs->count;
    int32_t row = 0;
    for (const Value *at = first; (at = memchr(at, VALUE_TRUE, (size_t)(end - at))); at++) {
        while (pairs->row_start[row + 1] <= at - first)
            row++;
        IndividualId subject = pairs->subjects.items[row];
        IndividualId object = pairs_object(pairs, row, (int32_t)(at - first - pairs->row_start[row]));
        Relation relation = {verb, invention->member_of[subject], invention->member_of[object],
                             is_general(reader, model, verb, subject, object)};
        if (relation.subject != NONE && relation.object != NONE)
            VEC_PUSH(reader->arena, reader->found, relation);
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

void read_relations(RelationReader *reader, Invention *invention)
{
    reader->found.count = 0;
    for (VerbId verb = 0; verb < reader->layout->verbs.count; verb++)
        if (reader->layout->verbs.items[verb].count)
            read_verb(reader, invention, verb);
    sort_by_subject(reader, invention);
    Member *members = invention->members.items;
    VEC_EACH (relation, invention->relations)
        if (relation_cells(invention, relation) < 2 || relation_is_told(invention, relation))
            members[relation->subject].is_related = members[relation->object].is_related = true;
}
