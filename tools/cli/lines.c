#include "lines.h"

#include "temp_file.h"
#include "tool.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

void lines_open(Lines *lines, const char *name)
{
    *lines = (Lines){.name = name};
    lines->file = strcmp(name, "-") == 0 ? STDIN_FILENO : open(name, O_RDONLY);
    if (lines->file < 0)
        die("%s: %s", name, strerror(errno));
}

void lines_close(Lines *lines)
{
    if (lines->file != STDIN_FILENO)
        close(lines->file);
}

/* Keeps what is unread and adds to it. The buffer must not be full of unread bytes. */
static void refill(Lines *lines)
{
    memmove(lines->buffer, lines->buffer + lines->start, lines->end - lines->start);
    lines->end -= lines->start;
    lines->start = 0;
    const ssize_t count = read(lines->file, lines->buffer + lines->end, LINES_BUFFER - lines->end);
    if (count < 0 && errno != EINTR)
        die("%s: %s", lines->name, strerror(errno));
    lines->end += count < 0 ? 0 : (size_t)count;
    lines->ended = count == 0;
}

/* Takes the next line if the buffer holds all of it, or can hold no more of it. */
static bool take_line(Lines *lines, Line *line)
{
    const char *start = lines->buffer + lines->start;
    const size_t unread = lines->end - lines->start;
    const char *feed = memchr(start, '\n', unread);
    *line = (Line){start, feed ? (size_t)(feed - start) : unread, !feed && unread == LINES_BUFFER};
    if (!feed && !line->cut && !(lines->ended && unread > 0))
        return false;
    lines->start += line->length + (feed != NULL);
    if (line->length > 0 && start[line->length - 1] == '\r')
        line->length--;
    return true;
}

bool lines_next(Lines *lines, Line *line, bool may_wait)
{
    for (;;) {
        while (!take_line(lines, line)) {
            if (lines->ended || !may_wait)
                return false;
            refill(lines);
        }
        const bool is_remainder = lines->skipping;
        lines->skipping = line->cut;
        if (!is_remainder) {
            lines->number++;
            return true;
        }
    }
}

void lines_spool(Lines *lines)
{
    const int copy = temp_file_open();
    for (uint64_t size = 0;; refill(lines)) {
        temp_file_write(copy, size, lines->buffer + lines->start, lines->end - lines->start);
        size += lines->end - lines->start;
        lines->start = lines->end;
        if (lines->ended)
            break;
    }
    lines_close(lines);
    lines->file = copy;
    lines_rewind(lines, lines->number);
}

void lines_rewind(Lines *lines, uint64_t number)
{
    if (lseek(lines->file, 0, SEEK_SET) != 0)
        die("%s: %s", lines->name, strerror(errno));
    lines->number = number;
    lines->ended = lines->skipping = false;
    lines->start = lines->end = 0;
}

static void skip_byte_order_mark(Line *line)
{
    static const char mark[] = "\xef\xbb\xbf";
    const size_t length = sizeof mark - 1;
    if (line->length >= length && memcmp(line->bytes, mark, length) == 0) {
        line->bytes += length;
        line->length -= length;
    }
}

static bool is_blank(const Line *line)
{
    for (size_t i = 0; i < line->length; i++)
        if (line->bytes[i] != ' ' && line->bytes[i] != '\t')
            return false;
    return !line->cut;
}

bool lines_next_filled(Lines *lines, Line *line, bool may_wait)
{
    while (lines_next(lines, line, may_wait)) {
        if (lines->number == 1)
            skip_byte_order_mark(line);
        if (!is_blank(line))
            return true;
    }
    return false;
}

const char *line_fault(const Line *line)
{
    if (line->cut)
        return "the line is too long";
    return memchr(line->bytes, '\0', line->length) ? "the line holds a NUL byte" : NULL;
}
