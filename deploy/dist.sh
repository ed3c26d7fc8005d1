#!/usr/bin/env bash
# Builds a release archive for each platform, and their checksums, in dist/.
# Usage: deploy/dist.sh VERSION OS/ARCH...
set -euo pipefail
shopt -s nullglob nocaseglob
cd "$(dirname "$0")/.."
version=${1:?usage: deploy/dist.sh VERSION OS/ARCH...}
shift

notice() { printf '\n======== %s\n\n' "$1" && cat "$2"; }

# The licences of everything that is compiled into the binary or embedded in it.
notices() {
	local goroot module dir file files
	goroot=$(go env GOROOT)
	# Homebrew keeps Go's licence one directory up.
	for file in "$goroot"/LICENS[E] "$goroot"/../LICENS[E]; do notice Go "$file"; done
	go list -deps -f '{{with .Module}}{{if not .Main}}{{.Path}}@{{.Version}} {{.Dir}}{{end}}{{end}}' ./cmd/monitor | sort -u |
		while read -r module dir; do
			files=("$dir"/licen[cs]e* "$dir"/copying* "$dir"/notice*)
			((${#files[@]})) || { echo "$module has no licence file" >&2 && exit 1; }
			printf '\n======== %s\nSource: https://pkg.go.dev/%s\n\n' "$module" "$module"
			for file in "${files[@]}"; do [[ -d $file ]] || cat "$file"; done
		done
	find internal -type f -iname '*licen[cs]e*' | sort | while read -r file; do notice "$file" "$file"; done
	notice "The bundled data" internal/sample/data/README.md
}

rm -rf dist
for platform; do
	name=cyclewatch-$version-${platform/\//-}
	echo "dist/$name.tar.gz"
	mkdir -p "dist/$name/deploy"
	(
		export CGO_ENABLED=0 GOOS=${platform%/*} GOARCH=${platform#*/}
		go build -trimpath -ldflags "-s -w -X main.version=$version" -o "dist/$name/monitor" ./cmd/monitor
		notices >"dist/$name/THIRD-PARTY-LICENSES"
	)
	cp -R LICENSE README* configs docs "dist/$name"
	cp deploy/cyclewatch.service "dist/$name/deploy"
	tar -C dist -czf "dist/$name.tar.gz" "$name"
	rm -r "dist/$name"
done
cd dist
if command -v sha256sum >/dev/null; then sha256sum -- *.tar.gz; else shasum -a 256 -- *.tar.gz; fi >SHA256SUMS
