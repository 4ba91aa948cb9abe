/* The factorisations against their definitions, in both fields and on both sides of the sizes at
 * which they change kernels. */
#include "linalg/dense.h"
#include "linalg/product.h"
#include "linalg/qr.h"
#include "linalg/subspace.h"
#include "linalg/triangle.h"

#include <dlfcn.h>
#include <math.h>

static const int shapes[][2] = {{1, 1}, {5, 1}, {7, 7}, {4, 9}, {40, 13}, {150, 110}};

static void assert_equal(Workspace *workspace, Matrix a, Matrix b, double tolerance)
{
    Matrix difference = matrix_clone(workspace, a);
    matrix_add(difference, -1, b);
    g_assert_cmpfloat(matrix_norm(difference), <=, tolerance * (1 + matrix_norm(b)));
}

static void test_product(gconstpointer field)
{
    g_autoptr(Workspace) workspace = workspace_new(GPOINTER_TO_INT(field));
    for (size_t s = 0; s < G_N_ELEMENTS(shapes); s++)
        for (Operation operation = AS_IS; operation <= ADJOINT; operation++) {
            Matrix a = matrix_random(workspace, shapes[s][0], shapes[s][1]);
            Matrix left = operation == AS_IS ? a : matrix_transpose(workspace, operation, a);
            Matrix b = matrix_random(workspace, left.columns, 3);
            Matrix expected = matrix_new(workspace, left.rows, b.columns);
            for (int i = 0; i < left.rows; i++)
                for (int j = 0; j < b.columns; j++)
                    for (int k = 0; k < b.rows; k++)
                        matrix_set(expected, i, j,
                                   matrix_get(expected, i, j) +
                                       matrix_get(left, i, k) * matrix_get(b, k, j));
            assert_equal(workspace, matrix_product(workspace, operation, a, b), expected, 1e-14);
        }
}

static void test_qr(gconstpointer field)
{
    g_autoptr(Workspace) workspace = workspace_new(GPOINTER_TO_INT(field));
    for (size_t s = 0; s < 2 * G_N_ELEMENTS(shapes); s++) {
        Matrix a = matrix_random(workspace, shapes[s / 2][0], shapes[s / 2][1]);
        for (int j = 0; s % 2 == 1 && j < MIN(a.columns, a.rows - 3); j++)
            matrix_zero(matrix_block(a, j + 3, j, a.rows - j - 3, 1));
        QR qr = qr_new(workspace, matrix_clone(workspace, a));
        Matrix r = matrix_clone(workspace, qr.factors);
        triangle_clear_lower(r);
        Matrix turned = matrix_clone(workspace, a);
        qr_apply(&qr, ADJOINT, turned);
        assert_equal(workspace, turned, r, 1e-14);
        qr_apply(&qr, AS_IS, r);
        assert_equal(workspace, r, a, 1e-14);
    }
}

static void test_triangle(gconstpointer field)
{
    g_autoptr(Workspace) workspace = workspace_new(GPOINTER_TO_INT(field));
    for (int size = 1; size < 100; size *= 3)
        for (Operation operation = AS_IS; operation <= ADJOINT; operation += 2) {
            Stack stack = stack_new(workspace, size, 3 * size, 3 * size);
            matrix_copy(stack_push(&stack, 3 * size), matrix_random(workspace, 3 * size, size));
            Matrix r = stack_finish(&stack);
            Matrix x = matrix_random(workspace, size, 4);
            Matrix b = matrix_product(workspace, operation, r, x);
            triangle_solve(operation, r, b);
            assert_equal(workspace, b, x, 1e-13);
        }
}

static void test_stack(gconstpointer field)
{
    g_autoptr(Workspace) workspace = workspace_new(GPOINTER_TO_INT(field));
    Matrix a = matrix_random(workspace, 900, 6);
    Stack stack = stack_new(workspace, a.columns, 9, a.rows);
    g_assert_cmpint(stack.buffer.rows, <, a.rows / 2);
    for (int row = 0; row < a.rows; row += 9)
        matrix_add(stack_push(&stack, 9), 1, matrix_rows(a, row, 9));
    Matrix r = stack_finish(&stack);
    assert_equal(workspace, matrix_product(workspace, ADJOINT, r, r),
                 matrix_product(workspace, ADJOINT, a, a), 1e-14);
}

/* The answer solves the optimality conditions, taken as one system. */
static void test_constrained(gconstpointer field)
{
    enum {
        SIZE = 7,
        COUNT = 3
    };
    g_autoptr(Workspace) workspace = workspace_new(GPOINTER_TO_INT(field));
    Matrix objective = matrix_random(workspace, 12, SIZE + 1);
    Matrix constraints = matrix_random(workspace, COUNT, SIZE + 1);
    Matrix gram = matrix_product(workspace, ADJOINT, objective, objective);
    Matrix system = matrix_new(workspace, SIZE + COUNT, SIZE + COUNT);
    Matrix right = matrix_new(workspace, SIZE + COUNT, 1);
    matrix_copy(matrix_block(system, 0, 0, SIZE, SIZE), gram);
    matrix_copy(matrix_block(system, SIZE, 0, COUNT, SIZE), constraints);
    matrix_copy(matrix_block(system, 0, SIZE, SIZE, COUNT),
                matrix_transpose(workspace, ADJOINT, constraints));
    matrix_add(matrix_rows(right, 0, SIZE), -1, matrix_column(gram, SIZE));
    matrix_add(matrix_rows(right, SIZE, COUNT), -1, matrix_column(constraints, SIZE));
    g_assert_true(lu_solve(workspace, system, right, NULL));
    assert_equal(workspace, constrained_least_squares(workspace, objective, constraints, NULL),
                 matrix_rows(right, 0, SIZE), 1e-12);
}

static void test_kernel(gconstpointer field)
{
    enum {
        SIZE = 12,
        DIMENSION = 4
    };
    g_autoptr(Workspace) workspace = workspace_new(GPOINTER_TO_INT(field));
    Matrix a = matrix_product(workspace, AS_IS, matrix_random(workspace, 30, SIZE - DIMENSION),
                              matrix_random(workspace, SIZE - DIMENSION, SIZE));
    matrix_add(a, 1e-6, matrix_random(workspace, a.rows, a.columns));
    double values[SIZE];
    g_assert_true(
        singular_decomposition(workspace, matrix_clone(workspace, a), values, NULL, NULL));

    Stack stack = stack_new(workspace, SIZE, a.rows, a.rows);
    matrix_copy(stack_push(&stack, a.rows), a);
    Kernel kernel = kernel_new(workspace, SIZE, DIMENSION);
    kernel_update(&kernel, workspace, stack_finish(&stack), 1e-3);
    double least = 0;
    for (int j = SIZE - DIMENSION; j < SIZE; j++)
        least = hypot(least, values[j]);
    g_assert_cmpfloat_with_epsilon(
        matrix_norm(matrix_product(workspace, AS_IS, a, kernel.vectors)) / least, 1, 1e-6);
    g_assert_cmpfloat_with_epsilon(kernel.outside / values[SIZE - DIMENSION - 1], 1.25, 0.26);
    g_assert_cmpfloat_with_epsilon(
        dominant_direction(workspace, a, matrix_new(workspace, SIZE, 1), 1e-12) / values[0], 1,
        1e-6);
}

static void test_hopeless_kernel(gconstpointer field)
{
    g_autoptr(Workspace) workspace = workspace_new(GPOINTER_TO_INT(field));
    Matrix r = matrix_new(workspace, 40, 40);
    for (int j = 1; j < r.columns; j++)
        matrix_set(r, j - 1, j, 1);
    Kernel kernel = kernel_new(workspace, r.rows, 1);
    kernel_update(&kernel, workspace, r, 1e-3);
    g_assert_cmpfloat_with_epsilon(matrix_magnitude(kernel.vectors, 0, 0), 1, 1e-12);
}

static void test_extreme_norms(gconstpointer field)
{
    g_autoptr(Workspace) workspace = workspace_new(GPOINTER_TO_INT(field));
    for (int exponent = -1040; exponent <= 1000; exponent += 340) {
        Matrix x = matrix_new(workspace, 2, 1);
        matrix_set(x, 0, 0, 3);
        matrix_set(x, 1, 0, 4);
        matrix_scale_by_power_of_two(x, exponent);
        g_assert_cmpfloat(matrix_normalise(x), ==, ldexp(5, exponent));
        g_assert_cmpfloat_with_epsilon(matrix_norm(x), 1, 1e-15);
    }
}

/* (1 + ε)² − (1 + 2ε) is ε², which working precision loses. */
static void test_accurate_convolution(gconstpointer field)
{
    g_autoptr(Workspace) workspace = workspace_new(GPOINTER_TO_INT(field));
    double complex unit = GPOINTER_TO_INT(field) == FIELD_REAL ? 1 : I;
    Matrix x = matrix_new(workspace, 1, 1);
    Matrix to = matrix_new(workspace, 1, 1);
    matrix_set(x, 0, 0, unit * (1 + 0x1p-40));
    matrix_set(to, 0, 0, unit * unit * (1 + 0x1p-39));
    matrix_subtract_convolution_accurately(to, x, x);
    g_assert_true(matrix_get(to, 0, 0) == -unit * unit * 0x1p-80);
}

static void test_scope_reuses_memory(void)
{
    g_autoptr(Workspace) workspace = workspace_new(FIELD_REAL);
    void *taken[2];
    for (int round = 0; round < 2; round++) {
        SCOPE(workspace);
        matrix_new(workspace, 100, 100);
        taken[round] = matrix_new(workspace, 500, 500).data;
    }
    g_assert_true(taken[0] == taken[1]);
}

/* GSL's library asks for its own slow CBLAS, and gets whichever comes first. */
static void test_gsl_calls_openblas(void)
{
    const char *names[] = {"cblas_dgemm", "cblas_zgemm"};
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++) {
        Dl_info info;
        g_assert_true(dladdr(dlsym(RTLD_DEFAULT, names[i]), &info));
        g_assert_nonnull(strstr(info.dli_fname, "openblas"));
    }
}

static void add_for_both_fields(const char *name, GTestDataFunc test)
{
    for (Field field = FIELD_REAL; field <= FIELD_COMPLEX; field++) {
        g_autofree char *path =
            g_strdup_printf("/linalg/%s/%s", name, field == FIELD_REAL ? "real" : "complex");
        g_test_add_data_func(path, GINT_TO_POINTER(field), test);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_for_both_fields("product", test_product);
    add_for_both_fields("qr", test_qr);
    add_for_both_fields("triangle", test_triangle);
    add_for_both_fields("stack", test_stack);
    add_for_both_fields("constrained", test_constrained);
    add_for_both_fields("kernel", test_kernel);
    add_for_both_fields("hopeless-kernel", test_hopeless_kernel);
    add_for_both_fields("extreme-norms", test_extreme_norms);
    add_for_both_fields("accurate-convolution", test_accurate_convolution);
    g_test_add_func("/linalg/scope-reuses-memory", test_scope_reuses_memory);
    g_test_add_func("/linalg/gsl-calls-openblas", test_gsl_calls_openblas);
    return g_test_run();
}
