/* Δ(z)² = Σᵢ |Fᵢ(z)|² / Σⱼ |z|²ʲ / wᵢⱼ². Outside the unit circle the polynomials are reversed. */
#include "solve/start/landscape.h"

#include "solve/core/model.h"

#include <math.h>

struct Landscape {
    Workspace *workspace;
    const Model *model; /* NULL when every polynomial is zero */
};

Landscape *landscape_new(const Problem *problem)
{
    Landscape *landscape = g_new(Landscape, 1);
    landscape->workspace = workspace_new(problem_is_real(problem) ? FIELD_REAL : FIELD_COMPLEX);
    landscape->model = model_new(landscape->workspace, problem, problem_norm(problem), MODEL_GIVEN);
    if (landscape->model)
        landscape->model = model_compress(landscape->model);
    return landscape;
}

void landscape_free(Landscape *landscape)
{
    if (!landscape)
        return;
    workspace_free(landscape->workspace);
    g_free(landscape);
}

static double squared_value(Matrix f, double x, double y, gboolean reversed)
{
    double real = 0;
    double imaginary = 0;
    for (int step = 0; step < f.rows; step++) {
        double complex c = matrix_get(f, reversed ? step : f.rows - 1 - step, 0);
        double next = real * x - imaginary * y + creal(c);
        imaginary = real * y + imaginary * x + cimag(c);
        real = next;
    }
    return real * real + imaginary * imaginary;
}

static double squared_reach(const Group *group, double modulus_squared, gboolean reversed)
{
    double sum = 0;
    for (int step = 0; step <= group->degree; step++) {
        double size =
            group->weights ? 1 / group->weights[reversed ? step : group->degree - step] : 1;
        sum = sum * modulus_squared + size * size;
    }
    return sum;
}

double landscape_distance(const Landscape *landscape, double complex z)
{
    const Model *model = landscape->model;
    if (!model)
        return 0;
    z = __builtin_complex(ldexp(creal(z), -model->shift), ldexp(cimag(z), -model->shift));
    gboolean reversed = cabs(z) > 1;
    double complex point = reversed ? 1 / z : z;
    double x = creal(point);
    double y = cimag(point);
    double square = 0;
    FOR_GROUPS (group, model) {
        Matrix f = group_part(group, model->coefficients, 0);
        double sum = 0;
        for (int k = 0; k < group->count; k++)
            sum += squared_value(matrix_column(f, k), x, y, reversed);
        square += sum / squared_reach(group, x * x + y * y, reversed);
    }
    return model_to_user(model, sqrt(square));
}
