#include "files/text/bytes.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

ptrdiff_t fr_read_descriptor(void *context, char *bytes, size_t size)
{
    const int *descriptor = context;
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
