# Builds and installs the command and the C libraries. Rust users need only Cargo.

PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
CARGO ?= cargo
CARGO_TARGET_DIR ?= target

include archive.mk
# The crate's published files leave out compat/.
-include compat/gmp/system.mk

VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
# No release removes or changes a symbol, so this stays.
ABI := 0

ifeq ($(shell uname -s),Darwin)
SO := dylib
SONAME := liblimbkit.$(ABI).dylib
SOFILE := liblimbkit.$(VERSION).dylib
NAME_FLAG := -Wl,-install_name,$(LIBDIR)/$(SONAME)
SYSTEM_LIBS :=
else
SO := so
SONAME := liblimbkit.so.$(ABI)
SOFILE := liblimbkit.so.$(VERSION)
NAME_FLAG := -Wl,-soname,$(SONAME)
SYSTEM_LIBS := -lpthread -ldl -lm
endif

C_OUT := $(CARGO_TARGET_DIR)/c-library
GMP_OUT := $(CARGO_TARGET_DIR)/gmp-library
LIBGMP_OUT := $(CARGO_TARGET_DIR)$(TARGET_FOLDER)/libgmp
LIBGMP_MAKE = $(MAKE) -C compat/gmp CARGO_TARGET_DIR=$(abspath $(CARGO_TARGET_DIR)) INSTALLED_IN=$(LIBDIR)/limbkit

# Only here does GMP have our limbs, and take its functions from a preloaded library.
ifeq ($(shell uname -s) $(shell getconf LONG_BIT),Linux 64)
GMP_LIBRARY := gmp-library
# On macOS the replacement has never run, so there `make install-libgmp` must ask for it.
LIBGMP := $(if $(wildcard compat/gmp/Makefile),libgmp)
endif

.PHONY: all command libraries gmp-library libgmp libgmp-quick check-c check-gmp check-libgmp header
.PHONY: install install-limbkit install-libgmp

# For Windows, this file builds only the replacement for GMP.
ifeq ($(SYSTEM),windows)
all: libgmp
install: install-libgmp
else
all: command libraries $(GMP_LIBRARY) $(LIBGMP)
install: install-limbkit $(LIBGMP:%=install-%)
endif

command:
	$(CARGO) build -p limbkit --release --target-dir $(CARGO_TARGET_DIR)

# The crate lists only `rlib`, since other crate types would break `no_std` dependents.
libraries:
	LIMBKIT_C_LIBRARY=1 $(CARGO) rustc -p limbkit --lib --profile c-library --target-dir $(CARGO_TARGET_DIR) \
	    --no-default-features --features asm,capi --crate-type staticlib,cdylib \
	    -- -C link-arg=$(NAME_FLAG)
ifeq ($(shell uname -s),Linux)
	$(call merge,lk_,$(C_OUT)/limbkit.o,$(C_OUT)/liblimbkit.a)
	$(call archive,$(C_OUT)/liblimbkit.a,$(C_OUT)/limbkit.o)
endif

gmp-library:
	LIMBKIT_C_LIBRARY=1 $(CARGO) rustc -p limbkit --lib --profile gmp-library --target-dir $(CARGO_TARGET_DIR) \
	    --no-default-features --features asm,gmp-abi --crate-type cdylib \
	    -- -C link-arg=-Wl,-soname,liblimbkit-gmp.so
	ln -f $(GMP_OUT)/liblimbkit.so $(GMP_OUT)/liblimbkit-gmp.so

# The replacement for GMP, in target/libgmp.
libgmp:
	+$(LIBGMP_MAKE)

# The same with little optimization and with assertions, in target/libgmp-quick.
libgmp-quick:
	+$(LIBGMP_MAKE) PROFILE=quick

check-c:
	tests/c/run

check-gmp: gmp-library
	tests/gmp/run $(GMP_OUT)/liblimbkit-gmp.so

check-libgmp: libgmp-quick
	compat/gmp/tests/differential/run $(LIBGMP_OUT)-quick

header:
	LIMBKIT_WRITE_HEADER=1 $(CARGO) test --test header the_header_is_fresh

install-limbkit: command libraries $(GMP_LIBRARY)
	install -d $(DESTDIR)$(BINDIR) $(DESTDIR)$(INCLUDEDIR) $(DESTDIR)$(LIBDIR)/pkgconfig
	install -m 755 $(CARGO_TARGET_DIR)/release/limbkit $(DESTDIR)$(BINDIR)
	install -m 644 include/limbkit.h $(DESTDIR)$(INCLUDEDIR)
	install -m 644 $(C_OUT)/liblimbkit.a $(DESTDIR)$(LIBDIR)
	install -m 755 $(C_OUT)/liblimbkit.$(SO) $(DESTDIR)$(LIBDIR)/$(SOFILE)
	ln -sf $(SOFILE) $(DESTDIR)$(LIBDIR)/$(SONAME)
	ln -sf $(SONAME) $(DESTDIR)$(LIBDIR)/liblimbkit.$(SO)
ifdef GMP_LIBRARY
	install -m 755 $(GMP_OUT)/liblimbkit-gmp.so $(DESTDIR)$(LIBDIR)
endif
	printf '%s\n' 'prefix=$(PREFIX)' 'libdir=$(LIBDIR)' 'includedir=$(INCLUDEDIR)' '' \
	    'Name: limbkit' 'Description: Big-number kernels' 'Version: $(VERSION)' \
	    'Cflags: -I$${includedir}' 'Libs: -L$${libdir} -llimbkit' 'Libs.private: $(SYSTEM_LIBS)' \
	    >$(DESTDIR)$(LIBDIR)/pkgconfig/limbkit.pc

install-libgmp: libgmp
	DESTDIR='$(DESTDIR)' PREFIX='$(PREFIX)' LIBDIR='$(LIBDIR)' INCLUDEDIR='$(INCLUDEDIR)' VERSION=$(VERSION) \
	    SYSTEM=$(SYSTEM) SYSTEM_LIBS='$(GMP_LIBS)' compat/gmp/install $(LIBGMP_OUT)
