/* The harness of the C tests. Each test prints "ok NAME" or "not ok NAME" for tests/run.sh. */
#ifndef FR_TESTS_CHECK_H
#define FR_TESTS_CHECK_H

#include "core/base/error.h"
#include "core/base/memory.h"

#include <stdint.h>

/* Fails the running test unless the condition holds, and gives the condition. */
#define CHECK(condition) check_that(condition, __FILE__, __LINE__, "%s", #condition)

/* The same with a message of its own, as for printf. */
#define CHECKF(condition, ...) check_that(condition, __FILE__, __LINE__, __VA_ARGS__)

#define CHECK_TEXT(actual, expected) check_text(actual, expected, __FILE__, __LINE__)

#define RUN(test) run_test(#test, test)

bool check_that(bool holds, const char *file, int line, const char *format, ...) PRINTF_LIKE(4, 5);
bool check_text(const char *actual, const char *expected, const char *file, int line);

/* A test that checks nothing fails. Each starts with an empty arena and the same random seed. */
void run_test(const char *name, void (*test)(void));

/* The status for main to return. */
int tests_finish(void);

/* An arena for the running test; its trap fails the test. */
Arena *test_arena(void);

/* Seeded by FR_SEED in the environment, if set. */
uint64_t random_bits(void);

/* From `least` to `most`, both included. */
int64_t random_between(int64_t least, int64_t most);

#endif
