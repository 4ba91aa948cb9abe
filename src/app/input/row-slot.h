/* A row's place in the list. A list view makes widgets for 200 rows whatever it shows, which for
 * editors takes over a second. So a slot gets its editor only when that is to be seen. */
#pragma once

#include "app/input/row-editor.h"

#define ROW_TYPE_SLOT (row_slot_get_type())
G_DECLARE_FINAL_TYPE(RowSlot, row_slot, ROW, SLOT, AdwBin)

/* `row` may be NULL. */
void row_slot_set_row(RowSlot *self, Document *document, InputRow *row);
InputRow *row_slot_get_row(RowSlot *self);

/* Makes it if there is none yet. */
RowEditor *row_slot_get_editor(RowSlot *self);
