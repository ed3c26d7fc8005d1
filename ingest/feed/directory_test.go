package feed

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/synctest"
	"time"
)

// drop writes a file that was last changed age ago.
func (p *poller) drop(t *testing.T, name, content string, age time.Duration) {
	t.Helper()
	path, modified := filepath.Join(p.Directory, name), time.Now().Add(-age)
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	if err := os.Chtimes(path, modified, modified); err != nil {
		t.Fatal(err)
	}
}

func TestDirectoryReadsEachFileOnceAndTheNewestWins(t *testing.T) {
	p := quarterly(Source{Directory: t.TempDir()})
	p.gives(t, "")
	p.drop(t, "b.csv", twoQuarters, 2*time.Hour)
	p.drop(t, "a.json", `[{"period":"2024-Q2","value":7}]`, time.Hour)
	p.gives(t, "2024-Q1=100.5 2024-Q2=7")
	p.gives(t, "")
	p.drop(t, "a.json", `[{"period":"2024-Q2","value":8}]`, time.Minute)
	p.gives(t, "2024-Q2=8")
	if entries, _ := os.ReadDir(p.Directory); len(entries) != 2 {
		t.Errorf("the directory now holds %v", entries)
	}
}

func TestDirectoryWaitsUntilAFileIsWritten(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		p := quarterly(Source{Directory: t.TempDir()})
		p.drop(t, "a.csv", "period,value\n2024-Q1,10", 0)
		p.gives(t, "")
		time.Sleep(10 * time.Second) // The writer stalls in mid-number.
		p.gives(t, "")
		p.drop(t, "a.csv", twoQuarters, 0)
		p.gives(t, "")
		time.Sleep(5 * time.Second)
		p.gives(t, twoQuartersRead)

		p.drop(t, "clock ahead, no last newline.csv", "period,value\n2024-Q3,5", -time.Hour)
		p.gives(t, "")
		time.Sleep(30 * time.Second)
		p.gives(t, "2024-Q3=5")
	})
}

func TestDirectoryPassesOverWhatIsNotData(t *testing.T) {
	p := quarterly(Source{Directory: t.TempDir(), Pattern: "*hpi*"})
	for _, name := range []string{".hpi.csv", "hpi.csv.part", "~$hpi.xlsx", "hpi.TMP", "other.csv"} {
		p.drop(t, name, twoQuarters, time.Hour)
	}
	if err := os.Mkdir(filepath.Join(p.Directory, "hpi"), 0o700); err != nil {
		t.Fatal(err)
	}
	p.gives(t, "")
}

func TestBadFileBlocksNoOther(t *testing.T) {
	p := quarterly(Source{Directory: t.TempDir()})
	p.drop(t, "bad.csv", "nothing of use\n", 2*time.Hour)
	p.drop(t, "good.csv", twoQuarters, time.Hour)
	if got, err := p.poll(t); spell(p.frequency, got) != twoQuartersRead || err == nil || !strings.Contains(err.Error(), "bad.csv") {
		t.Fatalf("got %v, %v", got, err)
	}
	p.fails(t, "bad.csv")
	p.drop(t, "bad.csv", "period,value\n2024-Q3,5\n", time.Minute)
	p.gives(t, "2024-Q3=5")
}

func TestFileOutsideThePeriodsAskedForIsNoFault(t *testing.T) {
	p := quarterly(Source{Directory: t.TempDir()})
	p.From = "2025"
	p.drop(t, "old.csv", twoQuarters, time.Hour)
	p.gives(t, "")
}

func TestMissingDirectoryForgetsNothing(t *testing.T) {
	p := quarterly(Source{Directory: t.TempDir()})
	p.drop(t, "a.csv", twoQuarters, time.Hour)
	p.gives(t, twoQuartersRead)
	away := filepath.Join(t.TempDir(), "away")
	if err := os.Rename(p.Directory, away); err != nil {
		t.Fatal(err)
	}
	p.fails(t, "no such file")
	if err := os.Rename(away, p.Directory); err != nil {
		t.Fatal(err)
	}
	p.gives(t, "")
}
