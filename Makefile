# Narrow a target with a variable: make test PACKAGES=./stats/...
PACKAGES  ?= ./...
BENCH     ?= .
FUZZTIME  ?= 30s
TOPICS    ?= $(notdir $(shell go list -f '{{if eq .Name "main"}}{{.ImportPath}}{{end}}' ./internal/validate/...))
PLATFORMS ?= linux/amd64 linux/arm64 darwin/amd64 darwin/arm64
VERSION   ?= $(shell git describe --tags --always --dirty 2>/dev/null || echo devel)

LINT_VERSION := 2.15.0
LINT := $(if $(findstring version $(LINT_VERSION) ,$(shell golangci-lint version 2>/dev/null)),golangci-lint,bin/lint-$(LINT_VERSION)/golangci-lint)

.PHONY: build test lint bench validate fuzz faults promises dist clean

# bin/monitor
build:
	go build -ldflags '-X main.version=$(VERSION)' -o bin/monitor ./cmd/monitor

# Tests start their own Postgres and NATS. RAPID_SEED=0 draws new cases for the property tests.
# Most of their time is spent waiting on those servers, so more run at once than there are cores.
test: export RAPID_SEED ?= 1
test:
	go test -timeout 20m -p 4 -parallel 12 $(PACKAGES)

# Installs the pinned linter under bin/, unless it is on PATH.
lint: $(filter bin/%,$(LINT))
	go vet $(PACKAGES)
	$(LINT) run $(PACKAGES)

bin/lint-%/golangci-lint:
	GOBIN='$(CURDIR)/$(@D)' go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v$*

# One package at a time, so that they do not disturb each other.
bench:
	go test -p 1 -timeout 2h -run '^$$' -bench '$(BENCH)' -benchmem $(PACKAGES)

# The long simulations behind the figures in docs/ and internal/validate/results/.
validate:
	@failed=; for topic in $(TOPICS); do go run ./internal/validate/$$topic || failed="$$failed $$topic"; done; \
	[ -z "$$failed" ] || { echo "validation failed:$$failed" >&2; exit 1; }

# go test fuzzes one target at a time.
fuzz:
	@set -e; for dir in $$(go list -f '{{.Dir}}' $(PACKAGES) | sed 's|^$(CURDIR)|.|'); do \
		for target in $$(sed -n 's/^func \(Fuzz[A-Za-z0-9_]*\)(.*/\1/p' $$dir/*.go); do \
			echo "$$dir $$target"; go test -run '^$$' -fuzz "^$$target\$$" -fuzztime $(FUZZTIME) $$dir; \
		done; \
	done

# Kills, restarts and cuts off the service while data streams in. MIXED=1000 strikes with so many faults at random.
faults:
	go test -count 1 -timeout 2h -v ./internal/faults -full $(if $(MIXED),-run TestFaults -mixed $(MIXED))

# Records the public surface of a release, which the tests then hold every later one to.
promises:
	go test -count 1 ./internal/promises -run TestReleasesKeepWorking -release '$(or $(RELEASE),$(error give RELEASE=NAME))' -checkout '$(abspath $(or $(CHECKOUT),.))'

# Release archives and their checksums, in dist/.
dist:
	deploy/dist.sh '$(VERSION)' $(PLATFORMS)

clean:
	rm -rf bin dist
