package forecast

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
)

// A weight falls by a factor of e for each so much of penalised loss. Akaike's own
// rate stakes nearly everything on one model, which forecasts worse than a spread,
// so it applies only to a nonlinear model that trails the best linear one.
const (
	akaikeRate = 2
	gentleRate = 20
)

// annualVotes gives the smoothing of year-on-year growth a little over half the
// weight when all members fit alike. Its errors are the least like the others'.
const annualVotes = 6

// member is a model in the combined forecast.
type member struct {
	// paths returns those from one number up to another, in the window's units.
	paths func(from, to int) [][]float64
	// losses measure its fit to the newest rows of the window, and penalty is what
	// its parameters cost, both as minus twice a log likelihood.
	losses  []float64
	penalty float64
	// votes is its weight before the fit is counted.
	votes float64
	// trusted is true if its paths have passed the guards already.
	trusted bool
	// regimes is set if the model is nonlinear.
	regimes *regimeForecast
}

// combined pools the members' paths, each in proportion to its weight. Only those
// paths are simulated, so a member costs little more than its fit.
func (o *origin) combined() Forecast {
	members := slices.Concat(o.linearMembers(), o.nonlinearMembers())
	for {
		if !slices.ContainsFunc(members, func(m member) bool { return m.regimes == nil }) {
			benchmark := o.ar.member(given(o.benchmark.Paths))
			benchmark.trusted = true
			members = slices.Insert(members, 0, benchmark)
		}
		f, runaway := o.pool(members)
		if runaway < 0 {
			return f
		}
		members = slices.Delete(members, runaway, runaway+1)
	}
}

// pool returns the members' forecast and -1, or the index of one that ran away.
func (o *origin) pool(members []member) (f Forecast, runaway int) {
	paths := make([][]float64, 0, o.Paths)
	shares := map[Model]float64{LSTAR: 0, GSTAR: 0}
	var leader *regimeForecast
	var cumulative float64
	for i, weight := range weigh(members) {
		cumulative += weight
		// Paths go in pairs, which have opposite errors in their coefficients.
		end := min(2*int(math.Round(cumulative*float64(o.Paths)/2)), o.Paths)
		if i == len(members)-1 {
			end = o.Paths
		}
		if end == len(paths) {
			continue
		}
		own := members[i].paths(len(paths), end)
		if !members[i].trusted && o.runsAway(own) {
			return Forecast{}, i
		}
		if r := members[i].regimes; r != nil {
			shares[r.forecast.Model] = float64(len(own)) / float64(o.Paths)
			if leader == nil || shares[r.forecast.Model] > shares[leader.forecast.Model] {
				leader = r
			}
		}
		paths = append(paths, own...)
	}
	f = newForecast(Combined, paths)
	f.Weights = shares
	if leader != nil {
		leader.addRegimeChances(f)
	}
	return f, -1
}

// given is the paths of a member that has simulated them all already.
func given(paths [][]float64) func(from, to int) [][]float64 {
	return func(from, to int) [][]float64 { return paths[from:to] }
}

// weigh returns weights that sum to one, from each member's penalised loss on the
// rows that all have.
func weigh(members []member) []float64 {
	rows := math.MaxInt
	for _, m := range members {
		rows = min(rows, len(m.losses))
	}
	criteria, bestLinear := make([]float64, len(members)), math.Inf(1)
	for i, m := range members {
		criteria[i] = floats.Sum(m.losses[len(m.losses)-rows:]) + m.penalty
		if m.regimes == nil {
			bestLinear = min(bestLinear, criteria[i])
		}
	}
	weights := make([]float64, len(members))
	for i, m := range members {
		behind := criteria[i] - bestLinear
		weights[i] = -behind / gentleRate
		if m.regimes != nil && behind > 0 {
			weights[i] = -behind / akaikeRate
		}
		weights[i] += math.Log(m.votes)
	}
	fromLogs(weights)
	return weights
}

// fromLogs turns, in place, the logarithms of weights into weights that sum to one.
func fromLogs(weights []float64) {
	largest := floats.Max(weights)
	for i, w := range weights {
		weights[i] = math.Exp(w - largest)
	}
	floats.Scale(1/floats.Sum(weights), weights)
}

// linearMembers are the autoregressions that suit the window, and its smoothing.
func (o *origin) linearMembers() []member {
	z, members := o.window.Z, o.refits(o.ar, false)
	if o.Season > 1 && o.Season <= len(z)/6 {
		if annual, err := annualModel(z, o.Season); err == nil {
			members = append(members, o.refits(annual, true)...)
		}
	}
	if o.Season <= 1 { // HAR adds nothing to forecasts of year-on-year growth.
		if har, err := o.heterogeneous(); err == nil {
			for _, m := range o.refits(har, false) {
				// Members are weighed on the rows that all have. The benchmark fills those
				// that HAR lacks, or its long span would cut the evidence for the others.
				early := o.ar.shocks.losses
				m.losses = slices.Concat(early[:max(len(early)-len(m.losses), 0)], m.losses)
				members = append(members, m)
			}
		}
	}
	m, err := o.smoothing()
	if err != nil {
		return members
	}
	smoothed := member{losses: m.shocks.losses, penalty: float64(m.parameters), votes: 1}
	smoothed.paths = func(from, to int) [][]float64 { return o.smoothedPaths(m, o.draws.slice(from, to)) }
	if m.annual {
		smoothed.votes = annualVotes
	} else if m.period > 1 && m.period <= len(z)/6 {
		if seasonal, err := selectAutoregression(z, m.period, m.period); err == nil {
			members = append(members, o.refits(seasonal, false)...)
		}
	}
	return append(members, smoothed)
}

// refits are an autoregression with and without a return to the window's mean. A
// window seldom settles which is right, and bands that assume the return are too narrow.
func (o *origin) refits(model *autoregression, annual bool) (members []member) {
	for _, unitRoot := range []bool{false, true} {
		m, err := model.reweighted(unitRoot)
		if err != nil {
			continue
		}
		members = append(members, m.member(func(from, to int) [][]float64 {
			paths := m.paths(o.draws.slice(from, to))
			if annual {
				annualSums(paths, m, o.window.Z[len(o.y)-1])
			}
			return inUnits(paths, o.window)
		}))
	}
	return members
}

// member charges 1 a parameter. With the scaling of its shocks, that makes AIC's 2.
func (m *autoregression) member(paths func(from, to int) [][]float64) member {
	return member{paths: paths, losses: m.shocks.losses, penalty: float64(m.parameters()), votes: 1}
}

// nonlinearMembers are those that passed the guards. Their second regime and curve
// were searched for, so each of those parameters costs half of ln n on top.
func (o *origin) nonlinearMembers() (members []member) {
	for _, model := range []Model{LSTAR, GSTAR} {
		if r := o.nonlinear(model); r.fit != nil {
			all := parameters(r.fit)
			penalty := float64(all) + float64(all-r.fit.Order-1)*math.Log(float64(len(o.y)))/2
			members = append(members, member{paths: given(r.forecast.Paths), losses: r.losses, penalty: penalty, votes: 1, trusted: true, regimes: r})
		}
	}
	return members
}
