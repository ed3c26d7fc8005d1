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

// member is a model in the combined forecast.
type member struct {
	paths [][]float64
	// losses measure its fit to the newest rows of the window, and penalty is what
	// its parameters cost, both as minus twice a log likelihood.
	losses  []float64
	penalty float64
	// regimes is set if the model is nonlinear.
	regimes *regimeForecast
}

// combined pools the members' paths, each in proportion to its weight.
func (o *origin) combined() Forecast {
	members := slices.Concat(o.linearMembers(), o.nonlinearMembers())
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
		if r := members[i].regimes; r != nil && end > len(paths) {
			shares[r.forecast.Model] = float64(end-len(paths)) / float64(o.Paths)
			if leader == nil || shares[r.forecast.Model] > shares[leader.forecast.Model] {
				leader = r
			}
		}
		paths = append(paths, members[i].paths[len(paths):end]...)
	}
	f := newForecast(Combined, paths)
	f.Weights = shares
	if leader != nil {
		leader.addRegimeChances(f)
	}
	return f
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
	}
	total := floats.LogSumExp(weights)
	for i, w := range weights {
		weights[i] = math.Exp(w - total)
	}
	return weights
}

// linearMembers are the benchmark's lags and, for a seasonal series, the annual
// model, each with and without a return to the window's mean. A window seldom
// settles which is right, and bands that assume the return are too narrow.
func (o *origin) linearMembers() (members []member) {
	z, models := o.window.Z, []*autoregression{o.ar}
	if o.Season > 1 && o.Season <= len(z)/6 {
		if annual, err := annualModel(z, o.Season); err == nil {
			models = append(models, annual)
		}
	}
	for _, model := range models {
		for _, unitRoot := range []bool{false, true} {
			m, err := model.reweighted(unitRoot)
			if err != nil {
				continue
			}
			paths := m.paths(o.draws)
			if model != o.ar {
				annualSums(paths, m, z[len(z)-1])
			}
			if !o.runsAway(inUnits(paths, o.window)) {
				members = append(members, m.member(paths))
			}
		}
	}
	if members == nil {
		return []member{o.ar.member(o.benchmark.Paths)}
	}
	return members
}

// member charges 1 a parameter. With the scaling of its shocks, that makes AIC's 2.
func (m *autoregression) member(paths [][]float64) member {
	return member{paths: paths, losses: m.shocks.losses, penalty: float64(len(m.coefficients))}
}

// nonlinearMembers are those that passed the guards. Their second regime and curve
// were searched for, so each of those parameters costs half of ln n on top.
func (o *origin) nonlinearMembers() (members []member) {
	for _, model := range []Model{LSTAR, GSTAR} {
		if r := o.nonlinear(model); r.fit != nil {
			all := parameters(r.fit)
			penalty := float64(all) + float64(all-r.fit.Order-1)*math.Log(float64(len(o.y)))/2
			members = append(members, member{r.forecast.Paths, r.losses, penalty, r})
		}
	}
	return members
}
