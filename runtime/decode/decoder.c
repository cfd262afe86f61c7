#include "runtime/decode/profile.h"
#include "runtime/decode/properties.h"
#include "runtime/decode/relations.h"

struct Decoder {
    Arena *arena;
    const Layout *layout;
    Profiler *profiler;
    Dealer *dealer;
    RelationReader *relation_reader;
    Invention invention;
    int32_t numbered; /* How many of the members so far are not cells. */
};

Decoder *decoder_new(Arena *arena, const Ontology *ontology, const Layout *layout)
{
    Decoder *decoder = NEW(arena, Decoder);
    *decoder = (Decoder){
        .arena = arena,
        .layout = layout,
        .profiler = profiler_new(arena, ontology, layout),
        .dealer = dealer_new(arena, ontology),
        .relation_reader = relation_reader_new(arena, ontology, layout),
        .invention = {.ontology = ontology,
                      .member_of = NEW_ARRAY(arena, MemberId, layout->individuals.count)},
    };
    VEC_RESERVE(arena, decoder->invention.members, layout->individuals.count);
    const Grid *grid = &layout->grid;
    if (grid->cells.count)
        decoder->invention.map = (TileMap){legend_new(arena, ontology, layout), grid->width, grid->height,
                                           NEW_ARRAY(arena, MapCell, grid->cells.count)};
    return decoder;
}

static void read_member(Decoder *decoder, IndividualId id)
{
    Invention *invention = &decoder->invention;
    const Value *model = invention->outcome.model;
    const Individual *who = &decoder->layout->individuals.items[id];
    MemberId owner = who->owner == NONE ? NONE : invention->member_of[who->owner];
    bool present = (who->owner == NONE || owner != NONE) &&
                   lit_holds(model, individual_lit(who, decoder->layout->roles.items[who->role].exists));
    invention->member_of[id] = present ? invention->members.count : NONE;
    if (!present)
        return;

    Member *members = invention->members.items;
    MemberId end = ++invention->members.count;
    int32_t cell = layout_cell(decoder->layout, id);
    members[end - 1] = (Member){.id = id,
                                .individual = who,
                                .owner = owner,
                                .end = end,
                                .cell = cell,
                                .number = cell == NONE ? decoder->numbered++ : NONE,
                                .profile = profiler_find(decoder->profiler, who, model)};
    for (; owner != NONE; owner = members[owner].owner)
        members[owner].end = end;
}

const Invention *decode_invention(Decoder *decoder, const Outcome *outcome)
{
    Invention *invention = &decoder->invention;
    invention->outcome = *outcome;
    invention->members.count = decoder->numbered = 0;
    profiler_trim(decoder->profiler);
    for (IndividualId id = 0; id < decoder->layout->individuals.count; id++)
        read_member(decoder, id);
    deal_properties(decoder->dealer, invention);
    read_relations(decoder->relation_reader, invention);
    if (invention->map.legend)
        read_tile_map(invention);
    return invention;
}
