/* The verdict of a comparison in words, translated. */
#pragma once

#include "solve/core/result.h"

/* One sentence a line: which run came closest; which was faster and why, if two went to their end;
 * and how each of the others fell short. Δ has `digits` digits. A run without a result is NULL, and
 * the causes need Options.history. NULL if there is nothing to compare. */
char *verdict_describe(const Problem *problem, const Result *const *results, int count, int digits);
