/* The lines that programs print around a value, such as "Sample time: 0.1 seconds". */
#pragma once

#include "io/base/characters.h"

typedef enum {
    CAPTION_NONE,
    CAPTION_PLAIN,       /* says nothing that matters here */
    CAPTION_NAME,        /* gives the name of the next value */
    CAPTION_PARTS,       /* begins a cell array or a structure, whose parts have their own names */
    CAPTION_MODEL,       /* begins a transfer function, whose name it may give */
    CAPTION_ENTRY,       /* heads an entry of a matrix of them */
    CAPTION_SAMPLE_TIME, /* of the transfer function above or below it */
    CAPTION_MODEL_END,
    CAPTION_REFUSED, /* belongs to a model that is no fraction of polynomials */
} CaptionKind;

typedef struct {
    CaptionKind kind;
    Span text;
    Span name;      /* may be empty */
    double seconds; /* 0 if the sample time is not specified */
} Caption;

/* The caption that `rest` of a text begins with. */
Caption caption_read(Span rest);
