package rolling

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"sort"
	"time"

	"github.com/cyclewatch/cyclewatch/series"
)

// timeline is a series as known at one moment, transformed and cut into windows.
type timeline struct {
	series.Transformed
	source  series.Series
	seams   []series.Seam
	windows []Window
	// held says why no window ends at the newest period, if none does.
	held string

	size           int
	digest         string
	zone           *time.Location
	transitionName string
	transition     []series.Point
}

func newTimeline(s Settings, in Input) (*timeline, error) {
	if err := s.check(); err != nil {
		return nil, err
	}
	in.Series.Frequency = cmp.Or(in.Series.Frequency, s.Frequency)
	if in.Series.Frequency != s.Frequency {
		return nil, fmt.Errorf("%s holds %s data but its settings say %s; correct the frequency, or use a new series name",
			in.Series.Name, in.Series.Frequency, s.Frequency)
	}
	transformed, err := s.Apply(in.Series, in.Now)
	if err != nil {
		return nil, err
	}
	t := &timeline{
		Transformed: transformed, source: in.Series, seams: in.Series.Seams(),
		transitionName: s.Transition, transition: in.Transition,
	}
	t.zone, err = loadZone(s.Zone)
	t.cut(s)
	return t, err
}

// Apply transforms a series under the settings' rules for gaps and trading hours.
func (s Settings) Apply(data series.Series, now time.Time) (series.Transformed, error) {
	zone, err := loadZone(s.Zone)
	if err != nil {
		return series.Transformed{}, err
	}
	return s.Transform.Apply(data, series.Options{MaxGap: s.MaxGap, Zone: zone, Session: s.Session, Grid: s.Grid, Now: now})
}

func (t *timeline) newest() (Window, error) {
	if t.held != "" {
		return Window{}, errors.New(t.held)
	}
	return t.windows[len(t.windows)-1], nil
}

func (t *timeline) cut(s Settings) {
	t.size, t.digest, t.windows, t.held = s.Window, s.Digest(), nil, ""
	run, filled := 0, 0 // The values since the last missing one, and the filled periods in the window.
	for i, c := range t.Cells {
		if run++; c.Missing != "" {
			run = 0
		}
		if !c.Observed {
			filled++
		}
		if i >= t.size && !t.Cells[i-t.size].Observed {
			filled--
		}
		if run >= t.size && c.Observed && !t.tooThin(filled) {
			if w := t.ending(i); t.mixedSeam(w) == nil {
				t.windows = append(t.windows, w)
			}
		}
	}
	if n := len(t.windows); n == 0 || t.windows[n-1].to < len(t.Cells) {
		t.held = t.whyHeld(run, filled)
	}
}

// tooThin is true of a window with so many periods filled in that the tests
// would be testing the interpolation.
func (t *timeline) tooThin(filled int) bool { return 4*filled > t.size }

// ending returns the stretch of one window's length that ends at cell i, complete or not.
func (t *timeline) ending(i int) Window {
	from := max(i+1-t.size, 0)
	return Window{Start: t.Cells[from].Period, End: t.Cells[i].Period, of: t, from: from, to: i + 1}
}

func (t *timeline) whyHeld(run, filled int) string {
	n := len(t.Cells)
	switch {
	case run == n && run < t.size:
		return fmt.Sprintf("only %d of the %d values that a window needs are in; load more history or shorten the window", n, t.size)
	case run < t.size:
		return fmt.Sprintf("%s (%d of the %d values that a window needs have come since)", t.Cells[n-run-1].Missing, run, t.size)
	}
	if seam := t.mixedSeam(t.ending(n - 1)); seam != nil {
		f := t.source.Frequency
		return fmt.Sprintf("the window mixes two bases: the values on one side of %s and %s were multiplied by %.4g and the others were not; "+
			"send the rest of the history on the new base", f.Format(seam.Before), f.Format(seam.After), seam.Ratio)
	}
	return fmt.Sprintf("%d of the window's %d periods are missing, and at most a quarter are interpolated; supply them or check the frequency",
		filled, t.size)
}

// mixedSeam returns a seam that shows w to mix two bases, or nil.
func (t *timeline) mixedSeam(w Window) *series.Seam {
	for i, seam := range t.seams {
		if seam.Certain && t.spans(w, seam) {
			return &t.seams[i]
		}
	}
	return nil
}

// spans reports whether w rests on observations from both sides of a seam.
func (t *timeline) spans(w Window, seam series.Seam) bool {
	return !seam.Before.Before(w.cells()[0].Since) && !t.periodOf(seam.After).After(w.End)
}

// periodOf returns the transformed series' period that holds an observation's.
func (t *timeline) periodOf(observed time.Time) time.Time {
	if t.source.Frequency == series.Intraday {
		observed = observed.In(t.zone)
	}
	return t.Frequency.Start(observed)
}

// after returns the complete windows that end after a period.
func (t *timeline) after(period time.Time) []Window {
	i, found := t.find(period)
	if found {
		i++
	}
	return t.windows[i:]
}

func (t *timeline) find(end time.Time) (int, bool) {
	return slices.BinarySearchFunc(t.windows, end, func(w Window, end time.Time) int { return w.End.Compare(end) })
}

// cellAt returns the index of the last cell that does not start after a period, or -1.
func (t *timeline) cellAt(period time.Time) int {
	return sort.Search(len(t.Cells), func(i int) bool { return t.Cells[i].Period.After(period) }) - 1
}

// interruptions lists the distinct reasons why cells are missing.
func (t *timeline) interruptions() []string {
	var reasons []string
	seen := map[string]bool{"": true}
	for _, c := range t.Cells {
		if !seen[c.Missing] {
			reasons, seen[c.Missing] = append(reasons, c.Missing), true
		}
	}
	return reasons
}
