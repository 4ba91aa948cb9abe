/* Starts with the paper's sizes, and keeps the range of degrees possible. In a sweep, the
 * values take the place of the field that they vary. */
#include "config.h"

#include "app/experiment/experiment-form.h"

#include "app/widgets/template.h"
#include "app/widgets/widgets.h"

#include <glib/gi18n.h>
#include <math.h>

/* The items of the list "Vary". */
static const struct {
    SweepSize size;     /* SWEEP_SIZES for no sweep */
    gboolean halves;    /* d is half of m */
    const char *values; /* to start from */
} sweeps[] = {
    {SWEEP_SIZES, FALSE, ""},
    {SWEEP_POLYNOMIALS, FALSE, "2, 3, 5, 10, 20"},
    {SWEEP_INPUT_DEGREE, FALSE, "8:2:16"},
    {SWEEP_INPUT_DEGREE, TRUE, "4:2:16"},
    {SWEEP_DEGREE, FALSE, "1..9"},
    {SWEEP_NOISE, FALSE, "1e-6..1"},
};

struct _ExperimentForm {
    AdwBin parent;
    GtkDropDown *vary;
    GtkEditable *values;
    GtkLabel *first_degree_label;
    GtkLabel *count_label;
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

static void show_field(gpointer control, gboolean is_shown)
{
    gtk_widget_set_visible(gtk_widget_get_ancestor(control, GTK_TYPE_FLOW_BOX_CHILD), is_shown);
}

static void name_field(GtkLabel *label, const char *name)
{
    gtk_label_set_text(label, name);
    widget_set_accessible_name(gtk_label_get_mnemonic_widget(label), name);
}

static void on_vary_changed(ExperimentForm *self)
{
    guint chosen = gtk_drop_down_get_selected(self->vary);
    SweepSize size = sweeps[chosen].size;
    gboolean is_sweep = size != SWEEP_SIZES;
    gtk_editable_set_text(self->values, sweeps[chosen].values);
    show_field(self->values, is_sweep);
    show_field(self->polynomials, size != SWEEP_POLYNOMIALS);
    show_field(self->input_degree, size != SWEEP_INPUT_DEGREE);
    show_field(self->first_degree, size != SWEEP_DEGREE && !sweeps[chosen].halves);
    show_field(self->last_degree, !is_sweep);
    show_field(self->noise, size != SWEEP_NOISE);
    name_field(self->first_degree_label, is_sweep ? _("GCD degree d") : _("Lowest GCD degree d"));
    name_field(self->count_label, is_sweep ? _("Cases for each value") : _("Cases for each d"));
}

/* One for each degree from that of `recipe` to `last`. */
static GArray *degree_recipes(Recipe recipe, int last, GError **error)
{
    g_autoptr(GArray) recipes = g_array_new(FALSE, FALSE, sizeof(Recipe));
    for (; recipe.degree <= last; recipe.degree++) {
        if (!recipe_validate(&recipe, error))
            return NULL;
        g_array_append_val(recipes, recipe);
    }
    return g_steal_pointer(&recipes);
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
    guint chosen = gtk_drop_down_get_selected(self->vary);
    Recipe recipe = recipe_default();
    recipe.kind = gtk_drop_down_get_selected(self->kind);
    recipe.polynomials = take_number(self->polynomials);
    recipe.input_degree = take_number(self->input_degree);
    recipe.degree = sweeps[chosen].halves ? 0 : take_number(self->first_degree);
    recipe.noise = noise_of(self);
    recipe.is_complex = gtk_check_button_get_active(self->is_complex);
    recipe.seed = take_number(self->seed);
    Setup setup = {.count = take_number(self->count),
                   .is_sweep = sweeps[chosen].size != SWEEP_SIZES,
                   .varied = sweeps[chosen].size,
                   .no_refine = !experiment_form_wants_refinement(self)};

    if (isnan(recipe.noise) && setup.varied != SWEEP_NOISE) {
        g_set_error_literal(error, SOLVE_ERROR, SOLVE_ERROR_OPTIONS,
                            _("the noise must be a number from 0 up, such as 0.01 or 1e-6"));
        return NULL;
    }
    g_autoptr(GArray) recipes = setup.recipes =
        setup.is_sweep ? sweep_recipes(&recipe, setup.varied, gtk_editable_get_text(self->values),
                                       setup.count, error)
                       : degree_recipes(recipe, take_number(self->last_degree), error);
    return recipes ? setup_copy(&setup) : NULL;
}

gboolean experiment_form_wants_refinement(ExperimentForm *self)
{
    return gtk_check_button_get_active(self->refine);
}

static void experiment_form_class_init(ExperimentFormClass *class)
{
    template_set(class, "pages/experiment-form.ui");
    template_child(class, ExperimentForm, vary);
    template_child(class, ExperimentForm, values);
    template_child(class, ExperimentForm, first_degree_label);
    template_child(class, ExperimentForm, count_label);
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
    template_callback(class, on_vary_changed);
}

static void experiment_form_init(ExperimentForm *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    on_vary_changed(self);
}
