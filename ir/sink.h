/* The ground problem as a stream. The grounder pours constraints into a Sink, and each consumer
 * (a file writer, the sampler) is one, so "every pair of goats" is never stored unless it must be. */
#ifndef FIGMENT_IR_SINK_H
#define FIGMENT_IR_SINK_H

#include "ir/literal.h"
#include "ir/ontology.h"

/* Origins of constraints that no single sentence makes. */
enum {
    ORIGIN_REQUEST = -1,
    ORIGIN_CLOSURE = -2,    /* Nothing holds unless some sentence allows it. */
    ORIGIN_DEFINITION = -3, /* A helper variable that stands for a noun phrase. */
    ORIGIN_KEPT = -4,       /* What --keep holds fixed. */
};

/* If `guard` holds, between `min` and `max` of `lits` do. A literal counts each time it occurs. */
typedef struct {
    Lit guard;
    const Lit *lits;
    int32_t count, min, max;
    bool is_tally; /* It counts individuals or pairs, rather than the options of one choice. */
} Cardinality;

/* An edge is present if its literal holds and both its nodes do. */
typedef struct {
    int32_t from, to; /* Never the same. Several edges may join two nodes. */
    Lit lit;
} Edge;

typedef enum {
    GRAPH_CONNECTED, /* The nodes that hold are joined, ignoring direction; there may be none. */
    GRAPH_PATH,      /* Two different nodes are joined, ignoring direction. Other clauses make both hold. */
    GRAPH_FOREST,    /* No cycle, ignoring direction. All nodes are LIT_TRUE. */
    GRAPH_ACYCLIC,   /* No directed cycle. All nodes are LIT_TRUE. */
} GraphType;

/* Nodes and edges may be constants. */
typedef struct {
    GraphType type;
    const Lit *nodes;
    const Edge *edges;
    int32_t node_count, edge_count;
    int32_t from, to; /* The ends of a path. */
    int32_t width;    /* If the nodes are a map's cells and edges only join sides, its width; else 0. */
    bool is_tree;     /* Only for encode_graph: it is GRAPH_CONNECTED and a forest too. */
} GraphRule;

/* A weighted choice, made if `guard` holds. Constraints, not choices, say what is allowed. */
typedef struct {
    int32_t stage; /* The declared distribution takes stages in order, each in a random order. */
    Lit guard;
    const Lit *lits;       /* May include constants. */
    const double *weights; /* One for each literal. */
    int32_t count;
    double none_weight; /* Of taking no option; 0 if one must be taken. */
    bool is_set;        /* Take `min` to `max` options rather than one. */
    int32_t min, max;
    bool follows; /* Made right after the choice before it, in the same turn. */
    bool options_imply_guard;
} Choice;

/* Under the posterior, an invention in which `lit` holds is `factor` times as likely. */
typedef struct {
    Lit lit; /* Not a constant. It may have several weights, which multiply. */
    double factor;
    int32_t feature; /* The learned weight that this is, or NONE. */
} Weight;

/* A consumer embeds this as its first member. Arguments are borrowed for the call. */
typedef struct Sink Sink;
struct Sink {
    /* Optional. What follows comes from this sentence or ORIGIN; one may begin several times. */
    void (*begin)(Sink *sink, SentenceId origin);
    /* No constants. May be empty, which makes the problem impossible. */
    void (*clause)(Sink *sink, const Lit *lits, int32_t count);
    /* Optional: many clauses of two different variables at once, which are most of a large problem. */
    void (*binary_clauses)(Sink *sink, const Lit *lits, int32_t clauses);
    /* No constants except a LIT_TRUE guard; 0 <= min <= max <= count, and never trivially true. */
    void (*cardinality)(Sink *sink, const Cardinality *constraint);
    /* Optional. Without it, a helper that stands for all of `lits` arrives as constraints. */
    void (*conjunction)(Sink *sink, Lit all, const Lit *lits, int32_t count);
    /* Optional. Without it, a rule about a graph arrives encoded. */
    void (*graph)(Sink *sink, const GraphRule *rule);
    /* Optional. */
    void (*choice)(Sink *sink, const Choice *choice);
    /* Optional. A consumer that takes weights also gets the helpers that they need. */
    void (*weight)(Sink *sink, const Weight *weight);

    int32_t variables; /* The highest so far. The grounder and the consumer both add helpers. */
    bool stopped;      /* A consumer sets this to end the stream early. */
};

static inline Lit sink_new_variable(Sink *sink)
{
    return ++sink->variables;
}

/* Producers use these, which remove constants and whatever is trivially true. They overwrite `lits`. */
void emit_clause(Sink *sink, Lit *lits, int32_t count);
void emit_cardinality(Sink *sink, Lit guard, Lit *lits, int32_t count, int32_t min, int32_t max);
void emit_tally(Sink *sink, Lit guard, Lit *lits, int32_t count, int32_t min, int32_t max);
/* No constants. */
void emit_binary_clauses(Sink *sink, const Lit *lits, int32_t clauses);
/* A literal that is true exactly when all of `lits` are; a new helper if need be. */
Lit emit_and(Sink *sink, Lit *lits, int32_t count);
/* Makes the helper `all` stand for two or more literals, none of them constant. */
void emit_conjunction(Sink *sink, Lit all, Lit *lits, int32_t count);
void emit_begin(Sink *sink, SentenceId origin);

#define LITS(...) (Lit[]){__VA_ARGS__}, (int32_t)(sizeof((Lit[]){__VA_ARGS__}) / sizeof(Lit))
#define EMIT(sink, ...) emit_clause(sink, LITS(__VA_ARGS__))

#endif
