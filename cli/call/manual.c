#include "cli/call/manual.h"

/* ---- The man page ---- */

static const char MAN_OPENING[] =
    ".TH FIGMENT 1 \"\" \"Figment " FIGMENT_VERSION "\" \"User Commands\"\n"
    ".nh\n.ad l\n"
    ".SH NAME\n"
    "figment \\- invent things from descriptions in plain English\n"
    ".SH SYNOPSIS\n"
    ".B figment\n.I COMMAND\n\\&...\n.br\n"
    ".B figment \\-\\-version\n"
    ".SH DESCRIPTION\n"
    "Figment draws random characters, creatures, plots and tile maps that obey every sentence of a "
    "generator,\n"
    "and compiles generators to DIMACS CNF or OPB.\n"
    "Results go to standard output, and everything else to standard error.\n";

static const char MAN_CLOSING[] =
    ".SH EXIT STATUS\n"
    ".TP\n0\nDone.\n"
    ".TP\n1\nThe input has errors, a test failed, or a model does not satisfy the problem.\n"
    ".TP\n2\nThe command line is wrong.\n"
    ".TP\n3\nProved impossible: no such invention exists.\n"
    ".TP\n4\nGave up: time, a size limit, or a solver that failed.\n"
    ".SH ENVIRONMENT\n"
    ".TP\n.B FIGMENT_SOLVER_PATH\nFolders of solver descriptions, separated by colons.\n"
    ".SH FILES\n"
    "These are under the prefix that Figment is installed in, such as /usr.\n"
    ".TP\n.I share/doc/figment\nThe tutorial, the language and the rest of the manual.\n"
    ".TP\n.I share/figment\nExample generators, solver descriptions and the grammar for editors.\n";

/* Appends `before`, then `text` so that roff takes none of it for markup. */
static void add_roff(Text *out, const char *before, const char *text)
{
    static const char special[] = "-\\\"'\n";
    static const char *const escapes[] = {"\\-", "\\e", "\\(dq", "\\(aq", "\n\\&"};
    text_format(out, "%s\\&", before);
    for (; *text; text++) {
        const char *found = strchr(special, *text);
        if (found)
            text_add(out, escapes[found - special]);
        else
            text_add_char(out, *text);
    }
}

static void add_man_flag(const Flag *flag, Text *out)
{
    text_add(out, ".TP\n\\fB");
    if (flag->alias)
        add_roff(out, "", flag->alias);
    add_roff(out, flag->alias ? ", " : "", flag->name);
    if (flag->value)
        add_roff(out, " \\fI", flag->value);
    add_roff(out, "\\fR\n", flag->help);
    text_add(out, ".\n");
}

static void add_man_command(const Command *command, Text *out)
{
    add_roff(out, ".SS figment ", command->name);
    add_roff(out, " ", command->operands);
    add_roff(out, "\n", command->summary);
    add_roff(out, ". For example:\n.IP\n.EX\n", command->example);
    text_add(out, "\n.EE\n");
    for (int i = 0; flag_at(command, i); i++)
        add_man_flag(flag_at(command, i), out);
}

static void write_man_page(Commands commands, Text *out)
{
    text_add(out, MAN_OPENING);
    for (const OperandTerm *term = operand_terms; term->name; term++) {
        text_format(out, ".TP\n\\fI%s\\fR", term->name);
        if (term->group)
            text_format(out, ", for the %s commands", term->group);
        add_roff(out, "\n", term->meaning);
        text_add(out, ".\n");
    }
    text_add(out, ".SH COMMANDS\n");
    VEC_EACH (command, commands)
        add_man_command(*command, out);
    text_add(out, MAN_CLOSING);
}

/* ---- Bash completion ---- */

/* With "-o default", bash offers file names whenever the function offers nothing. */
static const char COMPLETION_CLOSING[] =
    "    *)\n"
    "        for name in \"${names[@]}\"; do\n"
    "            [[ $name == \"$typed\"* ]] && name=${name#\"$typed\"} && offers+=\" ${name%% *}\"\n"
    "        done\n"
    "        [[ $typed ]] || flags='--help --version'\n"
    "        ;;\n"
    "    esac\n"
    "    [[ $current == -* ]] && offers=$flags\n"
    "    mapfile -t COMPREPLY < <(compgen -W \"$offers\" -- \"$current\")\n"
    "}\n"
    "complete -o default -F _figment figment\n";

static void add_completion_choices(const Flag *flag, Text *out)
{
    text_format(out, "        [[ $previous == %s", flag->name);
    if (flag->alias)
        text_format(out, " || $previous == %s", flag->alias);
    text_add(out, " ]] && offers='");
    for (const char *at = flag->value; *at; at++)
        text_add_bytes(out, *at == '|' ? " " : at, 1);
    text_add(out, "'\n");
}

static void add_completion_case(const Command *command, Text *out)
{
    text_format(out, "    '%s '*)\n        flags='", command->name);
    for (int i = 0; flag_at(command, i); i++)
        text_format(out, "%s%s", i ? " " : "", flag_at(command, i)->name);
    text_add(out, "'\n");
    for (int i = 0; flag_at(command, i); i++)
        if (flag_at(command, i)->type == FLAG_CHOICE)
            add_completion_choices(flag_at(command, i), out);
    text_add(out, "        ;;\n");
}

static void write_completion(Commands commands, Text *out)
{
    text_add(out, "# Bash completion for figment, from \"figment help --bash-completion\".\n"
                  "_figment() {\n"
                  "    local current=$2 previous=$3 typed='' flags='' offers='' name\n"
                  "    local names=(");
    VEC_EACH (command, commands)
        text_format(out, "'%s' ", (*command)->name);
    text_add(out, "help)\n"
                  "    for name in \"${COMP_WORDS[@]:1:COMP_CWORD-1}\"; do typed+=\"$name \"; done\n"
                  "    [[ $typed == 'help ' ]] && typed=''\n"
                  "    [[ $previous == = ]] && previous=${COMP_WORDS[COMP_CWORD - 2]}\n"
                  "    case $typed in\n");
    VEC_EACH (command, commands)
        add_completion_case(*command, out);
    text_add(out, COMPLETION_CLOSING);
}

bool write_manual(const char *word, Commands commands, Text *out)
{
    if (!strcmp(word, "--man"))
        write_man_page(commands, out);
    else if (!strcmp(word, "--bash-completion"))
        write_completion(commands, out);
    else
        return false;
    return true;
}
