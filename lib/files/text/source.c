#include "files/text/source.h"

#include "core/base/watch.h"
#include "files/text/foreign.h"
#include "files/text/gzip.h"
#include "files/text/unicode.h"

#include <errno.h>
#include <inttypes.h>
#include <pthread.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

enum {
    CHUNK = 1 << 15,            /* the most that one step adds to the view */
    UNIT_CHUNK = CHUNK / 2,     /* bytes of UTF-16 whose UTF-8 fits a chunk */
    SPARE = 4 + SOURCE_PADDING, /* for held carriage returns too */
    MOST_COMPRESSIONS = 4       /* one inside another */
};

_Noreturn void fr_refuse(const Source *source, const char *format, ...)
{
    char fault[sizeof source->error->text];
    va_list arguments;
    va_start(arguments, format);
    if (vsnprintf(fault, sizeof fault, format, arguments) < 0)
        fault[0] = '\0';
    va_end(arguments);
    if (source->line && source->line_name)
        fr_fail(source->error, "%s: %s %" PRIu64 ": %s", source->file, source->line_name,
                source->line, fault);
    else if (source->line)
        fr_fail(source->error, "%s:%" PRIu64 ": %s", source->file, source->line, fault);
    else
        fr_fail(source->error, "%s: %s", source->file, fault);
    longjmp(*source->arena->trap, TRAP_REFUSED);
}

static size_t read_bytes(Source *source, char *bytes, size_t size)
{
    fr_checkpoint(source->arena);
    const ptrdiff_t count = source->read(source->context, bytes, size);
    if (count < 0) {
        const Reason reason = fr_system_reason(errno);
        if (fr_is_cancelled())
            longjmp(*source->arena->trap, TRAP_CANCELLED);
        REFUSE_AS(source, REFUSAL_DAMAGED, "%s",
                  source->fault->text[0] ? source->fault->text : reason.text);
    }
    source->drained = count == 0;
    return (size_t)count;
}

static Character unit_at(const Source *source, size_t offset)
{
    Character value = 0;
    for (size_t i = 0; i < source->unit; i++)
        value =
            value << 8 | source->units[offset + (source->big_endian ? i : source->unit - 1 - i)];
    return value;
}

/* Turns all whole characters of `units` into UTF-8, and returns the length of that. */
static size_t decode_units(Source *source, char *bytes)
{
    size_t used = 0, length = 0;
    for (; used + source->unit <= source->unit_bytes; used += source->unit) {
        Character character = unit_at(source, used);
        if (source->unit == 2 && fr_is_high_surrogate(character)) {
            if (used + 4 > source->unit_bytes)
                break;
            if (fr_is_low_surrogate(unit_at(source, used + 2)))
                character = fr_join_surrogates(character, unit_at(source, used += 2));
        }
        length += fr_put_utf8(bytes + length, character);
    }
    source->unit_bytes -= used;
    memmove(source->units, source->units + used, source->unit_bytes);
    if (source->drained && source->unit_bytes)
        REFUSE_FILE(source, "ends inside a UTF-%zu character; is it cut short?", 8 * source->unit);
    return length;
}

/*
 * Adds to the view the `count` bytes after it, with CR, CR LF and CR CR LF as '\n'. The last is
 * what a second conversion makes of CR LF.
 */
static void admit(Source *source, size_t count)
{
    char *start = source->buffer + (source->end - source->buffer), *end = start + count;
    memset(end, 0, SOURCE_PADDING);
    source->held = 0;
    if (source->is_fit || source->is_pack) {
        source->end = end;
        return;
    }
    while (!source->drained && source->held < 2 && end > start && end[-1] == '\r') {
        source->held++;
        end--;
    }
    char *to = memchr(start, '\r', (size_t)(end - start));
    if (!to) {
        source->end = end;
        return;
    }
    for (const char *from = to, *next; from < end; from = next) {
        if (from[1] != '\n' && (from[1] != '\r' || from[2] != '\n'))
            *to++ = '\n';
        from++;
        next = memchr(from, '\r', (size_t)(end - from));
        next = next ? next : end;
        memmove(to, from, (size_t)(next - from));
        to += next - from;
    }
    memmove(to, end, source->held + 1);
    source->end = to;
}

Slice fr_history(const Source *source)
{
    const size_t passed = (size_t)(source->at - source->buffer);
    return fr_between(source->at - (passed < SOURCE_HISTORY ? passed : SOURCE_HISTORY), source->at);
}

/* Returns room for a chunk, after the view and what is held. */
static char *make_room(Source *source)
{
    const size_t past = source->keeps_history ? fr_history(source).length : 0;
    const size_t length = fr_view(source).length, needed = past + length + CHUNK + SPARE;
    size_t start = (size_t)(source->at - source->buffer);
    if (start - past + needed > source->capacity) {
        memmove(source->buffer, source->at - past, past + length + source->held);
        start = past;
        /* Growing by half leaves room for many chunks before a long view moves again. */
        if (needed + length / 4 > source->capacity) {
            char *grown = fr_resize(source->buffer, needed + needed / 2, 1);
            if (!grown)
                fr_out_of_memory(source->arena);
            source->buffer = grown;
            source->capacity = needed + needed / 2;
        }
    }
    source->at = source->buffer + start;
    source->end = source->at + length;
    return source->buffer + start + length + source->held;
}

static size_t read_chunk(Source *source, char *room)
{
    if (source->unit == 1)
        return read_bytes(source, room, CHUNK);
    source->unit_bytes += read_bytes(source, (char *)source->units + source->unit_bytes,
                                     UNIT_CHUNK - source->unit_bytes);
    return decode_units(source, room);
}

bool fr_source_fill(Source *source, size_t wanted)
{
    while (fr_view(source).length < wanted && !source->drained) {
        if (fr_view(source).length > SOURCE_MAX_VIEW)
            fr_refuse(source, "a row is longer than %d MiB; is a quote left open?",
                      SOURCE_MAX_VIEW >> 20);
        source->refills++;
        const size_t count = read_chunk(source, make_room(source));
        admit(source, source->held + count);
    }
    return fr_view(source).length >= wanted;
}

void fr_source_widen(Source *source)
{
    const size_t length = fr_view(source).length, wanted = length + length / 2 + 1;
    fr_source_fill(source,
                   length < SOURCE_MAX_VIEW && wanted > SOURCE_MAX_VIEW ? SOURCE_MAX_VIEW : wanted);
}

/* By the byte-order mark, or else by the zero bytes of two ASCII characters. */
static void find_encoding(Source *source, Slice head)
{
    source->unit = 1;
    if (head.length < 2)
        return;
    const bool zero[] = {!head.at[0], !head.at[1], head.length > 2 && !head.at[2],
                         head.length > 3 && !head.at[3]};
    const bool little = memcmp(head.at, "\xff\xfe", 2) == 0 || (!zero[0] && zero[1] && zero[3]);
    const bool big = memcmp(head.at, "\xfe\xff", 2) == 0 || (zero[0] && zero[2] && !zero[3]);
    const bool wide_big = zero[0] && zero[1] && head.length > 3 && !zero[3];
    source->big_endian = big || wide_big;
    if (little || source->big_endian)
        source->unit = wide_big || (little && zero[2] && zero[3]) ? 4 : 2;
}

/* From now on the bytes come from the program, which gets `head` and all that is left. */
static void convert(Source *source, const char *name, bool is_command, Slice head)
{
    Converter *converter = fr_arena_take(source->arena, sizeof *converter);
    converter->name = name;
    converter->is_command = is_command;
    converter->read = source->read;
    converter->context = source->context;
    converter->before = source->converter;
    converter->fault = source->fault;
    source->read = fr_converter_read;
    source->context = source->converter = converter;
    source->drained = false;
    if (!fr_converter_start(converter, head))
        REFUSE_FILE(source, "%s", converter->fault->text);
}

static void gunzip(Source *source, Slice head)
{
    Gzip *gzip = fr_arena_take(source->arena, sizeof *gzip);
    fr_gzip_start(gzip, head, source->read, source->context, source->fault);
    source->read = fr_gzip_read;
    source->context = gzip;
    source->drained = false;
}

/* The first bytes that are not compressed. They lie in the buffer. */
static Slice read_head(Source *source)
{
    _Static_assert((int)UNIT_CHUNK <= INFLATE_INPUT && (int)UNIT_CHUNK <= CONVERTER_PENDING,
                   "the head fits");
    for (int layers = 0;; layers++) {
        Slice head = {source->buffer, 0};
        while (head.length < FILE_HEAD && !source->drained)
            head.length +=
                read_bytes(source, source->buffer + head.length, UNIT_CHUNK - head.length);
        const char *program = fr_decompressor(head);
        if (!program && !fr_is_gzip(head))
            return head;
        if (layers == MOST_COMPRESSIONS)
            REFUSE_FILE(source, "is compressed more than %d times over", MOST_COMPRESSIONS);
        if (program)
            convert(source, program, false, head);
        else
            gunzip(source, head);
    }
}

/* A command gets the file as it is; but one for a kind of file gets it decompressed. */
static Slice read_converted_head(Source *source, const char *command)
{
    Slice head = fr_slice("");
    if (!command || fr_command_is_confined(command)) {
        head = read_head(source);
        command = command ? fr_confined_command(command, head) : NULL;
    }
    if (!command)
        return head;
    convert(source, command, true, head);
    return read_head(source);
}

/* The name never tells the format. It does tell that bytes which make no sense are damage. */
static bool has_track_suffix(const char *file)
{
    Slice name = fr_slice(file);
    fr_strip_suffix(&name, ".gz .bz2 .xz .zst .lz4");
    return fr_strip_suffix(&name, ".gpx .tcx .fit .kml .plt .geojson");
}

/*
 * glibc's malloc hands free memory back to the system until it has seen a large block freed. Each
 * file of a folder would then pay for its pages anew, which is a quarter of the time to read it.
 */
static void keep_heap_between_files(void)
{
    void *volatile block = malloc(4 << 20);
    free(block);
}

void fr_source_start(Source *source, const char *command)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, keep_heap_between_files);
    source->capacity = 3 * CHUNK / 2;
    source->at = source->end = source->buffer = fr_resize(NULL, source->capacity, 1);
    if (!source->buffer)
        fr_out_of_memory(source->arena);
    source->fault = fr_arena_take(source->arena, sizeof *source->fault);
    source->fault->text[0] = '\0';
    Slice head = read_converted_head(source, command);
    source->is_pack = fr_is_pack(head);
    source->is_fit = !source->is_pack && fr_is_fit(head);
    if (source->is_fit || source->is_pack) {
        source->unit = 1;
        admit(source, head.length);
        return;
    }
    const BinaryKind kind = fr_binary_kind(head);
    if (kind.text)
        REFUSE_AS(source, kind.refusal, "is %s", kind.text);
    source->refusal =
        head.length && has_track_suffix(source->file) ? REFUSAL_DAMAGED : REFUSAL_NO_TRACK;
    find_encoding(source, head);
    if (source->unit > 1) {
        source->units = memcpy(fr_arena_take(source->arena, UNIT_CHUNK), head.at, head.length);
        source->unit_bytes = head.length;
        head.length = decode_units(source, source->buffer);
    }
    admit(source, head.length);
    fr_source_fill(source, FILE_HEAD);
    if (fr_looks_binary(fr_view(source)))
        REFUSE_FILE(source, "is binary data, not text; export it as CSV, GPX or GeoJSON");
    source->line = 1;
    if (fr_has_prefix(fr_view(source), "\xef\xbb\xbf"))
        source->at += 3;
}

void fr_source_replace(Source *source, Slice text, const char *line_name)
{
    char *buffer = fr_resize(source->buffer, text.length + SOURCE_PADDING, 1);
    if (!buffer)
        fr_out_of_memory(source->arena);
    source->at = source->buffer = memcpy(buffer, text.at, text.length);
    memset(buffer + text.length, 0, SOURCE_PADDING);
    source->end = buffer + text.length;
    source->capacity = text.length + SOURCE_PADDING;
    source->line = 1;
    source->line_name = line_name;
}

void fr_source_free(Source *source)
{
    fr_converter_stop(source->converter);
    free(source->buffer);
    source->buffer = NULL;
}

Source fr_source_within(const Source *outer, Slice text)
{
    return (Source){.at = text.at,
                    .end = text.at + text.length,
                    .line = outer->line,
                    .drained = true,
                    .file = outer->file,
                    .line_name = outer->line_name,
                    .error = outer->error,
                    .arena = outer->arena};
}

bool fr_line_ahead(Source *source, size_t offset, Slice *line)
{
    for (size_t searched = offset; fr_source_fill(source, searched + 1);) {
        const Slice rest = fr_after(fr_view(source), searched);
        const char *end = memchr(rest.at, '\n', rest.length);
        if (end) {
            *line = fr_between(source->at + offset, end);
            return true;
        }
        searched += rest.length;
    }
    if (offset >= fr_view(source).length)
        return false;
    *line = fr_after(fr_view(source), offset);
    return true;
}
