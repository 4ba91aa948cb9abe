/* What a window works on: rows, settings, their history, and where they are saved. No widgets.
 *
 * Signal "changed": anything in it has changed.
 * Signal "origin-changed": it has been opened, reloaded or saved.
 * Signal "replaced": it has become another document; "changed" follows. */
#pragma once

#include "app/model/input-row.h"
#include "io/read/read.h"

#include <gio/gio.h>

#define APP_TYPE_DOCUMENT (document_get_type())
G_DECLARE_FINAL_TYPE(Document, document, APP, DOCUMENT, GObject)

/* Where a document's content came from. Each string may be NULL. */
typedef struct {
    const char *title;
    const char *path;     /* where Save writes */
    const char *folder;   /* where the file choosers start */
    const char *note;     /* an example's sentence */
    gboolean is_unsaved;  /* it exists nowhere else */
    const char *source;   /* the file that it was last read from or saved to */
    const char *checksum; /* of what that held then */
} Origin;

/* Makes `to` own copies of the strings, and frees those that it had. */
void origin_assign(Origin *to, const Origin *from);

/* Two blank rows. */
Document *document_new(void);

/* Forgets the history. Settings that the reading does not state stay, unless it is a document.
 * With a NULL `reading`, it is as new. */
void document_replace(Document *self, const Reading *reading, const Origin *origin);

/* The file's new content takes the place of the old, as a step that can be undone. */
void document_reload(Document *self, const Reading *reading, const Origin *origin);

/* While its file is gone, it counts as modified. */
void document_set_file_deleted(Document *self, gboolean is_deleted);

/* Its title is never NULL. */
const Origin *document_get_origin(Document *self);

/* Of InputRow, and never empty. */
GListModel *document_get_rows(Document *self);
guint document_count_rows(Document *self);
InputRow *document_get_row(Document *self, guint position);

/* Of its problem. The last fraction, if there is one, is the whole problem, and counts as two. */
int document_count_polynomials(Document *self);

/* The row that gives the problem's polynomial of that index, or NULL. */
InputRow *document_find_row(Document *self, int polynomial);

/* Whether some row's text has not been understood yet. */
gboolean document_is_parsing(Document *self);
gboolean document_is_blank(Document *self);

/* That of the fraction, or else of the first row that has one, or NULL. */
const char *document_get_variable(Document *self);

void document_set_text(Document *self, InputRow *row, const char *text);
void document_set_exact(Document *self, InputRow *row, gboolean exact);
void document_insert_blank(Document *self, guint position);
void document_remove(Document *self, guint position, guint count);
void document_move(Document *self, guint from, guint to);

/* While a root is dragged, the changes to its row are one step, and solving does not wait. */
void document_set_dragging(Document *self, gboolean is_dragging);
gboolean document_is_dragging(Document *self);

/* Puts the reading's rows at `position`, in place of the blank rows there. */
void document_insert(Document *self, guint position, const Reading *reading);

/* The position after the last row that is not blank. */
guint document_get_end(Document *self);

/* Every setting is present, and none is `kept`. */
const Settings *document_get_settings(Document *self);

/* Whether the method matters. It does not for a root distance, or for one polynomial's roots. */
gboolean document_uses_methods(Document *self);

/* Changes that follow each other closely with the same `topic`, unless NULL, undo as one. */
void document_set_settings(Document *self, const Settings *settings, gconstpointer topic);

gboolean document_can_undo(Document *self);
gboolean document_can_redo(Document *self);

/* Each returns the row whose text changed, or NULL. */
InputRow *document_undo(Document *self);
InputRow *document_redo(Document *self);

/* Whether closing it would lose work. Trying other settings on an example is not work. */
gboolean document_is_modified(Document *self);

/* Differs whenever the rows or the settings do, until the document is replaced. */
guint64 document_get_version(Document *self);

/* A copy of the content that another thread may write to `path`. */
typedef struct {
    GPtrArray *rows; /* of PolyRow */
    Settings settings;
    char *path;
    gboolean is_export; /* the document lives on elsewhere, so this file may hold less */
} Snapshot;

Snapshot *document_snapshot(Document *self, const char *path);
void snapshot_free(Snapshot *snapshot);

/* Returns the version that is about to be saved, which undo will be able to come back to. */
guint64 document_begin_save(Document *self);
void document_mark_saved(Document *self, guint64 version, const char *path, const char *checksum);
