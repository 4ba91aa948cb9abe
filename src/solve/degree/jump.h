/* A near miss: a degree after which Δ rises steeply. */
#pragma once

#include "solve/core/solver.h"

/* The factor of such a degree higher than `above`, or NULL; it may still need offer(). `known`
 * gives the problem, and the bounds that it has found. */
Result *find_jump(const Solver *known, const Options *options, int above);
