/* gpgcd-gtk, the desktop application. */
#include "app/application.h"
#include "app/model/job.h"
#include "solve/solve.h"
#include "translations.h"

#include <locale.h>
#include <unistd.h>

int main(int argc, char **argv)
{
    setlocale(LC_ALL, "");
    translations_bind();
    textdomain(GETTEXT_PACKAGE);
    g_set_application_name("GPGCD");
    solve_use_threads(1);

    g_autoptr(Application) application = application_new();
    int status = g_application_run(G_APPLICATION(application), argc, argv);
    if (job_any_working())
        _exit(status);
    return status;
}
