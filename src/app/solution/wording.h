/* What the Solution page says. The runner must have runs. */
#pragma once

#include "app/model/runner.h"

/* Plain text, or NULL where there is nothing to say. */
typedef struct {
    char *answer;      /* the GCD, the roots, or the numerator of a fraction ... */
    char *denominator; /* ... over this */
    char *outcome;     /* what the answer means, and why any run was refused */
    char *warning;
    char *suggestion;
    char *offer;   /* the label of the button that takes the suggestion, or the nearest factor */
    char *verdict; /* a sentence a line */
} Wording;

/* About the run at index `run`. */
Wording wording_of(Runner *runner, int run);
void wording_clear(Wording *wording);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Wording, wording_clear)

/* What the answer is, or that it is under way or, if `is_stale`, out of date. */
char *wording_heading(Runner *runner, int run, gboolean is_stale);

/* An array of Root on one line: the multiple ones first, and no more than `most`. */
char *wording_list_roots(const GArray *roots, guint most);
