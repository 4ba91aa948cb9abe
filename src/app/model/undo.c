/* A list of steps with a cursor. A step is a list of edits. */
#include "app/model/undo.h"

enum {
    MAX_STEPS = 1000,
    PAUSE_MICROSECONDS = 1500000, /* ends a step */
};

typedef struct {
    guint64 version;
    gboolean changed_rows; /* by this step or an earlier one */
} State;

typedef struct {
    GPtrArray *edits;
    State after;
} Step;

struct Undo {
    Content *content;
    GArray *steps;
    guint done;  /* the steps before this one are applied */
    State first; /* before the oldest step that is kept */
    guint64 last_version;
    gconstpointer topic;
    gint64 last_time;
    gboolean ignores_pauses;
};

static void step_clear(gpointer step)
{
    g_ptr_array_unref(((Step *)step)->edits);
}

Undo *undo_new(Content *content)
{
    Undo *undo = g_new0(Undo, 1);
    undo->content = content;
    undo->steps = g_array_new(FALSE, FALSE, sizeof(Step));
    g_array_set_clear_func(undo->steps, step_clear);
    return undo;
}

void undo_free(Undo *undo)
{
    g_array_unref(undo->steps);
    g_free(undo);
}

static Step *step_at(const Undo *undo, guint index)
{
    return &g_array_index(undo->steps, Step, index);
}

static State present(const Undo *undo)
{
    return undo->done > 0 ? step_at(undo, undo->done - 1)->after : undo->first;
}

static void begin_step(Undo *undo)
{
    Step step = {g_ptr_array_new_with_free_func((GDestroyNotify)edit_free), present(undo)};
    g_array_set_size(undo->steps, undo->done);
    g_array_append_val(undo->steps, step);
    if (undo->steps->len > MAX_STEPS) {
        undo->first = step_at(undo, 0)->after;
        g_array_remove_index(undo->steps, 0);
    }
    undo->done = undo->steps->len;
}

void undo_do_also(Undo *undo, Edit *edit)
{
    Step *step = step_at(undo, undo->done - 1);
    g_ptr_array_add(step->edits, edit);
    step->after.version = ++undo->last_version;
    step->after.changed_rows |= edit_changes_rows(edit);
    edit_apply(edit, undo->content);
}

void undo_do(Undo *undo, Edit *edit, gconstpointer topic)
{
    gint64 now = g_get_monotonic_time();
    gboolean has_paused = !undo->ignores_pauses && now - undo->last_time > PAUSE_MICROSECONDS;
    if (!topic || topic != undo->topic || has_paused)
        begin_step(undo);
    undo->topic = topic;
    undo->last_time = now;
    undo_do_also(undo, edit);
}

void undo_set_pauses_count(Undo *undo, gboolean count)
{
    undo->ignores_pauses = !count;
}

gboolean undo_can_go_back(const Undo *undo)
{
    return undo->done > 0;
}

gboolean undo_can_go_forward(const Undo *undo)
{
    return undo->done < undo->steps->len;
}

static InputRow *replay(Undo *undo, const Step *step, gboolean backwards)
{
    guint count = step->edits->len;
    undo_end_step(undo);
    for (guint k = 0; k < count; k++)
        edit_apply(g_ptr_array_index(step->edits, backwards ? count - 1 - k : k), undo->content);
    return edit_get_typed_row(g_ptr_array_index(step->edits, 0));
}

InputRow *undo_go_back(Undo *undo)
{
    return undo_can_go_back(undo) ? replay(undo, step_at(undo, --undo->done), TRUE) : NULL;
}

InputRow *undo_go_forward(Undo *undo)
{
    return undo_can_go_forward(undo) ? replay(undo, step_at(undo, undo->done++), FALSE) : NULL;
}

guint64 undo_get_version(const Undo *undo)
{
    return present(undo).version;
}

void undo_end_step(Undo *undo)
{
    undo->topic = NULL;
}

gboolean undo_has_changed_rows(const Undo *undo)
{
    return present(undo).changed_rows;
}
