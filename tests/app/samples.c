/* Seeded random polynomials as text. */
#include "samples.h"

static char *join_lists(int count, int degree, const char *separator)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(degree);
    GString *text = g_string_new(NULL);
    for (int k = 0; k < count; k++) {
        g_string_append(text, k > 0 ? separator : "");
        for (int power = degree; power >= 0; power--)
            g_string_append_printf(text, "%.15f%s", g_rand_double_range(random, -1, 1),
                                   power > 0 ? ", " : "");
    }
    return g_string_free(text, FALSE);
}

char *sample_lists(int count, int degree)
{
    return join_lists(count, degree, "\n");
}

char *sample_document(int count, int degree, const char *settings)
{
    g_autofree char *lists = join_lists(count, degree, "], [");
    return g_strdup_printf("{\"format\": 1, \"polynomials\": [[%s]], %s}", lists, settings);
}

char *sample_endless_document(int degree)
{
    g_autofree char *settings = g_strdup_printf(
        "\"degree\": %d, \"method\": \"bezout\", \"variant\": \"published\", \"step\": 1e-6, "
        "\"stop\": 1e-300, \"max_iterations\": 1000000",
        degree / 2);
    return sample_document(2, degree, settings);
}
