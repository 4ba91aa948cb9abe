/* The colours of the plots. Series also differ in shape or dashes, never in colour alone. */
#pragma once

#include <cairo.h>

typedef enum {
    THEME_PAPER, /* exports: black on white */
    THEME_LIGHT,
    THEME_DARK,
} Theme;

typedef struct {
    double red, green, blue, alpha;
} Color;

typedef enum {
    INK_BACKGROUND,
    INK_TEXT,
    INK_DIM,
    INK_FRAME,
    INK_GRID,
    INK_HEAT,
    INK_BLUE,
    INK_VERMILION,
    INK_GREEN,
    INK_PURPLE,
} Ink;

enum {
    INPUT_COLORS = 7
};

Color palette_ink(Theme theme, Ink ink);

/* The colour of the polynomial at `index`, from 0; they repeat after INPUT_COLORS. */
Color palette_input(Theme theme, int index);

Color color_faded(Color color, double opacity);
void color_use(cairo_t *cr, Color color);
