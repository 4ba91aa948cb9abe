/* Finds and applies what comments and titles say about the order. */
#include "config.h"

#include "io/read/stated-order.h"

#include "io/read/keywords.h"
#include "io/read/printout/comment.h"

#include <glib/gi18n-lib.h>
#include <string.h>

typedef struct {
    const char *from;
    Span words;
    StatedOrder stated;
} Note;

/* Only a line that begins with words is a note as a whole: a title, or "order = ascending". */
static gboolean is_worded(Span line)
{
    int letters = 0;
    line.start += span_starts_with(line, "\"");
    for (const char *at = line.start; at < line.end && letters < 2; at++, letters++)
        if (!g_ascii_isalpha(*at) && (guchar)*at < 128)
            return FALSE;
    return letters == 2 && (line_is_title(line) || !span_has_any(line, "0123456789"));
}

static void collect(Source *source)
{
    GArray *notes = source->notes = g_array_new(FALSE, FALSE, sizeof(Note));
    const char *last_content = source->text.start;
    for (const char *at = source->text.start; at < source->text.end;) {
        Span whole = span_line(at, source->text.end), line = span_trim(whole);
        Span words = comment_find(line, line).words;
        gboolean is_note = span_size(words) > 0 && words.start - line.start <= 2;
        if (!is_note && is_worded(line)) {
            words = line;
            is_note = TRUE;
        }
        if (!is_note && span_size(line) > 0)
            last_content = at;
        Note found = {at, span_trim(words), span_size(words) ? order_in_words(words) : STATED_NONE};
        if (found.stated == STATED_NONE && !span_starts_with(line, "\""))
            found = (Note){at, line, order_of_command(line)};
        if (found.stated != STATED_NONE)
            g_array_append_val(notes, found);
        at = whole.end + (whole.end < source->text.end);
    }
    /* A footnote speaks of what is above it. */
    if (notes->len > 0 && g_array_index(notes, Note, 0).from > last_content)
        g_array_index(notes, Note, 0).from = source->text.start;
}

static const Note *governing(Source *source, Span place)
{
    if (source->has_notes && !source->notes)
        collect(source);
    guint low = 0, high = source->notes ? source->notes->len : 0;
    while (low < high) {
        guint middle = (low + high) / 2;
        if (g_array_index(source->notes, Note, middle).from < place.end)
            low = middle + 1;
        else
            high = middle;
    }
    return low > 0 ? &g_array_index(source->notes, Note, low - 1) : NULL;
}

gboolean order_is_stated(Source *source, Span place)
{
    return source->options->order || governing(source, place);
}

Order stated_order(Source *source, Span place, Order fallback, gboolean doubtful)
{
    const Note *found = governing(source, place);
    Order order = source->options->order;
    if (found && found->stated != STATED_UNCLEAR) {
        gboolean ascends = found->stated == STATED_ASCENDING;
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
