/* One row of the list of polynomials: its marker, its text, its preview and its menu.
 *
 * It activates "rows.focus" (u position) and "win.insert-text" (u position, s text). */
#pragma once

#include "app/model/document.h"

#include <adwaita.h>

#define ROW_TYPE_EDITOR (row_editor_get_type())
G_DECLARE_FINAL_TYPE(RowEditor, row_editor, ROW, EDITOR, GtkGrid)

/* `row` may be NULL. */
void row_editor_set_row(RowEditor *self, Document *document, InputRow *row);

void row_editor_focus(RowEditor *self);
