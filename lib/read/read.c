#include "read/read.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

struct Catalog {
    CurveList curves;
};

typedef struct {
    const char *file;
    const ReadOptions *options;
    Error *error;
    CurveList *curves;
    size_t line, width, dimension;
    size_t column[CURVE_MAX_DIMENSION];
    Decimal *row;
    Curve *curve;
} Table;

static bool parse_columns(const char *text, size_t *column, size_t *count)
{
    for (*count = 0;; text++) {
        char *end;
        size_t first = strtoul(text, &end, 10), last = first;
        if (*end == '-')
            last = strtoul(end + 1, &end, 10);
        if (first == 0 || last < first || last - first >= CURVE_MAX_DIMENSION - *count)
            return false;
        while (first <= last)
            column[(*count)++] = first++ - 1;
        text = end;
        if (*text != ',')
            return *text == '\0';
    }
}

bool fr_read_options_valid(const ReadOptions *options, Error *error)
{
    size_t column[CURVE_MAX_DIMENSION], count;
    if (options->id_column || options->format || options->space == SPACE_GEOGRAPHIC)
        return fr_fail(error, "-i, -f and -g do not apply to plain tables");
    return !options->columns || parse_columns(options->columns, column, &count) ||
           fr_fail(error, "-c %s: not a list of columns; write it as 1,2 or 1-3", options->columns);
}

static bool slurp(Text *text, const char *file, Error *error)
{
    const bool standard = strcmp(file, "-") == 0;
    const int descriptor = standard ? STDIN_FILENO : open(file, O_RDONLY);
    ssize_t count = descriptor < 0 ? -1 : 1;
    for (char *room; count > 0 && (room = fr_text_room(text, 1 << 16));)
        if ((count = read(descriptor, room, 1 << 16)) > 0)
            text->length += (size_t)count;
    const bool whole = count == 0 || fr_fail(error, "%s: %s", file, strerror(errno));
    if (!standard && descriptor >= 0)
        close(descriptor);
    return whole;
}

static bool add_row(Table *table)
{
    CurveList *curves = table->curves;
    if (!table->curve) {
        Curve **grown = fr_grow(curves->at, &curves->capacity, curves->count + 1, sizeof(Curve *));
        if (!grown)
            return false;
        curves->at = grown;
        if (!(table->curve = fr_curve_new(table->dimension)))
            return false;
        curves->at[curves->count++] = table->curve;
    }
    for (size_t i = 0; i < table->dimension; i++)
        if (!fr_curve_add(table->curve, &table->row[table->column[i]]))
            return false;
    return true;
}

static bool set_width(Table *table, size_t width)
{
    if (table->width)
        return fr_fail(table->error, "%s:%zu: %zu columns, but the rows above have %zu",
                       table->file, table->line, width, table->width);
    table->width = width;
    if (!table->options->columns)
        for (; table->dimension < width; table->dimension++)
            table->column[table->dimension] = table->dimension;
    for (size_t i = 0; i < table->dimension; i++)
        if (table->column[i] >= width)
            return fr_fail(table->error, "%s:%zu: no column %zu; check -c", table->file,
                           table->line, table->column[i] + 1);
    return true;
}

static bool is_gap(char c)
{
    return c == ' ' || c == '\t' || c == ',' || c == '\r';
}

static bool read_row(Table *table, const char *at, const char *end)
{
    size_t width = 0;
    for (;; width++) {
        while (at < end && is_gap(*at))
            at++;
        if (at == end || *at == '#')
            break;
        if (width == CURVE_MAX_DIMENSION)
            return fr_fail(table->error, "%s:%zu: too many columns", table->file, table->line);
        DecimalStatus status = fr_decimal_scan(&table->row[width], &at, end);
        if (at < end && !is_gap(*at))
            status = DECIMAL_NOT_A_NUMBER;
        if (status != DECIMAL_OK)
            return fr_fail(table->error, "%s:%zu: column %zu %s", table->file, table->line,
                           width + 1, fr_decimal_problem(status));
    }
    if (width == 0 && at == end && table->options->only_input)
        table->curve = NULL;
    if (width == 0 || (width != table->width && !set_width(table, width)))
        return width == 0;
    return add_row(table) || fr_fail(table->error, "%s: out of memory", table->file);
}

static bool name_curves(CurveList *curves, size_t first, const char *file, Error *error)
{
    Text name = {0};
    bool ok = curves->count > first || fr_fail(error, "%s: no points", file);
    for (size_t i = first; ok && i < curves->count; i++) {
        name.length = 0;
        fr_text_put(&name, file);
        if (curves->count - first > 1)
            fr_text_printf(&name, "#%zu", i - first + 1);
        ok = (!name.failed && fr_curve_set_name(curves->at[i], name.bytes, name.length)) ||
             fr_fail(error, "%s: out of memory", file);
    }
    fr_text_free(&name);
    return ok;
}

static bool read_file(CurveList *curves, const char *file, const ReadOptions *options, Error *error)
{
    const size_t first = curves->count;
    Text text = {0};
    Table table = {.file = file, .options = options, .error = error, .curves = curves};
    table.row = fr_resize(NULL, CURVE_MAX_DIMENSION, sizeof *table.row);
    bool ok = table.row ? slurp(&text, file, error) : fr_fail(error, "%s: out of memory", file);
    if (options->columns)
        parse_columns(options->columns, table.column, &table.dimension);
    for (size_t at = 0; ok && at < text.length;) {
        const char *found = memchr(text.bytes + at, '\n', text.length - at);
        const size_t end = found ? (size_t)(found - text.bytes) : text.length;
        table.line++;
        ok = read_row(&table, text.bytes + at, text.bytes + end);
        at = end + 1;
    }
    ok = ok && name_curves(curves, first, file, error);
    while (!ok && curves->count > first)
        fr_curve_free(curves->at[--curves->count]);
    free(table.row);
    fr_text_free(&text);
    return ok;
}

const char *fr_operand_id(const char *operand)
{
    struct stat status;
    const char *mark = strrchr(operand, '#');
    return mark && stat(operand, &status) != 0 ? mark + 1 : NULL;
}

Catalog *fr_read_catalog(const char *file, const ReadOptions *options, Error *error)
{
    ReadOptions parted = *options;
    parted.only_input = true;
    Catalog *catalog = fr_zeroed(1, sizeof *catalog);
    if (catalog ? read_file(&catalog->curves, file, &parted, error)
                : fr_fail(error, "%s: out of memory", file))
        return catalog;
    fr_catalog_free(catalog);
    return NULL;
}

Curve **fr_catalog_pick(Catalog *catalog, const char *id, Error *error)
{
    char *end;
    const size_t number = strtoul(id, &end, 10);
    if (!*end && number >= 1 && number <= catalog->curves.count)
        return &catalog->curves.at[number - 1];
    fr_fail(error, "no curve has the ID '%s'", id);
    return NULL;
}

void fr_catalog_free(Catalog *catalog)
{
    if (!catalog)
        return;
    for (size_t i = 0; i < catalog->curves.count; i++)
        fr_curve_free(catalog->curves.at[i]);
    free(catalog->curves.at);
    free(catalog);
}

bool fr_read_curves(CurveList *curves, const char *operand, const ReadOptions *options,
                    Error *error)
{
    const char *id = fr_operand_id(operand);
    if (!id)
        return read_file(curves, operand, options, error);
    Text file = {0};
    fr_text_add(&file, operand, (size_t)(id - 1 - operand));
    Catalog *catalog = fr_read_catalog(fr_text_string(&file), options, error);
    Curve **place = catalog ? fr_catalog_pick(catalog, id, error) : NULL;
    Curve **grown = fr_grow(curves->at, &curves->capacity, curves->count + 1, sizeof(Curve *));
    curves->at = grown ? grown : curves->at;
    const bool ok = place && (grown || fr_fail(error, "%s: out of memory", operand));
    if (ok) {
        curves->at[curves->count++] = *place;
        *place = NULL;
    }
    fr_catalog_free(catalog);
    fr_text_free(&file);
    return ok;
}
