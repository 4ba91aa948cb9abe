/* The colour tables. The runs' hues follow Okabe and Ito's set for colour-blind readers, darkened
 * or lightened to stand out on the background. The inputs' are greyish, so that the runs' are loud.
 */
#include "plot/canvas/drawing/palette.h"

static Color from_rgba(unsigned rgba)
{
    return (Color){(rgba >> 24) / 255.0, (rgba >> 16 & 0xff) / 255.0, (rgba >> 8 & 0xff) / 255.0,
                   (rgba & 0xff) / 255.0};
}

Color palette_ink(Theme theme, Ink ink)
{
    static const unsigned table[][3] = {
        [INK_BACKGROUND] = {0xffffffff, 0xffffffff, 0x1e1e1eff},
        [INK_TEXT] = {0x000000ff, 0x2e2e32ff, 0xf2f2f2ff},
        [INK_DIM] = {0x404040ff, 0x66666bff, 0xababb0ff},
        [INK_FRAME] = {0x000000b0, 0x00000040, 0xffffff40},
        [INK_GRID] = {0x00000016, 0x00000010, 0xffffff12},
        [INK_HEAT] = {0xf0c41990, 0xf0c41990, 0xffd06060},
        [INK_BLUE] = {0x0068b0ff, 0x0068b0ff, 0x5cb4f2ff},
        [INK_VERMILION] = {0xd04f00ff, 0xd04f00ff, 0xff8a4dff},
        [INK_GREEN] = {0x00805eff, 0x00805eff, 0x7fdc8cff},
        [INK_PURPLE] = {0xb5408aff, 0xb5408aff, 0xf08fd0ff},
    };
    return from_rgba(table[ink][theme]);
}

Color palette_input(Theme theme, int index)
{
    static const unsigned table[INPUT_COLORS][2] = {
        {0x55556bff, 0xa2a2b4ff}, {0x857260ff, 0xa69684ff}, {0x648080ff, 0x809c9cff},
        {0x7c7c58ff, 0x9a9a78ff}, {0x80708aff, 0x9c8ca4ff}, {0x8a686eff, 0xa8888eff},
        {0x647664ff, 0x849684ff},
    };
    return from_rgba(table[index % INPUT_COLORS][theme == THEME_DARK]);
}

Color color_faded(Color color, double opacity)
{
    color.alpha *= opacity;
    return color;
}

void color_use(cairo_t *cr, Color color)
{
    cairo_set_source_rgba(cr, color.red, color.green, color.blue, color.alpha);
}
