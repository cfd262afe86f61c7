#include "cli/repl/session.h"

#include "cli/call/arguments.h"
#include "cli/commands.h"

#include <inttypes.h>
#include <stdio.h>

void session_say(Session *session, const char *format, ...)
{
    report_diags(&session->turn);
    va_list values;
    va_start(values, format);
    (void)fputs(vformat_string(session->turn.arena, format, values), stdout);
    va_end(values);
    (void)fflush(stdout);
}

/* Reports what is new in the reading, and frees it unless it can be used. */
static bool report_reading(Session *session, Reading *reading)
{
    add_new_diags(session->reading, reading, session->turn.diags);
    bool is_usable = reading->generator != NULL;
    if (!is_usable)
        arena_free(reading->arena);
    return is_usable;
}

static void adopt(Session *session, Reading *reading, const char *request)
{
    Reading *before = session->reading;
    Text news = {.arena = session->turn.arena};
    if (before)
        describe_new_words(before->generator, reading->generator, &news);
    session_say(session, "%s", text_string(&news));
    session->request = request ? arena_string(reading->arena, request) : NULL;
    session->reading = reading;
    if (before)
        arena_free(before->arena);
}

static bool push_draft(Session *session, Draft draft)
{
    VEC_RESERVE(session->arena, session->drafts, (int64_t)session->drafts.count + 1);
    Reading *reading = read_draft(session->arena, &draft, session->request);
    if (!report_reading(session, reading))
        return false;
    adopt(session, reading, session->request);
    VEC_PUSH(session->arena, session->drafts, draft);
    return true;
}

bool session_open(Session *session, const char *path)
{
    Draft draft;
    return draft_open(session->arena, path, &draft, session->turn.diags) && push_draft(session, draft);
}

static bool loads_with(Session *session, const char *lines)
{
    Arena *arena = session->turn.arena;
    Draft trial = draft_with_line(arena, VEC_LAST(session->drafts), lines);
    return read_draft(arena, &trial, NULL)->generator != NULL;
}

/* A sentence may lean on a noun that only the request has, which must then be written down too. */
static const char *with_introductions(Session *session, const char *sentence)
{
    const char *introductions = session->reading->introductions;
    if (!introductions || loads_with(session, sentence))
        return sentence;
    const char *both = format_string(session->turn.arena, "%s%s", introductions, sentence);
    if (!loads_with(session, both))
        return sentence;
    session_say(session, "also added: %s", introductions);
    return both;
}

bool session_add(Session *session, const char *sentence)
{
    sentence = with_introductions(session, sentence);
    return push_draft(session, draft_with_line(session->arena, VEC_LAST(session->drafts), sentence));
}

bool session_ask(Session *session, const char *request)
{
    Call *turn = &session->turn;
    Reading *reading = read_draft(session->arena, &VEC_LAST(session->drafts), request);
    if (!report_reading(session, reading))
        return false;
    Diags faults = {.arena = turn->arena};
    if (!generator_request(turn->arena, reading->generator, request, &(Request){0}, &faults)) {
        diags_append(turn->diags, &faults);
        arena_free(reading->arena);
        return false;
    }
    adopt(session, reading, request);
    return true;
}

bool session_undo(Session *session)
{
    if (session->drafts.count == 1) {
        session_say(session, "There is nothing to undo.\n");
        return false;
    }
    const Draft *last = &VEC_LAST(session->drafts), *earlier = last - 1;
    Reading *reading = read_draft(session->arena, earlier, session->request);
    if (!report_reading(session, reading))
        return false;
    if (last->snapshot != earlier->snapshot) {
        session_say(session, "undid the reload\n");
    } else {
        const TypedLine *line = VEC_LAST(last->lines);
        session_say(session, "undid: %s\n", line->text);
        if (line->saved_in)
            session_say(session, "It stays in %s until you save again.\n", line->saved_in->path);
    }
    adopt(session, reading, session->request);
    session->drafts.count--;
    return true;
}

bool session_reload(Session *session)
{
    const Draft *current = &VEC_LAST(session->drafts);
    if (current->snapshot->is_untitled) {
        session_say(session, "There is no file to reload yet.\n");
        return false;
    }
    Draft draft;
    return draft_reopen(session->arena, current, &draft, session->turn.diags) && push_draft(session, draft);
}

Status session_run(Session *session, const Command *command, const char *request, const char *option)
{
    const Snapshot *snapshot = VEC_LAST(session->drafts).snapshot;
    const Call *turn = &session->turn;
    Call call = {turn->arena,
                 turn->diags,
                 command,
                 .diags_reported = turn->diags_reported,
                 .generator = session->reading->generator,
                 .cancelled = turn->cancelled};
    VEC_EACH (setting, turn->settings)
        VEC_PUSH(call.arena, call.settings, *setting);
    VEC_PUSH(call.arena, call.operands, snapshot->folder ? snapshot->folder : snapshot->files.items[0]->path);
    if (request)
        VEC_PUSH(call.arena, call.operands, request);
    Status status = call_parse(&call, &option, option != NULL) ? command->run(&call) : STATUS_USAGE;
    report_diags(&call);
    session->turn.diags_reported = call.diags_reported;
    return status;
}

Status session_draw(Session *session)
{
    const char *first = format_string(session->turn.arena, "--first=%" PRIu64, session->draws++);
    return session_run(session, &imagine_command, session->request, first);
}
