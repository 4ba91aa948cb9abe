/* The names that other programs give to constants and functions. */
#include "io/read/expression/names.h"

#include "io/base/characters.h"

#include <string.h>

static Span without_module(const char *name)
{
    const char *point = strrchr(name, '.');
    return span_of(point ? point + 1 : name);
}

Function name_function(const char *name)
{
    static const char *const names[] = {
        [FUNCTION_SQRT] = "sqrt Sqrt √",
        [FUNCTION_RATIO] = "Rational Fraction",
        [FUNCTION_COMPLEX] = "complex Complex",
        [FUNCTION_SAME] =
            "expand Expand simplify Simplify factor Factor collect Collect sort evalf "
            "Integer float float32 float64 int32 int64 complex128 double mpf",
        [FUNCTION_ARRAY] = "array asarray Array Vector vector Matrix matrix list tuple sym str2sym "
                           "sympify parse_expr",
        [FUNCTION_ENTRIES] = "List Float64 Float32 Int Int64 BigFloat BigInt ComplexF64",
        [FUNCTION_DESCENDING] = "poly1d poly2sym Pol",
        [FUNCTION_ASCENDING] = "Polynomial ImmutablePolynomial SparsePolynomial polynomial Polrev "
                               "FromCoefficientList FromCoefficientVector",
        [FUNCTION_POLY] = "Poly PurePoly",
        [FUNCTION_ROOTS] = "poly fromroots polyfromroots",
        [FUNCTION_PRODUCT] = "conv convolve",
        [FUNCTION_PAIR] = "tf TransferFunction",
    };
    if (name[0] && !name[1])
        return name[0] == 'c' ? FUNCTION_ENTRIES : FUNCTION_NONE;
    Span bare = without_module(name);
    for (Function function = FUNCTION_SQRT; function < G_N_ELEMENTS(names); function++)
        if (span_is_exactly_one_of(bare, names[function]))
            return function;
    return FUNCTION_NONE;
}

gboolean name_is_constant(const char *name, WideNumber *value)
{
    if (name[0] == 'x')
        return FALSE;
    Span bare = without_module(name);
    gboolean is_pi = span_is_exactly_one_of(bare, "pi Pi π");
    if (value)
        *value = is_pi ? (WideNumber){{G_PI, 1.2246467991473532e-16}} : wide_from_complex(I);
    return is_pi || span_is_exactly_one_of(bare, "i j I im");
}

gboolean name_is_variable(const char *name)
{
    name += *name == '_'; /* Maple's _Z */
    Span stem = {name, strchrnul(name, '_')};
    if (span_size(stem) == 0 || name_is_constant(name, NULL))
        return FALSE;
    if (g_utf8_next_char(stem.start) != stem.end)
        return character_from_greek_name(stem) != 0;
    /* A lone e is Euler's number, or what is left of an exponent. */
    gunichar c = g_utf8_get_char(name);
    return c < 128 ? g_ascii_isalpha(c) && g_ascii_tolower(c) != 'e'
                   : g_unichar_get_script(c) == G_UNICODE_SCRIPT_GREEK;
}
