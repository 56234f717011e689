#include "files/pack/store.h"

#include "core/base/watch.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

/* Small packs take no descriptor, so that any number of them can be open. */
enum { MOST_IN_MEMORY = 1 << 20, CHUNK = 1 << 16 };

static bool use_in_place(PackStore *store, PackInput input)
{
    if (input.read != fr_read_descriptor)
        return false;
    const int file = *(const int *)input.context;
    const off_t offset = lseek(file, 0, SEEK_CUR) - (off_t)input.start.length;
    struct stat status;
    if (offset < 0 || fstat(file, &status) != 0 || !S_ISREG(status.st_mode) ||
        status.st_size - offset <= MOST_IN_MEMORY)
        return false;
    store->file = fcntl(file, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
    store->offset = (uint64_t)offset;
    store->size = (uint64_t)(status.st_size - offset);
    return true;
}

static int move_to_file(PackStore *store)
{
    Text *memory = &store->memory;
    const int problem = store->file < 0 ? fr_open_temporary(&store->file) : 0;
    for (size_t done = 0; !problem && done < memory->length;) {
        const ssize_t count = write(store->file, memory->bytes + done, memory->length - done);
        if (count < 0 && errno != EINTR)
            return errno;
        done += count < 0 ? 0 : (size_t)count;
    }
    memory->length = 0;
    return problem;
}

static int copy_input(PackStore *store, PackInput input)
{
    Text *memory = &store->memory;
    fr_text_add(memory, input.start.at, input.start.length);
    store->size = input.start.length;
    for (ptrdiff_t count = 1; count > 0;) {
        char *room = memory->failed ? NULL : fr_text_room(memory, CHUNK);
        if (!room || fr_is_cancelled())
            return room ? ECANCELED : ENOMEM;
        count = input.read(input.context, room, CHUNK);
        store->broke_off = count < 0;
        memory->length += count < 0 ? 0 : (size_t)count;
        store->size += count < 0 ? 0 : (size_t)count;
        const int problem = store->size > MOST_IN_MEMORY ? move_to_file(store) : 0;
        if (problem)
            return problem;
    }
    return 0;
}

int fr_store_open(PackStore *store, PackInput input)
{
    *store = (PackStore){.file = -1};
    if (use_in_place(store, input))
        return store->file < 0 ? errno : 0;
    return copy_input(store, input);
}

void fr_store_close(PackStore *store)
{
    if (store->file >= 0)
        close(store->file);
    fr_text_free(&store->memory);
}

bool fr_store_read(const PackStore *store, uint64_t offset, char *bytes, size_t size)
{
    if (offset > store->size || size > store->size - offset)
        return false;
    if (store->file < 0)
        memcpy(bytes, store->memory.bytes + offset, size);
    for (size_t done = 0; store->file >= 0 && done < size;) {
        const ssize_t count =
            pread(store->file, bytes + done, size - done, (off_t)(store->offset + offset + done));
        if (count == 0 || (count < 0 && errno != EINTR))
            return false;
        done += count < 0 ? 0 : (size_t)count;
    }
    return true;
}
