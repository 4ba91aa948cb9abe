/* Merges a line of powers into the line below it. */
#include "io/raised.h"

static gboolean is_only_digits(Span line)
{
    gboolean has_digit = FALSE;
    for (const char *at = line.start; at < line.end; at++) {
        if (*at != ' ' && !g_ascii_isdigit(*at))
            return FALSE;
        has_digit |= *at != ' ';
    }
    return has_digit && *line.start == ' ';
}

/* Each power must stand over blanks, just after a letter or a closing bracket. */
static gboolean merge(Span powers, Span base, GString *out)
{
    gboolean may_raise = FALSE;
    const char *at = base.start;
    for (const char *above = powers.start; above < powers.end; above++) {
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

GString *raised_powers_lower(Span text)
{
    g_autoptr(GString) out = g_string_new(NULL);
    g_autoptr(GString) merged = g_string_new(NULL);
    const char *copied = text.start;
    for (Span line = span_line(text.start, text.end); line.end < text.end;) {
        Span below = span_line(line.end + 1, text.end);
        if (is_only_digits(line) && merge(line, below, g_string_assign(merged, "\n"))) {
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
