package main

import (
	"math"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/cyclewatch/cyclewatch/series"
)

func TestAKnownMissIsBounded(t *testing.T) {
	t.Parallel()
	for _, c := range []struct {
		target target
		share  float64
		passes bool
	}{
		{largestSize, 0.08, true}, {largestSize, 0.097, false}, {largestSize, math.NaN(), false},
		{largestSize.accepting(0.13), 0.097, true}, {largestSize.accepting(0.13), 0.14, false},
		{leastCoverage, 0.93, true}, {leastCoverage, 0.9, false},
		{leastCoverage.accepting(0.89), 0.9, true}, {leastCoverage.accepting(0.89), 0.88, false},
	} {
		if err := c.target.check("a share", c.share); (err == nil) != c.passes {
			t.Errorf("%+v at %v: %v", c.target, c.share, err)
		}
	}
}

// A rival that foresees the log prices must be credited with foreseeing the growth.
func TestForecastsOfLogPricesBecomeGrowth(t *testing.T) {
	t.Parallel()
	p := panel{frequency: series.Quarterly, transform: series.YoY, stride: 100}
	prices, logs := make([]float64, 32), make([]float64, 32)
	for i := range prices {
		logs[i] = float64(i * i % 7)
		prices[i] = math.Exp(logs[i] / 100)
	}
	origins := p.origins([]column{{values: prices}}, 20, 8)
	answer := newRequest("ets", 4, 8, origins[0].logs).id() + string(newRequest("", 0, 0, logs[24:]))[len(" 0 0"):] + "\n"
	cache := filepath.Join(t.TempDir(), "answers")
	if err := os.WriteFile(cache, []byte(answer), 0o600); err != nil {
		t.Fatal(err)
	}
	got, err := p.rivals(cache)[0].forecast(origins, 8)
	if err != nil || !slices.EqualFunc(got[0], origins[0].future, func(a, b float64) bool { return math.Abs(a-b) < 1e-9 }) {
		t.Errorf("got %v, %v; want %v", got, err, origins[0].future)
	}
}
