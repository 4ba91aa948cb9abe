/* The window as a whole: the first start, accessible names, its least width, and its other windows.
 */
#include "app/model/storage/examples.h"
#include "app/model/storage/preferences.h"
#include "driver.h"

enum {
    NARROW_WIDTH = 720
};

static AppWindow *open_comparison(void)
{
    AppWindow *window = driver_open_window();
    driver_do(window, "open-example", "wandering");
    driver_await_gcd(window, "H(x) = ");
    adw_expander_row_set_expanded(driver_widget(window, "advanced"), TRUE);
    gtk_expander_set_expanded(driver_widget(window, "expander"), TRUE);
    driver_await_label(window, "changed by");
    return window;
}

static void test_first_start(void)
{
    g_settings_reset(preferences_get(), "first-start");
    g_application_activate(driver_application());
    AppWindow *window = driver_await_window(APP_TYPE_WINDOW);
    driver_await_gcd(window, "H(x) = x² − ");
    driver_await_label(window, examples[0].note);
    gtk_window_set_default_size(GTK_WINDOW(window), 900, 650);
    harness_wait_until(gtk_widget_get_width(GTK_WIDGET(window)) <= 900);
    driver_close(window);

    g_application_activate(driver_application());
    window = driver_await_window(APP_TYPE_WINDOW);
    driver_await_label(window, "Enter ");
    g_assert_cmpint(gtk_widget_get_width(GTK_WIDGET(window)), <=, 900);
    driver_close(window);
}

static void test_every_page(void)
{
    static const char *const pages[] = {"solution", "degrees", "experiment"};
    AppWindow *window = open_comparison();
    for (size_t k = 0; k < G_N_ELEMENTS(pages); k++) {
        driver_do(window, "page", pages[k]);
        harness_wait_for_frame(GTK_WIDGET(window));
        harness_assert_accessible(GTK_WIDGET(window));
        int least = 0;
        gtk_widget_measure(GTK_WIDGET(window), GTK_ORIENTATION_HORIZONTAL, -1, &least, NULL, NULL,
                           NULL);
        g_assert_cmpint(least, <=, NARROW_WIDTH);
    }
    driver_close(window);
}

static void test_narrow_sidebar(void)
{
    AppWindow *window = open_comparison();
    gtk_window_set_default_size(GTK_WINDOW(window), NARROW_WIDTH, NARROW_WIDTH);
    harness_wait_until(gtk_widget_get_width(GTK_WIDGET(window)) <= NARROW_WIDTH);
    harness_wait_for_frame(GTK_WIDGET(window));
    g_assert_cmpint(gtk_widget_get_width(driver_widget(window, "sidebar")), <,
                    0.4 * gtk_widget_get_width(GTK_WIDGET(window)));
    driver_close(window);
}

static GtkWidget *show(AppWindow *window, const char *action, GType type)
{
    g_assert_true(gtk_widget_activate_action(GTK_WIDGET(window), action, NULL));
    return driver_await_window(type);
}

static void test_other_windows(void)
{
    AppWindow *window = driver_open_window();
    GtkWidget *help = show(window, "app.help", ADW_TYPE_PREFERENCES_WINDOW);
    g_assert_nonnull(harness_find_label(help, "Coefficient Lists"));
    gtk_window_close(GTK_WINDOW(help));

    AdwAboutWindow *about = ADW_ABOUT_WINDOW(show(window, "app.about", ADW_TYPE_ABOUT_WINDOW));
    g_assert_nonnull(harness_find_label(GTK_WIDGET(about), "Boming Chi and Akira Terui"));
    g_assert_nonnull(strstr(adw_about_window_get_comments(about), "independent implementation"));
    gtk_window_close(GTK_WINDOW(about));

    gtk_window_close(GTK_WINDOW(show(window, "win.show-help-overlay", GTK_TYPE_SHORTCUTS_WINDOW)));

    GtkWidget *list = show(window, "win.examples", ADW_TYPE_WINDOW);
    harness_assert_accessible(list);
    gtk_widget_activate(
        gtk_widget_get_ancestor(harness_find_label(list, "Complex"), GTK_TYPE_LIST_BOX_ROW));
    driver_await_label(window, example_find("complex")->note);
    driver_close(window);
}

static void test_shortcuts_have_actions(void)
{
    AppWindow *window = driver_open_window();
    GtkApplication *application = GTK_APPLICATION(driver_application());
    g_auto(GStrv) descriptions = gtk_application_list_action_descriptions(application);
    g_assert_cmpuint(g_strv_length(descriptions), >, 15);
    for (char **description = descriptions; *description; description++) {
        g_autofree char *name = g_strndup(*description, strcspn(*description, "(:"));
        if (g_str_has_prefix(name, "app."))
            g_assert_true(g_action_group_has_action(G_ACTION_GROUP(application), name + 4));
        else if (!g_str_equal(name, "window.close"))
            g_assert_true(g_action_group_has_action(G_ACTION_GROUP(window), name + 4));
    }
    driver_close(window);
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    g_test_add_func("/layout/every-page", test_every_page);
    g_test_add_func("/layout/first-start", test_first_start);
    g_test_add_func("/layout/narrow-sidebar", test_narrow_sidebar);
    g_test_add_func("/layout/other-windows", test_other_windows);
    g_test_add_func("/layout/shortcuts", test_shortcuts_have_actions);
    return harness_run();
}
