package series_test

import (
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"github.com/cyclewatch/cyclewatch/series"
)

var absent = math.NaN()

func date(year int, month time.Month, day int) time.Time {
	return time.Date(year, month, day, 0, 0, 0, 0, time.UTC)
}

// consecutive lays values out from 3 January 2000 on, leaving out the absent ones.
func consecutive(f series.Frequency, values ...float64) series.Series {
	s := series.Series{Name: "s", Frequency: f}
	for i, v := range values {
		if !math.IsNaN(v) {
			s.Observations = append(s.Observations, series.Observation{Period: f.Add(f.Start(date(2000, 1, 3)), i), Value: v, Version: 1})
		}
	}
	return s
}

func apply(t rapid.TB, transform series.Transform, s series.Series, o series.Options) series.Transformed {
	t.Helper()
	out, err := transform.Apply(s, o)
	if err != nil {
		t.Fatal(err)
	}
	return out
}

func valuesOf(points []series.Point) []float64 {
	var values []float64
	for _, p := range points {
		values = append(values, p.Value)
	}
	return values
}

func near(a, b []float64) bool {
	return slices.EqualFunc(a, b, func(x, y float64) bool { return math.Abs(x-y) <= 1e-9*max(math.Abs(y), 1e-3) })
}

func TestStepsGiveTheirFormulas(t *testing.T) {
	s := consecutive(series.Semiannual, 1, 2, 4, 10)
	for transform, want := range map[series.Transform][]float64{
		"":              {1, 2, 4, 10},
		"log":           {0, math.Ln2, 2 * math.Ln2, math.Ln10},
		"inverse":       {1, 0.5, 0.25, 0.1},
		"diff":          {1, 2, 6},
		"diff,diff":     {1, 4},
		"seasonal_diff": {3, 8},
		"growth":        {100 * math.Ln2, 100 * math.Ln2, 100 * math.Log(2.5)},
		"yoy":           {100 * math.Log(4), 100 * math.Log(5)},
	} {
		if got := valuesOf(apply(t, transform, s, series.Options{}).Points()); !near(got, want) {
			t.Errorf("%s: got %v, want %v", transform, got, want)
		}
	}
}

func TestParseTransform(t *testing.T) {
	for text, want := range map[string]series.Transform{"none": "", " Log , none,diff": "log,diff"} {
		if got, err := series.ParseTransform(text); got != want || err != nil {
			t.Errorf("%q: got %q, %v", text, got, err)
		}
	}
	for text, want := range map[string]string{
		"logg": "unknown transform", "log,realized_variance": "must come first", strings.Repeat("diff,", 9): "at most 8",
	} {
		if _, err := series.ParseTransform(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", text, err, want)
		}
	}
	if _, err := series.MonthlyVol.Yields(series.Quarterly); err == nil {
		t.Error("monthly volatility of quarterly data was accepted")
	}
}

func TestGapNeverShiftsALag(t *testing.T) {
	s := consecutive(series.Quarterly, 1, 2, 3, 4, 11, absent, absent, 14, 21, 22, 23, 24)
	out := apply(t, series.SeasonalDiff, s, series.Options{MaxGap: 1})
	var got []string
	for _, p := range out.Points() {
		if got = append(got, series.Quarterly.Format(p.Period)); p.Value != 10 {
			t.Errorf("%v: want 10", p)
		}
	}
	if want := []string{"2001-Q1", "2001-Q4", "2002-Q1", "2002-Q4"}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	if reason := out.Cells[1].Missing; !strings.Contains(reason, "2 quarters between 2001-Q1 and 2001-Q4") {
		t.Errorf("reason: %q", reason)
	}
}

func TestShortGapIsInterpolatedAndFlagged(t *testing.T) {
	points := apply(t, series.Diff, consecutive(series.Monthly, 1, absent, absent, 7, 8), series.Options{MaxGap: 2}).Points()
	var flags []bool
	for _, p := range points {
		flags = append(flags, p.Interpolated)
	}
	if !near(valuesOf(points), []float64{2, 2, 2, 1}) || !slices.Equal(flags, []bool{true, true, true, false}) {
		t.Errorf("got %v", points)
	}
}

func TestDailySeriesRunsOnTradingDays(t *testing.T) {
	// Monday to Thursday, a long weekend, Tuesday, and then a closure of three weeks.
	s := consecutive(series.Daily, 1, 2, 3, 4, absent, absent, absent, absent, 9)
	s.Observations = append(s.Observations, series.Observation{Period: date(2000, 2, 2), Value: 10})
	out := apply(t, series.Diff, s, series.Options{MaxGap: series.HolidayRun})
	if got := valuesOf(out.Points()); !near(got, []float64{1, 1, 1, 5}) {
		t.Errorf("got %v", got)
	}
	if reason := out.Cells[len(out.Cells)-1].Missing; !strings.Contains(reason, "15 weekdays") {
		t.Errorf("reason: %q", reason)
	}
	friday := apply(t, "", consecutive(series.Daily, 1, 2, 3, 4, 5), series.Options{})
	if got := friday.Ahead(1)[0]; !got.Equal(date(2000, 1, 10)) {
		t.Errorf("after Friday comes %v", got)
	}
}

func TestDailyYearOnYearTakesTheLastTradingDayAYearBefore(t *testing.T) {
	s := series.Series{Frequency: series.Daily}
	for day := date(2023, 2, 1); day.Before(date(2024, 3, 6)); day = day.AddDate(0, 0, 1) {
		if day.Weekday()%6 != 0 {
			s.Observations = append(s.Observations, series.Observation{Period: day, Value: float64(day.Unix() / 86400)})
		}
	}
	got := valuesOf(apply(t, series.SeasonalDiff, s, series.Options{}).Points())
	// 29 February looks back to the 28th; 4 and 5 March to Friday the 3rd.
	if want := []float64{365, 366, 366, 367, 368}; !near(got[len(got)-5:], want) {
		t.Errorf("got %v, want %v", got[len(got)-5:], want)
	}
}

func TestValueThatCannotBeTransformedSpoilsOnlyItsOwn(t *testing.T) {
	for transform, spoiled := range map[series.Transform]int{"log": 1, "inverse": 1, "growth": 2, "log,diff,diff": 3} {
		out := apply(t, transform, consecutive(series.Annual, 1, 2, 3, 0, 5, 6, 7, 8), series.Options{})
		if got := len(out.Cells) - len(out.Points()); got != spoiled {
			t.Errorf("%s: %d cells missing, want %d", transform, got, spoiled)
		}
		for _, c := range out.Cells {
			if c.Missing != "" && !strings.Contains(c.Missing, "0 at 2003") {
				t.Errorf("%s: reason %q", transform, c.Missing)
			}
		}
	}
}

func TestDifferencesOfRoundedFiguresTie(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		scale := math.Pow10(rapid.IntRange(0, 4).Draw(t, "decimals"))
		a, step := rapid.IntRange(-1e7, 1e7).Draw(t, "a"), rapid.IntRange(-99, 99).Draw(t, "step")
		s := consecutive(series.Annual, float64(a)/scale, float64(a+step)/scale)
		if got := apply(t, series.Diff, s, series.Options{}).Cells[0].Value; got != float64(step)/scale {
			t.Fatalf("got %v, want %v", got, float64(step)/scale)
		}
	})
}

var chains = rapid.SampledFrom([]series.Transform{
	"", "log", "inverse", "diff", "seasonal_diff", "growth", "yoy", "log,diff", "yoy,diff", "log,diff,seasonal_diff", "inverse,diff", "diff,diff",
})

func TestUndoRecoversTheSeries(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		f := rapid.SampledFrom([]series.Frequency{series.Annual, series.Quarterly, series.Monthly, series.Weekly}).Draw(t, "frequency")
		values := rapid.SliceOfN(rapid.Float64Range(1, 100), 80, 80).Draw(t, "values")
		out := apply(t, chains.Draw(t, "transform"), consecutive(f, values...), series.Options{})
		const ahead = 15
		known := out.Through(len(out.Cells) - ahead)
		got := known.Undo([][]float64{valuesOf(out.Points())[len(known.Cells):]})
		if len(got) != 1 || !near(got[0], values[80-ahead:]) || known.Level() != values[79-ahead] {
			t.Fatalf("got %v, want %v", got, values[80-ahead:])
		}
	})
}

func TestUndoRefusesPathsWithNoCounterpart(t *testing.T) {
	s := consecutive(series.Annual, 1, 2)
	for transform, value := range map[series.Transform]float64{"inverse": -0.1, "log": 1000} {
		if got := apply(t, transform, s, series.Options{}).Undo([][]float64{{value}}); got != nil {
			t.Errorf("%s: got %v", transform, got)
		}
	}
}

func TestUnitFreeMatchesWhatRescalingDoes(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		transform := chains.Draw(t, "transform")
		plain := apply(t, transform, consecutive(series.Annual, 3, 5, 4, 9, 7), series.Options{})
		scaled := apply(t, transform, consecutive(series.Annual, 30, 50, 40, 90, 70), series.Options{})
		if same := near(valuesOf(plain.Points()), valuesOf(scaled.Points())); same != transform.UnitFree() {
			t.Fatalf("unchanged is %v", same)
		}
	})
}
