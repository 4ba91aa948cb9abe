/* The document's settings: what GCD to look for, and how. */
#pragma once

#include "app/model/document.h"

#include <adwaita.h>

#define SETTINGS_TYPE_PANEL (settings_panel_get_type())
G_DECLARE_FINAL_TYPE(SettingsPanel, settings_panel, SETTINGS, PANEL, AdwBin)

/* Once. The document must outlive the panel. */
void settings_panel_set_document(SettingsPanel *self, Document *document);
