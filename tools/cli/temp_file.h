/* Temporary files. They have no name, so they vanish however the tool ends. */
#ifndef FR_CLI_TEMP_FILE_H
#define FR_CLI_TEMP_FILE_H

#include <stddef.h>
#include <stdint.h>

/* A descriptor of an empty file in $TMPDIR or /tmp. All three functions die on failure. */
int temp_file_open(void);

/* These leave the descriptor's own offset alone. */
void temp_file_write(int file, uint64_t offset, const void *bytes, size_t size);
void temp_file_read(int file, uint64_t offset, void *bytes, size_t size);

#endif
