/* Cuts both texts into tokens, and matches them as a shell matches a pattern. */
#include "transcript.h"

#include <math.h>
#include <string.h>

#define RELATIVE_ERROR 2e-5
#define NOISE 1e-9

typedef enum {
    TOKEN_END,
    TOKEN_LINE_END,
    TOKEN_CHARACTER,
    TOKEN_NUMBER,
    TOKEN_TIME,
    TOKEN_ELLIPSIS,
} TokenKind;

typedef struct {
    TokenKind kind;
    double value; /* of a number, or the code of a character */
    double error; /* how far a number may be off */
} Token;

/* Spells −1.5×10⁻⁷ as -1.5e-7. NFKC would also turn … into three dots. */
static GString *plain_text(const char *text)
{
    static const char *const spellings[][2] = {
        {"−", "-"}, {"×10", "e"}, {"⁻", "-"}, {"⁰", "0"}, {"¹", "1"}, {"²", "2"}, {"³", "3"},
        {"⁴", "4"}, {"⁵", "5"},   {"⁶", "6"}, {"⁷", "7"}, {"⁸", "8"}, {"⁹", "9"}, {"─", " "},
    };
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    GString *plain = g_string_new(valid);
    for (size_t k = 0; k < G_N_ELEMENTS(spellings); k++)
        g_string_replace(plain, spellings[k][0], spellings[k][1], 0);
    return g_string_append_c(plain, '\n');
}

static const char *scan_number(const char *at, Token *token)
{
    char *end;
    double value = g_ascii_strtod(at, &end);
    end -= end[-1] == '.'; /* the end of a sentence */
    *token = (Token){TOKEN_NUMBER, value, 0};
    if (strcspn(at, ".e") < (size_t)(end - at))
        token->error = RELATIVE_ERROR * fabs(value);
    size_t unit = g_str_has_prefix(end, " ms") ? 3 : g_str_has_prefix(end, " s") ? 2 : 0;
    if (unit == 0 || g_ascii_isalpha(end[unit]))
        return end;
    token->kind = TOKEN_TIME;
    return end + unit;
}

static Token *tokenize(const char *text)
{
    g_autoptr(GString) plain = plain_text(text);
    Token *tokens = g_new0(Token, plain->len + 1);
    Token *next = tokens;
    for (const char *at = plain->str; *at;) {
        if (g_ascii_isdigit(at[*at == '-'])) {
            at = scan_number(at, next++);
            continue;
        }
        gunichar c = g_utf8_get_char(at);
        if (c == '\n' && next > tokens && next[-1].kind != TOKEN_LINE_END)
            *next++ = (Token){TOKEN_LINE_END};
        else if (!g_unichar_isspace(c))
            *next++ = (Token){c == U'…' ? TOKEN_ELLIPSIS : TOKEN_CHARACTER, c};
        at = g_utf8_next_char(at);
    }
    return tokens;
}

static gboolean same_token(const Token *shown, const Token *printed)
{
    if (shown->kind != printed->kind)
        return FALSE;
    return shown->kind == TOKEN_TIME || fabs(shown->value - printed->value) <= shown->error ||
           fmax(fabs(shown->value), fabs(printed->value)) < NOISE;
}

static gboolean match_from(const Token *shown, const Token *printed, gboolean at_line_start)
{
    for (; shown->kind != TOKEN_ELLIPSIS; shown++, printed++) {
        if (!same_token(shown, printed))
            return FALSE;
        if (shown->kind == TOKEN_END)
            return TRUE;
        at_line_start = shown->kind == TOKEN_LINE_END;
    }
    gboolean whole_lines = at_line_start && shown[1].kind == TOKEN_LINE_END;
    for (const Token *rest = printed;; rest++) {
        gboolean may_resume = !whole_lines || rest == printed || rest[-1].kind == TOKEN_LINE_END;
        if (may_resume && match_from(shown + 1 + whole_lines, rest, whole_lines))
            return TRUE;
        if (rest->kind == TOKEN_END || (!whole_lines && rest->kind == TOKEN_LINE_END))
            return FALSE;
    }
}

gboolean transcript_matches(const char *shown, const char *printed)
{
    g_autofree Token *pattern = tokenize(shown);
    g_autofree Token *tokens = tokenize(printed);
    return match_from(pattern, tokens, TRUE);
}
