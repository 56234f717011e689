#include "tasks/match/retract.h"

#include "distance/frog/transcribe.h"
#include "distance/solve/solver.h"

bool fr_is_retractable(const Record *record)
{
    return record->scope == SCOPE_WHOLE && record->engine == ENGINE_DIJKSTRA &&
           fr_keeps_all(record);
}

/* The input vertices in the order in which the frog's path passes them, placed. */
static Passages follow_search(Matcher *matcher, const Frog *frog)
{
    const GridPath *path = &frog->search.path;
    Passages passages = {.at = fr_arena_items(matcher->lasting, path->count, sizeof(Passage))};
    Cell cell = {{0, 0}};
    for (size_t step = 0; step < path->count; step++) {
        const int side = path->at[step];
        const GridLine *line = &frog->grid.axis[side].lines.at[++cell.on[side]];
        if (line->inserted == NOT_INSERTED)
            passages.at[passages.count++] = (Passage){.side = side, .vertex = line->edge};
    }
    fr_place_passages(matcher, passages);
    return passages;
}

/* Inserts each place inside an edge where two vertices in a row are passed. True if one is new. */
static bool insert_waits(Frog *frog, Passages passages)
{
    Vertex edge[SIDES] = {0, 0};
    bool waiting = false;
    for (size_t i = 0; i < passages.count; i++) {
        const Passage *passage = &passages.at[i];
        const int host = 1 - passage->side;
        const Ratio along = passage->along;
        const bool waits =
            i > 0 && passage[-1].side == passage->side &&
            fr_ratio_compare(frog->grid.frame->scratch, passage[-1].along, along) == 0;
        if (waits && !waiting && fr_sign(along.num) > 0 && fr_compare(along.num, along.den) < 0)
            *ARRAY_PUSH(&frog->store, frog->faults[host].missing) =
                (Insertion){edge[host], fr_ratio_copy(&frog->store, along)};
        waiting = waits;
        edge[passage->side] = passage->vertex;
    }
    bool inserted = false;
    for (int side = 0; side < SIDES; side++)
        inserted |= fr_axis_mend(&frog->grid.axis[side], &frog->faults[side]).inserted;
    return inserted;
}

Passages fr_retracted_passages(Matcher *matcher, const Record *record)
{
    Solver *solver = matcher->solver = fr_solver_new(matcher->lasting->trap);
    if (!solver || !fr_prepare(record->curve[SIDE_A]) || !fr_prepare(record->curve[SIDE_B]))
        fr_out_of_memory(matcher->lasting);
    fr_solver_begin(solver, record);
    Frog *frog = &solver->frog;
    Leash upper;
    if (!fr_load(frog, record, &upper))
        return fr_passages(matcher, record);
    for (const ArenaMark mark = fr_arena_mark(matcher->lasting);;) {
        const Passages passages = follow_search(matcher, frog);
        if (!insert_waits(frog, passages))
            return passages;
        fr_arena_release(matcher->lasting, mark);
        fr_search_dijkstra(&frog->search);
    }
}
