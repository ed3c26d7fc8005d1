package series

import (
	"math"
	"testing"
	"time"

	"github.com/cyclewatch/cyclewatch/internal/simulate"
)

func monthsOf(n int, value func(i int) float64) Series {
	s := Series{Frequency: Monthly}
	for i := range n {
		s.Observations = append(s.Observations, Observation{Period: time.Date(2000, time.Month(1+i), 1, 0, 0, 0, 0, time.UTC), Value: value(i)})
	}
	return s
}

func TestWhatIsSuspect(t *testing.T) {
	noise := simulate.Gaussian().Path(1, 200)
	index := func(i int) float64 { return 100 * math.Exp(0.003*float64(i)+0.004*noise[i]) }
	december := func(i int) float64 { return index(i) * (1 + 0.3*float64(i%12/11)) }
	times := func(base func(int) float64, factor float64, from, to int) func(int) float64 {
		return func(i int) float64 {
			if i >= from && i < to {
				return factor * base(i)
			}
			return base(i)
		}
	}
	for name, c := range map[string]struct {
		value      func(int) float64
		lone, real int
	}{
		"an index":               {index, 0, 0},
		"a straight line":        {func(i int) float64 { return float64(100 + i) }, 0, 0},
		"a wave":                 {func(i int) float64 { return 100 + 10*math.Sin(float64(i)/9) }, 0, 0},
		"a policy rate":          {func(i int) float64 { return 0.25 * float64(1+i/70) }, 0, 0},
		"a spike each December":  {december, 0, 0},
		"a slip":                 {times(index, 10, 100, 101), 1, 0},
		"a slip among the first": {times(index, 0.01, 5, 6), 1, 0},
		"a slip in the first":    {times(index, 10, 0, 1), 1, 0},
		"that, and then a zero":  {times(times(index, 10, 0, 1), 0, 2, 3), 2, 0},
		"a zero":                 {times(index, 0, 100, 101), 1, 0},
		"a slip within a season": {times(december, 1.1, 100, 101), 1, 0},
		"a crash":                {times(index, 0.7, 100, 200), 0, 1},
	} {
		h, err := YoY.Clean(monthsOf(200, c.value), Cleaning{Measure: Price})
		lone := 0
		for _, s := range h.Suspects {
			if s.Lone {
				lone++
			}
		}
		if err != nil || lone != c.lone || len(h.Suspects)-lone != c.real {
			t.Errorf("%s: %d lone of %d suspects, %v", name, lone, len(h.Suspects), err)
		}
		for _, cell := range h.Cells {
			if c.lone > 0 && (cell.Missing != "" || math.Abs(cell.Value-3.6) > 3) {
				t.Errorf("%s left growth of %v at %v", name, cell.Value, cell.Period)
			}
		}
	}
}

func TestSpans(t *testing.T) {
	quarter := time.Date(2021, 4, 1, 0, 0, 0, 0, time.UTC)
	for text, want := range map[string]bool{"2020-03..2021-06": true, "2021-05": true, "2020..2021-Q1": false, "2021-07-01..2022": false} {
		var s Span
		if err := s.UnmarshalText([]byte(text)); err != nil || s.Overlaps(Quarterly, quarter, quarter) != want {
			t.Errorf("%s: %v; want it to hold 2021-Q2: %v", text, err, want)
		}
	}
	for _, text := range []string{"", "2021..2020", "2020-03..", "covid"} {
		if new(Span).UnmarshalText([]byte(text)) == nil {
			t.Errorf("%q was accepted", text)
		}
	}
}

func TestAJumpThatWasSuspectWhenNewestStaysSo(t *testing.T) {
	noise := simulate.Gaussian().Path(1, 30)
	for n := 26; n <= 28; n++ {
		h, err := Diff.Clean(monthsOf(n, func(i int) float64 { return noise[i] + 100*float64(i/25) }), Cleaning{Measure: Other})
		if err != nil || len(h.Suspects) != 1 {
			t.Errorf("%d values have %d suspects, %v", n, len(h.Suspects), err)
		}
	}
}

func TestWithNoMeasureTheTransformSaysIfValuesMayBeNegative(t *testing.T) {
	noise := simulate.Gaussian().Path(1, 100)
	if h, err := Diff.Clean(monthsOf(100, func(i int) float64 { return noise[i] }), Cleaning{}); err != nil || len(h.Suspects) > 0 {
		t.Errorf("%d suspects, %v", len(h.Suspects), err)
	}
}
