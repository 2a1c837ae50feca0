/* Fits a line to points of which many are wild, by RANSAC: ./ransac TOLERANCE <points.txt
 * It tries lines through random pairs of points, and keeps the line that most points lie near. */
#include "two.h" /* 2 distinct indices below any n up to TWO_MAX_N */

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

/* If a fifth of many points are good, all these pairs miss them less than once in 10^17 runs. */
enum { PAIRS = 1000 };

typedef struct {
    double x, y;
} Point;

typedef struct {
    double slope, intercept;
    size_t near; /* how many points are within the tolerance, measured along y */
} Line;

static Point points[TWO_MAX_N];

static Line line_through(Point a, Point b, size_t n, double tolerance) {
    const double slope = (b.y - a.y) / (b.x - a.x);
    Line line = {slope, a.y - slope * a.x, 0};
    for (size_t i = 0; i < n; i++)
        line.near += fabs(slope * points[i].x + line.intercept - points[i].y) <= tolerance;
    return line;
}

static int fail(const char *cause) {
    fprintf(stderr, "ransac: %s\n", cause);
    return 2;
}

/* Whether the word is a finite number, and nothing more. */
static int read_number(const char *word, double *number) {
    char *end;
    *number = strtod(word, &end);
    return end != word && !*end && isfinite(*number);
}

int main(int argc, char **argv) {
    double tolerance;
    if (argc != 2 || !read_number(argv[1], &tolerance) || tolerance <= 0)
        return fail("give a tolerance above 0, as in: ransac 0.5 <points.txt");
    size_t n = 0;
    for (char text[256]; fgets(text, sizeof text, stdin);) {
        char x[sizeof text], y[sizeof text], extra;
        const int words = sscanf(text, "%255s %255s %c", x, y, &extra);
        if (words < 1 || x[0] == '#')
            continue;
        if (n == TWO_MAX_N)
            return fail("too many points; raise --up-to in the Makefile");
        if (words != 2 || !read_number(x, &points[n].x) || !read_number(y, &points[n].y))
            return fail("each line must be two numbers, x and y");
        n++;
    }

    two_rng rng;
    two_seed(&rng, 42);
    two_index pairs[PAIRS * TWO_TAKE];
    if (!two_fill(pairs, n, PAIRS, &rng))
        return fail("a line needs at least two points");

    Line best = {0, 0, 0};
    for (size_t i = 0; i < PAIRS; i++) {
        const Point a = points[pairs[2 * i]], b = points[pairs[2 * i + 1]];
        if (a.x == b.x)
            continue;
        const Line line = line_through(a, b, n, tolerance);
        best = line.near > best.near ? line : best;
    }
    if (best.near == 0)
        return fail("found no line; the points must differ in x");
    printf("slope %g, intercept %g, near %zu of %zu points\n", best.slope, best.intercept,
           best.near, n);
    return 0;
}
