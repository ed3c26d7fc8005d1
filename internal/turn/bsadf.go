package turn

import "math"

// MinWindow is the fewest rows that Phillips, Shi and Yu (2015) allow a regression in a series of n values: floor(n (0.01 + 1.8/√n)).
func MinWindow(n int) int { return int(0.01*float64(n) + 1.8*math.Sqrt(float64(n))) }

// BSADF is the backward sup ADF statistic at each period: the change of the level is regressed on a constant, the last level
// and one lagged change, and the largest t statistic of the level is taken over the samples that end there and have at
// least minWindow rows. It is NaN where there is no such sample.
func BSADF(prices []float64, minWindow int) []float64 {
	out := make([]float64, len(prices))
	s := supADF{every: 1}
	for t := range prices {
		out[t] = math.NaN()
		if row, ok := rowAt(prices, t); ok {
			out[t] = s.add(row, minWindow)
		}
	}
	return out
}

// rowAt returns the three consecutive prices that end at t, if none is missing.
func rowAt(prices []float64, t int) (row [3]float64, ok bool) {
	if t < 2 {
		return row, false
	}
	row = [3]float64(prices[t-2 : t+1])
	return row, usable(row[0]) && usable(row[1]) && usable(row[2])
}

// supADF keeps the sums of a regression for each start.
type supADF struct {
	every   int // A sample starts at each so many rows.
	rows    int
	unit    float64 // The first price. Dividing by it keeps the products of sums in range.
	samples []adfSums
}

// adfSums are the sums over one sample of the level (l), the lagged change (g), the change (d) and their products.
// Levels are measured from the sample's first, so that the sums do not cancel however far the series has moved.
type adfSums struct {
	origin, n              float64
	l, g, d                float64
	ll, lg, ld, gg, gd, dd float64
}

// add returns the statistic of the samples that end with the row.
func (s *supADF) add(row [3]float64, minWindow int) float64 {
	if s.rows == 0 {
		s.unit = row[0]
	}
	first, level, next := row[0]/s.unit, row[1]/s.unit, row[2]/s.unit
	if s.rows%s.every == 0 {
		s.samples = append(s.samples, adfSums{origin: level})
	}
	s.rows++
	g, d := level-first, next-level
	fewest, best := float64(max(minWindow, 4)), math.Inf(-1)
	for i := range s.samples {
		a := &s.samples[i]
		l := level - a.origin
		a.n++
		a.l, a.g, a.d = a.l+l, a.g+g, a.d+d
		a.ll, a.lg, a.ld = a.ll+l*l, a.lg+l*g, a.ld+l*d
		a.gg, a.gd, a.dd = a.gg+g*g, a.gd+g*d, a.dd+d*d
		if a.n < fewest {
			continue
		}
		if v := a.signedSquare(); v > best {
			best = v
		}
	}
	if math.IsInf(best, -1) {
		return math.NaN()
	}
	return math.Copysign(math.Sqrt(math.Abs(best)), best)
}

// signedSquare is t·|t|, which orders samples as t does without a root. It is NaN if the regression is singular or exact.
func (a *adfSums) signedSquare() float64 {
	const rounding = 1e-10
	// Centred sums, times n.
	ll, lg, ld := a.n*a.ll-a.l*a.l, a.n*a.lg-a.l*a.g, a.n*a.ld-a.l*a.d
	gg, gd, dd := a.n*a.gg-a.g*a.g, a.n*a.gd-a.g*a.d, a.n*a.dd-a.d*a.d
	// With the lagged change partialled out, times gg.
	xx, xy, yy := ll*gg-lg*lg, ld*gg-lg*gd, dd*gg-gd*gd
	residual := xx*yy - xy*xy
	if gg <= rounding*a.n*a.gg || xx <= rounding*ll*gg || yy <= rounding*dd*gg || residual <= rounding*xx*yy {
		return math.NaN()
	}
	return (a.n - 3) * xy * math.Abs(xy) / residual
}
