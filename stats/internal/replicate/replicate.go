// Package replicate simulates the ARMA paths that bootstrap tests are run on.
package replicate

import "slices"

// MinLength is the shortest window that any bootstrap test accepts.
const MinLength = 20

// burnIn is the number of steps, from a start at zero, discarded before each path.
const burnIn = 100

// lanes is the number of paths advanced together. One path alone would leave the
// processor waiting at each step for the result of the step before.
const lanes = 4

// Process is x[t] = Phi[0] x[t-1] + ... + e[t] + Theta[0] e[t-1] + ...
type Process struct {
	Phi, Theta []float64
	// Shocks fills its argument with draws of e.
	Shocks func([]float64)
}

// Paths simulates count paths of n values and calls visit with each one's number
// and values. Visit may change the values, and must not keep them.
func (p Process) Paths(count, n int, visit func(i int, path []float64)) {
	lead := max(len(p.Phi), len(p.Theta))
	steps := n
	if lead > 0 {
		steps += burnIn
	}
	// The lanes are interleaved, after lead rows of zeros.
	rows := make([]float64, lanes*(lead+steps))
	kept := rows[len(rows)-lanes*n:]
	path := make([]float64, n)
	phi, theta := slices.Clone(p.Phi), slices.Clone(p.Theta)
	slices.Reverse(phi)
	slices.Reverse(theta)
	for first := 0; first < count; first += lanes {
		p.Shocks(rows[lanes*lead:])
		// Going backwards a row meets the shocks before it, and going forwards the values.
		addLags(rows, theta, lead+steps-1, lead-1, -1)
		addLags(rows, phi, lead, lead+steps, 1)
		for lane := range min(lanes, count-first) {
			for t := range path {
				path[t] = kept[lanes*t+lane]
			}
			visit(first+lane, path)
		}
	}
}

// addLags adds to each row, from first up to but not including end, the rows before
// it times the weights, which are given oldest first.
func addLags(rows, weights []float64, first, end, step int) {
	switch {
	case len(weights) == 0 || first == end:
	case vectorised:
		// The assembly checks no bounds.
		_ = rows[lanes*(min(first, end-step)-len(weights)) : lanes*(max(first, end-step)+1) : len(rows)]
		addLagsAVX(&rows[lanes*first], weights, (end-first)*step, step)
	default:
		addLagsPortable(rows, weights, first, end, step)
	}
}

func addLagsPortable(rows, weights []float64, first, end, step int) {
	for t := first; t != end; t += step {
		row := (*[lanes]float64)(rows[lanes*t:])
		a, b, c, d := row[0], row[1], row[2], row[3]
		at := lanes * (t - len(weights))
		for _, w := range weights {
			past := rows[at : at+lanes : at+lanes]
			a += w * past[0]
			b += w * past[1]
			c += w * past[2]
			d += w * past[3]
			at += lanes
		}
		row[0], row[1], row[2], row[3] = a, b, c, d
	}
}
