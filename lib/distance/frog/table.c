#include "distance/frog/table.h"

#ifdef FR_LANES

/* The cap starts a little above the bound, and grows until a path fits under it. */
static const float first_cap = 1.15F, cap_growth = 1.6F;

/* So many steps count as a cell of the depth engine. */
enum { STEPS_A_CELL = 2 };

/* Sets the rows that follow from the others, for eight pieces. One that is very short is a point.
 */
FUSED SPECIALISED void derive(size_t dimension, float *at, size_t stride)
{
    const float *own = at + OF_OWN_PIECE * stride;
    *(Floats *)(at + BIAS * stride) = floats_at(at + OF_OWN_LINE * stride) +
                                      _mm256_max_ps(floats_at(own - 1), floats_at(own)) -
                                      floats_at(own) - floats_at(own);
    Floats along[TABLE_DIMENSIONS], square = all_floats(0);
    UNROLLED for (size_t k = 0; k < dimension; k++)
    {
        const float *start = at + (START + PER_COORDINATE * k) * stride;
        along[k] = floats_at(start + 1) - floats_at(start);
        square = _mm256_fmadd_ps(along[k], along[k], square);
    }
    const Floats inverse = _mm256_and_ps(_mm256_cmp_ps(square, all_floats(1e-20F), _CMP_GT_OQ),
                                         all_floats(1) / square);
    UNROLLED for (size_t k = 0; k < dimension; k++)
    {
        *(Floats *)(at + (ALONG + PER_COORDINATE * k) * stride) = along[k];
        *(Floats *)(at + (ALONG_OVER_SQUARE + PER_COORDINATE * k) * stride) = along[k] * inverse;
    }
}

/* The pieces before the first and after the last are SHUT. */
FUSED SPECIALISED void describe(size_t dimension, CellTable *table, int side)
{
    const Axis *axis = &table->search->grid->axis[side];
    const uint32_t pieces = table->pieces[side] = axis_pieces(axis);
    const size_t stride = table->stride[side] = (size_t)pieces + PADDING;
    const size_t rows = START + PER_COORDINATE * dimension;
    float *numbers = fr_arena_items(axis->frame->scratch, stride, rows * sizeof *numbers);
    table->numbers[side] = numbers += TABLE_ROWS;
    for (size_t row = 0; row < rows; row++)
        *(Floats *)(numbers + row * stride - TABLE_ROWS) =
            *(Floats *)(numbers + row * stride + pieces + 1) = all_floats(row < BIAS ? -SHUT : 0);
    const double *origin = axis->frame->shape[SIDE_A]->low, scale = table->scale;
    for (size_t line = 0; line <= pieces; line++) {
        numbers[OF_OWN_LINE * stride + line] = (float)(axis->lines.at[line].line_allowance * scale);
        numbers[OF_OWN_PIECE * stride + line] =
            (float)(axis->lines.at[line].piece_allowance * scale);
        UNROLLED for (size_t k = 0; k < dimension; k++)
            numbers[(START + PER_COORDINATE * k) * stride + line] =
                (float)((axis->points.at[line * dimension + k] - origin[k]) * scale);
    }
    numbers[OF_OWN_LINE * stride + pieces] = numbers[OF_OWN_PIECE * stride + pieces] = -SHUT;
    for (float *at = numbers; at <= numbers + pieces; at += TABLE_ROWS)
        derive(dimension, at, stride);
}

/* The numbers of eight lines, with a row every `stride`. */
typedef struct {
    const float *at;
    size_t stride;
} FloatRows;

FUSED SPECIALISED Floats row_of(FloatRows rows, size_t row, size_t k)
{
    return floats_at(rows.at + (row + PER_COORDINATE * k) * rows.stride);
}

/* Where the lines of `own` meet the pieces of `other`. */
FUSED SPECIALISED Floats eddies(size_t dimension, FloatRows own, FloatRows other)
{
    Floats t = all_floats(0), sum = all_floats(0);
    UNROLLED for (size_t k = 0; k < dimension; k++) t = _mm256_fmadd_ps(
        row_of(own, START, k) - row_of(other, START, k), row_of(other, ALONG_OVER_SQUARE, k), t);
    t = _mm256_min_ps(_mm256_max_ps(t, all_floats(0)), all_floats(1));
    UNROLLED for (size_t k = 0; k < dimension; k++)
    {
        const Floats gap = _mm256_fnmadd_ps(t, row_of(other, ALONG, k),
                                            row_of(own, START, k) - row_of(other, START, k));
        sum = _mm256_fmadd_ps(gap, gap, sum);
    }
    return _mm256_sqrt_ps(sum) - (row_of(own, OF_OWN_LINE, 0) + row_of(other, OF_OWN_PIECE, 0));
}

/* Fills a band whose row below is under the cap only from band->first to before `reached`. */
FUSED SPECIALISED void fill_band(size_t dimension, const CellTable *table, uint32_t row,
                                 uint32_t reached, float cap)
{
    TableBand *band = &table->bands[row / TABLE_ROWS];
    Floats turned[START + PER_COORDINATE * TABLE_DIMENSIONS];
    for (size_t k = 0; k < START + PER_COORDINATE * dimension; k++)
        turned[k] = band_row(table, k, row);
    const FloatRows b = {(const float *)turned, TABLE_ROWS};
    FloatRows a = {table->numbers[SIDE_A] - TOP_LANE + band->first, table->stride[SIDE_A]};
    float *const below = table->below;
    Diagonal *diagonal = table->search->diagonals.at + band->start;
    Floats best = all_floats(SHUT);
    uint32_t step = band->first;
    for (const uint32_t end = table->pieces[SIDE_A] + TOP_LANE;
         step < end && (step < reached || floats_up_to(best, cap)); step++, a.at++, diagonal++) {
        const Floats under = _mm256_blend_ps(
            _mm256_permutevar8x32_ps(best, _mm256_setr_epi32(1, 2, 3, 4, 5, 6, 7, 7)),
            all_floats(below[step]), 1 << TOP_LANE);
        const Floats across = eddies(dimension, a, b), up = eddies(dimension, b, a);
        *diagonal = (Diagonal){{across, up}, {best, under}};
        best = _mm256_min_ps(_mm256_max_ps(best, across), _mm256_max_ps(under, up));
        (below - TOP_LANE)[step] = best[0];
    }
    *(Floats *)(below - TOP_LANE + step) = all_floats(SHUT);
    band->end = step;
}

/* The bottleneck, or something above the cap. It gives up once the effort is past the limit. */
FUSED SPECIALISED float fill(size_t dimension, CellTable *table, float cap, uint64_t limit)
{
    Search *search = table->search;
    Arena *scratch = search->grid->frame->scratch;
    const uint32_t columns = table->pieces[SIDE_A];
    for (uint32_t column = 0; column < columns + TABLE_ROWS; column += TABLE_ROWS)
        *(Floats *)(table->below + column) = all_floats(SHUT);
    table->below[0] = -SHUT;
    uint32_t first = 0, reached = 1;
    size_t used = 0;
    for (uint32_t row = 0; row < table->pieces[SIDE_B]; row += TABLE_ROWS) {
        while (first < reached && table->below[first] > cap)
            first++;
        while (first < reached && table->below[reached - 1] > cap)
            reached--;
        if (first == reached || search->effort > limit)
            return SHUT;
        TableBand *band = &table->bands[row / TABLE_ROWS];
        ARRAY_RESERVE(scratch, search->diagonals, used + columns + TOP_LANE);
        *band = (TableBand){first, 0, used};
        fill_band(dimension, table, row, reached, cap);

        used += band->end - first;
        search->effort += (band->end - first) / STEPS_A_CELL;
        reached = band->end < columns ? band->end : columns;
    }
    const TableBand *top = &table->bands[(table->pieces[SIDE_B] - 1) / TABLE_ROWS];
    const uint32_t above = (table->pieces[SIDE_B] - 1) % TABLE_ROWS, step = columns - 1 + above;
    return step < top->end ? best_of(diagonal_at(table, top, step))[TOP_LANE - above] : SHUT;
}

FUSED SPECIALISED float rough_bottleneck(size_t dimension, CellTable *table, double bound,
                                         uint64_t limit)
{
    Arena *scratch = table->search->grid->frame->scratch;
    describe(dimension, table, SIDE_A);
    describe(dimension, table, SIDE_B);
    table->numbers[SIDE_B][OF_OWN_LINE] = SHUT / 2;
    table->below =
        (float *)fr_arena_items(scratch, (size_t)table->pieces[SIDE_A] + PADDING, sizeof(float)) +
        TABLE_ROWS;
    table->bands =
        fr_arena_items(scratch, table->pieces[SIDE_B] / TABLE_ROWS + 1, sizeof(TableBand));
    float cap = (float)(first_cap * bound * table->scale);
    while (table->search->effort <= limit) {
        const float bottleneck = fill(dimension, table, cap, limit);
        if (bottleneck <= cap && table->search->lower.near * table->scale <= cap)
            return bottleneck;
        cap *= cap_growth;
    }
    return SHUT;
}

FUSED float fr_fill_table(CellTable *table, double bound, uint64_t limit)
{
    const size_t dimension = table->search->grid->frame->dimension;
    if (dimension == 2)
        return rough_bottleneck(2, table, bound, limit);
    return dimension == 3 ? rough_bottleneck(3, table, bound, limit)
                          : rough_bottleneck(1, table, bound, limit);
}

#endif
