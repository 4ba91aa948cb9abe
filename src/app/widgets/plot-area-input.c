/* The wheel, drags, pinches, clicks and keys of a plot. */
#include "app/widgets/plot-area-private.h"

#include "plot/canvas/hover.h"

#include <math.h>

#define ZOOM_STEP 1.3
#define PIXELS_PER_NOTCH 25 /* of a touchpad */
#define PAN_STEP 0.1        /* of the frame */
#define DRAG_THRESHOLD 4
#define MOVE_STEP 6 /* pixels that an arrow key moves a point; with Shift, one */

/* GTK repeats the last motion after a layout, which must not undo what the keys point at. */
static void on_motion(PlotArea *self, double x, double y)
{
    if (x == self->mouse.x && y == self->mouse.y && !isnan(self->pointer.x))
        return;
    self->mouse = (Point){x, y};
    self->is_chosen = FALSE;
    plot_area_point(self, self->mouse);
}

static void on_leave(PlotArea *self)
{
    plot_area_point(self, (Point){NAN, NAN});
}

static void on_focus_leave(PlotArea *self)
{
    plot_area_release(self);
    on_leave(self);
}

static gboolean is_in_scrolling_page(GtkWidget *widget)
{
    GtkWidget *page = gtk_widget_get_ancestor(widget, GTK_TYPE_SCROLLED_WINDOW);
    GtkAdjustment *range =
        page ? gtk_scrolled_window_get_vadjustment(GTK_SCROLLED_WINDOW(page)) : NULL;
    return range && gtk_adjustment_get_upper(range) > gtk_adjustment_get_page_size(range) + 1;
}

/* A page that scrolls keeps the wheel, until the plot has been clicked or Ctrl is held. */
static gboolean on_scroll(PlotArea *self, double dx, double dy, GtkEventControllerScroll *wheel)
{
    GdkModifierType held =
        gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(wheel));
    gboolean is_engaged = gtk_widget_is_focus(GTK_WIDGET(self)) &&
                          scene_panel_at(plot_scene(self->plot), self->pointer);
    if (is_in_scrolling_page(GTK_WIDGET(self)) && !is_engaged && !(held & GDK_CONTROL_MASK))
        return GDK_EVENT_PROPAGATE;
    if (gtk_event_controller_scroll_get_unit(wheel) == GDK_SCROLL_UNIT_SURFACE)
        dy /= PIXELS_PER_NOTCH;
    if (dy != 0)
        plot_area_zoom(self, pow(ZOOM_STEP, -dy));
    return GDK_EVENT_STOP;
}

/* A drag moves what it began on, if that can be moved, and else the view. */
static void on_drag_update(PlotArea *self, double dx, double dy, GtkGestureDrag *drag)
{
    Point start;
    gtk_gesture_drag_get_start_point(drag, &start.x, &start.y);
    if (!self->is_dragging) {
        if (hypot(dx, dy) < DRAG_THRESHOLD)
            return;
        self->is_dragging = TRUE;
        self->dragged = (Point){0, 0};
        gtk_gesture_set_state(GTK_GESTURE(drag), GTK_EVENT_SEQUENCE_CLAIMED);
        plot_area_point(self, self->pointer); /* for the cursor of a drag */
        plot_area_grab(self, start);
    }
    if (plot_grip(self->plot)) {
        plot_area_move(self, (Point){start.x + dx, start.y + dy});
    } else {
        plot_pan_from(self->plot, start, dx - self->dragged.x, dy - self->dragged.y);
        plot_area_refresh(self);
    }
    self->dragged = (Point){dx, dy};
}

static void on_drag_end(PlotArea *self)
{
    self->is_dragging = FALSE;
    plot_area_release(self);
    plot_area_point(self, self->pointer);
}

static void on_pinch_begin(PlotArea *self, GdkEventSequence *sequence, GtkGesture *pinch)
{
    self->pinched = 1;
    gtk_gesture_set_state(pinch, GTK_EVENT_SEQUENCE_CLAIMED);
}

static void on_pinch(PlotArea *self, double scale, GtkGesture *pinch)
{
    Point centre;
    if (!(scale > 0) || !gtk_gesture_get_bounding_box_center(pinch, &centre.x, &centre.y))
        return;
    plot_zoom(self->plot, scale / self->pinched, centre);
    self->pinched = scale;
    plot_area_refresh(self);
}

static void on_pressed(PlotArea *self, int count, double x, double y, GtkGestureSingle *click)
{
    gtk_widget_grab_focus(GTK_WIDGET(self));
    plot_area_release(self);
    plot_area_point(self, (Point){x, y});
    self->mouse = self->pointer;
    self->is_chosen = TRUE;
    if (gtk_gesture_single_get_current_button(click) == GDK_BUTTON_SECONDARY)
        gtk_widget_activate_action(GTK_WIDGET(self), "plot.menu", NULL);
}

static void on_released(PlotArea *self, int count, double x, double y, GtkGestureSingle *click)
{
    if (self->is_dragging || gtk_gesture_single_get_current_button(click) != GDK_BUTTON_PRIMARY)
        return;
    if (count == 2 && hover_series(self->plot, self->pointer) < 0)
        plot_area_reset(self);
    else
        plot_area_activate(self);
}

static void add(PlotArea *self, gpointer controller, const char *signal, GCallback handler,
                const char *second_signal, GCallback second_handler)
{
    g_signal_connect_swapped(controller, signal, handler, self);
    if (second_signal)
        g_signal_connect_swapped(controller, second_signal, second_handler, self);
    gtk_widget_add_controller(GTK_WIDGET(self), controller);
}

void plot_area_add_controllers(PlotArea *self)
{
    GtkGesture *click = gtk_gesture_click_new();
    gtk_gesture_single_set_button(GTK_GESTURE_SINGLE(click), 0);
    add(self, click, "pressed", G_CALLBACK(on_pressed), "released", G_CALLBACK(on_released));
    add(self, gtk_event_controller_motion_new(), "motion", G_CALLBACK(on_motion), "leave",
        G_CALLBACK(on_leave));
    add(self, gtk_event_controller_focus_new(), "leave", G_CALLBACK(on_focus_leave), NULL, NULL);
    add(self, gtk_event_controller_scroll_new(GTK_EVENT_CONTROLLER_SCROLL_VERTICAL), "scroll",
        G_CALLBACK(on_scroll), NULL, NULL);
    add(self, gtk_gesture_drag_new(), "drag-update", G_CALLBACK(on_drag_update), "drag-end",
        G_CALLBACK(on_drag_end));
    add(self, gtk_gesture_zoom_new(), "begin", G_CALLBACK(on_pinch_begin), "scale-changed",
        G_CALLBACK(on_pinch));
}

/* The view follows a point that would leave it. */
static void move_by_key(PlotArea *self, double dx, double dy)
{
    const Scene *scene = plot_scene(self->plot);
    const Grip *grip = plot_grip(self->plot);
    Point at = scene_point(scene, grip->values.x, grip->values.y);
    if (rect_contains(scene->frame, (Point){at.x + dx, at.y + dy})) {
        at = (Point){at.x + dx, at.y + dy};
    } else {
        plot_pan(self->plot, -dx, -dy);
        plot_area_refresh(self);
    }
    plot_area_move(self, at);
    self->pointer = scene_point(scene, grip->values.x, grip->values.y);
}

/* The arrow keys move the chosen point, or else the view. The third number is 1 for a fine step. */
static void pan_by_key(GtkWidget *widget, const char *action, GVariant *direction)
{
    PlotArea *self = PLOT_AREA(widget);
    int right = 0, up = 0, is_fine = 0;
    g_variant_get(direction, "(iii)", &right, &up, &is_fine);
    double step = is_fine ? 1 : MOVE_STEP;
    if (plot_grip(self->plot) || (self->is_chosen && plot_area_grab(self, self->pointer))) {
        move_by_key(self, right * step, -up * step);
        return;
    }
    Rect frame = plot_scene(self->plot)->frame;
    step *= PAN_STEP / MOVE_STEP;
    plot_pan(self->plot, -right * step * frame.width, up * step * frame.height);
    self->is_chosen = FALSE;
    plot_area_refresh(self);
}

/* The read-out takes the place of the description, so that a screen reader speaks it. */
static void step_by_key(GtkWidget *widget, const char *action, GVariant *direction)
{
    PlotArea *self = PLOT_AREA(widget);
    Point at = self->pointer;
    plot_area_release(self);
    if (!hover_step(self->plot, &at, g_variant_get_int32(direction)))
        return;
    plot_area_point(self, at);
    self->is_chosen = TRUE;
    g_autofree char *text = hover_read_out(self->plot, at);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, text,
                                   -1);
}

static void run_action(GtkWidget *widget, const char *action, GVariant *parameter)
{
    PlotArea *self = PLOT_AREA(widget);
    if (g_str_equal(action, "area.activate") && plot_grip(self->plot)) {
        plot_area_release(self);
        self->is_chosen = FALSE;
        return;
    }
    if (g_str_equal(action, "area.activate"))
        plot_area_activate(self);
    else if (g_str_equal(action, "area.reset"))
        plot_area_reset(self);
    else
        plot_area_zoom(self, pow(ZOOM_STEP, g_variant_get_int32(parameter)));
}

void plot_area_class_bind_keys(GtkWidgetClass *class)
{
    static const struct {
        const char *keys, *action;
    } bindings[] = {
        {"Left|KP_Left", "area.pan((-1, 0, 0))"},
        {"Right|KP_Right", "area.pan((1, 0, 0))"},
        {"Up|KP_Up", "area.pan((0, 1, 0))"},
        {"Down|KP_Down", "area.pan((0, -1, 0))"},
        {"<Shift>Left", "area.pan((-1, 0, 1))"},
        {"<Shift>Right", "area.pan((1, 0, 1))"},
        {"<Shift>Up", "area.pan((0, 1, 1))"},
        {"<Shift>Down", "area.pan((0, -1, 1))"},
        {"plus|equal|KP_Add|<Control>plus|<Control>equal", "area.zoom(1)"},
        {"minus|KP_Subtract|<Control>minus", "area.zoom(-1)"},
        {"0|KP_0|Home|<Control>0", "area.reset"},
        {"Page_Down|period", "area.step(1)"},
        {"Page_Up|comma", "area.step(-1)"},
        {"Return|KP_Enter|space", "area.activate"},
        {"<Control>c", "plot.copy"},
        {"Menu|<Shift>F10", "plot.menu"},
    };
    gtk_widget_class_install_action(class, "area.pan", "(iii)", pan_by_key);
    gtk_widget_class_install_action(class, "area.step", "i", step_by_key);
    gtk_widget_class_install_action(class, "area.zoom", "i", run_action);
    gtk_widget_class_install_action(class, "area.reset", NULL, run_action);
    gtk_widget_class_install_action(class, "area.activate", NULL, run_action);
    for (size_t k = 0; k < G_N_ELEMENTS(bindings); k++) {
        g_autofree char *name = NULL;
        g_autoptr(GVariant) arguments = NULL;
        g_action_parse_detailed_name(bindings[k].action, &name, &arguments, NULL);
        g_autoptr(GtkShortcut) shortcut = gtk_shortcut_new(
            gtk_shortcut_trigger_parse_string(bindings[k].keys), gtk_named_action_new(name));
        gtk_shortcut_set_arguments(shortcut, arguments);
        gtk_widget_class_add_shortcut(class, shortcut);
    }
}
