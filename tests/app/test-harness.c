/* The check for accessible names can fail, and passes what is named. */
#include "harness.h"

static void test_unnamed_controls(void)
{
    g_autoptr(GtkWidget) box = g_object_ref_sink(gtk_box_new(GTK_ORIENTATION_VERTICAL, 0));
    GtkWidget *icon = gtk_button_new_from_icon_name("list-add-symbolic");
    gtk_box_append(GTK_BOX(box), gtk_button_new_with_label("Named"));
    gtk_box_append(GTK_BOX(box), icon);

    g_autofree char *unnamed = harness_unnamed_controls(box);
    g_assert_cmpstr(unnamed, ==, "GtkButton# in GtkBox#\n");

    gtk_accessible_update_property(GTK_ACCESSIBLE(icon), GTK_ACCESSIBLE_PROPERTY_LABEL, "", -1);
    g_autofree char *still_unnamed = harness_unnamed_controls(box);
    g_assert_cmpstr(still_unnamed, ==, unnamed);

    gtk_accessible_update_property(GTK_ACCESSIBLE(icon), GTK_ACCESSIBLE_PROPERTY_LABEL, "Add", -1);
    harness_assert_accessible(box);
}

int main(int argc, char **argv)
{
    harness_init(&argc, &argv);
    g_test_add_func("/harness/unnamed-controls", test_unnamed_controls);
    return harness_run();
}
