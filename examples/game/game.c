/* A maze to walk through, made from game.gen. It links Figment's runtime and nothing else.
 *
 *     game level.cnf SEED     then type n, s, e or w, and Enter */
#include <figment.h>

#include <stdio.h>
#include <stdlib.h>

typedef struct {
    const FigmentInvention *level;
    FigmentId here;
    bool *visited; /* By id. */
    double gold;
} Game;

static FigmentId neighbor(const Game *game, int key)
{
    int32_t row = figment_row(game->level, game->here) + (key == 's') - (key == 'n');
    int32_t column = figment_column(game->level, game->here) + (key == 'e') - (key == 'w');
    return figment_cell(game->level, row, column);
}

static void walk(Game *game, FigmentId next)
{
    if (!figment_related(game->level, game->here, "open onto", next)) {
        puts("A wall is in the way.");
        return;
    }
    game->here = next;
    printf("Row %d, column %d: %s.\n", figment_row(game->level, next), figment_column(game->level, next),
           figment_tile(game->level, next));
    if (!game->visited[next] && figment_is(game->level, next, "coin"))
        game->gold += figment_number(game->level, next, "value", 0);
    game->visited[next] = true;
}

static bool play(const FigmentInvention *level)
{
    FigmentId last = figment_cell(level, figment_height(level), figment_width(level));
    Game game = {level, figment_cell(level, 1, 1), calloc((size_t)last + 1, sizeof(bool)), 0};
    if (!game.visited)
        return false;
    printf("%s\nYou are at the top left. Type n, s, e or w.\n", figment_text(level));
    for (int key; !figment_is(level, game.here, "exit") && (key = getchar()) != EOF;) {
        FigmentId next = neighbor(&game, key);
        if (next != game.here)
            walk(&game, next);
    }
    printf("You %s with %g gold.\n", figment_is(level, game.here, "exit") ? "escape" : "give up", game.gold);
    free(game.visited);
    return true;
}

int main(int argc, char **argv)
{
    if (argc != 3) {
        (void)fputs("Usage: game level.cnf SEED\n", stderr);
        return EXIT_FAILURE;
    }
    FigmentError *error = NULL;
    FigmentGenerator *generator = figment_load(argv[1], 0, &error);
    FigmentInvention *level =
        generator ? figment_draw(generator, strtoull(argv[2], NULL, 10), 0, &error) : NULL;
    if (!level)
        (void)fprintf(stderr, "game: %s\n", figment_error_message(error));
    bool played = level && play(level);
    figment_error_free(error);
    figment_invention_free(level);
    figment_generator_free(generator);
    return played ? EXIT_SUCCESS : EXIT_FAILURE;
}
