#include "distance/strays/score.h"

#include <string.h>

enum { FIRST_RUNS = 64 };

Trails fr_trails_new(Arena *arena)
{
    TrailRun *run = fr_arena_items(arena, FIRST_RUNS, sizeof *run);
    run[0] = (TrailRun){.strays = UINT32_MAX, .marked = true};
    return (Trails){.arena = arena, .run = run, .count = 1, .capacity = FIRST_RUNS};
}

static uint32_t unused_run(Trails *trails)
{
    const uint32_t spare = trails->spare;
    if (spare) {
        trails->spare = trails->run[spare].before;
        return spare;
    }
    if (trails->count == trails->capacity) {
        if (trails->capacity > UINT32_MAX / 2)
            fr_out_of_memory(trails->arena);
        trails->capacity *= 2;
        TrailRun *run = fr_arena_items(trails->arena, trails->capacity, sizeof *run);
        trails->run = memcpy(run, trails->run, trails->count * sizeof *run);
    }
    return trails->count++;
}

uint32_t fr_trails_resume(Trails *trails, uint64_t trace, VertexLink link, uint32_t strays)
{
    const uint32_t index = unused_run(trails);
    trails->run[index] = (TrailRun){link, strays, (uint32_t)(trace >> 32), (uint32_t)trace, false};
    trails->used++;
    return index;
}

void fr_trails_mark(const Trails *trails, Score score)
{
    for (TrailRun *run = &trails->run[trail_of(score)]; !run->marked;
         run = &trails->run[run->before])
        run->marked = true;
}

void fr_trails_collect(Trails *trails)
{
    trails->spare = 0;
    trails->used = 0;
    for (uint32_t index = trails->count - 1; index > 0; index--) {
        TrailRun *run = &trails->run[index];
        trails->used += run->marked;
        if (!run->marked) {
            run->before = trails->spare;
            trails->spare = index;
        }
        run->marked = false;
    }
}

/* `lines` are those of both curves up to the link. */
static VertexLink unpacked_link(uint32_t link, uint32_t lines)
{
    const Vertex of_b = link >> 1, of_a = lines - of_b;
    return (link & 1) == SIDE_B ? (VertexLink){SIDE_B, of_b - 1, of_a - 1}
                                : (VertexLink){SIDE_A, of_a - 1, of_b - 1};
}

Agreements fr_trails_unwind(const Trails *trails, Score score)
{
    Agreements all = {0};
    for (uint32_t index = trail_of(score); index; index = trails->run[index].before)
        all.count++;
    all.agreement = fr_arena_items(trails->arena, all.count, sizeof *all.agreement);
    uint32_t gain = (uint32_t)gain_of(score), link = (uint32_t)score.trace;
    const TrailRun *run = &trails->run[trail_of(score)];
    for (size_t k = all.count; k-- > 0; run = &trails->run[run->before]) {
        all.agreement[k] =
            (Agreement){run->first, unpacked_link(link, gain + run->strays), run->strays};
        gain = run->first.vertex + run->first.edge + 1 - run->strays;
        link = run->before_link;
    }
    return all;
}
