package service

import (
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/cyclewatch/cyclewatch/internal/store"
	"github.com/cyclewatch/cyclewatch/internal/testbed"
	"github.com/cyclewatch/cyclewatch/series"
)

// Each file in testdata is a dump of a database as a release left it, with
// simulated data. They are never rewritten: a release that changes what is stored adds one.
var newDump = flag.String("new-dump", "", "write testdata/`NAME`.sql from the present schema")

// firstViews counts the views of the first release. Every dump has rows in those.
const firstViews = 13

func dumpConfig(channel string) string {
	return fmt.Sprintf("series: [{name: a, title: Simulated, %s}]\nchannels: [%s]", strings.Replace(quick, "[asymmetry]", "[asymmetry, sieve_cubic]", 1), channel)
}

// secondDumpConfig adds what the second release first stored: turns, a source, a derived series and a group.
func secondDumpConfig(channel string) string {
	const cheap = `frequency: quarterly, window: 60, backfill: 0, tests: [asymmetry], models: [ar], horizon: 2, paths: 100, schedule: "@every 1s", stale_after: off`
	market := fmt.Sprintf(`groups: [{name: towns, series: ["hpi.*"]}]
series: [{name: hpi.north, measures: price, %[1]s, source: {directory: %[2]s/feed}}, {name: hpi.south, measures: price, %[1]s},
  {name: gap, difference: [hpi.north, hpi.south], %[1]s, alerts: {kinds: [failing]}}, `, cheap, upgradeDir)
	return strings.Replace(dumpConfig(channel), "series: [", market, 1)
}

// populate puts rows in the views and keeps them, with deliveries pending on the channel ops.
func populate(r *rig) {
	down := newHook(r)
	down.broken.Store(true)
	r.start(secondDumpConfig(down.entry("ops")))
	south := housePrices("hpi.south", 0, inABust)
	r.publish(south)
	r.SQL.Await(`SELECT count(*) FROM monitor.observations WHERE series LIKE 'hpi.%'`, fmt.Sprint(2*inABust))
	corrected := south.Observations[0]
	corrected.Value++
	_, err := r.db.Correct(r.Context(), south.Name, south.Frequency, corrected)
	r.must(err)
	values := turning(0, 66)
	_, err = r.db.Import(r.Context(), []store.Imported{{Name: "b", Frequency: series.Monthly, Definition: []byte(`{"name":"b","frequency":"monthly"}`)}}, 100,
		func(put func([]series.Series) error) error { return put([]series.Series{months("b", values, 0, 3)}) })
	r.must(err)
	_, err = r.db.AddSilence(r.Context(), store.Silence{Series: "b", Until: time.Date(2200, 1, 1, 0, 0, 0, 0, time.UTC), Reason: "simulated"})
	r.must(err)
	r.publish(months("a", values, 0, 65))
	r.evaluated()
	values[64] += 0.01
	r.stream("a", values, 64, 66)
	r.stream("unknown", values, 0, 1)
	r.evaluated()
	r.SQL.Await(`SELECT channel, status, min(attempts) > 0 FROM monitor.deliveries WHERE kind = 'irreversibility' GROUP BY 1, 2 ORDER BY 1`,
		"nats|delivered|t\nops|pending|t")
	r.SQL.Await(`SELECT series FROM monitor.alerts WHERE kind IN ('downturn', 'breadth') AND state = 'firing' ORDER BY 1`,
		"group.towns\nhpi.north\nhpi.south")
	r.evaluated()
	r.Stop()
	r.keepViews()
}

// keepViews copies the views to the schema expected.
func (r *rig) keepViews() {
	r.Exec(`CREATE SCHEMA expected`)
	for view := range strings.Lines(r.Exec(`SELECT viewname FROM pg_views WHERE schemaname = 'monitor'`)) {
		r.Exec(fmt.Sprintf(`CREATE TABLE expected.%s AS SELECT * FROM monitor.%[1]s`, view))
	}
}

// pg runs one of the programs of the test's Postgres.
func pg(t *testing.T, url, program string, args ...string) string {
	t.Helper()
	path := filepath.Join(testbed.Connect(t, url).Exec(`SELECT setting FROM pg_config WHERE name = 'BINDIR'`), program)
	if _, err := os.Stat(path); err != nil {
		t.Skipf("this Postgres has no %s", program)
	}
	output, err := exec.Command(path, append([]string{"--dbname", url}, args...)...).CombinedOutput()
	if err != nil {
		t.Fatalf("%s: %v: %s", program, err, output)
	}
	return string(output)
}

func writeDump(t *testing.T, url, path string) {
	dump := pg(t, url, "pg_dump", "--inserts", "--rows-per-insert=100", "--no-owner", "--no-privileges")
	// Without psql's own commands, any client can load it.
	dump = regexp.MustCompile(`(?m)^(\\|--).*\n`).ReplaceAllString(dump, "")
	if err := os.WriteFile(path, []byte(regexp.MustCompile(`\n{3,}`).ReplaceAllString(dump, "\n\n")), 0o644); err != nil {
		t.Fatal(err)
	}
}

// loadDump returns the URL of a new database with a dump in it, not yet migrated.
func loadDump(t *testing.T, path string) string {
	dump, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	url := testbed.Database(t)
	testbed.Connect(t, url).Exec(string(dump))
	return url
}

// compareViews checks that the views have the rows that keepViews saw, and that enough of them have any.
func (r *rig) compareViews(least int) {
	views := r.Exec(`SELECT table_name, string_agg(quote_ident(column_name), ',') FROM information_schema.columns WHERE table_schema = 'expected' GROUP BY 1`)
	filled := 0
	for line := range strings.SplitSeq(views, "\n") {
		view, columns, _ := strings.Cut(line, "|")
		if r.Exec(`SELECT EXISTS (TABLE expected.`+view+`)`) == "t" {
			filled++
		}
		r.Expect(fmt.Sprintf(`SELECT count(*) - (SELECT count(*) FROM monitor.%s),
			EXISTS (SELECT %s FROM expected.%[1]s EXCEPT ALL SELECT %[2]s FROM monitor.%[1]s) FROM expected.%[1]s`, view, columns), "0|f")
	}
	if filled < least {
		r.Errorf("only %d views had rows to compare", filled)
	}
}

// checkRestored migrates a restored database, reads it back whole, and has a
// service on a new NATS carry on from it.
func checkRestored(t *testing.T, url string) {
	r := rigOn(t, url, testbed.NewNATS(t).JetStream())
	r.compareViews(firstViews)
	ops := newHook(t)
	config := dumpConfig
	if r.Exec(`SELECT to_regclass('expected.phases')`) != "" {
		config = secondDumpConfig
	}
	r.start(config(ops.entry("ops")))
	r.stream("a", turning(0, 67), 66, 67)
	r.stream("b", turning(0, 4), 3, 4)
	r.settled()
	r.Expect(`SELECT series, last_period::date, window_end::date, evaluation_error FROM monitor.series WHERE series IN ('a', 'b') ORDER BY 1`,
		"a|1905-07-01|1905-07-01|\nb|1900-04-01||")
	r.Expect(`SELECT summary FROM monitor.alert_events WHERE (kind = 'irreversibility' OR series NOT IN ('a', 'b'))
		AND id NOT IN (SELECT id FROM expected.alert_events)`, "")
	r.Expect(`SELECT DISTINCT status FROM monitor.deliveries JOIN (SELECT id FROM expected.deliveries WHERE status = 'pending') old USING (id)`, "delivered")
}

func TestReleasedDumpsOpenWhole(t *testing.T) {
	t.Parallel()
	if *newDump != "" {
		url := testbed.Database(t)
		populate(rigOn(t, url, testbed.NewNATS(t).JetStream()))
		writeDump(t, url, "testdata/"+*newDump+".sql")
	}
	dumps, err := filepath.Glob("testdata/*.sql")
	if err != nil || len(dumps) == 0 {
		t.Fatalf("no dumps: %v", err)
	}
	for _, path := range dumps {
		t.Run(filepath.Base(path), func(t *testing.T) {
			t.Parallel()
			checkRestored(t, loadDump(t, path))
		})
	}
}

// The first release documented this way of backing up.
func TestPgDumpRestores(t *testing.T) {
	t.Parallel()
	source, target := testbed.Database(t), testbed.Database(t)
	populate(rigOn(t, source, testbed.NewNATS(t).JetStream()))
	backup := filepath.Join(t.TempDir(), "monitor.dump")
	pg(t, source, "pg_dump", "--format=custom", "--file", backup)

	rigOn(t, target, nil) // Any monitor command will have made the schemas.
	pg(t, target, "psql", "-c", "DROP SCHEMA IF EXISTS monitor, monitor_data, monitor_jobs CASCADE")
	pg(t, target, "pg_restore", "--no-owner", "--single-transaction", backup)
	checkRestored(t, target)
	testbed.Connect(t, target).Expect(`SELECT has_table_privilege('monitor_reader', 'monitor.observations', 'SELECT')`, "t")
}
