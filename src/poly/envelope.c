/* Newton polygons, for scaling matrices whose entries span many magnitudes. */
#include "poly/envelope.h"

#include <math.h>

/* Sizes stay above this power of two, so that products and quotients of two are finite. */
enum {
    LEAST_EXPONENT = -480
};

/* The corner after `from`: the furthest point of greatest slope, or `from` when it is the last. */
static int next_corner(const double *logarithms, int count, int from)
{
    int corner = from;
    double steepest = -INFINITY;
    for (int j = from + 1; j < count; j++) {
        double slope = (logarithms[j] - logarithms[from]) / (j - from);
        if (isfinite(slope) && slope >= steepest) {
            steepest = slope;
            corner = j;
        }
    }
    return corner;
}

void raise_to_polygon(double *logarithms, int count)
{
    int from = 0;
    while (from < count && !isfinite(logarithms[from]))
        from++;
    for (int j = 0; j < from; j++)
        logarithms[j] = from < count ? logarithms[from] : 0;
    while (from < count - 1) {
        int corner = next_corner(logarithms, count, from);
        double slope =
            corner > from ? (logarithms[corner] - logarithms[from]) / (corner - from) : 0;
        int end = corner > from ? corner : count;
        for (int j = from + 1; j < end; j++)
            logarithms[j] = logarithms[from] + slope * (j - from);
        from = end;
    }
}

static double *to_sizes(double *logarithms, int count)
{
    double top = -INFINITY;
    for (int j = 0; j < count; j++)
        top = fmax(top, logarithms[j]);
    for (int j = 0; j < count; j++)
        logarithms[j] = exp2(fmax(logarithms[j] - top, LEAST_EXPONENT));
    return logarithms;
}

double *envelope_of_sizes(Workspace *workspace, const double *sizes, int count)
{
    double *logarithms = workspace_array(workspace, double, count);
    for (int j = 0; j < count; j++)
        logarithms[j] = log2(sizes[j]);
    raise_to_polygon(logarithms, count);
    return to_sizes(logarithms, count);
}

double *envelope_of(Workspace *workspace, Matrix p)
{
    double *sizes = workspace_array(workspace, double, p.rows);
    for (int j = 0; j < p.rows; j++)
        sizes[j] = matrix_magnitude(p, j, 0);
    return envelope_of_sizes(workspace, sizes, p.rows);
}

double *envelope_of_factor(Workspace *workspace, const double *envelope, int count, int length)
{
    double *logarithms = workspace_array(workspace, double, length);
    double stretch = length > 1 ? (count - 1.0) / (length - 1) : 1;
    for (int j = 0; j < length; j++) {
        int below = MIN((int)(j * stretch), count - 1);
        int above = MIN(below + 1, count - 1);
        double share = j * stretch - below;
        logarithms[j] =
            ((1 - share) * log2(envelope[below]) + share * log2(envelope[above])) / stretch;
    }
    return to_sizes(logarithms, length);
}

void raise_to_product(double *to, const double *a, int a_count, const double *b, int b_count)
{
    for (int i = 0; i < a_count; i++)
        for (int j = 0; j < b_count; j++)
            to[i + j] = MAX(to[i + j], a[i] * b[j]);
}
