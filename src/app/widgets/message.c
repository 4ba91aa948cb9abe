/* A dialog with one button. */
#include "config.h"

#include "app/widgets/message.h"

#include <adwaita.h>
#include <glib/gi18n.h>

/* In libadwaita 1.9 such a dialog can open lower than the least height that it reports. */
void message_dialog_present(GtkWindow *dialog)
{
    int least = 0;
    if (adw_get_minor_version() > 2)
        gtk_widget_measure(GTK_WIDGET(dialog), GTK_ORIENTATION_VERTICAL, -1, &least, NULL, NULL,
                           NULL);
    gtk_widget_set_size_request(GTK_WIDGET(dialog), -1, least);
    gtk_window_present(dialog);
}

void message_present(GtkWindow *parent, const char *heading, const char *cause)
{
    AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG(adw_message_dialog_new(parent, heading, cause));
    adw_message_dialog_add_response(dialog, "close", _("_Close"));
    adw_message_dialog_set_default_response(dialog, "close");
    message_dialog_present(GTK_WINDOW(dialog));
}
