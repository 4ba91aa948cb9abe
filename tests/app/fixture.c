/* GTK has no way to fake input events, so gestures start at the area's controllers. */
#include "fixture.h"

#include "app/model/job.h"

gpointer fixture_open(GType type, int width)
{
    GtkWidget *page = g_object_new(type, NULL);
    GtkWidget *scroller = g_object_new(GTK_TYPE_SCROLLED_WINDOW, "hscrollbar-policy",
                                       GTK_POLICY_NEVER, "child", page, NULL);
    GtkWindow *window = g_object_new(GTK_TYPE_WINDOW, "default-width", width, "default-height", 760,
                                     "child", scroller, NULL);
    gtk_window_present(window);
    harness_wait_for_frame(page);
    return page;
}

void fixture_close(gpointer page)
{
    g_object_add_weak_pointer(page, &page);
    gtk_window_destroy(GTK_WINDOW(gtk_widget_get_root(page)));
    harness_wait_until(page == NULL && !job_any_working());
}

gboolean fixture_is_running(gpointer page)
{
    gboolean running = FALSE;
    g_object_get(page, "running", &running, NULL);
    return running;
}

PlotArea *fixture_plot(gpointer page, const char *id)
{
    PlotArea *area = PLOT_AREA(harness_find(harness_find(page, id), "area"));
    harness_wait_until(!plot_area_is_busy(area));
    return area;
}

gpointer fixture_controller(PlotArea *area, GType type)
{
    g_autoptr(GListModel) controllers = gtk_widget_observe_controllers(GTK_WIDGET(area));
    for (guint k = 0; k < g_list_model_get_n_items(controllers); k++) {
        g_autoptr(GObject) controller = g_list_model_get_item(controllers, k);
        if (G_OBJECT_TYPE(controller) == type)
            return controller;
    }
    g_assert_not_reached();
}

void fixture_click(PlotArea *area, double x, double y)
{
    Point at = scene_point(plot_scene(plot_area_get_plot(area)), x, y);
    g_signal_emit_by_name(fixture_controller(area, GTK_TYPE_EVENT_CONTROLLER_MOTION), "motion",
                          at.x, at.y);
    harness_wait_for_frame(GTK_WIDGET(area));
    plot_area_activate(area);
}

static gboolean has_key(GtkShortcutTrigger *trigger, guint key)
{
    g_autofree char *names = gtk_shortcut_trigger_to_string(trigger);
    g_auto(GStrv) keys = g_strsplit(names, "|", 0);
    return g_strv_contains((const char *const *)keys, gdk_keyval_name(key));
}

void fixture_press(PlotArea *area, guint key)
{
    GListModel *shortcuts = fixture_controller(area, GTK_TYPE_SHORTCUT_CONTROLLER);
    for (guint k = 0; k < g_list_model_get_n_items(shortcuts); k++) {
        g_autoptr(GtkShortcut) shortcut = g_list_model_get_item(shortcuts, k);
        if (has_key(gtk_shortcut_get_trigger(shortcut), key)) {
            g_assert_true(gtk_shortcut_action_activate(gtk_shortcut_get_action(shortcut), 0,
                                                       GTK_WIDGET(area),
                                                       gtk_shortcut_get_arguments(shortcut)));
            return;
        }
    }
    g_assert_not_reached();
}

int fixture_count_targets(PlotArea *area, int series)
{
    harness_wait_until(!plot_area_is_busy(area));
    const GArray *targets = plot_scene(plot_area_get_plot(area))->targets;
    int count = 0;
    for (guint i = 0; i < targets->len; i++)
        count += g_array_index(targets, Target, i).series == series;
    return count;
}
