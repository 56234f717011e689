/*
 * The checker: a proof that a finished record's value is the Fréchet distance of its curves. It
 * shares no geometry with the solver. fr-verify(1) gives the argument.
 */
#ifndef FR_CHECK_CHECK_H
#define FR_CHECK_CHECK_H

#include "core/curve/record.h"

/*
 * For a record at STAGE_EXACT, as fr_stream_next returns it: true if it proves that `lower` is the
 * squared distance; otherwise the error says which step fails. It keeps notes with the curves, so
 * threads must not share them. The arena is left as it was.
 */
bool fr_check(Arena *arena, const Record *record, Error *error);

#endif
