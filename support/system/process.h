/* Runs another program, without a shell, and leaves nothing of it behind.
 *
 * The program gets a process group of its own. The whole group is killed when the program ends, when
 * a limit is reached, and when the caller dies, however it dies. Several threads may run programs at once. */
#ifndef FIGMENT_SUPPORT_SYSTEM_PROCESS_H
#define FIGMENT_SUPPORT_SYSTEM_PROCESS_H

#include "support/system/deadline.h"
#include "support/text.h"

/* Names for a program that insists on files. Neither is on any disk. */
#define PROCESS_INPUT_PATH "/dev/stdin"
#define PROCESS_RESULT_PATH "/dev/fd/3"

enum { PROCESS_DEFAULT_OUTPUT_LIMIT = 256 * 1024 * 1024, PROCESS_ERROR_LIMIT = 64 * 1024 };

typedef struct {
    const char *const *arguments; /* The program, found through PATH, comes first. Ends with NULL. */
    const char *input;            /* Bytes for standard input, which is otherwise empty. */
    size_t input_length;
    const char *input_path; /* Or a file for standard input. */
    Deadline deadline;
    double time_limit;   /* Of `seconds`, which leaves out our own preparations; 0 for no limit. */
    size_t output_limit; /* Bytes of `output`, and of `result`; 0 for the default. */
    size_t memory_limit; /* Of `peak_memory`; 0 for no limit. Memory that is only reserved is free. */
} ProcessOptions;

typedef enum {
    PROCESS_EXITED,      /* `code` is its exit code. */
    PROCESS_SIGNALLED,   /* `code` is the signal that ended it. */
    PROCESS_NOT_STARTED, /* `code` is an errno value: ENOENT if there is no such program. */
    PROCESS_TIMED_OUT,   /* Or cancelled. */
    PROCESS_FLOODED,     /* It wrote more than the limit. */
    PROCESS_OUT_OF_MEMORY,
} ProcessEnd;

typedef struct {
    ProcessEnd end;
    int code;
    Text output;
    Text errors;    /* The first PROCESS_ERROR_LIMIT bytes of standard error. */
    Text result;    /* What it wrote to PROCESS_RESULT_PATH. */
    double seconds; /* Wall time. */
    double cpu_seconds;
    /* Resident bytes of the program and its children. Below the caller's own size it comes from samples,
     * and may miss the last few milliseconds. */
    size_t peak_memory;
} ProcessResult;

ProcessResult process_run(Arena *arena, const ProcessOptions *options);

/* Whether the program ran to its end and exited with 0. */
bool process_succeeded(const ProcessResult *result);
/* Appends how it ended, to follow the program's name: "crashed (Segmentation fault)". */
void process_describe_end(const ProcessResult *result, Text *out);

#endif
