/* Tells gettext where this project's translations are. */
#pragma once

#include "config.h"

#include <libintl.h>
#include <stdlib.h>

/* Messages come in UTF-8. GPGCD_LOCALEDIR points uninstalled programs at the build's po folder. */
static inline void translations_bind(void)
{
    const char *folder = secure_getenv("GPGCD_LOCALEDIR");
    bindtextdomain(GETTEXT_PACKAGE, folder && *folder ? folder : LOCALEDIR);
    bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
}
