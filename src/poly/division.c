/* A banded QR factorisation as a chain of dense panels.
 *
 * A panel takes the rows whose first entry lies in its own columns, below the rows that the
 * previous panel left unfinished. Its dense QR splits them in three: final rows of R, a triangle
 * that is carried on, and rows that have become zero and belong to the remainder. */
#include "poly/division.h"

#include "linalg/product.h"
#include "linalg/qr.h"
#include "linalg/triangle.h"

enum {
    NARROWEST_PANEL = 12
};

typedef struct {
    int first;   /* its first column */
    int own;     /* columns that it finishes */
    int taken;   /* rows carried in */
    int carried; /* rows carried on */
    QR qr;
} Panel;

struct Division {
    Workspace *workspace;
    Divisor *divisors;
    int count;
    int length;
    Panel *panels;
    int panel_count;
    int tallest;
};

/* The coefficients of a product that a panel takes: `*count` of them, from the one returned. */
static int panel_powers(const Panel *panel, const Divisor *divisor, int *count)
{
    int degree = divisor->p.rows - 1;
    *count = panel->own + (panel->first == 0 ? degree : 0);
    return panel->first == 0 ? 0 : panel->first + degree;
}

static void weigh(Matrix rows, const Divisor *divisor, int power)
{
    if (divisor->weights)
        matrix_scale_rows(rows, divisor->weights + power);
}

/* The part of C(p) that starts at row `power` and column `first`. */
static void fill_window(Matrix window, Matrix p, int power, int first)
{
    for (int j = 0; j < window.columns; j++) {
        int top = first + j - power;
        int from = MAX(top, 0);
        int rows = MIN(top + p.rows, window.rows) - from;
        if (rows > 0)
            matrix_copy(matrix_block(window, from, j, rows, 1), matrix_rows(p, from - top, rows));
    }
}

static void factor_panel(Division *division, Panel *panel, int columns)
{
    int rows = panel->taken;
    int count = 0;
    for (int i = 0; i < division->count; i++) {
        panel_powers(panel, &division->divisors[i], &count);
        rows += count;
    }
    Matrix a = matrix_new(division->workspace, rows, columns);
    if (panel->taken > 0) {
        const Panel *previous = panel - 1;
        Matrix factors = previous->qr.factors;
        for (int j = 0; j < factors.columns - previous->own; j++) {
            int height = MIN(j + 1, panel->taken);
            matrix_copy(matrix_block(a, 0, j, height, 1),
                        matrix_block(factors, previous->own, previous->own + j, height, 1));
        }
    }
    for (int i = 0, row = panel->taken; i < division->count; i++, row += count) {
        const Divisor *divisor = &division->divisors[i];
        int power = panel_powers(panel, divisor, &count);
        fill_window(matrix_rows(a, row, count), divisor->p, power, panel->first);
        weigh(matrix_rows(a, row, count), divisor, power);
    }
    panel->qr = qr_new(division->workspace, a);
    panel->carried = MIN(rows, columns) - panel->own;
    division->tallest = MAX(division->tallest, rows);
}

Division *division_new(Workspace *workspace, const Divisor *divisors, int count, int length)
{
    Division *division = workspace_array(workspace, Division, 1);
    *division = (Division){workspace, workspace_array(workspace, Divisor, count), count, length};
    int reach = 0;
    for (int i = 0; i < count; i++) {
        division->divisors[i] = divisors[i];
        reach = MAX(reach, divisors[i].p.rows - 1);
    }
    int width = MAX(reach, NARROWEST_PANEL);
    division->panel_count = length <= 3 * width ? 1 : length / width;
    division->panels = workspace_array(workspace, Panel, division->panel_count);
    for (int k = 0; k < division->panel_count; k++) {
        Panel *panel = &division->panels[k];
        panel->first = k * width;
        panel->own = k + 1 < division->panel_count ? width : length - panel->first;
        panel->taken = k > 0 ? panel[-1].carried : 0;
        factor_panel(division, panel, MIN(panel->own + reach, length - panel->first));
    }
    return division;
}

static void gather(const Division *division, const Panel *panel, Matrix dividends, Matrix to)
{
    int count = 0;
    for (int i = 0, start = 0, row = panel->taken; i < division->count; i++, row += count) {
        const Divisor *divisor = &division->divisors[i];
        int power = panel_powers(panel, divisor, &count);
        matrix_copy(matrix_rows(to, row, count), matrix_rows(dividends, start + power, count));
        weigh(matrix_rows(to, row, count), divisor, power);
        start += divisor->p.rows + division->length - 1;
    }
}

void division_apply(const Division *division, Matrix dividends, const Matrix *quotients,
                    const Matrix *remainders)
{
    SCOPE(division->workspace);
    Matrix buffer = matrix_uninitialised(division->workspace, division->tallest, dividends.columns);
    int retired = 0;
    for (int k = 0; k < division->panel_count; k++) {
        const Panel *panel = &division->panels[k];
        Matrix rows = matrix_rows(buffer, 0, panel->qr.factors.rows);
        gather(division, panel, dividends, rows);
        qr_apply(&panel->qr, ADJOINT, rows);

        int kept = panel->own + panel->carried;
        if (quotients)
            matrix_copy(matrix_rows(*quotients, panel->first, panel->own), rows);
        if (remainders)
            matrix_copy(matrix_rows(*remainders, retired, rows.rows - kept),
                        matrix_rows(rows, kept, rows.rows - kept));
        retired += rows.rows - kept;
        if (panel->carried > 0)
            matrix_copy(matrix_rows(rows, 0, panel->carried),
                        matrix_rows(rows, panel->own, panel->carried));
    }
    if (quotients)
        division_substitute(division, *quotients);
}

void division_substitute(const Division *division, Matrix x)
{
    for (int k = division->panel_count - 1; k >= 0 && !workspace_interrupted(division->workspace);
         k--) {
        const Panel *panel = &division->panels[k];
        Matrix r = matrix_rows(panel->qr.factors, 0, panel->own);
        Matrix own = matrix_rows(x, panel->first, panel->own);
        int beyond = r.columns - panel->own;
        matrix_add_product(own, -1, AS_IS, matrix_columns(r, panel->own, beyond),
                           matrix_rows(x, panel->first + panel->own, beyond));
        triangle_solve_many(division->workspace, AS_IS, r, own);
    }
}
