/* Literals follow DIMACS: v or -v, never 0. Two more values stand for facts known while compiling. */
#ifndef FIGMENT_IR_LITERAL_H
#define FIGMENT_IR_LITERAL_H

#include "support/vec.h"

typedef int32_t Lit;
typedef IntVec LitVec;

enum { LIT_TRUE = INT32_MAX, LIT_FALSE = -INT32_MAX };

/* A model is an array of these, indexed by variable; entry 0 is unused. */
typedef int8_t Value;
enum { VALUE_FALSE = -1, VALUE_OPEN = 0, VALUE_TRUE = 1 };

static inline int32_t lit_variable(Lit lit)
{
    return lit < 0 ? -lit : lit;
}

static inline bool lit_is_constant(Lit lit)
{
    return lit_variable(lit) == LIT_TRUE;
}

/* `always` is a variable that stands for LIT_TRUE. */
static inline Lit lit_without_constant(Lit lit, Lit always)
{
    if (!lit_is_constant(lit))
        return lit;
    return lit > 0 ? always : -always;
}

/* Accepts the constants. */
static inline bool lit_holds(const Value *model, Lit lit)
{
    if (lit_is_constant(lit))
        return lit > 0;
    return model[lit_variable(lit)] == (lit > 0 ? VALUE_TRUE : VALUE_FALSE);
}

#endif
