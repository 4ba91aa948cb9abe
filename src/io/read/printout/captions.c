/* The captions of Octave, MATLAB, python-control, Julia, R, Markdown and LaTeX. */
#include "io/read/printout/captions.h"

#include "io/base/number.h"
#include "io/base/pattern.h"

#include <string.h>

/* A match ends where the name or the number begins. Only lines that begin with one of `first` are
 * tried. */
static struct {
    const char *first;
    CaptionKind kind;
    Pattern pattern;
} captions[] = {
    {"T", CAPTION_MODEL, {"^Transfer function '(?=\\w*' from input .*\\.\\.\\.$)"}},
    {"<", CAPTION_MODEL, {"^<TransferFunction>:? *"}},
    {"TZ", CAPTION_MODEL, {"^(Transfer function|Zero/pole/gain):$|^TransferFunction\\{.*\\}$"}},
    {"FI",
     CAPTION_ENTRY,
     {"^From input \\S+ to output( \\S+)?(:|\\.\\.\\.)$|^Input \\S+ to output \\S+?:?$"}},
    {"IO", CAPTION_PLAIN, {"^(In|Out)puts \\(\\d+\\): \\[.*\\]$"}},
    {"S",
     CAPTION_SAMPLE_TIME,
     {"^Sampl(e|ing) [Tt]ime: *(?=(unspecified|[\\d.eE+-]+ *(s|\\(?seconds\\)?)?)$)"}},
    {"d", CAPTION_SAMPLE_TIME, {"^dt = (?=(True|[\\d.eE+-]+)$)"}},
    {"CDS",
     CAPTION_MODEL_END,
     {"^((Continuous|Discrete)-time (transfer function|zero/pole/gain|model)( model)?|Static "
      "gain)\\.?$"}},
    {"CDIO",
     CAPTION_REFUSED,
     {"^(Continuous|Discrete)-time state-space|^(Input|Output|I/O) delays?\\b"}},
    {"PTtc",
     CAPTION_PLAIN,
     {"^Python \\d.* on \\w+$|^Type .(help|copyright).*\\.$|^(cpu )?time = .* ms\\.$"}},
    {"M", CAPTION_PLAIN, {"^Model Properties$"}},
    {"123456789",
     CAPTION_PLAIN,
     {"^(\\d+-element|\\d+[×x]\\d+) (\\w+\\{.*\\}:|[a-z\\d ]+ (array|vector|matrix))$"}},
    {"[", CAPTION_PLAIN, {"^\\[\\d+,\\d+\\] =$|^\\[\\[\\d+\\]\\]$"}},
    {"s", CAPTION_PARTS, {"^(scalar structure containing the|struct with) fields:$"}},
    {"$", CAPTION_NAME, {"^\\$(?=\\w+$)"}},
    {"`~", CAPTION_PLAIN, {"^(```|~~~)[\\w-]*$"}},
    {"\\",
     CAPTION_PLAIN,
     {"^\\\\(documentclass|usepackage|(sub)*section|title|maketitle|p)\\b[^$^]*$"}},
};

Caption caption_read(Span rest)
{
    static Pattern cell = {"^\\{\\s+\\[1,1\\] ="};
    Span line = span_trim(span_line(rest.start, rest.end));
    Caption caption = {.text = line};
    if (span_starts_with(rest, "\"\"\"") ||
        span_starts_with(rest, "'''")) { /* Python's docstring */
        const char *close = memmem(rest.start + 3, span_size(rest) - 3, rest.start, 3);
        return close ? (Caption){CAPTION_PLAIN, {rest.start, close + 3}} : caption;
    }
    if (span_equal(line, "{") && pattern_matches(&cell, rest))
        caption.kind = CAPTION_PARTS;
    for (gsize k = 0; k < G_N_ELEMENTS(captions) && !caption.kind && span_size(line) > 0; k++) {
        int length = strchr(captions[k].first, *line.start)
                         ? pattern_length(&captions[k].pattern, line)
                         : -1;
        if (length < 0)
            continue;
        caption.kind = captions[k].kind;
        caption.name = (Span){line.start + length, line.start + length};
        while (caption.name.end < line.end && *caption.name.end != '\'')
            caption.name.end++;
        number_scan(caption.name.start, caption.name.end, &caption.seconds);
    }
    return caption;
}
