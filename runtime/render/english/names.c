#include "runtime/render/english/article.h"
#include "runtime/render/english/narrator.h"
#include "runtime/render/english/writing.h"

static Slice keep_scratch(Narrator *narrator, Arena *arena)
{
    Slice kept = slice_copy(arena, text_since(&narrator->scratch, 0));
    narrator->scratch.length = 0;
    return kept;
}

/* ---- Names by place ---- */

void add_position(const Narrator *narrator, int32_t cell, Text *out)
{
    int32_t width = narrator->layout->grid.width;
    text_format(out, "row %d, column %d", cell / width + 1, cell % width + 1);
}

static const Label *label_of(Narrator *narrator, const Member *member)
{
    Label *label = &narrator->labels[member->id];
    if (label->text.length)
        return label;
    TermId noun = narrator->layout->roles.items[member->individual->role].noun;
    Slice name = slice_of(narrator->ontology->terms.items[noun].name);
    Text text = {.arena = narrator->passing};
    if ((member->cell != NONE || narrator->requested[noun] == 1) && !has_determiner(name))
        text_add(&text, "the ");
    text_add_slice(&text, name);
    if (member->cell != NONE) {
        text_add(&text, " at ");
        add_position(narrator, member->cell, &text);
    } else if (narrator->requested[noun] > 1) {
        text_add_char(&text, ' ');
        text_add_int(&text, (int64_t)member->individual->ordinal + 1);
    }
    label->text = slice_copy(narrator->arena, text_since(&text, 0));
    capitalize_from(&text, 0);
    label->opening = slice_copy(narrator->arena, text_since(&text, 0));
    return label;
}

void add_part_name(const Narrator *narrator, MemberId member, Text *out)
{
    const Part *part = narrator_part(narrator, member);
    if (part->count > 1) {
        add_ordinal(out, narrator_member(narrator, member)->individual->ordinal + 1);
        text_add_char(out, ' ');
    }
    text_add(out, part->count > 1 ? part->member_name : part->name);
}

/* "Rusty sword" would not say whose it is, so a part with such a name is spoken of by its place. */
static bool is_known_by_place(const Narrator *narrator, MemberId member)
{
    return narrator_part(narrator, member) && narrator_wording(narrator, member)->name_is_kind;
}

static void add_possessive(Narrator *narrator, MemberId member, Text *out)
{
    if (is_known_by_place(narrator, member))
        add_place(narrator, member, out);
    else
        add_name(narrator, member, out);
    add_possessive_ending(out, narrator_wording(narrator, member)->plural);
}

/* Whether its name ends in "at row 2, column 5", which takes no "'s". */
static bool is_known_by_position(const Narrator *narrator, MemberId member)
{
    const Member *who = narrator_member(narrator, member);
    if (who->profile->wording->naming != NAMED_BY_PLACE && !is_known_by_place(narrator, member))
        return false;
    return who->owner == NONE ? who->cell != NONE : is_known_by_position(narrator, who->owner);
}

void add_place(Narrator *narrator, MemberId member, Text *out)
{
    const Member *who = narrator_member(narrator, member);
    if (who->owner == NONE) {
        text_add_slice(out, label_of(narrator, who)->text);
        return;
    }
    if (is_known_by_position(narrator, who->owner)) {
        text_add(out, "the ");
        add_part_name(narrator, member, out);
        text_add(out, " of ");
        add_place(narrator, who->owner, out);
        return;
    }
    add_possessive(narrator, who->owner, out);
    text_add_char(out, ' ');
    add_part_name(narrator, member, out);
}

/* ---- Names ---- */

/* The name that the author or a list gave it, or nothing. */
static Slice given_name(const Narrator *narrator, const Member *member)
{
    int32_t place = member->profile->wording->name_place;
    if (member->individual->name != NONE)
        return slice_of(narrator->ontology->terms.items[member->individual->name].name);
    return place == NONE ? (Slice){0} : member_value(narrator->invention, member, place)->entry;
}

static bool fill_identity(Narrator *narrator, MemberId member, Text *out)
{
    Name *name = &narrator->names[member];
    if (name->naming || narrator_wording(narrator, member)->naming != NAMED_BY_TEMPLATE)
        return false;
    name->naming = true;
    bool filled = fill_template(narrator, member, narrator_member(narrator, member)->profile->identity, out);
    name->naming = false;
    return filled;
}

void add_copy_number(const Narrator *narrator, MemberId member, Text *out)
{
    if (!narrator->names[member].copy)
        return;
    text_add(out, " (");
    text_add_int(out, narrator->names[member].copy);
    text_add_char(out, ')');
}

/* A template may ask for a name that is not settled yet, even its own. Its own is then the plain one. */
void add_name(Narrator *narrator, MemberId member, Text *out)
{
    if (narrator->names[member].plain.length) {
        text_add_slice(out, narrator->names[member].plain);
        add_copy_number(narrator, member, out);
    } else if (!fill_identity(narrator, member, out)) {
        Slice given = given_name(narrator, narrator_member(narrator, member));
        if (given.length)
            text_add_slice(out, given);
        else
            add_place(narrator, member, out);
    }
}

Slice name_as_opening(Narrator *narrator, MemberId member)
{
    Name *name = &narrator->names[member];
    if (name->opening.length)
        return name->opening;
    if (name->text.bytes[0] >= 'A' && name->text.bytes[0] <= 'Z')
        return name->opening = name->text;
    text_add_slice(&narrator->scratch, name->text);
    capitalize_from(&narrator->scratch, 0);
    return name->opening = keep_scratch(narrator, narrator->passing);
}

static bool is_labelled(const Member *member)
{
    return member->owner == NONE && member->profile->wording->naming == NAMED_BY_PLACE;
}

static void settle_name(Narrator *narrator, MemberId member)
{
    const Member *who = narrator_member(narrator, member);
    Name *name = &narrator->names[member];
    if (is_labelled(who)) {
        const Label *label = label_of(narrator, who);
        name->text = label->text;
        name->opening = label->opening;
    } else if (who->profile->wording->naming != NAMED_BY_TEMPLATE) {
        name->text = given_name(narrator, who);
    }
    if (!name->text.length) {
        add_name(narrator, member, &narrator->scratch);
        name->text = keep_scratch(narrator, narrator->passing);
    }
    name->plain = name->text;
    if (is_known_by_place(narrator, member)) {
        add_place(narrator, member, &narrator->scratch);
        name->text = keep_scratch(narrator, narrator->passing);
    }
}

/* ---- Namesakes ---- */

static size_t table_size(int32_t members)
{
    size_t size = 4;
    while (size < 2 * (size_t)members)
        size *= 2;
    return size;
}

/* How many members so far, this one included, have its name. Slots hold a member's id plus one. */
static int32_t count_namesakes(Narrator *narrator, MemberId member, size_t slots)
{
    Slice name = narrator->names[member].text;
    for (size_t i = hash_bytes(name.bytes, name.length);; i++) {
        int32_t *slot = &narrator->namesakes[i & (slots - 1)];
        if (!*slot) {
            *slot = member + 1;
            return narrator->copies[member] = 1;
        }
        if (slices_equal(narrator->names[*slot - 1].text, name))
            return ++narrator->copies[*slot - 1];
    }
}

/* Relation sentences need names that differ, so a second Bramble becomes "Bramble (2)". */
static void tell_from_namesakes(Narrator *narrator, MemberId member, size_t slots)
{
    Name *name = &narrator->names[member];
    int32_t copy = count_namesakes(narrator, member, slots);
    const Member *who = narrator_member(narrator, member);
    if (copy == 1 || (who->owner != NONE && !who->is_related))
        return;
    text_add_slice(&narrator->scratch, name->text);
    name->copy = copy;
    add_copy_number(narrator, member, &narrator->scratch);
    name->text = keep_scratch(narrator, narrator->passing);
    name->opening = (Slice){0};
}

/* ---- The narrator ---- */

static VerbForms *list_verb_forms(Arena *arena, const Ontology *ontology)
{
    VerbForms *forms = NEW_ARRAY(arena, VerbForms, ontology->verbs.count);
    for (VerbId verb = 0; verb < ontology->verbs.count; verb++) {
        forms[verb].singular = slice_of(format_string(arena, " %s ", ontology->verbs.items[verb].singular));
        forms[verb].plural = slice_of(format_string(arena, " %s ", ontology->verbs.items[verb].plural));
    }
    return forms;
}

Narrator *narrator_new(Arena *arena, const Ontology *ontology, const Layout *layout)
{
    int32_t individuals = layout->individuals.count;
    Narrator *narrator = NEW(arena, Narrator);
    *narrator = (Narrator){
        .arena = arena,
        .ontology = ontology,
        .layout = layout,
        .name_property = find_name_property(ontology),
        .verbs = list_verb_forms(arena, ontology),
        .requested = NEW_ARRAY(arena, int32_t, ontology->terms.count),
        .labels = NEW_ARRAY(arena, Label, individuals),
        .names = NEW_ARRAY(arena, Name, individuals),
        .passing = arena_child(arena),
        .scratch = {.arena = arena},
        .namesakes = NEW_ARRAY(arena, int32_t, table_size(individuals)),
        .copies = NEW_ARRAY(arena, int32_t, individuals),
    };
    VEC_EACH (who, layout->individuals)
        if (who->owner == NONE)
            narrator->requested[layout->roles.items[who->role].noun]++;
    return narrator;
}

/* Most cells are in no sentence. */
static bool goes_unnamed(const Member *who, MemberId member)
{
    return who->cell != NONE && !who->is_related && who->end == member + 1 && !has_particulars(who->profile);
}

void narrator_begin(Narrator *narrator, const Invention *invention)
{
    narrator->invention = invention;
    arena_clear(narrator->passing);
    memset(narrator->names, 0, (size_t)invention->members.count * sizeof(Name));
    bool all_labelled = true;
    VEC_EACH (member, invention->members) {
        if (!member->profile->wording)
            member->profile->wording =
                wording_new(narrator->ontology, narrator->layout, member, narrator->name_property);
        all_labelled &= is_labelled(member);
    }

    size_t slots = invention->relations.count && !all_labelled ? table_size(invention->members.count) : 0;
    memset(narrator->namesakes, 0, slots * sizeof *narrator->namesakes);
    for (MemberId member = 0; member < invention->members.count; member++) {
        if (goes_unnamed(&invention->members.items[member], member))
            continue;
        settle_name(narrator, member);
        if (slots)
            tell_from_namesakes(narrator, member, slots);
    }
}
