package derive

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/cyclewatch/cyclewatch/series"
)

var epoch = time.Date(2025, 1, 1, 0, 0, 0, 0, time.UTC)

// read takes vintages written as period=value@day, with - for a withdrawal.
func read(t *testing.T, f series.Frequency, text string) series.Series {
	s := series.Series{Frequency: f}
	for field := range strings.FieldsSeq(text) {
		parts := strings.FieldsFunc(field, func(r rune) bool { return r == '=' || r == '@' })
		period, err := f.Parse(parts[0])
		if err != nil {
			t.Fatal(err)
		}
		var days int
		o := series.Observation{Period: period, Withdrawn: parts[1] == "-"}
		_, _ = fmt.Sscan(parts[1], &o.Value)
		_, _ = fmt.Sscan(parts[2], &days)
		o.KnownAt = epoch.AddDate(0, 0, days)
		s.Observations = append(s.Observations, o)
	}
	return s
}

func write(s series.Series) string {
	var fields []string
	for _, o := range s.Observations {
		text := fmt.Sprint(o.Value)
		if o.Withdrawn {
			text = "-"
		}
		fields = append(fields, fmt.Sprintf("%s=%s@%d", s.Frequency.Format(o.Period), text, o.KnownAt.Sub(epoch)/day))
	}
	return strings.Join(fields, " ")
}

func TestCombine(t *testing.T) {
	t.Parallel()
	for _, c := range []struct {
		name             string
		op               Operation
		a, b, want, note string
	}{
		{"known once both are", Ratio, "2020=6@1 2021=8@5 2022=1@1", "2019=1@1 2020=2@3 2021=4@2", "2020=3@3 2021=2@5", ""},
		{"revisions of either", Difference, "2020=6@1 2020=7@4", "2020=1@0 2020=2@1 2020=3@6", "2020=4@1 2020=5@4 2020=4@6", ""},
		{"revisions that cancel", Ratio, "2020=6@1 2020=12@2", "2020=2@1 2020=4@2", "2020=3@1", ""},
		{"withdrawal and return", Ratio, "2020=6@1 2020=8@3", "2020=2@1 2020=-@2 2020=4@4", "2020=3@1 2020=-@2 2020=2@4", ""},
		{"zero", Ratio, "2020=6@1 2021=0@1", "2020=2@1 2020=0@2 2021=0@1", "2020=3@1 2020=-@2", "2 periods have no value, the newest of them 2021"},
		{"zero corrected", Ratio, "2020=6@1", "2020=0@1 2020=2@2", "2020=3@2", ""},
		{"overflow", Ratio, "2020=1e300@1", "2020=1e-300@1", "", "2020 has no value"},
	} {
		d := c.op.Combine(read(t, series.Annual, c.a), read(t, series.Annual, c.b))
		if note, _, _ := strings.Cut(d.Note(), ":"); write(d.Series) != c.want || note != c.note {
			t.Errorf("%s: got %q with note %q", c.name, write(d.Series), d.Note())
		}
	}
}

func TestAverage(t *testing.T) {
	t.Parallel()
	for _, c := range []struct {
		name        string
		own, to     series.Frequency
		given, want string
	}{
		{"whole quarters only", series.Monthly, series.Quarterly,
			"2019-12=9@0 2020-01=1@1 2020-02=2@2 2020-02=5@7 2020-03=3@3 2020-03=-@9 2020-04=4@4 2020-06=6@6", "2020-Q1=2@3 2020-Q1=3@7 2020-Q1=-@9"},
		// The Thursdays of January 2020 are those of weeks 1 to 5.
		{"weeks by their Thursday", series.Weekly, series.Monthly,
			"2020-W01=1@1 2020-W02=2@1 2020-W03=3@1 2020-W04=4@1 2020-W05=5@2 2020-W06=9@3 2020-W07=9@3 2020-W08=9@3", "2020-01=3@2"},
		{"a week ends on its Friday", series.Daily, series.Weekly, "2024-03-18=1@1 2024-03-20=2@2 2024-03-22=3@3 2024-03-25=9@4", "2024-W12=2@3"},
		{"or, after a holiday, when the next begins", series.Daily, series.Weekly, "2024-03-25=1@1 2024-03-28=3@2 2024-04-02=9@6", "2024-W13=2@6"},
		{"or on Sunday, for a series with weekends", series.Daily, series.Weekly, "2024-03-18=1@1 2024-03-23=2@2 2024-03-24=3@3", "2024-W12=2@3"},
		{"a series that starts midway", series.Daily, series.Weekly, "2024-03-21=1@1 2024-03-22=1@1 2024-03-28=2@1 2024-03-29=4@1", "2024-W13=3@1"},
		{"a long gap", series.Daily, series.Monthly, "2024-04-01=1@1 2024-04-30=1@1 2024-05-01=1@1", ""},
	} {
		if got := write(Average(read(t, c.own, c.given), c.to)); got != c.want {
			t.Errorf("%s: got %q, want %q", c.name, got, c.want)
		}
	}
}

func store(stored []series.Observation, added ...series.Observation) []series.Observation {
	stored = slices.Concat(stored, added)
	slices.SortStableFunc(stored, func(a, b series.Observation) int {
		return cmp.Or(a.Period.Compare(b.Period), a.KnownAt.Compare(b.KnownAt))
	})
	return stored
}

// asOf is the slow, obvious reading of a period at a moment.
func asOf(observations []series.Observation, period, at time.Time) (number float64, set bool) {
	for _, o := range observations {
		if o.Period.Equal(period) && !o.KnownAt.After(at) {
			number, set = o.Value, !o.Withdrawn
		}
	}
	return number, set
}

func TestEveryOrderOfArrivalReadsTheSameAtEveryMoment(t *testing.T) {
	t.Parallel()
	const quarters, days = 3, 8
	type arrival struct {
		input int
		series.Observation
	}
	values := 0
	for seed := range uint64(200) {
		random := rand.New(rand.NewPCG(seed, 0))
		inputs := [2]series.Series{{Frequency: series.Quarterly}, {Frequency: series.Monthly}}
		var arrivals []arrival
		for i, in := range inputs {
			for p := range quarters * in.Frequency.PerYear() / 4 {
				for _, known := range random.Perm(days)[:1+random.IntN(3)] {
					arrivals = append(arrivals, arrival{i, series.Observation{
						Period: in.Frequency.Add(epoch, p), KnownAt: epoch.AddDate(0, 0, known), Value: float64(random.IntN(5) - 1), Withdrawn: random.IntN(8) == 0,
					}})
				}
			}
		}
		random.Shuffle(len(arrivals), func(i, j int) { arrivals[i], arrivals[j] = arrivals[j], arrivals[i] })
		var stored []series.Observation
		for _, a := range arrivals {
			inputs[a.input].Observations = store(inputs[a.input].Observations, a.Observation)
			wanted := Ratio.Combine(inputs[0], Average(inputs[1], series.Quarterly)).Observations
			stored = store(stored, Changes(stored, wanted)...)
			if again := Changes(stored, wanted); len(again) > 0 {
				t.Fatalf("seed %d: deriving twice adds %v", seed, again)
			}
		}
		for q := range quarters {
			for known := range days {
				period, at := series.Quarterly.Add(epoch, q), epoch.AddDate(0, 0, known)
				a, exists := asOf(inputs[0].Observations, period, at)
				var sum float64
				for m := range 3 {
					b, set := asOf(inputs[1].Observations, period.AddDate(0, m, 0), at)
					sum, exists = sum+b, exists && set
				}
				got, set := asOf(stored, period, at)
				if exists = exists && sum != 0; set != exists || set && got != a/(sum/3) {
					t.Fatalf("seed %d: quarter %d on day %d reads %v (%v), want %v (%v)", seed, q, known, got, set, a/(sum/3), exists)
				}
				if set {
					values++
				}
			}
		}
	}
	if values < 500 {
		t.Errorf("only %d readings had a value", values)
	}
}
