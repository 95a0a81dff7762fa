PREFIX  ?= /usr/local
VERSION ?= $(or $(patsubst v%,%,$(shell git describe --tags --match 'v[0-9]*' 2>/dev/null)),$(shell sed -n 's/^var version, commit = "\(.*\)", .*/\1/p' main.go))
COMMIT  ?= $(shell git rev-parse --short=12 HEAD 2>/dev/null)

# Static and stripped. The tag leaves out urfave/cli's man-page generator, which costs a millisecond a start.
BUILD = CGO_ENABLED=0 go build -trimpath -tags urfave_cli_no_docs \
	-ldflags '-s -w -X main.version=$(VERSION) -X main.commit=$(COMMIT)'

.PHONY: build
build:
	$(BUILD) -o ec .
