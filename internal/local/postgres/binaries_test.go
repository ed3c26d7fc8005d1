package postgres

import (
	"archive/zip"
	"bytes"
	"crypto/sha256"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"sync/atomic"
	"testing"
)

// installation makes a bin directory whose programs only tell their version.
func installation(t *testing.T, version string, programs ...string) string {
	bin := filepath.Join(t.TempDir(), "bin")
	must(t, os.Mkdir(bin, 0o755))
	for _, program := range programs {
		must(t, os.WriteFile(filepath.Join(bin, program), []byte("#!/bin/sh\necho 'postgres (PostgreSQL) "+version+"'\n"), 0o755))
	}
	return bin
}

func search(t *testing.T, repository http.HandlerFunc, dirs ...string) binaries {
	mirror := httptest.NewServer(repository)
	t.Cleanup(mirror.Close)
	return binaries{dirs: dirs, mirror: mirror.URL, cache: filepath.Join(t.TempDir(), "cache"), log: quiet.Log}
}

func TestFindMatchesTheClustersVersion(t *testing.T) {
	clientOnly, old := installation(t, "18.1", "initdb"), installation(t, "11.2", "initdb", "postgres")
	v17, v15 := installation(t, "17beta1", "initdb", "postgres"), installation(t, "15.4 (Debian)", "initdb", "postgres")
	b := search(t, http.NotFound, clientOnly, old, v17, v15)
	for major, want := range map[int]string{0: v17, 17: v17, 15: v15} {
		if got, err := b.find(t.Context(), major); got != want {
			t.Errorf("version %d: got %q, %v; want %s", major, got, err, want)
		}
	}
	if _, err := b.find(t.Context(), 16); err == nil || !strings.Contains(err.Error(), "made by Postgres 16") ||
		!strings.HasSuffix(err.Error(), installCommand(runtime.GOOS, onPath, 16)) {
		t.Errorf("got %v, want the command that installs version 16", err)
	}
}

// jar packs a build the way the Maven repository does.
func jar(t *testing.T, bin string) []byte {
	archive, err := exec.Command("tar", "-cJf", "-", "-C", filepath.Dir(bin), "bin").Output()
	if err != nil {
		t.Skipf("needs tar with xz: %v", err)
	}
	var packed bytes.Buffer
	zipped := zip.NewWriter(&packed)
	entry, err := zipped.Create("postgres.txz")
	must(t, err)
	_, err = entry.Write(archive)
	must(t, err)
	must(t, zipped.Close())
	return packed.Bytes()
}

func TestDownload(t *testing.T) {
	bin := installation(t, "17.5", "initdb", "postmaster")
	must(t, os.Symlink("postmaster", filepath.Join(bin, "postgres")))
	build := jar(t, bin)
	sum, otherSum := fmt.Sprintf("%x", sha256.Sum256(build)), fmt.Sprintf("%x", sha256.Sum256(build[1:]))
	for name, c := range map[string]struct {
		served                     []byte
		published, pinned, refusal string
	}{
		"whole":                      {build, sum, "", ""},
		"a name after the sum":       {build, sum + "  build.jar\n", "", ""},
		"pinned, none published":     {build, "", sum, ""},
		"damaged":                    {build[1:], sum, "", "checksums do not match"},
		"no checksum":                {build, "", "", "no checksum"},
		"a blank checksum":           {build, "\n", "", "checksums do not match"},
		"not the one that is pinned": {build, sum, otherSum, "MONITOR_POSTGRES_SHA256 gives"},
	} {
		var downloads atomic.Int32
		b := search(t, func(w http.ResponseWriter, r *http.Request) {
			switch file := "/io/zonky/test/postgres/" + artifact() + "/17.5.0/" + artifact() + "-17.5.0.jar"; {
			case r.URL.Path == file:
				downloads.Add(1)
				_, _ = w.Write(c.served)
			case r.URL.Path == file+".sha256" && c.published != "":
				fmt.Fprint(w, c.published)
			default:
				http.NotFound(w, r)
			}
		})
		b.checksum = c.pinned
		if c.refusal != "" {
			_, err := b.find(t.Context(), 0)
			if left, _ := os.ReadDir(b.cache); err == nil || !strings.Contains(err.Error(), c.refusal) || !strings.Contains(err.Error(), "install") || len(left) > 0 {
				t.Errorf("%s: got %v, and it left %v", name, err, left)
			}
			continue
		}
		for range 2 {
			bin, err := b.find(t.Context(), 0)
			if err != nil || b.version(t.Context(), bin) != 17 || downloads.Load() != 1 {
				t.Errorf("%s: got %q, %v after %d downloads", name, bin, err, downloads.Load())
			}
		}
	}
}

func TestInstallCommand(t *testing.T) {
	for _, c := range []struct {
		system, manager string
		major           int
		want            string
	}{
		{"darwin", "brew", 0, "brew install postgresql@17"},
		{"linux", "apt-get", 0, "sudo apt-get install postgresql"},
		{"linux", "apt-get", 15, "sudo apt-get install postgresql-15"},
		{"linux", "dnf", 0, "sudo dnf install postgresql-server"},
		{"linux", "apk", 16, "sudo apk add postgresql16"},
	} {
		if got := installCommand(c.system, func(program string) bool { return program == c.manager }, c.major); got != c.want {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}
