/* The words and symbols of a table's labels. */
#include "io/read/table/labels.h"

#include "io/base/pattern.h"

#include <string.h>

enum {
    LONGEST_SYMBOL = 24, /* bytes of a label such as $B_{10,12}(x)$ */
    SUBSCRIPT_ZERO = 0x2080,
};

char cell_basis_letter(const Cell *cell)
{
    static Pattern member = {
        "^\\$?([TPLBUH]|He)_?\\{?[\\d₀-₉]{1,4}([,_]\\d+)?\\}?(\\([a-z]\\))?\\$?$"};
    if (!cell || span_size(cell->text) > LONGEST_SYMBOL)
        return 0;
    char letter = cell->text.start[*cell->text.start == '$'];
    return g_ascii_isupper(letter) && strchr("TPLBUH", letter) &&
                   pattern_matches(&member, cell->text)
               ? letter
               : 0;
}

static int first_number(Span text)
{
    int number = -1;
    for (const char *at = text.start; at < text.end; at = g_utf8_next_char(at)) {
        gunichar c = g_utf8_get_char(at), digit = c - (c >= SUBSCRIPT_ZERO ? SUBSCRIPT_ZERO : '0');
        if (digit <= 9)
            number = 10 * MAX(number, 0) + (int)digit;
        else if (number >= 0)
            break;
    }
    return number;
}

Heading cell_heading(const Cell *cell)
{
    static Pattern escaped = {
        "^[a-z]\\\\textasciicircum ?(\\{\\})?\\d{1,4}$"}; /* x^2 in LaTeX's text */
    if (!cell || cell->kind == CELL_NUMBER)
        return (Heading){cell_count(cell) == 1 ? HEADING_POWER : HEADING_OTHER};
    if (cell->kind == CELL_OTHER && span_has_any(cell->text, "\\") &&
        pattern_matches(&escaped, cell->text))
        return (Heading){HEADING_POWER, first_number(cell->text), TRUE};
    Heading heading = keyword_heading(cell->text);
    return cell_basis_letter(cell)
               ? (Heading){HEADING_INDEXED, first_number(cell->text), heading.is_sure}
               : heading;
}

gboolean cell_is_wording(const Cell *cell)
{
    static Pattern date = {"^\\d+(([-./])\\d+\\2\\d+|:\\d\\d)[\\d:.TZ +-]*$"};
    /* 10 Hz, 25C or "Ts = 0.1 s", but neither 3O, 2x nor "F = 2 s" */
    static Pattern quantity = {"^[\\d.,]+ ?(°\\pL*|\\pL\\pL+|[ACFKVW])$|"
                               "^(?![fFgGpq]\\d* ?=)\\pL[\\w ]*= ?-?[\\d.]+(e[-+]?\\d+)? "
                               "?(°\\pL*|\\pL\\pL+|[sACFKVW%])?$"};
    static Pattern unit = {
        "^[[(]?(1|[\\pL°%]+(\\^-?\\d+|\\d)?)([/·*]\\pL+(\\^-?\\d+|\\d)?)*[])]?$"};
    return cell->kind == CELL_WORD || *cell->text.start == '\'' ||
           !span_has_any(cell->text, G_CSET_DIGITS "+^") ||
           cell_heading(cell).kind != HEADING_OTHER || line_is_title(cell->text) ||
           pattern_matches(&date, cell->text) || pattern_matches(&quantity, cell->text) ||
           pattern_matches(&unit, cell->text);
}

gboolean cell_is_short_name(const Cell *cell)
{
    return cell->is_quoted ||
           (cell->kind == CELL_WORD &&
            (g_utf8_strlen(cell->text.start, span_size(cell->text)) <= 3 ||
             span_has_any(cell->text, G_CSET_DIGITS "_") ||
             span_is_one_of(cell->text, "coef coeff coefficient coefficients value numerator "
                                        "denominator")) &&
            !span_is_one_of(cell->text, "and und or vs vs. of the for my der die das"));
}

gboolean cell_names_polynomial(const Cell *cell)
{
    return cell && ((strchr("fFgG", *cell->text.start) && span_size(cell->text) <= 4) ||
                    span_starts_with(cell->text, "poly") || span_starts_with(cell->text, "Poly"));
}

static gboolean is_only_uncertainty(const Cell *cell)
{
    static Pattern words = {
        "(?i)±|\\+/-|uncertaint|unsicherheit|不確かさ|(^|[ _])std[ _.]?(dev|err)"};
    return pattern_matches(&words, cell->text);
}

gboolean cell_may_name_uncertainty(const Cell *cell)
{
    static Pattern words = {"(?i)(^|[ _])(sigma|σ|std|sd|err|errors?|fehler|誤差)($|[ _])"};
    return cell && cell->kind != CELL_NUMBER &&
           (is_only_uncertainty(cell) || pattern_matches(&words, cell->text));
}

gboolean cell_names_uncertainty(const Cell *cell, const Cell *before)
{
    return cell_may_name_uncertainty(cell) &&
           (is_only_uncertainty(cell) ||
            (before && span_is_one_of(before->text, "value coefficient coef coeff estimate wert")));
}
