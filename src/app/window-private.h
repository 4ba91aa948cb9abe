/* What the files of the window share. */
#pragma once

#include "app/degrees/degrees-page.h"
#include "app/experiment/experiment-page.h"
#include "app/input/row-list.h"
#include "app/input/settings-panel.h"
#include "app/model/runner.h"
#include "app/model/storage/file-watch.h"
#include "app/model/storage/input-source.h"
#include "app/solution/solution-page.h"
#include "app/window.h"

/* Goes on with what had to wait for the user; `may_proceed` is FALSE if they cancelled. */
typedef void (*Continuation)(AppWindow *self, gboolean may_proceed);

struct _AppWindow {
    AdwApplicationWindow parent;
    GMenu *open_menu;
    GMenu *export_menu;
    GtkLabel *title;
    GtkWidget *modified_mark;
    GtkSpinner *file_spinner;
    AdwViewSwitcherTitle *switcher;
    AdwViewSwitcherBar *switcher_bar;
    GtkButton *solve_button;
    GtkWidget *file_bar;
    GtkLabel *file_news;
    GtkButton *file_button;
    AdwToastOverlay *toasts;
    GtkPaned *paned;
    GtkWidget *sidebar;
    RowList *rows;
    SettingsPanel *settings;
    AdwViewStack *pages;
    SolutionPage *solution;
    DegreesPage *degrees;
    ExperimentPage *experiment;

    int laid_out_width;
    guint switcher_idle;
    AdwToast *toast; /* the latest; a weak pointer */
    Document *document;
    Runner *runner;
    Recovery *recovery;
    FileWatch *watch;

    GQueue arrivals; /* window-open.c's; the first is under way */
    Job *reading;
    Job *writing;
    Continuation after_writing;
    const char *export_kind; /* while its file is being chosen; interned */
};

/* window.c */
void window_notify(AppWindow *self, const char *text);
void window_notify_with_details(AppWindow *self, const char *text, const char *details);
void window_show_page(AppWindow *self, const char *name);

/* window-actions.c */
void window_add_actions(AppWindow *self);

/* Brings the actions and the header bar's buttons up to date. */
void window_update_actions(AppWindow *self);

/* window-open.c */
void window_open_blank(AppWindow *self);
void window_reload(AppWindow *self);
void window_open_case(AppWindow *self, const Problem *problem, const char *name);
void window_insert_text(AppWindow *self, guint position, const char *text);
void window_choose_and_open(AppWindow *self);
void window_choose_and_add(AppWindow *self);
void window_cancel_opening(AppWindow *self);

/* window-save.c. `then` may be NULL. */
void window_save(AppWindow *self, Continuation then);
void window_save_as(AppWindow *self, Continuation then);

/* `kind` is "coefficients", "result" or "history", a dot, and the extension. */
void window_export(AppWindow *self, const char *kind);

/* Waits for any writing, and asks what to do with unsaved work. */
void window_settle(AppWindow *self, Continuation then);
