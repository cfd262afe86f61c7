#include "runtime/circuit/frontier.h"

/* A quota that can no longer be broken. */
static const Slot released = UINT32_MAX;

/* One graph's part of a frontier. A node's slot is 0 if it does not hold, and otherwise labels its
 * group; in a directed graph it has a bit for each node that it leads to. */
typedef struct {
    GraphType type;
    Slot *finished, *nodes;
    int32_t count;
} Groups;

static bool enter(Groups groups, const Op *op, Slot *next_label)
{
    if (*groups.finished)
        return groups.type == GRAPH_PATH;
    if (groups.type != GRAPH_ACYCLIC)
        groups.nodes[op->slot] = op->number ? (Slot)op->number : (*next_label)++;
    return true;
}

static bool join_directed(Groups groups, int32_t from, int32_t to)
{
    Slot from_bit = (Slot)1 << from, reached = groups.nodes[to] | (Slot)1 << to;
    for (int32_t i = 0; i < groups.count; i++)
        if (i == from || groups.nodes[i] & from_bit)
            groups.nodes[i] |= reached;
    return !(reached & from_bit);
}

static bool join(Groups groups, const Op *op)
{
    if (groups.type == GRAPH_ACYCLIC)
        return join_directed(groups, op->slot, op->other);
    Slot a = groups.nodes[op->slot], b = groups.nodes[op->other], low = a < b ? a : b, high = a < b ? b : a;
    if (!low || a == b)
        return groups.type != GRAPH_FOREST;
    *groups.finished = high == LABEL_TO;
    for (int32_t i = 0; i < groups.count; i++)
        groups.nodes[i] = *groups.finished ? 0 : groups.nodes[i] == high ? low : groups.nodes[i];
    return true;
}

static bool leave(Groups groups, int32_t node)
{
    Slot label = groups.nodes[node];
    groups.nodes[node] = 0;
    if (groups.type == GRAPH_ACYCLIC)
        for (int32_t i = 0; i < groups.count; i++)
            groups.nodes[i] &= ~((Slot)1 << node);
    if (!label || groups.type == GRAPH_ACYCLIC || groups.type == GRAPH_FOREST)
        return true;

    bool others_hold = false;
    for (int32_t i = 0; i < groups.count; i++) {
        if (groups.nodes[i] == label)
            return true;
        others_hold |= groups.nodes[i] != 0;
    }
    /* The node's group can grow no further. */
    if (groups.type == GRAPH_PATH)
        return label >= FIRST_FREE_LABEL;
    *groups.finished = true;
    return !others_hold;
}

static void relabel(Groups groups, Slot *old_labels)
{
    Slot known = 0;
    for (int32_t i = 0; i < groups.count && groups.type != GRAPH_ACYCLIC; i++) {
        if (groups.nodes[i] < FIRST_FREE_LABEL)
            continue;
        Slot place = 0;
        for (old_labels[known] = groups.nodes[i]; old_labels[place] != groups.nodes[i];)
            place++;
        known += place == known;
        groups.nodes[i] = FIRST_FREE_LABEL + place;
    }
}

static bool step_graph(const FrontierPlan *plan, const Op *op, Slot *frontier, Slot *labels, Slot *next_label)
{
    const GraphSlots *slots = &plan->graphs[op->graph];
    Slot *nodes = frontier + slots->first;
    Groups groups = {slots->type, nodes - 1, nodes, slots->count};
    if (op->type == OP_ENTER)
        return enter(groups, op, next_label);
    if (op->type == OP_JOIN)
        return join(groups, op);
    if (op->type == OP_LEAVE)
        return leave(groups, op->slot);
    relabel(groups, labels);
    return true;
}

static bool step_slot(const Op *op, Value value, Slot *slot)
{
    Slot number = (Slot)op->number;
    switch (op->type) {
    case OP_CLEAR:
    case OP_REMEMBER:
        *slot = op->type == OP_REMEMBER;
        return true;
    case OP_FORBID:
        return !*slot;
    case OP_DEMAND:
        *slot = *slot ? *slot : number;
        return *slot == number;
    case OP_OBEY:
        return !*slot || *slot == (Slot)(int32_t)value;
    case OP_COUNT:
        *slot += *slot <= number;
        return true;
    case OP_LIMIT:
        return *slot <= number || *slot == released;
    default:
        *slot = *slot <= number ? released : *slot;
        return true;
    }
}

bool frontier_step(const FrontierPlan *plan, int32_t level, Value value, Slot *frontier, Slot *labels)
{
    Slot next_label = FIRST_FREE_LABEL + (Slot)plan->slots;
    for (int32_t i = plan->first_op[level]; i < plan->first_op[level + 1]; i++) {
        const Op *op = &plan->ops.items[i];
        if (op->when != -value && (!op->only_if || frontier[op->only_if - 1]) &&
            !(op->type >= OP_ENTER ? step_graph(plan, op, frontier, labels, &next_label)
                                   : step_slot(op, value, &frontier[op->slot])))
            return false;
    }
    return true;
}
