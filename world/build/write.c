/* A world as a gazetteer, as JSON and as DOT. */
#include "support/format/escape.h"
#include "support/format/json_put.h"
#include "support/unicode.h"
#include "world/build/world.h"

enum { PAGE_WIDTH = 88 };

/* ---- Gazetteer ---- */

/* Wraps at spaces. Lines after the first are indented by `hanging`. */
static void add_paragraph(Text *out, const char *text, int indent, int hanging)
{
    Text plain = {.arena = out->arena};
    escape_line(&plain, text);
    int column = 0;
    char *rest;
    for (char *word = strtok_r(text_string(&plain), " ", &rest); word; word = strtok_r(NULL, " ", &rest)) {
        int width = count_columns(word), gap = column ? 1 : indent;
        if (column && column + gap + width > PAGE_WIDTH) {
            text_add_char(out, '\n');
            column = 0;
            gap = hanging;
        }
        text_format(out, "%*s%s", gap, "", word);
        column += gap + width;
    }
    text_add(out, column ? "\n" : "");
}

static void describe_thing(const Thing *thing, Text *out)
{
    static const char *const leads[TIE_COUNT] = {[TIE_CONTENTS] = "Holds",
                                                 [TIE_CARRYING] = "Carries",
                                                 [TIE_WEARING] = "Wears",
                                                 [TIE_WIELDING] = "Wields"};
    Text line = {.arena = out->arena};
    text_format(&line, "- %s%s%s", raise_first(out->arena, thing->name), *thing->description ? ": " : "",
                thing->description);
    if (!strchr(".!?\"", line.data[line.length - 1]))
        text_add_char(&line, '.');
    if (*thing->persona)
        text_format(&line, " \"%s\"", thing->persona);
    for (Tie tie = TIE_CONTENTS; tie < TIE_COUNT; tie++) {
        const ThingVec *held = &thing->held[tie];
        if (held->count)
            text_format(&line, " %s:", leads[tie]);
        for (int32_t i = 0; i < held->count; i++)
            text_format(&line, " %s%c", held->items[i].name, i + 1 < held->count ? ',' : '.');
    }
    add_paragraph(out, text_string(&line), 5, 7);
}

static void describe_exits(const World *world, const Site *site, Text *out)
{
    static const char *const headings[] = {"north", "east", "south", "west"};
    Text line = {.arena = out->arena};
    for (Heading heading = 0; heading < HEADING_COUNT; heading++) {
        int32_t to = site->exits[heading];
        if (to != NONE)
            text_format(&line, "%s %s to %s (%d)", line.length ? "," : "Exits:", headings[heading],
                        world->sites.items[to].name, to + 1);
    }
    text_add(&line, line.length ? "." : "");
    add_paragraph(out, text_string(&line), 3, 5);
}

void world_write_text(const World *world, Text *out)
{
    Arena *arena = out->arena;
    for (int32_t i = 0; i < world->sites.count; i++) {
        const Site *site = &world->sites.items[i];
        text_format(out, "%s%d. ", i ? "\n" : "", i + 1);
        escape_line(out, raise_first(arena, site->name));
        text_format(out, " (row %d, column %d)\n", site->spot.row, site->spot.column);
        add_paragraph(out, format_string(arena, "%s %s", site->description, site->background), 3, 3);
        describe_exits(world, site, out);
        for (Sort sort = SORT_CHARACTER; sort < SORT_COUNT; sort++) {
            if (site->things[sort].count)
                text_add(out, sort == SORT_CHARACTER ? "   Characters:\n" : "   Objects:\n");
            VEC_EACH (thing, site->things[sort])
                describe_thing(thing, out);
        }
    }
}

/* ---- JSON ---- */

static void add_text_member(Text *out, const char *key, const char *text)
{
    if (*text)
        json_put_string(out, key, text);
}

static void add_things(Text *out, Tie tie, const ThingVec *things)
{
    json_put(out, tie_name(tie), "[");
    VEC_EACH (thing, *things) {
        json_put(out, NULL, thing->json ? thing->json : "{");
        if (thing->json)
            continue;
        json_put_string(out, "name", thing->name);
        add_text_member(out, "description", thing->description);
        add_text_member(out, "persona", thing->persona);
        if (thing->affordances)
            json_put_strings(out, "affordances", affordance_names(out->arena, thing->affordances));
        for (Tie held = TIE_CONTENTS; held < TIE_COUNT; held++)
            if (thing->held[held].count)
                add_things(out, held, &thing->held[held]);
        text_add_char(out, '}');
    }
    text_add_char(out, ']');
}

/* What an author wrote, even if it is not text, is among the extras and goes out as it came. */
static void add_prose(const Site *site, const char *key, const char *text, Text *out)
{
    if (!strstr(site->extras, format_string(out->arena, ", \"%s\": ", key)))
        add_text_member(out, key, text);
}

static void add_site(const World *world, const Site *site, Text *out)
{
    json_put(out, NULL, "{");
    json_put_int(out, "id", site->id);
    json_put_string(out, "name", site->name);
    json_put_int(out, "row", site->spot.row);
    json_put_int(out, "column", site->spot.column);
    json_put_bool(out, "filler", site->is_filler);
    json_put(out, "exits", "[");
    for (Heading heading = 0; heading < HEADING_COUNT; heading++)
        if (site->exits[heading] != NONE)
            json_put_int(out, NULL, world->sites.items[site->exits[heading]].id);
    text_add_char(out, ']');
    add_things(out, TIE_CHARACTERS, &site->things[SORT_CHARACTER]);
    add_things(out, TIE_OBJECTS, &site->things[SORT_OBJECT]);
    add_prose(site, "description", site->description, out);
    add_prose(site, "background", site->background, out);
    text_format(out, "%s}", site->extras);
}

void world_write_json(const World *world, Text *out)
{
    text_format(out, "{\"format\": %d, \"locations\": [", WORLD_FORMAT);
    VEC_EACH (site, world->sites)
        add_site(world, site, out);
    text_format(out, "]%s}\n", world->extras);
}

/* ---- DOT ---- */

static void add_node(const Site *site, bool is_start, Text *out)
{
    text_format(out, "  %d [label=\"", site->id);
    escape_dot(out, raise_first(out->arena, site->name));
    VEC_EACH (character, site->things[SORT_CHARACTER]) {
        text_add(out, "\\n");
        escape_dot(out, character->name);
    }
    text_format(out, "\", pos=\"%d,%d!\"%s%s];\n", 3 * site->spot.column, -2 * site->spot.row,
                site->is_filler ? ", style=\"rounded,dashed\"" : "", is_start ? ", penwidth=3" : "");
}

void world_write_dot(const World *world, Text *out)
{
    const Site *sites = world->sites.items;
    text_add(out, "graph world {\n  layout=neato;\n"
                  "  node [shape=box, style=\"rounded,filled\", fillcolor=\"#f3e9d2\"];\n");
    VEC_EACH (site, world->sites)
        add_node(site, site == sites, out);
    VEC_EACH (site, world->sites)
        for (Heading heading = EAST; heading <= SOUTH; heading++)
            if (site->exits[heading] != NONE)
                text_format(out, "  %d -- %d;\n", site->id, sites[site->exits[heading]].id);
    text_add(out, "}\n");
}
