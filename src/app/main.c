/* gpgcd-gtk, the desktop application. */
#include "app/application.h"
#include "app/model/job.h"
#include "parallel/startup.h"
#include "translations.h"

#include <locale.h>
#include <unistd.h>

int main(int argc, char **argv)
{
    threads_init();
    setlocale(LC_ALL, "");
    translations_bind();
    textdomain(GETTEXT_PACKAGE);
    g_set_application_name("GPGCD");

    g_autoptr(Application) application = application_new();
    int status = g_application_run(G_APPLICATION(application), argc, argv);
    if (job_any_working())
        _exit(status);
    return status;
}
