package forecast

import (
	"errors"
	"fmt"
	"math"

	"gonum.org/v1/gonum/floats"

	"github.com/cyclewatch/cyclewatch/stats"
	"github.com/cyclewatch/cyclewatch/stats/star"
)

// regimeForecast is a nonlinear model's forecast. If that is a fallback, the other
// fields are unset.
type regimeForecast struct {
	forecast Forecast
	fit      *star.Model
	// losses are those of its shocks, on the standardised window.
	losses []float64
	// driver is the series that the transition variable lags, and driverPaths its
	// simulated future if it is another series.
	driver      []float64
	driverPaths [][]float64
}

func (o *origin) nonlinear(model Model) *regimeForecast {
	if o.regimes[model] == nil {
		r, err := o.simulateRegimes(model)
		if err != nil {
			r = &regimeForecast{forecast: o.standIn(model, err)}
		}
		o.regimes[model] = r
	}
	return o.regimes[model]
}

func (o *origin) fit(model Model) (*star.Model, error) {
	given, fit := o.GSTAR, star.Fit
	if model == LSTAR {
		given, fit = o.LSTAR, star.FitLSTAR
	}
	if given == nil {
		return fit(o.y, o.Star)
	}
	if given.Order < 1 || given.Delay < 1 || max(given.Order, given.Delay) > len(o.y)/2 ||
		len(given.Phi) != given.Order+1 || len(given.Theta) != given.Order+1 ||
		given.Outside && len(o.Star.Transition) != len(o.y) {
		return nil, errors.New("the fit given is not one of this window")
	}
	return given, nil
}

// parameters counts a fit's coefficients, shapes and location.
func parameters(fit *star.Model) int { return 2*(fit.Order+1) + 3 }

func (o *origin) simulateRegimes(model Model) (*regimeForecast, error) {
	fit, err := o.fit(model)
	if err != nil {
		return nil, err
	}
	r := &regimeForecast{fit: fit, driver: o.y}
	if fit.Outside {
		r.driver = o.Star.Transition
		if r.driverPaths, err = o.outsidePaths(); err != nil {
			return nil, fmt.Errorf("in the transition series, %w", err)
		}
	}
	n, reach := len(o.y), max(fit.Order, fit.Delay)
	var residuals []float64
	for t := reach; t < n; t++ {
		mean, _ := fit.Predict(o.y[:t], r.driver[t-fit.Delay])
		residuals = append(residuals, o.y[t]-mean)
	}
	shocks := newShocks(residuals, parameters(fit))
	if !(shocks.next > 0 && finite(shocks.ceiling)) {
		return nil, errors.New("the fit leaves no errors to simulate")
	}
	r.losses = shocks.losses
	floats.AddConst(-2*math.Log(o.window.SD), r.losses)
	paths := o.draws.simulate(o.y[n-reach:], shocks, func(path int, past []float64) float64 {
		mean, _ := fit.Predict(past, r.transition(path, past[reach:], len(past)-reach))
		return mean
	})
	if err := o.guard(r, paths); err != nil {
		return nil, err
	}
	r.forecast = newForecast(model, paths)
	r.addRegimeChances(r.forecast)
	return r, nil
}

// outsidePaths simulates the transition series by its own autoregression, with
// shocks independent of the window's.
func (o *origin) outsidePaths() ([][]float64, error) {
	window, err := stats.Standardize(o.Star.Transition, MinLength)
	if err != nil {
		return nil, err
	}
	ar, err := selectAutoregression(window.Z, 1, o.Season)
	if err != nil {
		return nil, err
	}
	return inUnits(ar.paths(newDraws(o.Options, "transition")), window), nil
}

// transition returns s at a step (from 0) of a path, given its earlier values.
func (r *regimeForecast) transition(path int, values []float64, step int) float64 {
	at := step - r.fit.Delay
	switch {
	case at < 0:
		return r.driver[len(r.driver)+at]
	case r.fit.Outside:
		return r.driverPaths[path][at]
	default:
		return values[at]
	}
}

// isUpper reports whether G is above one half at s.
func (r *regimeForecast) isUpper(s float64) bool {
	if r.fit.Form == star.Logistic { // It passes one half at c, whatever its shape.
		return s > r.fit.C
	}
	return r.fit.G(s) > 0.5
}

// addRegimeChances reads the regimes of any forecast's paths off this model's curve.
func (r *regimeForecast) addRegimeChances(f Forecast) {
	for h := range f.Steps {
		upper := 0
		for i, path := range f.Paths {
			if r.isUpper(r.transition(i, path, h)) {
				upper++
			}
		}
		f.Steps[h].UpperRegime = new(float64(upper) / float64(len(f.Paths)))
	}
}
