/* What a result says about one input: its cofactor, its nearest polynomial, and its share of Δ. */
#pragma once

#include "app/model/request.h"
#include "solve/core/result.h"

#include <adwaita.h>

#define FACTOR_TYPE_ROW (factor_row_get_type())
G_DECLARE_FINAL_TYPE(FactorRow, factor_row, FACTOR, ROW, GtkGrid)

void factor_row_show(FactorRow *self, const Request *request, const Result *result, int index);
