/* Reads the values of a sweep, and makes a recipe of each. */
#include "config.h"

#include "experiment/sweep.h"

#include <glib/gi18n-lib.h>
#include <gsl/gsl_sort_double.h>
#include <math.h>
#include <string.h>

/* A range's steps are rounded to so many digits, so that 0.1:0.1:0.3 ends on 0.3. */
#define STEP_FORMAT "%.12g"

/* Digits alone: no sign, infinity or hexadecimal. A leading zero is most likely what follows a
 * decimal comma, as in 0,01. */
static gboolean read_number(const char *text, double *value)
{
    char *end = NULL;
    *value = g_ascii_strtod(text, &end);
    return (g_ascii_isdigit(text[0]) || text[0] == '.') && end != text && *end == '\0' &&
           isfinite(*value) && !(text[0] == '0' && text[1] && !strchr(".eE", text[1]));
}

static double rounded(double value)
{
    char text[G_ASCII_DTOSTR_BUF_SIZE];
    return g_ascii_strtod(g_ascii_formatd(text, sizeof text, STEP_FORMAT, value), NULL);
}

/* Stops once there are too many values. */
static gboolean read_range(const char *text, SweepSize size, GArray *values)
{
    /* 3-7 is how --degree writes a range. */
    g_auto(GStrv) parts = g_regex_split_simple("\\.\\.|:|(?<=[0-9])-", text, 0, 0);
    guint count = g_strv_length(parts);
    double numbers[3];
    for (guint k = 0; k < count; k++)
        if (k == G_N_ELEMENTS(numbers) || !read_number(parts[k], &numbers[k]))
            return FALSE;
    if (count == 1)
        return g_array_append_val(values, numbers[0]) != NULL;
    if (count == 0 || (count == 3 && strcspn(text, ":") != strlen(parts[0])))
        return FALSE;

    double first = numbers[0], last = numbers[count - 1], step = count == 3 ? numbers[1] : 1;
    gboolean by_decades = size == SWEEP_NOISE && count == 2;
    if (first > last || step == 0 || (by_decades && first == 0))
        return FALSE;
    for (int k = 0; values->len <= SWEEP_MOST_VALUES; k++) {
        double value = rounded(by_decades ? first * pow(10, k) : first + k * step);
        if (value > rounded(last))
            break;
        g_array_append_val(values, value);
    }
    return TRUE;
}

static GArray *read_values(const char *text, SweepSize size, GError **error)
{
    g_autoptr(GArray) values = g_array_new(FALSE, FALSE, sizeof(double));
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_auto(GStrv) ranges = g_strsplit_set(valid, ",; \t", -1);
    for (char **range = ranges; *range; range++)
        if (**range && !read_range(*range, size, values)) {
            if (size == SWEEP_NOISE && g_regex_match_simple("^0(\\.\\.|-|:)[^:]*$", *range, 0, 0))
                g_set_error_literal(
                    error, SOLVE_ERROR, SOLVE_ERROR_OPTIONS,
                    _("a range of the noise goes by powers of ten, so it cannot start at 0"));
            else
                g_set_error(
                    error, SOLVE_ERROR, SOLVE_ERROR_OPTIONS,
                    _("“%s” is neither a number such as 0.5 nor a rising range such as 2..8 "
                      "or 10:5:30"),
                    *range);
            return NULL;
        }
    if (values->len == 0 || values->len > SWEEP_MOST_VALUES) {
        g_set_error(error, SOLVE_ERROR, SOLVE_ERROR_OPTIONS, _("a sweep takes from 1 to %d values"),
                    SWEEP_MOST_VALUES);
        return NULL;
    }
    gsl_sort((double *)values->data, 1, values->len);
    return g_steal_pointer(&values);
}

static gboolean set_size(Recipe *recipe, SweepSize size, double value, GError **error)
{
    int *wholes[] = {&recipe->polynomials, &recipe->input_degree, &recipe->degree};
    gboolean is_half = recipe->degree == 0 && size != SWEEP_DEGREE;
    if (size == SWEEP_NOISE) {
        recipe->noise = value;
    } else if (value == floor(value)) {
        *wholes[size] = (int)fmin(value, G_MAXINT);
    } else {
        g_set_error_literal(error, SOLVE_ERROR, SOLVE_ERROR_OPTIONS,
                            _("the size is not a whole number"));
        return FALSE;
    }
    if (is_half)
        recipe->degree = MAX(1, recipe->input_degree / 2);
    return recipe_validate(recipe, error);
}

GArray *sweep_recipes(const Recipe *base, SweepSize size, const char *text, int count,
                      GError **error)
{
    g_autoptr(GArray) values = read_values(text, size, error);
    if (!values)
        return NULL;
    g_autoptr(GArray) recipes = g_array_new(FALSE, FALSE, sizeof(Recipe));
    for (guint k = 0; k < values->len; k++) {
        double value = g_array_index(values, double, k);
        Recipe recipe = *base;
        if (!set_size(&recipe, size, value, error)) {
            char number[G_ASCII_DTOSTR_BUF_SIZE];
            /* Translators: begins an error about one value of a sweep, as in “at m = 4, ”. */
            g_prefix_error(error, _("at %s = %s, "), sweep_size_name(size),
                           g_ascii_formatd(number, sizeof number, STEP_FORMAT, value));
            return NULL;
        }
        if (k == 0 || value != g_array_index(values, double, k - 1))
            g_array_append_val(recipes, recipe);
    }
    if ((gint64)recipes->len * count <= SWEEP_MOST_CASES)
        return g_steal_pointer(&recipes);
    g_set_error(error, SOLVE_ERROR, SOLVE_ERROR_OPTIONS,
                _("a sweep takes at most %d problems in all"), SWEEP_MOST_CASES);
    return NULL;
}
