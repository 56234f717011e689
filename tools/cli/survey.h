/* What a loop that holds few files at a time must know before it starts. */
#ifndef FR_CLI_SURVEY_H
#define FR_CLI_SURVEY_H

#include "inputs.h"
#include "shard.h"

/*
 * Reads the first inputs, and sets the cache's `space` unless it is set. Returns a curve without
 * vertices, for the caller to free, of the kind that most of them have; NULL if no input has a
 * curve that would be kept. What is read mostly stays in the cache.
 */
Curve *survey_inputs(FileCache *cache, const InputList *inputs);

/*
 * Leaves the inputs, and the members of packs, that are the shard's run of all files. False if
 * there is only one file, which every shard keeps.
 */
bool keep_shard(FileCache *cache, InputList *inputs, Shard shard);

#endif
