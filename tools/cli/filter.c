#include "filter.h"

#include "tool.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

/* Output is held back up to this size and age, and not while a pair of this size is at work. */
enum { BATCH_BYTES = 1 << 16, BATCH_MILLISECONDS = 10, LARGE_PAIR_VERTICES = 10000 };

typedef struct {
    ItemHandler handle;
    void *context;
    int input;
    Text out;
    int64_t batch_began;
} Filter;

static int64_t milliseconds(void)
{
    struct timespec now = {0};
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

static void flush(Filter *filter)
{
    emit(&filter->out);
    filter->batch_began = milliseconds();
}

static ptrdiff_t read_input(void *context, char *bytes, size_t size)
{
    Filter *filter = context;
    flush(filter);
    ssize_t count;
    do
        count = read(filter->input, bytes, size);
    while (count < 0 && errno == EINTR);
    return count;
}

static bool is_large_pair(const Item *item)
{
    if (item->kind != ITEM_PAIR)
        return false;
    Curve *const *curve = item->record->curve;
    return fr_curve_vertices(curve[SIDE_A]) + fr_curve_vertices(curve[SIDE_B]) >=
           LARGE_PAIR_VERTICES;
}

static bool is_due(const Filter *filter, const Item *next)
{
    return filter->out.length >= BATCH_BYTES || is_large_pair(next) ||
           milliseconds() - filter->batch_began >= BATCH_MILLISECONDS;
}

static void filter_input(Filter *filter, const char *name)
{
    StreamReader *reader = fr_stream_open(name, read_input, filter);
    if (!reader)
        die("out of memory");
    Item item;
    Error error;
    bool sound;
    while ((sound = fr_stream_next(reader, &item, &error)) && item.kind != ITEM_NONE) {
        if (is_due(filter, &item))
            flush(filter);
        filter->handle(filter->context, &item, &filter->out);
    }
    flush(filter);
    if (!sound)
        die("%s", error.text);
    fr_stream_close(reader);
}

static void filter_operand(Filter *filter, const char *operand)
{
    const bool standard = strcmp(operand, "-") == 0;
    filter->input = standard ? STDIN_FILENO : open(operand, O_RDONLY);
    if (filter->input < 0)
        die("%s: cannot open: %s", operand, strerror(errno));
    filter_input(filter, operand);
    if (!standard)
        close(filter->input);
}

void each_item(int count, char **files, ItemHandler handle, void *context)
{
    Filter filter = {.handle = handle, .context = context};
    if (count == 0)
        filter_operand(&filter, "-");
    for (int i = 0; i < count; i++)
        filter_operand(&filter, files[i]);
    fr_text_free(&filter.out);
}

_Noreturn void die_at_item(const Item *item, Text *out, const char *format, ...)
{
    Error message;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message.text, sizeof message.text, format, arguments);
    va_end(arguments);
    emit(out);
    die("%s:%" PRIu64 ": %s", item->file, item->line, message.text);
}
