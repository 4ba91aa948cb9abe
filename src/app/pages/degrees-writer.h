/* A table of degrees as advice, and as CSV or TSV. */
#pragma once

#include "solve/degrees.h"

/* Translated sentences on which degree to choose. */
char *degrees_advice(const DegreeTable *table, const Problem *problem);

void degrees_write_table(GString *out, const DegreeTable *table, char separator);
