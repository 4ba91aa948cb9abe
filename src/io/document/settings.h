/* Everything but the polynomials that a problem or a document can say. */
#pragma once

#include "solve/core/options.h"
#include "solve/core/problem.h"

typedef enum {
    VARIANT_STABILISED,
    VARIANT_PUBLISHED,
    VARIANT_BOTH,
} Variant;

typedef enum {
    SETTING_GOAL = 1 << 0, /* goal, degree and tolerance */
    SETTING_NORM = 1 << 1,
    SETTING_KEEP_LEADING = 1 << 2,
    SETTING_KEPT = 1 << 3,
    SETTING_METHOD = 1 << 4, /* method and compare */
    SETTING_VARIANT = 1 << 5,
    SETTING_REFINE = 1 << 6,
    SETTING_STOP = 1 << 7,
    SETTING_STEP = 1 << 8,
    SETTING_MAX_ITERATIONS = 1 << 9,
    SETTING_TIME_LIMIT = 1 << 10,
} Setting;

/* All zeros are the defaults, as in Problem and Options. */
typedef struct {
    guint present; /* of Setting: what the file said */
    Goal goal;
    int degree; /* a document keeps both this and the tolerance, whatever the goal */
    double tolerance;
    Norm norm;
    gboolean keep_leading;
    GArray *kept; /* of int, rows from 0; may be NULL */
    Method method;
    gboolean compare; /* Bézout beside Sylvester; `method` is then METHOD_AUTO */
    Variant variant;
    gboolean no_refine;
    double stop;
    double step;
    int max_iterations;
    double time_limit;
} Settings;

void settings_clear(Settings *settings);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Settings, settings_clear)

/* Overrides what is present and leaves the rest; kept rows are added to those of `problem`, after
 * adding `first_row`. One solve can neither compare nor run both variants: it uses METHOD_AUTO
 * and the stabilised variant for those. */
void settings_apply(const Settings *settings, int first_row, Problem *problem, Options *options);

/* The fixed names of files. */
const char *goal_name(Goal goal);
const char *variant_name(Variant variant);
