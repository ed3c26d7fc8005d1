package service

import (
	"flag"
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/simulate"
	"github.com/cyclewatch/cyclewatch/internal/testbed"
	"github.com/cyclewatch/cyclewatch/series"
)

// The files in upgradeDir were made by the first release's own binary, from simulated data.
var firstRelease = flag.String("first-release", "", "write "+upgradeDir+" anew with the first release's `binary`")

const upgradeDir = "testdata/upgrade"

// upgradeConfig has only keys of the first release. The channel ops was up before the upgrade, and late was down.
func upgradeConfig(ops, late *hook) string {
	const cheap = `backfill: 1, tests: [asymmetry], models: [ar], horizon: 2, paths: 100, schedule: "@every 1s", stale_after: off`
	return fmt.Sprintf(`
series:
  - {name: a, frequency: monthly, window: 60, %[1]s}
  - {name: recovered, frequency: quarterly, transform: yoy, window: 60, %[1]s}
  - {name: falling, frequency: quarterly, transform: yoy, window: 60, %[1]s, source: {directory: %[2]s/feed, schedule: "@every 1s"}}
  - {name: calm, frequency: daily, transform: "weekly_volatility,log", window: 40, %[1]s}
  - {name: silent, frequency: monthly, schedule: "@every 1s", stale_after: 1s}
channels: [%[3]s, %[4]s]`, cheap, upgradeDir, ops.entry("ops"), late.entry("late"))
}

// Quarters of the simulated prices: two busts are over by pastBusts, the second
// is under way at inABust, and the third begins at pastBusts.
const inABust, pastBusts, inTheNextBust = 78, 106, 114

func housePrices(name string, from, to int) series.Series {
	s, level := series.Series{Name: name, Frequency: series.Quarterly}, 100.0
	for i, shock := range simulate.Gaussian().Path(3, inTheNextBust) {
		growth := 0.01
		if 30 <= i && i < 40 || 70 <= i && i < 82 || i >= pastBusts {
			growth = -0.02
		}
		level *= math.Exp(growth + 0.003*shock)
		s.Observations = append(s.Observations, series.Observation{Period: time.Date(1970, time.Month(1+3*i), 1, 0, 0, 0, 0, time.UTC), Value: math.Round(100*level) / 100})
	}
	s.Observations = s.Observations[from:to]
	return s
}

// sharePrices has sixty weeks of closes, with a panic that is long over.
func sharePrices(name string) series.Series {
	s, level := series.Series{Name: name, Frequency: series.Daily}, 1000.0
	for i, shock := range simulate.Gaussian().Path(4, 300) {
		volatility := 0.006
		if 215 <= i && i < 230 {
			volatility = 0.05
		}
		level *= math.Exp(volatility * shock)
		s.Observations = append(s.Observations, series.Observation{Period: time.Date(1990, 1, 1+i/5*7+i%5, 0, 0, 0, 0, time.UTC), Value: math.Round(10*level) / 10})
	}
	return s
}

func (r *rig) writeCSV(path string, s series.Series) {
	text := []byte("period,simulated\n")
	for _, o := range s.Observations {
		text = fmt.Appendf(text, "%s,%v\n", s.Frequency.Format(o.Period), o.Value)
	}
	r.must(os.MkdirAll(filepath.Dir(path), 0o755))
	r.must(os.WriteFile(path, text, 0o644))
}

// recordFirstRelease runs that release until it has evaluated everything and has
// alerts firing, delivered and pending, and dumps its database.
func recordFirstRelease(t *testing.T) {
	url, nats, dir := testbed.Database(t), testbed.NewNATS(t), t.TempDir()
	r := &rig{TB: t, SQL: testbed.Connect(t, url), js: nats.JetStream()}
	ops, late := newHook(t), newHook(t)
	late.broken.Store(true)
	r.must(os.WriteFile(dir+"/monitor.yaml", []byte(upgradeConfig(ops, late)), 0o600))
	r.writeCSV(upgradeDir+"/feed/prices.csv", housePrices("", 0, inABust))
	r.writeCSV(dir+"/imported.csv", housePrices("", 0, pastBusts))
	monitor := func(args ...string) *exec.Cmd {
		cmd := exec.CommandContext(t.Context(), *firstRelease, append(args, "--config", dir+"/monitor.yaml", "--postgres-url", url, "--nats-url", nats.URL)...)
		cmd.Stderr = t.Output()
		return cmd
	}
	r.must(monitor("import", dir+"/imported.csv", "--series", "imported", "--transform", "yoy", "--window", "100").Run())
	running := monitor("run", "--listen", "127.0.0.1:0")
	r.must(running.Start())
	r.SQL.Await(`SELECT count(*) FROM monitor.series`, "6")
	for _, s := range []series.Series{months("a", turning(0, 66), 0, 66), housePrices("recovered", 0, pastBusts), sharePrices("calm")} {
		r.publish(s)
	}
	r.SQL.Await(`SELECT count(window_end), bool_or(backfilling OR due_since IS NOT NULL) FROM monitor.series`, "5|f")
	r.SQL.Await(`SELECT channel, status, array_agg(kind) @> '{irreversibility,stale}' FROM monitor.deliveries GROUP BY 1, 2 ORDER BY 1`,
		"late|pending|t\nnats|delivered|t\nops|delivered|t")
	r.must(running.Process.Signal(os.Interrupt))
	r.must(running.Wait())
	r.keepViews()
	writeDump(t, url, upgradeDir+"/release-1.sql")
}

func TestAnUpgradePagesNobodyForThePast(t *testing.T) {
	t.Parallel()
	if *firstRelease != "" {
		recordFirstRelease(t)
	}
	r := rigOn(t, loadDump(t, upgradeDir+"/release-1.sql"), testbed.NewNATS(t).JetStream())
	r.compareViews(firstViews - 2) // It has no silences or rejects.
	ops, late := newHook(t), newHook(t)
	// The second start must find nothing left to do.
	for range 2 {
		polled := r.Exec(`SELECT now()`)
		r.start(upgradeConfig(ops, late))
		r.SQL.Await(`SELECT polled_at > '`+polled+`' FROM monitor.series WHERE series = 'falling'`, "t")
		r.settled()
		r.Stop()
	}
	r.Expect(`SELECT series, evaluation_error, feed_error FROM monitor.series WHERE NOT watched OR coalesce(evaluation_error, feed_error) IS NOT NULL`, "")
	r.Expect(`SELECT (SELECT count(*) FROM monitor.observation_history) - count(*) FROM expected.observation_history`, "0")
	r.Expect(`SELECT series, kind, episode FROM expected.alerts WHERE state = 'firing'
		EXCEPT SELECT series, kind, episode FROM monitor.alerts WHERE state = 'firing'`, "")
	// The past turns are on record, though nobody hears of them.
	r.Expect(`SELECT DISTINCT series FROM monitor.phases WHERE phase = 'downturn' ORDER BY 1`, "falling\nimported\nrecovered")
	r.Expect(`SELECT count(*) > 0 FROM monitor.forecasts WHERE series = 'imported' AND model = 'ets'`, "t")

	standing := []string{"falling downturn firing"}
	owed := strings.Split(r.Exec(`SELECT concat_ws(' ', series, kind, state) FROM expected.deliveries WHERE status = 'pending'`), "\n")
	expectHeard(t, "ops", ops, standing)
	expectHeard(t, "late", late, append(owed, standing...))

	// What comes after the upgrade is news, to an imported series too.
	r.start(upgradeConfig(ops, late))
	r.publish(housePrices("recovered", pastBusts, inTheNextBust))
	r.publish(housePrices("imported", pastBusts, inTheNextBust))
	r.SQL.Await(`SELECT series, count(DISTINCT episode) FROM monitor.deliveries JOIN monitor.alert_events USING (id, series, kind)
		WHERE kind = 'downturn' AND channel = 'ops' AND status = 'delivered' GROUP BY 1 ORDER BY 1`, "falling|1\nimported|1\nrecovered|1")
}

// expectHeard checks all that a channel was sent. The imported series has the default
// stale_after, so whether it goes stale depends on the day that the test is run.
func expectHeard(t *testing.T, channel string, h *hook, want []string) {
	t.Helper()
	var got []string
	for _, a := range h.alerts() {
		if a.Series != "imported" || a.Kind != alerts.Stale {
			got = append(got, fmt.Sprint(a.Series, " ", a.Kind, " ", a.State))
		}
	}
	slices.Sort(got)
	if want = slices.Sorted(slices.Values(want)); !slices.Equal(got, want) {
		t.Errorf("%s was sent %q, want %q", channel, got, want)
	}
}
