/* MPSolve's .pol files, in the form with keywords and in the older one with three letters. */
#include "config.h"

#include "io/base/pattern.h"
#include "io/read/expression/numbers.h"
#include "io/read/expression/token.h"
#include "io/read/formats.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

typedef struct {
    Source *source;
    const char *at;
    int degree; /* -1 until it is known */
    int terms;  /* of the older sparse form; else -1 */
    gboolean is_sparse;
    gboolean is_real;
    gboolean has_pairs; /* a rational is two words */
} Pol;

/* The next word, which is empty at the end. A semicolon or an equals sign is a word by itself. */
static Span next_word(Span text, const char **at)
{
    while (*at < text.end && (g_ascii_isspace(**at) || **at == '!'))
        *at = **at == '!' ? span_line(*at, text.end).end : *at + 1;
    const char *start = *at;
    while (*at < text.end && !g_ascii_isspace(**at) && !strchr("!;=", **at))
        ++*at;
    *at += *at == start && start < text.end;
    return (Span){start, *at};
}

static Span take_word(Pol *pol)
{
    return next_word(pol->source->text, &pol->at);
}

static Span peek_word(const Pol *pol)
{
    const char *at = pol->at;
    return next_word(pol->source->text, &at);
}

static gboolean is_older_header(Span word)
{
    static Pattern letters = {"^[dsu][rc][iqf]$"};
    return span_size(word) == 3 && pattern_matches(&letters, word);
}

gboolean mpsolve_is_likely(Span text)
{
    const char *at = text.start;
    Span word = next_word(text, &at);
    if (is_older_header(word))
        return !span_has_any(span_line(word.end, text.end), "=:,");
    /* "degree = 2;" alone could be MATLAB. */
    for (int k = 0; k < 12 && span_size(word) > 0; k++) {
        Span next = next_word(text, &at);
        if (span_equal(next, ";") &&
            span_is_one_of(word,
                           "monomial dense sparse real complex integer rational floatingpoint "
                           "secular chebyshev"))
            return k == 0 || word.start[-1] != '=';
        word = next;
    }
    return FALSE;
}

static gboolean read_decimal(Pol *pol, Span word, Number *value)
{
    gboolean negative = span_starts_with(word, "-");
    Lexer lexer = {word, word.start + (negative || span_starts_with(word, "+"))};
    Token token;
    if (span_size(word) == 0)
        return source_fail(pol->source, word, _("a number is missing here"));
    lexer_next(&lexer, &token);
    if (token.kind != TOKEN_NUMBER || token.unit || token.span.end != word.end)
        return source_fail_quoting(pol->source, word, _("“%s” is not a number"));
    return number_read(pol->source, word, value) || source_fail_range(pol->source, word);
}

static gboolean read_count(Pol *pol, int *count)
{
    Span word = take_word(pol);
    Number value = {0};
    if (!read_decimal(pol, word, &value))
        return FALSE;
    if (creal(value.value) < 0 || creal(value.value) != floor(creal(value.value)))
        return source_fail_quoting(pol->source, word,
                                   _("“%s” must be a whole number that is not negative"));
    *count = (int)fmin(creal(value.value), G_MAXINT);
    return TRUE;
}

static gboolean read_degree(Pol *pol)
{
    Span word = peek_word(pol);
    return read_count(pol, &pol->degree) && source_check_degree(pol->source, word, pol->degree);
}

static gboolean read_real(Pol *pol, double *result)
{
    Span above = take_word(pol), below = {0}, whole = above;
    const char *slash = memchr(above.start, '/', span_size(above));
    if (slash) {
        below = (Span){slash + 1, above.end};
        above.end = slash;
    } else if (pol->has_pairs) {
        below = take_word(pol);
    }
    Number numerator = {0}, denominator = {1};
    if (!read_decimal(pol, above, &numerator) ||
        (below.start && !read_decimal(pol, below, &denominator)))
        return FALSE;
    if (denominator.value == 0)
        return source_fail(pol->source, below, _("this divides by zero"));
    if (below.start && !number_divide(pol->source, whole, &numerator, denominator))
        return FALSE;
    *result = creal(numerator.value);
    return TRUE;
}

static gboolean read_older_header(Pol *pol)
{
    Span letters = take_word(pol);
    int precision;
    if (letters.start[0] == 'u')
        return source_fail(pol->source, letters, _("a user-defined polynomial is not supported"));
    pol->is_sparse = letters.start[0] == 's';
    pol->is_real = letters.start[1] == 'r';
    pol->has_pairs = letters.start[2] == 'q';
    return read_count(pol, &precision) && read_degree(pol) &&
           (!pol->is_sparse || read_count(pol, &pol->terms));
}

static gboolean read_option(Pol *pol)
{
    Span key = take_word(pol);
    int precision;
    if (span_is_one_of(key, "degree precision")) {
        if (!span_equal(take_word(pol), "="))
            return source_fail_quoting(pol->source, key, _("“%s” needs a value"));
        if (span_is_one_of(key, "degree") ? !read_degree(pol) : !read_count(pol, &precision))
            return FALSE;
    } else if (span_is_one_of(key, "dense sparse")) {
        pol->is_sparse = span_is_one_of(key, "sparse");
    } else if (span_is_one_of(key, "real complex")) {
        pol->is_real = span_is_one_of(key, "real");
    } else if (span_is_one_of(key, "secular chebyshev")) {
        return source_fail_quoting(pol->source, key,
                                   _("the basis “%s” is not supported, only “Monomial”"));
    } else if (!span_is_one_of(key, "monomial floatingpoint integer rational")) {
        return source_fail_quoting(pol->source, key, _("“%s” is not an option that is supported"));
    }
    return span_equal(take_word(pol), ";") ||
           source_fail_quoting(pol->source, key, _("the option “%s” must end with a semicolon"));
}

static gboolean read_header(Pol *pol)
{
    if (is_older_header(peek_word(pol)))
        return read_older_header(pol);
    for (Span word; word = peek_word(pol), span_size(word) > 0 && g_ascii_isalpha(*word.start);)
        if (!read_option(pol))
            return FALSE;
    return pol->degree >= 0 ||
           source_fail(pol->source, peek_word(pol), _("the key “%s” is missing"), "Degree");
}

static gboolean read_coefficients(Pol *pol, Poly *p)
{
    Source *source = pol->source;
    int count = pol->is_sparse ? pol->terms : pol->degree + 1;
    g_autofree gboolean *seen = g_new0(gboolean, pol->degree + 1);
    for (int k = 0; count < 0 ? span_size(peek_word(pol)) > 0 : k < count; k++) {
        Span word = peek_word(pol);
        int power = k;
        double re = 0, im = 0;
        if (pol->is_sparse && !read_count(pol, &power))
            return FALSE;
        if (power > pol->degree || seen[power])
            return source_fail_quoting(source, word,
                                       _("the power %s is repeated, or is above the degree"));
        if (!read_real(pol, &re) || (!pol->is_real && !read_real(pol, &im)))
            return FALSE;
        seen[power] = TRUE;
        p->coefficient[power] = __builtin_complex(re, im);
    }
    Span extra = peek_word(pol);
    if (span_size(extra) > 0)
        return source_fail(source, extra, _("there are more coefficients than the header states"));
    return seen[pol->degree] || source_fail(source, extra, _("the leading coefficient is missing"));
}

gboolean mpsolve_read(Source *source)
{
    Pol pol = {source, source->text.start, .degree = -1, .terms = -1};
    if (span_size(peek_word(&pol)) == 0)
        return source_fail_empty(source);
    if (!read_header(&pol) || source_choose_problem(source, 1) < 0)
        return FALSE;
    g_autoptr(Poly) p = poly_new(pol.degree);
    return read_coefficients(&pol, p) &&
           row_add(source, NULL, NULL, poly_trim(g_steal_pointer(&p)), (Span){0});
}
