/* A result, explained for people. Each part appends whole lines. */
#pragma once

#include "cli/input.h"
#include "solve/core/result.h"

/* The GCD, its roots, its distance and the cofactors, with what they mean. */
void report_result(GString *out, const Result *result, const Input *input,
                   const Arguments *arguments);

/* The last part of that: what is amiss with the result, if anything, and what to try. */
void report_remarks(GString *out, const Result *result, const Problem *problem);

/* A table of the iterations. */
void report_history(GString *out, const Result *result, const Arguments *arguments);

/* The GCD alone, shortened if it is very long. */
char *report_gcd(const Result *result, const Input *input, const Arguments *arguments);

/* "4 + 1": the method's own iterations, and those of the refinement. */
char *report_iterations(const Result *result);
