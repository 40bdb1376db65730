# `make web`: the generator as one page. docs/web.md says how the parts fit.

WEB := $(BUILD)/web
WASI_CC ?= clang
WASI_FLAGS := --target=wasm32-wasi
WEB_C := $(wildcard gen/web/program/*.c) gen/os/posix/entries.c
# The page starts no tool and opens no device, so what does is not even compiled.
WEB_OMITS := check/% lint/% play/% sim/% blocks/% \
    $(patsubst %,cli/%.o,main commands complete check core send sim)
WEB_OBJECTS := $(filter-out $(addprefix $(WEB)/gen/,$(WEB_OMITS)),$(call objects,web,wasi)) \
    $(WEB_C:%.c=$(WEB)/%.o) $(call yaml_objects,web)
WEB_FILES := $(shell find gen/web/src specs) $(wildcard gen/web/*.ts)
WEB_PACKAGES := $(WEB)/npm/node_modules/.package-lock.json
WEB_BIN := node_modules/.bin
# The licences of the C libraries in the page, as NAME=FILE.
WEB_LICENCES ?= libyaml=$(abspath $(LIBYAML))/License stb=/usr/share/doc/libstb-dev/copyright \
    wasi-libc=/usr/share/doc/wasi-libc/copyright

.PHONY: web lint-web format-web
web: $(WEB)/vgagen.html

$(eval $(call cross_flavour,web,$(WASI_CC) $(WASI_FLAGS),$(WARNINGS) -O2 $$(SYSTEM_FLAGS),wasi))
$(WEB)/gen/os/wasi/%.o: SYSTEM_FLAGS := $(POSIX)
$(WEB_C:%.c=$(WEB)/%.o): | $(CROSS_HEADERS)
-include $(WEB_C:%.c=$(WEB)/%.d)

# With the stack first, an overflow traps; otherwise it would write over the program's data.
$(WEB)/vgagen.wasm: $(WEB_OBJECTS)
	$(WASI_CC) $(WASI_FLAGS) -o $@ $^ \
	    -Wl,--strip-all,--stack-first,-z,stack-size=8388608,--max-memory=2147483648

# The packages are kept with the build. A link, which `find` does not follow, shows them to the tools.
$(WEB_PACKAGES): gen/web/package.json gen/web/package-lock.json
	@mkdir -p $(WEB)/npm
	@cp $^ $(WEB)/npm
	cd $(WEB)/npm && npm ci --ignore-scripts --no-audit --no-fund --loglevel=error
	@rm -rf gen/web/node_modules
	@ln -s ../../$(@D) gen/web/node_modules

$(WEB)/vgagen.html: $(WEB)/vgagen.wasm $(WEB_PACKAGES) $(WEB_FILES)
	cd gen/web && $(WEB_BIN)/esbuild pack.ts --log-level=warning --outfile=node_modules/.pack.mjs && \
	    node node_modules/.pack.mjs $(abspath $<) $(abspath $@) $(WEB_LICENCES)

lint-web: $(WEB_PACKAGES) $(CROSS_HEADERS)
	$(call tidy,$(WEB_C) $(wildcard gen/os/wasi/*.c),$(WASI_FLAGS) $(POSIX) $(CROSS_FLAGS))
	cd gen/web && $(WEB_BIN)/biome ci --error-on-warnings . && $(WEB_BIN)/tsc

format-web: $(WEB_PACKAGES)
	cd gen/web && $(WEB_BIN)/biome check --write .

# Once it has been built, it is renewed for the tests, and linted and formatted with the rest.
ifneq ($(wildcard $(WEB)/vgagen.html),)
test-programs: web
lint: lint-web
format: format-web
endif
