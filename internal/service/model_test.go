package service

import (
	"flag"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/simulate"
	"github.com/cyclewatch/cyclewatch/internal/store"
	"github.com/cyclewatch/cyclewatch/rolling"
	"github.com/cyclewatch/cyclewatch/series"
)

var modelSeeds = flag.Uint64("model-seeds", 3, "how many random histories the model test runs")

// model is a price series "a", its transition series "b", and what has been done to them.
type model struct {
	*rig
	ops            *hook
	random         *rand.Rand
	prices, driver []float64
	// sent and driven count the periods of each that have been published.
	sent, driven     int
	transform, kinds string
	done             []string
}

func (m *model) config() string {
	return fmt.Sprintf(`
series:
  - {name: a, transition: b, transform: %s, rebase_wait: 0s, stale_after: off, alerts: {alpha: 0.3, false_alarm_rate: 0.5%s}, %s}
  - {name: b, stale_after: off, alerts: {kinds: [failing]}, %[3]s}
channels: [%s]`, m.transform, m.kinds, quick, m.ops.entry("ops"))
}

func (m *model) observation(month int, value float64) series.Series {
	s := months("a", slices.Repeat([]float64{value}, month+1), month, month+1)
	s.Observations[0].Withdrawn = math.IsNaN(value)
	return s
}

// act does one thing that a publisher or an operator might.
func (m *model) act() {
	recent := m.sent - 1 - m.random.IntN(6)
	pick := func(choices ...string) string { return choices[m.random.IntN(len(choices))] }
	action := pick("send", "send", "send", "send", "drive", "drive", "typo", "withdraw", "misdate", "correct", "gap", "reload", "restart")
	m.done = append(m.done, fmt.Sprint(action, " at ", m.sent))
	switch action {
	case "send":
		n := 1 + m.random.IntN(3)
		m.publish(months("a", m.prices, m.sent, m.sent+n))
		m.sent += n
	case "drive":
		if to := m.sent - m.random.IntN(3); to > m.driven {
			m.publish(months("b", m.driver, m.driven, to))
			m.driven = to
		}
	case "typo":
		m.publish(m.observation(m.sent, m.prices[m.sent]*[]float64{10, 0.01, 0.85, 0}[m.random.IntN(4)]))
		m.sent++
	case "withdraw":
		m.publish(m.observation(recent, math.NaN()))
	case "misdate":
		m.publish(m.observation(m.sent+2, m.prices[m.sent]))
		m.evaluated()
		m.publish(m.observation(m.sent+2, math.NaN()))
	case "correct":
		_, err := m.db.Correct(m.Context(), "a", series.Monthly, m.observation(recent, m.prices[recent]).Observations[0])
		m.must(err)
	case "gap":
		m.sent += 1 + m.random.IntN(3)
	case "reload":
		m.transform, m.kinds = pick("growth", "yoy", "diff"), pick("", "", ", kinds: [downturn, nonlinearity, unwatched]")
		m.must(m.reload(m.config()))
	case "restart":
		m.Stop()
		m.start(m.config())
	}
}

// present gives a stored series' values as a file of them would, with no vintages.
func (m *model) present(name string) (now series.Series, mixesBases bool) {
	stored, err := m.db.Named(m.Context(), name)
	m.must(err)
	now = series.Series{Name: name, Frequency: series.Monthly}
	now.Observations, err = m.db.History(m.Context(), stored[0].ID, store.Tail{})
	m.must(err)
	mixesBases = slices.ContainsFunc(now.Seams(), func(s series.Seam) bool { return s.Certain })
	now = now.Current()
	for i := range now.Observations {
		now.Observations[i].KnownAt, now.Observations[i].Version = time.Time{}, 0
	}
	return now, mixesBases
}

// stands spells what a run of events leaves firing. Whether a lone value still
// warns depends on how it arrived, which its present value does not show.
func stands(events []alerts.Alert) string {
	last := map[alerts.Kind]alerts.Alert{}
	for _, a := range events {
		last[a.Kind] = a
	}
	var lines []string
	for kind, a := range last {
		if a.State == alerts.Firing && kind != "suspect_value" {
			lines = append(lines, fmt.Sprint(kind, "|", a.Severity))
		}
	}
	slices.Sort(lines)
	return strings.Join(lines, "\n")
}

func (m *model) check() {
	m.Helper()
	m.settled()
	c := m.parse(m.config())
	b, _ := m.present("b")
	driver, err := c.Series[1].Apply(b, time.Time{})
	m.must(err)
	a, mixesBases := m.present("a")
	h, err := rolling.Replay(m.Context(), c.Series[0].Settings, rolling.Input{Series: a, Transition: driver.Points()}, nil)
	m.must(err)
	got := m.Exec(`SELECT kind, severity FROM monitor.alerts WHERE state = 'firing' AND kind <> 'suspect_value' ORDER BY kind COLLATE "C"`)
	if want := stands(h.Events); got != want && (!mixesBases || !strings.Contains(got, "unwatched")) {
		m.Fatalf("after %s\nthese stand:\n%s\nbut a fresh replay gives:\n%s", strings.Join(m.done, ", "), got, want)
	}
	if told := stands(m.ops.alerts()); told != got {
		m.Fatalf("after %s\nthese stand:\n%s\nbut the webhook was told:\n%s", strings.Join(m.done, ", "), got, told)
	}
}

func TestAfterAnyHistoryTheAlertsAreThoseOfAFreshReplay(t *testing.T) {
	t.Parallel()
	for seed := range *modelSeeds {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			m := &model{rig: newRig(t), ops: newHook(t), random: rand.New(rand.NewPCG(seed, 0)), sent: 90, driven: 90, transform: "growth"}
			m.driver, m.prices = simulate.AR(simulate.Gaussian(), 0.6).Path(seed, 250), simulate.Exponential().Path(seed+1000, 250)
			level := 100.0
			for i, shock := range m.prices {
				level *= math.Exp(0.001 + 0.008*math.Sin(float64(i)/8) + math.Copysign(0.004, m.driver[max(i-1, 0)]) + 0.003*shock)
				m.prices[i] = math.Round(100*level) / 100
			}
			m.start(m.config())
			m.publish(months("a", m.prices, 0, m.sent))
			m.publish(months("b", m.driver, 0, m.driven))
			m.check()
			for range 4 {
				for range 7 {
					m.act()
				}
				m.check()
			}
			if len(m.ops.alerts()) < 3 {
				t.Errorf("the history was too dull to test with: %s", strings.Join(m.done, ", "))
			}
		})
	}
}

func TestALargeCorrectionOfTheNewestValueDoesNotWaitForARebase(t *testing.T) {
	r := newRig(t)
	r.start(`series: [{name: a, measures: price, alerts: {kinds: [downturn]}, ` + quick + `}]`)
	values := prices(1, 80, 80)
	r.publish(months("a", values, 0, 80))
	r.settled()
	values[79] *= 0.9
	_, err := r.db.Correct(t.Context(), "a", series.Monthly, months("a", values, 79, 80).Observations[0])
	r.must(err)
	r.settled()
	r.Expect(`SELECT kind, state FROM monitor.alerts`, "downturn|firing")
}

func TestAnInputThatCannotBeLoadedIsFailing(t *testing.T) {
	r := newRig(t)
	r.start(`series: [{name: a, ` + quick + `}]`)
	r.settled()
	r.Stop()
	r.startAs(Roles{Ingest: true}, `series: [{name: a, `+quick+`}]`)
	r.publish(months("a", turning(70, 0), 0, 70))
	r.SQL.Await(`SELECT count(*) FROM monitor.observations`, "70")
	r.Exec(`ALTER TABLE monitor_data.observations RENAME COLUMN known_at TO mislaid`)
	r.startAs(Roles{Evaluate: true}, `series: [{name: a, `+quick+`}]`)
	r.SQL.Await(`SELECT kind, state, summary ~ 'cannot be loaded' FROM monitor.alerts`, "failing|firing|t")
	r.Exec(`ALTER TABLE monitor_data.observations RENAME COLUMN mislaid TO known_at`)
	r.SQL.Await(`SELECT kind, state FROM monitor.alerts`, "failing|resolved")
}
