/* The tables of an experiment's summary, one below the other. */
#pragma once

#include "experiment/summary.h"

#include <gtk/gtk.h>

#define SUMMARY_TYPE_TABLES (summary_tables_get_type())
G_DECLARE_FINAL_TYPE(SummaryTables, summary_tables, SUMMARY, TABLES, GtkBox)

void summary_tables_show(SummaryTables *self, const ExperimentSummary *summary);
