package star

import (
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/cyclewatch/cyclewatch/stats/linear"
)

// StandardErrors are those of nonlinear least squares. They assume that the series
// has regimes, so they cannot show that it does.
//
// One is nil if its parameter is not in the model, is on a bound, or has no effect
// on the fit; the others then take that parameter as known. All are nil if the
// series' mean is so far from zero that the constants cannot be told from the lags.
type StandardErrors struct {
	Phi    []float64 `json:"phi"`
	Theta  []float64 `json:"theta"`
	Gamma1 *float64  `json:"gamma1,omitempty"`
	Gamma2 *float64  `json:"gamma2,omitempty"`
	Slope  *float64  `json:"slope,omitempty"`
	C      *float64  `json:"c,omitempty"`
	C2     *float64  `json:"c2,omitempty"`
}

func (d *design) standardErrors(e estimate, parameters []parameter) (result StandardErrors) {
	// With the mean put back into the lags, the constants are the reported ones.
	uncentred := slices.Clone(d.Z)
	floats.AddConst(d.Mean/d.SD, uncentred)
	_, z := linear.Lags(uncentred, d.Order, len(d.Z)-len(d.y))
	free, gradient := d.identified(e, parameters)
	fit, err := linear.Regress(e.Residuals, slices.Concat(z, times(z, e.weights), gradient))
	if err != nil {
		return result
	}
	all, q := fit.StandardErrors(), len(z)
	result.Phi, result.Theta = all[:q:q], all[q:2*q:2*q]
	result.Phi[0] *= d.SD
	result.Theta[0] *= d.SD
	for k, p := range free {
		switch value := all[2*q+k]; p {
		case gamma1:
			result.Gamma1 = &value
		case gamma2:
			result.Gamma2 = &value
		case slope:
			result.Slope = new(value * e.curve.Slope)
		case firstLocation:
			result.C = new(value * e.curve.Scale)
		case secondLocation:
			result.C2 = new(value * e.curve.Scale)
		}
	}
	return result
}

// identified returns the parameters that are inside their bounds and move the fit
// in a way of their own, with the gradient along them.
func (d *design) identified(e estimate, parameters []parameter) (free []parameter, gradient [][]float64) {
	for k, column := range d.gradient(e, parameters) {
		if d.onBound(e.curve, parameters[k]) {
			continue
		}
		own := linear.Partial(slices.Concat(e.columns, gradient), [][]float64{column})[0]
		if floats.Norm(own, 2) > 1e-7*max(floats.Norm(column, 2), 1) {
			free, gradient = append(free, parameters[k]), append(gradient, column)
		}
	}
	return free, gradient
}
