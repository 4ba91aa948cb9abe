/* The steps that led to a document's content, for undo and redo. */
#pragma once

#include "app/model/edit.h"

typedef struct Undo Undo;

/* `content` must outlive it. */
Undo *undo_new(Content *content);
void undo_free(Undo *undo);

/* Applies `edit` as a new step, and takes it over. Edits with the same `topic`, unless that is
 * NULL, are one step while they follow each other closely: typing a word, say. */
void undo_do(Undo *undo, Edit *edit, gconstpointer topic);

/* While this is off, no pause between edits of one topic ends their step. */
void undo_set_pauses_count(Undo *undo, gboolean count);

/* Applies `edit` as part of the last step. */
void undo_do_also(Undo *undo, Edit *edit);

gboolean undo_can_go_back(const Undo *undo);
gboolean undo_can_go_forward(const Undo *undo);

/* Each returns the row whose text the step changed, or NULL. */
InputRow *undo_go_back(Undo *undo);
InputRow *undo_go_forward(Undo *undo);

/* Stands for the present content: 0 at the start, and the same again after undo or redo. */
guint64 undo_get_version(const Undo *undo);

/* The next edit begins a step of its own, so that undo can come back to the present version. */
void undo_end_step(Undo *undo);

/* Whether the steps up to now changed anything but settings. */
gboolean undo_has_changed_rows(const Undo *undo);
