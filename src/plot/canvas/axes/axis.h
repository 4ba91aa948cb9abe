/* An axis: the range that it shows, and how values map onto it. */
#pragma once

#include <glib.h>

/* What a set of values spans. All zeros is the empty set; values that are not finite are ignored.
 */
typedef struct {
    gboolean has_values;
    double least, greatest;
    double least_positive; /* 0 when there is none */
} Extent;

void extent_add(Extent *extent, double value);

/* A place is a value on a linear axis, and its decimal logarithm on a log axis. */
typedef struct {
    double low, high; /* places: finite, and low < high */
    gboolean is_log;
    gboolean is_integer; /* has ticks at whole numbers only */
    gboolean is_angle;   /* in degrees: its longer steps are parts of a turn */
    gboolean has_zero;   /* a log axis with a place of its own for 0 ... */
    double zero;         /* ... which is this one, ... */
    double gap;          /* ... and no other values up to this one */
} Axis;

/* Each shows the whole extent with a margin, and a sensible range if that is empty or one point. */
Axis axis_linear(const Extent *extent);
Axis axis_integer(const Extent *extent);
Axis axis_log(const Extent *extent);

/* 0 at the low end and 1 at the high one. Finite unless `value` is NaN: infinities lie far outside,
 * as does 0 on a log axis that has no place for it. */
double axis_fraction(const Axis *axis, double value);
double axis_value(const Axis *axis, double fraction);

/* Magnifies by `factor`, keeping still what lies at `fraction`. Does nothing, and returns FALSE,
 * where doubles could no longer resolve or hold the range. */
gboolean axis_zoom(Axis *axis, double factor, double fraction);

/* Moves the range up by `fraction` of its length. */
void axis_pan(Axis *axis, double fraction);

/* Widens the range, if need be, to show `value`. */
void axis_include(Axis *axis, double value);

/* Widens one of two linear axes until a unit is as long on both. */
void axis_equalise(Axis *x, double width, Axis *y, double height);
