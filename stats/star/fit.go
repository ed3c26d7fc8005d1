package star

import (
	"fmt"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/cyclewatch/cyclewatch/stats"
)

// Model is a fitted smooth transition autoregression, in the units of the data.
type Model struct {
	Curve
	Order int `json:"order"`
	Delay int `json:"delay"`
	// Outside is true if s is another series.
	Outside bool `json:"outside_transition"`
	// Phi is the constant and lags where G is 0. Where G is 1 they are Phi + Theta.
	Phi            []float64      `json:"phi"`
	Theta          []float64      `json:"theta"`
	StandardErrors StandardErrors `json:"standard_errors"`
	// SSR is the sum of squared residuals.
	SSR float64 `json:"ssr"`
	// Grid is the best point of the grid, before it was refined.
	Grid GridPoint `json:"grid"`

	// Today is G in the window's last period, and Next is G in the one after it,
	// which the delay makes known already.
	Today float64 `json:"g"`
	Next  float64 `json:"g_next"`
	// UpperShare is the share of periods in which G is above one half.
	UpperShare float64 `json:"upper_share"`
	// GammaOnBound is true if a gamma, or an LSTAR's slope, is at the grid's edge.
	GammaOnBound bool `json:"gamma_on_bound"`
	// ThinRegime is true if a regime has under 15% of the periods, or under three
	// for each of its coefficients.
	ThinRegime bool `json:"thin_regime"`

	// Residuals and Weights (G) have a value for each period but the first
	// max(Order, Delay).
	Residuals []float64 `json:"-"`
	Weights   []float64 `json:"-"`

	design     *design
	estimate   estimate
	parameters []parameter
	// symmetric is the best fit with equal gammas, in a GSTAR model.
	symmetric *estimate
}

// GridPoint is a point of the search grid and its sum of squared residuals.
type GridPoint struct {
	Curve
	SSR float64 `json:"ssr"`
}

// Fit estimates the GSTAR model by least squares. It searches both gammas from -10
// to 10 by 0.5 and 201 values of c from the 10th to the 90th percentile of s (210
// pairs for TwoLocation), then refines the best point within those bounds. Time
// grows linearly with len(y).
func Fit(y []float64, options Options) (*Model, error) {
	d, err := newDesign(y, options)
	if err != nil {
		return nil, err
	}
	grid, err := d.search(byGamma)
	if err != nil {
		return nil, err
	}
	start, err := d.best(grid.free)
	if err != nil {
		return nil, err
	}
	symmetric, err := d.best(grid.symmetric)
	if err != nil {
		return nil, err
	}
	parameters := d.parameters(gamma1, gamma2)
	fit := d.refine(start, parameters)
	symmetric = d.refine(symmetric, d.parameters(bothGammas))
	if symmetric.SSR < fit.SSR { // It lies in a deeper valley than the grid's best.
		fit = d.refine(symmetric, parameters)
	}
	return d.model(start, fit, &symmetric, parameters)
}

// FitLSTAR estimates the ordinary model, with both gammas zero and a free slope
// from 0.5 to 100. It is otherwise like Fit.
func FitLSTAR(y []float64, options Options) (*Model, error) {
	d, err := newDesign(y, options)
	if err != nil {
		return nil, err
	}
	start, fit, err := d.fitLSTAR()
	if err != nil {
		return nil, err
	}
	return d.model(start, fit, nil, d.parameters(slope))
}

func (d *design) fitLSTAR() (start, fit estimate, err error) {
	grid, err := d.search(bySlope)
	if err != nil {
		return start, fit, err
	}
	if start, err = d.best(grid.symmetric); err != nil {
		return start, fit, err
	}
	return start, d.refine(start, d.parameters(slope)), nil
}

func (d *design) model(start, fit estimate, symmetric *estimate, parameters []parameter) (*Model, error) {
	rows, q := len(d.y), len(d.z)
	if fit.SSR < redundant*redundant*float64(rows) {
		return nil, fmt.Errorf("%w: the model fits exactly, which leaves nothing random to estimate", stats.ErrSingular)
	}
	m := &Model{
		Curve: fit.curve, Order: d.Order, Delay: d.Delay, Outside: d.outside(),
		Phi: d.inUnits(fit.Coefficients[:q]), Theta: d.inUnits(fit.Coefficients[q:]),
		StandardErrors: d.standardErrors(fit, parameters),
		SSR:            fit.SSR * d.SD * d.SD,
		Grid:           GridPoint{start.curve, start.SSR * d.SD * d.SD},
		Today:          fit.weights[rows-1],
		Next:           fit.curve.G(d.driver[len(d.driver)-d.Delay]),
		Residuals:      floats.ScaleTo(make([]float64, rows), d.SD, fit.Residuals),
		Weights:        slices.Clone(fit.weights),
		design:         d, estimate: fit, parameters: parameters, symmetric: symmetric,
	}
	m.Phi[0] += d.Mean
	upper := floats.Count(func(g float64) bool { return g > 0.5 }, fit.weights)
	m.UpperShare = float64(upper) / float64(rows)
	m.ThinRegime = float64(min(upper, rows-upper)) < max(0.15*float64(rows), 3*float64(q))
	m.GammaOnBound = slices.ContainsFunc(parameters, func(p parameter) bool {
		return p < firstLocation && d.onBound(fit.curve, p)
	})
	return m, nil
}

// inUnits turns a constant and lags on the standardised series into those on the
// series itself, but for the mean that the response has lost.
func (d *design) inUnits(standardized []float64) []float64 {
	coefficients := slices.Clone(standardized)
	coefficients[0] = d.SD*standardized[0] - d.Mean*floats.Sum(standardized[1:])
	return coefficients
}

func (d *design) onBound(c Curve, p parameter) bool {
	return d.blocked(c, p, 1) || d.blocked(c, p, -1)
}

// Warnings returns a sentence for each reason to doubt the fit.
func (m *Model) Warnings() (warnings []string) {
	if m.GammaOnBound {
		warnings = append(warnings, "The shape of the transition is at the edge of the range searched, so the data do not pin it down.")
	}
	if m.ThinRegime {
		warnings = append(warnings, fmt.Sprintf("One regime holds only %.0f%% of the window, so its coefficients rest on few observations.", 100*min(m.UpperShare, 1-m.UpperShare)))
	}
	return warnings
}

// Predict returns the mean of the value that follows past, given its transition
// variable s, and G there. It reads the last Order values of past.
func (m *Model) Predict(past []float64, s float64) (mean, g float64) {
	lower, difference := m.Phi[0], m.Theta[0]
	for lag := 1; lag <= m.Order; lag++ {
		lower += m.Phi[lag] * past[len(past)-lag]
		difference += m.Theta[lag] * past[len(past)-lag]
	}
	g = m.G(s)
	return lower + g*difference, g
}
