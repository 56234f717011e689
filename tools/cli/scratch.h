/* Temporary files. They have no name, so they vanish however the tool ends. */
#ifndef FR_CLI_SCRATCH_H
#define FR_CLI_SCRATCH_H

#include <stddef.h>
#include <stdint.h>

/* A descriptor of an empty file in $TMPDIR or /tmp. All three functions die on failure. */
int scratch_open(void);

/* These leave the descriptor's own offset alone. */
void scratch_write(int file, uint64_t offset, const void *bytes, size_t size);
void scratch_read(int file, uint64_t offset, void *bytes, size_t size);

#endif
