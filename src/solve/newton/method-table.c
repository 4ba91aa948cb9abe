/* One row for each method. */
#include "config.h"

#include "solve/newton/method-table.h"

#include <glib/gi18n-lib.h>

extern const NewtonMethod bezout_stabilised, bezout_published;
extern const NewtonMethod sylvester_stabilised, sylvester_published;

static const MethodInfo methods[METHOD_COUNT] = {
    /* Translators: the method that picks its own starting points; "auto" on the command line. */
    [METHOD_AUTO] = {"auto", N_("Best")},
    [METHOD_BEZOUT] = {"bezout", N_("Bézout"), N_("Bézout, as published"), N_("Bézout matrix"),
                       &bezout_stabilised, &bezout_published},
    [METHOD_SYLVESTER] = {"sylvester", N_("Sylvester"), N_("Sylvester, as published"),
                          N_("Subresultant matrix"), &sylvester_stabilised, &sylvester_published},
};

const MethodInfo *method_info(Method method)
{
    return &methods[method];
}

const char *method_name(Method method)
{
    return methods[method].name;
}

const char *method_label(Method method, gboolean as_published)
{
    const MethodInfo *info = &methods[method];
    return _(as_published && info->published ? info->published_label : info->label);
}

const NewtonMethod *method_variant(Method method, gboolean as_published)
{
    return as_published ? methods[method].published : methods[method].stabilised;
}
