/* Reads a stacked formula along its baseline, and each part of a fraction in the same way. */
#include "io/read/printout/stacked.h"

#include "io/base/pattern.h"

#include <string.h>

enum {
    TAB_STOP = 8,
    /* Programs draw a bar up to this much longer than its parts; people also draw it shorter. */
    BAR_SLACK = 4,
};

/* Rows and columns, each from the first to before the second. */
typedef struct {
    int top, bottom, left, right;
} Box;

typedef struct {
    const Stacked *stacked;
    Flattened *flat;
} Walk;

void stacked_clear(Stacked *stacked)
{
    for (int row = 0; row < MOST_STACKED_ROWS; row++)
        g_clear_pointer(&stacked->rows[row], g_array_unref);
    stacked->height = 0;
}

/* The character in `column`, which is the next one; a blank beyond the end. */
static inline gunichar take_column(Span *text, int column)
{
    if (text->start == text->end || (*text->start == '\t' && (column + 1) % TAB_STOP != 0))
        return ' ';
    if ((guchar)*text->start < 128)
        return *text->start++ == '\t' ? ' ' : (gunichar)text->start[-1];
    gunichar c = g_utf8_get_char(text->start);
    text->start = g_utf8_next_char(text->start);
    return character_fold(c) == ' ' ? ' ' : c;
}

void stacked_put(Stacked *stacked, int row, int column, Span text)
{
    for (; stacked->height <= row; stacked->height++)
        stacked->rows[stacked->height] = g_array_new(FALSE, FALSE, sizeof(gunichar));
    GArray *cells = stacked->rows[row];
    int at = MIN((int)cells->len, column);
    gssize room = column + span_size(text) * (span_has_any(text, "\t") ? TAB_STOP : 1);
    for (g_array_set_size(cells, room); text.start < text.end; at++)
        g_array_index(cells, gunichar, at) = at < column ? ' ' : take_column(&text, at - column);
    g_array_set_size(cells, at);
}

int stacked_width(const Stacked *stacked)
{
    guint width = 0;
    for (int row = 0; row < stacked->height; row++)
        width = MAX(width, stacked->rows[row]->len);
    return (int)width;
}

static gunichar cell(const Walk *walk, int row, int column)
{
    const GArray *cells = walk->stacked->rows[row];
    return (guint)column < cells->len ? g_array_index(cells, gunichar, column) : ' ';
}

static gboolean is_bar(gunichar c)
{
    return c == '-' || c == 0x2500 || c == 0x2014 || c == 0x2015;
}

/* The top, the middle and the bottom of each tall bracket. */
static const struct {
    char bracket;
    gunichar pieces[3];
} tall_brackets[] = {
    {'(', {'/', '|', '\\'}},         {')', {'\\', '|', '/'}},
    {'[', {'[', '[', '['}},          {']', {']', ']', ']'}},
    {'(', {0x239b, 0x239c, 0x239d}}, {')', {0x239e, 0x239f, 0x23a0}},
    {'[', {0x23a1, 0x23a2, 0x23a3}}, {']', {0x23a4, 0x23a5, 0x23a6}},
};

static gboolean begins_tall_bracket(gunichar top, gunichar below)
{
    for (gsize k = 0; k < G_N_ELEMENTS(tall_brackets); k++)
        if (top == tall_brackets[k].pieces[0])
            return below == tall_brackets[k].pieces[1] || below == tall_brackets[k].pieces[2];
    return FALSE;
}

gboolean stacked_may_begin(Span top, Span below)
{
    for (int column = 0; top.start < top.end; column++) {
        gunichar c = take_column(&top, column), under = take_column(&below, column);
        if (c != ' ' && !is_bar(under) && !begins_tall_bracket(c, under) &&
            (under != ' ' || c >= 128 || !strchr("0123456789-", (int)c)))
            return FALSE;
    }
    return TRUE;
}

/* The smallest box around what `box` holds; without columns if that is nothing. */
static inline Box shrink(const Walk *walk, Box box)
{
    Box filled = {box.bottom, box.top, box.right, box.left};
    for (int row = box.top; row < box.bottom; row++)
        for (int column = box.left; column < box.right; column++)
            if (cell(walk, row, column) != ' ')
                filled = (Box){MIN(filled.top, row), row + 1, MIN(filled.left, column),
                               MAX(filled.right, column + 1)};
    return filled;
}

static gboolean is_empty(Box filled)
{
    return filled.left >= filled.right;
}

static Box column_of(const Walk *walk, Box box, int column)
{
    return shrink(walk, (Box){box.top, box.bottom, column, column + 1});
}

gboolean stacked_has_minus(const Stacked *stacked, int column)
{
    Walk walk = {stacked};
    Box sign = column_of(&walk, (Box){0, stacked->height}, column);
    return sign.bottom == sign.top + 1 && cell(&walk, sign.top, column) == '-' &&
           cell(&walk, sign.top, column - 1) == ' ' && cell(&walk, sign.top, column + 1) == ' ';
}

/* The bracket that fills a column, or 0. */
static char tall_bracket(const Walk *walk, Box column)
{
    for (gsize k = 0; column.bottom - column.top > 1 && k < G_N_ELEMENTS(tall_brackets); k++) {
        int row = column.top;
        while (row < column.bottom &&
               cell(walk, row, column.left) ==
                   tall_brackets[k].pieces[(row > column.top) + (row + 1 == column.bottom)])
            row++;
        if (row == column.bottom)
            return tall_brackets[k].bracket;
    }
    return 0;
}

static int bar_end(const Walk *walk, int row, int column, int right)
{
    while (column < right && is_bar(cell(walk, row, column)))
        column++;
    return column;
}

/* A formula begins on its baseline, be it with a bar. -1 if the first column is not like that. */
static int find_baseline(const Walk *walk, Box box)
{
    for (int at = box.left; at < box.right; at++) {
        Box column = column_of(walk, box, at);
        if (is_empty(column) || tall_bracket(walk, column))
            continue;
        int baseline = column.bottom - column.top == 1 ? column.top : -1, longest = at;
        for (int row = column.top; row < column.bottom; row++) {
            int end = bar_end(walk, row, at, box.right);
            baseline = end > longest ? row : baseline;
            longest = MAX(longest, end);
        }
        return baseline;
    }
    return -1;
}

static gboolean flatten_box(const Walk *walk, Box box, int *baseline);

/* Words, headings and rows of numbers also stand above and below dashes. */
static gboolean append_part(const Walk *walk, Box box, const char *before)
{
    static Pattern other = {"(?<![%\\w])(?!sqrt|lambda|omega|theta|pi\\b|Pi\\b)[[:alpha:]]{2}|"
                            "[\\w.] +-?(?!10[⁻⁰¹²³⁴-⁹])[\\d.]|[,:=|#]"};
    GString *text = walk->flat->text;
    gsize start = g_string_append(text, before)->len;
    int baseline;
    box = shrink(walk, box);
    return !is_empty(box) && flatten_box(walk, box, &baseline) &&
           !strchr("-+*", text->str[text->len - 1]) &&
           !pattern_matches(&other, span_of(text->str + start));
}

static gboolean append_fraction(const Walk *walk, Box box, int bar)
{
    walk->flat->fractions++;
    return append_part(walk, (Box){box.top, bar, box.left, box.right}, "((") &&
           append_part(walk, (Box){bar + 1, box.bottom, box.left, box.right}, ")/(") &&
           g_string_append(walk->flat->text, "))");
}

/* A power stands just after a letter, a bracket or the 10 of a number. */
static gboolean append_power(const Walk *walk, Box column, int baseline)
{
    GString *text = walk->flat->text;
    gunichar c = cell(walk, column.top, column.left);
    if (column.bottom != column.top + 1 || column.top > baseline || text->len == 0 || c >= 128 ||
        !strchr("0123456789-", (int)c))
        return FALSE;
    gunichar before = g_utf8_get_char(g_utf8_prev_char(text->str + text->len));
    if (!character_lower(before)) {
        if (!g_unichar_isalpha(before) && before != ')' && !g_str_has_suffix(text->str, " 10"))
            return FALSE;
        walk->flat->powers++;
    }
    g_string_append_unichar(text, character_raise((char)c));
    return TRUE;
}

static gboolean flatten_box(const Walk *walk, Box box, int *baseline)
{
    int base = *baseline = find_baseline(walk, box);
    for (int at = box.left, end; base >= 0 && at < box.right; at = end) {
        end = MAX(bar_end(walk, base, at, box.right), at + 1);
        Box part = shrink(walk, (Box){box.top, box.bottom, at, end});
        gunichar c = cell(walk, base, at);
        if (is_empty(part) || (part.top == base && part.bottom == base + 1)) {
            for (; at < end; at++)
                g_string_append_unichar(walk->flat->text, c);
        } else if (tall_bracket(walk, part)) {
            g_string_append_c(walk->flat->text, tall_bracket(walk, part));
        } else if (is_bar(c) ? !append_fraction(walk, part, base)
                             : c != ' ' || !append_power(walk, part, base)) {
            return FALSE;
        }
    }
    return base >= 0;
}

/* One bar, perhaps after a label, needs no alignment: a paste loses blanks, and people draw it by
 * eye. Returns where it begins in that row, or -1. */
static int find_lone_bar(const Walk *walk, Box row)
{
    int start = row.right;
    while (start > row.left && is_bar(cell(walk, row.top, start - 1)))
        start--;
    Box label = shrink(walk, (Box){row.top, row.bottom, row.left, start});
    gunichar last = is_empty(label) ? '=' : cell(walk, row.top, label.right - 1);
    return row.right - start >= 3 && (last == '=' || last == ':') ? start : -1;
}

static gboolean flatten_ruled(const Walk *walk, Box box, Box row, int start)
{
    static Pattern heading = {"\\(\\([A-Z]\\w?\\)/[^/]*$"};
    Box above = shrink(walk, (Box){box.top, row.top, box.left, box.right}),
        below = shrink(walk, (Box){row.bottom, box.bottom, box.left, box.right});
    int widest = MAX(above.right - above.left, below.right - below.left);
    gboolean is_centred = above.left > start && below.left > start &&
                          ABS(above.left + above.right - start - row.right) <= BAR_SLACK;
    if (ABS(row.right - start - widest) > BAR_SLACK && !is_centred)
        return FALSE;
    for (int at = 0; at < start; at++)
        g_string_append_unichar(walk->flat->text, cell(walk, row.top, at));
    walk->flat->baseline = row.top;
    walk->flat->is_ruled = TRUE;
    return append_fraction(walk, box, row.top) &&
           !pattern_matches(&heading, span_of(walk->flat->text->str));
}

gboolean stacked_flatten(const Stacked *stacked, int height, Flattened *flat)
{
    *flat = (Flattened){g_string_truncate(flat->text, 0)};
    Walk walk = {stacked, flat};
    Box box = {0, height, 0, stacked_width(stacked)}, bar = {0};
    int start = -1;
    for (int index = 1; index + 1 < height; index++) {
        Box row = shrink(&walk, (Box){index, index + 1, 0, box.right});
        int found = find_lone_bar(&walk, row);
        if (found >= 0 && (start < 0 || row.right - found > bar.right - start)) {
            bar = row;
            start = found;
        }
    }
    if (start >= 0 && flatten_ruled(&walk, box, bar, start))
        return TRUE;
    *flat = (Flattened){g_string_truncate(flat->text, 0)};
    /* Nor may a rule pass for a bar here, where only brackets or signs can stand beside one. */
    return flatten_box(&walk, box, &flat->baseline) && (start < 0 || flat->baseline != bar.top);
}
