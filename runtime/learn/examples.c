#include "runtime/learn/examples.h"

#include "runtime/explain/explain.h"
#include "runtime/keep/kept.h"

enum { MAX_FAULTS_SHOWN = 10, MAX_SENTENCES_SHOWN = 3, EXPLAIN_SECONDS = 2 };

static const char CODE[] = "bad-example";

Examples examples_split(Arena *arena, const char *file, const char *text)
{
    Examples examples = {.file = file};
    for (int32_t line = 1; *text; line++) {
        size_t length = strcspn(text, "\n");
        if (strspn(text, " \t") < length)
            VEC_PUSH(arena, examples.list, (Example){{text, length}, line});
        text += length + (text[length] == '\n');
    }
    return examples;
}

typedef struct {
    const Problem *problem;
    const KeptReader *reader;
    Trail trail;
    int32_t faulty; /* How many examples so far. */
    /* These are for the current example. */
    Arena *scratch;
    Span place;
    Diags faults;
} Teller;

static const cJSON *parse(Teller *teller, Slice text)
{
    const cJSON *json =
        json_parse(teller->scratch, text.bytes, text.length, teller->place.file, &teller->faults);
    if (!json) {
        VEC_LAST(teller->faults.list).span.line = teller->place.line;
        diag_hint(&teller->faults,
                  "Each line is one whole invention, as \"figment imagine --format json\" prints it.");
    }
    return json;
}

static void report_other_request(Teller *teller, const char *difference)
{
    diag_error(&teller->faults, CODE, teller->place, "this example %s, but the request is \"%s\"", difference,
               teller->problem->request->text);
    diag_hint(&teller->faults, "Draw all the examples for one request, and give it after the generator.");
}

static const Kept *read_facts(Teller *teller, const cJSON *json)
{
    const Grid *grid = &teller->problem->layout.grid;
    Grid size = json_map_size(json);
    if (size.width && (size.width != grid->width || size.height != grid->height)) {
        report_other_request(teller,
                             format_string(teller->scratch, "is a %d by %d map", size.width, size.height));
        return NULL;
    }
    const Kept *kept = kept_from_json(teller->scratch, teller->reader, json, teller->place, &teller->faults);
    if (!kept || !kept->missing)
        return kept;
    report_other_request(teller, format_string(teller->scratch, "is %d individual%s short", kept->missing,
                                               plural_s(kept->missing)));
    return NULL;
}

static void report_broken_rule(Teller *teller, const Kept *kept)
{
    const Problem *problem = teller->problem;
    Explanation why = explain_impossible(teller->scratch, problem, kept, deadline_in(EXPLAIN_SECONDS));
    Text message = {.arena = teller->scratch};
    if (why.sentences.count || why.verdict != VERDICT_IMPOSSIBLE)
        text_add(&message, "breaks a rule");
    else
        text_format(&message, "has what no sentence allows in \"%s\"", problem->request->text);
    for (int32_t i = 0; why.is_minimal && why.facts.count <= MAX_SENTENCES_SHOWN && i < why.facts.count;
         i++) {
        text_add(&message, i ? ", and " : ": ");
        fact_describe(&problem->layout, problem->ontology, why.facts.items[i], &message);
    }
    diag_error(&teller->faults, CODE, teller->place, "this example %s", text_string(&message));
    for (int32_t i = 0; i < why.sentences.count && i < MAX_SENTENCES_SHOWN; i++)
        diag_note(&teller->faults, CODE, problem->ontology->sentences.items[why.sentences.items[i]].span,
                  i ? "together with this one" : "it breaks this sentence");
    diag_hint(&teller->faults, "Correct or delete the example, or change the generator.");
}

static bool check_complete(Teller *teller)
{
    const Problem *problem = teller->problem;
    for (int32_t variable = 1; variable <= problem->layout.primary; variable++) {
        if (teller->trail.values[variable] != VALUE_OPEN)
            continue;
        Text fact = {.arena = teller->scratch};
        layout_describe(&problem->layout, problem->ontology, variable, &fact);
        diag_error(&teller->faults, CODE, teller->place, "this example does not say whether %s",
                   text_string(&fact));
        diag_hint(&teller->faults, "An example is a whole invention, with nothing left open.");
        return false;
    }
    return true;
}

/* Sets every variable on the trail as the example has it, or else reports why not. */
static bool assume_example(Teller *teller, Slice text)
{
    const cJSON *json = parse(teller, text);
    const Kept *kept = json ? read_facts(teller, json) : NULL;
    if (!kept)
        return false;
    LitVec lits = facts_lits(teller->scratch, &teller->problem->layout, &kept->facts);
    if (!ints_contain(&lits, LIT_FALSE) && trail_assume_all(&teller->trail, lits.items, lits.count))
        return check_complete(teller);
    if (teller->faulty < MAX_FAULTS_SHOWN)
        report_broken_rule(teller, kept);
    return false;
}

static void pass_on_faults(Teller *teller, Diags *diags)
{
    VEC_EACH (fault, teller->faults.list)
        fault->code = CODE;
    if (teller->faulty++ < MAX_FAULTS_SHOWN)
        diags_append(diags, &teller->faults);
}

static void count_features(const Trail *trail, double *counts)
{
    VEC_EACH (weight, trail->network->weights)
        if (weight->feature != NONE)
            counts[weight->feature] += trail->values[weight->lit] == VALUE_TRUE;
}

double *examples_tally(Arena *arena, const Examples *examples, const Problem *problem,
                       const Schedule *schedule, Progress progress, Diags *diags)
{
    double *counts = NEW_ARRAY(arena, double, problem->features.list.count);
    Arena *lasting = arena_child(arena);
    Teller teller = {problem, kept_reader_new(lasting, problem), trail_new(lasting, schedule->network),
                     .scratch = arena_child(lasting)};
    trail_reset(&teller.trail, &schedule->start);
    for (int32_t i = 0; i < examples->list.count; i++, arena_clear(teller.scratch)) {
        progress_report(progress, "reading examples", (double)i / examples->list.count);
        teller.place = (Span){.file = examples->file, .line = examples->list.items[i].line};
        teller.faults = (Diags){.arena = teller.scratch};
        if (assume_example(&teller, examples->list.items[i].text))
            count_features(&teller.trail, counts);
        else
            pass_on_faults(&teller, diags);
        trail_undo(&teller.trail, 0);
    }
    arena_free(lasting);
    if (teller.faulty > MAX_FAULTS_SHOWN)
        diag_note(diags, CODE, (Span){.file = examples->file}, "and %d more cannot be used",
                  teller.faulty - MAX_FAULTS_SHOWN);
    for (int32_t i = 0; i < problem->features.list.count; i++)
        counts[i] /= examples->list.count;
    return teller.faulty ? NULL : counts;
}
