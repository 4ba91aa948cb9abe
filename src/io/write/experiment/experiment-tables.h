/* An experiment's summary as tables of translated text, for a terminal or a window. */
#pragma once

#include "experiment/summary.h"

enum {
    EXPERIMENT_TABLE_COLUMNS = 4 + 3 * METHOD_COUNT
};

/* A heading over `span` neighbouring columns. */
typedef struct {
    const char *heading; /* may be empty */
    int span;
} ExperimentColumnGroup;

/* All text is plain, not markup. */
typedef struct {
    char *title;
    int group_count;
    ExperimentColumnGroup groups[EXPERIMENT_TABLE_COLUMNS]; /* the upper header row */
    int column_count;
    const char *columns[EXPERIMENT_TABLE_COLUMNS]; /* the lower one; column 0 names the row */
    GPtrArray *rows;                               /* of GStrv */
} ExperimentTable;

/* Takes `title`. It has no columns yet. */
ExperimentTable *experiment_table_new(char *title);
void experiment_table_free(ExperimentTable *table);

/* Each of an array of ExperimentTable, with aligned columns. */
void experiment_tables_write(GString *out, const GPtrArray *tables);

/* The title and a cell of a table of the shares that reach the best Δ. */
char *experiment_share_title(void);
char *experiment_share_display(int part, int whole);

/* Of ExperimentTable, always seven: the paper's three for the published variants, the same for the
 * stabilised ones, and the share that reaches the best Δ found. Each has a row for each degree,
 * and the total if there are several. */
GPtrArray *experiment_tables(const ExperimentSummary *summary);

/* The tables with aligned columns, and a note on how many problems were refused. */
void experiment_write_text(GString *out, const ExperimentSummary *summary);
