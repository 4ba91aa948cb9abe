/* Two functions, one for each direction between the controls and the document. The items of the
 * drop-downs are in the order of Goal, Method and Variant. */
#include "app/input/settings-panel.h"

#include "app/input/number-row.h"
#include "app/widgets/template.h"
#include "app/widgets/widgets.h"

enum {
    METHOD_ITEM_COMPARE = METHOD_SYLVESTER + 1
};

#define FIRST_TOLERANCE 0.01

struct _SettingsPanel {
    AdwBin parent;
    AdwComboRow *goal;
    GtkWidget *degree_row;
    GtkSpinButton *degree;
    NumberRow *tolerance;
    AdwComboRow *method;
    AdwComboRow *variant;
    GtkSwitch *relative;
    GtkSwitch *keep_leading;
    GtkSwitch *refine;
    NumberRow *stop;
    NumberRow *step;
    NumberRow *max_iterations;
    NumberRow *time_limit;

    Document *document;
    gboolean is_updating;
};

G_DEFINE_FINAL_TYPE(SettingsPanel, settings_panel, ADW_TYPE_BIN)

static void enable_row_of(gpointer control, gboolean enabled)
{
    gtk_widget_set_sensitive(gtk_widget_get_ancestor(control, ADW_TYPE_ACTION_ROW), enabled);
}

static void show_settings(SettingsPanel *self)
{
    const Settings *settings = document_get_settings(self->document);
    self->is_updating = TRUE;
    adw_combo_row_set_selected(self->goal, settings->goal);
    if (gtk_spin_button_get_value_as_int(self->degree) != settings->degree)
        gtk_spin_button_set_value(self->degree, settings->degree);
    number_row_set_value(self->tolerance, settings->tolerance);
    adw_combo_row_set_selected(self->method,
                               settings->compare ? METHOD_ITEM_COMPARE : settings->method);
    adw_combo_row_set_selected(self->variant, settings->variant);
    gtk_switch_set_active(self->relative, settings->norm == NORM_RELATIVE);
    gtk_switch_set_active(self->keep_leading, settings->keep_leading);
    gtk_switch_set_active(self->refine, !settings->no_refine);
    number_row_set_value(self->stop, settings->stop);
    number_row_set_value(self->step, settings->step);
    number_row_set_value(self->max_iterations, settings->max_iterations);
    number_row_set_value(self->time_limit, settings->time_limit);
    self->is_updating = FALSE;

    gboolean has_variants = settings->compare || settings->method != METHOD_AUTO;
    gtk_widget_set_visible(self->degree_row, settings->goal == GOAL_DEGREE);
    gtk_widget_set_visible(GTK_WIDGET(self->tolerance), settings->goal == GOAL_TOLERANCE);
    gtk_widget_set_visible(GTK_WIDGET(self->variant), has_variants);
    enable_row_of(self->refine, !has_variants || settings->variant != VARIANT_PUBLISHED);
}

static void store_settings(SettingsPanel *self, GParamSpec *property, GtkWidget *control)
{
    if (self->is_updating || !self->document)
        return;
    Settings settings = *document_get_settings(self->document);
    guint method = adw_combo_row_get_selected(self->method);
    settings.goal = adw_combo_row_get_selected(self->goal);
    settings.degree = gtk_spin_button_get_value_as_int(self->degree);
    settings.tolerance = number_row_get_value(self->tolerance);
    settings.compare = method == METHOD_ITEM_COMPARE;
    settings.method = settings.compare ? METHOD_AUTO : method;
    settings.variant = adw_combo_row_get_selected(self->variant);
    settings.norm = gtk_switch_get_active(self->relative) ? NORM_RELATIVE : NORM_ABSOLUTE;
    settings.keep_leading = gtk_switch_get_active(self->keep_leading);
    settings.no_refine = !gtk_switch_get_active(self->refine);
    settings.stop = number_row_get_value(self->stop);
    settings.step = number_row_get_value(self->step);
    settings.max_iterations = (int)number_row_get_value(self->max_iterations);
    settings.time_limit = number_row_get_value(self->time_limit);

    if (control == GTK_WIDGET(self->goal)) {
        if (settings.goal == GOAL_DEGREE && settings.degree == 0)
            settings.degree = 1;
        if (settings.goal == GOAL_TOLERANCE && settings.tolerance == 0)
            settings.tolerance = FIRST_TOLERANCE;
    }
    document_set_settings(self->document, &settings, NUMBER_IS_ROW(control) ? control : NULL);
}

static void settings_panel_class_init(SettingsPanelClass *class)
{
    g_type_ensure(NUMBER_TYPE_ROW);
    template_set(class, "settings-panel.ui");
    template_child(class, SettingsPanel, goal);
    template_child(class, SettingsPanel, degree_row);
    template_child(class, SettingsPanel, degree);
    template_child(class, SettingsPanel, tolerance);
    template_child(class, SettingsPanel, method);
    template_child(class, SettingsPanel, variant);
    template_child(class, SettingsPanel, relative);
    template_child(class, SettingsPanel, keep_leading);
    template_child(class, SettingsPanel, refine);
    template_child(class, SettingsPanel, stop);
    template_child(class, SettingsPanel, step);
    template_child(class, SettingsPanel, max_iterations);
    template_child(class, SettingsPanel, time_limit);
    template_callback(class, store_settings);
}

static void settings_panel_init(SettingsPanel *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    spin_button_follow_typing(self->degree);
}

void settings_panel_set_document(SettingsPanel *self, Document *document)
{
    self->document = document;
    widget_observe(self, document, G_CALLBACK(show_settings));
}
