/* The entry for libFuzzer. FR_FUZZ_TARGET in the environment names the target; run.sh sets it. */
#include "fuzz/targets.h"

#include <stdio.h>
#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const char *target = getenv("FR_FUZZ_TARGET");
    const char *fault = target ? fuzz(target, (const char *)data, size) : "no FR_FUZZ_TARGET";
    if (fault) {
        fprintf(stderr, "fuzz: %s\n", fault);
        abort();
    }
    return 0;
}
