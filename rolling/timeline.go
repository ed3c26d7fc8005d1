package rolling

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"sort"
	"sync"
	"time"

	"github.com/cyclewatch/cyclewatch/internal/detect"
	"github.com/cyclewatch/cyclewatch/series"
	"github.com/cyclewatch/cyclewatch/stats/forecast"
)

const (
	// A window is tested from leastTested values, and forecast from leastForecast.
	// It grows from there to its full length, at a series' start and after a break.
	leastTested   = 40
	leastForecast = forecast.MinLength
)

// timeline is a series as known at one time, cleaned and cut into windows.
type timeline struct {
	series.History
	settings Settings
	input    Input
	// moments has an entry for each observed period, and windows for those of them that end one.
	moments []moment
	windows []Window
	// held says why the tests cannot run on the newest period, if they cannot.
	held   string
	digest string
	// levels gives nil unless the series is watched for turns.
	levels func() *detect.Levels
}

// begun takes the periods that have not begun out of an input, and returns them.
func (in Input) begun() (Input, []series.Observation) {
	var setAside []series.Observation
	in.Series, setAside = in.Series.Begun(in.Now)
	in.anySetAside = len(setAside) > 0
	return in, setAside
}

// timelineOf is newTimeline for an input as a caller gave it.
func timelineOf(s Settings, in Input) (*timeline, error) {
	in, _ = in.begun()
	return newTimeline(s, in)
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
	history, err := s.clean(in)
	if err != nil {
		return nil, err
	}
	t := &timeline{History: history, input: in}
	t.levels = sync.OnceValue(func() *detect.Levels {
		if s.Measure() == series.Other {
			return nil
		}
		return detect.NewLevels(&t.History, s.Measure(), s.Rules.Caution)
	})
	t.cut(s)
	return t, nil
}

func (s Settings) clean(in Input) (series.History, error) {
	zone, err := loadZone(s.Zone)
	if err != nil {
		return series.History{}, err
	}
	return s.Transform.Clean(in.Series, series.Cleaning{
		Options: series.Options{MaxGap: s.MaxGap, Zone: zone, Session: s.Session, Grid: s.Grid, Now: in.Now},
		Measure: s.Measure(), Exclude: s.Exclude, Days: in.Days,
	})
}

// Apply transforms a series under the settings' rules for gaps and trading hours,
// without its lone values and the periods that have not begun.
func (s Settings) Apply(data series.Series, now time.Time) (series.Transformed, error) {
	return s.Transformed(Input{Series: data, Now: now})
}

// Transformed is Apply for an Input.
func (s Settings) Transformed(in Input) (series.Transformed, error) {
	in, _ = in.begun()
	history, err := s.clean(in)
	return history.Transformed, err
}

func (t *timeline) cut(s Settings) {
	t.settings, t.digest, t.moments, t.windows = s, s.Digest(), nil, nil
	for at, level := range t.Levels {
		if !level.Observed {
			continue
		}
		m := moment{t, at}
		t.moments = append(t.moments, m)
		if w, exists := m.window(); exists {
			t.windows = append(t.windows, w)
		}
	}
	t.held = cmp.Or(t.emptied(), t.tooShort(0)).Error()
	if n := len(t.moments); n > 0 {
		t.held = ""
		if err := t.moments[n-1].untested(); err != nil {
			t.held = err.Error()
		}
	}
}

// emptied says why a series that was sent values has no period to judge, or is nil.
func (t *timeline) emptied() error {
	sent := t.input.Series
	switch {
	case len(t.moments) > 0:
		return nil
	case len(sent.Current().Observations) == 0 && t.input.anySetAside:
		return errors.New("every value was sent before its period began; check the periods and known_at")
	case len(sent.Observations) == 0:
		return nil
	case len(sent.Current().Observations) == 0:
		return errors.New("every value has been withdrawn; send the right ones")
	case t.ofTicks():
		return errors.New("its prices make no whole trading day; load more history, or check zone, session and grid")
	}
	return fmt.Errorf("its prices make no whole %s; load more history", t.Frequency.Unit())
}

// ofTicks reports whether the values are daily measures of ticks, of which only the last few may be in the input.
func (t *timeline) ofTicks() bool {
	return t.Source == series.Intraday && t.Frequency != series.Intraday
}

// least is the fewest values that the tests run on.
func (t *timeline) least() int { return min(leastTested, t.settings.Window) }

func (t *timeline) tooShort(n int) error {
	return fmt.Errorf("only %d of the %d values that the tests need are in; load more history", n, t.least())
}

// newestWindow returns the one that ends at the newest period, even if it is only long enough to forecast from.
func (t *timeline) newestWindow() (w Window, exists bool) {
	if n := len(t.windows); n > 0 && t.windows[n-1].moment.at == len(t.Levels)-1 {
		return t.windows[n-1], true
	}
	return Window{}, false
}

func (t *timeline) newest() (Window, error) {
	if w, exists := t.newestWindow(); exists {
		return w, nil
	}
	return Window{}, errors.New(t.held)
}

// through counts the moments up to and including a period.
func (t *timeline) through(period time.Time) int {
	return sort.Search(len(t.moments), func(i int) bool { return t.moments[i].period().After(period) })
}

// firstJudged returns the index of the first moment that a test or a turn can judge, or the number of moments.
func (t *timeline) firstJudged() int {
	i := slices.IndexFunc(t.moments, func(m moment) bool {
		return m.untested() == nil || t.levels() != nil && t.levels().Judged(m.period())
	})
	if i < 0 {
		return len(t.moments)
	}
	return i
}

func (t *timeline) phases() []Phase {
	if t.levels() == nil {
		return nil
	}
	found := t.levels().Phases()
	phases := make([]Phase, len(found))
	for i, p := range found {
		phases[i] = Phase(p)
	}
	return phases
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
