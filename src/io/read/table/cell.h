/* A cell of a table, and the ways in which spreadsheets write a number in one. */
#pragma once

#include "io/read/expression/number/numbers.h"

typedef enum {
    CELL_NUMBER,
    CELL_MISSING, /* NaN, n/a, or a number with a slip in it: 1O */
    CELL_FORMULA, /* a whole polynomial; only its column can show that */
    CELL_WORD,    /* quoted text, or a word with no sign of a formula in it */
    CELL_OTHER,
} CellKind;

/* Empty cells are not stored. */
typedef struct {
    Span text;    /* without its blanks and quotes */
    double value; /* if `is_plain` */
    int row;
    int column;
    guint8 kind;
    guint8 readings; /* of a number: a bit for each Decimal under which it is valid */
    guint8 is_quoted;
    guint8 is_plain; /* a decimal as C writes it */
} Cell;

void cell_classify(Cell *cell);

static inline gboolean cell_is_data(const Cell *cell)
{
    return cell->kind < CELL_WORD;
}

/* Whether a cell that is not the first of its row is the 000 of 1 000, or the 05 of 1,05. */
gboolean cell_continues_number(const Cell *cell);

/* The text of a name, with its quotes undoubled and without the apostrophe that guards it. */
char *cell_name(const Cell *cell);

/* FALSE if it is NULL, or no number with that decimal mark. */
gboolean cell_try_value(const Cell *cell, Decimal decimal, Number *number);

/* A whole number from 0 up, or -1. */
int cell_count(const Cell *cell);

/* What the cells of a table show of its decimal mark. All zeros at first. */
typedef struct {
    const Cell *only_point; /* the first that is valid in just that way */
    const Cell *only_comma;
    const Cell *open_point; /* the first like 1.234, and like 1,234 */
    const Cell *open_comma;
} DecimalEvidence;

void evidence_add(DecimalEvidence *evidence, const Cell *cell);

/* DECIMAL_UNSTATED on failure. */
Decimal evidence_settle(const DecimalEvidence *evidence, Source *source, char separator);

gboolean cell_value(Source *source, const Cell *cell, Decimal decimal, Number *number);
