package service

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/cyclewatch/cyclewatch/internal/simulate"
	"github.com/cyclewatch/cyclewatch/internal/store"
	"github.com/cyclewatch/cyclewatch/internal/testbed"
	"github.com/cyclewatch/cyclewatch/series"
)

var quickQuarterly = strings.Replace(quick, "monthly", "quarterly", 1)

// market derives real prices from nominal ones, and a spread from two of those.
func market(settings string) string {
	return fmt.Sprintf(`series:
- {match: "hpi.*", frequency: quarterly, schedule: "@every 1s"}
- {name: cpi, frequency: monthly, schedule: "@every 1s"}
- {match: "real.*", ratio: ["hpi.*", cpi], %s, %s}
- {name: gap, difference: [real.a, real.b], alerts: {kinds: []}, %[2]s}
`, settings, quickQuarterly)
}

func quarters(name string, values []float64, from, to int) series.Series {
	s := months(name, values, from, to)
	s.Frequency = series.Quarterly
	for i := range s.Observations {
		s.Observations[i].Period = time.Date(1900, time.Month(1+3*(from+i)), 1, 0, 0, 0, 0, time.UTC)
	}
	return s
}

// dated has a series' observations known on a day of January 2000.
func dated(day int, s series.Series) series.Series {
	for i := range s.Observations {
		o := &s.Observations[i]
		if o.KnownAt = time.Date(2000, 1, day, 0, 0, 0, 0, time.UTC); math.IsNaN(o.Value) {
			o.Value, o.Withdrawn = 0, true
		}
	}
	return s
}

// readings is what each period of a series read on each day on which that changed.
func readings(name string) string {
	return `SELECT string_agg(format('%s=%s@%s', to_char(period, 'Q'), coalesce(value::text, '-'), extract(day FROM known_at)), ' ' ORDER BY period, known_at)
		FROM (SELECT *, lag(value) OVER (PARTITION BY period ORDER BY known_at) AS before FROM (
			SELECT DISTINCT ON (period, known_at) * FROM monitor.observation_history WHERE series = '` + name + `' ORDER BY period, known_at, version DESC) last) steps
		WHERE value IS DISTINCT FROM before`
}

func TestDerivedSeriesFollowTheirInputsInAnyOrder(t *testing.T) {
	t.Parallel()
	for seed := range uint64(3) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			r := newRig(t)
			r.start(market("alerts: {kinds: []}"))
			messages := []series.Series{
				dated(1, months("cpi", []float64{1, 2, 3, 4, 4}, 0, 5)),
				dated(2, quarters("hpi.a", []float64{12, 24, 36}, 0, 3)),
				dated(3, quarters("hpi.b", []float64{6, 8}, 0, 2)),
				dated(4, months("cpi", []float64{5: 4}, 5, 6)),
				dated(5, months("cpi", []float64{4}, 0, 1)),
				dated(6, quarters("hpi.a", []float64{1: math.NaN()}, 1, 2)),
			}
			random := rand.New(rand.NewPCG(seed, 0))
			for _, i := range random.Perm(len(messages)) {
				r.publish(messages[i])
				r.derived()
			}
			r.Expect(readings("real.a"), "1=6@2 1=4@5 2=6@4 2=-@6")
			r.Expect(readings("real.b"), "1=3@3 1=2@5 2=2@4")
			r.Expect(readings("gap"), "1=3@3 1=2@5 2=4@4 2=-@6")
			r.Expect(`SELECT series, last_period::date FROM monitor.series WHERE series ~ 'real|gap' ORDER BY 1`, "gap|1900-01-01\nreal.a|1900-01-01\nreal.b|1900-04-01")
		})
	}
}

// derived waits for the derived values, but not for their evaluation.
func (r *rig) derived() {
	r.Helper()
	r.until("the derived values", func(store.Load) bool {
		return r.Exec(`SELECT EXISTS (SELECT FROM monitor_data.series WHERE schedule IS NULL UNION ALL SELECT FROM monitor_data.input_changes
			UNION ALL SELECT FROM monitor_data.derivations WHERE due_from IS NOT NULL)`) == "f"
	})
}

func TestWhatADerivedSeriesCannotTake(t *testing.T) {
	r := newRig(t)
	r.start(`series: [{name: real.old, ` + quickQuarterly + `}]`)
	r.publish(quarters("real.old", []float64{7}, 0, 1))
	r.settled()
	r.must(r.reload(market("alerts: {kinds: [unwatched]}") + "http: {token: 0123456789abcdef}"))
	r.publish(quarters("hpi.a", []float64{12, 24}, 0, 2))
	r.derived()
	const standing = `SELECT note, last_period::date FROM monitor.series WHERE series = 'real.a'`
	r.Expect(standing, "its input cpi has no data yet|")

	r.publish(months("cpi", []float64{2, 2, 2, 0, 0, 0}, 0, 6))
	projected := [2]series.Series{months("cpi", []float64{3600: 1, 1, 1}, 3600, 3603), quarters("hpi.a", []float64{1200: 1}, 1200, 1201)}
	r.publish(projected[0])
	r.publish(projected[1])
	r.publish(quarters("real.a", []float64{1}, 0, 1))
	r.publish(quarters("real.new", []float64{1}, 0, 1))
	r.settled()
	r.Expect(standing, "1900-Q2 has no value: a division by zero, or a result too large to hold|1900-01-01")
	r.Expect(`SELECT series, value FROM monitor.observation_history WHERE series LIKE 'real.%' ORDER BY 1`, "real.a|6\nreal.old|7")
	r.Expect(`SELECT unwatched ~ 'published.*monitor series rename' FROM monitor.series WHERE series IN ('real.old', 'real.new')`, "t")
	r.Expect(`SELECT count(*) FROM monitor.rejects WHERE reason ~ 'is derived'`, "2")
	if status, reply := r.request("POST", "/api/v1/observations", "0123456789abcdef", `{"series":"real.a","period":"1900-Q1","value":1}`); status != 400 || !strings.Contains(reply, "is derived") {
		t.Errorf("posting gave %d %s", status, reply)
	}
	if _, err := r.db.Correct(t.Context(), "real.a", series.Quarterly, quarters("", []float64{1}, 0, 1).Observations[0]); err == nil || !strings.Contains(err.Error(), "is derived") {
		t.Errorf("correcting gave %v", err)
	}

	_, err := r.db.Delete(t.Context(), "cpi")
	r.must(err)
	r.SQL.Await(`SELECT state, unwatched ~ 'cpi is no longer stored', last_period::date FROM monitor.series WHERE series = 'real.a'`, "unwatched|t|1900-01-01")
	r.publish(months("cpi", []float64{3, 3, 3, 4, 4, 4}, 0, 6))
	r.settled()
	r.Expect(`SELECT value FROM monitor.observations WHERE series = 'real.a' ORDER BY period`, "4\n6")
	r.Expect(`SELECT coalesce(unwatched, '') ~ 'cpi', note FROM monitor.series WHERE series = 'real.a'`, "f|")
}

func TestDerivedSeriesAreMadeAtTheLimitOfSeries(t *testing.T) {
	r := newRig(t)
	r.start(market("alerts: {kinds: []}") + "limits: {max_series: 3}")
	r.publish(months("cpi", []float64{2, 2, 2}, 0, 3))
	r.publish(quarters("hpi.a", []float64{12}, 0, 1))
	r.settled()
	r.Expect(`SELECT value FROM monitor.observations WHERE series = 'real.a'`, "6")
	r.publish(quarters("hpi.b", []float64{12}, 0, 1))
	r.SQL.Await(`SELECT reason ~ 'limits.max_series' FROM monitor.rejects`, "t")
}

func TestDerivingSurvivesLostConnectionsAndASecondProcess(t *testing.T) {
	r := newRig(t)
	const text = `series: [{match: "hpi.*", frequency: monthly}, {name: cpi, frequency: monthly},
  {match: "real.*", frequency: monthly, ratio: ["hpi.*", cpi], alerts: {kinds: []}, schedule: "@yearly"}]`
	r.start(text)
	r.start(text)
	const count, length = 12, 30
	cpi := index(0, length, 100, 0.002, 0.002)
	for i := range count {
		r.publish(months(fmt.Sprint("hpi.", i), index(uint64(i+1), length, 100, 0.004, 0.01), 0, length))
	}
	r.derived()
	// A derivation is cut off after it has written its values, and before it ends its marks.
	r.Exec(`CREATE SEQUENCE public.attempts;
		CREATE FUNCTION public.die() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
			IF nextval('public.attempts') % 31 = 5 THEN PERFORM pg_terminate_backend(pg_backend_pid()); END IF; RETURN new; END $$;
		CREATE TRIGGER die BEFORE UPDATE ON monitor_data.derivations FOR EACH ROW WHEN (new.due_from IS NULL) EXECUTE FUNCTION public.die()`)
	for from := 0; from < length; from += 10 {
		r.stream("cpi", cpi, from, from+10)
		r.derived()
	}
	r.Expect(`SELECT last_value > 36 FROM public.attempts`, "t")
	r.Expect(`SELECT count(*), bool_and(r.value = h.value / c.value) FROM monitor.observation_history r
		JOIN monitor.observations h ON h.period = r.period AND h.series = replace(r.series, 'real', 'hpi')
		JOIN monitor.observations c ON c.period = r.period AND c.series = 'cpi' WHERE r.series LIKE 'real.%'`, fmt.Sprint(count*length, "|t"))
}

// index is a price level with a trend, published to one decimal.
func index(seed uint64, n int, base, drift, noise float64) []float64 {
	values := simulate.Gaussian().Path(seed, n)
	for i := range values {
		base *= 1 + drift + noise*values[i]
		values[i] = math.Round(base*10) / 10
	}
	return values
}

func TestARebasedInputRaisesNothing(t *testing.T) {
	t.Parallel()
	for name, settings := range map[string]string{"oldest first": "measures: price", "newest first": "transform: diff"} {
		t.Run(name, func(t *testing.T) {
			r := newRig(t)
			r.start(market(settings))
			const n = 90
			prices, cpi := index(1, n+1, 100, 0.02, 0.004), index(2, 3*n+3, 100, 0.003, 0.002)
			r.publish(quarters("hpi.a", prices, 0, n))
			r.publish(months("cpi", cpi, 0, 3*n))
			r.settled()
			r.Expect(`SELECT series, state FROM monitor.series WHERE series IN ('cpi', 'hpi.a') ORDER BY 1`, "cpi|quiet\nhpi.a|quiet")
			const events = `SELECT series, kind, state FROM monitor.alert_events ORDER BY sequence`
			before := r.Exec(events)

			order := make([]int, 3*n)
			for i := range cpi {
				cpi[i] = math.Round(cpi[i]*0.62*10) / 10
				order[i%len(order)] = i % len(order)
			}
			if name == "newest first" {
				slices.Reverse(order)
			}
			for sent, i := range order {
				// Each of these stops leaves a quarter on two bases.
				if r.stream("cpi", cpi, i, i+1); slices.Contains([]int{1, 2, 100, 3*n - 1}, sent+1) {
					r.settled()
				}
			}
			r.settled()
			r.Expect(events, before)
			r.publish(quarters("hpi.a", prices, n, n+1))
			r.publish(months("cpi", cpi, 3*n, 3*n+3))
			r.settled()
			r.Expect(events, before)
			r.Expect(`SELECT window_end::date, note, unwatched, basis FROM monitor.series WHERE series = 'real.a'`,
				"1922-07-01|||"+map[string]string{"oldest first": "0", "newest first": "1"}[name])
			r.Expect(`SELECT max(abs(r.value * (SELECT avg(value) FROM monitor.observations WHERE series = 'cpi' AND date_trunc('quarter', period) = r.period) / h.value - 1)) < 1e-12
				FROM monitor.observations r JOIN monitor.observations h USING (period) WHERE r.series = 'real.a' AND h.series = 'hpi.a'`, "t")
		})
	}
}

func TestARebaseThatStallsIsReported(t *testing.T) {
	r := newRig(t)
	r.start(market("measures: price, rebase_wait: 1s"))
	prices, cpi := index(1, 90, 100, 0.02, 0.004), index(2, 270, 100, 0.003, 0.002)
	r.publish(quarters("hpi.a", prices, 0, 90))
	r.publish(months("cpi", cpi, 0, 270))
	r.settled()
	for i := range cpi {
		cpi[i] *= 1.5
	}
	const standing = `SELECT state = 'unwatched', unwatched ~ 'cpi changes base after 1920-10', note ~ 'judged from 1905-Q1' FROM monitor.series WHERE series = 'real.a'`
	r.publish(months("cpi", cpi, 250, 270))
	r.SQL.Await(standing, "t|t|")
	r.publish(months("cpi", cpi, 59, 250))
	r.SQL.Await(standing, "f||t")
	r.publish(months("cpi", cpi, 0, 59))
	r.SQL.Await(standing, "f||")
	r.Expect(`SELECT count(*) FROM monitor.alert_events WHERE series = 'real.a' AND kind IN ('downturn', 'forecast_breach', 'suspect_value')`, "0")
}

// BenchmarkOnePriceIndexForManySeries derives 900 monthly series of 25 years after one message to their deflator.
func BenchmarkOnePriceIndexForManySeries(b *testing.B) {
	const count, length = 900, 300
	r := rigOn(b, testbed.Database(b), testbed.NewNATS(b).JetStream())
	r.start(`series: [{match: "hpi.*", frequency: monthly}, {name: cpi, frequency: monthly}, {match: "real.*", frequency: monthly, ratio: ["hpi.*", cpi]}]`)
	r.Stop()
	cpi := index(0, length+200, 100, 0.002, 0.002)
	put := func(s series.Series) {
		_, err := r.db.Import(b.Context(), []store.Imported{{Name: s.Name, Frequency: s.Frequency}}, 10*count,
			func(put func([]series.Series) error) error { return put([]series.Series{s}) })
		r.must(err)
	}
	put(months("cpi", cpi, 0, length-50))
	for i := range count {
		put(months(fmt.Sprint("hpi.", i), index(uint64(i+1), length, 100, 0.004, 0.01), 0, length))
	}
	r.must(r.registerUnseen(b.Context()))
	start := time.Now()
	r.must(r.followInputs(b.Context()))
	b.Logf("first derivation: %v", time.Since(start))
	next := length - 50
	b.Run("new month", func(b *testing.B) {
		for b.Loop() {
			put(months("cpi", cpi, next, next+1))
			r.must(r.followInputs(b.Context()))
			next++
		}
	})
	b.Run("revision", func(b *testing.B) {
		for b.Loop() {
			cpi[200] += 0.1
			put(months("cpi", cpi, 200, 201))
			r.must(r.followInputs(b.Context()))
		}
	})
	r.Expect(`SELECT count(*) FROM monitor.observations WHERE series LIKE 'real.%'`, fmt.Sprint(count*min(next, length)))
}
