/* Ranges and mappings that stay finite whatever the values are. */
#include "plot/canvas/axes/axis.h"

#include <math.h>

#define MARGIN 0.06        /* of the data's span, on either side */
#define RESOLUTION 1e-11   /* the shortest range, as a share of its distance from 0 */
#define LINEAR_LIMIT 1e300 /* leaves room for differences and margins */
#define LOG_LIMIT 1e3
#define FAR_OUTSIDE 1e15

void extent_add(Extent *extent, double value)
{
    if (!isfinite(value))
        return;
    extent->least = extent->has_values ? fmin(extent->least, value) : value;
    extent->greatest = extent->has_values ? fmax(extent->greatest, value) : value;
    extent->has_values = TRUE;
    if (value > 0 && (extent->least_positive == 0 || value < extent->least_positive))
        extent->least_positive = value;
}

static double bounded(double value)
{
    return CLAMP(value, -LINEAR_LIMIT, LINEAR_LIMIT);
}

static double shortest_span(const Axis *axis)
{
    double size = fmax(fabs(axis->low), fabs(axis->high));
    return fmax(size * RESOLUTION, axis->is_integer ? 1
                                   : axis->is_log   ? RESOLUTION
                                                    : 1 / LINEAR_LIMIT);
}

static void widen(Axis *axis, double margin)
{
    axis->low -= margin;
    axis->high += margin;
}

Axis axis_linear(const Extent *extent)
{
    Axis axis = {bounded(extent->least), bounded(extent->greatest)};
    double span = axis.high - axis.low;
    if (span >= shortest_span(&axis))
        widen(&axis, MARGIN * span);
    else
        widen(&axis, fabs(axis.high) > 1 / LINEAR_LIMIT ? fabs(axis.high) / 2 : 1);
    return axis;
}

Axis axis_integer(const Extent *extent)
{
    Axis axis = {bounded(extent->least), bounded(extent->greatest), .is_integer = TRUE};
    widen(&axis, fmax(shortest_span(&axis) / 2, MARGIN / 2 * (axis.high - axis.low)));
    return axis;
}

Axis axis_log(const Extent *extent)
{
    Axis axis = {-1, 1, .is_log = TRUE};
    if (extent->least_positive > 0) {
        axis.low = log10(extent->least_positive);
        axis.high = log10(extent->greatest);
    }
    /* Differences in the seventh digit would look like progress. */
    if (axis.high - axis.low < 1e-6)
        widen(&axis, 0.5);
    double margin = MARGIN * (axis.high - axis.low);
    widen(&axis, margin);
    if (extent->has_values && extent->least <= 0) {
        axis.has_zero = TRUE;
        axis.gap = axis.low;
        axis.zero = axis.gap - 1.5 * margin;
        axis.low = axis.zero - margin;
    }
    return axis;
}

static double place_of(const Axis *axis, double value)
{
    if (!axis->is_log || isnan(value))
        return value;
    if (value > 0)
        return log10(value);
    return axis->has_zero ? axis->zero : -INFINITY;
}

double axis_fraction(const Axis *axis, double value)
{
    double fraction = (place_of(axis, value) - axis->low) / (axis->high - axis->low);
    return CLAMP(fraction, -FAR_OUTSIDE, FAR_OUTSIDE);
}

double axis_value(const Axis *axis, double fraction)
{
    double place = axis->low + fraction * (axis->high - axis->low);
    if (!axis->is_log)
        return place;
    return axis->has_zero && place < axis->gap ? 0 : pow(10, place);
}

static gboolean move_to(Axis *axis, double low, double high)
{
    double limit = axis->is_log ? LOG_LIMIT : 100 * LINEAR_LIMIT;
    if (!(low >= -limit && high <= limit && low < high))
        return FALSE;
    axis->low = low;
    axis->high = high;
    return TRUE;
}

gboolean axis_zoom(Axis *axis, double factor, double fraction)
{
    double span = axis->high - axis->low, fixed = axis->low + fraction * span;
    span /= factor;
    if (factor > 1 && span < shortest_span(axis))
        return FALSE;
    return move_to(axis, fixed - fraction * span, fixed + (1 - fraction) * span);
}

void axis_pan(Axis *axis, double fraction)
{
    double shift = fraction * (axis->high - axis->low);
    move_to(axis, axis->low + shift, axis->high + shift);
}

void axis_include(Axis *axis, double value)
{
    double place = bounded(place_of(axis, value));
    if (place > axis->high)
        move_to(axis, axis->low, place + 2 * MARGIN * (place - axis->low));
    else if (place < axis->low)
        move_to(axis, place - 2 * MARGIN * (axis->high - place), axis->high);
}

void axis_equalise(Axis *x, double width, Axis *y, double height)
{
    double x_span = x->high - x->low, y_span = y->high - y->low;
    double unit = fmax(x_span / width, y_span / height);
    widen(x, (unit * width - x_span) / 2);
    widen(y, (unit * height - y_span) / 2);
}
