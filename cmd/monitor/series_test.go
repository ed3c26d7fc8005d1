package main

import (
	"os"
	"path/filepath"
	"testing"
)

func TestMendingASeries(t *testing.T) {
	d := newDesk(t)
	const quarterly, monthly = "q,v\n2020-Q1,1\n2020-Q2,2\n", "m,v\n2020-01,1\n2020-02,2\n"
	d.does(0, "", quarterly, "import", "-", "--series", "a", "--transform", "yoy")
	d.does(0, "", quarterly, "import", "-", "--series", "other")
	studyRun(t, 2, "series", "forget", "a")
	d.does(2, "cannot name a series", "", "series", "rename", "a", "b c")
	d.does(1, `no series "x" is stored`, "", "series", "pause", "x")
	d.does(0, "neither paused nor retired", "", "series", "resume", "a")
	d.does(0, "a is paused", "", "series", "pause", "a")
	d.does(0, `\na +paused .*monitor series resume a`, "", "status")
	d.does(0, "a is retired", "", "series", "retire", "a")
	d.does(0, `\na +retired`, "", "status")
	d.does(0, "a is resumed", "", "series", "resume", "a")

	d.does(0, "", "", "silence", "--series", "a", "--for", "1h")
	d.does(1, "other is stored already", "", "series", "rename", "a", "other")
	d.does(0, "^a is now b; alerts resolved: 0\n$", "", "series", "rename", "a", "b")
	d.does(0, `"name": "b".*"transform": "yoy"`, "", "sql", "SELECT definition FROM monitor_data.series")
	d.does(0, `1 +b +any`, "", "silence")

	for _, answer := range []string{"", "\n", "no\n", "yesterday\n"} {
		d.does(1, `(?s)Delete b, with its quarterly observations up to 2020-Q2.*nothing was deleted.*--yes`, answer, "series", "delete", "b")
	}
	d.does(1, "stored as quarterly.*monitor series delete", monthly, "import", "-", "--series", "b")
	d.does(0, "b is deleted", "y\n", "series", "delete", "b")
	d.does(0, "b: 2 new", monthly, "import", "-", "--series", "b")
	d.does(0, "^b is deleted", "", "series", "delete", "b", "--yes")
	d.does(0, `^series,count\nother,2\n$`, "", "sql", "--csv", "SELECT series, count(*) FROM observation_history GROUP BY 1")
}

func TestImportRefusesADerivedSeries(t *testing.T) {
	d := newDesk(t)
	config := filepath.Join(t.TempDir(), "monitor.yaml")
	if err := os.WriteFile(config, []byte(`series: [{name: a, frequency: annual}, {name: r, frequency: annual, ratio: [a, a]}]`), 0o600); err != nil {
		t.Fatal(err)
	}
	const file = "year,v\n2020,1\n2021,2\n"
	d.does(1, `"r" is derived`, file, "import", "-", "--series", "r", "--config", config)
	d.does(0, "", "", "sql", "--write", "INSERT INTO monitor_data.catalog VALUES (1, 'real.*', 'annual', true)")
	d.does(1, `"real.a" is derived`, file, "import", "-", "--series", "real.a")
}
