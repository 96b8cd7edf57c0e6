# How the libraries are linked for macOS. The Makefile of this folder includes this.

# Apple's linker hides the other symbols as it merges. It finds the routine that the unwind tables name only if that is
# global, so that one is made weak, and gives way to the copy in any other library that holds Rust's.
PERSONALITY := _rust_eh_personality
define merge
echo $(PERSONALITY) >$2.weak
$(NM) -g -U $3 2>/dev/null | sed -n 's/.* \(_$1.*\)/\1/p' | cat - $2.weak >$2.roots
$(CC) -r -nostdlib -Wl,-S,-exported_symbols_list,$2.roots,-force_symbols_weak_list,$2.weak -o $2 $3
endef

archive = rm -f $1 && $(AR) rcs $1 $2

# A library holds the path at which it will be installed, so it is linked anew each time.
DYLIB = -dynamiclib -Wl,-dead_strip,-install_name,$(or $(INSTALLED_IN),$(abspath $(OUT)))/$(@F) $(LDFLAGS) -o $@

# The loader refuses a library whose versions are below those that the program was linked with. These are GMP 6.3.0's.
$(OUT)/libgmp.10.dylib: $(WHOLE) always
	@mkdir -p $(@D)
	$(CC) $(DYLIB) -compatibility_version 16 -current_version 16 -Wl,-unexported_symbol,$(PERSONALITY) $<
	ln -sf $(@F) $(OUT)/libgmp.dylib

$(OUT)/libgmpxx.4.dylib: $(CXX_OBJECTS) $(OUT)/libgmp.10.dylib
	$(CXX) $(DYLIB) -compatibility_version 12 -current_version 12 $^
	ln -sf $(@F) $(OUT)/libgmpxx.dylib
