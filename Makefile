# Works with GNU make and BSD make. Programs are built beside their sources.

VERSION = 1.0.0
PREFIX = /usr/local

# No -march: the vector scans are chosen at run time, so the programs run on any processor.
CFLAGS = -O2
# Without fused multiply-adds the vector and the portable scans round alike.
FR_CFLAGS = -std=c11 -D_POSIX_C_SOURCE=200809L -D_FILE_OFFSET_BITS=64 -DFR_VERSION=\"$(VERSION)\" \
	-ffp-contract=off -fno-math-errno -pthread -Ilib -Itests
# Notes in TARGET.d the source and the headers that each target is made from.
DEPFLAGS = -MMD -MP -MF $@.d
COMPILE = $(CC) $(FR_CFLAGS) $(DEPFLAGS) $(CPPFLAGS) $(CFLAGS)
LDLIBS = -lm

# GNU make expands the first half of each list, and BSD make the second.
LIB_SOURCES = $(wildcard lib/*/*.c) $(:!echo lib/*/*.c!)
CLI_SOURCES = $(wildcard tools/cli/*.c) $(:!echo tools/cli/*.c!)
TOOL_SOURCES = $(wildcard tools/fr-*.c) $(:!find tools -name 'fr-*.c'!)
SUPPORT_SOURCES = $(wildcard tests/support/*.c) $(:!echo tests/support/*.c!)
TEST_SOURCES = $(wildcard tests/unit/*.c tests/tool/*.c) $(:!echo tests/unit/*.c tests/tool/*.c!)
BENCH_SOURCES = $(wildcard tests/bench/*.c) $(:!echo tests/bench/*.c!)

LIB_OBJECTS = $(LIB_SOURCES:.c=.o)
CLI_OBJECTS = $(CLI_SOURCES:.c=.o)
SUPPORT_OBJECTS = $(SUPPORT_SOURCES:.c=.o)
OBJECTS = $(LIB_OBJECTS) $(CLI_OBJECTS) $(SUPPORT_OBJECTS)
TOOLS = $(TOOL_SOURCES:.c=)
TESTS = $(TEST_SOURCES:.c=)
BENCH = $(BENCH_SOURCES:.c=)
PROGRAMS = $(TOOLS) $(TESTS) $(BENCH)

all: lib/libfr.a $(TOOLS)

.SUFFIXES:
.SUFFIXES: .c .o

.c.o:
	$(COMPILE) -c -o $@ $<

lib/libfr.a: $(LIB_OBJECTS)
	rm -f $@
	$(AR) rcs $@ $(LIB_OBJECTS)

tools/cli/libcli.a: $(CLI_OBJECTS)
	rm -f $@
	$(AR) rcs $@ $(CLI_OBJECTS)

tests/support/libsupport.a: $(SUPPORT_OBJECTS)
	rm -f $@
	$(AR) rcs $@ $(SUPPORT_OBJECTS)

$(TOOLS): tools/cli/libcli.a lib/libfr.a
	@rm -f $@
	$(COMPILE) $(LDFLAGS) -o $@ $@.c tools/cli/libcli.a lib/libfr.a $(LDLIBS)

$(TESTS) $(BENCH): tests/support/libsupport.a lib/libfr.a
	@rm -f $@
	$(COMPILE) $(LDFLAGS) -o $@ $@.c tests/support/libsupport.a lib/libfr.a $(LDLIBS)

check: all $(TESTS)
	@sh tests/run.sh

# DATA is a folder of sets of curves with known distances; see tests/data/check.sh.
check-data: all
	@sh tests/data/check.sh "$(DATA)"

# tests/bench/bench.sh lists the settings: DATA, PEER and more.
bench: all $(BENCH)
	@sh tests/bench/bench.sh

# FILES, if set, names the only files to lint.
lint:
	@FR_CFLAGS="$(FR_CFLAGS)" sh tests/lint.sh $(FILES)

clean:
	rm -f $(PROGRAMS)
	rm -rf tests/bench/out
	find lib tools tests -name '*.[oad]' -exec rm -f {} +

.PHONY: all check check-data bench lint clean

# The version and the flags are here.
$(OBJECTS) $(PROGRAMS): Makefile

-include $(OBJECTS:=.d) $(PROGRAMS:=.d)
