package series

import (
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"
)

var everyFrequency = []Frequency{Annual, Semiannual, Quarterly, Monthly, Weekly, Daily, Intraday}

func TestParseFindsTheCalendarPeriod(t *testing.T) {
	for _, c := range []struct {
		frequency  Frequency
		text, want string
	}{
		{Quarterly, "2024-03-31", "2024-Q1"}, {Quarterly, "2024-01-01", "2024-Q1"}, {Quarterly, "2024-02-15", "2024-Q1"},
		{Quarterly, "2024-03-28", "2024-Q1"}, {Quarterly, " 2024q4 ", "2024-Q4"}, {Quarterly, "2024-04-01T00:00:00+02:00", "2024-Q2"},
		{Monthly, "2001M1", "2001-01"}, {Monthly, "2023-02-15", "2023-02"}, {Annual, "2024-12-31", "2024"},
		{Semiannual, "2020-H2", "2020-S2"}, {Weekly, "2021-01-03", "2020-W53"}, {Weekly, "2020W5", "2020-W05"},
		{Intraday, "2024-03-01 09:30:00-05:00", "2024-03-01T14:30:00Z"},
	} {
		period, err := c.frequency.Parse(c.text)
		if got := c.frequency.Format(period); err != nil || got != c.want {
			t.Errorf("%s %q: got %s, %v; want %s", c.frequency, c.text, got, err, c.want)
		}
	}
}

func TestParseNamesWhatIsWrong(t *testing.T) {
	for _, c := range []struct {
		frequency  Frequency
		text, want string
	}{
		{Quarterly, "2024-03", "wrong frequency"}, {Quarterly, "2024-02-01", "wrong frequency"}, {Monthly, "2024-Q1", "wrong frequency"},
		{Daily, "2024-03-01T09:30:00Z", "wrong frequency"}, {Intraday, "2024-03-01", "wrong frequency"},
		{Quarterly, "2024-Q5", "not a period"}, {Monthly, "2024-13", "not a period"}, {Weekly, "2021-W53", "not a period"},
		{Daily, "2023-02-29", "not a period"}, {Annual, "", "not a period"}, {Annual, "0000", "not a period"},
	} {
		if _, err := c.frequency.Parse(c.text); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s %q: got %v, want %q", c.frequency, c.text, err, c.want)
		}
	}
}

func TestEveryPeriodReadsBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		f := rapid.SampledFrom(everyFrequency).Draw(t, "frequency")
		instant := time.UnixMicro(rapid.Int64Range(-1e16, 1e16).Draw(t, "instant")).UTC()
		period := f.Start(instant)
		got, spelled, err := ParsePeriod(f.Format(period))
		if err != nil || spelled != f || !got.Equal(period) {
			t.Fatalf("%s read back as %v, %s, %v", f.Format(period), got, spelled, err)
		}
		if period.After(instant) || f != Intraday && !f.Add(period, 1).After(instant) {
			t.Fatalf("%s does not hold %v", f.Format(period), instant)
		}
	})
}

func TestCheckName(t *testing.T) {
	for name, good := range map[string]bool{
		"hpi.us": true, "A_b-1": true, "": false, "hpi.": false, "a..b": false, "a b": false, "hpi.*": false, "é": false, strings.Repeat("a", 201): false,
	} {
		if err := CheckName(name); (err == nil) != good {
			t.Errorf("CheckName(%q) = %v", name, err)
		}
	}
}
