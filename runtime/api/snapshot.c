#include "runtime/api/snapshot.h"

#include "runtime/render/english/narrator.h"

#include <math.h>

typedef struct {
    Arena *arena;
    Narrator *narrator;
    FigmentInvention *held;
    Text scratch;
} Snapshot;

static FigmentId id_of(const Snapshot *snapshot, MemberId member)
{
    const Member *who = narrator_member(snapshot->narrator, member);
    return who->cell == NONE ? who->number : snapshot->held->individuals + who->cell;
}

static const char *take_scratch(Snapshot *snapshot)
{
    const char *copy = slice_copy(snapshot->arena, text_since(&snapshot->scratch, 0)).bytes;
    snapshot->scratch.length = 0;
    return copy;
}

static StringVec term_names(const Snapshot *snapshot, IntVec terms)
{
    StringVec names = {NEW_ARRAY(snapshot->arena, const char *, terms.count), terms.count, terms.count};
    for (int32_t i = 0; i < terms.count; i++)
        names.items[i] = snapshot->narrator->ontology->terms.items[terms.items[i]].name;
    return names;
}

static void hold_properties(Snapshot *snapshot, const Member *who, Entity *entity)
{
    const Invention *invention = snapshot->narrator->invention;
    for (int32_t i = 0; i < who->profile->properties.count; i++) {
        const PropertyValue *value = member_value(invention, who, i);
        value_write(value, &snapshot->scratch);
        HeldProperty property = {invention->ontology->properties.items[value->property].name,
                                 take_scratch(snapshot), value->entry.bytes ? NAN : value->number};
        VEC_PUSH(snapshot->arena, entity->properties, property);
    }
}

static void hold_member(Snapshot *snapshot, MemberId member)
{
    Narrator *narrator = snapshot->narrator;
    const Member *who = narrator_member(narrator, member);
    const Part *part = narrator_part(narrator, member);
    const TileMap *map = &narrator->invention->map;
    Entity *entity = &snapshot->held->entities.items[id_of(snapshot, member)];
    *entity = (Entity){.name = "",
                       .description = "",
                       .part = part ? part->name : NULL,
                       .owner = part ? id_of(snapshot, who->owner) : FIGMENT_NONE,
                       .kinds = term_names(snapshot, who->profile->kinds),
                       .adjectives = term_names(snapshot, who->profile->adjectives)};
    if (who->cell != NONE)
        entity->tile = map->legend->tiles.items[map->cells[who->cell].tile].name;
    if (who->cell != NONE && !has_particulars(who->profile))
        return;
    entity->name = slice_copy(snapshot->arena, narrator->names[member].plain).bytes;
    describe_member(narrator, member, &snapshot->scratch);
    entity->description = take_scratch(snapshot);
    hold_properties(snapshot, who, entity);
}

static void hold_relation(Snapshot *snapshot, const Relation *relation)
{
    FigmentInvention *held = snapshot->held;
    const Verb *verb = &snapshot->narrator->ontology->verbs.items[relation->verb];
    HeldRelation pair = {verb->name, id_of(snapshot, relation->subject), id_of(snapshot, relation->object),
                         verb->symmetric};
    Entity *subject = &held->entities.items[pair.subject];
    if (!subject->relation_count++)
        subject->first_relation = held->relations.count;
    VEC_PUSH(snapshot->arena, held->relations, pair);
}

/* Only pictures can fail to render. */
static const char *render_words(Arena *arena, Renderer *renderer, const Outcome *outcome, RenderFormat format)
{
    Text text = {.arena = arena};
    render_invention(renderer, outcome, format, &text, &(Diags){.arena = arena});
    return text_string(&text);
}

FigmentInvention *take_snapshot(Arena *arena, Renderer *renderer, const Outcome *outcome)
{
    FigmentInvention *held = NEW(arena, FigmentInvention);
    held->arena = arena;
    held->exact = outcome->exact;
    held->text = render_words(arena, renderer, outcome, RENDER_TEXT);
    held->json = render_words(arena, renderer, outcome, RENDER_JSON);

    Snapshot snapshot = {arena, renderer_narrator(renderer), held, {.arena = arena}};
    const Invention *invention = snapshot.narrator->invention;
    held->width = invention->map.width;
    held->height = invention->map.height;
    held->individuals = invention->members.count - held->width * held->height;
    held->entities.items = NEW_ARRAY(arena, Entity, invention->members.count);
    held->entities.count = invention->members.count;
    for (MemberId member = 0; member < invention->members.count; member++)
        hold_member(&snapshot, member);
    VEC_EACH (relation, invention->relations)
        hold_relation(&snapshot, relation);
    return held;
}
