#include "cli/cli.h"

#include <time.h>

#define SECONDS_BETWEEN_UPDATES 0.2

static double
now(void)
{
    struct timespec time;

    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double) time.tv_sec + 1e-9 * (double) time.tv_nsec;
}

void
show_progress(void *user, long done, long total)
{
    progress_line *line = user;
    double time = now();
    long left;

    /* A resumed run starts part of the way through. */
    if (line->start == 0 || done < line->first_done)
        *line = (progress_line){time, time, done, line->visible};
    if (done >= total)
        hide_progress(line);
    if (done >= total || done == line->first_done ||
        time - line->last_shown < SECONDS_BETWEEN_UPDATES)
        return;
    left = (long) ((time - line->start) * (double) (total - done) /
                   (double) (done - line->first_done));
    fprintf(stderr, "\033[K%ld of %ld, %ld:%02ld:%02ld left\r", done, total, left / 3600,
            left / 60 % 60, left % 60);
    line->last_shown = time;
    line->visible = 1;
}

void
hide_progress(progress_line *line)
{
    if (line->visible)
        fputs("\033[K", stderr);
    line->visible = 0;
}
