PREFIX  ?= /usr/local
VERSION ?= $(or $(patsubst v%,%,$(shell git describe --tags --match 'v[0-9]*' 2>/dev/null)),$(shell sed -n 's/^var version, commit = "\(.*\)", .*/\1/p' main.go))
COMMIT  ?= $(shell git rev-parse --short=12 HEAD 2>/dev/null)
FUZZTIME ?= 3m
# A .deb needs an address, and the project has none of its own.
MAINTAINER ?= The ec maintainers <$(or $(DEBEMAIL),$(shell git log -1 --format=%ae 2>/dev/null))>

NFPM      = github.com/goreleaser/nfpm/v2/cmd/nfpm@v2.45.2
TAGS      = urfave_cli_no_docs,urfave_cli_no_suggest
PLATFORMS = linux-amd64 linux-arm64 darwin-amd64 darwin-arm64 windows-amd64 windows-arm64

# Static and stripped. The tags leave out the parts of urfave/cli that ec does not use.
BUILD = CGO_ENABLED=0 go build -trimpath -tags $(TAGS) -ldflags '-s -w -X main.version=$(VERSION) -X main.commit=$(COMMIT)'

# Each file that is installed beside the binary, as source:place under the prefix.
SHARED = docs/ec.1:share/man/man1/ec.1 \
	docs/rca.1:share/man/man1/rca.1 \
	docs/completions/ec.bash:share/bash-completion/completions/ec \
	docs/completions/_ec:share/zsh/site-functions/_ec \
	docs/completions/ec.fish:share/fish/vendor_completions.d/ec.fish
ROOT = $(DESTDIR)$(PREFIX)

.PHONY: build test docs reference bench pgo fuzz install uninstall dist clean

build:
	$(BUILD) -o ec .

test:
	go test ./...

docs:
	go test ./filter/command -run TestGeneratedFilesAreFresh -update
	go test ./calc/internal/units/catalog -run TestTheTableInTheDocsIsFresh -update

reference:
	python3 calc/testdata/reference.py > calc/testdata/reference.new
	mv calc/testdata/reference.new calc/testdata/reference.txt

bench: build
	go run ./filter/internal/bench ./ec

# The compiler reads default.pgo by itself. A stale one is harmless, but helps less.
pgo:
	go test -pgo=off -trimpath -run '^$$' -bench 'Streams|Trials' -benchtime 3s -cpuprofile default.pgo ./filter/command
	rm command.test

fuzz:
	set -e; for package in $$(go list ./...); do \
		for target in $$(go test $$package -list '^Fuzz' | grep '^Fuzz'); do \
			go test $$package -run '^$$' -fuzz "^$$target$$" -fuzztime $(FUZZTIME) -fuzzminimizetime 5s; \
		done; \
	done

install: build
	install -d "$(ROOT)/bin"
	install -m 755 ec "$(ROOT)/bin/ec"
	ln -sf ec "$(ROOT)/bin/rca"
	set -e; for pair in $(SHARED); do \
		place="$(ROOT)/$${pair#*:}"; \
		install -d "$${place%/*}"; \
		install -m 644 "$${pair%:*}" "$$place"; \
	done

uninstall:
	rm -f "$(ROOT)/bin/ec" "$(ROOT)/bin/rca"
	for pair in $(SHARED); do rm -f "$(ROOT)/$${pair#*:}"; done

# Needs tar, gzip and zip.
dist: export VERSION := $(VERSION)
dist: export COMMIT := $(COMMIT)
dist: export TAGS := $(TAGS)
dist: export MAINTAINER := $(MAINTAINER)
dist:
	rm -rf dist
	mkdir -p dist/stage
	for page in ec.1 rca.1; do gzip -9nc docs/$$page > dist/stage/$$page.gz; done
	.ci/debian-docs dist/stage
	set -e; for platform in $(PLATFORMS); do \
		os=$${platform%-*}; arch=$${platform#*-}; name=ec-$(VERSION)-$$platform; \
		mkdir dist/stage/$$name; \
		cp -R README.md docs examples dist/stage/$$name; \
		GOOS=$$os GOARCH=$$arch $(BUILD) -o dist/stage/$$name/ .; \
		if [ $$os = windows ]; then \
			cp dist/stage/$$name/ec.exe dist/stage/$$name/rca.exe; \
			(cd dist/stage && zip -qr ../$$name.zip $$name); \
		else \
			ln -s ec dist/stage/$$name/rca; \
			tar -C dist/stage -czf dist/$$name.tar.gz $$name; \
		fi; \
		if [ $$os = linux ]; then \
			cp dist/stage/$$name/ec dist/stage/ec; \
			ARCH=$$arch go run $(NFPM) package -f .ci/nfpm.yaml -p deb -t dist; \
		fi; \
	done
	rm -rf dist/stage
	cd dist && $(if $(shell command -v sha256sum),sha256sum,shasum -a 256) ec* > SHA256SUMS

clean:
	rm -rf ec dist
