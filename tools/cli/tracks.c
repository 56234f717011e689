#include "tracks.h"

#include "core/curve/stored.h"
#include "file_loop.h"
#include "tool.h"

static bool skips(void *context, Worker *worker, const Curve *stored, size_t round)
{
    const TrackLoop *loop = context;
    const Curve *pattern = loop->patterns->at[round];
    return loop->ceiling &&
           fr_stored_misses(&worker->arena, stored, pattern, *loop->ceiling,
                            strays_allowed(loop->strays, fr_curve_vertices(pattern)));
}

static void search(void *context, Worker *worker, const Curve *track, size_t round, Text *out)
{
    const TrackLoop *loop = context;
    loop->handle(loop->context, worker, loop->patterns->at[round], track, out);
}

bool each_track(TrackLoop *loop, int count, char **operands)
{
    InputList inputs = {0};
    list_operands(&loop->cache, &inputs, count, operands);
    const LoopResult result = each_file(&(FileLoop){.cache = &loop->cache,
                                                    .threads = loop->threads,
                                                    .shard = loop->shard,
                                                    .model = loop->patterns->at[0],
                                                    .rounds = loop->patterns->count,
                                                    .handle = search,
                                                    .skips = skips,
                                                    .context = loop},
                                        inputs);
    if (result == LOOP_NO_TRACK)
        report_no_track(count, operands);
    return result == LOOP_WHOLE;
}
