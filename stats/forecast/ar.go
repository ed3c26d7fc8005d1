package forecast

import (
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/cyclewatch/cyclewatch/stats"
)

// autoregression is a linear model of x on some of its lags.
type autoregression struct {
	x []float64
	// cycle is the number of constants, which take turns: 1, or one for each season.
	cycle int
	// lags are in rising order, from 1.
	lags []int
	// spans, if set, tie the lags together: the regressors are the means of the last
	// so many values, and lags holds every lag up to the longest.
	spans []int
	// weights multiply the rows of the regression; nil is ordinary least squares.
	weights []float64
	// unitRoot makes the lags' coefficients sum to one and the constants to zero, so
	// that the series neither returns to its mean nor drifts.
	unitRoot bool

	// coefficients are the constants and then the lags'.
	coefficients []float64
	// alternatives are other values that the coefficients could well have.
	alternatives [][]float64
	shocks       shocks
}

func (m *autoregression) columns(lags []int, start int) [][]float64 {
	rows := len(m.x) - start
	columns := make([][]float64, m.cycle, m.cycle+len(lags))
	for k := range columns {
		columns[k] = make([]float64, rows)
	}
	for row := range rows {
		columns[(start+row)%m.cycle][row] = 1
	}
	if m.spans == nil {
		for _, lag := range lags {
			columns = append(columns, m.x[start-lag:len(m.x)-lag])
		}
	}
	for _, span := range m.spans {
		means := make([]float64, rows)
		for lag := 1; lag <= span; lag++ {
			floats.AddScaled(means, 1/float64(span), m.x[start-lag:len(m.x)-lag])
		}
		columns = append(columns, means)
	}
	return columns
}

func (m *autoregression) reach() int { return m.lags[len(m.lags)-1] }

func (m *autoregression) fit() error {
	start := m.reach()
	response, columns := m.regression()
	fit, err := resistantRegression(response, columns)
	if err != nil {
		return err
	}
	m.coefficients = m.damped(m.complete(fit.Coefficients))
	residuals := make([]float64, len(response))
	for row := range residuals {
		t := start + row
		residuals[row] = m.x[t] - m.predict(m.coefficients, t, m.x[:t])
	}
	if fit.SSR < 1e-18*floats.Dot(response, response) || fit.SSR == 0 {
		return fmt.Errorf("%w: each value follows exactly from those before it, which leaves no errors to simulate", stats.ErrSingular)
	}
	m.shocks = newShocks(residuals, len(columns))
	m.alternatives = nil
	for _, estimates := range wildBootstrap(fit, columns) {
		m.alternatives = append(m.alternatives, m.damped(m.complete(estimates)))
	}
	return nil
}

// regression lays out the least squares problem, weighted and restricted.
func (m *autoregression) regression() (response []float64, columns [][]float64) {
	columns = append(m.columns(m.lags, m.reach()), m.x[m.reach():])
	for j, column := range columns {
		columns[j] = slices.Clone(column)
		if m.weights != nil {
			floats.Mul(columns[j], m.weights)
		}
	}
	if m.unitRoot {
		for _, column := range columns[m.cycle+1:] {
			floats.Sub(column, columns[m.cycle])
		}
		columns = slices.Delete(columns, m.cycle, m.cycle+1)
	}
	return columns[len(columns)-1], columns[:len(columns)-1]
}

// complete turns the regression's estimates into the model's coefficients.
func (m *autoregression) complete(estimates []float64) []float64 {
	if m.unitRoot {
		constants, later := estimates[:m.cycle], estimates[m.cycle:]
		estimates = slices.Concat(constants, []float64{1 - floats.Sum(later)}, later)
		stats.Center(estimates[:m.cycle], constants)
	}
	if m.spans == nil {
		return estimates
	}
	coefficients := make([]float64, m.cycle+len(m.lags))
	copy(coefficients, estimates[:m.cycle])
	for j, span := range m.spans {
		floats.AddConst(estimates[m.cycle+j]/float64(span), coefficients[m.cycle:m.cycle+span])
	}
	return coefficients
}

// parameters counts the coefficients that are fitted, or would be without a unit root.
func (m *autoregression) parameters() int {
	if m.spans != nil {
		return m.cycle + len(m.spans)
	}
	return len(m.coefficients)
}

// predict returns the mean of value t, given the values up to it.
func (m *autoregression) predict(coefficients []float64, t int, past []float64) float64 {
	mean := coefficients[t%m.cycle]
	for j, lag := range m.lags {
		mean += coefficients[m.cycle+j] * past[len(past)-lag]
	}
	return mean
}

// damped draws an explosive model's roots in until it is stationary, and moves its
// constants so that the forecast one step ahead stays as it was.
func (m *autoregression) damped(coefficients []float64) []float64 {
	result, n := slices.Clone(coefficients), len(m.x)
	for factor := 0.998; !m.stationary(result); factor *= factor {
		power, exponent := 1.0, 0
		for j, lag := range m.lags {
			for ; exponent < lag; exponent++ {
				power *= factor
			}
			result[m.cycle+j] = coefficients[m.cycle+j] * power
		}
	}
	floats.AddConst(m.predict(coefficients, n, m.x)-m.predict(result, n, m.x), result[:m.cycle])
	return result
}

// stationary runs the Levinson recursion backwards: a model is stationary if every
// partial autocorrelation is inside (-1, 1).
func (m *autoregression) stationary(coefficients []float64) bool {
	phi := make([]float64, m.reach())
	for j, lag := range m.lags {
		phi[lag-1] = coefficients[m.cycle+j]
	}
	for len(phi) > 0 {
		partial := phi[len(phi)-1]
		if !(math.Abs(partial) < 1-1e-6) { // A unit root must not pass by rounding.
			return false
		}
		phi = phi[:len(phi)-1]
		scale := 1 / (1 - partial*partial)
		for i, j := 0, len(phi)-1; i <= j; i, j = i+1, j-1 {
			phi[i], phi[j] = scale*(phi[i]+partial*phi[j]), scale*(phi[j]+partial*phi[i])
		}
	}
	return true
}

// reweighted refits the model with each row weighted by its precision, so that a
// turbulent stretch of the window does not set the coefficients for a calm one.
func (m *autoregression) reweighted(unitRoot bool) (*autoregression, error) {
	refit := *m
	refit.unitRoot, refit.weights = unitRoot, make([]float64, len(m.shocks.variances))
	for t, variance := range m.shocks.variances {
		refit.weights[t] = 1 / math.Sqrt(variance)
	}
	return &refit, refit.fit()
}

func (m *autoregression) paths(d draws) [][]float64 {
	skipped := len(m.x) - m.reach()
	return d.simulate(m.x[skipped:], m.shocks, func(path int, past []float64) float64 {
		return m.predict(m.alternatives[path%len(m.alternatives)], skipped+len(past), past)
	})
}
