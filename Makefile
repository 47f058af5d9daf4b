VERSION ?= $(shell git describe --tags --always --dirty 2>/dev/null || echo devel)
PLATFORMS ?= linux/amd64 linux/arm64 darwin/amd64 darwin/arm64 windows/amd64 windows/arm64

.PHONY: build demo test soundness weaken bench solvers dist lint clean

build:
	go build -o bin/ ./cmd/flvet

# Shows a proof and a caught bug.
demo: build
	@tools/install z3
	@tools/demo bin/flvet
	@printf '\n3. All of examples/. Silence means proved.\n\n$$ flvet ./examples/...\n'
	@bin/flvet ./examples/...
	@echo '(exit code 0)'

# Vetting is left to lint.
test:
	@tools/install z3 cvc5 git pre-commit gcc vim
	go test -vet=off -timeout 20m ./...
	go -C tools/golangci test -vet=off -timeout 20m ./...

# Runs the tests against false proofs at full size.
soundness:
	@tools/install z3 cvc5
	go test -count=1 -timeout 0 -v ./logic/internal/soundness -full -contracts 10000
	go test -count=1 -timeout 0 -v ./logic -run SecondOpinion -full

# Weakens each annotation of the examples in turn, and judges the first finding.
weaken:
	@tools/install z3
	go test -count=1 -timeout 0 -v ./cmd/flvet -run Weakened -weaken.in '.*' -weaken.n 0

# ONLY is a regular expression for the titles of the rows to run.
bench: build bin/release
	@tools/install z3 $(if $(ONLY),,dafny)
	go run ./bench -only '$(ONLY)' -old bin/release bin/flvet

# The release that the benchmarks compare with.
bin/release:
	rm -rf $@.part && mkdir -p $@.part
	git archive 490d6cd | tar -x -C $@.part
	go -C $@.part build -buildvcs=false -o bin/ ./cmd/flvet
	mv $@.part $@

# Proves the suite, the examples and container/list with newer versions of Z3, from npm.
Z3_VERSIONS ?= 4.15.4 latest
solvers: build
	tools/solvers bin/flvet $(Z3_VERSIONS)

dist:
	@tools/install zip
	rm -rf dist
	tools/dist dist $(VERSION) $(PLATFORMS)

# tools/golangci/go.mod sets the version of golangci-lint. In that module, its
# govet stands in for go vet, which would analyze over a thousand imports again.
lint:
	go -C tools/golangci build -o ../../bin/golangci-lint .
	bin/golangci-lint run ./...
	cd tools/golangci && ../../bin/golangci-lint run ./...
	go vet ./...

clean:
	rm -rf bin dist
