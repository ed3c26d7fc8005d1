package config_test

import (
	"strings"
	"testing"
	"time"
	_ "time/tzdata"

	"github.com/cyclewatch/cyclewatch/internal/config"
)

func TestScheduleTimes(t *testing.T) {
	// In 2026 New York's clocks change on 8 March and 1 November, and Berlin's on 29 March and 25 October.
	for expression, times := range map[string][]string{
		"@every 5s":                         {"01-01 00:00:00", "01-01 00:00:05", "01-01 00:00:10"},
		"@every 1d":                         {"01-01 00:00:00", "01-02 00:00:00"},
		"@daily":                            {"01-01 12:00:00", "01-02 00:00:00"},
		"*/20 * * * * *":                    {"01-01 00:00:00", "01-01 00:00:20"},
		"30 6 * * mon-fri":                  {"01-02 07:00:00", "01-05 06:30:00"},
		"0 6 * * 7":                         {"01-01 00:00:00", "01-04 06:00:00", "01-11 06:00:00"},
		"0 6 * * 6-7":                       {"01-01 00:00:00", "01-03 06:00:00", "01-04 06:00:00", "01-10 06:00:00"},
		"0 6 * * sat-sun":                   {"01-01 00:00:00", "01-03 06:00:00", "01-04 06:00:00", "01-10 06:00:00"},
		"0 0 6 * * 2,7":                     {"01-01 00:00:00", "01-04 06:00:00", "01-06 06:00:00", "01-11 06:00:00"},
		"0 6 * * mon-7/3":                   {"01-01 07:00:00", "01-04 06:00:00", "01-05 06:00:00", "01-08 06:00:00"},
		"0 6 * * 4-7/2":                     {"01-01 07:00:00", "01-03 06:00:00", "01-08 06:00:00"},
		"0 6 * * 0-7":                       {"01-03 07:00:00", "01-04 06:00:00", "01-05 06:00:00"},
		"0 6 * * sun-sun":                   {"01-01 00:00:00", "01-04 06:00:00", "01-11 06:00:00"},
		"TZ=America/New_York 30 2 * * *":    {"03-07 00:00:00", "03-07 07:30:00", "03-08 07:30:00", "03-09 06:30:00"},
		"TZ=America/New_York 30 1 * * *":    {"11-01 00:00:00", "11-01 05:30:00", "11-02 06:30:00"},
		"TZ=America/New_York 0 * * * *":     {"11-01 04:30:00", "11-01 05:00:00", "11-01 06:00:00", "11-01 07:00:00"},
		"CRON_TZ=Europe/Berlin 30 2 * 3 *":  {"03-28 12:00:00", "03-29 01:30:00", "03-30 00:30:00"},
		"CRON_TZ=Europe/Berlin 30 2 * 10 *": {"10-24 12:00:00", "10-25 01:30:00", "10-26 01:30:00"},
	} {
		var s config.Schedule
		if err := s.UnmarshalText([]byte(expression)); err != nil {
			t.Fatal(err)
		}
		now, _ := time.Parse(time.DateTime, "2026-"+times[0])
		for _, want := range times[1:] {
			// The zone of the time asked about must not matter.
			now = s.Next(now.In(time.FixedZone("elsewhere", 9*3600)))
			if got := now.UTC().Format(time.DateTime); got != "2026-"+want {
				t.Errorf("%s: got %s, want %s UTC", expression, got, want)
			}
		}
	}
}

func TestBadSchedules(t *testing.T) {
	for _, expression := range []string{
		"", "TZ=0", "TZ=UTC", "CRON_TZ=", "TZ=Local @daily", "TZ=Mars/Olympus @daily", "TZ=UTC TZ=0", "0 0 31 4 *", ", * * * * *", "* * * , *",
		"0 6 * * 8", "0 6 * * 5-8", "0 6 * * 5-7/0", "0 6 * * x-7", "0 6 * * 7-",
		"* * * *", "61 * * * *", "*/0 * * * *", "@every", "@every -5s", "@every 0s", "@every 1500ms", "@every 999y", "@fortnightly", "hourly",
	} {
		var s config.Schedule
		if err := s.UnmarshalText([]byte(expression)); err == nil || !strings.Contains(err.Error(), "is not a schedule") {
			t.Errorf("%q: got %v", expression, err)
		}
	}
}
