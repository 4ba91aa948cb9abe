/* The row becomes a product: the factor of the root that moves, times all the rest. */
#include "app/model/root-drag.h"

#include "io/write/poly-writer.h"

#include <math.h>

/* Dividing a root out leaves noise in the last digits. Without them, a rest that is 3 reads "3". */
enum {
    TRUSTED_DIGITS = 14
};

/* A remainder above this share of the terms that made it is more than a computed root's error. */
#define NOT_A_ROOT 1e-6

struct RootDrag {
    Document *document;
    InputRow *row;
    char *text; /* what the row held after the last move */
    char *name;
    char *variable;
    Poly *original;
    Poly *rest;
    Root root;
    gboolean stays_real;
    gboolean has_conjugate;
};

/* To a multiple of 10^place, as the double that this decimal reads as. */
static double round_to_place(double value, int place)
{
    char text[G_ASCII_DTOSTR_BUF_SIZE];
    double count = round(value / pow(10, place));
    if (!(fabs(count) < 1e17))
        return value;
    g_snprintf(text, sizeof text, "%" G_GINT64_FORMAT "e%d", (gint64)count, place);
    return g_ascii_strtod(text, NULL);
}

static double complex round_to(double complex z, double resolution)
{
    if (!(resolution > 0 && isfinite(resolution)))
        return z;
    int place = (int)floor(log10(resolution));
    return CMPLX(round_to_place(creal(z), place), round_to_place(cimag(z), place));
}

/* p / (x − root), or NULL if that is no root. Dividing is stable from either end up to the largest
 * term of p(root), so it goes from both (Peters and Wilkinson's composite deflation). */
static Poly *deflate(const Poly *p, double complex root)
{
    if (p->degree < 1)
        return NULL;
    int peak = 0;
    double largest = -INFINITY;
    for (int j = 0; j <= p->degree && root != 0; j++) {
        double term = log(cabs(p->coefficient[j])) + j * log(cabs(root));
        if (term > largest) {
            largest = term;
            peak = j;
        }
    }
    g_autoptr(Poly) q = poly_new(p->degree - 1);
    double complex above = 0;
    double complex below = 0;
    for (int j = p->degree; j > peak; j--)
        q->coefficient[j - 1] = above = p->coefficient[j] + root * above;
    for (int j = 0; j < peak; j++)
        q->coefficient[j] = below = (below - p->coefficient[j]) / root;
    double remainder = cabs(p->coefficient[peak] + root * above - below);
    gboolean is_root = remainder <= NOT_A_ROOT * p->degree * cabs(p->coefficient[peak]);
    return is_root && poly_is_finite(q) ? poly_trim(g_steal_pointer(&q)) : NULL;
}

static void drop_noise(Poly *p, gboolean is_real)
{
    double before = 0;
    for (int j = 0; j <= p->degree; j++) {
        double complex c = p->coefficient[j];
        double after = j < p->degree ? cabs(p->coefficient[j + 1]) : 0;
        double size = fmax(cabs(c), sqrt(before) * sqrt(after));
        before = cabs(c);
        p->coefficient[j] = round_to(is_real ? creal(c) : c, size * pow(10, 1 - TRUSTED_DIGITS));
    }
}

static Poly *divide_root_out(const RootDrag *drag)
{
    Poly *rest = poly_ref(drag->original);
    int count = drag->root.multiplicity * (drag->has_conjugate ? 2 : 1);
    for (int k = 0; rest && k < count; k++) {
        g_autoptr(Poly) p = rest;
        rest = deflate(p, drag->has_conjugate && k % 2 ? conj(drag->root.z) : drag->root.z);
    }
    if (rest)
        drop_noise(rest, poly_is_real(drag->original));
    return rest;
}

static void root_drag_free(RootDrag *drag)
{
    g_object_unref(drag->document);
    g_object_unref(drag->row);
    g_free(drag->text);
    g_free(drag->name);
    g_free(drag->variable);
    poly_unref(drag->original);
    g_clear_pointer(&drag->rest, poly_unref);
    g_free(drag);
}

RootDrag *root_drag_begin(Document *document, int polynomial, Root root)
{
    InputRow *row = document_find_row(document, polynomial);
    if (!row || row->pending || !row->parsed || root.multiplicity < 1)
        return NULL;
    const Poly *p = row->parsed->poly;
    RootDrag *drag = g_new(RootDrag, 1);
    *drag = (RootDrag){
        .document = g_object_ref(document),
        .row = g_object_ref(row),
        .text = g_strdup(row->text),
        .name = g_strdup(row->parsed->name),
        .variable = g_strdup(document_get_variable(document)),
        .original = poly_ref(p),
        .root = root,
        .stays_real = poly_is_real(p) && cimag(root.z) == 0,
        .has_conjugate = poly_is_real(p) && cimag(root.z) != 0,
    };
    drag->rest = divide_root_out(drag);
    if (drag->rest)
        document_set_dragging(document, TRUE);
    else
        g_clear_pointer(&drag, root_drag_free);
    return drag;
}

/* x − z, or with the conjugate the real quadratic. */
static Poly *factor_at(const RootDrag *drag, double complex z)
{
    if (!drag->has_conjugate)
        return poly_new_complex((double complex[]){-z, 1}, 2);
    double square = creal(z * conj(z));
    double product = creal(round_to(square, square * pow(10, -TRUSTED_DIGITS)));
    return poly_new_real((double[]){product, -2 * creal(z), 1}, 3);
}

static Poly *multiply_out(const RootDrag *drag, const Poly *factor)
{
    Poly *product = poly_ref(drag->rest);
    for (int k = 0; k < drag->root.multiplicity; k++) {
        g_autoptr(Poly) p = product;
        product = poly_multiply(p, factor);
    }
    return product;
}

static char *write_product(const RootDrag *drag, const Poly *factor)
{
    g_autofree char *moved = poly_to_text(factor, NOTATION_ASCII, drag->variable);
    g_autofree char *rest = poly_to_text(drag->rest, NOTATION_ASCII, drag->variable);
    GString *text = g_string_new(NULL);
    g_string_append_printf(text, "(%s)", moved);
    if (drag->root.multiplicity > 1)
        g_string_append_printf(text, "^%d", drag->root.multiplicity);
    if (!g_str_equal(rest, "1"))
        g_string_append_printf(text, "*(%s)", rest);
    return g_string_free(text, FALSE);
}

double complex root_drag_move(RootDrag *drag, double complex to, double resolution)
{
    double complex z = round_to(drag->stays_real ? creal(to) : to, resolution);
    g_autoptr(Poly) factor = factor_at(drag, z);
    g_autoptr(Poly) whole = multiply_out(drag, factor);
    if (!document_is_dragging(drag->document) || !g_str_equal(drag->text, drag->row->text) ||
        !poly_is_finite(whole))
        return drag->root.z;
    g_autofree char *product = write_product(drag, factor);
    g_free(drag->text);
    drag->text = drag->name ? g_strconcat(drag->name, " = ", product, NULL) : g_strdup(product);
    document_set_text(drag->document, drag->row, drag->text);
    return drag->root.z = z;
}

void root_drag_end(RootDrag *drag)
{
    document_set_dragging(drag->document, FALSE);
    root_drag_free(drag);
}
