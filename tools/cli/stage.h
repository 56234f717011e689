/* What fr-simplify, fr-ve and fr-refine share: each rewrites the pairs of a stream. */
#ifndef FR_CLI_STAGE_H
#define FR_CLI_STAGE_H

#include "distance/solve/stages.h"

#define ENGINE_HELP "  -m ENGINE   depth, dijkstra or sweep"

/* False, with the reason, stops the tool. */
typedef bool (*PairStage)(void *context, Solver *solver, Record *record, Error *error);

/* Copies the streams named by the operands to standard output, each pair through `stage`. */
int run_stage(int argc, char **argv, PairStage stage, void *context);

/* The value of -m. */
Engine engine_argument(const char *name);

#endif
