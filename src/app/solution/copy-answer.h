/* Copying and exporting the answer that is shown: a GCD, a reduced fraction, or distinct roots. */
#pragma once

#include "app/model/runner.h"

#include <gtk/gtk.h>

typedef enum {
    ANSWER_GCD,
    ANSWER_FRACTION,
    ANSWER_ROOTS,
} AnswerKind;

AnswerKind answer_kind(const Request *request);

/* An item for each notation. It activates "win.copy-gcd" with an int for answer_copy(). */
GMenuModel *answer_copy_menu_new(AnswerKind kind);

/* That of the run at index `run`. Does nothing while there is none. */
void answer_copy(GtkWidget *widget, Runner *runner, int run, GVariant *notation);

/* An item for each notation. It activates `action` with an int for fraction_export(). */
GMenuModel *fraction_menu_new(const char *action);

/* Asks for a file, and writes the fraction as it is now. */
void fraction_export(GtkWidget *widget, const Fraction *fraction, GVariant *notation);
