/* Sorts statements by their keywords, and by what is left once the calls that give no polynomial
 * are struck out. */
#include "io/read/printout/session/command.h"

#include "io/base/pattern.h"
#include "io/read/expression/names.h"
#include "io/read/expression/parser.h"
#include "io/read/printout/comment.h"

#include <string.h>

enum {
    /* Anything longer may hold data where no pattern looks. */
    LONGEST_COMMAND = PATTERN_REACH
};

/* They draw, and their lists are limits and colours. */
#define DRAWING                                                                                    \
    "plot plot2d plot3 Plot semilogx semilogy loglog stem scatter figure subplot subplots axis "   \
    "xlim ylim xticks yticks title xlabel ylabel legend grid hold show savefig saveas set text "   \
    "axhline axvline tight_layout lines curve sgrid zgrid xline yline drawnow tic toc gca gcf"

/* They give roots, values, counts, responses or the answer itself. */
#define MEASURING                                                                                  \
    "roots polyroots polroots polrootsreal polyroot nroots real_roots all_roots allroots "         \
    "realroots Roots solve Solve NSolve fsolve vpasolve polyval polyvalm polyeval horner eval "    \
    "subs subst linspace logspace arange range length len numel size shape degree poldegree "      \
    "hipow Exponent norm eig eigvals svd rank cond det resultant polresultant discriminant "       \
    "residue residuez partfrac apart deconv polydiv div rem quo gcd Gcd GCD PolynomialGCD "        \
    "polygcd "                                                                                     \
    "gcdex ezgcd lcm pole poles zero dcgain damp isstable margin stepinfo tf2zp tf2zpk zpkdata "   \
    "bode bode_plot nyquist nyquist_plot nichols rlocus root_locus pzmap pzplot zplane step "      \
    "step_response impulse impulse_response lsim freqz freqs freqresp filter lfilter isequal "     \
    "allclose isclose type class who whos sum mean sprintf num2str mat2str str format version"

/* Those of them that may also give a polynomial which was meant as an input. */
#define DERIVING "subs subst eval horner sum det resultant lcm quo rem div"

#define SHOWING                                                                                    \
    "print println printf fprintf disp display pprint pretty pretty_print polyout "                \
    "latex tex grind dput cat repr show"
#define NEUTRAL                                                                                    \
    "abs real imag angle sort sorted max min round floor ceil sqrt log log10 exp sin "             \
    "cos array asarray list tuple double float"

/* The functions whose lists are known to be coefficients. */
static const struct {
    const char *names;
    StatedOrder order;
    Basis basis;
} lists[] = {
    {"polyfit poly conv convolve polyder polyint polymul polyadd polysub charpoly sym2poly Vec "
     "all_coeffs tfdata butter cheby1 cheby2 ellip besself bessel fir1 firwin pade zp2tf zpk2tf "
     "ss2tf bilinear poly1d tolist num den numerator denominator"},
    {"CoefficientList CoefficientVector Vecrev Eltseq coeff cheb2poly leg2poly", STATED_ASCENDING},
    {"coef coeffs coefficients Coefficients", STATED_UNCLEAR},
    {"chebfit poly2cheb chebfromroots chebmul chebder chebinterpolate", STATED_ASCENDING,
     BASIS_CHEBYSHEV},
    {"legfit poly2leg legfromroots legmul legder", STATED_ASCENDING, BASIS_LEGENDRE},
};

/* What is seen of a statement outside the calls that are struck out. */
typedef struct {
    Command *command;
    const Names *names;
    GString *rest;
    int struck;  /* calls, and names of their results */
    int values;  /* earlier names */
    int unknown; /* other names and functions */
    gboolean shows;
    gboolean uses_earlier; /* also inside what is struck out */
    gboolean hides_literal;
    gboolean derives_from_literal;
} Scan;

/* Past the string that opens at `at`, or else past that character. */
static const char *skip_character(Span text, const char *at)
{
    gboolean opens = *at == '"' || (*at == '\'' && (at == text.start || strchr(" ([{,=", at[-1])));
    Span line = opens ? span_line(at + 1, text.end) : (Span){at, at};
    const char *close = opens ? memchr(line.start, *at, span_size(line)) : NULL;
    return close ? close + 1 : at + 1;
}

static const char *skip_brackets(Span text, const char *at)
{
    int depth = 0;
    do {
        depth += token_opens(*at) - token_closes(*at);
        at = skip_character(text, at);
    } while (depth > 0 && at < text.end);
    return depth > 0 ? NULL : at;
}

Span command_extent(Span rest, gboolean is_python)
{
    static Pattern listing = {"^(import|from|using|for|[\\w, ]+=)[ (]"};
    const char *end = rest.end;
    if (span_size(rest) > LONGEST_COMMAND)
        rest.end = g_utf8_prev_char(rest.start + LONGEST_COMMAND);
    const char *at = rest.start;
    while (at && at < rest.end && !strchr(";\n$", *at) && !comment_at(rest, at).whole.start) {
        if (*at == ',' && !is_python &&
            (!pattern_matches(&listing, rest) || span_has_any((Span){rest.start, at}, "=")))
            break;
        at = token_opens(*at) && *at != '{' ? skip_brackets(rest, at) : skip_character(rest, at);
    }
    at = at ? at : span_line(rest.start, rest.end).end;
    return span_trim((Span){rest.start, at == rest.end && at < end ? rest.start : at});
}

Span command_several_targets(Span text, const char **value)
{
    static Pattern several = {
        "^([[(] *[\\pL_~]\\w*([, ]+[\\pL_~]\\w*)+ *[])]|[\\pL_]\\w*(, *[\\pL_]\\w*)+) *(?==[^=])"};
    int length = pattern_length(&several, text);
    *value = text.start + length + 1;
    return (Span){text.start, text.start + MAX(length, 0)};
}

static gboolean is_in_name(char c)
{
    return g_ascii_isalnum(c) || c == '_' || (guchar)c >= 128;
}

Span name_take(Span *text)
{
    while (text->start < text->end && (!is_in_name(*text->start) || g_ascii_isdigit(*text->start)))
        text->start++;
    Span name = {text->start, text->start};
    while (name.end < text->end && is_in_name(*name.end))
        name.end++;
    text->start = name.end;
    return name;
}

gpointer name_lookup(GHashTable *table, Span name)
{
    char key[TOKEN_NAME_SIZE] = {0};
    if (span_size(name) == 0 || span_size(name) >= TOKEN_NAME_SIZE)
        return NULL;
    return g_hash_table_lookup(table, memcpy(key, name.start, span_size(name)));
}

static gboolean has_literal(Span text)
{
    static Pattern literal = {"[[{] *-?[\\d.]+([ ,;]+[-+]?[\\d.]|[eEij])|\\bc\\( *-?[\\d.]|"
                              "\\b[a-z] *(\\.?\\^|\\*\\*) *\\d|\\b[xszt] *[-+] *[\\d.]|"
                              "\\d *([-+] *)?[xsz]\\b(?! *=)|[²³⁴]| -?[\\d.]+ +-?[\\d.]+"};
    return pattern_matches(&literal, text);
}

CommandKind command_keyword(Span text)
{
    static Pattern prepares = {"^(\\w+( [\\w.*, :-]+)?|\\w+[(\\[].*[])]:?|(def|function) "
                               "[^:;]*:?|if __name__ .*:|with .*:|assert .*)$"};
    static Pattern opens = {
        "^((par)?for[ (]+\\w+(, *\\w+)* *(=|in |from )[^=]*|(while|if)[ (]([^=]|[=!~<>]=)*"
        "([<>]|[=!~]=|[a-z]\\()([^=]|[=!~<>]=)*|(while|if|elif|except) "
        "[^=]*:|(else|try):|(while|if) (\\d|true|false))$"};
    static Pattern trailing = {"[\\w)]: +\\S"};
    Span rest = text, word = name_take(&rest);
    if (span_size(text) == 0)
        return COMMAND_UNKNOWN;
    if (span_equal(text, "}") || (span_is_exactly_one_of(word, "end endfor endif endwhile od fi "
                                                               "endfunction") &&
                                  span_size(rest) <= (gssize)strlen(" while:")))
        return COMMAND_CLOSES;
    if (word.start != text.start)
        return *text.start == '@' && !span_has_any(text, "=^(") ? COMMAND_PREPARES
                                                                : COMMAND_UNKNOWN;
    if (span_is_exactly_one_of(
            word, "import from using syms clear clearvars close clc clf format "
                  "pkg restart with var init_printing init_session Needs Clear "
                  "ClearAll kill library default set_printoptions warning more "
                  "diary addpath cd rng save assert quit exit def function if else elseif") &&
        !has_literal(text) && !span_equal(text, "format hex") &&
        (*word.start == 'e' ? !span_has_any(text, ":") : TRUE) &&
        pattern_matches(&prepares, text) &&
        (!span_equal(word, "if") || memmem(text.start, span_size(text), "__name__", 8)))
        return COMMAND_PREPARES;
    return span_is_exactly_one_of(word, "for parfor while if elif else try except") &&
                   pattern_matches(&opens, text) && !pattern_matches(&trailing, text)
               ? COMMAND_OPENS
               : COMMAND_UNKNOWN;
}

static gboolean scan_list_function(Scan *scan, Span whole, Span word)
{
    static Pattern ascending = {"^(P|poly|npp|.*polynomial)\\.poly"};
    Command *command = scan->command;
    gboolean is_method = word.start > whole.start;
    for (gsize k = 0; k < G_N_ELEMENTS(lists); k++)
        if (span_is_exactly_one_of(word, lists[k].names)) {
            StatedOrder order =
                pattern_matches(&ascending, whole) ? STATED_ASCENDING : lists[k].order;
            command->order = command->order ? command->order : order;
            command->basis = command->basis ? command->basis : lists[k].basis;
            /* As a method it descends in NumPy and SymPy. SymPy and Sage leave out the zeros. */
            if (is_method && span_equal(word, "coeffs"))
                command->order = STATED_NONE;
            if (is_method && span_starts_with(word, "coeff") &&
                span_starts_with((Span){word.end, command->text.end}, "()"))
                command->strange = word;
            return TRUE;
        }
    if (is_method && span_equal(word, "list")) /* Sage's */
        command->order = STATED_ASCENDING;
    return span_equal(word, "list");
}

static void scan_earlier(Scan *scan, Span stem)
{
    scan->uses_earlier |=
        name_lookup(scan->names->values, stem) || name_lookup(scan->names->commands, stem);
    if (!scan->command->subject.start && name_lookup(scan->names->values, stem))
        scan->command->subject = stem;
}

/* One name, with the parts that points join to it. Returns where the scan goes on. */
static const char *scan_name(Scan *scan, Span rest)
{
    Span text = rest, stem = name_take(&rest), word = stem;
    while (span_size(rest) > 1 && *rest.start == '.' && g_ascii_isalpha(rest.start[1]))
        word = name_take(&rest);
    Span whole = {stem.start, word.end};
    gboolean is_called = span_size(rest) > 0 && (*rest.start == '(' || *rest.start == '[');
    gboolean is_function =
        is_called || word.start > stem.start || g_str_has_suffix(scan->rest->str, ".");
    const Command *setter = name_lookup(scan->names->commands, stem);
    gboolean is_value = name_lookup(scan->names->values, stem) != NULL;
    gboolean draws = span_is_exactly_one_of(stem, "plt ax fig pylab matplotlib") ||
                     (is_function && span_is_exactly_one_of(word, DRAWING));
    scan_earlier(scan, stem);
    if (draws || (setter && setter->kind == COMMAND_OTHER) ||
        (is_function && (word.start > stem.start || !is_value) &&
         (span_is_exactly_one_of(word, MEASURING) ||
          memmem(word.start, span_size(word), "gcd", 3))) ||
        (is_value && span_is_exactly_one_of((Span){stem.end, word.end}, ".r .order .zeros"))) {
        const char *end = is_called ? skip_brackets(text, rest.start) : rest.start;
        Span inside = {rest.start, end ? end : rest.end};
        scan->struck++;
        if (span_size(scan->command->targets) > 0 && span_is_exactly_one_of(word, DERIVING)) {
            scan->command->strange = word;
            scan->derives_from_literal |= has_literal(inside);
        }
        scan->hides_literal |= !draws && has_literal(inside);
        for (Span name; span_size(name = name_take(&inside)) > 0;)
            scan_earlier(scan, name);
        return inside.end;
    }
    g_string_append_len(scan->rest, whole.start, span_size(whole));
    scan->values += is_value || setter;
    if (setter && !scan->command->order) {
        scan->command->order = setter->order;
        scan->command->basis = setter->basis;
    }
    if (!is_function || ((is_value || setter) && word.start == stem.start))
        return rest.start;
    if (span_is_exactly_one_of(word, SHOWING)) {
        scan->shows = TRUE;
    } else if (scan_list_function(scan, whole, word) || !span_is_exactly_one_of(word, NEUTRAL)) {
        scan->unknown += !span_equal(word, "list") || word.start > stem.start;
        char name[TOKEN_NAME_SIZE] = {0};
        memcpy(name, word.start, MIN(span_size(word), TOKEN_NAME_SIZE - 1));
        if (!scan_list_function(scan, whole, word) && !name_function(name))
            scan->command->strange = word;
    }
    return rest.start;
}

static void scan_text(Scan *scan, Span text)
{
    for (const char *at = text.start, *next; at < text.end; at = next) {
        gboolean begins_name = is_in_name(*at) && !g_ascii_isdigit(*at) &&
                               (at == text.start || !g_ascii_isdigit(at[-1]));
        next = begins_name ? scan_name(scan, (Span){at, text.end}) : skip_character(text, at);
        if (!begins_name && next == at + 1)
            g_string_append_c(scan->rest, *at);
        else if (!begins_name) /* a string, which is a format where something is shown */
            scan->hides_literal |= !scan->shows && span_has_any((Span){at, next}, "^*+²");
    }
}

/* Sets the targets, and returns the rest. */
static Span take_targets(Command *command, const Names *names)
{
    static Pattern assigns = {"^[\\pL_][\\w.]*(<\\w+>)? *(=(?!=)|:=|<-|:(?= *[a-z]\\w*\\(|\\w))"};
    static Pattern changes = {
        "^[\\pL_]\\w*( *\\.?[-+*/^]+=|(\\.\\w+)*(\\([^=]*\\)|\\[[^=]*\\]|\\{[^=]*\\}) *(=(?!=)|<-)|"
        "(?=\\.(append|extend|insert|reverse|sort|pop|remove|clear|resize|fill)\\())"};
    static Pattern mutates = {"^(del |\\w+!\\()"};
    Span text = command->text, rest = text;
    const char *value;
    command->targets = command_several_targets(text, &value);
    if (span_size(command->targets) > 0)
        return (Span){value, text.end};
    int length = pattern_length(&mutates, text);
    rest.start += MAX(length, 0);
    length = length >= 0 ? length : pattern_length(&changes, text);
    command->changes = length >= 0;
    length = length >= 0 ? length : pattern_length(&assigns, text);
    if (length < 0)
        return text;
    command->targets = name_take(&rest);
    command->changes = (command->changes || span_starts_with(rest, ".")) &&
                       name_lookup(names->values, command->targets);
    return (Span){text.start + length, text.end};
}

static CommandKind kind_of(const Scan *scan, Span value)
{
    static Pattern declares = {
        "^ *((\\w+\\.)*(symbols?|Symbol|var|sym|variable|polygen|gen|"
        "init_printing|set_printoptions|set_default_printstyle|seed)\\(.*\\)|"
        "'x'?|(\\w+\\.)+[sz]|main\\(\\)) *$"};
    static Pattern ring = {
        "^ *([A-Z]\\w*(\\(.*\\))?\\[['\"a-z]*\\]|[Pp]olynomial_?[Rr]ing\\(.*\\)) *$"};
    static Pattern plain = {
        "^ *([Tt]rue|[Ff]alse|None|nan|NaN|\\[ *\\]|\\(?[-\\d.e]+:[\\d.e-]+:[^:]+|"
        "[01]:[a-zA-Z][^:]*|) *$"};
    static Pattern words = {
        "^(hold|grid|axis|box|legend|figure|drawnow|tic|toc|whos?|colorbar)( \\w+)?$"};
    static Pattern lone = {"^ *((\\w+\\.)?\\w+[( ][ ,]*)?[\\pL_]\\w*[ ,]*\\)? *$"};
    static Pattern call = {"^[\\pL_][\\w.]+[(\\[].*[])]$"};
    const Command *command = scan->command;
    Span rest = span_of(scan->rest->str);
    gboolean assigns = span_size(command->targets) > 0;
    static Pattern writes = {"\\bout *=|\\b(shuffle|copyto|put|place|fill_diagonal)\\("};
    if (command->changes || (command->subject.start && span_starts_with(value, "set(")) ||
        scan->derives_from_literal || (scan->uses_earlier && pattern_matches(&writes, value)))
        return COMMAND_UNKNOWN;
    if (pattern_matches(&declares, value))
        return COMMAND_PREPARES;
    if (assigns && pattern_matches(&ring, value))
        return COMMAND_RING;
    gboolean is_spent = scan->values + scan->unknown == 0 && !has_literal(rest);
    if (pattern_matches(&words, value) ||
        (assigns && !scan->struck && pattern_matches(&plain, rest)) ||
        (scan->struck > 0 && is_spent))
        return COMMAND_OTHER;
    if (assigns)
        return COMMAND_UNKNOWN;
    if (scan->unknown == 0 && (scan->shows || !span_has_any(rest, "( ")) &&
        pattern_matches(&lone, rest))
        return COMMAND_SHOWS;
    return !command->has_literal &&
                   (scan->shows || (scan->uses_earlier && pattern_matches(&call, value)))
               ? COMMAND_READS
               : COMMAND_UNKNOWN;
}

Command command_classify(Span text, const Names *names)
{
    static Pattern modular = {"GF\\(|Zmod|Integers\\( *\\d|FiniteField|IntegerModRing|[Rr]esidue"};
    Command command = {command_keyword(text), text};
    if (command.kind)
        return command;
    g_autoptr(GString) rest = g_string_new(NULL);
    Scan scan = {&command, names, rest};
    Span value = take_targets(&command, names);
    scan_text(&scan, value);
    command.has_literal =
        has_literal(span_of(rest->str)) || (scan.hides_literal && !scan.uses_earlier);
    command.kind = kind_of(&scan, value);
    command.is_modular = command.kind == COMMAND_RING && pattern_matches(&modular, value);
    if (command.kind == COMMAND_SHOWS) {
        Span last = value;
        for (const char *at = value.start; at < value.end;) { /* its last name outside strings */
            Span from = {at, value.end};
            at = is_in_name(*at) && !g_ascii_isdigit(*at) ? (last = name_take(&from)).end
                                                          : skip_character(value, at);
        }
        command.subject = last;
    }
    command.has_literal |= scan.derives_from_literal;
    const char *sections = g_strstr_len(value.start, span_size(value), "sos"); /* rows of b and a */
    if (sections && command.kind != COMMAND_OTHER)
        command.strange = (Span){sections, sections + strlen("sos")};
    Span target = command.targets;
    if (command.kind == COMMAND_UNKNOWN && command.subject.start &&
        name_lookup(names->values, name_take(&target)) ==
            name_lookup(names->values, command.subject))
        command.changes = TRUE;
    return command;
}
