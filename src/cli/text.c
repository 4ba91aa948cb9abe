/* Formats what several commands print. */
#include "cli/text.h"

#include "io/write/display.h"
#include "io/write/text-table.h"

enum {
    LINE_WIDTH = 79
};

void text_add_line(GString *out, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    g_string_append_vprintf(out, format, values);
    va_end(values);
    g_string_append_c(out, '\n');
}

void text_add_paragraph(GString *out, const char *text)
{
    g_auto(GStrv) words = g_strsplit(text, " ", -1);
    int column = 0;
    for (char **word = words; *word; word++) {
        int width = text_width(*word);
        gboolean fits = column + 1 + width <= LINE_WIDTH;
        if (column > 0)
            g_string_append_c(out, fits ? ' ' : '\n');
        column = column > 0 && fits ? column + 1 + width : width;
        g_string_append(out, *word);
    }
    g_string_append_c(out, '\n');
}

const char *text_of_run(Method method, gboolean as_published)
{
    return method == METHOD_AUTO ? method_name(method) : method_label(method, as_published);
}

char *text_of_poly(const Poly *p, const char *variable, const Arguments *arguments, int max_terms)
{
    if (arguments_have(arguments, "notation"))
        return poly_to_text(p, arguments->notation, variable);
    return poly_display(p, variable, arguments->digits, arguments->full ? 0 : max_terms);
}
