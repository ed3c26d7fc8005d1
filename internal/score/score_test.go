package score_test

import (
	"math"
	"testing"

	"github.com/cyclewatch/cyclewatch/internal/sample"
	"github.com/cyclewatch/cyclewatch/internal/score"
)

func column(t *testing.T, file, name string) []float64 {
	_, values, err := sample.Column(file, name)
	if err != nil {
		t.Fatal(err)
	}
	return values
}

func every(step, n int) (raised []int) {
	for t := 5; t < n; t += step {
		raised = append(raised, t)
	}
	return raised
}

// The expected figures come from a separate implementation of the definition, in Python.
func TestFiguresOnBundledSeries(t *testing.T) {
	t.Parallel()
	starts, dow := column(t, "us-housing-starts.csv", "value"), column(t, "dow-jones-1980s.csv", "close")
	var variances []float64
	for day := 3; day < len(dow); day++ {
		v := 1e-6
		for k := day - 2; k <= day; k++ {
			r := math.Log(dow[k] / dow[k-1])
			v += r * r
		}
		variances = append(variances, v)
	}
	prices, variance := score.Prices(starts, 12), score.Variance(variances, 252)
	for i, c := range []struct{ got, want score.Figures }{
		{prices.Score(prices.PlainRule()).Figures(score.Century), score.Figures{Events: 50, Caught: 0.28, Ahead: 0.107526238, Alerts: 126.511627907}},
		{prices.Score(every(17, len(starts))).Figures(score.Century), score.Figures{Events: 50, Caught: 0.44, Ahead: 0.154512380, Alerts: 70.697674419}},
		{variance.Score(variance.PlainRule()).Figures(score.Decade), score.Figures{Events: 5, Caught: 1, Ahead: 0.910121461, False: 28.622222222, Alerts: 63.466666667}},
		{variance.Score(every(37, len(variances))).Figures(score.Decade), score.Figures{Events: 5, Caught: 1, Ahead: 0.964943874, False: 49.777777778, Alerts: 69.688888889}},
	} {
		off := math.Abs(c.got.Caught-c.want.Caught) + math.Abs(c.got.Ahead-c.want.Ahead) + math.Abs(c.got.False-c.want.False) + math.Abs(c.got.Alerts-c.want.Alerts)
		if c.got.Events != c.want.Events || !(off < 1e-8) {
			t.Errorf("case %d: got %#v, want %#v", i, c.got, c.want)
		}
	}
}

func TestABustByHand(t *testing.T) {
	t.Parallel()
	// Thirty years: the peak is at 19, and the price falls 4% in logs in each of the next four years.
	var values []float64
	for year := range 30 {
		values = append(values, math.Exp(0.02*float64(year)-0.06*float64(min(max(year-19, 0), 4))))
	}
	prices := score.Prices(values, 1)
	for _, c := range []struct {
		raised []int
		want   string
	}{
		{nil, "1 events, 0% caught, 0.00 ahead, 0.0 false, 0.0 alerts"},
		{[]int{20, 22}, "1 events, 100% caught, 0.75 ahead, 0.0 false, 10.0 alerts"},
		{[]int{22}, "1 events, 0% caught, 0.25 ahead, 0.0 false, 5.0 alerts"},
		// The first is before scoring starts, the second is false, and the last is too late to tell.
		{[]int{9, 17, 19, 28}, "1 events, 100% caught, 1.00 ahead, 5.0 false, 15.0 alerts"},
	} {
		if got := prices.Score(c.raised).Figures(score.Century).String(); got != c.want {
			t.Errorf("%v: got %q, want %q", c.raised, got, c.want)
		}
	}
	if got := score.Prices(values[:19], 1).Score([]int{12}).Figures(score.Century).String(); got != "no events to catch, 11.1 false, 11.1 alerts" {
		t.Errorf("before the bust: got %q", got)
	}
}

func TestShortSeriesAreNotScored(t *testing.T) {
	t.Parallel()
	values := column(t, "dow-jones-1980s.csv", "close")
	for _, history := range []func([]float64, int) score.Series{score.Prices, score.Volatility} {
		for _, perYear := range []int{1, 2, 4, 12, 52} {
			needs := history(values, perYear).Needs()
			for n := range needs + 1 {
				s := history(values[:n], perYear)
				if years := s.Score(s.PlainRule()).Years; (years > 0) != (n == needs) {
					t.Fatalf("%d values of the %d needed at %d a year: %v years were scored", n, needs, perYear, years)
				}
			}
		}
	}
}
