package promises

import (
	"flag"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

var (
	release  = flag.String("release", "", "write the snapshot of this `name`, and check nothing")
	checkout = flag.String("checkout", "../..", "the source `directory` to look at")
)

// surface is the set of things that a user can rely on, a line for each. The first word says what sort.
type surface map[string]bool

func (s surface) add(words ...string) { s[strings.Join(words, " ")] = true }

var sorts = []string{"column", "command", "config", "csv", "flag", "json", "metric", "openapi", "route", "subject", "variable"}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// dependOnSources lists every directory. go test then knows that the result
// depends on their files, which it cannot tell from what a child process reads.
func dependOnSources(t *testing.T) {
	must(t, filepath.WalkDir(*checkout, func(_ string, entry fs.DirEntry, err error) error {
		if err == nil && entry.IsDir() && entry.Name() == ".git" {
			return fs.SkipDir
		}
		return err
	}))
}

func TestReleasesKeepWorking(t *testing.T) {
	t.Parallel()
	dependOnSources(t)
	monitor := filepath.Join(t.TempDir(), "monitor")
	build := exec.Command("go", "build", "-buildvcs=false", "-ldflags=-s -w", "-o", monitor, "./cmd/monitor")
	build.Dir = *checkout
	if output, err := build.CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, output)
	}
	now := surface{}
	public, config := loadPackages(t)
	now.addConfig("", config)
	now.addTags(public)
	now.addCommands(t, monitor, nil)
	now.addFileOutputs(t, monitor)
	now.addService(t, monitor)

	if *release != "" {
		dir := filepath.Join("testdata", *release)
		must(t, os.Mkdir(dir, 0o755)) // A snapshot is never replaced.
		writeAPI(t, filepath.Join(dir, "api.zip"), public)
		must(t, os.WriteFile(filepath.Join(dir, "surface.txt"), []byte(strings.Join(slices.Sorted(maps.Keys(now)), "\n")+"\n"), 0o644))
		return
	}
	releases, err := os.ReadDir("testdata")
	if err != nil || len(releases) == 0 {
		t.Fatalf("no snapshots: %v", err)
	}
	for _, r := range releases {
		promised, err := os.ReadFile(filepath.Join("testdata", r.Name(), "surface.txt"))
		must(t, err)
		for _, broken := range slices.Concat(now.lacks(string(promised)), incompatible(readAPI(t, filepath.Join("testdata", r.Name(), "api.zip")), public)) {
			t.Errorf("release %s: %s", r.Name(), broken)
		}
	}
}

// lacks lists the promised lines that are gone, and each sort of which none was promised.
func (s surface) lacks(promised string) (broken []string) {
	seen := make(map[string]bool)
	for line := range strings.SplitSeq(strings.TrimSpace(promised), "\n") {
		sort, _, _ := strings.Cut(line, " ")
		seen[sort] = true
		if !s[line] {
			broken = append(broken, "gone or changed: "+line)
		}
	}
	for _, sort := range sorts {
		if !seen[sort] {
			broken = append(broken, fmt.Sprintf("its snapshot has no %s, so none is checked", sort))
		}
	}
	return broken
}

func TestOnlyALossBreaksAPromise(t *testing.T) {
	t.Parallel()
	before := surface{}
	for _, sort := range sorts {
		before.add(sort, "old")
	}
	promised := strings.Join(slices.Sorted(maps.Keys(before)), "\n")
	for _, sort := range sorts {
		now := maps.Clone(before)
		now.add(sort, "new")
		if broken := now.lacks(promised); broken != nil {
			t.Errorf("adding a %s: %q", sort, broken)
		}
		delete(now, sort+" old")
		if broken := now.lacks(promised); !slices.Equal(broken, []string{"gone or changed: " + sort + " old"}) {
			t.Errorf("renaming a %s: %q", sort, broken)
		}
	}
	if len(before.lacks("flag old")) != len(sorts)-1 {
		t.Error("a snapshot of flags alone passed")
	}
}
