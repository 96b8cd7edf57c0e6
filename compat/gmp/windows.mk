# How the libraries are linked for Windows, with MinGW. The Makefile of this folder includes this.

# MinGW's linker cannot merge objects that have thread-local storage. So here the outcome is an archive, in which each
# symbol without the prefix gets a name that no other library has, unless it is an import. GCC's own routines take the
# place of Rust's. Rust's standard library needs two imports from ntdll.dll, and with them a link needs only -lgmp.
define merge
rm -rf $2.imports && mkdir $2.imports
cd $2.imports && printf '%s\n' 'LIBRARY ntdll.dll' EXPORTS NtWriteFile RtlNtStatusToDosError >ntdll.def && \
    $(call tool,dlltool) -d ntdll.def -l limbkit-ntdll.a && $(AR) x limbkit-ntdll.a
cp $(filter %.a,$3) $2
$(AR) t $2 | grep '^compiler_builtins' | xargs $(AR) dS $2
$(AR) qs $2 $(filter %.o,$3) $2.imports/*.o
$(NM) -g --defined-only $2 | awk '$$2 ~ /^[BDRT]$$/ && $$3 !~ /^($1|\.)/ { print $$3, "limbkit_gmp_" $$3 }' >$2.names
$(OBJCOPY) --redefine-syms=$2.names $2
endef

archive = cp $2 $1

DLL = -shared -Wl,--gc-sections,--out-implib,$(OUT)/$1.dll.a $(LDFLAGS) -o $@

# A variable is marked as data, so that the linker imports it for a program whose gmp.h does not say where it is.
$(OUT)/libgmp-10.dll: $(OUT)/libgmp.a
	$(NM) -g --defined-only $< | \
	    awk 'BEGIN { print "EXPORTS" } $$3 ~ /^__gmp/ { print $$3, $$2 == "T" ? "" : "DATA" }' >$(BUILD)/gmp.def
	$(CC) $(call DLL,libgmp) -static-libgcc $(BUILD)/gmp.def $<

$(OUT)/libgmpxx-4.dll: $(CXX_OBJECTS) $(OUT)/libgmp-10.dll
	$(CXX) $(call DLL,libgmpxx) $(CXX_OBJECTS) $(OUT)/libgmp.dll.a
