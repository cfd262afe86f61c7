/* Questions about an invention. */
#include "runtime/api/snapshot.h"

#include <math.h>

static const Entity nobody = {.owner = FIGMENT_NONE};
static const HeldRelation no_relation = {.subject = FIGMENT_NONE, .object = FIGMENT_NONE};

static const Entity *entity_at(const FigmentInvention *invention, FigmentId id)
{
    return invention && id >= 0 && id < invention->entities.count ? &invention->entities.items[id] : &nobody;
}

static const char *string_at(StringVec strings, int32_t place)
{
    return place >= 0 && place < strings.count ? strings.items[place] : NULL;
}

static bool is_named(const char *name, const char *wanted)
{
    return name && wanted && strcmp(name, wanted) == 0;
}

const char *figment_text(const FigmentInvention *invention)
{
    return invention ? invention->text : NULL;
}

const char *figment_json(const FigmentInvention *invention)
{
    return invention ? invention->json : NULL;
}

bool figment_is_exact(const FigmentInvention *invention)
{
    return invention && invention->exact;
}

/* ---- Individuals ---- */

int32_t figment_individual_count(const FigmentInvention *invention)
{
    return invention ? invention->individuals : 0;
}

const char *figment_name(const FigmentInvention *invention, FigmentId id)
{
    return entity_at(invention, id)->name;
}

const char *figment_description(const FigmentInvention *invention, FigmentId id)
{
    return entity_at(invention, id)->description;
}

int32_t figment_kind_count(const FigmentInvention *invention, FigmentId id)
{
    return entity_at(invention, id)->kinds.count;
}

const char *figment_kind(const FigmentInvention *invention, FigmentId id, int32_t place)
{
    return string_at(entity_at(invention, id)->kinds, place);
}

int32_t figment_adjective_count(const FigmentInvention *invention, FigmentId id)
{
    return entity_at(invention, id)->adjectives.count;
}

const char *figment_adjective(const FigmentInvention *invention, FigmentId id, int32_t place)
{
    return string_at(entity_at(invention, id)->adjectives, place);
}

static bool has_name(StringVec names, const char *wanted)
{
    VEC_EACH (name, names)
        if (is_named(*name, wanted))
            return true;
    return false;
}

bool figment_is(const FigmentInvention *invention, FigmentId id, const char *term)
{
    const Entity *entity = entity_at(invention, id);
    return has_name(entity->kinds, term) || has_name(entity->adjectives, term);
}

int32_t figment_property_count(const FigmentInvention *invention, FigmentId id)
{
    return entity_at(invention, id)->properties.count;
}

const char *figment_property_name(const FigmentInvention *invention, FigmentId id, int32_t place)
{
    const Entity *entity = entity_at(invention, id);
    return place >= 0 && place < entity->properties.count ? entity->properties.items[place].name : NULL;
}

static const HeldProperty *find_property(const Entity *entity, const char *name)
{
    VEC_EACH (property, entity->properties)
        if (is_named(property->name, name))
            return property;
    return NULL;
}

const char *figment_property(const FigmentInvention *invention, FigmentId id, const char *name)
{
    const HeldProperty *property = find_property(entity_at(invention, id), name);
    return property ? property->text : NULL;
}

double figment_number(const FigmentInvention *invention, FigmentId id, const char *name, double otherwise)
{
    const HeldProperty *property = find_property(entity_at(invention, id), name);
    return property && !isnan(property->number) ? property->number : otherwise;
}

FigmentId figment_owner(const FigmentInvention *invention, FigmentId id)
{
    return entity_at(invention, id)->owner;
}

const char *figment_part(const FigmentInvention *invention, FigmentId id)
{
    return entity_at(invention, id)->part;
}

/* ---- Relations ---- */

int32_t figment_relation_count(const FigmentInvention *invention)
{
    return invention ? invention->relations.count : 0;
}

static const HeldRelation *relation_at(const FigmentInvention *invention, int32_t place)
{
    return place >= 0 && place < figment_relation_count(invention) ? &invention->relations.items[place]
                                                                   : &no_relation;
}

const char *figment_relation_verb(const FigmentInvention *invention, int32_t place)
{
    return relation_at(invention, place)->verb;
}

FigmentId figment_relation_subject(const FigmentInvention *invention, int32_t place)
{
    return relation_at(invention, place)->subject;
}

FigmentId figment_relation_object(const FigmentInvention *invention, int32_t place)
{
    return relation_at(invention, place)->object;
}

static const HeldRelation *find_relation(const FigmentInvention *invention, FigmentId from, const char *verb,
                                         FigmentId to)
{
    const Entity *entity = entity_at(invention, from);
    for (int32_t i = 0; i < entity->relation_count; i++) {
        const HeldRelation *relation = relation_at(invention, entity->first_relation + i);
        if (relation->object == to && is_named(relation->verb, verb))
            return relation;
    }
    return NULL;
}

bool figment_related(const FigmentInvention *invention, FigmentId subject, const char *verb, FigmentId object)
{
    if (find_relation(invention, subject, verb, object))
        return true;
    const HeldRelation *reverse = find_relation(invention, object, verb, subject);
    return reverse && reverse->symmetric;
}

/* ---- Maps ---- */

int32_t figment_width(const FigmentInvention *invention)
{
    return invention ? invention->width : 0;
}

int32_t figment_height(const FigmentInvention *invention)
{
    return invention ? invention->height : 0;
}

FigmentId figment_cell(const FigmentInvention *invention, int32_t row, int32_t column)
{
    if (!invention || row < 1 || row > invention->height || column < 1 || column > invention->width)
        return FIGMENT_NONE;
    return invention->individuals + (row - 1) * invention->width + column - 1;
}

int32_t figment_row(const FigmentInvention *invention, FigmentId cell)
{
    return figment_tile(invention, cell) ? (cell - invention->individuals) / invention->width + 1 : 0;
}

int32_t figment_column(const FigmentInvention *invention, FigmentId cell)
{
    return figment_tile(invention, cell) ? (cell - invention->individuals) % invention->width + 1 : 0;
}

const char *figment_tile(const FigmentInvention *invention, FigmentId cell)
{
    return entity_at(invention, cell)->tile;
}
