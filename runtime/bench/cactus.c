#include "runtime/bench/cactus.h"

#include "runtime/bench/score.h"

#include <math.h>
#include <stdlib.h>

enum {
    LEFT = 84,
    TOP = 84,
    PLOT_WIDTH = 560,
    PLOT_HEIGHT = 380,
    RIGHT = LEFT + PLOT_WIDTH,
    BOTTOM = TOP + PLOT_HEIGHT,
    MARGIN = 24,
    LEGEND_LEFT = RIGHT + 32,
    LEGEND_TEXT = LEGEND_LEFT + 36,
    LEGEND_STEP = 44,
    TITLE_SIZE = 19,
    NAME_SIZE = 14,
    SMALL_SIZE = 12,
    MOST_TICKS = 12,
    MOST_MARKERS = 60,
    INK = 0x222831,
    FAINT_INK = 0x6B7280,
    GRID = 0xE5E7EB,
    LIMIT_INK = 0xB42318,
};

static const double shortest_time = 0.001;

/* From Okabe and Ito's palette, whose colours stay apart for colour-blind readers. */
static const Color palette[] = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x333333};
/* 0 is a disc. */
static const int marker_corners[] = {0, 4, 3, 5};

typedef struct {
    Drawing drawing;
    const Race *race;
    int32_t files;       /* The end of the horizontal axis. */
    double lowest, span; /* Of the vertical axis, in powers of ten. */
} Plot;

static float x_of(const Plot *plot, int32_t solved)
{
    return LEFT + (float)PLOT_WIDTH * (float)solved / (float)plot->files;
}

static float y_of(const Plot *plot, double seconds)
{
    return (float)(BOTTOM - PLOT_HEIGHT * (log10(fmax(seconds, shortest_time)) - plot->lowest) / plot->span);
}

static void fit_axes(Plot *plot, const ScoreVec *scores)
{
    double limit = fmax(plot->race->terms.timeout, shortest_time), fastest = limit / 10;
    VEC_EACH (run, plot->race->runs)
        if (run_is_solved(run))
            fastest = fmin(fastest, run->result.seconds);
    plot->lowest = floor(log10(fmax(fastest, shortest_time)));
    plot->span = log10(limit * 1.5) - plot->lowest;
    plot->files = 1;
    VEC_EACH (score, *scores)
        plot->files = score->runs > plot->files ? score->runs : plot->files;
}

static const char *duration(Arena *arena, double seconds)
{
    return seconds < 1 ? format_string(arena, "%g ms", seconds * 1000)
                       : format_string(arena, "%g s", seconds);
}

static void draw_time_axis(Plot *plot)
{
    Drawing *drawing = &plot->drawing;
    for (int power = (int)plot->lowest; power <= plot->lowest + plot->span; power++) {
        float y = y_of(plot, pow(10, power));
        draw_box(drawing, LEFT, (int32_t)y, PLOT_WIDTH, 1, GRID);
        draw_label(drawing, (Point){LEFT - 10, y}, duration(drawing->arena, pow(10, power)), SMALL_SIZE,
                   ALIGN_RIGHT, FAINT_INK);
    }
    float y = y_of(plot, plot->race->terms.timeout);
    for (int32_t x = LEFT; x < RIGHT; x += 10)
        draw_box(drawing, x, (int32_t)y, 6, 1, LIMIT_INK);
    draw_label(drawing, (Point){LEFT + 8, y - 10}, "time limit", SMALL_SIZE, ALIGN_LEFT, LIMIT_INK);
}

/* 1, 2 or 5 times a power of ten. */
static int32_t tick_step(int32_t files)
{
    int32_t step = 1;
    for (int i = 0; files / step > MOST_TICKS; i++)
        step = i % 3 == 1 ? step / 2 * 5 : step * 2;
    return step;
}

static void draw_count_axis(Plot *plot)
{
    Drawing *drawing = &plot->drawing;
    for (int32_t solved = 0; solved <= plot->files; solved += tick_step(plot->files)) {
        float x = x_of(plot, solved);
        draw_box(drawing, (int32_t)x, TOP, 1, PLOT_HEIGHT, GRID);
        draw_label(drawing, (Point){x, BOTTOM + 16}, format_string(drawing->arena, "%d", solved), SMALL_SIZE,
                   ALIGN_CENTER, FAINT_INK);
    }
    draw_box(drawing, LEFT, BOTTOM, PLOT_WIDTH + 1, 1, FAINT_INK);
    draw_label(drawing, (Point){(LEFT + RIGHT) / 2.0F, BOTTOM + 42}, "Files solved", NAME_SIZE, ALIGN_CENTER,
               INK);
}

static void draw_segment(Drawing *drawing, Point from, Point to, Color color)
{
    float length = hypotf(to.x - from.x, to.y - from.y);
    Point side = {(to.y - from.y) / length, (from.x - to.x) / length};
    Point corners[] = {{from.x + side.x, from.y + side.y},
                       {to.x + side.x, to.y + side.y},
                       {to.x - side.x, to.y - side.y},
                       {from.x - side.x, from.y - side.y}};
    draw_polygon(drawing, corners, COUNT_OF(corners), color);
}

static Color color_of(int32_t rank)
{
    return palette[(size_t)rank % COUNT_OF(palette)];
}

static void draw_marker(Drawing *drawing, Point center, int32_t rank)
{
    int count = marker_corners[(size_t)rank % COUNT_OF(marker_corners)];
    Point corners[5];
    for (int i = 0; i < count; i++) {
        float angle = 2 * (float)M_PI * (float)i / (float)count;
        corners[i] = (Point){center.x + 5 * sinf(angle), center.y - 5 * cosf(angle)};
    }
    if (count)
        draw_polygon(drawing, corners, count, color_of(rank));
    else
        draw_disc(drawing, center, 4, color_of(rank));
}

static int ascending(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static void draw_curve(Plot *plot, const Score *score, int32_t rank)
{
    double *times = NEW_ARRAY(plot->drawing.arena, double, score->solved);
    int32_t count = 0;
    VEC_EACH (run, plot->race->runs)
        if (run_is_solved(run) && strcmp(run->solver->name, score->solver) == 0)
            times[count++] = run->result.seconds;
    qsort(times, (size_t)count, sizeof *times, ascending);
    for (int32_t i = 0; i < count; i++) {
        Point point = {x_of(plot, i + 1), y_of(plot, times[i])};
        if (i + 1 < count)
            draw_segment(&plot->drawing, point, (Point){x_of(plot, i + 2), y_of(plot, times[i + 1])},
                         color_of(rank));
        if ((count - 1 - i) % (1 + plot->files / MOST_MARKERS) == 0)
            draw_marker(&plot->drawing, point, rank);
    }
}

/* The drawing grows to hold it. */
static void draw_legend_entry(Drawing *drawing, const Score *score, int32_t rank)
{
    int32_t top = TOP + 10 + rank * LEGEND_STEP;
    float y = (float)top;
    const char *totals =
        format_string(drawing->arena, "%d of %d, PAR-2 %.2f s", score->solved, score->runs, score->par2);
    draw_segment(drawing, (Point){LEGEND_LEFT, y}, (Point){LEGEND_LEFT + 26, y}, color_of(rank));
    draw_marker(drawing, (Point){LEGEND_LEFT + 13, y}, rank);
    draw_label(drawing, (Point){LEGEND_TEXT, y}, score->solver, NAME_SIZE, ALIGN_LEFT, INK);
    draw_label(drawing, (Point){LEGEND_TEXT, y + 17}, totals, SMALL_SIZE, ALIGN_LEFT, FAINT_INK);
    double width = fmax(label_width(score->solver, NAME_SIZE), label_width(totals, SMALL_SIZE));
    drawing->width = (int32_t)fmax(drawing->width, LEGEND_TEXT + width + MARGIN);
    drawing->height = (int32_t)fmax(drawing->height, top + LEGEND_STEP);
}

static void draw_title(Drawing *drawing, const RaceTerms *terms)
{
    const char *subtitle =
        format_string(drawing->arena,
                      "Each solver's fastest first, within %s and %d MB. Lower and further right is better.",
                      duration(drawing->arena, terms->timeout), terms->megabytes);
    draw_label(drawing, (Point){LEFT, 30}, "Time to solve each file", TITLE_SIZE, ALIGN_LEFT, INK);
    draw_label(drawing, (Point){LEFT, 54}, subtitle, SMALL_SIZE, ALIGN_LEFT, FAINT_INK);
}

Drawing draw_cactus(Arena *arena, const Race *race)
{
    Plot plot = {.drawing = drawing_new(arena, RIGHT + MARGIN, BOTTOM + 42 + MARGIN), .race = race};
    ScoreVec scores = race_scores(arena, race);
    fit_axes(&plot, &scores);
    draw_box(&plot.drawing, 0, 0, 1, 1, WHITE); /* The ground, whose size waits for the legend's. */
    draw_title(&plot.drawing, &race->terms);
    draw_count_axis(&plot);
    draw_time_axis(&plot);
    for (int32_t rank = scores.count - 1; rank >= 0; rank--) {
        draw_curve(&plot, &scores.items[rank], rank);
        draw_legend_entry(&plot.drawing, &scores.items[rank], rank);
    }
    Shape *ground = &plot.drawing.shapes.items[0];
    ground->box.width = plot.drawing.width;
    ground->box.height = plot.drawing.height;
    return plot.drawing;
}
