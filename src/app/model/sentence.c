/* From a clause to a sentence, in any language. */
#include "config.h"

#include "app/model/sentence.h"

#include <glib/gi18n.h>

char *sentence_of_clause(const char *clause)
{
    g_autoptr(GString) text = g_string_new(clause);
    /* A lone letter is a variable, and keeps its case. */
    if (*clause && g_unichar_isalpha(g_utf8_get_char(clause)) &&
        (*clause == 'a' || g_unichar_isalpha(g_utf8_get_char(g_utf8_next_char(clause))))) {
        g_string_erase(text, 0, g_utf8_next_char(clause) - clause);
        g_string_prepend_unichar(text, g_unichar_totitle(g_utf8_get_char(clause)));
    }
    /* Translators: ends the cause of an error as a sentence. */
    return g_strdup_printf(C_("sentence", "%s."), text->str);
}

char *sentences_join(const GPtrArray *sentences)
{
    GString *text = g_string_new(NULL);
    for (guint k = 0; k < sentences->len; k++)
        g_string_append_printf(text, "%s%s", k > 0 ? "\n" : "",
                               (char *)g_ptr_array_index(sentences, k));
    return g_string_free(text, FALSE);
}
