/* The curves that a command line names, and the options that say how to read them. */
#ifndef FR_CLI_OPERANDS_H
#define FR_CLI_OPERANDS_H

#include "file_cache.h"

#define READING_OPTIONS "c:F:f:gi:Jo:PRTv"
#define READING_HELP                                                                  \
    "  -R          descend into folders, and pass over files that hold no track\n"    \
    "  -v          a note for each file, not one line for each kind of note\n"        \
    "  -c COLS     coordinate columns, by number or name: 1,2 or 1-3 or east,north\n" \
    "  -i COL      the column that says which curve a row belongs to\n"               \
    "  -o COL      order each curve's rows by this column, of numbers or times\n"     \
    "  -T          the table is transposed: a column is a point\n"                    \
    "  -J          join all the curves of a file into one\n"                          \
    "  -f FORMAT   table, gpx, tcx, kml, fit, geojson, json, wkt, plt, polyline or\n" \
    "              polyline6 (default: detect it)\n"                                  \
    "  -F COMMAND  read each file through this shell command\n"                       \
    "  -g          coordinates are longitude, latitude; distances are in metres\n"    \
    "  -P          coordinates are planar, whatever the file says\n"

/* Takes the options of READING_OPTIONS. False for any other. */
bool reading_option(ReadOptions *options, int option, const char *argument);

/* Dies if those options make no sense. */
void check_reading_options(const ReadOptions *options);

/*
 * Appends to `curves` those of an operand that the others are compared with. The cache owns them.
 * False if a file could not be read; it is reported, and the others are read.
 */
bool read_operand(FileCache *cache, CurveList *curves, const char *operand, int threads);

/* The same for `count` operands, or for standard input if there are none. False too for no curve.
 */
bool read_operands(FileCache *cache, CurveList *curves, int count, char **operands, int threads);

/* Do the operands name just one file, which may be a pack? */
bool is_single_input(int count, char **operands);

/* Once curves have come from the operands: did those stand for just one file, in a pack or not? */
static inline bool reads_one_file(const FileCache *cache)
{
    return cache->one_file;
}

/* Reports each curve that has no distance to `model`. True if there is none. */
bool check_comparable(const Curve *model, const CurveList *curves);

#endif
