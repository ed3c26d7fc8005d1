package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

var fenced = regexp.MustCompile("(?s)```sh\n(.*?)```\n(?:\n```text\n(.*?)```)?")

// tutorialScript joins the tutorial's commands. One that is followed by output is
// run again until it prints every line of that, as a reader would after a wait.
func tutorialScript(page string) (script string, checks int) {
	script = `set -e
trap 'kill $(jobs -p) 2>/dev/null || true; wait' EXIT
shows() { while IFS= read -r line; do grep -qF -- "$line" <<<"$1" || return 1; done; }
`
	for _, block := range fenced.FindAllStringSubmatch(page, -1) {
		if block[2] == "" {
			script += block[1]
			continue
		}
		checks++
		script += fmt.Sprintf(`until out=$({ %s} 2>&1) && shows "$out" <<'SHOWN'
%sSHOWN
do ((SECONDS < 180)) || { echo "step %d printed: $out"; exit 1; }; sleep 0.5; done
`, block[1], block[2], checks)
	}
	return script, checks
}

func TestTutorial(t *testing.T) {
	t.Parallel()
	page, err := os.ReadFile("../../docs/tutorial.md")
	if err != nil {
		t.Fatal(err)
	}
	script, checks := tutorialScript(string(page))
	if checks != strings.Count(string(page), "```text") {
		t.Fatalf("only %d of the tutorial's outputs follow a command", checks)
	}
	clone := t.TempDir()
	if err := os.CopyFS(filepath.Join(clone, "internal/sample/data"), os.DirFS("../../internal/sample/data")); err != nil {
		t.Fatal(err)
	}
	shell := exec.CommandContext(t.Context(), "bash", "-c", script) // TestMain has put monitor on the PATH.
	shell.Dir, shell.Env = clone, append(os.Environ(), "MONITOR_LISTEN=127.0.0.1:0", "MONITOR_NATS_LISTEN=127.0.0.1:0")
	if out, err := shell.CombinedOutput(); err != nil {
		t.Errorf("%v\n%s", err, out)
	}
}
