/* A printed transfer function, or a matrix of them, put together from its captions and entries. */
#pragma once

#include "io/read/printout/session/session.h"

/* All zeros at first. */
typedef struct {
    gboolean is_open; /* a caption has begun it */
    Value *entries;   /* a group; NULL before the first */
    Label label;
    Standing standing;
    gboolean has_time;
    double seconds;
    const char *rule; /* where the last rule of the text began */
} Model;

void model_clear(Model *model);

/* Whether the value is an entry of the open model. */
gboolean model_wants(const Model *model, const Label *label, const Value *value);

/* Whether a caption is one here, and not an ordinary assignment such as dt = 0.1. */
gboolean model_claims(const Mark *caption, const Model *model, const Session *session);

/* These return FALSE on failure. */

/* May take over or replace `waiting`, the label that has no value yet. */
gboolean model_take_caption(Model *model, Session *session, const Mark *caption, Label *waiting);

/* Takes over `entry`. */
gboolean model_add_entry(Model *model, Source *source, Value *entry, const Standing *standing);

/* Hands what there is to the session. */
gboolean model_close(Model *model, Session *session);
