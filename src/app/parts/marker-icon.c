/* Draws one marker in the colours of the present style. */
#include "app/parts/marker-icon.h"

#include "plot/marker.h"

enum {
    SIZE = 16,
    RADIUS = 5,
};

struct _MarkerIcon {
    GtkWidget parent;
    int index;
};

G_DEFINE_FINAL_TYPE(MarkerIcon, marker_icon, GTK_TYPE_WIDGET)

static void marker_icon_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    int index = MARKER_ICON(widget)->index;
    if (index < 0)
        return;
    gboolean is_dark = adw_style_manager_get_dark(adw_style_manager_get_default());
    int width = gtk_widget_get_width(widget);
    int height = gtk_widget_get_height(widget);
    cairo_t *cr = gtk_snapshot_append_cairo(snapshot, &GRAPHENE_RECT_INIT(0, 0, width, height));
    marker_draw(cr, marker_of_input(is_dark ? THEME_DARK : THEME_LIGHT, index), width / 2.0,
                height / 2.0, RADIUS);
    cairo_destroy(cr);
}

static void marker_icon_class_init(MarkerIconClass *class)
{
    GTK_WIDGET_CLASS(class)->snapshot = marker_icon_snapshot;
    gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(class), GTK_ACCESSIBLE_ROLE_PRESENTATION);
}

static void marker_icon_init(MarkerIcon *self)
{
    self->index = -1;
    gtk_widget_set_size_request(GTK_WIDGET(self), SIZE, SIZE);
    g_signal_connect_object(adw_style_manager_get_default(), "notify::dark",
                            G_CALLBACK(gtk_widget_queue_draw), self, G_CONNECT_SWAPPED);
}

void marker_icon_set_index(MarkerIcon *self, int index)
{
    self->index = index;
    gtk_widget_queue_draw(GTK_WIDGET(self));
}
