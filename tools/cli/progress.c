#include "progress.h"
#include "core/base/watch.h"

#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <unistd.h>

static const double first_delay = 1, interval = 0.2;

static struct {
    bool wanted;
    bool output_on_screen;
    const char *things;
    uint64_t done, total;
    double due;
    int width; /* of the line on the screen; 0 if there is none */
} progress;

void progress_start(const char *things, uint64_t total)
{
    progress.wanted = isatty(STDERR_FILENO);
    progress.output_on_screen = progress.wanted && isatty(STDOUT_FILENO);
    progress.things = things;
    progress.done = 0;
    progress.total = total;
    progress.due = fr_seconds_now() + first_delay;
}

/* The cursor goes back to the margin, so that whatever comes next writes over the line. */
static void show(void)
{
    if (progress.total == 0)
        progress.width = fprintf(stderr, "%" PRIu64 " %s\r", progress.done, progress.things);
    else
        progress.width =
            fprintf(stderr, "%" PRIu64 " of %" PRIu64 " %s (%d%%)\r", progress.done, progress.total,
                    progress.things, (int)(100 * (double)progress.done / (double)progress.total));
}

void progress_count(const char *things, uint64_t done, uint64_t total)
{
    if (things != progress.things)
        progress_hide();
    progress.things = things;
    progress.done = done;
    progress.total = total;
    if (progress.wanted && fr_seconds_now() >= progress.due) {
        progress.due = fr_seconds_now() + interval;
        show();
    }
}

void progress_set(const char *things, size_t done, size_t total)
{
    progress_count(things, done, total);
}

void progress_hide(void)
{
    if (progress.width > 0)
        fprintf(stderr, "%*s\r", progress.width, "");
    progress.width = 0;
}

void progress_yield_to_output(void)
{
    if (progress.output_on_screen)
        progress_hide();
}
