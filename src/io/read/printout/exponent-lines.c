/* Merges a line of powers into the line below it. */
#include "io/read/printout/exponent-lines.h"

#include "io/base/pattern.h"

enum {
    MOST_SHIFT = 48
};

static gboolean is_only_digits(Span line)
{
    gboolean has_digit = FALSE;
    for (const char *at = line.start; at < line.end; at++) {
        if (*at != ' ' && !g_ascii_isdigit(*at))
            return FALSE;
        has_digit |= *at != ' ';
    }
    return has_digit;
}

/* Each power must stand over blanks, just after a letter or a closing bracket. */
static gboolean merge_at(Span powers, int shift, Span base, GString *out)
{
    gboolean may_raise = FALSE;
    const char *at = base.start;
    g_string_assign(out, "\n");
    for (gssize k = -shift; k < span_size(powers); k++) {
        const char *above = k < 0 ? " " : powers.start + k;
        gunichar below = at < base.end ? g_utf8_get_char(at) : ' ';
        if (*above != ' ' && (!may_raise || below != ' '))
            return FALSE;
        g_string_append_unichar(out, *above == ' ' ? below : character_raise(*above));
        may_raise = *above != ' ' || g_unichar_isalpha(below) || below == ')';
        at = at < base.end ? g_utf8_next_char(at) : at;
    }
    g_string_append_len(out, at, base.end - at);
    return TRUE;
}

/* A paste often loses the blanks at its start. The line below is then a sum such as
 * 1 x - 3 x + 2, which nobody writes. */
static gboolean merge(Span powers, Span base, GString *out)
{
    static Pattern repeated = {"^[^(^]*\\b([a-z]) +[-+] [^(^]*\\b\\1( [^(^]*)?$"};
    if (*powers.start == ' ' && merge_at(powers, 0, base, out))
        return TRUE;
    gboolean is_displaced = span_has_any(base, "xszt") && pattern_matches(&repeated, base);
    for (int shift = 1; is_displaced && shift < MOST_SHIFT; shift++)
        if (merge_at(powers, shift, base, out))
            return TRUE;
    return FALSE;
}

GString *exponent_lines_merge(Span text)
{
    g_autoptr(GString) out = g_string_new(NULL);
    g_autoptr(GString) merged = g_string_new(NULL);
    const char *copied = text.start;
    for (Span line = span_line(text.start, text.end); line.end < text.end;) {
        Span below = span_line(line.end + 1, text.end);
        if (is_only_digits(line) && merge(line, below, merged)) {
            g_string_append_len(out, copied, line.start - copied);
            g_string_append_len(out, merged->str, (gssize)merged->len);
            copied = below.end;
        }
        line = below;
    }
    if (copied == text.start)
        return NULL;
    g_string_append_len(out, copied, text.end - copied);
    return g_steal_pointer(&out);
}
