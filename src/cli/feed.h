/* The problems of a command's files, one after another: a line of JSON Lines each, or the problems
 * of a file that is read whole: a Maple file, or fractions. Finding the next is cheap; reading it
 * is left to any thread. */
#pragma once

#include "cli/arguments.h"

typedef struct Feed Feed;

typedef struct {
    Feed *feed;
    const char *path;
    gint64 line;   /* from 1; 0 in a file that is read whole */
    int number;    /* in such a file, from 1 */
    GBytes *text;  /* the line, or the whole file */
    GError *error; /* in place of the text; without a line, the file as a whole has failed */
} Entry;

Feed *feed_new(const Arguments *arguments);

/* Notes on standard error how many parts of the lines were passed over. */
void feed_free(Feed *feed);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Feed, feed_free)

/* Fills in a cleared `entry`; FALSE at the end. Waits for no more input than the entry needs. */
gboolean feed_next(Feed *feed, Entry *entry);

/* Whether feed_next() is sure not to wait for input. */
gboolean feed_is_ready(const Feed *feed);

void entry_clear(Entry *entry);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Entry, entry_clear)

/* The problem, with the options applied to it and to `options`. `*name` is set even on failure,
 * to NULL if there is none. A line's warning goes to standard error. */
Problem *entry_read(const Entry *entry, const Arguments *arguments, char **name, Options *options,
                    GError **error);

/* "file:line:column: cause", for an error of the reader or the solver. */
char *entry_describe(const Entry *entry, const GError *error);
