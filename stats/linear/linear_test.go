package linear

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"

	"github.com/cyclewatch/cyclewatch/internal/sample"
	"github.com/cyclewatch/cyclewatch/stats"
)

// inflation returns US inflation, 1861 to 1988. The expected numbers below are from
// R 4.2.2, with this series as x and e <- embed(x, 4).
func inflation(t *testing.T) []float64 {
	t.Helper()
	_, x, err := sample.Column("nelson-plosser.csv", "cpi")
	if err != nil {
		t.Fatal(err)
	}
	return floats.SubTo(make([]float64, len(x)-1), x[1:], x[:len(x)-1])
}

func expect(t *testing.T, what string, err error, got []float64, want ...float64) {
	t.Helper()
	near := func(a, b float64) bool { return math.Abs(a-b) <= 5e-5*math.Abs(b) }
	if err != nil || !slices.EqualFunc(got, want, near) {
		t.Errorf("%s: got %v, %v; want %v", what, got, err, want)
	}
}

func TestAutoregressionsMatchR(t *testing.T) {
	x := inflation(t)
	// R scales this variance by n / (n - p - 1), which is undone here.
	m, err := YuleWalker(x, 10)
	expect(t, "ar.yw(x, order.max = 10)", err, append(m.Phi, m.Variance), 0.8066756096, -0.3494259771, 0.1411522281, 0.001815973751)
	m, err = Burg(x, 10)
	expect(t, "ar.burg(x, order.max = 10)", err, append(m.Phi, m.Variance), 0.8127680070, -0.3531006562, 0.1317021747, 0.001808922118)
	fit, err := LeastSquaresAR(x, 3)
	expect(t, "lm(e[, 1] ~ e[, -1])", err, slices.Concat(fit.Coefficients, fit.StandardErrors()),
		0.006879553368, 0.765078893365, -0.307408764077, 0.124793825900,
		0.004045607488, 0.087144201403, 0.107176988229, 0.085465790288)
}

func TestResidualsUndoTheAutoregression(t *testing.T) {
	got := AR{Mean: 1, Phi: []float64{0.5, -1}}.Residuals([]float64{2, 3, 5, 4})
	expect(t, "residuals", nil, got, 4, 3)
}

func TestTestsMatchR(t *testing.T) {
	x := inflation(t)
	y, columns := Lags(x, 3, 3)
	// The repeated column must be left out and not counted.
	f, err := FTest(y, columns[:2], columns[1:])
	expect(t, "anova(lm(e[, 1] ~ e[, 2]), lm(e[, 1] ~ e[, -1]))", err,
		[]float64{f.Statistic, f.PValue, float64(f.DF1), float64(f.DF2)}, 4.20455, 0.017165, 2, 121)
	q, err := LjungBox(x, 6, 2)
	expect(t, `Box.test(x, 6, "Ljung", 2), and pchisq(lower.tail = FALSE)`, err, []float64{q.Statistic, q.PValue}, 66.80016747, 1.074205665e-13)
	arch, err := archLM(x)
	expect(t, "n R^2 from lm() of the squared AR(4) residuals on four lags", err, []float64{arch.Statistic}, 5.428642994)
}

func TestPartialLeavesTheResiduals(t *testing.T) {
	y, columns := Lags(inflation(t), 2, 2)
	fit, err := Regress(y, columns)
	expect(t, "residuals", err, Partial(append(columns, columns[1]), [][]float64{y})[0], fit.Residuals...)
}

func TestARMALikelihoodsAreAsHighAsRs(t *testing.T) {
	x := inflation(t)
	// arima(x, c(p, 0, q))$loglik, which is sometimes a lower peak than ours. Mixed models
	// have flat ridges, on which the two searches stop a little apart.
	for p, row := range [][]float64{
		{185.752, 219.385, 221.710, 223.096},
		{217.029, 222.560, 222.707, 223.174},
		{221.108, 222.789, 222.884, 227.301},
		{222.204, 222.468, 222.906, 223.770},
	} {
		for q, want := range row {
			m, err := FitARMA(x, p, q)
			if err != nil || m.LogLikelihood < want-0.01 || p*q == 0 && math.Abs(m.LogLikelihood-want) > 0.001 {
				t.Errorf("(%d, %d): got %.3f, %v; R has %.3f", p, q, m.LogLikelihood, err, want)
			}
			if best, _ := SelectARMA(x); best.AIC > m.AIC {
				t.Errorf("(%d, %d) has a lower AIC than the model selected", p, q)
			}
		}
	}
}

func TestDickeyFullerPValuesMatchTheTabulatedQuantiles(t *testing.T) {
	// Fuller's asymptotic quantiles with a trend, as R's tseries::adf.test has them.
	for tau, want := range map[float64]float64{-3.96: 0.01, -3.66: 0.025, -3.41: 0.05, -3.12: 0.10, -1.25: 0.90, -0.94: 0.95, -0.33: 0.99, -50: 0, 50: 1} {
		if got := dickeyFullerPValue(tau); math.Abs(got-want) > 0.004 {
			t.Errorf("at %v: got %.4f, want %v", tau, got, want)
		}
	}
}

func TestDescribeWarnsOfUnitRootsAndTrends(t *testing.T) {
	const runs, n = 200, 120
	for _, c := range []struct {
		name        string
		phi, drift  float64
		least, most int
	}{
		{"white noise", 0, 0, 0, 0},
		{"AR(0.5)", 0.5, 0, 0, 2},
		{"random walk", 1, 0, 180, runs},
		{"trend", 0, 0.1, runs, runs},
	} {
		r, warned := rand.New(rand.NewPCG(1, 2)), 0
		for range runs {
			x, state := make([]float64, n), 0.0
			for i := range x {
				state = c.phi*state + r.NormFloat64()
				x[i] = state + c.drift*float64(i)
			}
			d, err := Describe(x)
			if err != nil || (d.Transform != "") != (d.Warnings() != nil) {
				t.Fatalf("%s: %+v, %v", c.name, d, err)
			}
			warned += len(d.Warnings())
		}
		if warned < c.least || warned > c.most {
			t.Errorf("%s: warned in %d of %d", c.name, warned, runs)
		}
	}
}

func TestDescribeSurvivesAnExactTrend(t *testing.T) {
	d, err := Describe(timeTrend(40))
	if err != nil || !d.Trend || d.Transform != "diff" || d.Median != 19.5 || d.ADF != nil || d.Skipped["adf"] == "" {
		t.Errorf("got %+v, %v", d, err)
	}
}

func TestRegressNamesItsReason(t *testing.T) {
	y, a := []float64{1, 3, 2, 5}, []float64{1, 2, 3, 4}
	for want, columns := range map[error][][]float64{
		stats.ErrSingular:  {a, {2, 4, 6, 8}},
		stats.ErrTooShort:  {a, a, a, a},
		stats.ErrNotFinite: {{1, math.NaN(), 0, 0}},
		stats.ErrOption:    {a[:3]},
	} {
		if _, err := Regress(y, columns); !errors.Is(err, want) {
			t.Errorf("got %v, want %v", err, want)
		}
	}
}
