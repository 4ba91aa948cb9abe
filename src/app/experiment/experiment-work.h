/* What the Experiment page has done on other threads: the experiment, and fetching one case. */
#pragma once

#include "app/model/job.h"
#include "experiment/sweep.h"

typedef struct {
    char *path;      /* of a JSON Lines file; NULL to generate ... */
    GArray *recipes; /* ... `count` problems of each Recipe. Shared, and never changed */
    int count;
    gboolean is_sweep;
    SweepSize varied; /* in a sweep */
    gboolean no_refine;
    int wanted; /* for setup_fetch_case(): the index of the case */
} Setup;

Setup *setup_copy(const Setup *setup);
void setup_free(Setup *setup);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Setup, setup_free)

/* One thing that the experiment reports. */
typedef struct {
    gint64 total;           /* first: how many cases and skipped lines there will be */
    ExperimentCase *record; /* or a finished case */
    char *complaint;        /* or why a line of the file was skipped, with its place */
    char *warning;          /* or what is likely a mistake in a line that was read */
} News;

void news_free(News *news);

typedef struct {
    Problem *problem; /* NULL if the file no longer has so many */
    char *name;       /* NULL for a line that has none */
} FetchedCase;

void fetched_case_free(FetchedCase *fetched);

/* The work of jobs whose input is a Setup. The first posts News and has no output. The second
 * makes or reads a case again, so that an experiment need not keep its problems. */
gpointer setup_run(Job *job, gpointer input, GError **error);
gpointer setup_fetch_case(Job *job, gpointer input, GError **error);
