/* The Unicode style of numbers and polynomials. */
#include "config.h"

#include "io/write/display.h"

#include "io/base/characters.h"
#include "io/base/notation/terms.h"
#include "io/base/number.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static void append_superscript(GString *out, int value)
{
    char digits[16];
    g_snprintf(digits, sizeof digits, "%d", value);
    for (const char *at = digits; *at; at++)
        g_string_append_unichar(out, character_raise(*at));
}

static void append_rounded(GString *out, double size, int digits)
{
    char text[NUMBER_SIZE + 1] = "∞";
    if (isfinite(size) && digits > 0 && digits < 17) {
        char format[8];
        g_snprintf(format, sizeof format, "%%.%dg", digits);
        g_ascii_formatd(text, sizeof text, format, size);
    } else if (isfinite(size)) {
        *number_write(text, size) = '\0';
    }
    gsize mantissa = strcspn(text, "e");
    g_string_append_len(out, text, mantissa);
    if (text[mantissa]) {
        g_string_append(out, "×10");
        append_superscript(out, strtol(text + mantissa + 1, NULL, 10));
    }
}

TermStyle unicode_style(int digits)
{
    return (TermStyle){"−", "", " ", digits, append_rounded, append_superscript, "%s%s/%s", "±"};
}

char *number_display(double complex value, int digits)
{
    GString *out = g_string_new(NULL);
    TermStyle style = unicode_style(digits);
    terms_append_number(out, value, &style);
    return g_string_free(out, FALSE);
}

char *share_display(double share)
{
    /* Below a millionth, a percentage is no easier to read than the number. */
    gboolean in_percent = share >= 1e-6;
    g_autofree char *number = number_display(in_percent ? 100 * share : share, share < 0.1 ? 2 : 3);
    /* Translators: a percentage. */
    return g_strdup_printf(in_percent ? _("%s %%") : _("%s of their size"), number);
}

char *poly_display(const Poly *p, const char *variable, int digits, int max_terms)
{
    TermStyle style = unicode_style(digits);
    return terms_to_text(p, variable, max_terms, &style);
}
