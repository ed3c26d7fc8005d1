package table

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/cyclewatch/cyclewatch/ingest/table/internal/cell"
	"github.com/cyclewatch/cyclewatch/ingest/table/internal/grid"
	"github.com/cyclewatch/cyclewatch/series"
)

// Options choose among a file's series and settle what the file leaves open.
// The zero value reads a file that holds one series and has no ambiguity.
// Errors name an option by its flag: DateOrder is --date-order.
type Options struct {
	// Column picks series by the heading of their column, by name, or by a label.
	Column string `yaml:"column"`
	// Where keeps the rows that have these values in these columns.
	Where map[string]string `yaml:"where"`
	// All accepts any number of series. Without it, more than one is an error.
	All bool `yaml:"all"`
	// From and To bound the periods, both included: To "2020" runs to that year's end.
	From string `yaml:"from"`
	To   string `yaml:"to"`
	// DateOrder is "dmy", "mdy" or "ymd".
	DateOrder string `yaml:"date_order"`
	// Decimal is "point" or "comma".
	Decimal string `yaml:"decimal"`
	// Frequency picks the series that have it or, if none does, overrides the inferred one.
	Frequency series.Frequency `yaml:"frequency"`
	// Sheet picks a workbook's sheet or an archive's member, by name or number.
	Sheet string `yaml:"sheet"`
	// Zone is that of times written without one, such as "America/New_York". It defaults to UTC.
	Zone string `yaml:"zone"`
	// Encoding is that of text with no byte-order mark. It defaults to UTF-8, then Windows-1252.
	Encoding string `yaml:"encoding"`
	// PeriodColumn heads the periods, or the years if another column has their parts.
	PeriodColumn string `yaml:"period_column"`
	// VintageColumn heads the dates on which the values were published.
	VintageColumn string `yaml:"vintage_column"`
	// Key lists the columns that tell series apart, or is just "none".
	Key []string `yaml:"key"`
	// Duplicates is "first" or "last": which of several values for one period to keep.
	// By default they are an error.
	Duplicates string `yaml:"duplicates"`
	// Progress, if set, is told now and then how far the reading of a table has come.
	Progress func(done, total int64) `yaml:"-"`
}

// Problems returns every mistake in the options, by YAML key.
func (o Options) Problems() map[string]error {
	_, problems := o.parse()
	return problems
}

// request is Options that have been checked and parsed.
type request struct {
	Options
	mark        cell.Mark
	zone        *time.Location // nil if not given
	from, until cell.Period    // until is the first moment left out
	// setAside has a series with a fault of its own left out, and not the file refused.
	setAside bool
}

func (o Options) parse() (*request, map[string]error) {
	r, problems := &request{Options: o}, map[string]error{}
	check := func(key string, err error) {
		if err != nil {
			problems[key] = err
		}
	}
	check("date_order", oneOf(o.DateOrder, "dmy", "mdy", "ymd"))
	check("duplicates", oneOf(o.Duplicates, "first", "last"))
	r.mark = map[string]cell.Mark{"point": cell.Point, ".": cell.Point, "comma": cell.Comma, ",": cell.Comma}[o.Decimal]
	if r.mark == 0 {
		check("decimal", oneOf(o.Decimal, "point", "comma"))
	}
	if o.Frequency != "" {
		check("frequency", r.Frequency.UnmarshalText([]byte(o.Frequency)))
	}
	var err error
	if o.Encoding != "" {
		_, err = grid.Encoding(o.Encoding)
		check("encoding", err)
	}
	if o.Zone != "" {
		if r.zone, err = time.LoadLocation(o.Zone); err != nil {
			check("zone", fmt.Errorf("unknown time zone %q; use a name such as America/New_York", o.Zone))
		}
	}
	r.from, err = parseBound(o.From)
	check("from", err)
	r.until, err = parseBound(o.To)
	check("to", err)
	if r.until.Spelled == series.Intraday {
		r.until.Time = r.until.Time.Add(time.Microsecond)
	}
	r.until.Time = r.until.Spelled.Add(r.until.Time, 1)
	if r.from.Spelled != "" && r.until.Spelled != "" && !r.from.Time.Before(r.until.Time) {
		check("to", fmt.Errorf("%s is before the start, %s; swap them", o.To, o.From))
	}
	return r, problems
}

func (o Options) check() (*request, error) {
	r, problems := o.parse()
	var all []error
	for _, key := range slices.Sorted(maps.Keys(problems)) {
		all = append(all, fmt.Errorf("--%s: %w", strings.ReplaceAll(key, "_", "-"), problems[key]))
	}
	return r, errors.Join(all...)
}

func oneOf(value string, choices ...string) error {
	if value == "" || slices.Contains(choices, value) {
		return nil
	}
	return fmt.Errorf("unknown value %q; use %s", value, strings.Join(choices, " or "))
}

func parseBound(text string) (cell.Period, error) {
	if text == "" {
		return cell.Period{}, nil
	}
	p, ok := cell.ParsePeriod(text, cell.DMY)
	if !ok || p.Ordered {
		return cell.Period{}, fmt.Errorf("%q is not a period; write it like 2024, 2024-Q1, 2024-03 or 2024-03-01", text)
	}
	return p, nil
}

// instant places a period's start in time, and gives the offset of its wall clock.
func (r *request) instant(p cell.Period) (t time.Time, offset int) {
	t = p.Time
	switch {
	case r.zone != nil && p.Zoned:
		t = t.In(r.zone)
	case r.zone != nil:
		t = time.Date(t.Year(), t.Month(), t.Day(), t.Hour(), t.Minute(), t.Second(), t.Nanosecond(), r.zone)
		return t, int(p.Time.Unix() - t.Unix())
	}
	_, offset = t.Zone()
	return t, offset
}

// span returns the first period wanted and the first moment not wanted.
func (r *request) span(f series.Frequency) (from, until time.Time) {
	from, until = r.from.Time, r.until.Time
	if f == series.Intraday {
		from, _ = r.instant(r.from)
		until, _ = r.instant(r.until)
	}
	if r.To == "" {
		until = time.Date(10001, time.January, 1, 0, 0, 0, 0, time.UTC)
	}
	if r.From == "" {
		return time.Time{}, until
	}
	return f.Start(from), until
}
