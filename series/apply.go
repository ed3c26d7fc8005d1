package series

import (
	"fmt"
	"math"
	"slices"
	"time"
)

// Point is one value of a transformed series.
type Point struct {
	Period time.Time `json:"period"`
	Value  float64   `json:"value"`
	// Interpolated marks a value that rests on a period filled in across a short gap.
	Interpolated bool `json:"interpolated,omitempty"`
}

// Options are the rules for gaps and trading hours under which a Transform runs.
type Options struct {
	// MaxGap is the longest run of missing periods that is bridged. On trading days
	// it counts weekdays, which are passed over as holidays and never filled in.
	MaxGap int
	// Zone is the exchange's, and decides the day of an intraday price. Nil is UTC.
	Zone *time.Location
	// Session, if set, leaves out intraday prices from outside trading hours.
	Session Session
	// Grid is the step at which intraday prices are sampled. Zero is five minutes.
	Grid time.Duration
	// Now, if set, helps to decide whether the last trading day is over.
	Now time.Time
}

// Cell is one place in a transformed series: a point, or a stretch without one.
type Cell struct {
	Point
	// Missing says why there is no value. A long gap is one cell, at its first period.
	Missing string
	// Observed is false when the period itself was filled in or is missing.
	Observed bool
	// Since is the earliest period of the original series that the value rests on.
	Since time.Time
	// Version is that of the message that brought the period's own value.
	Version int64
}

// Transformed is a series after a Transform.
type Transformed struct {
	Frequency Frequency
	// Cells are in order of period. Neighbours that both have a value are consecutive periods.
	Cells []Cell

	steps []Transform
	// stages[i] is what steps[i] was applied to. All stages end at the same period.
	stages [][]Cell
}

// Apply transforms the current vintage of a series. A value that cannot be
// computed becomes a Missing cell, and spoils only the values that rest on it.
func (t Transform) Apply(s Series, o Options) (Transformed, error) {
	frequency, err := t.Yields(s.Frequency)
	if err != nil {
		return Transformed{}, err
	}
	return t.chain(t.levels(s.Current().Observations, s.Frequency, frequency, o, nil), frequency), nil
}

// levels gives the current values, or the transform's volatility measure of them, with their gaps bridged.
func (t Transform) levels(values []Observation, from, to Frequency, o Options, days []Cell) []Cell {
	var cells []Cell
	switch from {
	case to:
		cells = observed(values, to)
	case Intraday:
		cells = dailyVariance(values, t.first(), o)
		if n := len(days); n > 0 {
			cells = slices.Concat(days, cells[lastAtOrBefore(cells, -1, days[n-1].Period)+1:])
		}
	default:
		cells = periodVolatility(values, to, o.MaxGap)
	}
	return bridge(cells, to, o.MaxGap)
}

// chain applies the steps that follow any volatility measure.
func (t Transform) chain(levels []Cell, f Frequency) Transformed {
	out := Transformed{Frequency: f, Cells: levels, steps: t.Steps()}
	if t.first().coarsens() != "" {
		out.steps = out.steps[1:]
	}
	for _, step := range out.steps {
		out.stages = append(out.stages, out.Cells)
		out.Cells = step.apply(out.Cells, f)
	}
	return out
}

// Points returns the cells that have a value.
func (t Transformed) Points() []Point {
	points := make([]Point, 0, len(t.Cells))
	for _, c := range t.Cells {
		if c.Missing == "" {
			points = append(points, c.Point)
		}
	}
	return points
}

// Through returns the series as far as its first n cells. It copies no values.
func (t Transformed) Through(n int) Transformed {
	cut := len(t.Cells) - n
	t.Cells, t.stages = t.Cells[:n], slices.Clone(t.stages)
	for i, stage := range t.stages {
		t.stages[i] = stage[:len(stage)-cut]
	}
	return t
}

func observed(observations []Observation, f Frequency) []Cell {
	cells := make([]Cell, len(observations))
	for i, o := range observations {
		cells[i] = Cell{Point: Point{Period: o.Period, Value: o.Value}, Observed: true, Since: o.Period, Version: o.Version}
		if !finite(o.Value) {
			cells[i].Value, cells[i].Missing = 0, fmt.Sprintf("the value at %s is not a finite number; send a correction", f.Format(o.Period))
		}
	}
	return cells
}

func (t Transform) apply(in []Cell, f Frequency) []Cell {
	out := make([]Cell, 0, len(in))
	yearAgo := -1
	for i, c := range in {
		base := i
		if t.lagsPeriod() {
			base = i - 1
		} else if t.lagsYear() {
			yearAgo = lastAtOrBefore(in, yearAgo, f.yearBefore(c.Period))
			base = yearAgo
		}
		if base < 0 {
			continue
		}
		b := &in[base]
		c.Since, c.Interpolated = b.Since, c.Interpolated || b.Interpolated
		if c.Missing == "" {
			c.Missing = b.Missing
		}
		if c.Missing == "" {
			c.Value, c.Missing = t.compute(c.Point, b.Point, f)
		}
		out = append(out, c)
	}
	return out
}

// lastAtOrBefore finds the last cell that does not start after a period, or -1.
// It searches from a guess, which is close when periods come in order.
func lastAtOrBefore(cells []Cell, guess int, period time.Time) int {
	for guess >= 0 && cells[guess].Period.After(period) {
		guess--
	}
	for guess+1 < len(cells) && !cells[guess+1].Period.After(period) {
		guess++
	}
	return guess
}

// compute applies one step to a point and its base, or says why it cannot.
func (t Transform) compute(p, base Point, f Frequency) (value float64, missing string) {
	if t == Log || t == Growth || t == YoY {
		for _, q := range [...]Point{p, base} {
			if q.Value <= 0 {
				return 0, notPositive(t, q, f)
			}
		}
	}
	switch t {
	case Log:
		value = math.Log(p.Value)
	case Inverse:
		value = 1 / p.Value
	case Diff, SeasonalDiff:
		value = difference(p.Value, base.Value)
	default:
		value = 100 * math.Log(p.Value/base.Value)
	}
	if !finite(value) {
		return 0, fmt.Sprintf("%s of %g at %s is not a finite number; correct the value or use another transform", t, p.Value, f.Format(p.Period))
	}
	return value, ""
}

func notPositive(step Transform, p Point, f Frequency) string {
	return fmt.Sprintf("%s needs positive values but meets %g at %s; correct the value or use another transform, such as diff",
		step, p.Value, f.Format(p.Period))
}

// difference is a-b without the noise of binary fractions, so that 3.9-3.8 and
// 7.1-7.0 tie as they do on paper. It moves a result by no more than the error
// in representing a and b.
func difference(a, b float64) float64 {
	d, size := a-b, max(math.Abs(a), math.Abs(b))
	if size < 1e-10 || size > 1e12 {
		return d
	}
	_, exponent := math.Frexp(size)
	scale := math.Pow10(min(11-exponent*3/10, 22))
	if short := math.Round(d*scale) / scale; math.Abs(short-d) <= size*0x1p-51 {
		return short
	}
	return d
}

func finite(x float64) bool { return !math.IsNaN(x) && !math.IsInf(x, 0) }
