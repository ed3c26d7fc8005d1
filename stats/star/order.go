package star

import (
	"math"

	"github.com/cyclewatch/cyclewatch/stats/linear"
)

// selectOrder takes the order with the least BIC, and raises it to the first whose
// residuals pass Ljung-Box at 5%, since left-over autocorrelation passes for
// nonlinearity. If none passes, BIC's choice stands.
func selectOrder(z []float64) (int, error) {
	// Each lag costs a two-regime model two parameters, and each should have eight
	// rows. Thirteen lags reach just past a year of months.
	largest := min(max(len(z)/16, 2), 13)
	var residuals [][]float64
	chosen, leastBIC := 0, math.Inf(1)
	for p := 1; p <= largest; p++ {
		fit, err := linear.Regress(linear.Lags(z, p, largest))
		if err != nil && p == 1 {
			return 0, err
		}
		if err != nil {
			break // Every higher order has the same collinear lags.
		}
		residuals = append(residuals, fit.Residuals)
		n := float64(len(fit.Residuals))
		if bic := n*math.Log(fit.SSR/n) + float64(p+1)*math.Log(n); bic < leastBIC {
			chosen, leastBIC = p, bic
		}
	}
	for p := chosen; p <= len(residuals); p++ {
		test, err := linear.LjungBox(residuals[p-1], max(10, p+5), p)
		if err == nil && test.PValue > 0.05 {
			return p, nil
		}
	}
	return chosen, nil
}
