package turn

import (
	"cmp"
	"slices"

	"gonum.org/v1/gonum/stat/distuv"
)

const (
	seasonYears = 7
	// seasonLevel is the level of the test for a season.
	seasonLevel = 0.05
	// A season that never moves the price by this share is not worth a mention.
	leastSeason = 0.001
)

// season estimates the seasonal factors of log prices from the past, by the ratio to a moving average.
type season struct {
	// deviations has, for each period of the year, how far its last few values stood from the mean of the year around them.
	deviations []recent
	// factors is nil while there is no evidence of a season.
	factors []float64
}

// newSeason returns one that finds nothing for annual prices and trading days, whose rows do not follow the calendar.
func newSeason(perYear int) season {
	if perYear%2 != 0 || perYear > 52 {
		return season{}
	}
	s := season{deviations: make([]recent, perYear)}
	for i := range s.deviations {
		s.deviations[i].size = seasonYears
	}
	return s
}

// observe takes the log prices so far, whose last completes the year around the price of half a year ago.
func (s *season) observe(x []float64) {
	year := len(s.deviations)
	if year == 0 || len(x) <= year {
		return
	}
	around, middle := x[len(x)-1-year:], len(x)-1-year/2
	trend := (sum(around) - (around[0]+around[year])/2) / float64(year)
	s.deviations[middle%year].add(x[middle] - trend)
}

// estimate renews the factors.
func (s *season) estimate() {
	s.factors = nil
	factors := make([]float64, len(s.deviations))
	for i, d := range s.deviations {
		if len(d.sorted) < 2 {
			return
		}
		// A wrong price spoils two deviations of one period, so of two middle values the one nearer zero is taken.
		n := len(d.sorted)
		factors[i] = min(max(d.sorted[(n-1)/2], 0), d.sorted[n/2])
	}
	if len(factors) == 0 || slices.Max(factors)-slices.Min(factors) < leastSeason || kruskalWallis(s.deviations) > seasonLevel {
		return
	}
	centre := mean(factors)
	for i := range factors {
		factors[i] -= centre
	}
	s.factors = factors
}

func (s *season) at(t int) float64 {
	if s.factors == nil {
		return 0
	}
	return s.factors[t%len(s.factors)]
}

// kruskalWallis is the p-value of the rank test that the groups are alike, which no single value can sway.
func kruskalWallis(groups []recent) float64 {
	type member struct {
		value float64
		group int
	}
	var all []member
	for g := range groups {
		for _, v := range groups[g].sorted {
			all = append(all, member{v, g})
		}
	}
	slices.SortFunc(all, func(a, b member) int { return cmp.Compare(a.value, b.value) })
	n, ranks := float64(len(all)), make([]float64, len(groups))
	for rank, m := range all {
		ranks[m.group] += float64(rank) - (n-1)/2
	}
	h := 0.0
	for g, r := range ranks {
		h += r * r / float64(len(groups[g].sorted))
	}
	return distuv.ChiSquared{K: float64(len(groups) - 1)}.Survival(12 * h / (n * (n + 1)))
}

func sum(x []float64) (total float64) {
	for _, v := range x {
		total += v
	}
	return total
}

func mean(x []float64) float64 { return sum(x) / float64(len(x)) }
