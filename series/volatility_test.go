package series_test

import (
	"math"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"gonum.org/v1/gonum/stat"

	"github.com/cyclewatch/cyclewatch/series"
)

// closes rise by 1% in logs on every weekday from 20 December 2023 to last.
func closes(last time.Time) series.Series {
	s := series.Series{Frequency: series.Daily}
	for day := date(2023, 12, 20); !day.After(last); day = day.AddDate(0, 0, 1) {
		if day.Weekday()%6 != 0 {
			s.Observations = append(s.Observations, series.Observation{Period: day, Value: math.Exp(0.01 * float64(len(s.Observations)))})
		}
	}
	return s
}

func TestVolatilityCountsOnlyFinishedPeriods(t *testing.T) {
	january, february, march := math.Sqrt(23), math.Sqrt(21), math.Sqrt(21) // Their weekdays.
	for _, c := range []struct {
		transform series.Transform
		last      time.Time
		want      []float64
	}{
		{series.MonthlyVol, date(2024, 2, 28), []float64{january}},
		{series.MonthlyVol, date(2024, 2, 29), []float64{january, february}},
		{series.MonthlyVol, date(2024, 3, 29), []float64{january, february, march}}, // A Friday.
		{series.WeeklyVol, date(2024, 1, 4), []float64{math.Sqrt(5)}},
		{series.WeeklyVol, date(2024, 1, 5), []float64{math.Sqrt(5), math.Sqrt(5)}},
	} {
		got := valuesOf(apply(t, c.transform, closes(c.last), series.Options{Now: date(2030, 1, 1)}).Points())
		if !near(got, c.want) {
			t.Errorf("%s to %v: got %v, want %v", c.transform, c.last, got, c.want)
		}
	}
}

func TestMonthWithALongClosureHasNoVolatility(t *testing.T) {
	s := closes(date(2024, 2, 29))
	s.Observations = append(s.Observations[:12], s.Observations[27:]...)
	out := apply(t, series.MonthlyVol, s, series.Options{})
	if !strings.Contains(out.Cells[0].Missing, "15 weekdays") || out.Cells[1].Missing != "" {
		t.Errorf("got %+v", out.Cells)
	}
}

// ticks gives prices from 09:30 to 16:00 in a zone, on some days from 4 March 2024.
func ticks(zone *time.Location, days int, every time.Duration, logPrice func(day, i int) float64) series.Series {
	s := series.Series{Frequency: series.Intraday}
	for day := range days {
		open := time.Date(2024, 3, 4+day, 9, 30, 0, 0, zone)
		for i := 0; time.Duration(i)*every <= 390*time.Minute; i++ {
			s.Observations = append(s.Observations, series.Observation{Period: open.Add(time.Duration(i) * every).UTC(), Value: math.Exp(logPrice(day, i))})
		}
	}
	return s
}

func TestRealizedVariance(t *testing.T) {
	// In Sydney a session straddles midnight UTC. The price leaps overnight.
	zone := time.FixedZone("Sydney", 11*3600)
	s := ticks(zone, 3, time.Minute, func(day, i int) float64 { return float64(day) + 0.001*float64(i) })
	cut := func(from, to int) series.Series {
		return series.Series{Frequency: series.Intraday, Observations: s.Observations[from : len(s.Observations)-to]}
	}
	later, day := date(2030, 1, 1), 78*0.005*0.005
	hours := series.Session{Open: 10 * time.Hour, Close: 15 * time.Hour}
	for name, c := range map[string]struct {
		prices  series.Series
		options series.Options
		want    []float64
	}{
		"the last day is still running":   {s, series.Options{Now: date(2024, 3, 6).Add(6 * time.Hour)}, []float64{day, day}},
		"the last day is over":            {s, series.Options{Now: later}, []float64{day, day, day}},
		"the data stop within a day":      {cut(0, 100), series.Options{Now: later}, []float64{day, day}},
		"the data start within a day":     {cut(100, 0), series.Options{Now: later}, []float64{day, day}},
		"a wider grid":                    {s, series.Options{Grid: 30 * time.Minute}, []float64{13 * 0.03 * 0.03, 13 * 0.03 * 0.03}},
		"the close of a session ends one": {cut(391, 10), series.Options{Session: hours}, []float64{60 * 0.005 * 0.005, 60 * 0.005 * 0.005}},
	} {
		c.options.Zone = zone
		if got := valuesOf(apply(t, series.RealizedVariance, c.prices, c.options).Points()); !near(got, c.want) {
			t.Errorf("%s: got %v, want %v", name, got, c.want)
		}
	}
}

func TestTwoScaleVarianceSeesThroughNoise(t *testing.T) {
	const variance, noise = 1e-4, 5e-4
	random, efficient := rand.New(rand.NewPCG(1, 2)), 0.0
	s := ticks(time.UTC, 61, 10*time.Second, func(_, _ int) float64 {
		efficient += math.Sqrt(variance/2340) * random.NormFloat64()
		return efficient + noise*random.NormFloat64()
	})
	for transform, want := range map[series.Transform]float64{
		series.TwoScaleVariance: variance,
		series.RealizedVariance: variance + 2*78*noise*noise,
	} {
		mean, sd := stat.MeanStdDev(valuesOf(apply(t, transform, s, series.Options{}).Points()), nil)
		if math.Abs(mean-want) > 3*sd/math.Sqrt(60) {
			t.Errorf("%s: mean %g, want %g", transform, mean, want)
		}
	}
	sparse := ticks(time.UTC, 2, 5*time.Minute, func(_, i int) float64 { return float64(i % 2) })
	if got := apply(t, series.TwoScaleVariance, sparse, series.Options{}).Cells[0].Missing; !strings.Contains(got, "too few") {
		t.Errorf("one price a grid step: %q", got)
	}
}

func TestSessionSpelling(t *testing.T) {
	for text, valid := range map[string]bool{"09:30-16:00": true, "all": true, "16:00-09:30": false, "9.30": false} {
		var s series.Session
		err := s.UnmarshalText([]byte(text))
		if back, _ := s.MarshalText(); (err == nil) != valid || valid && string(back) != text {
			t.Errorf("%q: got %q, %v", text, back, err)
		}
	}
}
