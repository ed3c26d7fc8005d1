package rolling

import (
	"fmt"
	"slices"
	"sort"
	"time"

	"github.com/cyclewatch/cyclewatch/internal/detect"
	"github.com/cyclewatch/cyclewatch/series"
)

// moment is a series at one observed period, which alerts step through.
type moment struct {
	of *timeline
	at int // An index into of.Levels.
}

func (m moment) period() time.Time { return m.of.Levels[m.at].Period }

// version is that of the message that brought the period's value.
func (m moment) version() int64 { return m.of.Levels[m.at].Version }

func (m moment) stretch() series.Stretch { return m.of.Stretch(m.period(), m.of.settings.Window) }

// tooThin is true of a stretch with so many periods filled in that the tests
// would be testing the interpolation.
func tooThin(s series.Stretch) bool { return 4*s.Filled > len(s.Cells) }

// window returns the window that ends at the moment. None ends at a lone value.
func (m moment) window() (w Window, exists bool) {
	s := m.stretch()
	if len(s.Cells) < min(leastForecast, m.of.least()) || tooThin(s) || m.of.Levels[m.at].Interpolated {
		return Window{}, false
	}
	return Window{Start: s.Cells[0].Period, End: m.period(), moment: m}, true
}

// untested says why the tests cannot run at the moment, or is nil.
func (m moment) untested() error {
	s, t := m.stretch(), m.of
	switch n := len(s.Cells); {
	case s.Excluded:
		return detect.Wait(fmt.Errorf("the value for %s rests on a period that exclude leaves out", t.Frequency.Format(m.period())))
	case n < t.least() && s.Break != "":
		return fmt.Errorf("%s (%d of the %d values that the tests need have come since)", s.Break, n, t.least())
	case n < t.least():
		return detect.Wait(t.tooShort(n))
	case tooThin(s):
		return fmt.Errorf("%d of the window's %d periods are missing, and at most a quarter are interpolated; supply them or check the frequency", s.Filled, n)
	}
	return nil
}

// suspectsThrough returns the suspects of the moment's period and earlier ones, oldest first.
func (m moment) suspectsThrough() []series.Suspect {
	all := m.of.Suspects
	return all[:sort.Search(len(all), func(i int) bool { return m.of.PeriodOf(all[i].Period).After(m.period()) })]
}

// observations counts those of the moment's period and earlier ones.
func (m moment) observations() int {
	all := m.of.input.Series.Observations
	return sort.Search(len(all), func(i int) bool { return m.of.PeriodOf(all[i].Period).After(m.period()) })
}

// asSeen returns the moment as it looked when it was the newest. That differs
// only if a value of it has since turned out to stand alone. One tick is too little to matter.
func (m moment) asSeen() (moment, error) {
	t := m.of
	undecided := func(s series.Suspect) bool { return s.Lone && t.PeriodOf(s.Decided).After(m.period()) }
	if t.ofTicks() || !slices.ContainsFunc(m.suspectsThrough(), undecided) {
		return m, nil
	}
	in := t.input
	in.Series.Observations = in.Series.Observations[:m.observations()]
	then, err := newTimeline(t.settings, in)
	if err != nil {
		return m, err
	}
	if n := len(then.moments); n > 0 && then.moments[n-1].period().Equal(m.period()) {
		return then.moments[n-1], nil
	}
	return m, nil // It took a later price to show that the week or the month was over.
}

// data tells of the suspect values that matter at the moment.
func (m moment) data() detect.Data {
	t, now := m.of, m.period()
	d := detect.Data{Frequency: t.Source}
	before, oldest := t.Levels[max(m.at-1, 0)].Period, t.Levels[max(m.at-t.settings.Window, 0)].Period
	for _, s := range slices.Backward(m.suspectsThrough()) {
		period, next := t.PeriodOf(s.Period), t.PeriodOf(s.After.Period)
		switch {
		case period.Before(oldest):
			return d
		case t.Source == series.Intraday && !s.Slipped: // Stray ticks are too common to warn of.
		case !s.Lone && period.Equal(now) && !next.Equal(now):
			d.Unconfirmed = &s
		case s.Lone && d.Untold == nil && (period.Equal(now) || s.Version > 1 && s.Version >= m.version()):
			d.Untold = &s
		case d.Decided == nil && (period.Equal(before) || next.Equal(now)):
			d.Decided = &s
		}
	}
	return d
}
