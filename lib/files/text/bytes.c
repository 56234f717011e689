#include "files/text/bytes.h"

#include "core/base/watch.h"

#include "core/base/text.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

bool fr_await(struct pollfd *ends, nfds_t count)
{
    enum { MILLISECONDS_BETWEEN_LOOKS = 100 };
    for (;;) {
        const int ready = poll(ends, count, fr_watch() ? MILLISECONDS_BETWEEN_LOOKS : -1);
        if (ready > 0 || (ready < 0 && errno != EINTR) || fr_is_cancelled())
            return ready > 0;
    }
}

ptrdiff_t fr_read_descriptor(void *context, char *bytes, size_t size)
{
    const int *descriptor = context;
    if (fr_watch() && !fr_await(&(struct pollfd){*descriptor, POLLIN, 0}, 1))
        return -1;
    ssize_t count;
    do
        count = read(*descriptor, bytes, size);
    while (count < 0 && errno == EINTR);
    return count;
}

Reason fr_system_reason(int number)
{
    Reason reason = {"cannot be read"};
    (void)strerror_r(number, reason.text, sizeof reason.text);
    return reason;
}

const char *fr_temporary_folder(void)
{
    const char *chosen = getenv("TMPDIR");
    return chosen && *chosen ? chosen : "/tmp";
}

int fr_open_temporary(int *file)
{
    Text path = {0};
    fr_text_printf(&path, "%s/fr.XXXXXX", fr_temporary_folder());
    fr_text_char(&path, '\0');
    *file = path.failed ? -1 : mkstemp(path.bytes);
    const int problem = path.failed ? ENOMEM : *file < 0 ? errno : 0;
    if (!problem) {
        unlink(path.bytes);
        fcntl(*file, F_SETFD, FD_CLOEXEC);
    }
    fr_text_free(&path);
    return problem;
}
