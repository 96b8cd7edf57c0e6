# Builds libgmpxx beside libgmp, if there is a C++ compiler. The Makefile of this folder includes this.

CXXFLAGS ?= -O2
CXX_OBJECTS := $(patsubst cxx/%.cc,$(BUILD)/cxx/%.o,$(wildcard cxx/*.cc))

ifeq ($(shell $(CXX) -x c++ -E include/gmp.h >/dev/null 2>&1 && echo found),found)
all: $(OUT)/$(call shared,gmpxx,4) $(OUT)/libgmpxx.a
else
.PHONY: without-cxx
all: without-cxx
without-cxx:
	@echo "note: gmpxx.h and libgmpxx are left out, since '$(CXX)' does not compile C++; set CXX to a compiler that does" >&2
endif

# In a later standard the constants of numeric_limits would be inline, and so not in the library.
$(BUILD)/cxx/%.o: cxx/%.cc $(wildcard c/*.h include/*.h)
	@mkdir -p $(@D)
	$(CXX) -Wall -Wextra -fPIC -fvisibility-inlines-hidden -Iinclude $(CXXFLAGS) -std=c++11 -c -o $@ $<

$(OUT)/libgmpxx.a: $(CXX_OBJECTS)
	@mkdir -p $(@D)
	rm -f $@
	$(AR) rcs $@ $^

# The run path finds our libgmp for a program that names only libgmpxx.
$(OUT)/libgmpxx.so.4: $(CXX_OBJECTS) $(OUT)/libgmp.so.10
	$(CXX) -shared -Wl,-soname,libgmpxx.so.4 -Wl,-rpath,'$$ORIGIN' -Wl,-z,defs,-z,relro,-z,now $(LDFLAGS) -o $@ $^
	ln -sf libgmpxx.so.4 $(OUT)/libgmpxx.so
