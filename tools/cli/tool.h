/* What every tool shares: options, messages, exit statuses and standard output. */
#ifndef FR_CLI_TOOL_H
#define FR_CLI_TOOL_H

#include "core/base/memory.h"
#include "core/exact/ratio.h"

enum { EXIT_YES = 0, EXIT_NO = 1, EXIT_TROUBLE = 2 };

typedef struct {
    const char *name;
    const char *options;  /* for getopt, without h and V */
    const char *synopsis; /* what follows the name in the usage line */
    const char *help;     /* what -h prints below that line */
    int (*run)(int argc, char **argv);
} Tool;

/* Runs the tool and closes standard output, with a check. Returns the exit status. */
int tool_main(const Tool *tool, int argc, char **argv);

/* Where the main thread's arenas jump when memory runs out: a message, and EXIT_TROUBLE. */
jmp_buf *tool_trap(void);

#define BUG_MESSAGE "internal error: the method has contradicted itself"

/* Sets a trap at which the tool dies with the reason for the jump. */
#define DIE_AT(trap)          \
    switch (setjmp(trap)) {   \
    case 0:                   \
        break;                \
    case TRAP_BUG:            \
        die(BUG_MESSAGE);     \
    default:                  \
        die("out of memory"); \
    }

/* getopt, but it deals with -h, -V, --help, --version and wrong options itself. */
int next_option(int argc, char **argv);

/* The value of an option that takes a whole number from `least` to `most`. */
long whole_argument(int option, const char *text, long least, long most);

/* The exact value of an option that takes a decimal that is not negative. */
Ratio length_argument(Arena *arena, int option, const char *text);

/* "tool: message" on standard error. */
void report(const char *format, ...) PRINTF_LIKE(1, 2);

/*
 * A remark that is no trouble, with a kind as in NoteTaker. It is held until flush_notes or the
 * tool's end, when many of one kind make one line. After list_each_note it is reported at once.
 */
void note(const char *kind, const char *text);
void flush_notes(void);
void list_each_note(void);

/* Ends the tool at once, but for its notes. Other threads may be at work. */
_Noreturn void quit(int status);

/* report(), then EXIT_TROUBLE. */
_Noreturn void die(const char *format, ...) PRINTF_LIKE(1, 2);

/* die(), with the usage line. */
_Noreturn void die_of_usage(const char *format, ...) PRINTF_LIKE(1, 2);

/* Writes the text to standard output at once, and empties it. Dies if that fails. */
void emit(Text *text);

/* From here on emit() gives each text that is not empty to `rewrite` first; NULL ends that. */
void rewrite_output(void (*rewrite)(void *context, Text *text), void *context);

#endif
