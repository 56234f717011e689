#include "files/read/file.h"

#include "core/earth/earth.h"
#include "files/read/formats.h"
#include "files/read/name.h"
#include "files/read/packed.h"
#include "files/read/settle.h"
#include "files/table/choice.h"
#include "files/text/unicode.h"
#include "files/text/words.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <stdio.h>
#include <unistd.h>

bool fr_read_options_valid(const ReadOptions *options, Error *error)
{
    if (options->format && !fr_format_named(options->format))
        return fr_fail(error, "-f %s: no such format; use " FORMAT_NAMES, options->format);
    if (options->command && fr_trim(fr_slice(options->command)).length == 0)
        return fr_fail(error, "-F needs a command");
    if (options->order_column && fr_trim(fr_slice(options->order_column)).length == 0)
        return fr_fail(error, "-o needs the number or the name of a column");
    if (options->id_column && fr_trim(fr_slice(options->id_column)).length == 0)
        return fr_fail(error, "-i needs the number or the name of a column");
    return !options->columns || fr_choice_valid(options->columns, error);
}

static bool keeps_order(const ReadOptions *options)
{
    return options->order_column && strcmp(options->order_column, "0") == 0;
}

static void note_tally(const Reading *reading)
{
    const Tally *tally = &reading->tally;
    if (tally->without_fix)
        fr_note(reading, "skipped %" PRIu64 " row%s with no fix", tally->without_fix,
                fr_plural(tally->without_fix));
    if (tally->polygons)
        fr_note(reading, "skipped %" PRIu64 " polygon%s", tally->polygons,
                fr_plural(tally->polygons));
    if (!tally->steps_back || reading->sorts_by_time || keeps_order(reading->options))
        return;
    char where[64] = "";
    if (tally->step_back_line && !reading->source.line_name)
        snprintf(where, sizeof where, ", first at line %" PRIu64, tally->step_back_line);
    fr_note(reading,
            "time runs backwards at %" PRIu64 " point%s%s; the file's order stands, and -o time "
            "sorts",
            tally->steps_back, fr_plural(tally->steps_back), where);
}

static bool has_origin_mark(Source *source)
{
    fr_source_fill(source, ORIGIN_MARK_WITHIN);
    Slice head = fr_view(source);
    head.length = head.length < ORIGIN_MARK_WITHIN ? head.length : ORIGIN_MARK_WITHIN;
    return memchr(head.at, ORIGIN_MARK[0], head.length) && fr_contains(head, ORIGIN_MARK);
}

static void read_format(Reading *reading, Catalog *catalog)
{
    Source *source = &reading->source;
    const ReadOptions *options = reading->options;
    if (fr_view(source).length == 0)
        REFUSE_FILE(source, "is empty%s", options->command ? " after the command of -F" : "");
    reading->keeps_origin = has_origin_mark(source);
    const Format *format = fr_format_of(source, options);
    reading->sorts_by_time =
        options->order_column && fr_means_time(fr_slice(options->order_column));
    format->read(reading);
    if (fr_settle(reading, catalog) == 0)
        REFUSE_FILE(source, "holds no %s%s", format->curves,
                    reading->tally.empty_lines   ? "; its lines are empty"
                    : reading->tally.without_fix ? "; no point has a fix"
                                                 : "");
    fr_catalog_name(catalog);
    note_tally(reading);
    catalog->tabular = !format->root && !source->is_fit;
    catalog->may_part = options->join || reading->tally.polygons || reading->tally.inner_blank;
    fr_put_settings(&catalog->settings, options);
    if (catalog->settings.failed)
        fr_out_of_memory(&reading->arena);
}

static bool open_pack(Volume *volume, const char *file, PackInput input, Error *error)
{
    volume->refusal = REFUSAL_DAMAGED;
    volume->pack = fr_pack_open(file, input, error);
    return volume->pack != NULL;
}

static bool read_trapped(Volume *volume, Reading *reading)
{
    Source *source = &reading->source;
    switch (setjmp(reading->trap)) {
    case 0:
        fr_source_start(source, reading->options->command);
        if (!source->is_pack) {
            read_format(reading, volume->catalog);
            return true;
        }
        volume->options.command = NULL;
        return open_pack(volume, source->file,
                         (PackInput){fr_view(source), source->read, source->context},
                         source->error);
    case TRAP_REFUSED:
        volume->refusal = source->refusal;
        return false;
    case TRAP_CANCELLED:
        return fr_fail(source->error, "%s: cancelled", source->file);
    default:
        return fr_fail(source->error, "%s: out of memory", source->file);
    }
}

bool fr_volume_read(Volume *volume, const char *file, ByteSource read, void *context, Error *error)
{
    volume->refusal = REFUSAL_DAMAGED;
    if (!fr_read_options_valid(&volume->options, error))
        return false;
    Reading reading = {.options = &volume->options, .picking = volume->picking};
    reading.arena.trap = reading.lasting.trap = &reading.trap;
    reading.source = (Source){
        .file = file, .error = error, .arena = &reading.arena, .read = read, .context = context};
    volume->catalog = fr_catalog_new(file, &reading.trap);
    const bool sound = volume->catalog ? read_trapped(volume, &reading)
                                       : fr_fail(error, "%s: out of memory", file);
    if (!sound || volume->pack) {
        fr_catalog_free(volume->catalog);
        volume->catalog = NULL;
    }
    fr_reading_free(&reading);
    return sound;
}

/* The command of -F is for other files. */
static bool read_descriptor(Volume *volume, const char *file, int descriptor, Error *error)
{
    const PackInput from_start = {{"", 0}, fr_read_descriptor, &descriptor};
    const bool at_start = descriptor != STDIN_FILENO || lseek(descriptor, 0, SEEK_CUR) == 0;
    if (volume->options.command && at_start && fr_looks_like_pack(descriptor))
        return open_pack(volume, file, from_start, error);
    if (fr_volume_read(volume, file, fr_read_descriptor, &descriptor, error))
        return true;
    return at_start && fr_looks_like_pack(descriptor) && lseek(descriptor, 0, SEEK_SET) == 0 &&
           open_pack(volume, file, from_start, error);
}

bool fr_volume_open(Volume *volume, const char *file, Error *error)
{
    const bool standard = strcmp(file, "-") == 0;
    FilePath path;
    const bool escaped = strchr(file, '\\') && fr_find_file(&path, fr_slice(file));
    const int descriptor =
        standard ? STDIN_FILENO : open(escaped ? path.text : file, O_RDONLY | O_CLOEXEC);
    volume->refusal = REFUSAL_DAMAGED;
    if (descriptor < 0)
        return fr_fail(error, "%s: %s", file, fr_system_reason(errno).text);
    const bool sound = read_descriptor(volume, file, descriptor, error);
    if (!standard)
        close(descriptor);
    return sound;
}
