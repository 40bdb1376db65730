# `make install` and `make deb`, which share one layout.

PREFIX ?= /usr/local
# dpkg demands an address, and the project has none. Whoever passes a package on gives their own.
MAINTAINER ?= vgagen project <no-address@vgagen.invalid>

VERSION = $(word 2,$(shell ./vgagen --version))
BASH_COMPLETIONS := share/bash-completion/completions
FISH_COMPLETIONS := share/fish/vendor_completions.d
ZSH_COMPLETIONS ?= share/zsh/site-functions
INSTALLED = bin/vgagen share/man/man1/vgagen.1 $(BASH_COMPLETIONS)/vgagen \
    $(FISH_COMPLETIONS)/vgagen.fish $(ZSH_COMPLETIONS)/_vgagen share/vgagen/vgagen.schema.json

.PHONY: install uninstall deb

install: vgagen
	top="$(DESTDIR)$(PREFIX)" && umask 022 && \
	for folder in $(dir $(INSTALLED)) share/doc/vgagen; do mkdir -p "$$top/$$folder"; done && \
	install -m 755 vgagen "$$top/bin" && \
	install -m 644 docs/vgagen.1 "$$top/share/man/man1" && \
	./vgagen complete bash > "$$top/$(BASH_COMPLETIONS)/vgagen" && \
	./vgagen complete fish > "$$top/$(FISH_COMPLETIONS)/vgagen.fish" && \
	./vgagen complete zsh > "$$top/$(ZSH_COMPLETIONS)/_vgagen" && \
	./vgagen schema > "$$top/share/vgagen/vgagen.schema.json" && \
	manual="$$top/share/doc/vgagen" && rm -rf "$$manual/examples" "$$manual/docs" && \
	cp -R specs "$$manual/examples" && cp -R README.md docs "$$manual" && \
	ln -sfn examples "$$manual/specs" && rm "$$manual/docs/vgagen.1" && \
	chmod -R u=rwX,go=rX "$$manual"

uninstall:
	top="$(DESTDIR)$(PREFIX)" && for file in $(INSTALLED); do rm -f "$$top/$$file"; done && \
	rm -rf "$$top/share/doc/vgagen" "$$top/share/vgagen"

deb: $(BUILD)/vgagen.deb

# Its program takes the system's libyaml, and so that library's updates.
$(BUILD)/vgagen.deb: vgagen always
	rm -rf $(BUILD)/deb
	$(MAKE) --no-print-directory install DESTDIR=$(BUILD)/deb/debian/vgagen PREFIX=/usr \
	    ZSH_COMPLETIONS=share/zsh/vendor-completions
	$(CC) $(CFLAGS) $(LDFLAGS) -o $(BUILD)/deb/debian/vgagen/usr/bin/vgagen \
	    $(call objects,release,posix) $(patsubst $(YAML),-lyaml,$(LIBRARIES))
	gen/debian/package $(BUILD)/deb $(VERSION) "$(MAINTAINER)" $@

lint: lint-debian
.PHONY: lint-debian
lint-debian:
	shellcheck gen/debian/package
