/* Errors carry their cause as a clause in lower case. The window shows some of them alone. */
#pragma once

#include <glib.h>

/* With a capital letter and a full stop. */
char *sentence_of_clause(const char *clause);

/* One on each line. */
char *sentences_join(const GPtrArray *sentences);
