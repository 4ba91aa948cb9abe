/* Steps of 1, 2 and 5 on a linear axis. A log axis has powers of ten; over a shorter range also 2
 * and 5 times those; and over less than that, linear steps. */
#include "plot/canvas/axes/ticks.h"

#include "io/base/characters.h"
#include "io/write/display.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>

#define SLACK 1e-9

/* The least of 1, 2, 5, 10, 20, … times a power of ten that reaches `least`. */
static double round_step(double least)
{
    double power = pow(10, floor(log10(least))), ratio = least / power * (1 - SLACK);
    return power * (ratio <= 1 ? 1 : ratio <= 2 ? 2 : ratio <= 5 ? 5 : 10);
}

static void add(GArray *ticks, double fraction, const char *label)
{
    Tick tick = {CLAMP(fraction, 0, 1)};
    g_strlcpy(tick.label, label, sizeof tick.label);
    if (fraction >= -SLACK && fraction <= 1 + SLACK)
        g_array_append_val(ticks, tick);
}

static void add_value(GArray *ticks, const Axis *axis, double value, int digits)
{
    g_autofree char *label = number_display(value, digits);
    add(ticks, axis_fraction(axis, value), label);
}

static void add_steps(GArray *ticks, const Axis *axis, double low, double high, int room)
{
    double step = round_step((high - low) / room);
    if (axis->is_integer)
        step = fmax(step, 1);
    if (axis->is_angle && step > 20)
        step = 45 * exp2(fmax(0, ceil(log2((high - low) / room / 45))));
    if (!(step >= DBL_MIN && isfinite(step)))
        return;
    int digits = (int)ceil(log10(fmax(fabs(low), fabs(high)) / step)) + 2;
    double first = ceil(low / step - SLACK);
    for (int k = 0; k <= room; k++) {
        double value = (first + k) * step;
        if (value >= 0 || !axis->is_integer)
            add_value(ticks, axis, value, CLAMP(digits, 6, 15));
    }
}

static char *power_label(int exponent)
{
    if (exponent == 0 || exponent == 1)
        return g_strdup(exponent == 0 ? "1" : "10");
    GString *label = g_string_new("10");
    g_autofree char *digits = g_strdup_printf("%d", exponent);
    for (const char *at = digits; *at; at++)
        g_string_append_unichar(label, character_raise(*at));
    return g_string_free(label, FALSE);
}

static void add_decades(GArray *ticks, const Axis *axis, double low, double spacing)
{
    double span = axis->high - axis->low;
    int stride = spacing <= 1 ? 1 : spacing > 2 && spacing <= 3 ? 3 : (int)round_step(spacing);
    gboolean name_multiples = spacing <= 0.4 && axis->high - low < 3;
    for (int exponent = (int)floor(low); exponent <= axis->high; exponent++)
        for (int multiple = 1; multiple <= (spacing <= 1 ? 9 : 1); multiple++) {
            double place = exponent + log10(multiple), fraction = (place - axis->low) / span;
            if (place < low)
                continue;
            if (name_multiples && (multiple <= 2 || multiple == 5) &&
                abs(exponent) < DBL_MAX_10_EXP) {
                add_value(ticks, axis, multiple * pow(10, exponent), 6);
            } else if (multiple == 1 && exponent % stride == 0) {
                g_autofree char *label = power_label(exponent);
                add(ticks, fraction, label);
            } else if (stride <= 5) {
                add(ticks, fraction, "");
            }
        }
}

static void add_logarithmic(GArray *ticks, const Axis *axis, int room)
{
    double low = axis->low, spacing = (axis->high - axis->low) / room;
    if (axis->has_zero) {
        add(ticks, axis_fraction(axis, 0), "0");
        low = fmax(low, axis->gap);
    }
    double span = axis->high - low;
    if (span >= 0.85) {
        add_decades(ticks, axis, low, spacing);
    } else if (span > 0) {
        /* Equal steps crowd at the top, so that is where they are measured. */
        double bottom = pow(10, low), top = pow(10, axis->high);
        double steps = -expm1(-span * G_LN10) / -expm1(-spacing * G_LN10);
        add_steps(ticks, axis, bottom, top, MAX(2, (int)steps));
    }
}

GArray *ticks_new(const Axis *axis, int room)
{
    GArray *ticks = g_array_new(FALSE, FALSE, sizeof(Tick));
    if (axis->is_log)
        add_logarithmic(ticks, axis, MAX(room, 2));
    else
        add_steps(ticks, axis, axis->low, axis->high, MAX(room, 2));
    return ticks;
}
