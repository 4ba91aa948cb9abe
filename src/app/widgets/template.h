/* Gives a widget class its GtkBuilder template from ui/. */
#pragma once

#include <gtk/gtk.h>

#define template_set(class, file)                                                                  \
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class), RESOURCE_PATH file)

/* The field has the name of the object's id. */
#define template_child(class, Type, field)                                                         \
    gtk_widget_class_bind_template_child(GTK_WIDGET_CLASS(class), Type, field)

#define close_on_escape(class)                                                                     \
    gtk_widget_class_add_binding_action(GTK_WIDGET_CLASS(class), GDK_KEY_Escape, 0,                \
                                        "window.close", NULL)

#define template_callback(class, function)                                                         \
    gtk_widget_class_bind_template_callback(GTK_WIDGET_CLASS(class), function)
