package forecast

import (
	"math"
	"slices"
)

// member is a model in the combined forecast.
type member struct {
	paths  [][]float64
	weight float64
}

// combined pools the members' paths, each in proportion to its weight.
func (o *origin) combined() Forecast {
	members := o.linearMembers()
	weights := map[Model]float64{}
	var total float64
	var leader *regimeForecast
	var nonlinear []member
	for _, model := range []Model{GSTAR, LSTAR} {
		r := o.nonlinear(model)
		if r.fit == nil {
			weights[model] = 0
			continue
		}
		w := 0.25 * o.support(r.residuals, parameters(r.fit))
		w = math.Round(w*100) / 100
		weights[model] = w
		total += w
		nonlinear = append(nonlinear, member{r.forecast.Paths, w})
		if w > 0 && leader == nil {
			leader = r
		}
	}
	for i := range members {
		members[i].weight *= 1 - total
	}
	members = append(members, nonlinear...)
	paths := slices.Clone(o.benchmark.Paths)
	var at float64
	for _, m := range members {
		from, to := int(math.Round(at*float64(o.Paths))), int(math.Round((at+m.weight)*float64(o.Paths)))
		copy(paths[from:to], m.paths[from:to])
		at += m.weight
	}
	f := newForecast(Combined, paths)
	f.Weights = weights
	if leader != nil {
		leader.addRegimeChances(f)
	}
	return f
}

func (o *origin) advantage(residuals []float64, k int) float64 {
	n := min(len(residuals), len(o.ar.residuals))
	dev := func(e []float64) float64 {
		e = e[len(e)-n:]
		var d float64
		_, v := fitGARCH(e)
		for t, x := range e {
			d += math.Log(v[t]) + x*x/v[t]
		}
		return d
	}
	return dev(o.ar.residuals) - dev(residuals) - float64(k-len(o.ar.coefficients))*math.Log(float64(n))
}

func (o *origin) support(residuals []float64, k int) float64 {
	return 1 / (1 + math.Exp(-o.advantage(residuals, k)/2))
}

func (o *origin) linearMembers() []member {
	plain := member{o.benchmark.Paths, 1}
	{
		if m, err := o.ar.reweighted(); err == nil {
			plain.paths = inUnits(m.paths(o.draws), o.window)
		}
	}
	z := o.window.Z
	if o.Season < 2 || len(z)/6 < o.Season {
		return []member{plain}
	}
	m, err := annualModel(z, o.Season)
	if err == nil {
		m, err = m.reweighted()
	}
	if err != nil {
		return []member{plain}
	}
	plain.weight = 1 - 0.5
	return []member{plain, {inUnits(annualSums(m.paths(o.draws), m, z[len(z)-1]), o.window), 0.5}}
}
