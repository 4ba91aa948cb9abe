/* The readers' error domain, which carries a place and a choice beside the message. */
#include "config.h"

#include "io/base/error.h"

#include <glib/gi18n-lib.h>

typedef struct {
    Place place;
    Choice choice;
} ReadErrorPrivate;

static void read_error_private_init(ReadErrorPrivate *details)
{
    *details = (ReadErrorPrivate){0};
}

static void read_error_private_copy(const ReadErrorPrivate *from, ReadErrorPrivate *to)
{
    *to = *from;
}

static void read_error_private_clear(ReadErrorPrivate *details)
{
}

G_DEFINE_EXTENDED_ERROR(ReadError, read_error)

GError *read_error_new(ReadErrorCode code, Place place, Choice choice, const char *cause)
{
    GError *error = g_error_new_literal(READ_ERROR, code, cause);
    *read_error_get_private(error) = (ReadErrorPrivate){place, choice};
    return error;
}

Place read_error_place(const GError *error)
{
    return error->domain == READ_ERROR ? read_error_get_private(error)->place : (Place){0};
}

Choice read_error_choice(const GError *error)
{
    return error->domain == READ_ERROR ? read_error_get_private(error)->choice : CHOICE_NONE;
}

static const char *option_for(Choice choice)
{
    switch (choice) {
    case CHOICE_ORDER:
        return "--order descending|ascending";
    case CHOICE_LAYOUT:
        return "--layout rows|columns";
    case CHOICE_DECIMAL:
        return "--decimal point|comma";
    case CHOICE_ENCODING:
        return "--encoding NAME";
    case CHOICE_PROBLEM:
        return "--problem N";
    case CHOICE_VARIABLES:
        return "--variables A,B";
    case CHOICE_BASIS:
        return "--basis power|chebyshev|legendre|bernstein";
    case CHOICE_SHEET:
        return "--sheet NAME";
    default:
        return NULL;
    }
}

char *read_error_describe(const GError *error, const char *source, gint64 first_line)
{
    GString *text = g_string_new(source);
    Place place = read_error_place(error);
    if (place.line > 0)
        g_string_append_printf(text, ":%" G_GINT64_FORMAT ":%d", first_line + place.line - 1,
                               place.column);
    g_string_append(text, ": ");

    const char *option = option_for(read_error_choice(error));
    if (option)
        /* Translators: the cause of an error, then a command-line option such as "--problem N". */
        g_string_append_printf(text, _("%s; choose with %s"), error->message, option);
    else
        g_string_append(text, error->message);
    return g_string_free(text, FALSE);
}
