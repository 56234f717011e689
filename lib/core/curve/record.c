#include "core/curve/record.h"

#include <stdlib.h>
#include <string.h>

static const char *const engine_names[] = {"depth", "dijkstra", "sweep"};

void fr_record_clear(Record *record)
{
    record->stage = STAGE_PARSED;
    for (int side = 0; side < SIDES; side++) {
        record->current[side].kept.count = record->current[side].weights.count = 0;
        record->proof[side].kept.count = record->proof[side].weights.count = 0;
        record->inserted[side].count = 0;
    }
    record->path.count = 0;
    record->engine = ENGINE_DEPTH;
    record->round = 0;
    record->effort = 0;
    record->lower = record->upper = fr_ratio(fr_int(0));
    record->witness = (Witness){.kind = WITNESS_NONE};
}

void fr_record_free(Record *record)
{
    for (int side = 0; side < SIDES; side++) {
        free(record->current[side].kept.at);
        free(record->current[side].weights.at);
        free(record->proof[side].kept.at);
        free(record->proof[side].weights.at);
        free(record->inserted[side].at);
    }
    free(record->path.at);
    *record = (Record){0};
}

const char *fr_engine_name(Engine engine)
{
    return engine_names[engine];
}

bool fr_engine_named(Engine *engine, const char *name, size_t length)
{
    for (size_t i = 0; i < sizeof engine_names / sizeof *engine_names; i++)
        if (strlen(engine_names[i]) == length && memcmp(engine_names[i], name, length) == 0) {
            *engine = (Engine)i;
            return true;
        }
    return false;
}
