package star

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/cyclewatch/cyclewatch/stats/linear"
)

// parameter is a direction in which a curve can be moved.
type parameter int

const (
	gamma1 parameter = iota
	gamma2
	bothGammas
	slope
	firstLocation
	secondLocation
)

// parameters returns those of a model: the given shapes, and its locations.
func (d *design) parameters(shape ...parameter) []parameter {
	if d.Form == TwoLocation {
		return append(shape, firstLocation, secondLocation)
	}
	return append(shape, firstLocation)
}

func (p parameter) of(g partials) float64 {
	return [...]float64{g.gamma1, g.gamma2, g.gamma1 + g.gamma2, g.slope, g.c, g.c2}[p]
}

// move steps a curve along a parameter, in the units of partials, as far as the
// bounds of the grid allow.
func (d *design) move(c Curve, p parameter, step float64) Curve {
	switch p {
	case gamma1:
		c.Gamma1 = min(max(c.Gamma1+step, -gammaBound), gammaBound)
	case gamma2:
		c.Gamma2 = min(max(c.Gamma2+step, -gammaBound), gammaBound)
	case bothGammas:
		c = d.move(d.move(c, gamma1, step), gamma2, step)
	case slope:
		c.Slope = min(max(c.Slope*math.Exp(step), gentlestSlope), steepestSlope)
	case firstLocation:
		c.C = min(max(c.C+step*c.Scale, d.lowest), d.highest)
	case secondLocation:
		c.C2 = min(max(c.C2+step*c.Scale, d.lowest), d.highest)
	}
	return c
}

// blocked reports whether a bound stops a parameter from moving in a direction.
func (d *design) blocked(c Curve, p parameter, direction float64) bool {
	return d.move(c, p, math.Copysign(1, direction)) == c
}

// gradient returns the derivatives of the fitted values by each parameter.
func (d *design) gradient(e estimate, parameters []parameter) [][]float64 {
	difference := make([]float64, len(d.s))
	for j, theta := range e.Coefficients[len(d.z):] {
		floats.AddScaled(difference, theta, d.z[j])
	}
	columns := make([][]float64, len(parameters))
	for k := range columns {
		columns[k] = make([]float64, len(d.s))
	}
	for t, s := range d.s {
		g := e.curve.partials(s)
		for k, p := range parameters {
			columns[k][t] = difference[t] * p.of(g)
		}
	}
	return columns
}

// refine descends from a grid point by Levenberg-Marquardt, within the grid's
// bounds, with phi and theta concentrated out. It never returns a worse fit.
func (d *design) refine(e estimate, parameters []parameter) estimate {
	steps, tolerance := 60, 1e-9
	if d.Coarse {
		steps, tolerance = 12, 1e-5
	}
	damping := 1e-3
	for range steps {
		local := d.linearise(e, parameters)
		next, found := estimate{}, false
		for ; !found && len(local.free) > 0 && damping < 1e6; damping *= 8 {
			next, found = d.step(e, local, damping)
		}
		if !found {
			break
		}
		settled := e.SSR-next.SSR < tolerance*e.SSR
		e, damping = next, max(damping/32, 1e-9)
		if settled {
			break
		}
	}
	if c := &e.curve; d.Form == TwoLocation && c.C > c.C2 {
		c.C, c.C2 = c.C2, c.C
	}
	return e
}

// linearisation is the gradient, net of the regressors, along the parameters that
// are free to move downhill.
type linearisation struct {
	free    []parameter
	columns [][]float64
}

func (d *design) linearise(e estimate, parameters []parameter) (local linearisation) {
	for k, column := range linear.Partial(e.columns, d.gradient(e, parameters)) {
		downhill := floats.Dot(column, e.Residuals)
		if math.Abs(downhill) > 1e-12*e.SSR && !d.blocked(e.curve, parameters[k], downhill) {
			local.free, local.columns = append(local.free, parameters[k]), append(local.columns, column)
		}
	}
	return local
}

// step tries one damped Gauss-Newton step, and reports whether it fits better.
func (d *design) step(e estimate, local linearisation, damping float64) (estimate, bool) {
	// Damping is a ridge: one more row for each parameter. Its second term holds
	// back a parameter that hardly matters, which would otherwise leap.
	padding := make([]float64, len(local.free))
	columns := make([][]float64, len(local.free))
	for k, column := range local.columns {
		columns[k] = slices.Concat(column, padding)
		columns[k][len(column)+k] = math.Sqrt(damping * (floats.Dot(column, column) + e.SSR/float64(len(column))))
	}
	direction, err := linear.Regress(slices.Concat(e.Residuals, padding), columns)
	if err != nil {
		return e, false
	}
	curve := e.curve
	for k, p := range local.free {
		curve = d.move(curve, p, direction.Coefficients[k])
	}
	next, err := d.estimate(curve)
	return next, err == nil && next.SSR < e.SSR
}
