/* Text outside brackets is kept as typed, with three exceptions: an "a" or "an" just before a bracket agrees
 * with what follows it, a site gets the article that "at [Noun]" lacks, and the spaces and commas around a
 * bracket that comes to nothing are closed up. */
#include "runtime/render/english/article.h"
#include "runtime/render/english/narrator.h"
#include "runtime/render/english/writing.h"

/* Templates that nest can double in length at each level, so nesting stops at these sizes. */
enum { MAX_NESTED_BYTES = 64 * 1024, MAX_NESTING = 256 };

typedef struct {
    Narrator *narrator;
    MemberId member;
    const Template *template;
    Text *out;
    size_t start;
    size_t article_at, article_length; /* An article, with its space, that waits for its word; else 0. */
    bool wants_no_article;             /* What followed the article takes none. */
    bool after_gap;                    /* The latest bracket came to nothing. */
    size_t bracket_end;                /* Where the latest bracket that came to something ended. */
} Filling;

static bool has_room(const Filling *filling)
{
    const Narrator *narrator = filling->narrator;
    return filling->out->length - narrator->fill_start < MAX_NESTED_BYTES &&
           narrator->fill_depth < MAX_NESTING;
}

/* ---- Articles ---- */

static bool opens_sentence(const Filling *filling, size_t at)
{
    return at < filling->start + 2 || strchr(".!?:", filling->out->data[at - 2]);
}

/* Notes an "a " or "an " at the end of `typed`, which has just been added. A capital "A" in mid-sentence
 * is a letter, as in "Plan A". */
static void notice_article(Filling *filling, Slice typed)
{
    for (size_t length = 2; length <= 3 && length <= typed.length; length++) {
        size_t at = filling->out->length - length;
        const char *word = filling->out->data + at;
        bool is_whole = at == filling->start || strchr(" (\"", word[-1]);
        bool is_a = *word == 'a' || (*word == 'A' && opens_sentence(filling, at));
        if (is_whole && is_a && word[length - 1] == ' ' && (length == 2 || word[1] == 'n')) {
            filling->article_at = at;
            filling->article_length = length;
        }
    }
}

static void settle_article(Filling *filling)
{
    Text *out = filling->out;
    size_t at = filling->article_at, length = filling->article_length;
    if (!length || out->length <= at + length)
        return;
    Slice phrase = text_since(out, at + length);
    char article[] = {out->data[at], 'n', ' '};
    Slice wanted = {article, sizeof article};
    if (filling->wants_no_article || has_determiner(phrase))
        wanted.length = 0;
    else if (!starts_with_vowel_sound(phrase))
        article[--wanted.length - 1] = ' ';
    replace_text(out, at, length, wanted);
    filling->article_length = 0;
}

/* ---- Gaps ---- */

static void trim_end(Filling *filling, const char *characters)
{
    Text *out = filling->out;
    while (out->length > filling->start && strchr(characters, out->data[out->length - 1]))
        out->length--;
    if (out->length < filling->article_at + filling->article_length)
        filling->article_length = 0;
}

/* Returns what is left of `typed`, which follows a bracket that came to nothing. */
static const char *close_gap(Filling *filling, const char *typed)
{
    Text *out = filling->out;
    if (out->length == filling->start)
        return typed + strspn(typed, " ,;:");
    char last = out->data[out->length - 1];
    if ((last == '(' && *typed == ')') || (last == '"' && *typed == '"')) {
        out->length--;
        return close_gap(filling, typed + 1);
    }
    if (*typed == ',' && filling->article_length)
        return typed + strspn(typed, " ,");
    if (*typed && strchr(",.;:!?)", *typed))
        trim_end(filling, " ,;");
    else if (last == ' ')
        return typed + strspn(typed, " ");
    return typed;
}

static void add_typed(Filling *filling, const char *typed)
{
    Slice rest = slice_of(filling->after_gap ? close_gap(filling, typed) : typed);
    if (!rest.length)
        return;
    filling->after_gap = filling->wants_no_article = false;
    text_add_slice(filling->out, rest);
    settle_article(filling);
    notice_article(filling, rest);
}

/* ---- Parts ---- */

static bool fill_description(Narrator *narrator, MemberId member, Text *out)
{
    const Template *description = narrator_member(narrator, member)->profile->description;
    Name *name = &narrator->names[member];
    if (!description || name->describing)
        return false;
    name->describing = true;
    size_t start = out->length;
    bool filled = fill_template(narrator, member, description, out);
    name->describing = false;
    if (out->length > start + 1 && out->data[out->length - 1] == '.' && out->data[out->length - 2] != '.')
        out->length--;
    return filled;
}

/* Whether "curved horn" is all that there is to call it. */
static bool is_anonymous(const Filling *filling, MemberId part)
{
    const Profile *profile = narrator_member(filling->narrator, part)->profile;
    return profile->wording->naming == NAMED_BY_PLACE &&
           !(filling->template->describes && profile->description);
}

static void add_part(Filling *filling, MemberId part, bool is_first, bool with_article)
{
    Narrator *narrator = filling->narrator;
    const Wording *wording = narrator_wording(narrator, part);
    if (filling->template->describes && fill_description(narrator, part, filling->out))
        return;
    size_t start = filling->out->length;
    if (wording->naming == NAMED_BY_PLACE)
        add_noun_phrase(wording, false, filling->out);
    else
        add_name(narrator, part, filling->out);

    bool is_bare = wording->name_is_proper || wording->noun_is_bare;
    if (is_first)
        filling->wants_no_article = is_bare;
    else if (with_article && !is_bare)
        insert_article(filling->out, start);
}

/* Appends "curved horns" for several that are alike. */
static void add_plural_parts(Filling *filling, MemberId part)
{
    const Profile *profile = narrator_member(filling->narrator, part)->profile;
    const Term *head = &filling->narrator->ontology->terms.items[VEC_LAST(profile->nouns)];
    add_noun_phrase(profile->wording, false, filling->out);
    filling->wants_no_article = true;
    if (head->takes_no_article)
        return;
    Slice singular = slice_of(head->name);
    filling->out->length -=
        singular.length - (profile->wording->modifiers.length ? leading_article(singular) : 0);
    text_add(filling->out, head->plural);
}

/* The member's next part called `name`, from `part` on, or NONE. */
static MemberId find_part(const Filling *filling, const char *name, MemberId part)
{
    const Narrator *narrator = filling->narrator;
    for (; part < narrator_member(narrator, filling->member)->end;
         part = narrator_member(narrator, part)->end)
        if (strcmp(narrator_part(narrator, part)->name, name) == 0)
            return part;
    return NONE;
}

static MemberId next_part(const Filling *filling, const char *name, MemberId part)
{
    return find_part(filling, name, narrator_member(filling->narrator, part)->end);
}

static void add_parts(Filling *filling, const char *name)
{
    MemberId first = find_part(filling, name, filling->member + 1);
    if (first == NONE)
        return;
    const Profile *profile = narrator_member(filling->narrator, first)->profile;
    bool alike = is_anonymous(filling, first) && profile->nouns.count && !profile->wording->plural;
    int32_t count = 0;
    for (MemberId part = first; part != NONE; part = next_part(filling, name, part), count++)
        alike &= narrator_member(filling->narrator, part)->profile == profile;
    if (alike && count > 1) {
        add_plural_parts(filling, first);
        return;
    }

    bool with_articles = filling->article_length > 0;
    int32_t place = 0;
    for (MemberId part = first; part != NONE && has_room(filling); part = next_part(filling, name, part)) {
        add_list_separator(filling->out, place, count);
        add_part(filling, part, place++ == 0, with_articles);
    }
    if (place < count)
        text_add(filling->out, "...");
}

/* ---- Brackets ---- */

static void add_property(Filling *filling, PropertyId property)
{
    Narrator *narrator = filling->narrator;
    const Member *member = narrator_member(narrator, filling->member);
    int32_t place = profile_property(member->profile, property);
    bool stands_for_member = property == narrator->name_property && filling->template->describes;
    if (place != NONE)
        value_write(member_value(narrator->invention, member, place), filling->out);
    else if (stands_for_member)
        add_name(narrator, filling->member, filling->out);
    if (place != NONE && stands_for_member)
        add_copy_number(narrator, filling->member, filling->out);
}

/* Straight after another bracket, as in "[Noun] [AllProperties]", the facts need their comma. */
static void add_all_properties(Filling *filling)
{
    Text *out = filling->out;
    if (!narrator_wording(filling->narrator, filling->member)->facts.count)
        return;
    size_t end = filling->bracket_end;
    if (end > filling->start && (out->length == end || (out->length == end + 1 && out->data[end] == ' '))) {
        out->length = end;
        text_add(out, ", ");
    }
    add_facts(filling->narrator, filling->member, out);
}

static void add_reference(Filling *filling, PieceType type)
{
    Narrator *narrator = filling->narrator;
    const Member *member = narrator_member(narrator, filling->member);
    const Wording *wording = member->profile->wording;
    bool has_own_name = wording->naming != NAMED_BY_PLACE && !wording->name_is_kind;
    if (!has_room(filling))
        text_add(filling->out, "...");
    else if (type == PIECE_NAME_STRING || (type == PIECE_PROPER_NAME && has_own_name))
        add_name(narrator, filling->member, filling->out);
    else if (type == PIECE_CONTAINER && member->owner != NONE)
        add_name(narrator, member->owner, filling->out);
    else if (type == PIECE_CONTAINER_AND_PART && (member->owner != NONE || !has_own_name))
        add_place(narrator, filling->member, filling->out);
}

static void add_bracket(Filling *filling, const Piece *piece)
{
    const Wording *wording = narrator_wording(filling->narrator, filling->member);
    switch (piece->type) {
    case PIECE_PROPERTY:
        add_property(filling, piece->property);
        break;
    case PIECE_PART:
        add_parts(filling, piece->text);
        break;
    case PIECE_NOUN:
        text_add_slice(filling->out, wording->noun);
        filling->wants_no_article = wording->noun_is_bare;
        break;
    case PIECE_MODIFIERS:
        text_add_slice(filling->out, wording->modifiers);
        filling->wants_no_article = wording->noun_is_bare && !leading_article(wording->noun);
        break;
    case PIECE_ALL_PROPERTIES:
        add_all_properties(filling);
        break;
    default:
        add_reference(filling, piece->type);
    }
}

/* Whether the bracket is "[Noun]", or the first of "[Modifiers] [Noun]". */
static bool opens_noun_phrase(const Template *template, const Piece *piece)
{
    return piece->type == PIECE_NOUN ||
           (piece->type == PIECE_MODIFIERS && &VEC_LAST(template->pieces) - piece >= 2 &&
            piece[2].type == PIECE_NOUN);
}

/* One template serves "at Dollywood" and "at a bank", so its author cannot write the article. */
static bool lacks_article(const Filling *filling, const Piece *piece)
{
    static const char *const prepositions[] = {" at ",   " in ",     " inside ", " outside ",
                                               " near ", " behind ", " to ",     " from "};
    if (!narrator_wording(filling->narrator, filling->member)->noun_is_site ||
        piece == filling->template->pieces.items || piece[-1].type != PIECE_TEXT ||
        !opens_noun_phrase(filling->template, piece))
        return false;
    for (size_t i = 0; i < COUNT_OF(prepositions); i++)
        if (ends_with(piece[-1].text, prepositions[i]))
            return true;
    return false;
}

static void fill_bracket(Filling *filling, const Piece *piece)
{
    if (lacks_article(filling, piece))
        add_typed(filling, "a ");
    size_t before = filling->out->length;
    filling->wants_no_article = false;
    add_bracket(filling, piece);
    filling->after_gap = filling->out->length == before;
    settle_article(filling);
    if (!filling->after_gap)
        filling->bracket_end = filling->out->length;
}

bool fill_template(Narrator *narrator, MemberId member, const Template *template, Text *out)
{
    Filling filling = {
        .narrator = narrator, .member = member, .template = template, .out = out, .start = out->length};
    if (narrator->fill_depth++ == 0)
        narrator->fill_start = out->length;
    VEC_EACH (piece, template->pieces)
        if (piece->type == PIECE_TEXT)
            add_typed(&filling, piece->text);
        else
            fill_bracket(&filling, piece);
    trim_end(&filling, filling.after_gap ? " ,;" : " ");
    narrator->fill_depth--;
    return out->length > filling.start;
}
