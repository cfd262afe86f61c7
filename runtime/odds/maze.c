#include "runtime/odds/maze.h"

const char *const maze_measure_names[MAZE_MEASURES] = {"dead ends", "turns", "straights", "junctions",
                                                       "steps from corner to corner"};

enum { NORTH = 1, SOUTH = 2, WEST = 4, EAST = 8 };

typedef struct {
    Lit lit;
    int32_t first, second; /* The cells, in order. */
} Passage;

struct Maze {
    const Grid *grid;
    VEC(Passage) passages;
    uint8_t *exits;         /* For each cell. */
    int32_t *steps, *queue; /* Likewise. */
};

static void add_passages(Arena *arena, Maze *maze, const Layout *layout, const Pairs *pairs)
{
    for (int32_t row = 0; row < pairs->subjects.count; row++) {
        for (int32_t offset = 0; offset < pairs_row_length(pairs, row); offset++) {
            IndividualId subject = pairs->subjects.items[row], object = pairs_object(pairs, row, offset);
            int32_t from = layout_cell(layout, subject), to = layout_cell(layout, object);
            VEC_PUSH(
                arena, maze->passages,
                (Passage){pairs_lit(pairs, subject, object), from < to ? from : to, from < to ? to : from});
        }
    }
}

Maze *maze_new(Arena *arena, const Layout *layout)
{
    Maze *maze = NEW(arena, Maze);
    VEC_EACH (pairs, layout->verbs)
        if (pairs->neighbors)
            add_passages(arena, maze, layout, pairs);
    if (!maze->passages.count)
        return NULL;
    maze->grid = &layout->grid;
    maze->exits = NEW_ARRAY(arena, uint8_t, layout->grid.cells.count);
    maze->steps = NEW_ARRAY(arena, int32_t, layout->grid.cells.count);
    maze->queue = NEW_ARRAY(arena, int32_t, layout->grid.cells.count);
    return maze;
}

static void find_exits(Maze *maze, const Value *model)
{
    memset(maze->exits, 0, (size_t)maze->grid->cells.count);
    VEC_EACH (passage, maze->passages) {
        if (!lit_holds(model, passage->lit))
            continue;
        bool leads_down = passage->second - passage->first == maze->grid->width;
        maze->exits[passage->first] |= leads_down ? SOUTH : EAST;
        maze->exits[passage->second] |= leads_down ? NORTH : WEST;
    }
}

static int32_t solution_length(Maze *maze)
{
    int32_t cells = maze->grid->cells.count, width = maze->grid->width, queued = 1;
    const int32_t strides[] = {-width, width, -1, 1};
    for (int32_t cell = 0; cell < cells; cell++)
        maze->steps[cell] = NONE;
    maze->steps[0] = maze->queue[0] = 0;
    for (int32_t next = 0; next < queued; next++) {
        int32_t cell = maze->queue[next];
        for (int side = 0; side < 4; side++) {
            if (maze->exits[cell] >> side & 1 && maze->steps[cell + strides[side]] == NONE) {
                maze->steps[cell + strides[side]] = maze->steps[cell] + 1;
                maze->queue[queued++] = cell + strides[side];
            }
        }
    }
    return maze->steps[cells - 1];
}

static MazeMeasure shape_of(unsigned exits)
{
    if (exits == (NORTH | SOUTH) || exits == (WEST | EAST))
        return MAZE_STRAIGHTS;
    int count = __builtin_popcount(exits);
    if (count > 2)
        return MAZE_JUNCTIONS;
    return count == 2 ? MAZE_TURNS : MAZE_DEAD_ENDS;
}

void maze_measure(Maze *maze, const Value *model, int32_t measures[MAZE_MEASURES])
{
    find_exits(maze, model);
    memset(measures, 0, MAZE_MEASURES * sizeof *measures);
    for (int32_t cell = 0; cell < maze->grid->cells.count; cell++)
        if (maze->exits[cell])
            measures[shape_of(maze->exits[cell])]++;
    measures[MAZE_SOLUTION] = solution_length(maze);
}
