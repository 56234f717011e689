#include "distance/frog/transcribe.h"

static void load_axis(Axis *axis, const Record *record)
{
    const int side = axis->side;
    if (record->current[side].kept.count > 0)
        fr_axis_keep_listed(axis, &axis->kept, &record->current[side]);
    else
        fr_axis_keep_all(axis);
    for (size_t i = 0; i < record->inserted[side].count; i++)
        *ARRAY_PUSH(axis->frame->scratch, axis->inserted) = record->inserted[side].at[i];
    fr_axis_draw(axis);
}

static Vertex edge_name(const Axis *axis, uint32_t piece)
{
    return axis->kept.at[axis->lines.at[piece].edge].vertex;
}

static void load_path(Frog *frog, const Record *record)
{
    GridPath *path = &frog->search.path;
    const Cell last = last_cell(&frog->grid);
    ARRAY_RESERVE(frog->grid.frame->scratch, *path, (size_t)last.on[SIDE_A] + last.on[SIDE_B]);
    path->count = 0;
    Cell cell = {{0, 0}}, within = {{0, 0}};
    for (size_t turn = 1; turn < record->path.count; turn++) {
        const CellName *goal = &record->path.at[turn];
        for (int side = 0; side < SIDES; side++) {
            const Axis *axis = &frog->grid.axis[side];
            while (cell.on[side] < last.on[side] &&
                   (edge_name(axis, cell.on[side]) < goal->edge[side] ||
                    within.on[side] < goal->piece[side])) {
                const bool inserted = axis->lines.at[++cell.on[side]].inserted != NOT_INSERTED;
                within.on[side] = inserted ? within.on[side] + 1 : 0;
                path->at[path->count++] = (uint8_t)side;
            }
        }
    }
}

static void load_proof(Frog *frog, const Record *record)
{
    for (int side = 0; side < SIDES; side++) {
        frog->proof_is_current[side] = record->proof[side].kept.count == 0;
        if (!frog->proof_is_current[side])
            fr_axis_keep_listed(&frog->grid.axis[side], &frog->proof[side], &record->proof[side]);
    }
}

bool fr_load(Frog *frog, const Record *record, Leash *upper)
{
    const Frame *frame = frog->grid.frame;
    for (int side = 0; side < SIDES; side++)
        load_axis(&frog->grid.axis[side], record);
    *upper = double_leash(HUGE_VAL);
    if (record->stage == STAGE_PARSED)
        return true;
    const Leash lower = fr_leash_from_input(frame, record->lower);
    if (leash_compare(frame, &lower, &frog->search.lower) > 0) {
        frog->search.lower = lower;
        load_proof(frog, record);
    }
    *upper = fr_leash_from_input(frame, record->upper);
    load_path(frog, record);
    frog->engine = record->engine;
    frog->round = record->round;
    frog->search.effort = record->effort;
    return lower.near <= frame->diameter;
}

void fr_save_kept(Simplification *listed, const Frame *frame, const KeptList *kept)
{
    ARRAY_RESERVE(frame->scratch, listed->kept, kept->count);
    ARRAY_RESERVE(frame->scratch, listed->weights, kept->count);
    for (size_t k = 0; k < kept->count; k++) {
        const Weight weight = kept->at[k].weight;
        listed->kept.at[k] = kept->at[k].vertex;
        listed->weights.at[k] =
            (Weight){weight.digits, weight.digits ? weight.exponent + frame->unit : 0};
    }
    /* A curve of one vertex needs no list. */
    const bool listable = kept->count > 0 && kept->at[kept->count - 1].vertex > 0;
    listed->kept.count = listable ? kept->count : 0;
    listed->weights.count = listable ? kept->count - 1 : 0;
}

static void save_path(Record *record, const Frog *frog)
{
    const GridPath *path = &frog->search.path;
    CellName name = {{0, 0}, {0, 0}};
    Cell cell = {{0, 0}};
    record->path.count = 0;
    *ARRAY_PUSH(frog->grid.frame->scratch, record->path) = name;
    for (size_t step = 0; step < path->count; step++) {
        const int side = path->at[step];
        const Axis *axis = &frog->grid.axis[side];
        const bool inserted = axis->lines.at[++cell.on[side]].inserted != NOT_INSERTED;
        name.edge[side] = edge_name(axis, cell.on[side]);
        name.piece[side] = inserted ? name.piece[side] + 1 : 0;
        if (step + 1 == path->count || path->at[step + 1] != side)
            *ARRAY_PUSH(frog->grid.frame->scratch, record->path) = name;
    }
}

void fr_save(Record *record, const Frog *frog, const Leash *upper)
{
    const Frame *frame = frog->grid.frame;
    for (int side = 0; side < SIDES; side++) {
        const Axis *axis = &frog->grid.axis[side];
        if (record->current[side].kept.count > 0)
            fr_save_kept(&record->current[side], frame, &axis->kept);
        fr_save_kept(&record->proof[side], frame, &frog->proof[side]);
        record->inserted[side].count = 0;
        for (size_t i = 0; i < axis->inserted.count; i++)
            *ARRAY_PUSH(frame->scratch, record->inserted[side]) = axis->inserted.at[i];
    }
    save_path(record, frog);
    record->engine = frog->engine;
    record->round = frog->round;
    record->effort = frog->search.effort;
    record->lower = fr_leash_to_input(frame, &frog->search.lower);
    record->upper = fr_leash_to_input(frame, upper);
}

void fr_shorten_missing(Frog *frog)
{
    const ArenaMark mark = fr_arena_mark(frog->grid.frame->scratch);
    for (int side = 0; side < SIDES; side++) {
        const Insertions *missing = &frog->faults[side].missing;
        for (size_t i = 0; i < missing->count; i++) {
            Ratio *at = &missing->at[i].at;
            *at = fr_ratio_copy(&frog->store, fr_ratio_reduce(frog->grid.frame->scratch, *at));
            fr_arena_release(frog->grid.frame->scratch, mark);
        }
    }
}

void fr_reread_lower(Frog *frog)
{
    const Frame *frame = frog->grid.frame;
    if (!frog->search.raised)
        return;
    const ArenaMark mark = fr_arena_mark(frog->grid.frame->scratch);
    const Ratio written =
        fr_ratio_reduce(frog->grid.frame->scratch, fr_leash_to_input(frame, &frog->search.lower));
    const Leash read = fr_leash_from_input(frame, written);
    frog->search.lower = fr_leash_copy(&frog->store, &read);
    fr_arena_release(frog->grid.frame->scratch, mark);
}
