package forecast

// annualModel treats the series as the sum of the last year's changes from period
// to period, as year-on-year growth is, and models those changes. It then knows
// which of them is about to drop out of the sum, which an autoregression on the
// sum can only approximate with many lags.
func annualModel(y []float64, season int) (*autoregression, error) {
	return selectAutoregression(periodChanges(y, season), season, season)
}

// periodChanges returns changes whose sums over a year are y. They follow from
// y[t] - y[t-1] = change[t] - change[t-season], but for a fixed seasonal pattern,
// which a model's seasonal constants absorb.
func periodChanges(y []float64, season int) []float64 {
	changes := make([]float64, season, season+len(y)-1)
	for t := range changes {
		changes[t] = y[0] / float64(season)
	}
	for t := 1; t < len(y); t++ {
		changes = append(changes, changes[t-1]+y[t]-y[t-1])
	}
	return changes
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
