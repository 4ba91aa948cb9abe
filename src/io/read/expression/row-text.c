/* Writes a row so that it reads back with its exactness, its digits and its uncertainties. */
#include "io/base/number.h"
#include "io/read/expression/arithmetic/operand.h"
#include "io/read/expression/names.h"
#include "io/read/row.h"

#include <math.h>
#include <string.h>

/* Which numbers are filled with zeros up to the digits that the polynomial shows. */
typedef enum {
    PAD_NONE,
    PAD_DECIMALS,
    PAD_ALL,
} Padding;

typedef struct {
    const Poly *p;
    const char *variable; /* NULL for a list */
    Padding padding;
    GString *out;
} Writer;

/* `size` is positive. */
static void append_padded(const Writer *writer, double size)
{
    Digits shown = writer->p->precision.digits;
    int exponent;
    char mantissa[NUMBER_SIZE];
    int count = g_snprintf(mantissa, sizeof mantissa, "%" G_GINT64_FORMAT,
                           number_shortest(size, &exponent));
    int lead = exponent + count - 1, place = MAX(shown.finest_place, lead - shown.significant + 1);
    if (writer->padding < (exponent < 0 ? PAD_DECIMALS : PAD_ALL) || place >= exponent) {
        number_append(writer->out, size);
        /* Without a point it would pass for an exact integer. */
        if (size >= NUMBER_FIRST_LONG_INTEGER && count > MOST_EXACT_DIGITS && lead < 16 &&
            exponent >= 0)
            g_string_append(writer->out, ".0");
        return;
    }
    g_autoptr(GString) digits = g_string_new(mantissa);
    for (int k = place; k < exponent; k++)
        g_string_append_c(digits, '0');
    /* Only two or more decimals make a zero count. */
    int whole = place < -1 && lead >= -4 ? lead + 1 : digits->len > 2;
    for (int k = whole; k < 1; k++)
        g_string_prepend_c(digits, '0');
    g_string_insert_c(digits, MAX(whole, 1), '.');
    g_string_append(writer->out, digits->str);
    if (whole != lead + 1)
        g_string_append_printf(writer->out, "e%d", lead + 1 - whole);
}

/* Whether it wrote the size of a part as a fraction, because no short decimal is that part. */
static gboolean append_fraction(const Writer *writer, int power, gboolean is_imaginary, double size)
{
    const ExactPoly *exact = writer->p->precision.exact;
    if (!exact)
        return FALSE;
    fmpq_t value, written;
    fmpq_init(value);
    fmpq_init(written);
    fmpq_poly_get_coeff_fmpq(value, is_imaginary ? exact->im : exact->re, power);
    fmpq_abs(value, value);
    g_auto(Terms) decimal = terms_from_double(size);
    fmpq_set_fmpz_frac(written, decimal.re->coeffs, decimal.denominator);
    gboolean is_fraction = !fmpq_equal(value, written) || !number_is_exact(&(Number){size});
    if (is_fraction) {
        char *text = fmpq_get_str(NULL, 10, value);
        g_string_append(writer->out, text);
        flint_free(text);
    }
    fmpq_clear(value);
    fmpq_clear(written);
    return is_fraction;
}

static void append_part(const Writer *writer, int power, gboolean is_imaginary, const char *plus)
{
    double complex both = writer->p->coefficient[power];
    double part = is_imaginary ? cimag(both) : creal(both);
    g_string_append(writer->out, !plus ? "" : part < 0 ? "-" : plus);
    gboolean is_fraction = part != 0 && append_fraction(writer, power, is_imaginary, fabs(part));
    if (part == 0)
        g_string_append_c(writer->out, '0');
    else if (!is_fraction)
        append_padded(writer, fabs(part));
    if (is_imaginary)
        g_string_append(writer->out, is_fraction ? "*i" : "i");
}

static double uncertainty_at(const Poly *p, int power)
{
    return p->precision.uncertainties ? p->precision.uncertainties[power] : -1;
}

static void append_coefficient(const Writer *writer, int power)
{
    double complex value = writer->p->coefficient[power];
    if (creal(value) != 0 || cimag(value) == 0)
        append_part(writer, power, FALSE, "");
    if (cimag(value) != 0)
        append_part(writer, power, TRUE, creal(value) != 0 ? "+" : "");
    if (uncertainty_at(writer->p, power) >= 0) {
        g_string_append(writer->out, " ± ");
        number_append(writer->out, uncertainty_at(writer->p, power));
    }
}

static void append_term(const Writer *writer, int power)
{
    GString *out = writer->out;
    double complex value = writer->p->coefficient[power];
    gboolean is_first = power == writer->p->degree;
    if (cimag(value) != 0 || uncertainty_at(writer->p, power) >= 0) {
        g_string_append(out, is_first ? "(" : " + (");
        append_coefficient(writer, power);
        g_string_append(out, power > 0 ? ")*" : ")");
    } else if (value != 0) {
        g_string_append(out, creal(value) < 0 ? (is_first ? "-" : " - ") : is_first ? "" : " + ");
        gsize start = out->len;
        append_part(writer, power, FALSE, NULL);
        if (power > 0 && g_str_equal(out->str + start, "1"))
            g_string_truncate(out, start);
        else if (power > 0)
            g_string_append_c(out, '*');
    } else {
        return;
    }
    if (power > 0)
        g_string_append(out, writer->variable);
    if (power > 1)
        g_string_append_printf(out, "^%d", power);
}

static char *write_numbers(const Poly *p, const char *variable, Padding padding)
{
    Writer writer = {p, variable, padding, g_string_new(variable ? "" : "[")};
    for (int power = p->degree; power >= 0; power--) {
        if (variable) {
            append_term(&writer, power);
            continue;
        }
        append_coefficient(&writer, power);
        g_string_append(writer.out, power > 0 ? ", " : "");
    }
    g_string_append(writer.out, p->degree < 0 ? "0" : "");
    return g_string_free(g_string_append(writer.out, variable ? "" : "]"), FALSE);
}

static Digits digits_of(const Poly *p)
{
    Digits digits = p->precision.digits;
    for (int j = 0; p->precision.digits.significant == 0 && j <= p->degree; j++)
        digits_add(&digits, number_digits(&(Number){p->coefficient[j]}));
    return digits;
}

static gboolean same_digits(const Poly *p, const Poly *q)
{
    Digits a = digits_of(p), b = digits_of(q);
    return a.significant == b.significant && a.finest_place == b.finest_place;
}

/* With as little padding as shows the digits, and else with digits(…) around it. */
static char *write_poly(const Poly *p, const char *variable)
{
    exact_use_thread();
    const Precision *precision = &p->precision;
    g_autofree char *plain = write_numbers(p, variable, PAD_NONE);
    if (p->degree < 0 && precision->rounded)
        return g_strdup_printf("rounded(%s)", plain);
    if (p->degree < 0 ||
        (precision->digits.significant == 0 && !precision->rounded && !precision->exact))
        return g_steal_pointer(&plain);
    gboolean looks_exact = FALSE;
    for (Padding padding = PAD_NONE; padding <= PAD_ALL; padding++) {
        g_autofree char *text = padding ? write_numbers(p, variable, padding) : g_strdup(plain);
        g_autoptr(PolyRow) again = poly_row_parse(text, ORDER_UNSTATED, NULL);
        gboolean is_rounded = !again || again->poly->precision.rounded;
        looks_exact |= !is_rounded;
        if (again && same_digits(again->poly, p) && (!is_rounded || precision->rounded))
            return is_rounded || !precision->rounded ? g_steal_pointer(&text)
                                                     : g_strdup_printf("rounded(%s)", text);
    }
    Digits digits = digits_of(p);
    return g_strdup_printf(looks_exact && precision->rounded ? "rounded(digits(%s, %d, %d))"
                                                             : "digits(%s, %d, %d)",
                           plain, digits.significant, digits.finest_place);
}

static char *write_fraction(const PolyRow *row)
{
    static const char *const variables[] = {[DOMAIN_PLAIN] = "x",
                                            [DOMAIN_CONTINUOUS] = "s",
                                            [DOMAIN_DISCRETE] = "z",
                                            [DOMAIN_LAG] = "B"};
    const FractionHabit *habit = &row->habit;
    const char *variable =
        name_is_variable(habit->variable) ? habit->variable : variables[habit->domain];
    g_autofree char *above = write_poly(row->poly, variable);
    g_autofree char *below = write_poly(row->denominator, variable);
    gboolean states_time = habit->sample_time > 0 || habit->domain != domain_of_variable(variable);
    if (!states_time && !habit->inverse_powers && !habit->factored && row->denominator->degree > 0)
        return g_strdup_printf("(%s)/(%s)", above, below);
    GString *out = g_string_new(habit->factored ? "zpk(" : "");
    g_string_append_printf(out, "tf(%s, %s", above, below);
    if (states_time) {
        g_string_append(out, ", ");
        number_append(out, habit->sample_time > 0             ? habit->sample_time
                           : habit->domain == DOMAIN_DISCRETE ? -1
                                                              : 0);
    }
    if (habit->inverse_powers || MAX(row->poly->degree, row->denominator->degree) <= 0)
        g_string_append_printf(out, ", 'Variable', '%s%s'", variable,
                               habit->inverse_powers ? "^-1" : "");
    return g_string_free(g_string_append(out, habit->factored ? "))" : ")"), FALSE);
}

char *row_text(const PolyRow *row)
{
    if (row->denominator)
        return write_fraction(row);
    return write_poly(row->poly, !row->variable                    ? NULL
                                 : name_is_variable(row->variable) ? row->variable
                                                                   : "x");
}

static gboolean same_poly(const Poly *p, const Poly *q)
{
    const Precision *a = &p->precision, *b = &q->precision;
    /* Most lists need no second look at their numbers. */
    if (!a->exact && !b->exact && !a->uncertainties && !b->uncertainties &&
        a->rounded == b->rounded)
        return poly_equal(p, q) && same_digits(p, q);
    return poly_identical(p, q);
}

gboolean poly_row_same_value(const PolyRow *a, const PolyRow *b)
{
    if (!a->denominator || !b->denominator)
        return a->denominator == b->denominator && same_poly(a->poly, b->poly);
    return same_poly(a->poly, b->poly) && same_poly(a->denominator, b->denominator) &&
           a->habit.domain == b->habit.domain && a->habit.sample_time == b->habit.sample_time &&
           a->habit.inverse_powers == b->habit.inverse_powers &&
           a->habit.factored == b->habit.factored;
}
