/* Structured matrices against their definitions. */
#include "linalg/product.h"
#include "linalg/qr.h"
#include "poly/division.h"
#include "poly/envelope.h"
#include "poly/structured.h"

#include <math.h>

static double distance(Workspace *workspace, Matrix a, Matrix b)
{
    Matrix difference = matrix_clone(workspace, a);
    matrix_add(difference, -1, b);
    return matrix_norm(difference);
}

static double complex value_at(Matrix p, double complex z)
{
    double complex value = 0;
    for (int j = p.rows - 1; j >= 0; j--)
        value = value * z + matrix_get(p, j, 0);
    return value;
}

static void test_bezout(void)
{
    const double complex x = 0.7 - 0.2 * I;
    const double complex y = -0.4 + 0.9 * I;
    for (Field field = FIELD_REAL; field <= FIELD_COMPLEX; field++)
        for (int m = 1; m < 50; m += 6) {
            g_autoptr(Workspace) workspace = workspace_new(field);
            Matrix f = matrix_random(workspace, m + 1, 1);
            Matrix g = matrix_random(workspace, m + 1, 1);
            Matrix b = matrix_new(workspace, m, m);
            fill_bezout_matrix(b, f, g);
            double complex sum = 0;
            for (int j = m - 1; j >= 0; j--)
                sum = sum * y + value_at(matrix_column(b, j), x);
            double complex defined =
                (value_at(f, x) * value_at(g, y) - value_at(f, y) * value_at(g, x)) / (x - y);
            g_assert_cmpfloat(cabs(sum - defined), <, 1e-12);

            Matrix v = matrix_random(workspace, m, 1);
            g_assert_cmpfloat(
                distance(workspace, matrix_product(workspace, AS_IS, b, v),
                         matrix_product(workspace, AS_IS, bezout_derivative(workspace, f, v), g)),
                <, 1e-12);
        }
}

static void test_multiplication(void)
{
    g_autoptr(Workspace) workspace = workspace_new(FIELD_COMPLEX);
    Matrix p = matrix_random(workspace, 4, 1);
    Matrix q = matrix_random(workspace, 7, 1);
    g_autoptr(Poly) first = poly_from_vector(p);
    g_autoptr(Poly) second = poly_from_vector(q);
    g_autoptr(Poly) product = poly_multiply(first, second);
    g_autoptr(Poly) remainder = poly_remainder(product, first);
    g_assert_cmpfloat(poly_norm(remainder), <, 1e-10);
    g_assert_cmpfloat(
        distance(workspace, poly_to_vector(workspace, product),
                 matrix_product(workspace, AS_IS, multiplication_matrix(workspace, p, q.rows), q)),
        <, 1e-14);
}

/* Against the dense least-squares problem. */
static void check_division(Workspace *workspace, const int *degrees, int count, int length)
{
    Divisor divisors[3];
    int rows = 0;
    for (int i = 0; i < count; i++)
        rows += degrees[i] + length;
    Matrix dense = matrix_new(workspace, rows, length);
    double *weights = workspace_array(workspace, double, rows);
    for (int i = 0, row = 0; i < count; row += degrees[i] + length, i++) {
        divisors[i] = (Divisor){matrix_random(workspace, degrees[i] + 1, 1), weights + row};
        add_multiplication_matrix(matrix_rows(dense, row, degrees[i] + length), 1, divisors[i].p);
    }
    for (int row = 0; row < rows; row++)
        weights[row] = 0.5 + workspace_random(workspace);
    Matrix dividends = matrix_random(workspace, rows, 5);
    Matrix quotients = matrix_new(workspace, length, 5);
    Matrix remainders = matrix_new(workspace, rows - length, 5);
    division_apply(division_new(workspace, divisors, count, length), dividends, &quotients,
                   &remainders);

    matrix_scale_rows(dense, weights);
    matrix_scale_rows(dividends, weights);
    g_assert_cmpfloat(distance(workspace, quotients, least_squares(workspace, dense, dividends)), <,
                      1e-10 * (1 + matrix_norm(quotients)));
    g_assert_cmpfloat_with_epsilon(
        matrix_norm(remainders), matrix_norm(matrix_rows(dividends, length, rows - length)), 1e-10);
}

static void test_division(void)
{
    static const int degrees[][3] = {{0, 0, 0}, {1, 5, 2}, {6, 0, 3}, {20, 14, 20}};
    static const int lengths[] = {1, 2, 11, 37, 100};
    for (Field field = FIELD_REAL; field <= FIELD_COMPLEX; field++)
        for (size_t d = 0; d < G_N_ELEMENTS(degrees); d++)
            for (size_t l = 0; l < G_N_ELEMENTS(lengths); l++) {
                g_autoptr(Workspace) workspace = workspace_new(field);
                check_division(workspace, degrees[d], 1, lengths[l]);
                check_division(workspace, degrees[d], 3, lengths[l]);
            }
}

static void test_polygon(void)
{
    double logarithms[] = {-INFINITY, 0, -5, 4, 1, -INFINITY, 1, -INFINITY};
    const double expected[] = {0, 0, 2, 4, 3, 2, 1, 1};
    raise_to_polygon(logarithms, G_N_ELEMENTS(logarithms));
    g_assert_cmpmem(logarithms, sizeof logarithms, expected, sizeof expected);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/poly/bezout", test_bezout);
    g_test_add_func("/poly/multiplication", test_multiplication);
    g_test_add_func("/poly/division", test_division);
    g_test_add_func("/poly/polygon", test_polygon);
    return g_test_run();
}
