/* The checks that come before any solve. */
#pragma once

#include "solve/core/solver.h"

/* A solver for a valid call that measures in `norm`, or NULL. */
Solver *admit(const Problem *problem, const Options *options, Norm norm, GError **error);
