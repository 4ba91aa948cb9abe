/* A toast for success, and a dialog for failure. */
#include "config.h"

#include "app/widgets/notice.h"

#include "app/model/sentence.h"
#include "app/widgets/message.h"

#include <adwaita.h>
#include <glib/gi18n.h>

void notice_toast(GtkWidget *widget, const char *text)
{
    GtkWidget *overlay = gtk_widget_get_ancestor(widget, ADW_TYPE_TOAST_OVERLAY);
    g_autofree char *markup = g_markup_escape_text(text, -1);
    if (overlay)
        adw_toast_overlay_add_toast(ADW_TOAST_OVERLAY(overlay), adw_toast_new(markup));
}

void notice_failure(GtkWidget *widget, const char *heading, const GError *error)
{
    g_autofree char *cause = sentence_of_clause(error->message);
    message_present(GTK_WINDOW(gtk_widget_get_root(widget)), heading, cause);
}

void notice_export(GtkWidget *widget, const char *path, const GError *error)
{
    if (error) {
        notice_failure(widget, _("Could Not Export"), error);
        return;
    }
    g_autofree char *name = g_filename_display_basename(path);
    g_autofree char *text = g_strdup_printf(_("Exported to “%s”"), name);
    notice_toast(widget, text);
}
