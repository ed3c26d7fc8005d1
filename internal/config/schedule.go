package config

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/robfig/cron/v3"
)

// Schedule is a parsed cron expression, and a cron.Schedule.
type Schedule struct {
	cron.Schedule
	text string
}

// String returns the expression as it was written.
func (s Schedule) String() string { return s.text }

func every(interval string) Schedule {
	length, _ := time.ParseDuration(interval)
	return Schedule{cron.Every(length), "@every " + interval}
}

// UnmarshalText accepts five fields, six with seconds first, or a descriptor such
// as @hourly or @every 5s. Times are in UTC, unless TZ=zone or CRON_TZ=zone leads.
func (s *Schedule) UnmarshalText(text []byte) error {
	parsed, err := parseSchedule(strings.Fields(string(text)))
	if err != nil {
		return fmt.Errorf("%.60q is not a schedule: %w", text, err)
	}
	*s = Schedule{parsed, string(text)}
	return nil
}

var cronParser = cron.NewParser(cron.SecondOptional | cron.Minute | cron.Hour | cron.Dom | cron.Month | cron.Dow | cron.Descriptor)

const scheduleExamples = `write it like "@every 5s", "@daily" or "30 6 * * mon-fri"`

func parseSchedule(fields []string) (cron.Schedule, error) {
	zone, fields, err := cutZone(fields)
	if err != nil {
		return nil, err
	}
	if len(fields) > 0 && fields[0] == "@every" {
		// The library would round anything shorter, or negative, up to a second.
		interval, err := parseDuration(strings.Join(fields[1:], ""))
		if err != nil || interval < time.Second || interval%time.Second != 0 {
			return nil, errors.New("@every takes a whole number of seconds or more, such as 5s, 10m or 1d")
		}
		return cron.Every(interval), nil
	}
	if len(fields) >= 5 {
		fields[len(fields)-1] = sundayAsZero(fields[len(fields)-1])
	}
	// Naming a zone keeps the library from using the machine's, and from its panic on a bare TZ=.
	parsed, err := cronParser.Parse("TZ=UTC " + strings.Join(fields, " "))
	spec, ok := parsed.(*cron.SpecSchedule)
	if err != nil || !ok {
		return nil, fmt.Errorf("%w; %s", err, scheduleExamples)
	}
	leapYear := time.Date(2024, 1, 1, 0, 0, 0, 0, time.UTC)
	if spec.Second == 0 || spec.Minute == 0 || spec.Hour == 0 || spec.Next(leapYear).IsZero() {
		return nil, errors.New("that moment never comes; check the day and the month")
	}
	const everyHour = 1<<24 - 1
	if spec.Hour&everyHour == everyHour {
		spec.Location = zone
		return spec, nil
	}
	return wallClock{spec, zone}, nil
}

// sundayAsZero rewrites a list of weekdays for the library, which knows Sunday only
// as the day that begins the week. In cron it is also 7, and so can end a range.
func sundayAsZero(list string) string {
	items := strings.Split(list, ",")
	for i, item := range items {
		span, stepText, stepped := strings.Cut(item, "/")
		from, to, ranged := strings.Cut(span, "-")
		first := weekday(from)
		step, err := strconv.Atoi(stepText)
		if !stepped {
			step, err = 1, nil
		}
		endsAtSeven := !ranged && first == 7 || to == "7" || strings.EqualFold(to, "sun") && first > 0
		if !endsAtSeven || first < 0 || err != nil || step < 1 {
			continue // The library takes it, or says what is wrong with it.
		}
		var days []string
		for day := first; day <= 7; day += min(step, 8) {
			days = append(days, strconv.Itoa(day%7))
		}
		items[i] = strings.Join(days, ",")
	}
	return strings.Join(items, ",")
}

// weekday reads a day's name or its number from 0 to 7, and gives -1 for anything else.
func weekday(text string) int {
	if n, err := strconv.Atoi(text); err == nil && n <= 7 {
		return n
	}
	return slices.Index([]string{"sun", "mon", "tue", "wed", "thu", "fri", "sat"}, strings.ToLower(text))
}

func cutZone(fields []string) (*time.Location, []string, error) {
	if len(fields) == 0 {
		return time.UTC, nil, nil
	}
	name, ok := strings.CutPrefix(strings.TrimPrefix(fields[0], "CRON_"), "TZ=")
	if !ok {
		return time.UTC, fields, nil
	}
	zone, err := time.LoadLocation(name)
	if err != nil || name == "" || name == "Local" {
		return nil, nil, errors.New("TZ= needs a time zone such as America/New_York")
	}
	return zone, fields[1:], nil
}

// wallClock fires once at each time of day in a zone. Left to itself, the library
// skips the hour that is lost in spring and fires twice in the one repeated in autumn.
type wallClock struct {
	inUTC *cron.SpecSchedule
	zone  *time.Location
}

func (w wallClock) Next(after time.Time) time.Time {
	for face := sameFace(after.In(w.zone), time.UTC); ; {
		if face = w.inUTC.Next(face); face.IsZero() {
			return face
		}
		next := sameFace(face, w.zone)
		// A time that the clocks jumped over falls just after the jump, not before it.
		next = next.Add(max(0, face.Sub(sameFace(next, time.UTC))))
		if next.After(after) {
			return next
		}
	}
}

// sameFace is the moment at which clocks in zone show what t's clocks show.
func sameFace(t time.Time, zone *time.Location) time.Time {
	return time.Date(t.Year(), t.Month(), t.Day(), t.Hour(), t.Minute(), t.Second(), 0, zone)
}
