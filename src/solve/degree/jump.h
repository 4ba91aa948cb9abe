/* A near miss: a degree after which Δ rises steeply. */
#pragma once

#include "solve/core/solver.h"

/* The factor of such a degree higher than `above`, or NULL. */
Result *find_jump(const Problem *problem, const Options *options, int above);
