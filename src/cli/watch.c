/* The handler of SIGINT, and a thread that wakes often to flush output and redraw progress. */
#include "config.h"

#include "cli/watch.h"

#include "cli/console.h"

#include <glib/gi18n.h>
#include <signal.h>
#include <stdatomic.h>
#include <time.h>

enum {
    TICK = 100 * G_TIME_SPAN_MILLISECOND,
    QUIET_START = 500 * G_TIME_SPAN_MILLISECOND,   /* shorter work shows no progress */
    ONE_INTERRUPT = 300 * G_TIME_SPAN_MILLISECOND, /* timeout(1) sends its signal twice */
};

struct Watch {
    WatchFunc on_tick;
    gpointer data;
    gboolean shown;
    gint64 started;
    GThread *thread;

    GMutex lock; /* guards the following */
    GCond wake;
    gboolean ended;
    char *text;
    gint64 done;
    gint64 total;
};

static atomic_bool stopped;
static atomic_llong interrupted_at;

static void on_interrupt(int number)
{
    struct timespec clock;
    clock_gettime(CLOCK_MONOTONIC, &clock);
    long long now = clock.tv_sec * G_USEC_PER_SEC + clock.tv_nsec / 1000;
    long long first = 0;
    if (!atomic_compare_exchange_strong(&interrupted_at, &first, now) &&
        now - first > ONE_INTERRUPT) {
        signal(number, SIG_DFL);
        raise(number);
    }
    stopped = TRUE;
}

gboolean watch_is_stopped(gpointer unused)
{
    return stopped;
}

static char *describe_work(const Watch *watch)
{
    long done = (long)watch->done;
    long total = (long)watch->total;
    if (stopped)
        return g_strdup(_("Stopping; press Ctrl+C again to quit at once"));
    if (watch->text)
        return g_strdup(watch->text);
    if (total > 0)
        return g_strdup_printf(
            ngettext("%ld of %ld problem done", "%ld of %ld problems done", total), done, total);
    if (done > 0)
        return g_strdup_printf(ngettext("%ld problem done", "%ld problems done", done), done);
    return g_strdup(_("Working; Ctrl+C stops and keeps what has been found"));
}

static void tick(Watch *watch, const char *work)
{
    if (!console_flush())
        stopped = TRUE;
    if (watch->on_tick)
        watch->on_tick(watch->data);
    gint64 elapsed = g_get_monotonic_time() - watch->started;
    if (watch->shown && elapsed >= QUIET_START) {
        int seconds = (int)(elapsed / G_USEC_PER_SEC);
        g_autofree char *line = g_strdup_printf("%d:%02d  %s", seconds / 60, seconds % 60, work);
        console_set_status(line);
    }
}

static gpointer keep_watch(gpointer data)
{
    Watch *watch = data;
    g_mutex_lock(&watch->lock);
    while (!watch->ended) {
        if (g_cond_wait_until(&watch->wake, &watch->lock, g_get_monotonic_time() + TICK))
            continue;
        g_autofree char *work = describe_work(watch);
        g_mutex_unlock(&watch->lock);
        tick(watch, work);
        g_mutex_lock(&watch->lock);
    }
    g_mutex_unlock(&watch->lock);
    return NULL;
}

Watch *watch_start(WatchFunc on_tick, gpointer data)
{
    struct sigaction action = {.sa_handler = on_interrupt, .sa_flags = SA_RESTART};
    sigaction(SIGINT, &action, NULL);

    Watch *watch = g_new0(Watch, 1);
    watch->on_tick = on_tick;
    watch->data = data;
    watch->shown = console_shows_status();
    watch->started = g_get_monotonic_time();
    g_mutex_init(&watch->lock);
    g_cond_init(&watch->wake);
    watch->thread = g_thread_try_new("watch", keep_watch, watch, NULL);
    return watch;
}

void watch_end(Watch *watch)
{
    g_mutex_lock(&watch->lock);
    watch->ended = TRUE;
    g_cond_signal(&watch->wake);
    g_mutex_unlock(&watch->lock);
    if (watch->thread)
        g_thread_join(watch->thread);
    console_set_status(NULL);

    g_cond_clear(&watch->wake);
    g_mutex_clear(&watch->lock);
    g_free(watch->text);
    g_free(watch);
}

gboolean watch_is_shown(const Watch *watch)
{
    return watch->shown;
}

void watch_tell(Watch *watch, const char *format, ...)
{
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&watch->lock);
    g_free(watch->text);
    va_list values;
    va_start(values, format);
    watch->text = g_strdup_vprintf(format, values);
    va_end(values);
}

void watch_count(Watch *watch, gint64 done, gint64 total)
{
    if (!watch->shown)
        return;
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&watch->lock);
    watch->done = done;
    watch->total = total;
}
