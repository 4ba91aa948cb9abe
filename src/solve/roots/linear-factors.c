/* Products of roots, and deflation from both ends. */
#include "solve/roots/linear-factors.h"

#include <float.h>
#include <math.h>

static long double modulus_squared(Long z)
{
    return creall(z) * creall(z) + cimagl(z) * cimagl(z);
}

int *leja_order(const Long *roots, int count)
{
    int *order = g_new(int, count + 1);
    g_autofree double *distances = g_new(double, count + 1); /* logarithms of products */
    for (int j = 0; j < count; j++) {
        order[j] = j;
        distances[j] = (double)log2l(modulus_squared(roots[j]) + LDBL_MIN);
    }
    for (int taken = 0; taken < count; taken++) {
        int best = taken;
        for (int j = taken + 1; j < count; j++)
            if (distances[order[j]] > distances[order[best]])
                best = j;
        int next = order[best];
        order[best] = order[taken];
        order[taken] = next;
        for (int j = taken + 1; j < count; j++)
            distances[order[j]] +=
                log2(cabs((double complex)(roots[order[j]] - roots[next])) + DBL_MIN);
    }
    return order;
}

void multiply_by_root(Long *p, int degree, Long z)
{
    p[degree + 1] = 0;
    for (int j = degree + 1; j > 0; j--)
        p[j] = p[j - 1] - z * p[j];
    p[0] *= -z;
}

/* The power of the largest term of p(z). */
static int dominant_power(const Long *p, int degree, Long z)
{
    long double modulus = cabsl(z);
    long double largest = 0; /* that term so far, over z to the current power */
    int power = 0;
    for (int j = 0; j <= degree && modulus > 0; j++) {
        long double term = fabsl(creall(p[j])) + fabsl(cimagl(p[j]));
        largest /= modulus;
        if (term > largest) {
            largest = term;
            power = j;
        }
    }
    return power;
}

/* Each recurrence is stable up to the largest term, which takes the remainder. */
void divide_by_root(Long *to, const Long *p, int degree, Long z)
{
    int meeting = MIN(dominant_power(p, degree, z), degree - 1);
    for (int j = degree; j > meeting; j--)
        to[j - 1] = p[j] + (j < degree ? z * to[j] : 0);
    for (int j = 0; j < meeting; j++)
        to[j] = ((j > 0 ? to[j - 1] : 0) - p[j]) / z;
}

Long *long_from_poly(const Poly *p)
{
    Long *coefficients = g_new0(Long, p->degree + 2);
    for (int j = 0; j <= p->degree; j++)
        coefficients[j] = p->coefficient[j];
    return coefficients;
}

Poly *long_to_poly(const Long *p, int degree, gboolean real)
{
    Poly *rounded = poly_new(degree);
    for (int j = 0; j <= degree; j++)
        rounded->coefficient[j] = (double complex)(real ? creall(p[j]) : p[j]) + 0.0;
    return poly_trim(rounded);
}

static Long *in_leja_order(const GArray *roots)
{
    int count = (int)roots->len;
    g_autofree Long *given = g_new0(Long, count + 1);
    for (int j = 0; j < count; j++)
        given[j] = g_array_index(roots, double complex, j);
    g_autofree int *order = leja_order(given, count);
    Long *ordered = g_new0(Long, count + 1);
    for (int j = 0; j < count; j++)
        ordered[j] = given[order[j]];
    return ordered;
}

Poly *poly_from_roots(const GArray *roots, gboolean real)
{
    g_autofree Long *ordered = in_leja_order(roots);
    g_autofree Long *product = g_new0(Long, roots->len + 1);
    product[0] = 1;
    for (guint j = 0; j < roots->len; j++)
        multiply_by_root(product, (int)j, ordered[j]);
    return long_to_poly(product, (int)roots->len, real);
}

Poly *poly_without_roots(const Poly *p, const GArray *roots, gboolean real)
{
    if (p->degree < 0 || roots->len == 0)
        return poly_ref(p);
    g_autofree Long *ordered = in_leja_order(roots);
    g_autofree Long *first = long_from_poly(p);
    g_autofree Long *second = long_from_poly(p);
    Long *sides[] = {first, second};
    for (guint j = 0; j < roots->len; j++)
        divide_by_root(sides[1 - j % 2], sides[j % 2], p->degree - (int)j, ordered[j]);
    return long_to_poly(sides[roots->len % 2], p->degree - (int)roots->len, real);
}
