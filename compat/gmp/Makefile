# Builds libgmp, shared and static, in $(OUT). The Makefile at the project's root runs this one.
# PROFILE=quick builds sooner, for tests.

CARGO ?= cargo
CARGO_TARGET_DIR ?= ../../target
PROFILE ?= release
CFLAGS ?= -O2

include ../../archive.mk
include system.mk

CARGO_BUILD := $(CARGO_TARGET_DIR)/libgmp-build
BUILD := $(CARGO_BUILD)$(TARGET_FOLDER)
OUT := $(CARGO_TARGET_DIR)$(TARGET_FOLDER)/libgmp$(if $(filter release,$(PROFILE)),,-$(PROFILE))
CARGO_PROFILE := $(PROFILE:release=c-library)
RUST := $(BUILD)/$(CARGO_PROFILE)/liblimbkit_gmp.a
WHOLE := $(BUILD)/$(CARGO_PROFILE)/gmp.o
OBJECTS := $(patsubst c/%.c,$(BUILD)/c/%.o,$(wildcard c/*.c))

.PHONY: all always
.DELETE_ON_ERROR:

all: $(OUT)/$(call shared,gmp,10) $(OUT)/libgmp.a

$(RUST): always
	LIMBKIT_C_LIBRARY=1 $(CARGO) rustc -p limbkit-gmp --profile $(CARGO_PROFILE) --target-dir $(CARGO_BUILD) \
	    $(RUST_TARGET:%=--target %) -- $(RUSTC_FLAGS)

# A section for each function lets a static link drop it. The checked functions of _FORTIFY_SOURCE are glibc's alone.
$(BUILD)/c/%.o: c/%.c $(wildcard c/*.h include/*.h)
	@mkdir -p $(@D)
	$(CC) -std=gnu11 -Wall -Wextra -fPIC -ffunction-sections -fdata-sections -U_FORTIFY_SOURCE -Iinclude \
	    $(CFLAGS) -c -o $@ $<

$(WHOLE): $(RUST) $(OBJECTS)
	$(call merge,__gmp,$@,$(OBJECTS) $(RUST))

$(OUT)/libgmp.a: $(WHOLE)
	@mkdir -p $(@D)
	$(call archive,$@,$<)

# Binding at the start keeps the loader from saving registers, which may hold secrets, deep in the stack.
$(OUT)/libgmp.so.10: $(WHOLE)
	@mkdir -p $(@D)
	$(CC) -shared -Wl,-soname,libgmp.so.10 -Wl,-Bsymbolic-functions -Wl,--gc-sections \
	    -Wl,-z,defs,-z,noexecstack,-z,relro,-z,now $(LDFLAGS) -o $@ $< -Wl,--as-needed -lpthread -ldl -lm
	ln -sf libgmp.so.10 $(OUT)/libgmp.so

include cxx.mk
-include $(SYSTEM).mk
