package service

import (
	"fmt"
	"math"
	"runtime"
	"strings"
	"testing"
	"time"

	"github.com/cyclewatch/cyclewatch/internal/simulate"
	"github.com/cyclewatch/cyclewatch/internal/store"
	"github.com/cyclewatch/cyclewatch/internal/testbed"
	"github.com/cyclewatch/cyclewatch/rolling"
	"github.com/cyclewatch/cyclewatch/series"
)

var tickConfig = `series: [{name: a, transform: "realized_variance,log", session: "09:00-10:00", ` + strings.Replace(quick, "monthly", "intraday", 1) + `}]`

// ticks is a random walk over weekdays, with prices evenly from 09:00 to 10:00.
func ticks(days, perDay int) series.Series {
	s, price := series.Series{Name: "a", Frequency: series.Intraday}, 100.0
	open := time.Date(2015, 1, 5, 9, 0, 0, 0, time.UTC) // A Monday.
	for i, shock := range simulate.Gaussian().Path(1, days*perDay) {
		day := i / perDay
		price *= math.Exp(shock / 1e4)
		at := open.AddDate(0, 0, day/5*7+day%5).Add(time.Duration(i%perDay) * time.Hour / time.Duration(perDay-1))
		s.Observations = append(s.Observations, series.Observation{Period: at.Truncate(time.Microsecond), Value: price})
	}
	return s
}

func part(s series.Series, from, to int) series.Series {
	s.Observations = s.Observations[from:to]
	return s
}

func TestKeptDaysGiveWhatAllTheTicksWould(t *testing.T) {
	const perDay = 13
	r, all := newRig(t), ticks(70, perDay)
	r.start(tickConfig)
	agrees := func() {
		r.Helper()
		r.settled()
		settings := r.parse(tickConfig).Series[0].Settings
		w, err := rolling.Newest(settings, rolling.Input{Series: all})
		r.must(err)
		r.Expect(`SELECT key FROM monitor_data.evaluations WHERE current ORDER BY window_end DESC LIMIT 1`, w.Key())
	}
	r.publish(part(all, 0, 65*perDay))
	r.settled()
	r.publish(part(all, 65*perDay, 70*perDay))
	agrees()
	r.Expect(`SELECT count(*) FROM monitor_data.days`, "64")

	all.Observations[30*perDay+4].Value *= 1.0001
	r.publish(part(all, 30*perDay+4, 30*perDay+5))
	agrees()
}

// BenchmarkClosingADay reports the memory that one more day of 8,000 ticks allocates, after a short and a long history.
func BenchmarkClosingADay(b *testing.B) {
	const perDay = 8000
	for _, days := range []int{25, 250} {
		b.Run(fmt.Sprint("ticks=", days*perDay), func(b *testing.B) {
			r, all := rigOn(b, testbed.Database(b), testbed.NewNATS(b).JetStream()), ticks(days, perDay)
			r.start(strings.Replace(tickConfig, "window: 60", fmt.Sprint("window: ", days), 1))
			for day := range days {
				r.publish(part(all, day*perDay, (day+1)*perDay))
			}
			r.settled()
			stored, err := r.db.Named(b.Context(), "a")
			r.must(err)
			from, err := r.db.Progress(b.Context(), stored[0].ID)
			r.must(err)
			e, err := r.plan.Load().entry("a", nil)
			r.must(err)
			from.Cursor.Period = from.Cursor.Period.AddDate(0, 0, -1)
			runtime.GC()
			b.ReportAllocs()
			for b.Loop() {
				in, err := r.own(b.Context(), e, from, store.Tail{Version: from.Version})
				r.must(err)
				_, err = rolling.Advance(b.Context(), e.Settings, in, from.Cursor)
				r.must(err)
			}
		})
	}
}

func TestTicksThatMakeNoTradingDayAreStale(t *testing.T) {
	const perDay = 13
	r, all := newRig(t), ticks(60, perDay)
	r.start(tickConfig)
	r.publish(part(all, 0, 50*perDay))
	r.settled()
	late := part(all, 50*perDay, 60*perDay)
	for i := range late.Observations {
		late.Observations[i].Period = late.Observations[i].Period.Add(5 * time.Hour)
	}
	r.publish(late)
	r.SQL.Await(`SELECT state, summary ~ 'no whole trading day' FROM monitor.alerts WHERE kind = 'stale'`, "firing|t")
}
