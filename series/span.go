package series

import (
	"fmt"
	"strings"
	"time"
)

// Span is a run of periods, written like 2020-03..2021-06 or as one period.
type Span struct {
	from, until time.Time
	text        string
}

// UnmarshalText reads a span. Its ends may be of any frequency, and both are inside it.
func (s *Span) UnmarshalText(text []byte) error {
	first, last, ranged := strings.Cut(string(text), "..")
	if !ranged {
		last = first
	}
	from, _, err := ParsePeriod(first)
	if err != nil {
		return fmt.Errorf("%w; a range is written like 2020-03..2021-06", err)
	}
	to, f, err := ParsePeriod(last)
	if err != nil {
		return fmt.Errorf("%w; a range is written like 2020-03..2021-06", err)
	}
	until := f.end(to)
	if !until.After(from) {
		return fmt.Errorf("%.60q ends before it begins; put the earlier period first", text)
	}
	*s = Span{from, until, strings.TrimSpace(string(text))}
	return nil
}

// MarshalText writes what UnmarshalText read.
func (s Span) MarshalText() ([]byte, error) { return []byte(s.text), nil }

// String is the span as it was written.
func (s Span) String() string { return s.text }

// Duration is the span's length.
func (s Span) Duration() time.Duration { return s.until.Sub(s.from) }

// Overlaps reports whether the span shares any time with the periods from first to last.
func (s Span) Overlaps(f Frequency, first, last time.Time) bool {
	return first.Before(s.until) && f.end(last).After(s.from)
}

// end is the first instant after a period.
func (f Frequency) end(period time.Time) time.Time {
	if f == Intraday {
		return period.Add(time.Microsecond)
	}
	return f.Add(period, 1)
}
