#include "tool.h"

#include "core/exact/decimal.h"
#include "files/read/notes.h"
#include "progress.h"

#include <errno.h>
#include <pthread.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const Tool *self;
static jmp_buf trap;
static Notes notes;
static pthread_mutex_t noting = PTHREAD_MUTEX_INITIALIZER;
static uint64_t notes_so_far;
static bool lists_notes;
static void (*rewriter)(void *context, Text *text);
static void *rewriter_context;

static void report_line(const char *line)
{
    Error safe;
    fr_fail(&safe, "%s", line);
    fprintf(stderr, "%s: %s\n", self->name, safe.text);
}

static void report_list(const char *format, va_list arguments) PRINTF_LIKE(1, 0);

static void report_list(const char *format, va_list arguments)
{
    char line[2 * sizeof(Error)];
    vsnprintf(line, sizeof line, format, arguments);
    report_line(line);
}

static void report_note(void *context, const char *kind, const char *text)
{
    (void)context;
    (void)kind;
    progress_hide();
    report_line(text);
}

void note(const char *kind, const char *text)
{
    pthread_mutex_lock(&noting);
    notes_so_far++;
    if (lists_notes || !fr_notes_add(&notes, kind, text))
        report_note(NULL, kind, text);
    pthread_mutex_unlock(&noting);
}

void flush_notes(void)
{
    pthread_mutex_lock(&noting);
    fr_notes_flush(&notes, report_note, NULL);
    pthread_mutex_unlock(&noting);
}

/* Notes that are too few to be grouped keep their place among the other messages. */
void report(const char *format, ...)
{
    pthread_mutex_lock(&noting);
    if (notes_so_far <= NOTES_UNGROUPED)
        fr_notes_flush(&notes, report_note, NULL);
    pthread_mutex_unlock(&noting);
    va_list arguments;
    va_start(arguments, format);
    report_list(format, arguments);
    va_end(arguments);
}

void list_each_note(void)
{
    lists_notes = true;
}

/* emit() buffers nothing, so there is no other clean-up to run. */
_Noreturn void quit(int status)
{
    flush_notes();
    _Exit(status);
}

_Noreturn void die(const char *format, ...)
{
    flush_notes();
    va_list arguments;
    va_start(arguments, format);
    report_list(format, arguments);
    va_end(arguments);
    _Exit(EXIT_TROUBLE);
}

_Noreturn void die_of_usage(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    report_list(format, arguments);
    va_end(arguments);
    fprintf(stderr, "usage: %s %s\n", self->name, self->synopsis);
    _Exit(EXIT_TROUBLE);
}

void rewrite_output(void (*rewrite)(void *context, Text *text), void *context)
{
    rewriter = rewrite;
    rewriter_context = context;
}

void emit(Text *text)
{
    if (rewriter && text->length > 0 && !text->failed)
        rewriter(rewriter_context, text);
    if (text->failed)
        die("out of memory");
    for (size_t done = 0; done < text->length;) {
        const ssize_t count = write(STDOUT_FILENO, text->bytes + done, text->length - done);
        if (count < 0 && errno != EINTR)
            die("cannot write the output: %s", strerror(errno));
        done += count < 0 ? 0 : (size_t)count;
    }
    text->length = 0;
}

static _Noreturn void answer(bool help)
{
    Text text = {0};
    if (help)
        fr_text_printf(&text, "usage: %s %s\n%sSee %s(1).\n", self->name, self->synopsis,
                       self->help, self->name);
    else
        fr_text_printf(&text, "%s %s\n", self->name, FR_VERSION);
    emit(&text);
    _Exit(EXIT_YES);
}

int next_option(int argc, char **argv)
{
    const char *word = optind < argc ? argv[optind] : "";
    if (strcmp(word, "--help") == 0 || strcmp(word, "--version") == 0)
        answer(word[2] == 'h');
    if (strncmp(word, "--", 2) == 0 && word[2] != '\0')
        die_of_usage("unknown option %s", word);
    char options[128];
    snprintf(options, sizeof options, ":hV%s", self->options);
    const int option = getopt(argc, argv, options);
    if (option == 'h' || option == 'V')
        answer(option == 'h');
    if (option == ':')
        die_of_usage("option -%c needs a value", optopt);
    if (option == '?')
        die_of_usage("unknown option -%c", optopt);
    return option;
}

long whole_argument(int option, const char *text, long least, long most)
{
    char *end;
    errno = 0;
    const long value = strtol(text, &end, 10);
    if (errno != 0 || end == text || *end != '\0' || value < least || value > most)
        die("-%c: '%s' is not a whole number from %ld to %ld", option, text, least, most);
    return value;
}

Ratio length_argument(Arena *arena, int option, const char *text)
{
    Decimal number;
    const DecimalStatus status = fr_decimal_parse(&number, text, strlen(text));
    if (status != DECIMAL_OK)
        die("-%c: '%s' %s", option, text, fr_decimal_problem(status));
    if (number.mantissa < 0)
        die("-%c: '%s' is negative; give a distance of 0 or more", option, text);
    return fr_decimal_ratio(arena, &number);
}

jmp_buf *tool_trap(void)
{
    return &trap;
}

int tool_main(const Tool *tool, int argc, char **argv)
{
    self = tool;
    /* `| head` ends a tool quietly, even under a parent that ignores the signal. */
    signal(SIGPIPE, SIG_DFL);
    DIE_AT(trap);
    const int status = self->run(argc, argv);
    flush_notes();
    if (close(STDOUT_FILENO) != 0 && errno != EBADF)
        die("cannot write the output: %s", strerror(errno));
    return status;
}
