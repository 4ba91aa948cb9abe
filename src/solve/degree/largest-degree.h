/* The largest degree within a tolerance. */
#pragma once

#include "solve/core/solver.h"

/* Stopped early, it returns the highest degree found so far, which may be 0. */
Result *choose_degree(Solver *solver, double tolerance, GError **error);
