#include "frontend/request/request.h"

#include "frontend/request/map_request.h"
#include "frontend/syntax/parse.h"

#include <math.h>

enum { BARE_PLURAL_COUNT = 9, MAX_KINDS_SHOWN = 8 };

/* A few of the kinds that are neither subkinds nor parts. */
static IntVec top_kinds(Arena *arena, const Ontology *ontology)
{
    bool *inner = NEW_ARRAY(arena, bool, ontology->terms.count);
    VEC_EACH (link, ontology->subkinds)
        inner[link->child] = true;
    VEC_EACH (part, ontology->parts)
        inner[phrase_head(ontology, part->phrase)] = true;
    IntVec kinds = {0};
    for (TermId term = 0; term < ontology->terms.count && kinds.count < MAX_KINDS_SHOWN; term++)
        if (ontology->terms.items[term].class == TERM_KIND && !inner[term])
            VEC_PUSH(arena, kinds, term);
    return kinds;
}

void hint_at_requests(Arena *arena, const Lexicon *lexicon, Diags *diags)
{
    const Ontology *ontology = lexicon->ontology;
    IntVec kinds = top_kinds(arena, ontology);
    if (!kinds.count) {
        diag_hint(
            diags,
            "The generator has no kinds yet. Start it with a sentence such as: Goats are shaggy or sleek.");
        return;
    }
    Text others = {.arena = arena};
    for (int32_t i = 1; i < kinds.count; i++)
        text_format(&others, "%s%s%s", i == 1 ? " The generator also knows " : ", ",
                    ontology->terms.items[kinds.items[i]].plural, i + 1 == kinds.count ? "." : "");
    const char *example = kinds.items[0] == lexicon->tile
                              ? "a 24 by 16 map"
                              : format_string(arena, "3 %s", ontology->terms.items[kinds.items[0]].plural);
    diag_hint(diags, "Ask for something like \"%s\".%s", example, text_string(&others));
}

static void report_unread(Arena *arena, const Lexicon *lexicon, Span line, const Item *item, Diags *diags)
{
    Words unknown = first_unknown(arena, lexicon, item->words);
    const char *word = words_text(arena, unknown.count ? unknown : item->words);
    if (!unknown.count) {
        diag_error(diags, "missing-noun", words_span(line, item->words),
                   "\"%s\" does not say what kind of thing is meant", word);
        hint_at_requests(arena, lexicon, diags);
        return;
    }
    const char *negated = negated_text(arena, unknown);
    const char *nearest = suggest_term(lexicon, negated ? negated : word);
    if (!nearest)
        nearest = suggest_term(lexicon, words_text(arena, words_through(unknown, item->words)));
    if (!nearest)
        nearest = suggest_term(lexicon, words_text(arena, item->words));
    diag_error(diags, "unknown-word", words_span(line, unknown),
               "the generator has no kind or adjective \"%s\"", negated ? negated : word);
    if (nearest)
        diag_hint(diags, "Did you mean \"%s\"?", nearest);
    else
        hint_at_requests(arena, lexicon, diags);
}

static double stated_count(Arena *arena, const Lexicon *lexicon, const Item *item, Mention head)
{
    const Term *term = &lexicon->ontology->terms.items[head.trait.term];
    int determiner = item->determiner ? item->determiner->keyword : 0;
    if (determiner == T_NUMBER)
        return item->determiner->number;
    if (determiner == T_A || term->class == TERM_NAME)
        return 1;
    const char *written = text_key(arena, head.text);
    bool singular = strcmp(written, text_key(arena, term->name)) == 0 &&
                    (term->takes_no_article || strcmp(written, text_key(arena, term->plural)) != 0);
    return singular && determiner != T_SOME ? 1 : BARE_PLURAL_COUNT;
}

static bool read_group(Arena *arena, const Lexicon *lexicon, Span line, Item item, Group *group, Diags *diags)
{
    if (absorbs_determiner(arena, lexicon, &item))
        item = (Item){.words = item_with_determiner(&item)};
    Mentions mentions = read_noun_phrase(arena, lexicon, &item);
    if (!mentions.count) {
        report_unread(arena, lexicon, line, &item, diags);
        return false;
    }
    double count = stated_count(arena, lexicon, &item, VEC_LAST(mentions));
    if (item.determiner && (count < 1 || count != floor(count) || item.determiner->keyword == T_NO)) {
        diag_error(diags, "bad-number", words_span(line, (Words){item.determiner, 1}),
                   "it is not possible to imagine %s of something", item.determiner->text);
        diag_hint(diags, "Use a whole number from 1 up.");
        return false;
    }
    *group = (Group){.phrase = phrase_of(arena, mentions),
                     .count = count < (double)INT64_MAX ? (int64_t)count : INT64_MAX};
    TermId name = phrase_name(lexicon->ontology, &group->phrase);
    if (name != NONE && count > 1) {
        diag_error(diags, "bad-number", words_span(line, item_with_determiner(&item)), "there is only one %s",
                   lexicon->ontology->terms.items[name].name);
        diag_hint(diags, "Leave out the number, or ask for a kind instead.");
        return false;
    }
    return true;
}

/* Joins the pieces of each noun phrase, but never to a map. */
static Items group_around_maps(Arena *arena, const Lexicon *lexicon, Items items)
{
    Items all = {.conjunction = items.conjunction};
    for (int32_t from = 0, at = 0; at <= items.count; at++) {
        if (at < items.count && !asks_for_map(arena, lexicon, &items.items[at]))
            continue;
        Items run = {.items = items.items + from, .count = at - from, .conjunction = items.conjunction};
        VEC_EACH_OF (item, group_phrases(arena, lexicon, run))
            VEC_PUSH(arena, all, *item);
        if (at < items.count)
            VEC_PUSH(arena, all, items.items[at]);
        from = at + 1;
    }
    return all;
}

bool read_groups(Arena *arena, const Lexicon *lexicon, const Statement *statement, Request *request,
                 Diags *diags)
{
    Items items = group_around_maps(arena, lexicon, statement->objects);
    if (items.count > 1 && items.conjunction == T_OR) {
        diag_error(diags, "ambiguous-list", statement->span, "a request cannot offer a choice");
        diag_hint(diags, "Join its parts with \"and\", or ask for a kind that covers them all.");
        return false;
    }
    VEC_EACH (item, items) {
        if (asks_for_map(arena, lexicon, item)) {
            if (!add_map(arena, lexicon, statement->span, item, request, diags))
                return false;
            continue;
        }
        Group group;
        if (!read_group(arena, lexicon, statement->span, *item, &group, diags))
            return false;
        VEC_PUSH(arena, request->groups, group);
    }
    return true;
}

bool read_request(Arena *arena, const Lexicon *lexicon, const char *text, Request *request, Diags *diags)
{
    *request = (Request){.text = arena_string(arena, text)};
    Span line = {.file = "request", .line = 1, .text = request->text};
    Statement statement;
    return parse_request(arena, line, &statement, diags) &&
           read_groups(arena, lexicon, &statement, request, diags) && check_places(lexicon, request, diags);
}
