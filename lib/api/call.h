/* What the functions of fr.h share. */
#ifndef FR_API_CALL_H
#define FR_API_CALL_H

#include "distance/solve/solve.h"
#include "fr.h"

struct FrPolyline {
    Curve *curve; /* prepared; it has `points`, their vertices only, if it is on the Earth */
};

/* What one call allocates, kept where it can be freed after a jump. It starts empty. */
typedef struct {
    Arena arena;
    Solver *solver;
    Record record;
    Text text;
    Curve *curve;
    FrMatch *matches;
} Workspace;

/* To keep something of the workspace, a task takes it out. */
typedef FrStatus (*Task)(Workspace *space, void *context);

/* Runs the task and frees its workspace. FR_NO_MEMORY if it jumped to the arena's trap. */
FrStatus fr_call(Task task, void *context);

/* The workspace's solver, made on first use. */
Solver *fr_workspace_solver(Workspace *space);

/* Sets all but the ceiling from the options of fr.h. */
FrStatus fr_question_for(Question *question, unsigned options);

/* FR_OK if the two have a distance. */
static inline FrStatus pair_status(const FrPolyline *a, const FrPolyline *b)
{
    if (!a || !b)
        return FR_BAD_ARGUMENT;
    if (a->curve->earth != b->curve->earth)
        return FR_MIXED_SPACES;
    return a->curve->dimension == b->curve->dimension ? FR_OK : FR_MIXED_DIMENSIONS;
}

FrStatus fr_number_from_double(Decimal *number, Arena *arena, double value);
FrStatus fr_number_from_text(Decimal *number, const char *text, size_t length);

#endif
