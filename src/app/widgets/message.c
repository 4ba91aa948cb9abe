/* A dialog with one button. */
#include "config.h"

#include "app/widgets/message.h"

#include <adwaita.h>
#include <glib/gi18n.h>

void message_present(GtkWindow *parent, const char *heading, const char *cause)
{
    AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG(adw_message_dialog_new(parent, heading, cause));
    adw_message_dialog_add_response(dialog, "close", _("_Close"));
    adw_message_dialog_set_default_response(dialog, "close");
    gtk_window_present(GTK_WINDOW(dialog));
}
