/* What the Solution page says. The runner must have runs; `result`, the one shown, may be NULL. */
#pragma once

#include "app/model/runner.h"

/* A heading: what the result is, or that it is under way or out of date. */
char *wording_state(Runner *runner, const Result *result);

/* What the result means, how the runs compare, and why any was refused. */
char *wording_outcome(Runner *runner, const Result *result);
