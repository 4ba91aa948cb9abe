/* A card with the tables of an experiment or of a sweep, and a menu to copy and export them. */
#pragma once

#include "experiment/summary.h"
#include "experiment/sweep.h"

#include <adwaita.h>

#define TABLES_TYPE_CARD (tables_card_get_type())
G_DECLARE_FINAL_TYPE(TablesCard, tables_card, TABLES, CARD, AdwBin)

/* Borrows one of the two, until the next call; the other is NULL. Call it again when that has
 * grown, and with two NULLs before it is freed. */
void tables_card_show(TablesCard *self, const ExperimentSummary *summary, const Sweep *sweep);
