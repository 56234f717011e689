/* Allocation in a tool, on any thread. */
#ifndef FR_CLI_REQUIRE_H
#define FR_CLI_REQUIRE_H

#include "core/curve/curve.h"
#include "tool.h"

/* The block that was allocated. Dies if it is NULL. */
static inline void *require(void *block)
{
    if (!block)
        die("out of memory");
    return block;
}

static inline void push_curve(CurveList *curves, Curve *curve)
{
    curves->at =
        require(fr_grow(curves->at, &curves->capacity, curves->count + 1, sizeof(Curve *)));
    curves->at[curves->count++] = curve;
}

/* The text as a string. Dies if it is incomplete. */
static inline const char *require_string(Text *text)
{
    const char *string = fr_text_string(text);
    if (text->failed)
        die("out of memory");
    return string;
}

#endif
