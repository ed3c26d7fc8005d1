package main

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/cyclewatch/cyclewatch/internal/testbed"
)

func TestBackupAndRestoreCommands(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	file, source, target := filepath.Join(dir, "monitor.backup"), "--data-dir "+filepath.Join(dir, "source"), "--data-dir "+filepath.Join(dir, "target")
	data := studyFile(t, []byte("q,v\n2020-Q1,0.1\n2020-Q2,0.30000000000000004\n"))
	studyRun(t, 0, "import", data, "--series a "+source)
	for range 2 {
		out, _ := studyRun(t, 0, "backup", file, source)
		mentions(t, out, "1 series, 2 observations")
	}
	_, errs := studyRun(t, 1, "backup", data, source)
	mentions(t, errs, "not an earlier backup")
	whole, err := os.ReadFile(file)
	if err != nil {
		t.Fatal(err)
	}
	cut := whole[:len(whole)-3]

	_, errs = studyRun(t, 1, "restore", studyFile(t, cut), target)
	mentions(t, errs, "truncated")
	_, errs = studyRun(t, 1, "restore", data, target)
	mentions(t, errs, "not a file written by monitor backup")
	_, errs = studyRun(t, 1, "backup", file, target)
	mentions(t, errs, "no monitor database")
	if left, _ := os.ReadDir(dir); len(left) != 2 {
		t.Errorf("the failures left %v", left)
	}

	studyRun(t, 0, "restore", file, target)
	out, _ := studyRun(t, 0, "sql", "SELECT value FROM observations ORDER BY period", target)
	mentions(t, out, "0.1\n0.30000000000000004\n")

	d := desk{t, testbed.Database(t)}
	d.does(1, "never been used", "", "backup", file)
	d.does(1, "nothing was restored.*truncated", string(cut), "restore", "-")
	d.does(0, `\n0\n`, "", "sql", "SELECT count(*) FROM series")
	d.does(0, "Restored 1 series", string(whole), "restore", "-")
	d.does(1, "not empty", "", "restore", file)
	d.does(0, "b: 2 new", "", "import", data, "--series", "b")
	d.does(1, "append-only", "", "sql", "--write", "DELETE FROM monitor_data.observations")
	d.does(0, "Backed up 2 series, 4 observations", "", "backup", "-")
}
