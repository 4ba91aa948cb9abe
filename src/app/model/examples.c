/* The table of examples. Their documents are resources. */
#include "config.h"

#include "app/model/examples.h"

#include <gio/gio.h>
#include <glib/gi18n.h>

const Example examples[] = {
    {"first-steps", N_("First Steps"),
     N_("These polynomials almost share the roots 1 and 2. Change a coefficient on the left, and "
        "the solution follows as you type.")},
    {"wandering", N_("The Published Iteration Wanders"),
     N_("The published Bézout iteration jumps about and does not settle; the stabilised one goes "
        "straight to the answer. Drag the iteration slider to follow their roots.")},
    {"exact", N_("An Exact Common Factor"),
     N_("Without noise there is no degree to choose: “Up to rounding” finds the ordinary GCD.")},
    {"unknown-degree", N_("Finding the Degree"),
     N_("The degree is the largest that fits within the tolerance. On the Degrees page, Δ jumps "
        "right after it.")},
    {"pole-zero", N_("Cancelling Poles and Zeros"),
     N_("The numerator and denominator of a measured transfer function nearly cancel. The "
        "cofactors are the model of lower order.")},
    {"multiple-roots", N_("Multiple Roots"),
     N_("Rounding splits each multiple root of p into a cluster: zoom in to see it. Yet the GCD "
        "of p and its derivative is found to many digits.")},
    {"deblurring", N_("An Unknown Blur"),
     N_("Six signals went through the same filter, and noise was added. Their common factor is "
        "the filter.")},
    {"complex", N_("Complex Coefficients"),
     N_("Write i for the imaginary unit. The common roots need not come in conjugate pairs.")},
    {"local-minima", N_("Many Local Minima"),
     N_("Here Bézout and Sylvester both converge, but not to the closest factor. Choose the "
        "method “Best”, which searches, and Δ falls.")},
    {NULL},
};

const Example *example_find(const char *name)
{
    for (const Example *example = examples; example->name; example++)
        if (g_str_equal(example->name, name))
            return example;
    return NULL;
}

GBytes *example_load(const Example *example)
{
    g_autofree char *path = g_strdup_printf(RESOURCE_PATH "examples/%s.gpgcd", example->name);
    return g_resources_lookup_data(path, G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);
}
