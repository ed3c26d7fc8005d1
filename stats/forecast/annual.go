package forecast

// annualModel treats the series as the sum of the last year's changes from period
// to period, as year-on-year growth is, and models those changes. It then knows
// which of them is about to drop out of the sum, which an autoregression on the
// sum can only approximate with many lags.
//
// The changes follow from y[t] - y[t-1] = change[t] - change[t-season], but for a
// fixed seasonal pattern, and the model's seasonal constants absorb that.
func annualModel(y []float64, season int) (*autoregression, error) {
	changes := make([]float64, season, season+len(y)-1)
	for t := range changes {
		changes[t] = y[0] / float64(season)
	}
	for t := 1; t < len(y); t++ {
		changes = append(changes, changes[t-1]+y[t]-y[t-1])
	}
	return selectAutoregression(changes, season, season)
}

// annualSums turns, in place, an annualModel's paths into those of the series,
// whose last value is given.
func annualSums(paths [][]float64, m *autoregression, last float64) {
	year := make([]float64, m.cycle)
	for _, path := range paths {
		copy(year, m.x[len(m.x)-m.cycle:])
		sum := last
		for h, change := range path {
			sum += change - year[h%m.cycle]
			year[h%m.cycle], path[h] = change, sum
		}
	}
}
