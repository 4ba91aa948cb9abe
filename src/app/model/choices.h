/* Changes of a document's settings that take one click, and one step to undo. */
#pragma once

#include "app/model/runner.h"

/* Whether the results are about the present input, and suggest a better answer. */
gboolean choices_has_suggestion(Runner *runner);
void choices_use_suggestion(Document *document, Runner *runner);

/* Asks for the closest factor of that degree in that norm. */
void choices_use_degree(Document *document, int degree, Norm norm);

/* Sets the methods side by side, or goes back to the best one. */
void choices_compare(Document *document, Runner *runner, gboolean compare);
