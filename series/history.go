package series

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"time"
)

// History is a series made fit to judge: transformed, with lone values replaced,
// and cut wherever a gap, an unusable value or a change of base breaks it.
type History struct {
	Transformed
	// Levels are the values in the series' own units, or those of its volatility
	// measure. They end with Cells, and begin earlier by the transform's lags.
	Levels   []Cell
	Suspects []Suspect
	Seams    []Seam
	// Source is the frequency of the observations.
	Source Frequency

	zone *time.Location
	// logs is set if steps are judged as ratios.
	logs bool
	// tested are the Cells that are not excluded, and marks has an entry for each.
	tested []Cell
	marks  []mark
}

// mark places one tested cell in its unbroken run.
type mark struct {
	// start is the run's first cell, and cause says what ended the run before it.
	start int
	cause string
	// filled counts the interpolated periods up to and including this one.
	filled int
}

// Cleaning is the rules under which a History is made.
type Cleaning struct {
	Options
	Measure Measure
	// Exclude lists periods to leave out of its stretches.
	Exclude []Span
	// Days, for a daily measure of ticks, are the Levels of days that were measured
	// before. The series then needs only the ticks from the last of them on.
	Days []Cell
}

// Clean transforms the current vintage of a series.
func (t Transform) Clean(s Series, c Cleaning) (History, error) {
	o, exclude := c.Options, c.Exclude
	frequency, err := t.Yields(s.Frequency)
	if err != nil {
		return History{}, err
	}
	h := History{Seams: s.Seams(), Source: s.Frequency, zone: cmp.Or(o.Zone, time.UTC)}
	values := s.Current().Observations
	h.logs = cmp.Or(c.Measure, Other) != Other || t.first() == Log || t.Measure() != Other
	h.Suspects = screened(values, s.Frequency, h.logs)
	h.Levels = t.levels(values, s.Frequency, frequency, o, c.Days)
	for _, suspect := range h.Suspects {
		if suspect.Lone && frequency == s.Frequency {
			h.Levels[indexOf(h.Levels, suspect.Period)].Interpolated = true
		}
	}
	h.Transformed = t.chain(h.Levels, frequency)
	h.tested = h.Cells
	if len(exclude) > 0 {
		h.tested = slices.DeleteFunc(slices.Clone(h.Cells), func(c Cell) bool {
			base := h.PeriodOf(c.Since)
			return slices.ContainsFunc(exclude, func(span Span) bool {
				return span.Overlaps(frequency, c.Period, c.Period) || span.Overlaps(frequency, base, base)
			})
		})
	}
	h.mark()
	return h, nil
}

func (h *History) mark() {
	h.marks = make([]mark, len(h.tested))
	var m mark
	for i, c := range h.tested {
		if !c.Observed {
			m.filled++
		}
		if c.Missing != "" {
			m.start, m.cause = i+1, c.Missing
		}
		for _, seam := range h.Seams {
			if seam.Certain && h.straddles(c, i, seam) {
				m.start, m.cause = max(m.start, i), seam.Cause(h.Source)
				if !c.Since.After(seam.Before) {
					m.start = i + 1
				}
			}
		}
		h.marks[i] = m
	}
}

// straddles reports whether tested cell i lies past a seam while it, or the one
// before it, rests on a value from the other side.
func (h *History) straddles(c Cell, i int, seam Seam) bool {
	return !c.Period.Before(h.PeriodOf(seam.After)) && !h.tested[max(i-1, 0)].Since.After(seam.Before)
}

// PeriodOf returns the transformed series' period that holds an observation's.
func (h *History) PeriodOf(observed time.Time) time.Time {
	if h.Source == Intraday {
		observed = observed.In(h.zone)
	}
	return h.Frequency.Start(observed)
}

// Stretch is the unbroken transformed values that end at one period.
type Stretch struct {
	Cells []Cell
	// Filled counts those whose own period is interpolated.
	Filled int
	// Break says why it reaches no further back, unless that is for its length or the series' start.
	Break string
	// Excluded is set if the period itself is left out.
	Excluded bool
}

// Stretch returns at most so many values, ending at a period of Levels.
func (h *History) Stretch(end time.Time, most int) Stretch {
	i := indexOf(h.tested, end)
	if i < 0 {
		return Stretch{Excluded: len(h.Cells) > 0 && !end.Before(h.Cells[0].Period)}
	}
	m := h.marks[i]
	from := max(m.start, i+1-most)
	s := Stretch{Cells: h.tested[from : i+1], Filled: m.filled}
	if from > 0 {
		s.Filled -= h.marks[from-1].filled
	}
	if len(s.Cells) < most {
		s.Break = m.cause
	}
	return s
}

// Path returns the Levels on one base, with a place for every calendar period and
// NaN where there is no positive value. It is what turns are found in, which go on across a break.
func (h *History) Path() (periods []time.Time, values []float64) {
	periods, values = make([]time.Time, 0, len(h.Levels)), make([]float64, 0, len(h.Levels))
	for i, c := range h.Levels {
		if i > 0 && !h.Frequency.onTradingDays() {
			for k := range h.Frequency.missing(h.Levels[i-1].Period, c.Period) {
				periods, values = append(periods, h.Frequency.Add(h.Levels[i-1].Period, k+1)), append(values, math.NaN())
			}
		}
		if c.Missing != "" || c.Value <= 0 {
			c.Value = math.NaN()
		}
		periods, values = append(periods, c.Period), append(values, c.Value)
	}
	var joined time.Time
	for _, seam := range h.Seams {
		after, found := slices.BinarySearchFunc(periods, h.PeriodOf(seam.After), time.Time.Compare)
		switch {
		case !seam.Certain || !found || seam.After.Equal(joined):
		case h.Frequency != h.Source: // The volatility of that one period is the jump between the bases.
			values[after] = math.NaN()
		default:
			joined = seam.After
			for i := range after {
				values[i] *= seam.join
			}
		}
	}
	return periods, values
}

// Cause says what is wrong with a series that has the seam, and the cure.
func (s Seam) Cause(f Frequency) string {
	return fmt.Sprintf("the series mixes two bases: the values on one side of %s and %s were multiplied by %.4g and the others were not; "+
		"send the rest of the history on the new base", f.Format(s.Before), f.Format(s.After), s.Ratio)
}
