#include "temp_file.h"

#include "files/text/bytes.h"
#include "require.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

static _Noreturn void die_of_scratch(int problem)
{
    die("%s: cannot keep a temporary file: %s; set TMPDIR to another directory",
        fr_temporary_folder(), strerror(problem));
}

int temp_file_open(void)
{
    int file;
    const int problem = fr_open_temporary(&file);
    if (problem)
        die_of_scratch(problem);
    return file;
}

/* The bytes that one read or write has moved. */
static size_t moved(ssize_t count)
{
    if (count == 0 || (count < 0 && errno != EINTR))
        die_of_scratch(count == 0 ? EIO : errno);
    return count < 0 ? 0 : (size_t)count;
}

void temp_file_write(int file, uint64_t offset, const void *bytes, size_t size)
{
    for (size_t done = 0; done < size;)
        done +=
            moved(pwrite(file, (const char *)bytes + done, size - done, (off_t)(offset + done)));
}

void temp_file_read(int file, uint64_t offset, void *bytes, size_t size)
{
    for (size_t done = 0; done < size;)
        done += moved(pread(file, (char *)bytes + done, size - done, (off_t)(offset + done)));
}
