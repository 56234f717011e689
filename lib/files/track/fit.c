/*
 * Garmin's FIT: a header, messages, and a checksum; perhaps several times over. A definition says
 * which fields the later messages of its local type have. Only `record` messages hold points.
 */
#include "files/draft/reading.h"

enum {
    SHORT_HEADER = 12,
    LOCAL_TYPES = 16,
    MESSAGE_RECORD = 20,
    FIELD_LATITUDE = 0,
    FIELD_LONGITUDE = 1,
    FIELD_TIMESTAMP = 253,
    FIELD_BYTES = 3, /* of a definition: the number, the size, the type */

    /* The bits of a message's first byte. */
    COMPRESSED_TIME = 0x80,
    DEFINITION = 0x40,
    DEVELOPER_FIELDS = 0x20,
    TIME_OFFSET = 0x1f,

    FIRST_DATE = 0x10000000,     /* a smaller timestamp counts from when the device was turned on */
    SECONDS_TO_EPOCH = 631065600 /* from 1970 to 31 December 1989 */
};

#define NO_FIELD SIZE_MAX
#define NO_ANGLE UINT32_C(0x7fffffff)
#define NO_TIMESTAMP UINT32_C(0xffffffff)

/* The size of a message, and the offsets in it of the fields that matter. */
typedef struct {
    bool defined;
    bool big_endian;
    bool is_record;
    size_t size;
    size_t latitude, longitude, timestamp;
} FitDefinition;

typedef struct {
    Reading *reading;
    FitDefinition definitions[LOCAL_TYPES];
    uint32_t left; /* bytes of messages, as the header has it */
    unsigned checksum;
    uint32_t timestamp; /* the last, which a compressed one builds on */
} FitFile;

/* CRC-16 with the reflected polynomial 0xa001, a byte at a time. */
static unsigned add_to_checksum(unsigned checksum, unsigned char byte)
{
    const unsigned low = (checksum ^ byte) & 0xff, folded = (low ^ low >> 4) & 0xf;
    const bool odd = 0x6996u >> folded & 1;
    return checksum >> 8 ^ low << 6 ^ low << 7 ^ (odd ? 0xc001u : 0);
}

/* The next bytes, until the next call. */
static const unsigned char *take(FitFile *fit, size_t count)
{
    Source *source = &fit->reading->source;
    if (!fr_source_fill(source, count))
        fr_refuse(source, "the FIT data ends early; is it cut short?");
    const unsigned char *bytes = (const unsigned char *)source->at;
    for (size_t i = 0; i < count; i++)
        fit->checksum = add_to_checksum(fit->checksum, bytes[i]);
    source->at += count;
    return bytes;
}

static const unsigned char *take_data(FitFile *fit, size_t count)
{
    if (count > fit->left)
        fr_refuse(&fit->reading->source, "a FIT message runs past the end of the data; the file "
                                         "is damaged");
    fit->left -= (uint32_t)count;
    return take(fit, count);
}

static uint32_t number_at(const unsigned char *bytes, size_t size, bool big_endian)
{
    uint32_t value = 0;
    for (size_t i = 0; i < size; i++)
        value = value << 8 | bytes[big_endian ? i : size - 1 - i];
    return value;
}

static void read_definition(FitFile *fit, FitDefinition *definition, bool has_developer_fields)
{
    const unsigned char *head = take_data(fit, 5);
    const bool big_endian = head[1] != 0;
    const bool is_record = number_at(head + 2, 2, big_endian) == MESSAGE_RECORD;
    *definition = (FitDefinition){true, big_endian, is_record, 0, NO_FIELD, NO_FIELD, NO_FIELD};
    for (unsigned fields = head[4]; fields > 0; fields--) {
        const unsigned char *field = take_data(fit, FIELD_BYTES);
        if (field[1] == 4 && field[0] == FIELD_LATITUDE)
            definition->latitude = definition->size;
        if (field[1] == 4 && field[0] == FIELD_LONGITUDE)
            definition->longitude = definition->size;
        if (field[1] == 4 && field[0] == FIELD_TIMESTAMP)
            definition->timestamp = definition->size;
        definition->size += field[1];
    }
    for (unsigned fields = has_developer_fields ? *take_data(fit, 1) : 0; fields > 0; fields--)
        definition->size += take_data(fit, FIELD_BYTES)[1];
}

static uint32_t field_at(const FitDefinition *definition, const unsigned char *message,
                         size_t offset, uint32_t absent)
{
    return offset == NO_FIELD ? absent : number_at(message + offset, 4, definition->big_endian);
}

static Time time_of(uint32_t timestamp)
{
    if (timestamp == NO_TIMESTAMP)
        return NO_TIME;
    if (timestamp < FIRST_DATE)
        return (Time){timestamp * INSTANT_SECOND, TIME_COUNT};
    return (Time){((int64_t)timestamp + SECONDS_TO_EPOCH) * INSTANT_SECOND, TIME_FULL};
}

static void add_record(Reading *reading, const uint32_t angles[2], uint32_t timestamp)
{
    if (angles[0] == NO_ANGLE || angles[1] == NO_ANGLE) {
        reading->tally.without_fix++;
        return;
    }
    Decimal degrees[2];
    for (int axis = 0; axis < 2; axis++)
        fr_from_semicircles(&degrees[axis], (int64_t)(angles[axis] ^ 0x80000000u) - 0x80000000);
    if (fr_add_point(reading, degrees, 2))
        fr_time_last_point(reading, time_of(timestamp));
}

/* `timestamp` is what the message's first byte gave. */
static void read_data(FitFile *fit, const FitDefinition *definition, uint32_t timestamp)
{
    if (!definition->defined)
        fr_refuse(&fit->reading->source, "a FIT message has no definition; the file is damaged");
    const unsigned char *message = take_data(fit, definition->size);
    const uint32_t own = field_at(definition, message, definition->timestamp, NO_TIMESTAMP);
    if (own != NO_TIMESTAMP)
        timestamp = own;
    if (timestamp != NO_TIMESTAMP)
        fit->timestamp = timestamp;
    if (!definition->is_record)
        return;
    const uint32_t angles[] = {field_at(definition, message, definition->longitude, NO_ANGLE),
                               field_at(definition, message, definition->latitude, NO_ANGLE)};
    add_record(fit->reading, angles, timestamp);
}

static void read_message(FitFile *fit)
{
    const unsigned first = *take_data(fit, 1);
    if (first & COMPRESSED_TIME) {
        /* The first time, from the last on, that has these five low bits. */
        const uint32_t last = fit->timestamp, next = last + ((first - last) & TIME_OFFSET);
        read_data(fit, &fit->definitions[first >> 5 & 3], last == NO_TIMESTAMP ? last : next);
    } else if (first & DEFINITION) {
        read_definition(fit, &fit->definitions[first % LOCAL_TYPES], first & DEVELOPER_FIELDS);
    } else {
        read_data(fit, &fit->definitions[first % LOCAL_TYPES], NO_TIMESTAMP);
    }
}

/* The checksum at the end covers the header, so the header's own adds nothing. */
static void read_one_file(Reading *reading)
{
    FitFile fit = {.reading = reading, .timestamp = NO_TIMESTAMP};
    const unsigned char *header = take(&fit, SHORT_HEADER);
    if (header[0] < SHORT_HEADER || memcmp(header + 8, ".FIT", 4) != 0)
        fr_refuse(&reading->source, "expected the header of a FIT file, but found other bytes");
    fit.left = number_at(header + 4, 4, false);
    take(&fit, (size_t)header[0] - SHORT_HEADER);
    fr_begin_curve(reading);
    while (fit.left > 0)
        read_message(&fit);
    take(&fit, 2);
    if (fit.checksum != 0)
        fr_refuse(&reading->source, "the FIT checksum is wrong; the file is damaged or unfinished");
}

void fr_read_fit(Reading *reading)
{
    reading->source.line = 0;
    fr_file_says_geographic(reading, true);
    do
        read_one_file(reading);
    while (fr_source_fill(&reading->source, 1));
}
