#include "support/recording.h"

#include "support/fit_file.h"

#include <math.h>
#include <stdlib.h>

/* As "%.*f", which would take most of a generator's time. */
static void put_fixed(Text *file, const char *before, double value, int decimals)
{
    uint64_t unit = 1;
    for (int i = 0; i < decimals; i++)
        unit *= 10;
    const uint64_t size = (uint64_t)llround(fabs(value) * (double)unit);
    fr_text_put(file, before);
    if (value < 0)
        fr_text_char(file, '-');
    fr_text_unsigned(file, size / unit);
    if (decimals > 0)
        fr_text_char(file, '.');
    while ((unit /= 10) > 0)
        fr_text_char(file, (char)('0' + size / unit % 10));
}

static void put_moment(Text *file, const char *before, time_t time, const char *after)
{
    struct tm parts;
    char text[32];
    fr_text_put(file, before);
    fr_text_add(file, text, strftime(text, sizeof text, "%Y-%m-%dT%T", gmtime_r(&time, &parts)));
    fr_text_put(file, after);
}

static void put_gpx_point(Text *file, const RecordedFix *fix, int decimals)
{
    if (fix->resumes)
        fr_text_put(file, "  </trkseg>\n  <trkseg>\n");
    put_fixed(file, "   <trkpt lat=\"", fix->latitude, decimals);
    put_fixed(file, "\" lon=\"", fix->longitude, decimals);
    put_fixed(file, "\">\n    <ele>", fix->height, 1);
    put_moment(file, "</ele>\n    <time>", fix->time, "Z</time>\n");
    put_fixed(file, "    <extensions>\n     <gpxtpx:TrackPointExtension>\n      <gpxtpx:hr>",
              fix->heart_rate, 0);
    put_fixed(file, "</gpxtpx:hr>\n      <gpxtpx:cad>", fix->cadence, 0);
    fr_text_put(file, "</gpxtpx:cad>\n     </gpxtpx:TrackPointExtension>\n    </extensions>\n"
                      "   </trkpt>\n");
}

void put_recorded_gpx(Text *file, const RecordedActivity *activity)
{
    fr_text_put(file,
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                "<gpx creator=\"fr\" version=\"1.1\" xmlns=\"http://www.topografix.com/GPX/1/1\" "
                "xmlns:gpxtpx=\"http://www.garmin.com/xmlschemas/TrackPointExtension/v1\">\n");
    put_moment(file, " <metadata>\n  <time>", activity->fixes->time, "Z</time>\n </metadata>\n");
    fr_text_printf(file, " <trk>\n  <name>%s</name>\n  <type>%s</type>\n  <trkseg>\n",
                   activity->title, activity->running ? "running" : "cycling");
    for (size_t i = 0; i < activity->count && !activity->indoors; i++)
        put_gpx_point(file, &activity->fixes[i], activity->decimals);
    fr_text_put(file, "  </trkseg>\n </trk>\n</gpx>\n");
}

static void put_tcx_point(Text *file, const RecordedFix *fix, const RecordedActivity *activity)
{
    if (fix->resumes)
        fr_text_put(file, "    </Track>\n    <Track>\n");
    put_moment(file, "     <Trackpoint>\n      <Time>", fix->time, ".000Z</Time>\n");
    if (!activity->indoors) {
        put_fixed(file, "      <Position>\n       <LatitudeDegrees>", fix->latitude,
                  activity->decimals);
        put_fixed(file, "</LatitudeDegrees>\n       <LongitudeDegrees>", fix->longitude,
                  activity->decimals);
        fr_text_put(file, "</LongitudeDegrees>\n      </Position>\n");
    }
    put_fixed(file, "      <AltitudeMeters>", fix->height, 1);
    put_fixed(file, "</AltitudeMeters>\n      <HeartRateBpm>\n       <Value>", fix->heart_rate, 0);
    put_fixed(file,
              "</Value>\n      </HeartRateBpm>\n      <Extensions>\n       <ns3:TPX>\n"
              "        <ns3:RunCadence>",
              fix->cadence, 0);
    fr_text_put(file, "</ns3:RunCadence>\n       </ns3:TPX>\n      </Extensions>\n"
                      "     </Trackpoint>\n");
}

void put_recorded_tcx(Text *file, const RecordedActivity *activity)
{
    fr_text_printf(file,
                   "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<TrainingCenterDatabase "
                   "xmlns=\"http://www.garmin.com/xmlschemas/TrainingCenterDatabase/v2\" "
                   "xmlns:ns3=\"http://www.garmin.com/xmlschemas/ActivityExtension/v2\">\n"
                   " <Activities>\n  <Activity Sport=\"%s\">\n",
                   activity->running ? "Running" : "Biking");
    put_moment(file, "   <Id>", activity->fixes->time, ".000Z</Id>\n");
    put_moment(file, "   <Lap StartTime=\"", activity->fixes->time, ".000Z\">\n    <Track>\n");
    for (size_t i = 0; i < activity->count; i++)
        put_tcx_point(file, &activity->fixes[i], activity);
    fr_text_printf(file,
                   "    </Track>\n   </Lap>\n   <Notes>%s</Notes>\n  </Activity>\n"
                   " </Activities>\n</TrainingCenterDatabase>\n",
                   activity->title);
}

static void put_bytes(Text *file, int64_t value, int bytes)
{
    for (int i = 0; i < bytes; i++)
        fr_text_char(file, (char)((uint64_t)value >> 8 * i));
}

static int64_t semicircles(double degrees, bool known)
{
    return known ? llround(ldexp(degrees / 180, 31)) : INT32_MAX;
}

void put_recorded_fit(Text *file, const RecordedActivity *activity)
{
    enum { FIT_EPOCH = 631065600, RUNNING = 1, CYCLING = 2 };
    /* Local type 0 is an activity's file_id, 1 a sport, and 2 a record: time, place, height, pulse.
     */
    static const char opening[] = "\x40\0\0\0\0\1"
                                  "\0\1\0"
                                  "\0\4"
                                  "\x41\0\0\x0c\0\1"
                                  "\0\1\0"
                                  "\x42\0\0\x14\0\5"
                                  "\xfd\4\x86\0\4\x85\1\4\x85\2\2\x84\3\1\2"
                                  "\1";
    Text messages = {0};
    fr_text_add(&messages, opening, sizeof opening - 1);
    put_bytes(&messages, activity->running ? RUNNING : CYCLING, 1);
    for (const RecordedFix *fix = activity->fixes; fix < activity->fixes + activity->count; fix++) {
        put_bytes(&messages, 2, 1);
        put_bytes(&messages, fix->time - FIT_EPOCH, 4);
        put_bytes(&messages, semicircles(fix->latitude, !activity->indoors), 4);
        put_bytes(&messages, semicircles(fix->longitude, !activity->indoors), 4);
        put_bytes(&messages, llround(5 * (fix->height + 500)), 2);
        put_bytes(&messages, fix->heart_rate, 1);
    }
    put_fit_file(file, messages.bytes, messages.length, FIT_LONG_HEADER);
    file->failed |= messages.failed;
    fr_text_free(&messages);
}
