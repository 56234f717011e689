# Works with GNU make and BSD make. Programs are built beside their sources.

VERSION = 1.2.0
# Its number changes only if fr.h loses or alters something.
SONAME = libfr.so.1
PREFIX = /usr/local
BINDIR = $(PREFIX)/bin
INCLUDEDIR = $(PREFIX)/include
LIBDIR = $(PREFIX)/lib
MANDIR = $(PREFIX)/share/man
DOCDIR = $(PREFIX)/share/doc/fr
COMPLETIONDIR = $(PREFIX)/share/bash-completion/completions

# No -march: the vector scans are chosen at run time, so the programs run on any processor.
CFLAGS = -O2
# Without fused multiply-adds the vector and the portable scans round alike. The same objects make
# both libraries: with all but fr.h hidden, -fPIC adds no indirection.
FR_CFLAGS = -std=c11 -D_POSIX_C_SOURCE=200809L -D_FILE_OFFSET_BITS=64 -DFR_VERSION=\"$(VERSION)\" \
	-ffp-contract=off -fno-math-errno -fPIC -fvisibility=hidden -pthread -Ilib -Itests
# Notes in TARGET.d the source and the headers that each target is made from.
DEPFLAGS = -MMD -MP -MF $@.d
COMPILE = $(CC) $(FR_CFLAGS) $(DEPFLAGS) $(CPPFLAGS) $(CFLAGS)
LDLIBS = -lm
SHARED_FLAGS = -shared -Wl,-soname,$(SONAME)

# GNU make expands the first half of each list, and BSD make the second.
LIB_SOURCES = $(wildcard lib/*/*.c lib/*/*/*.c) $(:!echo lib/*/*.c lib/*/*/*.c!)
API_SOURCES = $(wildcard lib/api/*.c) $(:!echo lib/api/*.c!)
CLI_SOURCES = $(wildcard tools/cli/*.c) $(:!echo tools/cli/*.c!)
TOOL_SOURCES = $(wildcard tools/fr-*.c) $(:!find tools -name 'fr-*.c'!)
SUPPORT_SOURCES = $(wildcard tests/support/*.c) $(:!echo tests/support/*.c!)
TEST_SOURCES = $(wildcard tests/unit/*.c tests/tool/*.c) $(:!echo tests/unit/*.c tests/tool/*.c!)
BENCH_SOURCES = $(wildcard tests/bench/*.c) $(:!echo tests/bench/*.c!)

LIB_OBJECTS = $(LIB_SOURCES:.c=.o)
API_OBJECTS = $(API_SOURCES:.c=.o)
CLI_OBJECTS = $(CLI_SOURCES:.c=.o)
SUPPORT_OBJECTS = $(SUPPORT_SOURCES:.c=.o)
OBJECTS = $(LIB_OBJECTS) $(CLI_OBJECTS) $(SUPPORT_OBJECTS)
TOOLS = $(TOOL_SOURCES:.c=)
TESTS = $(TEST_SOURCES:.c=)
BENCH = $(BENCH_SOURCES:.c=)
PROGRAMS = $(TOOLS) $(TESTS) $(BENCH)

all: lib/libfr.a lib/$(SONAME) $(TOOLS)

.SUFFIXES:
.SUFFIXES: .c .o

.c.o:
	$(COMPILE) -c -o $@ $<

lib/libfr.a: $(LIB_OBJECTS)
	rm -f $@
	$(AR) rcs $@ $(LIB_OBJECTS)

# Nothing else needs this, so a platform that cannot link it goes on without.
lib/$(SONAME): lib/libfr.a
	@rm -f $@
	$(CC) $(CFLAGS) $(LDFLAGS) $(SHARED_FLAGS) -pthread -o $@ $(API_OBJECTS) lib/libfr.a $(LDLIBS) || \
		{ rm -f $@; echo 'The shared library cannot be built here, and is left out.' >&2; }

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

# FILES, if set, names the only tests to run.
check: all $(TESTS)
	@MAKE='$(MAKE)' CC='$(CC)' CFLAGS='$(CFLAGS)' LDFLAGS='$(LDFLAGS)' sh tests/run.sh $(FILES)

demo: all
	@sh examples/demo.sh

# DATA is a folder of sets of curves with known distances; see tests/data/check.sh.
check-data: all
	@sh tests/data/check.sh "$(DATA)"

# tests/bench/README.md lists the settings: DATA, PEER and more.
bench: all $(BENCH)
	@sh tests/bench/bench.sh

# FILES, if set, names the only files to lint.
lint:
	@FR_CFLAGS="$(FR_CFLAGS)" sh tests/lint.sh $(FILES)

# Calls the shell function `put SOURCE DESTINATION MODE` for each file of an installed copy.
EACH_INSTALLED = set -e; \
	for tool in $(TOOLS); do \
		put $$tool "$(DESTDIR)$(BINDIR)/$$(basename $$tool)" 755; \
		put tools/completion.bash "$(DESTDIR)$(COMPLETIONDIR)/$$(basename $$tool)" 644; \
	done; \
	for section in 1 3 5 7; do \
		for page in $$(find man -name "*.$$section"); do \
			put $$page "$(DESTDIR)$(MANDIR)/man$$section/$$(basename $$page)" 644; \
		done; \
	done; \
	for example in $$(find examples -type f ! -name '*.pyc'); do \
		mode=644; [ ! -x $$example ] || mode=755; \
		put $$example "$(DESTDIR)$(DOCDIR)/$$example" $$mode; \
	done; \
	for module in lib/python/frechet/*.py; do \
		put $$module "$(DESTDIR)$(LIBDIR)/frechet/$$(basename $$module)" 644; \
	done; \
	put lib/fr.h "$(DESTDIR)$(INCLUDEDIR)/fr.h" 644; \
	put lib/libfr.a "$(DESTDIR)$(LIBDIR)/libfr.a" 644; \
	put lib/fr.pc.in "$(PC_FILE)" 644
PC_FILE = $(DESTDIR)$(LIBDIR)/pkgconfig/fr.pc
SHARED_FILE = $(DESTDIR)$(LIBDIR)/$(SONAME)
SHARED_LINK = $(DESTDIR)$(LIBDIR)/libfr.so

# Starts a loop over each `function` that a `page` of another name describes, and needs a link for.
EACH_FUNCTION = (cd man && awk '/^\.Nm fr_/ && FILENAME != $$2 ".3" { print FILENAME, $$2 }' *.3) | \
	while read -r page function; do
FUNCTION_PAGE = $(DESTDIR)$(MANDIR)/man3/$$function.3

install: all
	@umask 022; \
	put() { echo "$$2"; mkdir -p "$${2%/*}"; rm -f "$$2"; cp "$$1" "$$2"; chmod "$$3" "$$2"; }; \
	$(EACH_INSTALLED); \
	if [ -f lib/$(SONAME) ]; then \
		put lib/$(SONAME) "$(SHARED_FILE)" 755; \
		ln -sf $(SONAME) "$(SHARED_LINK)"; \
	fi; \
	$(EACH_FUNCTION) ln -sf $$page "$(FUNCTION_PAGE)"; done
	@printf '%s\n' "includedir=$(INCLUDEDIR)" "libdir=$(LIBDIR)" "version=$(VERSION)" | \
		cat - lib/fr.pc.in >"$(PC_FILE)"

uninstall:
	@put() { rm -f "$$2"; }; $(EACH_INSTALLED)
	@$(EACH_FUNCTION) rm -f "$(FUNCTION_PAGE)"; done
	@rm -f "$(SHARED_FILE)" "$(SHARED_LINK)" "$(DESTDIR)$(LIBDIR)"/frechet/__pycache__/*.pyc

dist:
	rm -rf fr-$(VERSION)
	mkdir fr-$(VERSION)
	cp -R .clang-format .clang-tidy .ruff.toml Makefile README.md examples lib man tests tools fr-$(VERSION)
	cd fr-$(VERSION) && $(MAKE) -s clean
	tar -cf fr-$(VERSION).tar fr-$(VERSION)
	gzip -f fr-$(VERSION).tar
	rm -rf fr-$(VERSION)

clean:
	rm -f $(PROGRAMS) lib/$(SONAME)
	rm -rf tests/bench/out examples/__pycache__ lib/python/frechet/__pycache__
	rm -rf lib/python/build lib/python/dist lib/python/frechet.egg-info
	find lib tools tests -name '*.[oad]' -exec rm -f {} +

.PHONY: all check check-data demo bench lint install uninstall dist clean

# The version and the flags are here.
$(OBJECTS) $(PROGRAMS): Makefile

-include $(OBJECTS:=.d) $(PROGRAMS:=.d)
