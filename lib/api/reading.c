/* Files, folders and packs, made into polylines. */
#include "api/call.h"
#include "core/base/watch.h"
#include "files/read/notes.h"
#include "files/read/read.h"

#include <stdlib.h>
#include <string.h>

enum {
    KNOWN_FLAGS = FR_GEOGRAPHIC | FR_PLANAR | FR_TRANSPOSED | FR_JOIN | FR_DESCEND | FR_KEEP_GOING
};

typedef struct {
    const char *name;
    bool in_memory;
    const char *bytes; /* those that are yet to be read */
    size_t size;
    const FrReading *reading;
    Notes notes;
    bool note_lost;
    bool told_error;
    CurveList curves;
    FrPolyline **polylines; /* with a NULL after the last that is made */
} ReadCall;

static void tell(const ReadCall *read, const char *text, bool is_error)
{
    if (read->reading->listener)
        read->reading->listener(text, is_error, read->reading->context);
}

static void hold_note(void *context, const char *kind, const char *text)
{
    ReadCall *read = context;
    read->note_lost |= !fr_notes_add(&read->notes, kind, text);
}

static void tell_note(void *context, const char *kind, const char *text)
{
    (void)kind;
    tell(context, text, false);
}

static void tell_error(void *context, const char *text)
{
    ReadCall *read = context;
    read->told_error = true;
    tell(read, text, true);
}

static ptrdiff_t next_bytes(void *context, char *bytes, size_t size)
{
    ReadCall *read = context;
    const size_t count = size < read->size ? size : read->size;
    memcpy(bytes, read->bytes, count);
    read->bytes += count;
    read->size -= count;
    return (ptrdiff_t)count;
}

static ReadOptions options_of(ReadCall *read)
{
    const FrReading *reading = read->reading;
    const unsigned flags = reading->flags;
    return (ReadOptions){.columns = reading->columns,
                         .id_column = reading->id_column,
                         .order_column = reading->order_column,
                         .format = reading->format,
                         .command = reading->command,
                         .space = flags & FR_GEOGRAPHIC ? SPACE_GEOGRAPHIC
                                  : flags & FR_PLANAR   ? SPACE_PLANAR
                                                        : SPACE_AS_FILE_SAYS,
                         .transposed = (flags & FR_TRANSPOSED) != 0,
                         .join = (flags & FR_JOIN) != 0,
                         .descend = (flags & FR_DESCEND) != 0,
                         .keep_points = true,
                         .only_input = true,
                         .threads = fr_thread_count(threads_wanted(reading->threads)),
                         .take_note = hold_note,
                         .take_error = tell_error,
                         .note_context = read};
}

static FrStatus adopt_all(Call *call, ReadCall *read)
{
    read->polylines = fr_zeroed(read->curves.count + 1, sizeof(FrPolyline *));
    for (size_t i = 0; read->polylines && i < read->curves.count; i++) {
        fr_checkpoint(&call->arena);
        Curve *curve = read->curves.at[i];
        read->curves.at[i] = NULL;
        if (!fr_polyline_adopt(&read->polylines[i], curve))
            return FR_NO_MEMORY;
    }
    return read->polylines ? FR_OK : FR_NO_MEMORY;
}

static FrStatus read_all(Call *call, void *context)
{
    ReadCall *read = context;
    const ReadOptions options = options_of(read);
    Error error;
    const bool whole =
        fr_read_options_valid(&options, &error) &&
        (read->in_memory
             ? fr_read_source(&read->curves, read->name, next_bytes, read, &options, &error)
             : fr_read_curves(&read->curves, read->name, &options, &error));
    if (fr_is_cancelled())
        return FR_CANCELLED;
    if (!whole && !read->told_error)
        tell_error(read, error.text);
    if (read->note_lost)
        return FR_NO_MEMORY;
    const bool enough = whole || (read->reading->flags & FR_KEEP_GOING && read->curves.count > 0);
    return enough ? adopt_all(call, read) : FR_BAD_FILE;
}

static FrStatus read_with(FrPolyline ***polylines, size_t *count, ReadCall *read)
{
    static const FrReading plain;
    const FrReading *reading = read->reading = read->reading ? read->reading : &plain;
    if (!polylines || !count || !read->name)
        return FR_BAD_ARGUMENT;
    if (reading->flags & ~(unsigned)KNOWN_FLAGS ||
        (reading->flags & FR_GEOGRAPHIC && reading->flags & FR_PLANAR))
        return FR_UNSUPPORTED;
    const FrRequest request = {.watcher = reading->watcher, .context = reading->context};
    const FrStatus status = fr_call(read_all, read, &request, 0);
    fr_notes_flush(&read->notes, tell_note, read);
    for (size_t i = 0; i < read->curves.count; i++)
        fr_curve_free(read->curves.at[i]);
    free(read->curves.at);
    if (status == FR_OK) {
        *polylines = read->polylines;
        *count = read->curves.count;
        return FR_OK;
    }
    for (size_t i = 0; read->polylines && read->polylines[i]; i++)
        fr_polyline_free(read->polylines[i]);
    free(read->polylines);
    return status;
}

FrStatus fr_read(FrPolyline ***polylines, size_t *count, const char *operand,
                 const FrReading *reading)
{
    return read_with(polylines, count, &(ReadCall){operand, .reading = reading});
}

FrStatus fr_read_memory(FrPolyline ***polylines, size_t *count, const char *name, const void *bytes,
                        size_t size, const FrReading *reading)
{
    return read_with(polylines, count,
                     &(ReadCall){bytes ? name : NULL, true, bytes, size, .reading = reading});
}
