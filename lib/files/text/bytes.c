#include "files/text/bytes.h"

#include "core/base/watch.h"

#include <errno.h>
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
