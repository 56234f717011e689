/*
 * usage: pairs ENGINE <LIST
 *
 * Prints "DISTANCE<TAB>SECONDS" for each "FILE_A<TAB>FILE_B". The seconds leave out reading, but
 * hold the rounding to decimal, and the preparing of a curve at its first use.
 */
#include "bench/clock.h"
#include "core/exact/print.h"
#include "distance/solve/solve.h"
#include "files/read/read.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static jmp_buf trap;
static Arena arena = {.trap = &trap};
static CurveList curves;

static _Noreturn void fail(const char *message)
{
    fprintf(stderr, "pairs: %s\n", message);
    _Exit(2);
}

static Curve *curve_named(const char *name)
{
    if (!name)
        fail("a line of the list does not hold two names");
    for (size_t i = 0; i < curves.count; i++)
        if (strcmp(curves.at[i]->name, name) == 0)
            return curves.at[i];
    const size_t first = curves.count;
    Error error;
    if (!fr_read_curves(&curves, name, &(ReadOptions){.columns = "1,2"}, &error))
        fail(error.text);
    return curves.at[first];
}

static void time_pair(Solver *solver, const Question *question, Curve *a, Curve *b, Text *text)
{
    Error error;
    if (!fr_curves_comparable(a, b, &error))
        fail(error.text);
    const double start = now();
    if (!fr_prepare(a) || !fr_prepare(b))
        fr_out_of_memory(&arena);
    Ratio square;
    fr_solve(solver, a, b, question, &square);
    text->length = 0;
    fr_put_root(text, &arena, square, DEFAULT_DIGITS, ROUND_HALF_EVEN);
    const double elapsed = now() - start;
    printf("%s\t%.9f\n", fr_text_string(text), elapsed);
}

static void time_pairs(const Question *question)
{
    Solver *solver = fr_solver_new(&trap);
    if (!solver)
        fr_out_of_memory(&arena);
    Text text = {0};
    char *line = NULL, *rest = NULL;
    for (size_t room = 0; getline(&line, &room, stdin) > 0;) {
        Curve *a = curve_named(strtok_r(line, "\t\r\n", &rest));
        time_pair(solver, question, a, curve_named(strtok_r(NULL, "\t\r\n", &rest)), &text);
    }
    free(line);
    fr_text_free(&text);
    fr_solver_free(solver);
}

int main(int argc, char **argv)
{
    Question question = {.measure = MEASURE_CONTINUOUS};
    if (argc != 2 || !fr_engine_named(&question.engine, argv[1], strlen(argv[1])))
        fail("usage: pairs depth|dijkstra|sweep <LIST");
    if (setjmp(trap))
        fail("out of memory");
    time_pairs(&question);
    return fclose(stdout) == 0 ? 0 : 2;
}
