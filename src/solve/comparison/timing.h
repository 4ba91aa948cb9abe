/* A solve whose time can be compared with another's. */
#pragma once

#include "solve/core/result.h"

/* Like solve(). One timing of a quick solve is mostly cold caches and other threads, so that is
 * repeated unwatched, and the result and its history get the times of the fastest repeat. */
Result *solve_timed(const Problem *problem, const Options *options, GError **error);
