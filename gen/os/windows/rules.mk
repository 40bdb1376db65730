# `make windows`: .build/windows/vgagen.exe, by MinGW-w64.

WINDOWS_CC ?= x86_64-w64-mingw32-gcc
WINDRES ?= x86_64-w64-mingw32-windres
WINDOWS_CFLAGS ?= -O2
SDL ?= /usr/include/SDL2

# MinGW's own printf and strtod follow the standard, and those of msvcrt.dll do not. SDL's headers
# serve for any system but for their configuration, of which the window needs two lines.
WINDOWS := -D_WIN32_WINNT=0x0601 -D__USE_MINGW_ANSI_STDIO=1 -D__USE_MINGW_STRTOX=1 \
    -include os/windows/console.h -isystem gen/os/windows/include -isystem $(BUILD)/windows/include \
    -DSDL_MAIN_HANDLED -DHAVE_STDINT_H -DSTDC_HEADERS
WINDOWS_HEADERS := $(BUILD)/windows/include/SDL2/SDL_config.h

.PHONY: windows lint-windows
windows: $(BUILD)/windows/vgagen.exe

$(eval $(call cross_flavour,windows,$(WINDOWS_CC),$(WINDOWS) $(WARNINGS) $(WINDOWS_CFLAGS),windows))
$(call objects,windows,windows): | $(WINDOWS_HEADERS)

$(WINDOWS_HEADERS):
	@mkdir -p $(@D)
	@cp $(SDL)/*.h $(@D)
	@echo '#include "SDL_platform.h"' > $@

$(BUILD)/windows/manifest.o: gen/os/windows/vgagen.manifest
	@mkdir -p $(@D)
	echo '1 24 "$<"' | $(WINDRES) -o $@

# The stack is as large as on Linux.
$(BUILD)/windows/vgagen.exe: $(call objects,windows,windows) $(call yaml_objects,windows) \
    $(BUILD)/windows/manifest.o
	$(WINDOWS_CC) -municode -static -s -Wl,--stack,8388608,--no-insert-timestamp -o $@ $^

# The two guards keep out the intrinsics, which windows.h includes and which take most of the time.
lint-windows:
	$(call tidy,$(wildcard gen/os/windows/*.c tests/windows/*.c),\
	    --target=x86_64-w64-mingw32 -D__X86INTRIN_H -D__IMMINTRIN_H $(WINDOWS))

# Once it has been built, it is renewed for the tests, and linted with the rest.
ifneq ($(wildcard $(BUILD)/windows/vgagen.exe),)
test-programs: windows
lint: lint-windows
endif
