package feed

import (
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"github.com/cyclewatch/cyclewatch/series"
)

// unspell reads what spell writes.
func unspell(words string) (observations []series.Observation) {
	for word := range strings.FieldsSeq(words) {
		period, rest, _ := strings.Cut(word, "=")
		value, knownAt, _ := strings.Cut(rest, "@")
		o := series.Observation{Withdrawn: value == "none"}
		o.Period, _, _ = series.ParsePeriod(period)
		o.Value, _ = strconv.ParseFloat(value, 64)
		o.KnownAt, _ = time.Parse(time.DateOnly, knownAt)
		observations = append(observations, o)
	}
	return observations
}

func TestChanges(t *testing.T) {
	const revised = "2020=1@2021-01-01 2020=2@2022-01-01"
	for name, test := range map[string]struct{ stored, fetched, want string }{
		"first load":                  {"", "2020=0 2021=2", "2020=0 2021=2"},
		"late, same, revised, new":    {"2020=1 2021=2", "2019=5 2020=1 2021=3 2022=4", "2019=5 2021=3 2022=4"},
		"left out is not withdrawn":   {"2020=1 2021=2", "2021=2", ""},
		"same value, later date":      {revised, "2020=2@2023-01-01", ""},
		"back to an earlier value":    {revised, "2020=1", "2020=1"},
		"back, as a vintage":          {revised, revised + " 2020=1@2023-01-01", "2020=1@2023-01-01"},
		"there and back in one reply": {"2020=1@2021-01-01", revised + " 2020=1@2023-01-01", "2020=2@2022-01-01 2020=1@2023-01-01"},
		"an older vintage turns up":   {revised, "2020=7@2020-06-01 " + revised, "2020=7@2020-06-01"},
		"a vintage is corrected":      {revised, "2020=1@2021-01-01 2020=3@2022-01-01", "2020=3@2022-01-01"},
		"withdrawn":                   {revised, "2020=none@2023-01-01", "2020=none@2023-01-01"},
		"withdrawn but never known":   {"", "2020=none@2023-01-01", ""},
		"restored as zero":            {"2020=1 2020=none", "2020=0", "2020=0"},
	} {
		if got := spell(series.Annual, Changes(unspell(test.stored), unspell(test.fetched))); got != test.want {
			t.Errorf("%s: got %q, want %q", name, got, test.want)
		}
	}
}

func TestStoringTheChangesLeavesNone(t *testing.T) {
	observation := rapid.Custom(func(t *rapid.T) series.Observation {
		value := rapid.IntRange(0, 2).Draw(t, "value")
		return series.Observation{
			Period: time.Unix(rapid.Int64Range(0, 2).Draw(t, "period"), 0), KnownAt: time.Unix(rapid.Int64Range(0, 5).Draw(t, "known"), 0),
			Value: float64(value), Withdrawn: value == 0,
		}
	})
	rapid.Check(t, func(t *rapid.T) {
		stored, fetched := merge(rapid.SliceOf(observation).Draw(t, "stored")), merge(rapid.SliceOf(observation).Draw(t, "fetched"))
		stored = merge(slices.Concat(stored, Changes(stored, fetched)))
		if again := Changes(stored, fetched); len(again) > 0 {
			t.Fatalf("sent again: %v", again)
		}
	})
}
