/* A task holds a reference to its list, so delivering to a list that no plot uses any more is
 * harmless. */
#include "plot/roots/root-list.h"

#include "poly/roots.h"

#include <math.h>

/* A task ends after this long, so that what it has found can be shown. */
#define TASK_TIME (100 * G_TIME_SPAN_MILLISECOND)

typedef struct {
    PlotTask task;
    RootList *list;
    guint first;
    GArray *before; /* in a trail: the roots before the first */
    GPtrArray *found;
} RootTask;

static GPtrArray *array_of_roots_new(void)
{
    return g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
}

RootList *root_list_new(const GPtrArray *polynomials, gboolean is_trail)
{
    RootList *list = g_atomic_rc_box_new(RootList);
    *list = (RootList){poly_array_new(), array_of_roots_new(), is_trail};
    for (guint i = 0; i < polynomials->len; i++)
        g_ptr_array_add(list->polynomials, poly_ref(g_ptr_array_index(polynomials, i)));
    return list;
}

static void root_list_clear(gpointer data)
{
    RootList *list = data;
    g_ptr_array_unref(list->polynomials);
    g_ptr_array_unref(list->roots);
}

void root_list_unref(RootList *list)
{
    g_atomic_rc_box_release_full(list, root_list_clear);
}

gboolean root_list_is_of(const RootList *list, const GPtrArray *polynomials)
{
    gboolean is_same = list && list->polynomials->len == polynomials->len;
    for (guint i = 0; is_same && i < polynomials->len; i++)
        is_same = poly_equal(list->polynomials->pdata[i], polynomials->pdata[i]);
    return is_same;
}

int root_list_found(const RootList *list)
{
    return list ? (int)list->roots->len : 0;
}

/* The index of the nearest of those that are not NaN, or -1. */
static int nearest_to(double complex z, const GArray *others, double *distance)
{
    int nearest = -1;
    for (guint i = 0; i < others->len; i++) {
        double gap = cabs(g_array_index(others, double complex, i) - z);
        if (nearest < 0 ? !isnan(gap) : gap < *distance) {
            nearest = (int)i;
            *distance = gap;
        }
    }
    return nearest;
}

GArray *roots_continue(const GArray *before, const GArray *roots)
{
    /* What has been paired becomes NaN. */
    g_autoptr(GArray) ends = g_array_copy((GArray *)before);
    g_autoptr(GArray) left = g_array_copy((GArray *)roots);
    GArray *ordered = g_array_copy((GArray *)before);
    for (guint i = 0; i < ordered->len; i++)
        g_array_index(ordered, double complex, i) = NAN;

    for (guint start = 0; start < left->len;) {
        /* Go from neighbour to nearer neighbour, until two are each other's nearest. */
        int root = (int)start, end = -1;
        for (double there = 0, back = -1; back < there;) {
            end = nearest_to(g_array_index(left, double complex, root), ends, &there);
            if (end < 0)
                break;
            int rival = nearest_to(g_array_index(ends, double complex, end), left, &back);
            root = back < there ? rival : root;
        }
        double complex *z = &g_array_index(left, double complex, root);
        if (end >= 0) {
            g_array_index(ordered, double complex, end) = *z;
            g_array_index(ends, double complex, end) = NAN;
        } else {
            g_array_append_val(ordered, *z);
        }
        *z = NAN;
        while (start < left->len && isnan(creal(g_array_index(left, double complex, start))))
            start++;
    }
    return ordered;
}

static void run_task(PlotTask *task, CancelledFunc cancelled, gpointer data)
{
    RootTask *self = (RootTask *)task;
    const GPtrArray *polynomials = self->list->polynomials;
    const GArray *before = self->before;
    gint64 deadline = g_get_monotonic_time() + TASK_TIME;
    for (guint i = self->first; i < polynomials->len && !(cancelled && cancelled(data)); i++) {
        g_autoptr(GArray) roots = poly_roots(g_ptr_array_index(polynomials, i));
        GArray *kept = before ? roots_continue(before, roots) : g_array_ref(roots);
        g_ptr_array_add(self->found, kept);
        before = self->list->is_trail ? kept : NULL;
        if (g_get_monotonic_time() > deadline)
            break;
    }
}

static void deliver_task(PlotTask *task)
{
    RootTask *self = (RootTask *)task;
    g_ptr_array_extend_and_steal(self->list->roots, g_steal_pointer(&self->found));
}

static void free_task(PlotTask *task)
{
    RootTask *self = (RootTask *)task;
    root_list_unref(self->list);
    g_clear_pointer(&self->before, g_array_unref);
    g_clear_pointer(&self->found, g_ptr_array_unref);
    g_free(self);
}

PlotTask *root_list_next_task(RootList *list)
{
    if (!list || list->roots->len == list->polynomials->len)
        return NULL;
    RootTask *self = g_new(RootTask, 1);
    *self = (RootTask){{run_task, deliver_task, free_task},
                       g_atomic_rc_box_acquire(list),
                       list->roots->len,
                       .found = array_of_roots_new()};
    if (list->is_trail && self->first > 0)
        self->before = g_array_ref(g_ptr_array_index(list->roots, self->first - 1));
    return &self->task;
}
