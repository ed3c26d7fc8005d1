package rolling

import (
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"errors"
	"fmt"
	"math"
	"slices"
	"time"

	"github.com/cyclewatch/cyclewatch/series"
)

// Input is what is known of a series.
type Input struct {
	// Series holds every vintage, or those of a tail as long as Settings.Reach asks.
	Series series.Series
	// Transition is the series that Settings.Transition names, after its own transform.
	Transition []series.Point
	// Now may be zero when the time is of no account.
	Now time.Time
}

// Window is a run of consecutive transformed values, none missing and all on one
// base. It is a view of its series, and cheap to hold.
type Window struct {
	// Start and End are its first and last period.
	Start, End time.Time

	of       *timeline
	from, to int // Its cells are of.Cells[from:to].
}

// Windows returns every complete window, oldest first. No window ends at an
// interpolated period, which is no observation.
func Windows(s Settings, in Input) ([]Window, error) {
	t, err := newTimeline(s, in)
	if err != nil {
		return nil, err
	}
	return t.windows, nil
}

// Newest returns the window that ends at the newest period, or says why it is held.
func Newest(s Settings, in Input) (Window, error) {
	t, err := newTimeline(s, in)
	if err != nil {
		return Window{}, err
	}
	return t.newest()
}

// Whole returns the entire transformed series as one window, whatever
// Settings.Window says, or says why it cannot be one.
func Whole(s Settings, in Input) (Window, error) {
	t, err := newTimeline(s, in)
	switch {
	case err != nil:
		return Window{}, err
	case len(t.Cells) == 0:
		return Window{}, fmt.Errorf("the transform %s leaves no value of %d observations; give a longer series",
			s.Transform, len(in.Series.Current().Observations))
	case len(t.Cells) > MaxWindow:
		return Window{}, fmt.Errorf("%d values are more than one window can hold; set a window of at most %d", len(t.Cells), MaxWindow)
	}
	if i := slices.IndexFunc(t.Cells, func(c series.Cell) bool { return c.Missing != "" }); i >= 0 {
		return Window{}, errors.New(t.Cells[i].Missing)
	}
	s.Window = len(t.Cells)
	t.cut(s)
	return t.newest()
}

// Frequency is that of the window's periods.
func (w Window) Frequency() series.Frequency { return w.of.Frequency }

// Points returns the transformed series from its beginning to the window's end.
func (w Window) Points() []series.Point { return w.past().Points() }

// Key is the Key of the window's Evaluation under the settings it was cut with.
func (w Window) Key() string {
	// Forecasts in the series' own units rest on the last level too.
	return w.digest(binary.LittleEndian.AppendUint64([]byte(w.of.digest), math.Float64bits(w.past().Level())))
}

// digest sums up the window's periods and values after a prefix.
func (w Window) digest(prefix []byte) string {
	b := slices.Grow(prefix, 25*(w.to-w.from))
	for _, c := range w.cells() {
		b = binary.LittleEndian.AppendUint64(b, uint64(c.Period.UnixMicro()))
		b = binary.LittleEndian.AppendUint64(b, math.Float64bits(c.Value))
		if c.Interpolated {
			b = append(b, 'i')
		}
	}
	transition, _ := w.transition()
	for _, v := range transition {
		b = binary.LittleEndian.AppendUint64(b, math.Float64bits(v))
	}
	sum := sha256.Sum256(b)
	return hex.EncodeToString(sum[:16])
}

func (w Window) cells() []series.Cell { return w.of.Cells[w.from:w.to] }
func (w Window) last() series.Cell    { return w.of.Cells[w.to-1] }

// past is the transformed series as far as the window's end.
func (w Window) past() series.Transformed { return w.of.Through(w.to) }

// transition returns the outside transition series at the window's periods, or
// nil if the settings name none.
func (w Window) transition() ([]float64, error) {
	if w.of.transitionName == "" {
		return nil, nil
	}
	points := w.of.transition
	values := make([]float64, 0, w.to-w.from)
	for _, c := range w.cells() {
		i, found := slices.BinarySearchFunc(points, c.Period, func(p series.Point, t time.Time) int { return p.Period.Compare(t) })
		if !found {
			return nil, fmt.Errorf("the transition series %s has no value for %s; it must cover the window at the same frequency",
				w.of.transitionName, w.of.Frequency.Format(c.Period))
		}
		values, points = append(values, points[i].Value), points[i:]
	}
	return values, nil
}
