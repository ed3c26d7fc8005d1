package series

import (
	"cmp"
	"fmt"
	"strings"
	"time"
)

// Session is an exchange's trading hours, as times of day in its zone. The zero
// value is the whole day.
type Session struct{ Open, Close time.Duration }

// MarshalText writes what UnmarshalText reads.
func (s Session) MarshalText() ([]byte, error) {
	if s == (Session{}) {
		return []byte("all"), nil
	}
	var midnight time.Time
	return []byte(midnight.Add(s.Open).Format("15:04") + "-" + midnight.Add(s.Close).Format("15:04")), nil
}

// UnmarshalText reads hours written like "09:30-16:00", or "all" for the whole day.
func (s *Session) UnmarshalText(text []byte) error {
	if string(text) == "all" {
		*s = Session{}
		return nil
	}
	from, to, _ := strings.Cut(string(text), "-")
	opens, err1 := time.Parse("15:04", strings.TrimSpace(from))
	closes, err2 := time.Parse("15:04", strings.TrimSpace(to))
	if err1 != nil || err2 != nil || !opens.Before(closes) {
		return fmt.Errorf("%.40q is not a trading session within one day; write it like 09:30-16:00", text)
	}
	*s = Session{timeOfDay(opens), timeOfDay(closes)}
	return nil
}

func timeOfDay(t time.Time) time.Duration {
	hour, minute, second := t.Clock()
	return time.Duration((hour*60+minute)*60+second)*time.Second + time.Duration(t.Nanosecond())
}

// tradingDay is one day's prices, with the times of day of the first and last.
type tradingDay struct {
	date        time.Time
	prices      []Observation
	first, last time.Duration
	// closed is set once a price at or after the session's close was seen.
	closed bool
}

func tradingDays(prices []Observation, o Options) []tradingDay {
	var days []tradingDay
	zone, hasSession := cmp.Or(o.Zone, time.UTC), o.Session != Session{}
	for i, price := range prices {
		local := price.Period.In(zone)
		date, clock := Daily.Start(local), timeOfDay(local)
		inside := !hasSession || o.Session.Open <= clock && clock <= o.Session.Close
		if len(days) == 0 || date.After(days[len(days)-1].date) {
			if !inside {
				continue
			}
			days = append(days, tradingDay{date: date, prices: prices[i:i], first: clock})
		}
		day := &days[len(days)-1]
		if inside {
			day.prices, day.last = day.prices[:len(day.prices)+1], clock
		}
		day.closed = hasSession && clock >= o.Session.Close
	}
	return days
}

// dailyVariance turns intraday prices into one variance for each whole trading day.
func dailyVariance(prices []Observation, step Transform, o Options) []Cell {
	o.Grid = cmp.Or(max(o.Grid, 0), 5*time.Minute)
	days := tradingDays(prices, o)
	if len(days) > 0 && !finished(days, o) {
		days = days[:len(days)-1]
	}
	if len(days) > 1 && days[0].first > days[1].first+o.Grid {
		days = days[1:] // The data begin part of the way through a day.
	}
	cells := make([]Cell, 0, len(days))
	for _, day := range days {
		// A stray print on a holiday spans too little to measure, and makes no trading day.
		if day.span() < 2*o.Grid || len(day.prices) < 3 {
			continue
		}
		cell := measured(day.prices, day.date, step, Intraday)
		if cell.Missing == "" && step == RealizedVariance {
			cell.Value = day.realizedVariance(o.Grid)
		} else if cell.Missing == "" {
			cell.Value, cell.Missing = day.twoScaleVariance(o.Grid)
		}
		cells = append(cells, cell)
	}
	return cells
}

// finished reports whether the last day is over. The clock alone cannot say,
// since a file may be cut short or history may still be arriving: the prices
// must also reach the hour at which trading usually ends.
func finished(days []tradingDay, o Options) bool {
	last := days[len(days)-1]
	if last.closed {
		return true
	}
	end := o.Session.Close
	for _, day := range days[max(len(days)-6, 0) : len(days)-1] {
		end = max(end, day.last)
	}
	today := Daily.Start(o.Now.In(cmp.Or(o.Zone, time.UTC)))
	return today.After(last.date) && end > 0 && last.last > end-o.Grid
}

func (d tradingDay) span() time.Duration {
	return d.prices[len(d.prices)-1].Period.Sub(d.prices[0].Period)
}

// realizedVariance sums the squared log returns from the day's first price,
// through the last price at or before each grid line, to its last price. Grid
// lines are counted from local midnight.
func (d tradingDay) realizedVariance(grid time.Duration) float64 {
	line := func(i int) time.Duration { // The first grid line at or after price i.
		return (d.first + d.prices[i].Period.Sub(d.prices[0].Period) + grid - 1) / grid
	}
	sum, from := 0.0, d.prices[0].Value
	for i := 1; i < len(d.prices); i++ {
		if i+1 == len(d.prices) || line(i+1) != line(i) {
			sum += squaredReturn(from, d.prices[i].Value)
			from = d.prices[i].Value
		}
	}
	return sum
}

// twoScaleVariance is the estimator of Zhang, Mykland and Aït-Sahalia (2005) with
// their small-sample adjustment. The slow scale is the number of returns that one
// grid step holds on average.
func (d tradingDay) twoScaleVariance(grid time.Duration) (value float64, missing string) {
	n := len(d.prices) - 1
	k := int(float64(n)*float64(grid)/float64(d.span()) + 0.5)
	if k < 2 {
		return 0, fmt.Sprintf("two_scale_variance needs several prices in each grid step of %s, and %s has too few; widen grid or use realized_variance",
			grid, Daily.Format(d.date))
	}
	var fast, slow float64
	for i := 1; i <= n; i++ {
		fast += squaredReturn(d.prices[i-1].Value, d.prices[i].Value)
		if i >= k {
			slow += squaredReturn(d.prices[i-k].Value, d.prices[i].Value) / float64(k)
		}
	}
	share := float64(n-k+1) / float64(k) / float64(n)
	return (slow - share*fast) / (1 - share), ""
}
