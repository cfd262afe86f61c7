/* Matches a line against the anchor words of a form, and gives each word its token. */
#ifndef FIGMENT_FRONTEND_SYNTAX_PATTERN_H
#define FIGMENT_FRONTEND_SYNTAX_PATTERN_H

#include "frontend/syntax/landmarks.h"

/* A pattern is a row of keyword tokens and these, and ends with 0. */
enum {
    MAYBE = -1,    /* The next keyword is optional. */
    MODALS = -2,   /* Any number of words such as "can", "never" and "be". */
    COPULA = -3,   /* Modals, among them a form of "be". */
    SIZE = -4,     /* "any two", "at most 3" */
    QUANTITY = -5, /* The line's quantity. */
    SUBJECTS = -6, /* Noun phrases, up to the line's pivot. */
    CLAUSE = -7,   /* SUBJECTS and MODALS, if the line has a pivot. */
    AMOUNT = -8,   /* "exactly 1", "no" */

    /* A gap takes one word or more, up to the first place where the anchors after it match. */
    GAP_TEXT = -10,     /* Plain words. */
    GAP_VERB = -11,     /* The words of a verb. */
    GAP_KEYWORDS = -12, /* Words that are all left to the grammar. */
    GAP_PHRASE = -13,   /* One noun phrase. */
    GAP_PHRASES = -14,  /* Noun phrases joined by "and". */
    GAP_COUNTED = -15,  /* The same, each with an optional number. */
    GAP_NAMES = -16,    /* New nouns or verbs joined by "and", with weights. */
    GAP_OPTIONS = -17,  /* Adjectives joined by "or" or by "and", with weights. */
};

/* Takes time in proportion to the line: a gap is never tried at a second length. */
bool match_pattern(Line *line, const int *pattern);

#endif
