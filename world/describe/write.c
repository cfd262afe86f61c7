/* An entry as text and as JSON. */
#include "support/format/escape.h"
#include "support/format/json_put.h"
#include "world/describe/describe.h"

static void add_list(Text *out, StringVec items)
{
    VEC_EACH (item, items) {
        text_add(out, item == items.items ? "" : ", ");
        escape_line(out, *item);
    }
}

static void add_field(Text *out, const char *label, const char *value)
{
    if (!*value)
        return;
    text_format(out, "\n%s: ", label);
    escape_line(out, value);
}

void described_write_text(const Described *described, Sort sort, Text *out)
{
    const Entry *entry = &described->entry;
    escape_line(out, entry->name);
    add_field(out, "Description", entry->description);
    add_field(out, sort == SORT_LOCATION ? "Background" : "Persona", entry->background);
    if (sort == SORT_OBJECT) {
        text_add(out, entry->affordances ? "\nAffordances: " : "\nAffordances: none");
        add_list(out, affordance_names(out->arena, entry->affordances));
    }
    text_add(out, described->sources.count ? "\nAdapted from: " : "");
    add_list(out, described->sources);
    text_add_char(out, '\n');
}

void described_write_json(const Described *described, Sort sort, Text *out)
{
    const Entry *entry = &described->entry;
    text_add_char(out, '{');
    json_put_string(out, "name", entry->name);
    json_put_string(out, "description", entry->description);
    if (sort == SORT_OBJECT)
        json_put_strings(out, "affordances", affordance_names(out->arena, entry->affordances));
    else
        json_put_string(out, sort == SORT_LOCATION ? "background" : "persona", entry->background);
    json_put_bool(out, "known", described->is_known);
    json_put_strings(out, "sources", described->sources);
    text_add(out, "}\n");
}
