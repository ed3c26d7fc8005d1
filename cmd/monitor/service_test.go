package main

import (
	"bytes"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/cyclewatch/cyclewatch/internal/sample"
	"github.com/cyclewatch/cyclewatch/internal/testbed"
)

// desk runs commands against one database.
type desk struct {
	*testing.T
	url string
}

func newDesk(t *testing.T) desk {
	t.Parallel()
	return desk{t, testbed.Database(t)}
}

// does runs a command, and checks its exit code and that what it prints matches a pattern.
func (d desk) does(code int, pattern, stdin string, args ...string) {
	d.Helper()
	var out bytes.Buffer
	got := execute(d.Context(), append(args, "--postgres-url", d.url), strings.NewReader(stdin), &out, &out)
	if got != code || !regexp.MustCompile(pattern).Match(out.Bytes()) {
		d.Errorf("%q exited %d and printed\n%s\nwant %d and %s", args, got, &out, code, pattern)
	}
}

func TestImportThenQuery(t *testing.T) {
	d := newDesk(t)
	const file = "quarter,North,=South\n2020-Q1,1,-5\n2020-Q2,2,-6\n"
	d.does(2, "--series", file, "import", "-")
	d.does(2, "cannot name a series", file, "import", "-", "--series", "a b")
	d.does(1, "--all", file, "import", "-", "--series", "a")
	d.does(2, "transform", file, "import", "-", "--series", "a", "--all", "--transform", "sideways")
	d.does(0, `(?i)^note: .*--transform.*\na.north: 2 new, 0 revised, 0 unchanged \(quarterly, 2020-Q1 to 2020-Q2\)\na.\w*south: 2 new`, file, "import", "-", "--series", "a", "--all")
	d.does(0, `\nb: 2 new`, file, "import", "-", "--series", "b", "--column", "=South")
	d.does(0, `^b: 1 new, 1 revised, 1 unchanged`, "q,v\n2020-Q1,-5\n2020-Q2,-7\n2020-Q3,-8\n", "import", "-", "--series", "b")
	d.does(1, "nothing was imported.*stored as quarterly", "m,v\n2020-01,1\n2020-02,2\n", "import", "-", "--series", "b")

	d.does(0, `^period,value\n2020-01-01 00:00:00\+00,-5\n2020-04-01 00:00:00\+00,-7\n$`, "",
		"sql", "--csv", "SELECT period, value FROM observations WHERE series = 'b' ORDER BY 1 LIMIT 2")
	d.does(0, `^a,b\n'=1\+1,\n$`, "SELECT '=1+1' AS a, NULL AS b", "sql", "--csv", "-")
	d.does(0, `^a +b\nx \[2J +1\n$`, "", "sql", `SELECT E'x\x1b[2J' AS a, 1 AS b`)
	d.does(1, `"nowhere" does not exist`, "", "sql", "SELECT * FROM nowhere")
	d.does(1, "pass --write", "", "sql", "CREATE TABLE public.mine ()")
	d.does(1, "pass --write", "", "sql", "COMMIT; CREATE TABLE public.mine ()")
	d.does(0, `^count\n0\n$`, "", "sql", "--write", "CREATE TABLE public.mine (); SELECT count(*) FROM mine")
	d.does(0, `(?s)3 series: 3 due.*\nb +waiting +quarterly +none +2020-Q3`, "", "status")
}

func TestALaterImportKeepsTheSettingsOfAnEarlier(t *testing.T) {
	d := newDesk(t)
	const file = "q,v\n2020-Q1,1\n2020-Q2,2\n"
	d.does(0, "2 new", file, "import", "-", "--series", "a", "--transform", "yoy")
	d.does(0, "2 unchanged", file, "import", "-", "--series", "a", "--window", "80")
	d.does(0, `"window": 80.*"transform": "yoy"`, "", "sql", "SELECT definition FROM monitor_data.series")
}

func TestSQLAsAnAnalyst(t *testing.T) {
	d := newDesk(t)
	d.does(0, "", "", "sql", "SELECT 1")
	d.url += "&role=monitor_reader"
	d.does(0, `monitor_reader +0`, "", "sql", "SELECT current_user, count(*) FROM observations")
	d.does(1, "permission denied", "", "sql", "SELECT * FROM monitor_data.series")
}

func TestDemoLeavesARealDeploymentAlone(t *testing.T) {
	d := newDesk(t)
	d.does(0, "", "", "sql", "--write", "INSERT INTO monitor_data.catalog VALUES (1, 'rents.*', 'monthly')")
	d.does(1, `watches rents\.\*`, "", "demo", "--exit", "--data-dir", t.TempDir(), "--nats-listen", "127.0.0.1:0")
}

func TestImportHeedsTheConfig(t *testing.T) {
	d := newDesk(t)
	config := filepath.Join(t.TempDir(), "monitor.yaml")
	if err := os.WriteFile(config, []byte(`series: [{match: "hpi.*", frequency: monthly}]`), 0o600); err != nil {
		t.Fatal(err)
	}
	d.does(1, "config says hpi.us is monthly", "q,v\n2020-Q1,1\n2020-Q2,2\n", "import", "-", "--series", "hpi.us", "--config", config)
	d.does(2, "set its measures, transform and window there", "m,v\n2020-01,1\n2020-02,2\n", "import", "-", "--series", "hpi.us", "--config", config, "--window", "50")
}

func TestImportOfALaterVintageStoresOnlyTheRevision(t *testing.T) {
	october, err := sample.Outside("downloads/fred-api-october.json")
	if err != nil {
		t.Skip(err)
	}
	d := newDesk(t)
	d.does(0, "gdp: 311 new", "", "import", october, "--series", "gdp")
	d.does(0, "gdp: 0 new, 1 revised, 310 unchanged", "", "import", strings.Replace(october, "october", "december", 1), "--series", "gdp")
	d.does(0, `^count\n312\n$`, "", "sql", "SELECT count(*) FROM observation_history")
}

func TestSilence(t *testing.T) {
	d := newDesk(t)
	d.does(0, "No silence", "", "silence")
	for pattern, args := range map[string][]string{
		"--until or --for": {"--series", "a"},
		"not a name":       {"--series", "[", "--for", "1h"},
		"unknown --kind":   {"--series", "a", "--for", "1h", "--kind", "skew"},
		"already passed":   {"--series", "a", "--until", "2001-01-01"},
		"not a duration":   {"--series", "a", "--for", "a while"},
	} {
		d.does(2, pattern, "", append([]string{"silence"}, args...)...)
	}
	d.does(0, `1 +hpi\.\* +stale +2200-01-01T00:00:00Z +late`, "", "silence", "--series", "hpi.*", "--kind", "stale", "--until", "2200-01-01", "--reason", "late")
	d.does(0, `2 +a +any`, "", "silence", "--series", "a", "--for", "2d")
	d.does(0, `^ID.*\n2 .*\n$`, "", "silence", "--end", "1")
	d.does(1, "no silence 1", "", "silence", "--end", "1")
}

func TestRunRefusesWrongUsage(t *testing.T) {
	d := desk{T: t, url: "unused"}
	d.does(2, "unknown role", "", "run", "--roles", "ingest,cook")
	d.does(2, "log level", "", "run", "--log-level", "loud")
	d.does(1, "no token", "", "run", "--listen", "0.0.0.0:0")
}
