package forecast

import (
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/cyclewatch/cyclewatch/stats"
	"github.com/cyclewatch/cyclewatch/stats/linear"
	"github.com/cyclewatch/cyclewatch/stats/resample"
)

// autoregression is a linear model of x on some of its lags.
type autoregression struct {
	x []float64
	// cycle is the number of constants, which take turns: 1, or one for each season.
	cycle int
	lags  []int
	// weights multiply the rows of the regression; nil is ordinary least squares.
	weights []float64
	// coefficients are the constants and then the lags'.
	coefficients []float64
	residuals    []float64
}

// lagSets lists the lags to choose among: 1 to p, and with a season also the same
// pattern repeated one, two or three years back. Year-on-year growth needs those,
// because a shock drops out of it a year later.
func lagSets(n, season int) (sets [][]int) {
	for p := 1; p <= min(n/8, 12); p++ {
		var lags []int
		for lag := 1; lag <= p; lag++ {
			lags = append(lags, lag)
		}
		sets = append(sets, lags)
		if season < 2 || season > n || p > 3 {
			continue
		}
		for year := 1; year <= 3 && year*season+p <= n/3; year++ {
			lags = slices.Clone(lags)
			for lag := max(year*season, lags[len(lags)-1]+1); lag <= year*season+p; lag++ {
				lags = append(lags, lag)
			}
			if len(lags) <= n/6 {
				sets = append(sets, lags)
			}
		}
	}
	return sets
}

// selectAutoregression fits the set of lags with the least corrected AIC, all
// compared on the same rows.
func selectAutoregression(x []float64, cycle, season int) (*autoregression, error) {
	sets, start := lagSets(len(x), season), 0
	for _, lags := range sets {
		start = max(start, slices.Max(lags))
	}
	m := &autoregression{x: x, cycle: cycle, lags: sets[0]}
	least := math.Inf(1)
	for _, lags := range sets {
		fit, err := linear.Regress(x[start:], m.columns(lags, start))
		if err != nil || fit.DF < 3 {
			continue
		}
		n, k := float64(len(fit.Residuals)), float64(len(fit.Coefficients))
		if aic := n*math.Log(fit.SSR) + 2*(k+1)*n/(n-k-2); aic < least {
			m.lags, least = lags, aic
		}
	}
	return m, m.fit()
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
	for _, lag := range lags {
		columns = append(columns, m.x[start-lag:len(m.x)-lag])
	}
	return columns
}

func (m *autoregression) reach() int { return m.lags[len(m.lags)-1] }

// regress fits a response to the model's columns, with its weights.
func (m *autoregression) regress(response []float64) ([]float64, error) {
	columns := append(m.columns(m.lags, m.reach()), response)
	if m.weights != nil {
		for j, column := range columns {
			columns[j] = floats.MulTo(make([]float64, len(column)), column, m.weights)
		}
	}
	last := len(columns) - 1
	fit, err := linear.Regress(columns[last], columns[:last])
	return fit.Coefficients, err
}

func (m *autoregression) fit() (err error) {
	start := m.reach()
	if m.coefficients, err = m.regress(m.x[start:]); err != nil {
		return err
	}
	m.coefficients = m.damped(m.coefficients)
	m.residuals = make([]float64, len(m.x)-start)
	for row := range m.residuals {
		t := start + row
		m.residuals[row] = m.x[t] - m.predict(m.coefficients, t, m.x[:t])
	}
	if floats.Norm(m.residuals, 2) < 1e-9*floats.Norm(m.x, 2) {
		return fmt.Errorf("%w: each value follows exactly from those before it, which leaves no errors to simulate", stats.ErrSingular)
	}
	return nil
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
		for j, lag := range m.lags {
			result[m.cycle+j] = coefficients[m.cycle+j] * math.Pow(factor, float64(lag))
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
		if !(math.Abs(partial) < 1) {
			return false
		}
		phi = linear.Levinson(phi[:len(phi)-1], -partial)[:len(phi)-1]
		floats.Scale(1/(1-partial*partial), phi)
	}
	return true
}

// reweighted refits the model with each row weighted by its precision, so that a
// turbulent stretch of the window does not set the coefficients for a calm one.
func (m *autoregression) reweighted() (*autoregression, error) {
	refit := *m
	refit.weights = newShocks(m.residuals, 0).variances
	for t, variance := range refit.weights {
		refit.weights[t] = 1 / math.Sqrt(variance)
	}
	return &refit, refit.fit()
}

// plausibleCoefficients stands for the uncertainty of the estimates. Each pair is
// the estimates plus and minus the error that they would have had with the signs
// of the residuals flipped at random (a wild bootstrap).
func (m *autoregression) plausibleCoefficients() (sets [][]float64) {
	const pairs = 20
	source := resample.New(0, "coefficients")
	flipped := make([]float64, len(m.residuals))
	for range pairs {
		for t, e := range m.residuals {
			flipped[t] = e * float64(2*source.IntN(2)-1)
		}
		miss, err := m.regress(flipped)
		if err != nil {
			return [][]float64{m.coefficients}
		}
		for _, sign := range []float64{1, -1} {
			sets = append(sets, m.damped(floats.AddScaledTo(make([]float64, len(miss)), m.coefficients, sign, miss)))
		}
	}
	return sets
}

func (m *autoregression) paths(d draws) [][]float64 {
	sets, skipped := m.plausibleCoefficients(), len(m.x)-m.reach()
	return d.simulate(m.x[skipped:], newShocks(m.residuals, len(m.coefficients)), func(path int, past []float64) float64 {
		return m.predict(sets[path%len(sets)], skipped+len(past), past)
	})
}
