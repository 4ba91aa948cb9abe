/* Starts with the paper's sizes, and keeps the range of degrees possible. */
#include "config.h"

#include "app/experiment/experiment-form.h"

#include "app/widgets/template.h"
#include "app/widgets/widgets.h"

#include <glib/gi18n.h>
#include <math.h>

struct _ExperimentForm {
    AdwBin parent;
    GtkSpinButton *polynomials;
    GtkSpinButton *input_degree;
    GtkSpinButton *first_degree;
    GtkSpinButton *last_degree;
    GtkSpinButton *count;
    GtkSpinButton *seed;
    GtkEditable *noise;
    GtkDropDown *kind;
    GtkCheckButton *is_complex;
    GtkCheckButton *refine;
};

G_DEFINE_FINAL_TYPE(ExperimentForm, experiment_form, ADW_TYPE_BIN)

/* NaN unless it is a number from 0 up, with a decimal point or comma. */
static double noise_of(ExperimentForm *self)
{
    g_autofree char *text = g_strdup(gtk_editable_get_text(self->noise));
    char *end = NULL;
    double noise = g_ascii_strtod(g_strdelimit(g_strstrip(text), ",", '.'), &end);
    return end != text && *end == '\0' && noise >= 0 && isfinite(noise) ? noise : NAN;
}

static void on_noise_changed(ExperimentForm *self)
{
    gboolean is_invalid = isnan(noise_of(self));
    widget_set_css_class(self->noise, "error", is_invalid);
    gtk_accessible_update_state(
        GTK_ACCESSIBLE(self->noise), GTK_ACCESSIBLE_STATE_INVALID,
        is_invalid ? GTK_ACCESSIBLE_INVALID_TRUE : GTK_ACCESSIBLE_INVALID_FALSE, -1);
}

/* The field that was changed has its way: 1 ≤ first ≤ last ≤ m. */
static void on_degree_changed(ExperimentForm *self, GtkSpinButton *changed)
{
    GtkSpinButton *const rising[] = {self->first_degree, self->last_degree, self->input_degree};
    double value = gtk_spin_button_get_value(changed);
    gboolean is_above = FALSE;
    for (size_t k = 0; k < G_N_ELEMENTS(rising); k++) {
        double other = gtk_spin_button_get_value(rising[k]);
        if (is_above ? other < value : other > value)
            gtk_spin_button_set_value(rising[k], value);
        is_above |= rising[k] == changed;
    }
}

static int take_number(GtkSpinButton *button)
{
    gtk_spin_button_update(button);
    return gtk_spin_button_get_value_as_int(button);
}

Setup *experiment_form_read(ExperimentForm *self, GError **error)
{
    /* What is still being typed in one of these may move the others. */
    gtk_spin_button_update(self->first_degree);
    gtk_spin_button_update(self->last_degree);
    Setup setup = {.recipe = recipe_default(),
                   .no_refine = !experiment_form_wants_refinement(self)};
    setup.recipe.kind = gtk_drop_down_get_selected(self->kind);
    setup.recipe.polynomials = take_number(self->polynomials);
    setup.recipe.input_degree = take_number(self->input_degree);
    setup.recipe.degree = take_number(self->first_degree);
    setup.recipe.noise = noise_of(self);
    setup.recipe.is_complex = gtk_check_button_get_active(self->is_complex);
    setup.recipe.seed = take_number(self->seed);
    setup.last_degree = take_number(self->last_degree);
    setup.count = take_number(self->count);

    if (isnan(setup.recipe.noise)) {
        g_set_error_literal(error, SOLVE_ERROR, SOLVE_ERROR_OPTIONS,
                            _("the noise must be a number from 0 up, such as 0.01 or 1e-6"));
        return NULL;
    }
    Recipe last = setup.recipe;
    last.degree = setup.last_degree;
    return recipe_validate(&last, error) ? setup_copy(&setup) : NULL;
}

gboolean experiment_form_wants_refinement(ExperimentForm *self)
{
    return gtk_check_button_get_active(self->refine);
}

static void experiment_form_class_init(ExperimentFormClass *class)
{
    template_set(class, "pages/experiment-form.ui");
    template_child(class, ExperimentForm, polynomials);
    template_child(class, ExperimentForm, input_degree);
    template_child(class, ExperimentForm, first_degree);
    template_child(class, ExperimentForm, last_degree);
    template_child(class, ExperimentForm, count);
    template_child(class, ExperimentForm, seed);
    template_child(class, ExperimentForm, noise);
    template_child(class, ExperimentForm, kind);
    template_child(class, ExperimentForm, is_complex);
    template_child(class, ExperimentForm, refine);
    template_callback(class, on_degree_changed);
    template_callback(class, on_noise_changed);
}

static void experiment_form_init(ExperimentForm *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
