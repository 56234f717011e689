/*
 * Writes the folder `export` for export.sh: 24 activities in two years' folders, as GPX, TCX and
 * FIT, of which every other follows one road; and indoor sessions, summaries and photos.
 */
#include "support/check.h"
#include "support/recording.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>

enum { ACTIVITIES = 24, INDOORS = 12, FIXES = 150 };

static void save(Text *file, const char *folder, int number, const char *suffix)
{
    char path[64];
    snprintf(path, sizeof path, "export/%s", folder);
    mkdir(path, 0777);
    snprintf(path, sizeof path, "export/%s/%d.%s", folder, number, suffix);
    FILE *out = fopen(path, "wb");
    if (!out || file->failed || fwrite(file->bytes, 1, file->length, out) != file->length ||
        fclose(out) != 0) {
        perror(path);
        exit(1);
    }
    fr_text_free(file);
}

static void save_activity(int number)
{
    RecordedFix fixes[FIXES];
    const double aside = number % 2 ? 0 : 0.003 * (number + 2);
    for (int i = 0; i < FIXES; i++)
        fixes[i] = (RecordedFix){.latitude = 47 + aside + 0.001 * sin(i / 20.0) +
                                             1e-6 * (double)random_between(-20, 20),
                                 .longitude = 8 + 0.0001 * i,
                                 .height = 400 + i / 10.0,
                                 .time = 1700000000 + 86400 * number + 3 * i,
                                 .resumes = i == 100};
    const RecordedActivity activity = {"Morning", number % 4 == 1, number >= ACTIVITIES,
                                       7,         fixes,           FIXES};
    static void (*const put[])(Text *, const RecordedActivity *) = {
        put_recorded_gpx, put_recorded_fit, put_recorded_tcx};
    static const char *const suffixes[] = {"gpx", "fit", "tcx"};
    Text file = {0};
    put[number % 3](&file, &activity);
    save(&file, number % 4 < 2 ? "2024" : "2023", number, suffixes[number % 3]);
}

static void save_clutter(int number)
{
    static const char photo[] = "\xff\xd8\xff\xe0\0\x10JFIF\0\1\1\0\0\1";
    Text file = {0};
    fr_text_add(&file, photo, sizeof photo);
    save(&file, "media", number, "jpg");
    fr_text_printf(&file, "{\"id\": %d, \"name\": \"Morning\", \"calories\": 512}\n", number);
    save(&file, "0-summaries", number, "json");
    fr_text_printf(&file, "Activity,Date,Name,Distance,Time\n%d,2024-05-01,Morning,5.2,1800\n",
                   number);
    save(&file, "0-summaries", number, "csv");
    fr_text_printf(&file, "%d 70.5\n%d 70.1\n", number, number + 1);
    save(&file, "0-summaries", number, "txt");
}

static void save_export(void)
{
    CHECK(mkdir("export", 0777) == 0);
    for (int number = 0; number < ACTIVITIES + INDOORS; number++) {
        save_activity(number);
        save_clutter(number);
    }
}

int main(void)
{
    RUN(save_export);
    return tests_finish();
}
