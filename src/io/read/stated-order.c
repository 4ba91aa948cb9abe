/* Finds and applies what comments and titles say about the order. */
#include "config.h"

#include "io/read/stated-order.h"

#include "io/read/keywords.h"

#include <glib/gi18n-lib.h>
#include <string.h>

typedef struct {
    const char *from;
    Span words;
    Remark remark;
} Found;

/* The comment of a line; empty if it has none. */
static Span comment_of(Span line)
{
    gboolean quoted = FALSE;
    for (const char *at = line.start; at < line.end; at++) {
        quoted ^= *at == '"';
        at += quoted && *at == '\\' && at + 1 < line.end;
        gboolean pair = at + 1 < line.end && ((*at == '/' && (at[1] == '/' || at[1] == '*')) ||
                                              (*at == '(' && at[1] == '*'));
        if (!quoted && (*at == '#' || *at == '%' || pair))
            return (Span){at + 1 + pair, line.end};
    }
    return (Span){line.end, line.end};
}

/* Only a line that begins with words is a remark as a whole: a title, or "order = ascending". */
static gboolean is_worded(Span line)
{
    int letters = 0;
    line.start += span_starts_with(line, "\"");
    for (const char *at = line.start; at < line.end && letters < 2; at++, letters++)
        if (!g_ascii_isalpha(*at) && (guchar)*at < 128)
            return FALSE;
    return letters == 2 && (prose_is_title(line) || !span_has_any(line, "0123456789"));
}

static void collect(Source *source)
{
    GArray *remarks = source->remarks = g_array_new(FALSE, FALSE, sizeof(Found));
    const char *last_content = source->text.start;
    for (const char *at = source->text.start; at < source->text.end;) {
        Span whole = span_line(at, source->text.end), line = span_trim(whole);
        Span words = comment_of(line);
        gboolean is_remark = span_size(words) > 0 && words.start - line.start <= 2;
        if (!is_remark && is_worded(line)) {
            words = line;
            is_remark = TRUE;
        }
        if (!is_remark && span_size(line) > 0)
            last_content = at;
        Found found = {at, span_trim(words), span_size(words) ? prose_order(words) : REMARK_NONE};
        if (found.remark == REMARK_NONE && !span_starts_with(line, "\""))
            found = (Found){at, line, prose_order_of_command(line)};
        if (found.remark != REMARK_NONE)
            g_array_append_val(remarks, found);
        at = whole.end + (whole.end < source->text.end);
    }
    /* A footnote speaks of what is above it. */
    if (remarks->len > 0 && g_array_index(remarks, Found, 0).from > last_content)
        g_array_index(remarks, Found, 0).from = source->text.start;
}

static const Found *governing(Source *source, Span place)
{
    if (source->has_prose && !source->remarks)
        collect(source);
    guint low = 0, high = source->remarks ? source->remarks->len : 0;
    while (low < high) {
        guint middle = (low + high) / 2;
        if (g_array_index(source->remarks, Found, middle).from < place.end)
            low = middle + 1;
        else
            high = middle;
    }
    return low > 0 ? &g_array_index(source->remarks, Found, low - 1) : NULL;
}

gboolean remarks_state_order(Source *source, Span place)
{
    return source->options->order || governing(source, place);
}

Order remarks_order(Source *source, Span place, Order fallback, gboolean doubtful)
{
    const Found *found = governing(source, place);
    Order order = source->options->order;
    if (found && found->remark != REMARK_UNCLEAR) {
        gboolean ascends = found->remark == REMARK_ASCENDING;
        source_assume(source, CHOICE_NONE,
                      ascends ? _("Coefficients start at the constant term, as line %d says.")
                              : _("Coefficients start at the highest power, as line %d says."),
                      source_line(source, found->words.start));
        return ascends ? ORDER_ASCENDING : ORDER_DESCENDING;
    }
    if (found && !order) {
        source_ask(source, found->words, CHOICE_ORDER,
                   _("this line leaves the order of the coefficients unclear"));
        return ORDER_UNSTATED;
    }
    if (!order) {
        order = fallback;
        source_assume(source, doubtful ? CHOICE_ORDER : CHOICE_NONE, "%s",
                      order == ORDER_ASCENDING
                          ? _("Coefficients were taken to start at the constant term.")
                          : _("Coefficients were taken to start at the highest power."));
    }
    if (source->reading) {
        source->reading->open |= CHOICE_ORDER;
        source->reading->order = order;
    }
    return order;
}
