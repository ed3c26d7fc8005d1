package rolling

import (
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"errors"
	"fmt"
	"math"
	"slices"
	"sort"
	"strings"
	"time"

	"github.com/cyclewatch/cyclewatch/internal/detect"
	"github.com/cyclewatch/cyclewatch/series"
)

// Input is what is known of a series.
type Input struct {
	// Series holds every vintage, or those of a tail as long as Settings.Reach asks.
	Series series.Series
	// Days, for a daily measure of ticks, may hold what Settings.Days gave for the
	// past. Series then needs only the ticks from the last of those days on.
	Days []series.Cell
	// Transition is the series that Settings.Transition names, after its own transform.
	Transition []series.Point
	// Now may be zero when the time is of no account.
	Now time.Time
	// Title, if not empty, stands for the series' name in the sentences of alerts.
	Title string
	// Busy has Advance leave the newest window's tests and forecasts to the backfill, so that other series' alerts need not wait.
	Busy bool
	// EventsOnly lets Replay stop each test once its effect on the alerts is certain. The events
	// are the same, but the p-values of History.Evaluations are then upper bounds, and transitions
	// that could move no alert are not fitted.
	EventsOnly bool

	// anySetAside is set once periods that had not begun were taken out of Series.
	anySetAside bool
}

// Window is a run of consecutive transformed values, none missing and all on one
// base. It is shorter than Settings.Window at a series' start and after a break.
// It is a view of its series, and cheap to hold.
type Window struct {
	// Start and End are its first and last period.
	Start, End time.Time

	moment moment
}

// Windows returns every window, oldest first. None ends at an interpolated period,
// which is no observation.
func Windows(s Settings, in Input) ([]Window, error) {
	t, err := timelineOf(s, in)
	if err != nil {
		return nil, err
	}
	return t.windows, nil
}

// Newest returns the window that ends at the newest period, or says why it is held.
func Newest(s Settings, in Input) (Window, error) {
	t, err := timelineOf(s, in)
	if err != nil {
		return Window{}, err
	}
	return t.newest()
}

// Whole returns the entire transformed series as one window, whatever
// Settings.Window says, or says why it cannot be one.
func Whole(s Settings, in Input) (Window, error) {
	t, err := timelineOf(s, in)
	switch {
	case err != nil:
		return Window{}, err
	case len(t.Cells) == 0:
		return Window{}, fmt.Errorf("the transform %s leaves no value of %d observations; give a longer series",
			s.Transform, len(in.Series.Current().Observations))
	case len(t.Cells) > MaxWindow:
		return Window{}, fmt.Errorf("%d values are more than one window can hold; set a window of at most %d", len(t.Cells), MaxWindow)
	}
	all := t.Stretch(t.Cells[len(t.Cells)-1].Period, len(t.Cells))
	if all.Break != "" {
		return Window{}, errors.New(all.Break)
	}
	s.Window = max(len(all.Cells), 1)
	t.cut(s)
	return t.newest()
}

// Frequency is that of the window's periods.
func (w Window) Frequency() series.Frequency { return w.moment.of.Frequency }

// Points returns the transformed series from its beginning to the window's end.
func (w Window) Points() []series.Point { return w.past().Points() }

// Key is the Key of the window's Evaluation under the settings it was cut with.
func (w Window) Key() string {
	m := w.moment
	// Forecasts in the series' own units rest on the last level too, and verdicts say what was left out.
	b := appendFloat([]byte(m.of.digest), w.past().Level())
	b = append(b, strings.Join(m.leftOut(), "")...)
	if m.of.levels() != nil {
		for _, level := range m.of.Levels[:m.at] { // So does a test of the whole history.
			b = appendFloat(b, level.Value)
		}
	}
	cells := w.cells()
	for _, c := range cells {
		b = appendPoint(b, c.Point)
	}
	transition, _ := m.transition(cells)
	for _, v := range transition {
		b = appendFloat(b, v)
	}
	sum := sha256.Sum256(b)
	return hex.EncodeToString(sum[:16])
}

// digest changes with the observations of the moment's window, and with the
// transition series as far back as alerts may rest on it.
func (m moment) digest() string {
	t := m.of
	b := appendPoint(nil, series.Point{Period: m.period()})
	oldest := t.Levels[max(m.at-t.settings.Window-t.settings.lookBack(), 0)].Period
	for _, p := range t.input.Transition {
		if !p.Period.Before(oldest) && !p.Period.After(m.period()) {
			b = appendPoint(b, p)
		}
	}
	if t.ofTicks() {
		for _, level := range t.Levels[:m.at+1] {
			b = appendPoint(b, level.Point)
		}
		return digest(string(b))
	}
	all, first := t.input.Series.Observations, t.Levels[max(m.at+1-t.settings.Window, 0)].Period
	from := sort.Search(len(all), func(i int) bool { return !t.PeriodOf(all[i].Period).Before(first) })
	for _, o := range all[from:m.observations()] {
		b = appendFloat(b, o.Value)
	}
	return digest(string(b))
}

func appendFloat(b []byte, v float64) []byte {
	return binary.LittleEndian.AppendUint64(b, math.Float64bits(v))
}

func appendPoint(b []byte, p series.Point) []byte {
	b = appendFloat(binary.LittleEndian.AppendUint64(b, uint64(p.Period.UnixMicro())), p.Value)
	if p.Interpolated {
		b = append(b, 'i')
	}
	return b
}

func (w Window) cells() []series.Cell { return w.moment.stretch().Cells }

// past is the transformed series as far as the window's end.
func (w Window) past() series.Transformed { return w.moment.of.Through(w.place() + 1) }

// place is the index of the window's end in the transformed series.
func (w Window) place() int { return w.moment.at - len(w.moment.of.Levels) + len(w.moment.of.Cells) }

// lateness is how many periods a transition series may trail before that is a fault.
const lateness = 3

// transition returns the outside transition series at the periods of some cells,
// or nil if the settings name none.
func (m moment) transition(cells []series.Cell) ([]float64, error) {
	name, points := m.of.settings.Transition, m.of.input.Transition
	if name == "" {
		return nil, nil
	}
	values := make([]float64, 0, len(cells))
	for _, c := range cells {
		i, found := slices.BinarySearchFunc(points, c.Period, func(p series.Point, t time.Time) int { return p.Period.Compare(t) })
		if !found {
			err := fmt.Errorf("the transition series %s has no value for %s; it must cover the window at the same frequency", name, m.of.Frequency.Format(c.Period))
			if i == len(points) && len(cells)-len(values) <= lateness {
				err = detect.Wait(err)
			}
			return nil, err
		}
		values, points = append(values, points[i].Value), points[i:]
	}
	return values, nil
}
