#include "api/call.h"

#include "api/doubles.h"

#include <math.h>
#include <stdlib.h>

/* The workspace is the caller's: a variable of this frame would be indeterminate after the jump. */
static FrStatus run_trapped(Workspace *space, Task task, void *context)
{
    switch (setjmp(*space->arena.trap)) {
    case 0:
        return task(space, context);
    case TRAP_BUG:
        return FR_INTERNAL_ERROR;
    default:
        return FR_NO_MEMORY;
    }
}

FrStatus fr_call(Task task, void *context)
{
    jmp_buf trap;
    Workspace space = {.arena = {.trap = &trap}};
    const FrStatus status = run_trapped(&space, task, context);
    fr_arena_free(&space.arena);
    if (space.solver)
        fr_solver_free(space.solver);
    fr_record_free(&space.record);
    fr_text_free(&space.text);
    fr_curve_free(space.curve);
    free(space.matches);
    return status;
}

Solver *fr_workspace_solver(Workspace *space)
{
    if (!space->solver)
        space->solver = fr_solver_new(space->arena.trap);
    if (!space->solver)
        fr_out_of_memory(&space->arena);
    return space->solver;
}

FrStatus fr_question_for(Question *question, unsigned options)
{
    *question = (Question){.either_direction = (options & FR_EITHER_DIRECTION) != 0};
    const unsigned kind = options & ~(unsigned)FR_EITHER_DIRECTION;
    if (kind == FR_DISCRETE || kind == FR_VE)
        question->measure = kind == FR_DISCRETE ? MEASURE_DISCRETE : MEASURE_VE;
    else if (kind == FR_PART || kind == FR_LOOP)
        question->scope = kind == FR_PART ? SCOPE_PART : SCOPE_LOOP;
    else if (kind != 0)
        return FR_UNSUPPORTED;
    return FR_OK;
}

FrStatus fr_number_from_double(Decimal *number, Arena *arena, double value)
{
    if (!isfinite(value))
        return FR_NOT_A_NUMBER;
    fr_shortest_decimal(number, arena, value);
    return FR_OK;
}

FrStatus fr_number_from_text(Decimal *number, const char *text, size_t length)
{
    const DecimalStatus status = fr_decimal_parse(number, text, length);
    if (status == DECIMAL_OK)
        return FR_OK;
    return status == DECIMAL_NOT_A_NUMBER ? FR_NOT_A_NUMBER : FR_BEYOND_LIMITS;
}

void fr_free(void *result)
{
    free(result);
}

const char *fr_status_text(FrStatus status)
{
    switch (status) {
    case FR_OK:
        return "success";
    case FR_NO_MEMORY:
        return "out of memory";
    case FR_NOT_A_NUMBER:
        return "not a finite decimal number";
    case FR_BEYOND_LIMITS:
        return "more than 100 significant digits, or a decimal exponent outside -400 to 400";
    case FR_BAD_SHAPE:
        return "a polyline needs 1 to 1000000000 whole vertices of 1 to 1024 coordinates";
    case FR_MIXED_DIMENSIONS:
        return "the polylines differ in dimension";
    case FR_BAD_ARGUMENT:
        return "a null pointer, a negative threshold, or digits outside 0 to 10000";
    case FR_INTERNAL_ERROR:
        return "internal error: the method has contradicted itself";
    case FR_BAD_PLACE:
        return "a longitude beyond 360 degrees, a latitude beyond 90, or an edge between antipodes";
    case FR_MIXED_SPACES:
        return "one polyline is geographic, and another is not";
    case FR_UNSUPPORTED:
        return "an unknown option, or options that do not go together";
    }
    return "unknown status";
}
