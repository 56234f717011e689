#include "curve_file.h"

#include "progress.h"
#include "require.h"

#include <stdlib.h>
#include <string.h>

/* The first curve sets a planar table's columns, so a later one is written both ways. */
typedef struct {
    Curve *model;
    Text bare, full;
    bool needs_columns; /* in a table, beyond its coordinates */
    bool undated;
    bool visits_origin;
} WrittenCurve;

void remark_misdrawing(Remarks *remarks, const Excerpt *excerpt)
{
    const Misdrawing misdrawing = fr_misdrawing(excerpt);
    if (misdrawing.round_the_world)
        remark_note(remarks,
                    "%s crosses the antimeridian, and other programs may draw that edge the long "
                    "way round the Earth",
                    excerpt->curve->name);
    if (misdrawing.off_geodesic)
        remark_note(remarks,
                    "%s has long edges, which other programs draw straight in degrees, over %d m "
                    "from the geodesic",
                    excerpt->curve->name, MISDRAWN_METRES);
}

static Curve *model_of(const Curve *curve)
{
    Curve *model = require(fr_curve_new(curve->dimension));
    model->earth = curve->earth;
    return require(fr_curve_set_name(model, curve->name, strlen(curve->name)) ? model : NULL);
}

void curve_file_add(const CurveFile *file, Worker *worker, Excerpt excerpt, Text *out)
{
    const Writer *writer = file->writer;
    const Curve *curve = excerpt.curve;
    const Points *points = curve->points;
    if (writer->geographic && !curve->earth) {
        remark_error(worker->remarks, PLANAR_REFUSAL, curve->name, writer->name, "write a table");
        return;
    }
    if (writer == &fr_geojson_writer)
        remark_misdrawing(worker->remarks, &excerpt);
    const bool undated = points->time && !points->dated;
    if (writer == &fr_gpx_writer && undated)
        remark_note(worker->remarks, "%s: its times have no date, so GPX cannot hold them",
                    curve->name);
    WrittenCurve *written = require(fr_zeroed(1, sizeof *written));
    written->model = model_of(curve);
    written->undated = undated;
    written->visits_origin = fr_visits_origin(curve);
    written->needs_columns =
        !file->always_bare &&
        (curve->earth || points->time || points->break_count || points->title || points->sport);
    if (!file->always_bare)
        writer->put_curve(&written->full, &worker->arena, &excerpt);
    excerpt.bare = true;
    if (file->always_bare || !curve->earth)
        writer->put_curve(&written->bare, &worker->arena, &excerpt);
    send_parcel(out, written);
}

static void note_about(const Curve *curve, const char *words)
{
    Error line;
    fr_fail(&line, "%s: %s", curve->name, words);
    note(words, line.text);
}

/* With one coordinate, a second column would be read as another. */
static void begin_file(CurveFile *file, const WrittenCurve *first, Text *out)
{
    Contents *contents = &file->contents;
    file->model = model_of(first->model);
    contents->dimension = first->model->dimension;
    contents->earth = first->model->earth;
    contents->bare = !first->needs_columns || contents->dimension == 1;
    contents->undated = first->undated;
    contents->has_origin |= first->visits_origin;
    file->writer->put_head(out, *contents);
}

static void append_curve(CurveFile *file, WrittenCurve *written, Text *out)
{
    if (file->model)
        fr_text_put(out, file->writer->between);
    else
        begin_file(file, written, out);
    if (file->contents.bare && written->needs_columns)
        note_about(written->model, "the table has no columns for its times, segments or title");
    if (written->visits_origin && !file->contents.has_origin)
        note_about(written->model, "its point at 0,0 may be read back as a missing fix, unless "
                                   "this curve is written first");
    move_text(out, file->contents.bare ? &written->bare : &written->full);
}

static void unpack_curve(void *context, void *parcel, Text *out)
{
    CurveFile *file = context;
    WrittenCurve *written = parcel;
    Error error;
    if (!file->model || fr_curves_comparable(file->model, written->model, &error)) {
        append_curve(file, written, out);
    } else {
        progress_hide();
        report("%s", error.text);
        file->trouble = true;
    }
    fr_curve_free(written->model);
    fr_text_free(&written->bare);
    fr_text_free(&written->full);
    free(written);
}

void curve_file_open(CurveFile *file)
{
    file->always_bare = file->contents.bare;
    file->receiver = (Receiver){unpack_curve, .context = file};
    parcels_open(&file->receiver);
}

bool curve_file_close(CurveFile *file)
{
    Text tail = {0};
    fr_text_put(&tail, file->model ? file->writer->tail : "");
    parcels_close(&file->receiver, &tail);
    fr_curve_free(file->model);
    return !file->trouble;
}
