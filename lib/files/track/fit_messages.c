#include "files/track/fit_messages.h"

#include "files/text/names.h"

#include <stdio.h>

/* The global numbers of messages. */
enum { ANY = -1, SPORT = 12, SESSION = 18, RECORD = 20, EVENT = 21, WORKOUT = 26, COURSE = 31 };

#define NO_ANGLE UINT32_C(0x7fffffff)

uint32_t fr_fit_number(const unsigned char *bytes, size_t size, bool big_endian)
{
    uint32_t value = 0;
    for (size_t i = 0; i < size; i++)
        value = value << 8 | bytes[big_endian ? i : size - 1 - i];
    return value;
}

void fr_fit_define_field(FitDefinition *definition, unsigned number, size_t size)
{
    static const struct {
        int message;
        unsigned number;
        unsigned size; /* 0 for a string */
        FitField field;
    } known[] = {{ANY, 253, 4, FIT_TIMESTAMP},     {RECORD, 0, 4, FIT_LATITUDE},
                 {RECORD, 1, 4, FIT_LONGITUDE},    {RECORD, 2, 2, FIT_HEIGHT},
                 {RECORD, 78, 4, FIT_WIDE_HEIGHT}, {EVENT, 0, 1, FIT_EVENT},
                 {EVENT, 1, 1, FIT_EVENT_TYPE},    {SPORT, 0, 1, FIT_SPORT},
                 {SESSION, 5, 1, FIT_SPORT},       {COURSE, 4, 1, FIT_SPORT},
                 {COURSE, 5, 0, FIT_TITLE},        {WORKOUT, 8, 0, FIT_TITLE}};
    for (size_t i = 0; i < sizeof known / sizeof *known; i++)
        if (known[i].number == number && (known[i].size == size || known[i].size == 0) &&
            (known[i].message == ANY || known[i].message == (int)definition->message)) {
            definition->offsets[known[i].field] = definition->size;
            definition->sizes[known[i].field] = size;
        }
    definition->size += size;
}

static uint32_t number_in(const FitDefinition *definition, const unsigned char *message,
                          FitField field)
{
    const size_t size = definition->sizes[field];
    const uint32_t value =
        fr_fit_number(message + definition->offsets[field], size, definition->big_endian);
    return size < 4 && value == (UINT32_C(1) << 8 * size) - 1 ? FIT_NO_VALUE : value;
}

/* Until its clock is set, a device counts from when it was turned on. */
static Time time_of(uint32_t timestamp)
{
    enum { FIRST_DATE = 0x10000000, SECONDS_TO_EPOCH = 631065600 /* 31 December 1989 */ };
    if (timestamp == FIT_NO_VALUE)
        return NO_TIME;
    if (timestamp < FIRST_DATE)
        return (Time){timestamp * INSTANT_SECOND, TIME_COUNT};
    return (Time){((int64_t)timestamp + SECONDS_TO_EPOCH) * INSTANT_SECOND, TIME_FULL};
}

static void add_record(Reading *reading, const FitDefinition *definition,
                       const unsigned char *message, uint32_t timestamp)
{
    Decimal degrees[2], metres;
    for (int axis = 0; axis < 2; axis++) {
        const FitField field = axis ? FIT_LATITUDE : FIT_LONGITUDE;
        const uint32_t angle = number_in(definition, message, field);
        if (definition->sizes[field] == 0 || angle == NO_ANGLE) {
            reading->tally.without_fix++;
            return;
        }
        fr_from_semicircles(&degrees[axis], (int64_t)(angle ^ 0x80000000u) - 0x80000000);
    }
    if (!fr_add_point(reading, degrees, 2))
        return;
    fr_time_last_point(reading, time_of(timestamp));
    uint32_t height = number_in(definition, message, FIT_WIDE_HEIGHT);
    if (height == FIT_NO_VALUE)
        height = number_in(definition, message, FIT_HEIGHT);
    if (height == FIT_NO_VALUE)
        return;
    /* In fifths of a metre, from 500 m below the sea. */
    fr_decimal_set(&metres, 2 * (int64_t)height - 5000, -1);
    fr_height_last_point(reading, &metres);
}

static bool stops_timer(const FitDefinition *definition, const unsigned char *message)
{
    enum { TIMER = 0, STOP = 1, STOP_ALL = 4, STOP_DISABLE = 8, STOP_DISABLE_ALL = 9 };
    const uint32_t type = number_in(definition, message, FIT_EVENT_TYPE);
    return number_in(definition, message, FIT_EVENT) == TIMER &&
           (type == STOP || type == STOP_ALL || type == STOP_DISABLE || type == STOP_DISABLE_ALL);
}

void fr_fit_take_message(FitTrack *track, const FitDefinition *definition,
                         const unsigned char *message, uint32_t timestamp)
{
    enum { MULTISPORT = 18 };
    const uint32_t own = number_in(definition, message, FIT_TIMESTAMP);
    if (own != FIT_NO_VALUE)
        timestamp = own;
    if (timestamp != FIT_NO_VALUE)
        track->timestamp = timestamp;
    if (definition->message == RECORD) {
        add_record(track->reading, definition, message, timestamp);
        return;
    }
    if (stops_timer(definition, message))
        fr_begin_segment(track->reading);
    const uint32_t sport = number_in(definition, message, FIT_SPORT);
    if (sport != FIT_NO_VALUE && sport != 0)
        track->sport = track->sport == FIT_NO_VALUE || track->sport == sport ? sport : MULTISPORT;
    Slice title = {(const char *)message + definition->offsets[FIT_TITLE],
                   definition->sizes[FIT_TITLE]};
    if (track->title.length == 0)
        track->title = fr_keep(&track->reading->arena, fr_cut(&title, '\0'));
}

void fr_fit_caption(const FitTrack *track)
{
    Slice names = fr_slice(
        "generic running cycling transition fitness_equipment swimming basketball soccer tennis "
        "american_football training walking cross_country_skiing alpine_skiing snowboarding rowing "
        "mountaineering hiking multisport paddling flying e_biking motorcycling boating driving "
        "golf "
        "hang_gliding horseback_riding hunting fishing inline_skating rock_climbing sailing "
        "ice_skating sky_diving snowshoeing snowmobiling stand_up_paddleboarding surfing "
        "wakeboarding water_skiing kayaking rafting windsurfing kitesurfing");
    Captions captions = {.title = track->title};
    char number[sizeof "4294967295"];
    if (track->sport != FIT_NO_VALUE) {
        for (uint32_t i = 0; i <= track->sport; i++)
            captions.sport = fr_cut(&names, ' ');
        snprintf(number, sizeof number, "%u", (unsigned)track->sport);
        captions.sport = captions.sport.length ? captions.sport : fr_slice(number);
    }
    fr_caption_curves(track->reading, track->reading->current, track->reading->current + 1,
                      captions);
}
