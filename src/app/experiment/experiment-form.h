/* The fields that say which problems an experiment generates. */
#pragma once

#include "app/experiment/experiment-work.h"

#include <adwaita.h>

#define EXPERIMENT_TYPE_FORM (experiment_form_get_type())
G_DECLARE_FINAL_TYPE(ExperimentForm, experiment_form, EXPERIMENT, FORM, AdwBin)

/* For generated problems. NULL, with the cause, when the fields do not go together. */
Setup *experiment_form_read(ExperimentForm *self, GError **error);

gboolean experiment_form_wants_refinement(ExperimentForm *self);
