/* What a name in an expression stands for: a constant, a function, or the variable. */
#pragma once

#include "io/read/expression/double-double.h"

typedef enum {
    FUNCTION_NONE,
    /* Within an expression. */
    FUNCTION_SQRT,
    FUNCTION_RATIO,   /* Rational(1, 2) */
    FUNCTION_COMPLEX, /* complex(1, 2) */
    FUNCTION_SAME,    /* expand(…) and float64(…) change nothing */
    /* Around a whole polynomial or list. */
    FUNCTION_ARRAY,      /* array([…]) */
    FUNCTION_ENTRIES,    /* c(…), Float64[…] */
    FUNCTION_DESCENDING, /* poly1d([…]) */
    FUNCTION_ASCENDING,  /* Polynomial([…]) */
    FUNCTION_POLY,       /* Poly([…], x) descends in SymPy; Poly([…]) ascended in Julia */
    FUNCTION_ROOTS,      /* poly([…]) */
    FUNCTION_PRODUCT,    /* conv([…], […]) */
    FUNCTION_PAIR,       /* tf([…], […]) */
} Function;

/* Ignores a prefix such as "np.". */
Function name_function(const char *name);

/* `value` may be NULL. */
gboolean name_is_constant(const char *name, WideNumber *value);

/* A letter or the name of a Greek one, perhaps with a subscript. */
gboolean name_is_variable(const char *name);
