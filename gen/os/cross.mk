# What the builds for other systems share: they compile libyaml's parser themselves, and see stb's
# headers but no others of this machine.

# A folder of libyaml 0.2.5's source. Without one, apt fetches it.
LIBYAML ?= $(BUILD)/cross/libyaml
STB ?= /usr/include/stb

CROSS_HEADERS := $(BUILD)/cross/include/yaml.h $(BUILD)/cross/include/stb
CROSS_FLAGS := -isystem $(BUILD)/cross/include -DYAML_DECLARE_STATIC
YAML_VERSION := -DYAML_VERSION_MAJOR=0 -DYAML_VERSION_MINOR=2 -DYAML_VERSION_PATCH=5 \
    -DYAML_VERSION_STRING='"0.2.5"'
yaml_objects = $(patsubst %,$(BUILD)/$(1)/libyaml/%.o,api reader scanner parser)

$(BUILD)/cross/libyaml/include/yaml.h:
	gen/os/fetch_libyaml $(BUILD)/cross/libyaml

$(BUILD)/cross/include/yaml.h: $(LIBYAML)/include/yaml.h
	@mkdir -p $(@D)
	@cp $< $@

$(BUILD)/cross/include/stb:
	@mkdir -p $(@D)
	@ln -sfn $(abspath $(STB)) $@

# As `flavour`. Link $(call objects,FOLDER,SYSTEM) and $(call yaml_objects,FOLDER).
define cross_flavour
$(call flavour,$(1),$(2),$(CROSS_FLAGS) $(3),$(4))
$(call objects,$(1),$(4)): | $(CROSS_HEADERS)
$(call yaml_objects,$(1)): $(BUILD)/$(1)/libyaml/%.o: $(BUILD)/cross/include/yaml.h
	@mkdir -p $$(@D)
	$(2) -O2 -w $(CROSS_FLAGS) $(YAML_VERSION) -c -o $$@ $(LIBYAML)/src/$$*.c
endef
