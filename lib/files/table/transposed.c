#include "files/table/transposed.h"

#include "files/text/rewrite.h"

typedef struct KeptRow {
    struct KeptRow *next;
    Row row;
} KeptRow;

static void put_block(Reading *reading, const KeptRow *block, size_t width)
{
    for (size_t column = 0; block && column < width; column++) {
        for (const KeptRow *kept = block; kept; kept = kept->next) {
            const Slice cell = fr_undouble_quotes(&reading->arena, fr_cell(&kept->row, column));
            fr_put_cell(&reading->rewritten, cell.length || !column ? cell : fr_slice("NA"),
                        kept == block);
        }
        fr_text_char(&reading->rewritten, '\n');
    }
}

/* Passes comments and rows, up to any other line. */
static void transpose_block(Reading *reading, char separator)
{
    Source *source = &reading->source;
    const ArenaMark mark = fr_arena_mark(&reading->arena);
    KeptRow *block = NULL, **end = &block;
    Row row = {.unbounded = true};
    size_t width = 0;
    for (Slice line; fr_line_ahead(source, 0, &line);) {
        const LineKind kind = fr_line_kind(line);
        if (kind == LINE_COMMENT || fr_has_prefix(line, "sep=")) {
            fr_pass(source, line.length + 1, 1);
            continue;
        }
        if (kind != LINE_ROW)
            break;
        fr_split_row(&row, source, 0, separator);
        if (block && (row.count < width || row.filled > block->row.count))
            fr_refuse(source,
                      "the row has %zu column%s, but the first has %zu; correct or remove it",
                      row.filled, fr_plural(row.filled), width);
        width = row.filled > width ? row.filled : width;
        *end = fr_arena_take(&reading->arena, sizeof(KeptRow));
        **end = (KeptRow){NULL, fr_keep_row(&reading->arena, &row)};
        end = &(*end)->next;
        fr_pass(source, row.end, row.lines);
    }
    put_block(reading, block, width);
    fr_arena_release(&reading->arena, mark);
}

void fr_transpose(Reading *reading, char separator)
{
    Source *source = &reading->source;
    Text *table = &reading->rewritten;
    table->length = 0;
    transpose_block(reading, separator);
    for (Slice line; fr_line_ahead(source, 0, &line); transpose_block(reading, separator)) {
        const Slice text = fr_trim(line);
        fr_text_add(table, text.at, text.length);
        fr_text_char(table, '\n');
        fr_pass(source, line.length + 1, 1);
    }
    const char *text = fr_text_string(table);
    if (table->failed)
        fr_out_of_memory(&reading->arena);
    fr_source_replace(source, (Slice){text, table->length}, "column");
}
