/* A window for editing one row whose text is too long for a line. Edits take effect at once. */
#pragma once

#include "app/model/document.h"

#include <adwaita.h>

#define ROW_TYPE_DIALOG (row_dialog_get_type())
G_DECLARE_FINAL_TYPE(RowDialog, row_dialog, ROW, DIALOG, AdwWindow)

void row_dialog_present(GtkWindow *parent, Document *document, InputRow *row);
