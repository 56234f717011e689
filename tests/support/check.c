#include "support/check.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { FAILURES_SHOWN = 10 };

static jmp_buf trap;
static Arena arena = {.trap = &trap};
static uint64_t random_state;
static unsigned long checks, failures, failed_tests;

bool check_that(bool holds, const char *file, int line, const char *format, ...)
{
    checks++;
    if (holds || ++failures > FAILURES_SHOWN)
        return holds;
    va_list arguments;
    va_start(arguments, format);
    printf("# %s:%d: ", file, line);
    vprintf(format, arguments);
    putchar('\n');
    va_end(arguments);
    return false;
}

bool check_text(const char *actual, const char *expected, const char *file, int line)
{
    return check_that(strcmp(actual, expected) == 0, file, line, "got '%s', expected '%s'", actual,
                      expected);
}

void run_test(const char *name, void (*test)(void))
{
    const char *seed = getenv("FR_SEED");
    random_state = seed ? strtoull(seed, NULL, 10) : 1;
    checks = failures = 0;
    if (setjmp(trap))
        check_that(false, __FILE__, __LINE__, "out of memory");
    else
        test();
    fr_arena_free(&arena);
    const bool passed = checks > 0 && failures == 0;
    failed_tests += !passed;
    printf("%s %s\n", passed ? "ok" : "not ok", name);
    fflush(stdout);
}

int tests_finish(void)
{
    return failed_tests ? EXIT_FAILURE : EXIT_SUCCESS;
}

Arena *test_arena(void)
{
    return &arena;
}

/* SplitMix64. */
uint64_t random_bits(void)
{
    uint64_t z = random_state += 0x9e3779b97f4a7c15u;
    z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9u;
    z = (z ^ z >> 27) * 0x94d049bb133111ebu;
    return z ^ z >> 31;
}

int64_t random_between(int64_t least, int64_t most)
{
    return least + (int64_t)(random_bits() % ((uint64_t)(most - least) + 1));
}
