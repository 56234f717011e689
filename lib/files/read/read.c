#include "files/read/read.h"

#include "core/earth/earth.h"
#include "files/read/formats.h"
#include "files/read/settle.h"
#include "files/table/choice.h"
#include "files/text/unicode.h"
#include "files/text/words.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

/* No system opens a longer path. */
typedef struct {
    char text[4096];
} Path;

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
    fr_source_start(source, options->command);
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
}

static bool out_of_memory(Error *error, const char *file)
{
    return fr_fail(error, "%s: out of memory", file);
}

static bool read_trapped(Reading *reading, Catalog *catalog)
{
    switch (setjmp(reading->trap)) {
    case 0:
        read_format(reading, catalog);
        return true;
    case TRAP_REFUSED:
        return false;
    default:
        return out_of_memory(reading->source.error, reading->source.file);
    }
}

static Catalog *read_bytes(const char *file, ByteSource read, void *context,
                           const ReadOptions *options, bool picking, Error *error)
{
    if (!fr_read_options_valid(options, error))
        return NULL;
    Reading reading = {.options = options, .picking = picking};
    reading.arena.trap = reading.lasting.trap = &reading.trap;
    reading.source = (Source){
        .file = file, .error = error, .arena = &reading.arena, .read = read, .context = context};
    Catalog *catalog = fr_catalog_new(file, &reading.trap);
    if (catalog ? !read_trapped(&reading, catalog) : !out_of_memory(error, file)) {
        fr_catalog_free(catalog);
        catalog = NULL;
    }
    fr_reading_free(&reading);
    return catalog;
}

/* Takes one byte off a curve's name, undoing what fr_put_name did to a control character. */
static char unescape(Slice *name)
{
    static const char letters[] = "tnr", controls[] = "\t\n\r";
    const char *at = name->at;
    const bool escape = name->length > 1 && at[0] == '\\';
    const char *letter = escape ? strchr(letters, at[1]) : NULL;
    const bool hex = escape && name->length > 3 && at[1] == 'x' && fr_hex_value(at[2]) >= 0 &&
                     fr_hex_value(at[3]) >= 0;
    *name = fr_after(*name, letter ? 2 : hex ? 4 : 1);
    if (hex)
        return (char)(fr_hex_value(at[2]) * 16 + fr_hex_value(at[3]));
    return *(letter ? &controls[letter - letters] : at);
}

/* Finds the file of that name, as it is or as it stands in a curve's name. */
static bool find_file(Path *path, Slice name)
{
    struct stat status;
    if (name.length >= sizeof path->text)
        return false;
    memcpy(path->text, name.at, name.length);
    path->text[name.length] = '\0';
    if (stat(path->text, &status) == 0)
        return true;
    if (!fr_contains(name, "\\"))
        return false;
    size_t length = 0;
    while (name.length)
        path->text[length++] = unescape(&name);
    path->text[length] = '\0';
    return stat(path->text, &status) == 0;
}

static Catalog *read_file(const char *file, const ReadOptions *options, bool picking, Error *error)
{
    const bool standard = strcmp(file, "-") == 0;
    Path path;
    const bool escaped = strchr(file, '\\') && find_file(&path, fr_slice(file));
    int descriptor =
        standard ? STDIN_FILENO : open(escaped ? path.text : file, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0) {
        fr_fail(error, "%s: %s", file, fr_system_reason(errno).text);
        return NULL;
    }
    Catalog *catalog = read_bytes(file, fr_read_descriptor, &descriptor, options, picking, error);
    if (!standard)
        close(descriptor);
    return catalog;
}

const char *fr_operand_id(const char *operand)
{
    Path path;
    if (!strchr(operand, '#') || find_file(&path, fr_slice(operand)))
        return NULL;
    for (size_t length = strlen(operand); length-- > 1;) {
        const Slice file = {operand, length};
        if (operand[length] == '#' && (fr_is_word(file, "-") || find_file(&path, file)))
            return operand + length + 1;
    }
    return NULL;
}

Catalog *fr_read_catalog(const char *file, const ReadOptions *options, Error *error)
{
    ReadOptions parting = *options;
    parting.only_input = true;
    return read_file(file, &parting, true, error);
}

/* Moves the curve at `place`, or else every curve, to the list. Frees the catalog. */
static bool hand_over(CurveList *curves, Catalog *catalog, Curve **place, Error *error)
{
    const bool moved = catalog && fr_catalog_hand_over(catalog, place, curves, error);
    fr_catalog_free(catalog);
    return moved;
}

bool fr_read_source(CurveList *curves, const char *file, ByteSource source, void *context,
                    const ReadOptions *options, Error *error)
{
    return hand_over(curves, read_bytes(file, source, context, options, false, error), NULL, error);
}

bool fr_read_curves(CurveList *curves, const char *operand, const ReadOptions *options,
                    Error *error)
{
    const char *id = fr_operand_id(operand);
    if (!id)
        return hand_over(curves, read_file(operand, options, false, error), NULL, error);
    Path file = {""};
    memcpy(file.text, operand, (size_t)(id - 1 - operand));
    Catalog *catalog = fr_read_catalog(file.text, options, error);
    Curve **place = catalog ? fr_catalog_pick(catalog, id, error) : NULL;
    if (place)
        return hand_over(curves, catalog, place, error);
    fr_catalog_free(catalog);
    return false;
}
