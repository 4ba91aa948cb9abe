/* Lazily compiled regular expressions. */
#include "io/base/pattern.h"

static gboolean match(Pattern *pattern, Span text, GMatchInfo **info)
{
    if (g_once_init_enter(&pattern->compiled))
        g_once_init_leave(&pattern->compiled, g_regex_new(pattern->text, 0, 0, NULL));
    if (span_size(text) > PATTERN_REACH)
        text.end = g_utf8_find_prev_char(text.start, text.start + PATTERN_REACH + 1);
    return g_regex_match_full(pattern->compiled, text.start, span_size(text), 0, 0, info, NULL);
}

gboolean pattern_matches(Pattern *pattern, Span text)
{
    return match(pattern, text, NULL);
}

int pattern_length(Pattern *pattern, Span text)
{
    g_autoptr(GMatchInfo) info = NULL;
    int end = -1;
    if (match(pattern, text, &info))
        g_match_info_fetch_pos(info, 0, NULL, &end);
    return end;
}
