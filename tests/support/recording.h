/* An activity, and the files in which watches and web sites write it. */
#ifndef FR_TESTS_RECORDING_H
#define FR_TESTS_RECORDING_H

#include "core/base/text.h"

#include <time.h>

typedef struct {
    double latitude, longitude, height;
    time_t time;
    int heart_rate, cadence;
    bool resumes; /* after a pause */
} RecordedFix;

typedef struct {
    const char *title;
    bool running; /* or else cycling */
    bool indoors; /* no positions are written */
    int decimals; /* of degrees in XML, at most 14 */
    RecordedFix *fixes;
    size_t count; /* at least 1 */
} RecordedActivity;

/* Each appends a whole file. */
void put_recorded_gpx(Text *file, const RecordedActivity *activity);
void put_recorded_tcx(Text *file, const RecordedActivity *activity);
void put_recorded_fit(Text *file, const RecordedActivity *activity);

#endif
