/* Measures the shape of the passages in a map. A passage counts whichever way it leads. */
#ifndef FIGMENT_RUNTIME_ODDS_MAZE_H
#define FIGMENT_RUNTIME_ODDS_MAZE_H

#include "ir/layout.h"

typedef enum {
    MAZE_DEAD_ENDS, /* Cells with one passage. */
    MAZE_TURNS,     /* With two, at a right angle. */
    MAZE_STRAIGHTS, /* With two, in line. */
    MAZE_JUNCTIONS, /* With three or four. */
    MAZE_SOLUTION,  /* The fewest steps from the top left to the bottom right; NONE if there is no way. */
    MAZE_MEASURES,
} MazeMeasure;

extern const char *const maze_measure_names[MAZE_MEASURES];

typedef struct Maze Maze;

/* NULL unless the layout has a map, and a verb between neighbours reaches it. */
Maze *maze_new(Arena *arena, const Layout *layout);
void maze_measure(Maze *maze, const Value *model, int32_t measures[MAZE_MEASURES]);

#endif
