package turn

// The regressors of har.
const (
	harDay = iota
	harWeek
	harMonth
	harConstant
	harTerms
)

const (
	// harYears is the mean age of the rows in the fit, whose weights decay.
	harYears = 6
	// harRidge pulls the coefficients towards harPrior, about as firmly as a hundred rows would.
	harRidge = 10
	// A half day of trading can give a value near zero, whose logarithm would swamp the fit.
	// One counts as at most this far below both the month's level and the usual.
	harFloor = 1
	// fewestUsual is how many values the usual level is taken from, if a year has fewer.
	fewestUsual = 8
)

// harPrior is about what share indices give.
var harPrior = [harTerms]float64{harDay: 0.25, harWeek: 0.35, harMonth: 0.2}

// har is a heterogeneous autoregression (Corsi 2009) that is refitted with each value. It regresses the mean log volatility of the next week on the
// newest value and on exponential means over a week and a month, all less the median of the last year.
type har struct {
	horizon int
	spans   [harConstant]int // Of the means, in periods.
	decay   float64

	x     []float64
	year  recent
	means [harConstant]float64
	// waiting are the rows whose week has not yet passed, the newest last.
	waiting []harRow
	// The normal equations, and their solution at the last forecast.
	xx           [harTerms][harTerms]float64
	xy, solution [harTerms]float64
}

type harRow struct {
	usual float64
	terms [harTerms]float64
}

func newHAR(o Options) *har {
	week := o.periods(1.0 / 52)
	return &har{
		horizon: week, spans: [harConstant]int{1, max(2, week), max(4, o.periods(1.0/12))},
		decay: 1 - 1/float64(o.periods(harYears)),
		year:  recent{size: max(fewestUsual, o.periods(1))},
	}
}

// gain is the weight of the newest value in a mean.
func (h *har) gain(term int) float64 { return 2 / float64(h.spans[term]+1) }

// observe takes the next log volatility.
func (h *har) observe(v float64) {
	if len(h.x) == 0 {
		h.means = [harConstant]float64{v, v, v}
	}
	if len(h.x) >= fewestUsual {
		v = max(v, min(h.means[harMonth], h.year.median())-harFloor)
	}
	h.x = append(h.x, v)
	h.year.add(v)
	row := harRow{usual: h.year.median(), terms: [harTerms]float64{harConstant: 1}}
	for i := range h.means {
		h.means[i] += h.gain(i) * (v - h.means[i])
		row.terms[i] = h.means[i] - row.usual
	}
	if h.waiting = append(h.waiting, row); len(h.waiting) > h.horizon {
		h.learn(h.waiting[0], mean(h.x[len(h.x)-h.horizon:]))
		h.waiting = h.waiting[1:]
	}
}

func (h *har) learn(row harRow, outcome float64) {
	for i, a := range row.terms {
		for j, b := range row.terms {
			h.xx[i][j] = h.decay*h.xx[i][j] + a*b
		}
		h.xy[i] = h.decay*h.xy[i] + a*(outcome-row.usual)
	}
}

// forecast returns the usual log volatility, and by how much the next week's is expected to exceed it.
func (h *har) forecast() (usual, excess float64) {
	a, b := h.xx, h.xy
	for i, prior := range harPrior {
		a[i][i] += harRidge
		b[i] += harRidge * prior
	}
	// The ridge makes the equations positive definite, so elimination needs no pivots.
	for i := range a {
		for k := i + 1; k < harTerms; k++ {
			f := a[k][i] / a[i][i]
			for j := i; j < harTerms; j++ {
				a[k][j] -= f * a[i][j]
			}
			b[k] -= f * b[i]
		}
	}
	row := h.waiting[len(h.waiting)-1]
	for i := harTerms - 1; i >= 0; i-- {
		for j := i + 1; j < harTerms; j++ {
			b[i] -= a[i][j] * h.solution[j]
		}
		h.solution[i] = b[i] / a[i][i]
		excess += h.solution[i] * row.terms[i]
	}
	return row.usual, excess
}

// seconded reports whether two values of the last week, or the last two, reach a level.
func (h *har) seconded(level float64) bool {
	high := 0
	for _, v := range h.x[max(0, len(h.x)-h.spans[harWeek]):] {
		if v >= level {
			high++
		}
	}
	return high >= 2
}

// largestPush is the most that the last forecast would lose if one value of the last month had only equalled the value before it.
func (h *har) largestPush() (push float64) {
	var weights [harConstant]float64
	for i := range weights {
		weights[i] = h.solution[i] * h.gain(i)
	}
	for t := len(h.x) - 1; t > 0 && t >= len(h.x)-h.spans[harMonth]; t-- {
		push = max(push, sum(weights[:])*(h.x[t]-h.x[t-1]))
		for i := range weights {
			weights[i] *= 1 - h.gain(i)
		}
	}
	return push
}
