#include "read/read.h"

#include "read/formats.h"
#include "read/table/choice.h"
#include "read/text/unicode.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

/* No system opens a longer path. */
typedef struct {
    char text[4096];
} Path;

bool fr_read_options_valid(const ReadOptions *options, Error *error)
{
    if (options->format && !fr_format_named(options->format))
        return fr_fail(error,
                       "-f %s: no such format; use table, gpx, tcx, kml, geojson, wkt or plt",
                       options->format);
    if (options->id_column && fr_trim(fr_slice(options->id_column)).length == 0)
        return fr_fail(error, "-i needs the number or the name of a column");
    return !options->columns || fr_choice_valid(options->columns, error);
}

static void read_format(Reading *reading)
{
    Source *source = &reading->source;
    fr_source_start(source);
    if (fr_view(source).length == 0)
        REFUSE_FILE(source, "is empty");
    const char *name = reading->options->format;
    const Format *format = name ? fr_format_named(name) : fr_format_of(source);
    format->read(reading);
    const uint64_t skipped = reading->without_fix, polygons = reading->polygons;
    if (fr_curves_read(reading) == 0)
        REFUSE_FILE(source, "holds no %s%s", format->curves,
                    polygons ? "; a polygon is not a curve" : "");
    fr_catalog_name(reading->catalog);
    if (skipped)
        fr_note(reading, "skipped %" PRIu64 " row%s with no fix", skipped, fr_plural(skipped));
    if (polygons)
        fr_note(reading, "skipped %" PRIu64 " polygon%s", polygons, fr_plural(polygons));
}

static bool out_of_memory(Error *error, const char *file)
{
    return fr_fail(error, "%s: out of memory", file);
}

static bool read_trapped(Reading *reading)
{
    switch (setjmp(reading->trap)) {
    case 0:
        read_format(reading);
        return true;
    case TRAP_REFUSED:
        return false;
    default:
        return out_of_memory(reading->source.error, reading->source.file);
    }
}

static Catalog *read_bytes(const char *file, ByteSource read, void *context,
                           const ReadOptions *options, Error *error)
{
    if (!fr_read_options_valid(options, error))
        return NULL;
    Reading reading = {.options = options};
    reading.arena.trap = &reading.trap;
    reading.source = (Source){
        .file = file, .error = error, .arena = &reading.arena, .read = read, .context = context};
    reading.catalog = fr_catalog_new(file, &reading.trap);
    if (reading.catalog ? !read_trapped(&reading) : !out_of_memory(error, file)) {
        fr_catalog_free(reading.catalog);
        reading.catalog = NULL;
    }
    fr_source_free(&reading.source);
    fr_arena_free(&reading.arena);
    return reading.catalog;
}

static ptrdiff_t read_descriptor(void *context, char *bytes, size_t size)
{
    const int *descriptor = context;
    ssize_t count;
    do
        count = read(*descriptor, bytes, size);
    while (count < 0 && errno == EINTR);
    return count;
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

static Catalog *read_file(const char *file, const ReadOptions *options, Error *error)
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
    Catalog *catalog = read_bytes(file, read_descriptor, &descriptor, options, error);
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
    return read_file(file, &parting, error);
}

/* Moves the curve at `place`, or else every curve, to the list. Frees the catalog. */
static bool hand_over(CurveList *curves, Catalog *catalog, Curve **place, Error *error)
{
    if (!catalog)
        return false;
    const size_t count = place ? 1 : catalog->tracks.count;
    Curve **grown = fr_grow(curves->at, &curves->capacity, curves->count + count, sizeof(Curve *));
    if (grown)
        curves->at = grown;
    else
        out_of_memory(error, catalog->file);
    for (size_t i = 0; grown && i < count; i++) {
        Curve **taken = place ? place : &catalog->tracks.at[i].curve;
        curves->at[curves->count++] = *taken;
        *taken = NULL;
    }
    fr_catalog_free(catalog);
    return grown != NULL;
}

bool fr_read_source(CurveList *curves, const char *file, ByteSource source, void *context,
                    const ReadOptions *options, Error *error)
{
    return hand_over(curves, read_bytes(file, source, context, options, error), NULL, error);
}

bool fr_read_curves(CurveList *curves, const char *operand, const ReadOptions *options,
                    Error *error)
{
    const char *id = fr_operand_id(operand);
    if (!id)
        return hand_over(curves, read_file(operand, options, error), NULL, error);
    Path file = {""};
    memcpy(file.text, operand, (size_t)(id - 1 - operand));
    Catalog *catalog = fr_read_catalog(file.text, options, error);
    Curve **place = catalog ? fr_catalog_pick(catalog, id, error) : NULL;
    if (place)
        return hand_over(curves, catalog, place, error);
    fr_catalog_free(catalog);
    return false;
}
