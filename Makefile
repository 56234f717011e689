# Works with GNU make and BSD make. Programs are built beside their sources.

VERSION = 1.0.0
PREFIX = /usr/local

CFLAGS = -O2
# Every object is rebuilt when a header changes, so no dependency files are needed.
# Without fused multiply-adds the vector and the portable scans round alike.
FR_CFLAGS = -std=c11 -D_POSIX_C_SOURCE=200809L -D_FILE_OFFSET_BITS=64 -DFR_VERSION='"$(VERSION)"' \
	-ffp-contract=off -fno-math-errno -pthread -Ilib -Itests
LDLIBS = -lm

LIB_SOURCES != echo lib/*/*.c
CLI_SOURCES != echo tools/cli/*.c
TOOL_SOURCES != find tools -name 'fr-*.c' | sort
SUPPORT_SOURCES != echo tests/support/*.c
UNIT_SOURCES != echo tests/unit/*.c
HEADERS != find lib tools tests -name '*.h'

LIB_OBJECTS = $(LIB_SOURCES:.c=.o)
CLI_OBJECTS = $(CLI_SOURCES:.c=.o)
SUPPORT_OBJECTS = $(SUPPORT_SOURCES:.c=.o)
TOOLS = $(TOOL_SOURCES:.c=)
UNITS = $(UNIT_SOURCES:.c=)

all: lib/libfr.a $(TOOLS)

.SUFFIXES:
.SUFFIXES: .c .o

.c.o:
	$(CC) $(FR_CFLAGS) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

$(LIB_OBJECTS) $(CLI_OBJECTS) $(SUPPORT_OBJECTS): $(HEADERS)

lib/libfr.a: $(LIB_OBJECTS)
	rm -f $@
	$(AR) rcs $@ $(LIB_OBJECTS)

tools/cli/libcli.a: $(CLI_OBJECTS)
	rm -f $@
	$(AR) rcs $@ $(CLI_OBJECTS)

tests/support/libsupport.a: $(SUPPORT_OBJECTS)
	rm -f $@
	$(AR) rcs $@ $(SUPPORT_OBJECTS)

$(TOOLS): $(TOOL_SOURCES) tools/cli/libcli.a lib/libfr.a
	$(CC) $(FR_CFLAGS) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o $@ $@.c \
		tools/cli/libcli.a lib/libfr.a $(LDLIBS)

$(UNITS): $(UNIT_SOURCES) tests/support/libsupport.a lib/libfr.a
	$(CC) $(FR_CFLAGS) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o $@ $@.c \
		tests/support/libsupport.a lib/libfr.a $(LDLIBS)

check: all $(UNITS)
	sh tests/run.sh

clean:
	rm -f $(TOOLS) $(UNITS)
	find lib tools tests -name '*.[oa]' -exec rm -f {} +

.PHONY: all check clean
