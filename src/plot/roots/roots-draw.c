/* The layers of the roots plot, from the back: heat, axes and unit circle, trails, the inputs'
 * roots, the nearest polynomials' roots, rings, and arrows to outliers. */
#include "config.h"

#include "plot/roots/roots-private.h"

#include "io/write/display.h"
#include "plot/canvas/crowd.h"
#include "plot/canvas/outliers.h"

#include <glib/gi18n-lib.h>
#include <math.h>

enum {
    CROWD = 3000, /* with more roots than this, they are thinned out */
    HIGHEST_HOP = 30,
    NAME_ROOM = 80, /* characters, for all the names in the legend */
    TRAIL_SHADES = 4,
    TRAIL_STEPS = 3000, /* older steps of a trail are left out */
};

typedef struct {
    const Roots *roots;
    Scene *scene;
    Pen *pen;
    Outliers outliers;
    int input_roots, rings; /* how many are in view */
} Drawing;

static Stroke ring_stroke(Theme theme, const PlotRun *run)
{
    Stroke stroke = plot_run_stroke(theme, run->method, run->as_published);
    stroke.width = 1.8;
    return stroke;
}

/* Names often differ only at their ends, so it is the middle that goes. */
static char *shortened(const char *name, long room)
{
    long length = g_utf8_strlen(name, -1), tail = room / 2;
    if (length <= room)
        return g_strdup(name);
    g_autofree char *head = g_utf8_substring(name, 0, room - tail - 1);
    return g_strconcat(head, "…", g_utf8_offset_to_pointer(name, length - tail), NULL);
}

static void list_inputs(const Roots *self, Theme theme, GArray *keys)
{
    int count = (int)self->names->len, unnamed = count - NAMED_INPUTS;
    int named = unnamed > 1 ? NAMED_INPUTS : count;
    for (int i = 0; i < named; i++) {
        g_autofree char *name =
            shortened(g_ptr_array_index(self->names, i), CLAMP(NAME_ROOM / named, 7, 30));
        legend_add(keys, (Key){roots_series_of_input(i), marker_of_input(theme, i)}, name);
    }
    if (unnamed <= 1)
        return;
    g_autofree char *label = g_strdup_printf(
        /* Translators: more polynomials than the legend has room to name. */
        g_dngettext(GETTEXT_PACKAGE, "%d other", "%d others", unnamed), unnamed);
    legend_add(keys,
               (Key){roots_series_of_input(NAMED_INPUTS), marker_of_input(theme, NAMED_INPUTS)},
               label);
}

/* A figure must explain itself; on the screen there is less room, and a caption. */
static char *label_of_ring(const Roots *self, const PlotRun *run, Theme theme)
{
    const char *name = method_label(run->method, run->as_published);
    if (self->count == 1)
        return g_strdup(_("GCD"));
    /* Translators: %s is a method. */
    return theme == THEME_PAPER ? g_strdup_printf(_("GCD (%s)"), name) : g_strdup(name);
}

void roots_list_keys(const Plot *plot, Theme theme, GArray *keys)
{
    const Roots *self = (const Roots *)plot;
    list_inputs(self, theme, keys);
    for (int k = 0; k < self->count; k++) {
        const PlotRun *run = &self->runs[k];
        g_autofree char *label = label_of_ring(self, run, theme);
        legend_add(keys,
                   (Key){k, plot_run_marker(theme, run->method, run->as_published),
                         ring_stroke(theme, run), .sample = SAMPLE_RING},
                   label);
    }
    Color dim = palette_ink(theme, INK_DIM);
    if (self->count > 0) {
        /* Translators: the paths that the roots of the GCD took during the iteration. */
        legend_add_line(keys, ROOTS_TRAILS, (Stroke){dim, 1}, _("Trails"));
        legend_add(keys, (Key){ROOTS_NEAREST, {SHAPE_PLUS, FALSE, dim}, .sample = SAMPLE_SMALL},
                   /* Translators: the roots of the nearest polynomials that have the GCD. */
                   C_("roots", "Nearest"));
    }
    /* Translators: shades the points z that are nearly a root of every polynomial. */
    legend_add_wash(keys, ROOTS_HEAT, palette_ink(theme, INK_HEAT), _("Small Δ(z)"));
}

static Point position_of(const Scene *scene, const GArray *roots, guint index)
{
    double complex z = index < roots->len ? g_array_index(roots, double complex, index) : NAN;
    return scene_point(scene, creal(z), cimag(z));
}

/* Only the arc that can be in view, in short segments: zoomed in, the circle is huge. */
static void trace_unit_circle(const Scene *scene, Pen *pen)
{
    enum {
        SEGMENTS = 180
    };
    double x = axis_value(&scene->x, 0.5), y = axis_value(&scene->y, 0.5);
    double reach = hypot(scene->x.high - x, scene->y.high - y), distance = hypot(x, y);
    double spread = reach < distance ? asin(reach / distance) : G_PI;
    Point last = {NAN, NAN};
    for (int k = 0; k <= SEGMENTS; k++) {
        double angle = atan2(y, x) + spread * (2.0 * k / SEGMENTS - 1);
        Point next = scene_point(scene, cos(angle), sin(angle));
        scene_trace(scene, pen, last, next);
        last = next;
    }
}

void roots_draw_ground(const Plot *plot, Scene *scene, Pen *pen)
{
    const Roots *self = (const Roots *)plot;
    if (self->heat && plot_shows(plot, ROOTS_HEAT))
        heat_draw(self->heat, scene, pen);
    Stroke guide = {color_faded(pen_ink(pen, INK_TEXT), 0.22), 1};
    scene_rule(scene, pen, 0, guide);
    scene_upright_rule(scene, pen, 0, guide);
    trace_unit_circle(scene, pen);
    pen_stroke(pen, guide);
}

/* The index of the GCD to show in a run's trail, or -1 if that is hidden or not yet known. */
static int shown_index(const Roots *self, int run)
{
    if (!plot_shows(&self->plot, run) || !self->trails[run])
        return -1;
    int index = roots_trail_index(self, run, self->cursor);
    return index < root_list_found(self->trails[run]) ? index : -1;
}

/* Steps along the real axis would all lie on one line, so they are drawn as hops: above it to the
 * right, and below it to the left. */
static void draw_step(const Scene *scene, Pen *pen, Point to, Point from, Color color)
{
    int pieces = from.y == to.y && fabs(to.x - from.x) > 4 ? 12 : 1;
    double height = CLAMP((to.x - from.x) / 4, -HIGHEST_HOP, HIGHEST_HOP);
    Point last = to;
    for (int k = 1; k <= pieces; k++) {
        double t = (double)k / pieces;
        Point next = {(1 - t) * to.x + t * from.x,
                      (1 - t) * to.y + t * from.y - 4 * t * (1 - t) * height};
        scene_trace(scene, pen, last, next);
        last = next;
    }
    pen_stroke(pen, (Stroke){color, 1.1});
}

/* The steps between the trail's GCDs `newest` and `oldest`, with a dot at the start of each. */
static void draw_steps(Drawing *drawing, int run, int newest, int oldest, Color color)
{
    const RootList *trail = drawing->roots->trails[run];
    Scene *scene = drawing->scene;
    for (int index = newest; index < oldest; index++)
        for (guint k = 0; k < root_list_get(trail, index + 1)->len; k++) {
            Point to = position_of(scene, root_list_get(trail, index), k);
            Target stop = {position_of(scene, root_list_get(trail, index + 1), k), run, index + 1,
                           (int)k};
            /* Iterations that have settled would bury the ring's read-out. */
            if (hypot(stop.at.x - to.x, stop.at.y - to.y) < 2)
                continue;
            draw_step(scene, drawing->pen, to, stop.at, color);
            scene_mark(scene, drawing->pen, stop, (Marker){SHAPE_CIRCLE, TRUE, color}, 1.3);
        }
}

/* The latest steps are the darkest; the shades cover 1, 3, 9 and then all further steps. */
static void draw_trail(Drawing *drawing, int run)
{
    static const double opacities[TRAIL_SHADES] = {0.95, 0.75, 0.5, 0.3};
    const Roots *self = drawing->roots;
    int newest = shown_index(self, run);
    if (newest < 0)
        return;
    int degree = MAX(1, (int)root_list_get(self->trails[run], newest)->len);
    int oldest = MIN(root_list_found(self->trails[run]) - 1, newest + 1 + TRAIL_STEPS / degree);
    Color color = ring_stroke(drawing->pen->theme, &self->runs[run]).color;
    for (int shade = 0, steps = 1; shade < TRAIL_SHADES && newest < oldest; shade++, steps *= 3) {
        int end = shade == TRAIL_SHADES - 1 ? oldest : MIN(oldest, newest + steps);
        draw_steps(drawing, run, newest, end, color_faded(color, opacities[shade]));
        newest = end;
    }
}

static int count_in_frame(const Scene *scene, const GArray *roots)
{
    int count = 0;
    for (guint k = 0; k < roots->len; k++)
        count += rect_contains(scene->frame, position_of(scene, roots, k));
    return count;
}

static int count_inputs(const Roots *self, const Scene *scene)
{
    int count = 0;
    for (int i = 0; i < root_list_found(self->inputs) && count <= CROWD; i++)
        if (plot_shows(&self->plot, roots_series_of_input(i)))
            count += count_in_frame(scene, root_list_get(self->inputs, i));
    return count;
}

/* Of the results, so that the rings keep their size while the slider moves. */
static int count_rings(const Roots *self, const Scene *scene)
{
    int count = 0;
    for (int run = 0; run < self->count; run++)
        if (plot_shows(&self->plot, run) && root_list_found(self->trails[run]) > 0)
            count += count_in_frame(scene, root_list_get(self->trails[run], 0));
    return count;
}

/* Marks shrink from full size to half as their number grows. */
static double crowding(const Drawing *drawing, int count, double comfortable)
{
    Rect frame = drawing->scene->frame;
    return CLAMP(cbrt(comfortable * frame.width * frame.height / 1e5 / MAX(count, 1)), 0.42, 1);
}

/* The inputs' roots, or with a `mark` those of the nearest polynomials. */
static void draw_list(Drawing *drawing, const RootList *list, int series, const Marker *mark)
{
    Scene *scene = drawing->scene;
    g_auto(Crowd) crowd;
    crowd_init(&crowd, scene, drawing->input_roots > CROWD);
    double radius = (mark ? 2.8 : 4.2) * crowding(drawing, drawing->input_roots, 40);
    double opacity = crowding(drawing, drawing->input_roots, 300); /* or the rings get lost */
    for (int i = 0; i < root_list_found(list); i++) {
        if (!plot_shows(&drawing->roots->plot, roots_series_of_input(i)))
            continue;
        Marker marker = mark ? *mark : marker_of_input(drawing->pen->theme, i);
        marker.color = color_faded(marker.color, opacity);
        for (guint k = 0; k < root_list_get(list, i)->len; k++) {
            Target target = {position_of(scene, root_list_get(list, i), k), series, i, (int)k};
            if (crowd_admits(&crowd, target.at))
                scene_mark(scene, drawing->pen, target, marker, radius);
            else if (!mark && !rect_contains(scene->frame, target.at))
                outliers_add(&drawing->outliers, scene, target, marker.color, FALSE);
        }
    }
}

/* Each run's rings are wider than those of the one before, so that all show where they agree. */
static void draw_rings(Drawing *drawing, int run, int rank)
{
    const Roots *self = drawing->roots;
    const PlotRun *source = &self->runs[run];
    int index = shown_index(self, run);
    const GArray *roots = root_list_get(self->trails[run], index);
    Scene *scene = drawing->scene;

    g_auto(Crowd) crowd;
    crowd_init(&crowd, scene, drawing->rings > CROWD / 4);
    double scale = crowding(drawing, drawing->rings, 8);
    Stroke stroke = ring_stroke(drawing->pen->theme, source);
    stroke.width *= sqrt(scale);
    Shape shape = plot_run_marker(drawing->pen->theme, source->method, source->as_published).shape;
    double radius = scale * (8 + 3 * rank) * (shape == SHAPE_CIRCLE ? 1 : 1.12);
    for (guint k = 0; k < roots->len; k++) {
        Target target = {position_of(scene, roots, k), run, index, (int)k};
        if (!scene_add_target(scene, target)) {
            outliers_add(&drawing->outliers, scene, target, stroke.color, TRUE);
        } else if (crowd_admits(&crowd, target.at)) {
            marker_trace(drawing->pen->cr, shape, target.at.x, target.at.y, radius);
            pen_stroke(drawing->pen, stroke);
        }
    }
}

/* A root of a GCD is named, while the view is the whole picture; the rest show on pointing. */
static char *label_arrow(const Bearing *bearing, gconstpointer data)
{
    const Roots *self = data;
    if (!bearing->is_notable || plot_is_zoomed(&self->plot))
        return NULL;
    g_autofree char *root = number_display(roots_of_target(self, &bearing->target), 3);
    /* Translators: beside an arrow that points to a root outside the plot. */
    return g_strdup_printf(_("Further out: %s"), root);
}

void roots_draw(const Plot *plot, Scene *scene, Pen *pen)
{
    const Roots *self = (const Roots *)plot;
    Drawing drawing = {self, scene, pen, .input_roots = count_inputs(self, scene),
                       .rings = count_rings(self, scene)};
    for (int run = 0; run < self->count && plot_shows(plot, ROOTS_TRAILS); run++)
        draw_trail(&drawing, run);
    draw_list(&drawing, self->inputs, ROOTS_FIRST_INPUT, NULL);
    for (int run = 0; run < self->count && plot_shows(plot, ROOTS_NEAREST); run++) {
        Marker mark = {SHAPE_PLUS, FALSE, ring_stroke(pen->theme, &self->runs[run]).color};
        if (plot_shows(plot, run))
            draw_list(&drawing, self->nearest[run], TARGET_NEAREST + run, &mark);
    }
    /* Method by method, so that rings of different shapes do not cross. */
    for (int method = METHOD_AUTO, rank = 0; method <= METHOD_SYLVESTER; method++)
        for (int run = 0; run < self->count; run++)
            if ((int)self->runs[run].method == method && shown_index(self, run) >= 0)
                draw_rings(&drawing, run, rank++);
    outliers_draw(&drawing.outliers, scene, pen, label_arrow, self);
}
