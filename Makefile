PYTHON ?= /usr/bin/python3
CFLAGS ?= -O2 -g
JOBS ?= $(shell nproc)
# `make WERROR=-Werror` is how CI builds.
WERROR ?=

BUILD := .build
LANGUAGE := -std=c11 -Igen
# Only gen/os/posix/ and the tests see more of the C library than ISO C has.
POSIX := -D_XOPEN_SOURCE=700 -D_DEFAULT_SOURCE -D_DARWIN_C_SOURCE
WARNINGS := -Wall -Wextra -Wconversion -Wshadow -Werror=implicit-function-declaration $(WERROR)
SANITIZE := -O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer
# libyaml goes in statically where it can, so that a copy of the program needs no other file.
YAML := $(or $(filter /%,$(shell $(CC) -print-file-name=libyaml.a)),-lyaml)
LIBRARIES := $(YAML) -lm -ldl

PORTABLE := $(sort $(filter-out gen/os/% gen/tools/% gen/web/%,$(shell find gen -name '*.c')))
EMBEDDED := $(sort $(shell find templates hdl $(wildcard gen/data) -type f))
UNIT_TESTS := $(patsubst tests/unit/%.c,$(BUILD)/unit/%,$(wildcard tests/unit/test_*.c))
FUZZERS := $(patsubst tests/fuzz/%.c,$(BUILD)/fuzzers/%,$(wildcard tests/fuzz/fuzz_*.c))
C_FILES := $(sort $(shell find gen tests -name node_modules -prune -o -name '*.[ch]' -print))
# The objects in the folder $(1) of a program for the system $(2), which is a folder of gen/os/.
objects = $(addprefix $(BUILD)/$(1)/,embedded_files.o \
    $(patsubst %.c,%.o,$(PORTABLE) $(wildcard gen/os/$(2)/*.c)))
library_objects = $(filter-out %/gen/cli/main.o,$(call objects,$(1),posix))
# The static analyser's budget for one function; this is clang's default. It goes to code that it has
# not seen first, and spends the rest on further ways through the same code.
ANALYSER_NODES ?= 225000
# clang-tidy on the files $(1), compiled with the flags $(2).
tidy = printf '%s\n' $(1) | xargs -P $(JOBS) -I FILE clang-tidy --quiet FILE -- $(LANGUAGE) $(2) \
    -Xclang -analyzer-config -Xclang max-nodes=$(ANALYSER_NODES)

.PHONY: all test test-programs golden bench mutants fuzz lint format docs clean always
.SECONDARY:
.DELETE_ON_ERROR:

all: vgagen

vgagen: $(call objects,release,posix)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LIBRARIES)

# One set of rules for each way of compiling: its folder, compiler, flags and system.
define flavour
$(BUILD)/$(1)/%.o: %.c
	@mkdir -p $$(@D)
	$(2) $(LANGUAGE) $$(if $$(filter gen/os/posix/%,$$<),$(POSIX)) $(CPPFLAGS) $(3) -MMD -MP -c -o $$@ $$<
$(BUILD)/$(1)/embedded_files.o: $(BUILD)/embedded_files.c
	@mkdir -p $$(@D)
	$(2) $(LANGUAGE) -c -o $$@ $$<
-include $(patsubst %.o,%.d,$(call objects,$(1),$(4)))
endef
$(eval $(call flavour,release,$(CC),$(WARNINGS) $(CFLAGS),posix))
$(eval $(call flavour,sanitized,$(CC),$(WARNINGS) $$(SANITIZE),posix))
$(eval $(call flavour,fuzzing,clang,$$(SANITIZE) -fsanitize=fuzzer-no-link,posix))

# Each further target has its rules beside its code.
include gen/os/cross.mk $(wildcard gen/*/rules.mk gen/os/*/rules.mk)

# Nearly every test writes a preview, and stb is five times as slow with the sanitizers.
$(BUILD)/sanitized/gen/image/png_write.o: SANITIZE := -O2 -g

$(BUILD)/embed: gen/tools/embed.c
	@mkdir -p $(@D)
	$(CC) $(LANGUAGE) $(WARNINGS) -O1 -o $@ $<

# The list is a prerequisite too, so that a removed file leaves the program.
$(BUILD)/embedded.list: always
	@mkdir -p $(@D)
	@echo $(EMBEDDED) | cmp -s - $@ || echo $(EMBEDDED) > $@

$(BUILD)/embedded_files.c: $(BUILD)/embed $(BUILD)/embedded.list $(EMBEDDED)
	@$(BUILD)/embed $(EMBEDDED) > $@

$(BUILD)/%/libvgagen.a: $(call library_objects,%)
	@rm -f $@
	@$(AR) qcs $@ $^

$(BUILD)/sanitized/vgagen: $(call objects,sanitized,posix)
	$(CC) $(SANITIZE) -o $@ $^ $(LIBRARIES)

$(BUILD)/unit/%: tests/unit/%.c $(wildcard tests/unit/*.h) $(BUILD)/sanitized/libvgagen.a
	@mkdir -p $(@D)
	$(CC) $(LANGUAGE) $(POSIX) -Wall $(SANITIZE) -o $@ $(filter-out %.h,$^) -lcmocka -pthread $(LIBRARIES)

$(BUILD)/fuzzers/%: tests/fuzz/%.c $(BUILD)/fuzzing/libvgagen.a
	@mkdir -p $(@D)
	clang $(LANGUAGE) $(POSIX) $(SANITIZE) -fsanitize=fuzzer -o $@ $^ $(LIBRARIES)

test-programs: vgagen $(BUILD)/sanitized/vgagen $(UNIT_TESTS)

test:
	@$(MAKE) --no-print-directory -s -j$(JOBS) test-programs
	@$(PYTHON) -m pytest -q -n $(JOBS) tests

golden: $(BUILD)/sanitized/vgagen
	@VGAGEN_WRITE_GOLDEN=1 $(PYTHON) -m pytest -q tests/test_golden.py

bench: vgagen
	@$(PYTHON) tests/benchmarks/run.py $(ONLY)

SEED ?= 1
COUNT ?= 200
mutants: vgagen
	@$(PYTHON) tests/mutants/run.py --seed $(SEED) --count $(COUNT)

FUZZ_SECONDS ?= 30
fuzz: $(FUZZERS)
	@$(PYTHON) tests/fuzz/run.py --seconds $(FUZZ_SECONDS) $(FUZZERS)

lint:
	clang-format --dry-run -Werror $(C_FILES)
	$(call tidy,$(PORTABLE) $(filter-out tests/windows/%,\
	    $(filter gen/os/posix/%.c gen/tools/%.c tests/%.c,$(C_FILES))),$(POSIX))
	$(PYTHON) -m black --quiet --check --diff --line-length 100 tests
	$(PYTHON) -m flake8 tests
	gawk --posix --lint=fatal -e 'BEGIN { exit } END { exit }' \
	    $(addprefix -f ,$(wildcard templates/netlist/*.awk))
	shellcheck .ci/run .ci/install .ci/newest gen/os/fetch_libyaml

format:
	clang-format -i $(C_FILES)
	$(PYTHON) -m black --quiet --line-length 100 tests

docs: vgagen
	$(PYTHON) tests/docs/refresh.py

clean:
	rm -rf $(BUILD) vgagen
