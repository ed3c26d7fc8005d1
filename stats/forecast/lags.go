package forecast

import (
	"math"
	"slices"

	"github.com/cyclewatch/cyclewatch/stats/linear"
)

// lagSets lists the lags to choose among: 1 to p, and with a season also the same
// pattern repeated one, two or three years back. Year-on-year growth needs those,
// because a shock drops out of it a year later.
func lagSets(n, season int) (sets [][]int) {
	for p := 1; p <= min(n/8, 12); p++ {
		lags := firstLags(p)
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

// firstLags returns 1 to p.
func firstLags(p int) []int {
	lags := make([]int, p)
	for i := range lags {
		lags[i] = i + 1
	}
	return lags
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
