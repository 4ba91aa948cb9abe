/* The application: its windows at the start, its own actions, and the keyboard shortcuts. */
#pragma once

#include <adwaita.h>

#define APP_TYPE_APPLICATION (application_get_type())
G_DECLARE_FINAL_TYPE(Application, application, APP, APPLICATION, AdwApplication)

Application *application_new(void);
