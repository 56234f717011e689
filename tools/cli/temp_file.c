#include "temp_file.h"

#include "require.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const char *folder(void)
{
    const char *chosen = getenv("TMPDIR");
    return chosen && *chosen ? chosen : "/tmp";
}

static _Noreturn void die_of_scratch(int problem)
{
    die("%s: cannot keep a temporary file: %s; set TMPDIR to another directory", folder(),
        strerror(problem));
}

int temp_file_open(void)
{
    Text name = {0};
    fr_text_printf(&name, "%s/fr.XXXXXX", folder());
    require_string(&name);
    const int file = mkstemp(name.bytes);
    if (file < 0 || unlink(name.bytes) != 0)
        die_of_scratch(errno);
    fr_text_free(&name);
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
