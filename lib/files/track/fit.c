/*
 * Garmin's FIT: a header, messages, and a checksum; perhaps several times over. A definition says
 * which fields the later messages of its local type have.
 */
#include "files/text/binary.h"
#include "files/track/fit_messages.h"

#include <inttypes.h>

enum {
    SHORT_HEADER = 12,
    LOCAL_TYPES = 16,
    DEFINITION_HEAD = 5,
    FIELD_BYTES = 3, /* of a definition: the number, the size, the type */
    CHECKSUM_BYTES = 2,

    /* The bits of a message's first byte. */
    COMPRESSED_TIME = 0x80,
    DEFINITION = 0x40,
    DEVELOPER_FIELDS = 0x20,
    TIME_OFFSET = 0x1f
};

typedef struct {
    FitTrack track;
    Source *source;
    FitDefinition definitions[LOCAL_TYPES];
    unsigned checksum;
} FitFile;

/* CRC-16 with the reflected polynomial 0xa001, a byte at a time. */
static unsigned add_to_checksum(unsigned checksum, unsigned char byte)
{
    const unsigned low = (checksum ^ byte) & 0xff, folded = (low ^ low >> 4) & 0xf;
    const bool odd = 0x6996u >> folded & 1;
    return checksum >> 8 ^ low << 6 ^ low << 7 ^ (odd ? 0xc001u : 0);
}

/* The next bytes, until the view moves. */
static const unsigned char *take(FitFile *fit, size_t count)
{
    Source *source = fit->source;
    if (!fr_source_fill(source, count))
        fr_refuse(source, "the FIT data ends early; is it cut short?");
    const unsigned char *bytes = (const unsigned char *)source->at;
    unsigned checksum = fit->checksum;
    for (size_t i = 0; i < count; i++)
        checksum = add_to_checksum(checksum, bytes[i]);
    fit->checksum = checksum;
    source->at += count;
    return bytes;
}

/* 0 beyond the end. */
static unsigned byte_ahead(const FitFile *fit, size_t offset)
{
    return fr_source_fill(fit->source, offset + 1) ? (unsigned char)fit->source->at[offset] : 0;
}

static bool is_definition(unsigned first)
{
    return (first & (COMPRESSED_TIME | DEFINITION)) == DEFINITION;
}

static FitDefinition *definition_for(FitFile *fit, unsigned first)
{
    return &fit->definitions[first & COMPRESSED_TIME ? first >> 5 & 3 : first % LOCAL_TYPES];
}

/* Of the next message, with its first byte. */
static size_t message_size(FitFile *fit)
{
    const unsigned first = byte_ahead(fit, 0);
    if (!is_definition(first)) {
        if (!definition_for(fit, first)->defined && fr_view(fit->source).length)
            fr_refuse(fit->source, "a FIT message has no definition; the file is damaged");
        return 1 + definition_for(fit, first)->size;
    }
    const size_t size =
        1 + DEFINITION_HEAD + FIELD_BYTES * (size_t)byte_ahead(fit, DEFINITION_HEAD);
    return first & DEVELOPER_FIELDS ? size + 1 + FIELD_BYTES * (size_t)byte_ahead(fit, size) : size;
}

static void define(FitDefinition *definition, const unsigned char *head, bool has_developer_fields)
{
    const bool big_endian = head[1] != 0;
    *definition = (FitDefinition){.defined = true,
                                  .big_endian = big_endian,
                                  .message = fr_fit_number(head + 2, 2, big_endian)};
    const unsigned char *field = head + DEFINITION_HEAD;
    for (unsigned left = head[4]; left > 0; left--, field += FIELD_BYTES)
        fr_fit_define_field(definition, field[0], field[1]);
    for (unsigned left = has_developer_fields ? *field++ : 0; left > 0;
         left--, field += FIELD_BYTES)
        definition->size += field[1];
}

static void read_message(FitFile *fit, size_t size)
{
    const unsigned char *bytes = take(fit, size);
    const unsigned first = bytes[0];
    if (is_definition(first)) {
        define(definition_for(fit, first), bytes + 1, first & DEVELOPER_FIELDS);
        return;
    }
    /* A compressed time is the first, from the last on, that has these five low bits. */
    const uint32_t last = fit->track.timestamp, next = last + ((first - last) & TIME_OFFSET);
    fr_fit_take_message(&fit->track, definition_for(fit, first), bytes + 1,
                        first & COMPRESSED_TIME && last != FIT_NO_VALUE ? next : FIT_NO_VALUE);
}

/* The checksum at the end covers the header, so the header's own adds nothing. */
static void read_finished(FitFile *fit, size_t left)
{
    for (size_t size; left > 0; left -= size) {
        size = message_size(fit);
        if (size > left && fr_source_fill(fit->source, left))
            fr_refuse(fit->source,
                      "a FIT message runs past the end of the data; the file is damaged");
        read_message(fit, size);
    }
    take(fit, CHECKSUM_BYTES);
    if (fit->checksum != 0)
        fr_refuse(fit->source, "the FIT checksum is wrong; the file is damaged or unfinished");
}

/*
 * A device writes the length last. Without it, the messages run up to one that is cut short, or to
 * the 0x00 or 0xff bytes of unused storage. One that reaches into those may be cut short, too.
 */
static void read_unfinished(FitFile *fit)
{
    Source *source = fit->source;
    if (fr_source_fill(source, SOURCE_MAX_VIEW))
        fr_refuse(source, "the FIT file has no length, and is over %d MiB", SOURCE_MAX_VIEW >> 20);
    const char *used = source->end;
    while (used > source->at && used[-1] == source->end[-1] &&
           (used[-1] == '\0' || used[-1] == '\xff'))
        used--;
    while (used - source->at > CHECKSUM_BYTES) {
        const size_t size = message_size(fit);
        if (size > (size_t)(used - source->at) && size != fr_view(source).length)
            break;
        read_message(fit, size);
    }
    source->at = source->end;
    fr_note(fit->track.reading,
            "the FIT file was never finished, and has no checksum; reading its whole messages");
}

static void read_one_file(Reading *reading)
{
    const ArenaMark mark = fr_arena_mark(&reading->arena);
    FitFile fit = {.track = {reading, FIT_NO_VALUE, FIT_NO_VALUE, {"", 0}},
                   .source = &reading->source};
    const size_t header_size = byte_ahead(&fit, 0);
    if (header_size < SHORT_HEADER)
        fr_refuse(fit.source, "expected the header of a FIT file, but found other bytes");
    const uint32_t length = fr_fit_number(take(&fit, header_size) + 4, 4, false);
    const bool empty = (byte_ahead(&fit, 0) | byte_ahead(&fit, 1) << 8) == fit.checksum;
    fr_begin_curve(reading);
    if (length > 0 || empty)
        read_finished(&fit, length);
    else
        read_unfinished(&fit);
    fr_fit_caption(&fit.track);
    fr_arena_release(&reading->arena, mark);
}

void fr_read_fit(Reading *reading)
{
    Source *source = &reading->source;
    uint64_t skipped = 0;
    source->line = 0;
    fr_file_says_geographic(reading, true);
    while (fr_source_fill(source, SHORT_HEADER) || fr_view(source).length) {
        if (fr_is_fit(fr_view(source))) {
            read_one_file(reading);
        } else {
            source->at++;
            skipped++;
        }
    }
    if (skipped)
        fr_note(reading, "skipped %" PRIu64 " byte%s after the end of the FIT data", skipped,
                fr_plural(skipped));
}
