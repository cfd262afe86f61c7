/* Puts an invention into words: names.c names its members, template.c fills in templates, and
 * sentences.c describes members and relations. */
#ifndef FIGMENT_RUNTIME_RENDER_ENGLISH_NARRATOR_H
#define FIGMENT_RUNTIME_RENDER_ENGLISH_NARRATOR_H

#include "runtime/render/english/wording.h"

typedef struct {
    Slice plain;   /* What it is called. */
    Slice text;    /* What sentences call it, so that it is not taken for another: "Bramble (2)". */
    Slice opening; /* The same, as a sentence's first words; empty until it is needed. */
    int32_t copy;  /* The number in brackets, or 0. */
    bool naming;   /* Its identity template is being filled in. */
    bool describing;
} Name;

typedef struct {
    Slice text, opening;
} Label;

typedef struct {
    Slice singular, plural; /* With a space on each side. */
} VerbForms;

typedef struct Narrator {
    Arena *arena;
    const Ontology *ontology;
    const Layout *layout;
    PropertyId name_property;
    VerbForms *verbs;
    int32_t *requested; /* For each term, how many individuals were requested as that. */
    Label *labels;      /* For each requested individual, "goat 2"; empty until it is needed. */

    const Invention *invention;
    Name *names;    /* For each member. */
    Arena *passing; /* Cleared for each invention. */
    Text scratch;
    int32_t *namesakes; /* A hash table of members, by name. */
    int32_t *copies;    /* For each member, how many have had its name. */
    size_t fill_start;  /* Where the outermost template that is being filled in began. */
    int32_t fill_depth;
} Narrator;

Narrator *narrator_new(Arena *arena, const Ontology *ontology, const Layout *layout);
/* Names the members. All the functions below then speak of this invention. */
void narrator_begin(Narrator *narrator, const Invention *invention);

static inline const Member *narrator_member(const Narrator *narrator, MemberId member)
{
    return &narrator->invention->members.items[member];
}

static inline Wording *narrator_wording(const Narrator *narrator, MemberId member)
{
    return narrator_member(narrator, member)->profile->wording;
}

/* NULL unless the member is a part. */
static inline const Part *narrator_part(const Narrator *narrator, MemberId member)
{
    const Individual *who = narrator_member(narrator, member)->individual;
    return who->owner == NONE ? NULL : &narrator->ontology->parts.items[who->part];
}

/* ---- names.c ---- */

void add_name(Narrator *narrator, MemberId member, Text *out);
/* Appends " (2)" if it has an earlier namesake. */
void add_copy_number(const Narrator *narrator, MemberId member, Text *out);
/* Appends "the goat", "goat 2" or "Bramble's second horn", whatever other name it has. */
void add_place(Narrator *narrator, MemberId member, Text *out);
/* Appends "row 2, column 5". */
void add_position(const Narrator *narrator, int32_t cell, Text *out);
/* Appends "bell" or "second horn". */
void add_part_name(const Narrator *narrator, MemberId member, Text *out);
/* Its name with a capital. */
Slice name_as_opening(Narrator *narrator, MemberId member);

/* ---- template.c ---- */

/* False if it came to nothing. */
bool fill_template(Narrator *narrator, MemberId member, const Template *template, Text *out);

/* ---- sentences.c ---- */

/* Appends "age 4, weight 30; food: hay". */
void add_facts(const Narrator *narrator, MemberId member, Text *out);
/* These append whole sentences, without a line end. */
void describe_member(Narrator *narrator, MemberId member, Text *out);
/* Appends all that a map does not show, a sentence a line. */
void narrate(Narrator *narrator, Text *out);

#endif
