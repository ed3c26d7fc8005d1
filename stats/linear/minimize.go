package linear

import "math"

// point holds an ARMA model's free parameters; see order.coefficients.
type point [2 * MaxARMAOrder]float64

func (p *point) dot(q *point) (sum float64) {
	for i := range p {
		sum += p[i] * q[i]
	}
	return sum
}

func (p point) plus(scale float64, q *point) point {
	for i := range p {
		p[i] += scale * q[i]
	}
	return p
}

// minimize descends from x by BFGS, with forward differences for the gradient, moving
// only the free coordinates. A likelihood here takes about a microsecond, which is
// less than gonum's optimisers spend passing each evaluation between goroutines.
func minimize(f func(point) float64, x point, free []int, tolerance float64) (point, float64) {
	const maxSteps = 200
	value := f(x)
	slope := gradient(f, x, value, free)
	var inverseHessian [len(x)]point
	for _, i := range free {
		inverseHessian[i][i] = 0.5 // Exact for a partial autocorrelation near zero.
	}
	for range maxSteps {
		var direction point
		for _, i := range free {
			direction[i] = -inverseHessian[i].dot(&slope)
		}
		next, nextValue, ok := backtrack(f, x, value, &direction, slope.dot(&direction))
		if !ok {
			break
		}
		nextSlope := gradient(f, next, nextValue, free)
		updateBFGS(&inverseHessian, next.plus(-1, &x), nextSlope.plus(-1, &slope))
		gain := value - nextValue
		x, value, slope = next, nextValue, nextSlope
		if gain < tolerance && slope.dot(&slope) < 10*tolerance {
			break
		}
	}
	return x, value
}

func gradient(f func(point) float64, x point, value float64, free []int) (slope point) {
	const step = 1e-7
	for _, i := range free {
		near := x
		near[i] += step
		slope[i] = (f(near) - value) / step
	}
	return slope
}

// backtrack shortens a step until it gains a fair part of what its slope promises.
func backtrack(f func(point) float64, x point, value float64, direction *point, slope float64) (point, float64, bool) {
	if !(slope < 0) || math.IsInf(slope, 0) {
		return x, value, false
	}
	// A long step could land where tanh is flat, and never come back.
	length := min(1, 1/math.Sqrt(direction.dot(direction)))
	for range 12 {
		next := x.plus(length, direction)
		if nextValue := f(next); nextValue <= value+1e-4*length*slope {
			return next, nextValue, true
		}
		length *= 0.3
	}
	return x, value, false
}

func updateBFGS(inverseHessian *[len(point{})]point, step, change point) {
	curvature := step.dot(&change)
	if !(curvature > 0) {
		return
	}
	var product point
	for i := range product {
		product[i] = inverseHessian[i].dot(&change)
	}
	weight := 1 + change.dot(&product)/curvature
	for i := range step {
		for j := range step {
			inverseHessian[i][j] += (weight*step[i]*step[j] - product[i]*step[j] - step[i]*product[j]) / curvature
		}
	}
}
