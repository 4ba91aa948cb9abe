/* The height depends on the width, so a scrolled window around it makes room when it folds. */
#include "app/widgets/fold-box.h"

enum {
    SPACING = 12
};

struct _FoldBox {
    GtkWidget parent;
    int threshold;
};

G_DEFINE_FINAL_TYPE(FoldBox, fold_box, GTK_TYPE_WIDGET)

/* What each child needs so that both fit. */
static int child_size(GtkWidget *box, GtkOrientation orientation, int for_size)
{
    int size = 0;
    for (GtkWidget *child = gtk_widget_get_first_child(box); child;
         child = gtk_widget_get_next_sibling(child)) {
        int minimum = 0;
        gtk_widget_measure(child, orientation, for_size, &minimum, NULL, NULL, NULL);
        size = MAX(size, minimum);
    }
    return size;
}

static int natural_height(GtkWidget *child, int width)
{
    int height = 0;
    gtk_widget_measure(child, GTK_ORIENTATION_VERTICAL, width, NULL, &height, NULL, NULL);
    return height;
}

static gboolean is_folded(GtkWidget *box, int width)
{
    return width < FOLD_BOX(box)->threshold ||
           width < 2 * child_size(box, GTK_ORIENTATION_HORIZONTAL, -1) + SPACING;
}

static GtkSizeRequestMode fold_box_get_request_mode(GtkWidget *widget)
{
    return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void fold_box_measure(GtkWidget *widget, GtkOrientation orientation, int for_size,
                             int *minimum, int *natural, int *minimum_baseline,
                             int *natural_baseline)
{
    if (orientation == GTK_ORIENTATION_HORIZONTAL || for_size < 0)
        *minimum = child_size(widget, orientation, -1);
    else if (is_folded(widget, for_size))
        *minimum = natural_height(gtk_widget_get_first_child(widget), for_size) + SPACING +
                   natural_height(gtk_widget_get_last_child(widget), for_size);
    else
        *minimum = child_size(widget, orientation, (for_size - SPACING) / 2);
    *natural = *minimum;
}

static void fold_box_size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    GtkAllocation first = {0, 0, width, height}, second = first;
    if (is_folded(widget, width)) {
        first.height = natural_height(gtk_widget_get_first_child(widget), width);
        second.height = natural_height(gtk_widget_get_last_child(widget), width);
        int spare = MAX(0, height - first.height - SPACING - second.height);
        first.height += spare / 2;
        second.height += spare / 2;
        second.y = first.height + SPACING;
    } else {
        first.width = second.width = (width - SPACING) / 2;
        (gtk_widget_get_direction(widget) == GTK_TEXT_DIR_RTL ? &first : &second)->x =
            width - first.width;
    }
    gtk_widget_size_allocate(gtk_widget_get_first_child(widget), &first, -1);
    gtk_widget_size_allocate(gtk_widget_get_last_child(widget), &second, -1);
}

static void fold_box_set_property(GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
    FOLD_BOX(object)->threshold = g_value_get_int(value);
    gtk_widget_queue_resize(GTK_WIDGET(object));
}

static void fold_box_dispose(GObject *object)
{
    for (GtkWidget *child; (child = gtk_widget_get_first_child(GTK_WIDGET(object)));)
        gtk_widget_unparent(child);
    G_OBJECT_CLASS(fold_box_parent_class)->dispose(object);
}

static void fold_box_class_init(FoldBoxClass *class)
{
    GObjectClass *object_class = G_OBJECT_CLASS(class);
    object_class->dispose = fold_box_dispose;
    object_class->set_property = fold_box_set_property;
    g_object_class_install_property(object_class, 1,
                                    g_param_spec_int("threshold", NULL, NULL, 0, G_MAXINT, 0,
                                                     G_PARAM_WRITABLE | G_PARAM_STATIC_STRINGS));
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    widget_class->get_request_mode = fold_box_get_request_mode;
    widget_class->measure = fold_box_measure;
    widget_class->size_allocate = fold_box_size_allocate;
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
}

static void fold_box_init(FoldBox *self)
{
}
