/* The Degrees page: Δ and its lower bound for every degree.
 *
 * Signal "degree-picked" (int degree, Norm norm): the user wants the GCD of that degree.
 * Property "running" (boolean, read-only). */
#pragma once

#include "solve/core/options.h"
#include "solve/core/problem.h"

#include <adwaita.h>

#define DEGREES_TYPE_PAGE (degrees_page_get_type())
G_DECLARE_FINAL_TYPE(DegreesPage, degrees_page, DEGREES, PAGE, AdwBin)

/* Copies both; a NULL problem stands for input that cannot be solved. Cheap, so call it after
 * every edit: the page works only while it is shown, and unasked only on small problems. */
void degrees_page_set_problem(DegreesPage *self, const Problem *problem, const Options *options);

void degrees_page_start(DegreesPage *self);
void degrees_page_stop(DegreesPage *self);
