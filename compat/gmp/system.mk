# The system that $(CC) compiles for, which the replacement for GMP is then built for. This folder's Makefile and the
# one at the project's root both include this.

MACHINE := $(shell $(CC) -dumpmachine 2>/dev/null)
RUST_TARGET :=
GMP_LIBS :=

ifneq ($(filter x86_64-%-mingw32,$(MACHINE)),)
SYSTEM := windows
RUST_TARGET := x86_64-pc-windows-gnu
# A cross compiler has tools of its own.
tool = $(shell $(CC) -print-prog-name=$1)
AR := $(call tool,ar)
NM := $(call tool,nm)
OBJCOPY := $(call tool,objcopy)
CXX := $(if $(filter %gcc,$(CC)),$(CC:gcc=g++),$(CXX))
else ifneq ($(findstring -apple-,$(MACHINE)),)
SYSTEM := macos
RUST_TARGET := $(subst arm64,aarch64,$(firstword $(subst -, ,$(MACHINE))))-apple-darwin
else
SYSTEM := linux
GMP_LIBS := -lpthread -ldl -lm
endif

# As with Cargo, the files for a target that is named go in a folder of that name.
TARGET_FOLDER := $(RUST_TARGET:%=/%)

# $(call shared,NAME,ABI) is the file that GMP's own build makes of a shared library.
shared = $(shared_on_$(SYSTEM))
shared_on_linux = lib$1.so.$2
shared_on_macos = lib$1.$2.dylib
shared_on_windows = lib$1-$2.dll
