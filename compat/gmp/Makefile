# Builds libgmp.so.10 and libgmp.a in $(OUT). The Makefile at the project's root runs this one.
# PROFILE=quick builds sooner, for tests.

CARGO ?= cargo
CARGO_TARGET_DIR ?= ../../target
PROFILE ?= release
CFLAGS ?= -O2
OBJCOPY ?= objcopy
NM ?= nm

BUILD := $(CARGO_TARGET_DIR)/libgmp-build
OUT := $(CARGO_TARGET_DIR)/libgmp$(if $(filter release,$(PROFILE)),,-$(PROFILE))
RUST := $(BUILD)/$(PROFILE)/liblimbkit_gmp.a
WHOLE := $(BUILD)/$(PROFILE)/gmp.o
OBJECTS := $(patsubst c/%.c,$(BUILD)/c/%.o,$(wildcard c/*.c))

.PHONY: all always
.DELETE_ON_ERROR:

all: $(OUT)/libgmp.so.10 $(OUT)/libgmp.a

$(RUST): always
	$(CARGO) build --profile $(PROFILE) --target-dir $(BUILD)

$(BUILD)/c/%.o: c/%.c $(wildcard c/*.h include/*.h)
	@mkdir -p $(@D)
	$(CC) -std=gnu11 -Wall -Wextra -fPIC -Iinclude $(CFLAGS) -c -o $@ $<

# One object with all that the `__gmp` symbols reach, and no other global symbol. So libgmp.a can be
# linked beside liblimbkit.a, or any other library that holds Rust's.
$(WHOLE): $(RUST) $(OBJECTS)
	$(NM) -g --defined-only $^ 2>/dev/null | sed -n 's/.* \(__gmp.*\)/-u \1/p' >$@.roots
	$(LD) -r --gc-sections --force-group-allocation -S @$@.roots -o $@ $(OBJECTS) $(RUST)
	$(OBJCOPY) --wildcard --keep-global-symbol='__gmp*' -R .llvmbc -R .llvmcmd $@

$(OUT)/libgmp.a: $(WHOLE)
	@mkdir -p $(@D)
	rm -f $@
	$(AR) rcs $@ $<

$(OUT)/libgmp.so.10: $(WHOLE)
	@mkdir -p $(@D)
	$(CC) -shared -Wl,-soname,libgmp.so.10 -Wl,-Bsymbolic-functions -Wl,--gc-sections \
	    -Wl,-z,defs,-z,noexecstack $(LDFLAGS) -o $@ $< -Wl,--as-needed -lpthread -ldl -lm
	ln -sf libgmp.so.10 $(OUT)/libgmp.so
