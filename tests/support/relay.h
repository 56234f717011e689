/* A sample pair on its way through the stages, as the tools would hand it on. */
#ifndef FR_TESTS_RELAY_H
#define FR_TESTS_RELAY_H

#include "distance/solve/stages.h"
#include "support/sample.h"

/* After each stage the record's numbers move to test_arena(), out of the solver's way. */
typedef struct {
    Record record;
    Solver *solver;
} Relay;

/* A record of the two curves and nothing else. */
Relay relay_new(const Sample *sample);
void relay_free(Relay *relay);

/* Each fails the running test if the stage does. A NULL tolerance is the default. */
void relay_simplify(Relay *relay, const Ratio *tolerance);
void relay_ve(Relay *relay, Engine engine);
void relay_refine(Relay *relay, Refinement refinement);

/* Keeps every vertex, or simplifies by default, or to a tenth of sqrt(square) up to ten times it.
 */
void relay_simplify_somehow(Relay *relay, Ratio square);

/* Runs a trial on a share of every family's pairs and on short routes, until one returns false. */
void for_each_sample(int share, bool (*trial)(const Sample *sample));

#endif
