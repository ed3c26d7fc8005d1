package star

import (
	"fmt"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/cyclewatch/cyclewatch/stats"
	"github.com/cyclewatch/cyclewatch/stats/internal/quantile"
	"github.com/cyclewatch/cyclewatch/stats/linear"
)

// MaxLag is the largest order, and the largest delay, that can be asked for.
const MaxLag = 36

// minimumLength is the shortest window worth asking about regimes.
const minimumLength = 30

// Options specify a model. The zero value chooses the order and delay, and uses
// the logistic form on the series' own past.
type Options struct {
	// Order is p, the number of lags. Zero chooses it by BIC and Ljung-Box.
	Order int
	// Delay is d. Zero chooses the one at which linearity is most clearly rejected.
	Delay int
	Form  Form
	// Transition, if set, is as long as y, and s[t] is Transition[t-d].
	Transition []float64
	// Unscaled leaves the standard deviation of s out of eta, as the paper does.
	// The fit then depends on the units of s.
	Unscaled bool
	// Coarse starts refining from a grid with about a twentieth of the locations.
	// It is that much faster, and now and then ends in a lesser optimum.
	Coarse bool
}

// window is a series that has been checked against its options.
type window struct {
	stats.Standardized
	Options
	// driver is the series that s lags, in its own units.
	driver []float64
}

func newWindow(y []float64, options Options) (window, error) {
	if err := options.check(len(y)); err != nil {
		return window{}, err
	}
	standardized, err := stats.Standardize(y, minimumLength)
	if err != nil {
		return window{}, err
	}
	w := window{Standardized: standardized, Options: options, driver: slices.Clone(y)}
	if w.outside() {
		if _, err := stats.Standardize(options.Transition, minimumLength); err != nil {
			return window{}, fmt.Errorf("in the transition series, %w", err)
		}
		w.driver = slices.Clone(options.Transition)
	}
	if w.Order == 0 {
		w.Order, err = selectOrder(w.Z)
	}
	return w, err
}

func (o Options) check(n int) error {
	switch {
	case o.Order < 0 || o.Order > MaxLag:
		return fmt.Errorf("%w: the order is %d; use 1 to %d, or 0 to choose it", stats.ErrOption, o.Order, MaxLag)
	case o.Delay < 0 || o.Delay > MaxLag:
		return fmt.Errorf("%w: the delay is %d; use 1 to %d, or 0 to choose it", stats.ErrOption, o.Delay, MaxLag)
	case !o.Form.known():
		return fmt.Errorf("%w: %v is not a transition form; use Logistic, TwoLocation or Exponential", stats.ErrOption, o.Form)
	case o.outside() && len(o.Transition) != n:
		return fmt.Errorf("%w: the transition series has %d values and the window has %d; give one for each period", stats.ErrOption, len(o.Transition), n)
	}
	return nil
}

func (o Options) outside() bool { return o.Transition != nil }

// design is a window laid out as a regression at one order and delay. The response
// and lags are standardised, so that no fit depends on units.
type design struct {
	window
	y []float64
	z [][]float64
	// s is the transition variable of each row, in its own units and standardised.
	s        []float64
	standard stats.Standardized
	// lowest and highest are the 10th and 90th percentiles of s, which bound c.
	lowest, highest float64
}

func (w window) design(delay int) (*design, error) {
	n, start := len(w.Z), max(w.Order, delay)
	// The linearity regression has up to four terms for each of z.
	if need := start + 4*(w.Order+1) + 10; n < need {
		return nil, fmt.Errorf("with order %d and delay %d, %w", w.Order, delay, stats.TooShort(n, need))
	}
	w.Delay = delay
	d := &design{window: w, s: w.driver[start-delay : n-delay]}
	d.y, d.z = linear.Lags(w.Z, w.Order, start)
	var err error
	if d.standard, err = stats.Standardize(d.s, 2); err != nil {
		return nil, fmt.Errorf("in the transition variable, %w", err)
	}
	return d, nil
}

// newDesign chooses whatever options leaves open, and prepares for a fit.
func newDesign(y []float64, options Options) (*design, error) {
	w, err := newWindow(y, options)
	if err != nil {
		return nil, err
	}
	if w.Delay == 0 {
		test, err := w.linearity()
		if err != nil {
			return nil, err
		}
		w.Delay = test.Delay
	}
	d, err := w.design(w.Delay)
	if err != nil {
		return nil, err
	}
	sorted := slices.Sorted(slices.Values(d.s))
	d.lowest, d.highest = quantile.Of(sorted, 0.1), quantile.Of(sorted, 0.9)
	return d, nil
}

// estimate is the least squares fit of phi and theta under one curve.
type estimate struct {
	linear.Regression
	curve   Curve
	weights []float64
	// columns are z, and then z times the weights.
	columns [][]float64
}

func (d *design) estimate(curve Curve) (estimate, error) {
	e := estimate{curve: curve, weights: make([]float64, len(d.s))}
	for t, s := range d.s {
		e.weights[t] = curve.G(s)
	}
	e.columns = slices.Concat(d.z, times(d.z, e.weights))
	var err error
	e.Regression, err = linear.Regress(d.y, e.columns)
	return e, err
}

// times returns each column multiplied, row by row, by factor.
func times(columns [][]float64, factor []float64) [][]float64 {
	products := make([][]float64, len(columns))
	for j, column := range columns {
		products[j] = floats.MulTo(make([]float64, len(factor)), column, factor)
	}
	return products
}

// timesPowers returns the columns times factor, then times its square, and so on.
func timesPowers(columns [][]float64, factor []float64, degree int) (products [][]float64) {
	for range degree {
		columns = times(columns, factor)
		products = append(products, columns...)
	}
	return products
}
