package linear

import (
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/stat"
	"gonum.org/v1/gonum/stat/distuv"

	"github.com/cyclewatch/cyclewatch/stats"
)

// The lags of Describe's tests, and the shortest window that supports them.
const (
	ljungBoxLags      = 10
	archLags          = 4
	adfLags           = 4
	minDescribeLength = 20
)

// Description summarises a window and checks what the other tests assume of it.
type Description struct {
	N      int     `json:"n"`
	Mean   float64 `json:"mean"`
	SD     float64 `json:"sd"`
	Min    float64 `json:"min"`
	Median float64 `json:"median"`
	Max    float64 `json:"max"`
	// Skewness and Kurtosis are 0 and 3 for a normal distribution.
	Skewness float64 `json:"skewness"`
	Kurtosis float64 `json:"kurtosis"`
	// Autocorrelation is that at lag 1.
	Autocorrelation float64 `json:"autocorrelation"`

	// JarqueBera tests normality, and LjungBox that 10 autocorrelations are zero.
	JarqueBera stats.Test `json:"jarque_bera"`
	LjungBox   stats.Test `json:"ljung_box"`
	// ARCH tests for clustered volatility in the residuals of an AR(4), with 4 lags.
	// ADF tests for a unit root, with a constant, a trend and 4 lags. Either is nil if
	// it could not be run, and Skipped then has the reason under its JSON name.
	ARCH    *stats.Test       `json:"arch_lm"`
	ADF     *stats.Test       `json:"adf"`
	Skipped map[string]string `json:"skipped,omitempty"`

	// UnitRoot is set if the window is persistent and ADF does not reject at 5%, and
	// Trend if a straight line explains over half its variance. With either, Transform
	// names one that may make the window stationary.
	UnitRoot  bool   `json:"unit_root"`
	Trend     bool   `json:"trend"`
	Transform string `json:"suggested_transform,omitempty"`
}

// Describe summarises a window of at least 20 values.
func Describe(x []float64) (Description, error) {
	window, err := stats.Standardize(x, minDescribeLength)
	if err != nil {
		return Description{}, err
	}
	n, z := len(x), window.Z
	sorted := slices.Clone(x)
	slices.Sort(sorted)
	d := Description{
		N: n, Mean: window.Mean, SD: window.SD,
		Min: sorted[0], Median: (sorted[(n-1)/2] + sorted[n/2]) / 2, Max: sorted[n-1],
		Skewness: stats.Moment(z, 3), Kurtosis: stats.Moment(z, 4),
		Autocorrelation: Autocovariance(z, 1)[1],
		Skipped:         map[string]string{},
	}
	excess := d.Kurtosis - 3
	d.JarqueBera = ChiSquared(float64(n)*(d.Skewness*d.Skewness/6+excess*excess/24), 2)
	if d.LjungBox, err = LjungBox(z, ljungBoxLags, 0); err != nil {
		return Description{}, err
	}
	try := func(name string, test func([]float64) (stats.Test, error)) *stats.Test {
		result, err := test(z)
		if err != nil {
			d.Skipped[name] = err.Error()
			return nil
		}
		return &result
	}
	d.ARCH, d.ADF = try("arch_lm", archLM), try("adf", dickeyFuller)
	d.checkStationarity(z)
	return d, nil
}

func (d *Description) checkStationarity(z []float64) {
	// ADF has so little power in a short window that it cannot reject even for white
	// noise, so its silence counts only when the window is persistent as well.
	const persistent = 0.7
	d.UnitRoot = d.Autocorrelation > persistent && d.ADF != nil && d.ADF.PValue > 0.05
	correlation := stat.Correlation(timeTrend(len(z)), z, nil)
	d.Trend = correlation*correlation > 0.5
	switch {
	case !d.UnitRoot && !d.Trend:
	case d.Min > 0:
		d.Transform = "growth"
	default:
		d.Transform = "diff"
	}
}

// Warnings says whether the window looks unfit for tests that assume stationarity.
func (d Description) Warnings() []string {
	var finding string
	switch {
	case d.UnitRoot:
		finding = fmt.Sprintf("The window looks like a unit root (ADF p = %.2f)", d.ADF.PValue)
	case d.Trend:
		finding = "The window is mostly a trend"
	default:
		return nil
	}
	return []string{fmt.Sprintf("%s, and the other tests assume a stationary series. Try adding the transform %s.", finding, d.Transform)}
}

// archLM is Engle's test: the rows times the R^2 of squared residuals on their lags.
func archLM(z []float64) (stats.Test, error) {
	mean, err := Regress(Lags(z, archLags, archLags))
	if err != nil || mean.SSR < exactFit*float64(len(z)) {
		return stats.Test{}, errDeterministic
	}
	squares := mean.Residuals
	for t, e := range squares {
		squares[t] = e * e
	}
	y, columns := Lags(squares, archLags, archLags)
	f, err := FTest(y, columns[:1], columns[1:])
	if err != nil {
		return stats.Test{}, err
	}
	return ChiSquared(float64(len(y))*max(1-f.SSR/f.RestrictedSSR, 0), f.DF1), nil
}

// dickeyFuller regresses changes on a constant, their lags, a trend and the last
// level, and returns the t ratio of the level.
func dickeyFuller(z []float64) (stats.Test, error) {
	changes := make([]float64, len(z)-1)
	for t := range changes {
		changes[t] = z[t+1] - z[t]
	}
	y, columns := Lags(changes, adfLags, adfLags)
	fit, err := Regress(y, append(columns, timeTrend(len(y)), z[adfLags:len(z)-1]))
	if err != nil || fit.SSR < exactFit*float64(len(z)) {
		return stats.Test{}, errDeterministic
	}
	level := len(fit.Coefficients) - 1
	tau := fit.Coefficients[level] / fit.StandardErrors()[level]
	return stats.Test{Statistic: tau, PValue: dickeyFullerPValue(tau)}, nil
}

// dickeyFullerPValue is MacKinnon's (1994) approximation to the asymptotic
// distribution with a constant and a trend. It is held level past the points where
// its polynomials turn back.
func dickeyFullerPValue(tau float64) float64 {
	tau = math.Min(math.Max(tau, -16.18), 0.7)
	if tau <= -2.89 {
		return distuv.UnitNormal.CDF(3.2512 + tau*(1.6047+tau*0.049588))
	}
	return distuv.UnitNormal.CDF(2.5261 + tau*(0.61654+tau*(-0.37956-tau*0.060285)))
}

func timeTrend(n int) []float64 {
	trend := make([]float64, n)
	for t := range trend {
		trend[t] = float64(t)
	}
	return trend
}
