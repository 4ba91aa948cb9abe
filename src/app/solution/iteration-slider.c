/* A replay is a timeout that moves the slider. */
#include "config.h"

#include "app/solution/iteration-slider.h"

#include "app/widgets/template.h"
#include "app/widgets/widgets.h"
#include "plot/convergence/run.h"

#include <glib/gi18n.h>
#include <math.h>

/* A replay takes about so long, at a pace within these bounds. */
enum {
    REPLAY_MILLISECONDS = 8000,
    SHORTEST_STEP = 60,
    LONGEST_STEP = 450,
};

struct _IterationSlider {
    GtkBox parent;
    GtkButton *play;
    GtkAdjustment *iteration;
    GtkLabel *position;
    guint replay; /* the timeout of its next step */
};

G_DEFINE_FINAL_TYPE(IterationSlider, iteration_slider, GTK_TYPE_BOX)

static guint moved_signal;

static int last_iteration(IterationSlider *self)
{
    return (int)gtk_adjustment_get_upper(self->iteration);
}

static int shown_iteration(IterationSlider *self)
{
    return (int)lround(gtk_adjustment_get_value(self->iteration));
}

int iteration_slider_get_iteration(IterationSlider *self)
{
    return shown_iteration(self) == last_iteration(self) ? ITERATION_END : shown_iteration(self);
}

static void on_iteration_changed(IterationSlider *self)
{
    int shown = shown_iteration(self), last = last_iteration(self);
    /* Translators: the iteration that is shown, and the last one. */
    g_autofree char *position = g_strdup_printf(_("%d of %d"), shown, last);
    g_autofree char *longest = g_strdup_printf(_("%d of %d"), last, last);
    gtk_label_set_text(self->position, position);
    gtk_label_set_width_chars(self->position, (int)g_utf8_strlen(longest, -1));
    g_signal_emit(self, moved_signal, 0);
}

static void show_replay(IterationSlider *self)
{
    const char *name = self->replay ? _("Pause") : _("Replay the Iterations");
    gtk_button_set_icon_name(self->play, self->replay ? "media-playback-pause-symbolic"
                                                      : "media-playback-start-symbolic");
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->play), name);
    widget_set_accessible_name(self->play, name);
}

void iteration_slider_pause(IterationSlider *self)
{
    g_clear_handle_id(&self->replay, g_source_remove);
    show_replay(self);
}

static gboolean replay_step(gpointer data)
{
    IterationSlider *self = data;
    int stride = 1 + last_iteration(self) * SHORTEST_STEP / REPLAY_MILLISECONDS;
    gtk_adjustment_set_value(self->iteration, shown_iteration(self) + stride);
    if (shown_iteration(self) == last_iteration(self))
        iteration_slider_pause(self);
    return G_SOURCE_CONTINUE;
}

static void on_play(IterationSlider *self)
{
    if (self->replay) {
        iteration_slider_pause(self);
        return;
    }
    if (shown_iteration(self) == last_iteration(self))
        gtk_adjustment_set_value(self->iteration, 0);
    int pace = REPLAY_MILLISECONDS / MAX(last_iteration(self), 1);
    self->replay = g_timeout_add(CLAMP(pace, SHORTEST_STEP, LONGEST_STEP), replay_step, self);
    show_replay(self);
}

static gboolean on_slider_moved(IterationSlider *self)
{
    iteration_slider_pause(self);
    return GDK_EVENT_PROPAGATE;
}

void iteration_slider_set_iteration(IterationSlider *self, int iteration)
{
    iteration_slider_pause(self);
    gtk_adjustment_set_value(self->iteration, iteration);
}

void iteration_slider_set_last(IterationSlider *self, int last)
{
    if (last == last_iteration(self))
        return;
    int shown = shown_iteration(self) == last_iteration(self) ? last : shown_iteration(self);
    g_signal_handlers_block_by_func(self->iteration, on_iteration_changed, self);
    gtk_adjustment_configure(self->iteration, MIN(shown, last), 0, last, 1, 10, 0);
    g_signal_handlers_unblock_by_func(self->iteration, on_iteration_changed, self);
    gtk_widget_set_sensitive(GTK_WIDGET(self), last > 0);
    on_iteration_changed(self);
}

static void iteration_slider_dispose(GObject *object)
{
    g_clear_handle_id(&ITERATION_SLIDER(object)->replay, g_source_remove);
    G_OBJECT_CLASS(iteration_slider_parent_class)->dispose(object);
}

static void iteration_slider_class_init(IterationSliderClass *class)
{
    G_OBJECT_CLASS(class)->dispose = iteration_slider_dispose;
    moved_signal = g_signal_new("moved", ITERATION_TYPE_SLIDER, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                NULL, G_TYPE_NONE, 0);
    template_set(class, "pages/iteration-slider.ui");
    template_child(class, IterationSlider, play);
    template_child(class, IterationSlider, iteration);
    template_child(class, IterationSlider, position);
    template_callback(class, on_iteration_changed);
    template_callback(class, on_play);
    template_callback(class, on_slider_moved);
}

static void iteration_slider_init(IterationSlider *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    on_iteration_changed(self);
    show_replay(self);
}
