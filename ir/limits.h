/* Sizes past which Figment refuses to work, well above real use. docs/language.md lists them. */
#ifndef FIGMENT_IR_LIMITS_H
#define FIGMENT_IR_LIMITS_H

enum {
    MAX_FILE_BYTES = 64 * 1024 * 1024,
    MAX_LINE_BYTES = 1024 * 1024,
    MAX_KIND_DEPTH = 1000,
    MAX_PART_DEPTH = 64,
    MAX_INDIVIDUALS = 2000000,
    MAX_PRIMARY_VARIABLES = 50000000,
    MAX_VARIABLES = 1000000000,        /* With helpers. */
    MAX_SENTENCE_PAIRS = 1000000,      /* Its subjects times the items that it says of each. */
    MAX_WRITTEN_LITERALS = 1000000000, /* In one CNF or OPB file. */
    MAX_VICINITY_CELLS = 1000000000,   /* The cells of a map times those that its rules count around each. */
    MAX_TESTS = 100000,
};

#endif
