package robust

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
)

// Reasons, besides those of package stats, that Run refuses a window. Flipping
// signs does not imitate such windows, so a p-value would mislead.
var (
	ErrTied     = errors.New("the window is mostly ties")
	ErrTrending = errors.New("the window is mostly trend")
)

const (
	// tieTolerance is the gap, in standard deviations, within which values are
	// equal. Differences of rounded data tie only up to floating-point error.
	tieTolerance = 1e-7
	// maxTrend is the largest rank correlation with time that is tested.
	maxTrend = 0.95
)

// screen checks the standardised window z.
func screen(z []float64) error {
	n := len(z)
	times := inOrder(z)

	var mostTied, unchanged int
	var displacement float64
	for low, high := 0, 0; low < n; low = high {
		for high < n && z[times[high]]-z[times[low]] <= tieTolerance {
			high++
		}
		mostTied = max(mostTied, high-low)
		rank := float64(low+high-n) / 2 // Ties share their mean rank, centred.
		for _, t := range times[low:high] {
			displacement += rank * (float64(t) - float64(n-1)/2)
		}
	}
	for t := 1; t < n; t++ {
		if math.Abs(z[t]-z[t-1]) <= tieTolerance {
			unchanged++
		}
	}

	size := float64(n)
	switch trend := 12 * displacement / (size * (size*size - 1)); {
	case 2*mostTied > n:
		return fmt.Errorf("%w: %d of its %d values are the same; use finer data, or changes over a longer span such as a year", ErrTied, mostTied, n)
	case 2*unchanged > n:
		return fmt.Errorf("%w: %d of its %d values repeat the one before; use finer data or a lower frequency", ErrTied, unchanged, n)
	case math.Abs(trend) > maxTrend:
		return fmt.Errorf("%w: its rank correlation with time is %.2f; test its changes, with the transform diff, growth or yoy", ErrTrending, trend)
	}
	return nil
}

// inOrder returns the indices of the standardised z from its lowest value to its highest.
// Dealing them into bins first leaves little to sort.
func inOrder(z []float64) []int {
	const reach = 3 // Standard deviations.
	n := len(z)
	bin := func(v float64) int { return min(max(int((v+reach)/(2*reach)*float64(n)), 0), n-1) }
	next, times := make([]int, n+1), make([]int, n)
	for _, v := range z {
		next[bin(v)+1]++
	}
	for b := range n {
		next[b+1] += next[b]
	}
	for t, v := range z {
		b := bin(v)
		times[next[b]] = t
		next[b]++
	}
	start := 0
	for _, end := range next[:n] {
		if end-start > 1 {
			slices.SortFunc(times[start:end], func(a, b int) int { return cmp.Compare(z[a], z[b]) })
		}
		start = end
	}
	return times
}
