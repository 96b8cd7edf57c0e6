# How the static libraries are made. It needs GNU binutils.

OBJCOPY ?= objcopy
OBJDUMP ?= objdump
NM ?= nm
UNTHREADED := $(dir $(lastword $(MAKEFILE_LIST)))unthreaded.awk

# $(call merge,PREFIX,OBJECT,INPUTS) makes one object of all that the symbols with this prefix reach in the inputs, and
# hides every other symbol. It can then be linked beside any other library that holds Rust's.
define merge
$(NM) -g --defined-only $3 2>/dev/null | sed -n 's/.* \($1.*\)/-u \1/p' >$2.roots
$(LD) -r --gc-sections --force-group-allocation -S @$2.roots -o $2 $3
$(OBJCOPY) --wildcard --keep-global-symbol='$1*' -R .llvmbc -R .llvmcmd $2
endef

# $(call archive,ARCHIVE,OBJECT) makes a static library of a merged object.
#
# Once a linked object names `pthread_create`, even --gc-sections keeps 90 KB of glibc. So the archive starts with a
# weak copy of the functions that start no thread. A program that needs any other gets the whole object, whose
# symbols take the place of all the weak ones.
define archive
$(OBJDUMP) -tr $2 | awk -f $(UNTHREADED) >$2.roots
$(LD) -r --gc-sections @$2.roots -o $(2:.o=-unthreaded.o) $2
$(OBJCOPY) --strip-unneeded --wildcard --weaken-symbol='lk_*' --weaken-symbol='__gmp*' $(2:.o=-unthreaded.o)
rm -f $1
$(AR) rcs $1 $(2:.o=-unthreaded.o) $2
endef
