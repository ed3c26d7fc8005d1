package symmetry

import (
	"fmt"
	"math"

	"gonum.org/v1/gonum/stat"

	"github.com/cyclewatch/cyclewatch/stats"
	"github.com/cyclewatch/cyclewatch/stats/internal/fourier"
	"github.com/cyclewatch/cyclewatch/stats/linear"
)

// Memory is an estimate of the order of fractional integration. Its test is of d = 0,
// by D over StandardError.
type Memory struct {
	stats.Test
	// D is 0 for short memory, up to 0.5 for long memory, and more for a series that
	// is not stationary. A negative one suggests one difference too many.
	D             float64 `json:"d"`
	StandardError float64 `json:"standard_error"`
	// Bandwidth is the number of frequencies used.
	Bandwidth int `json:"bandwidth"`
}

// Warnings says what the estimate means for the tests of symmetry.
func (m Memory) Warnings() []string {
	switch {
	case m.D >= 0.5:
		return []string{"With d at 0.5 or more the window may not be stationary, which the tests of symmetry assume. A strong short cycle can also raise the estimate."}
	case m.D >= 0.25:
		return []string{"With memory this long the tests of symmetry have little power, so their not rejecting says little."}
	}
	return nil
}

const (
	// minMemoryLength leaves the bandwidth's pilot regression twice as many
	// frequencies as terms.
	minMemoryLength = 32
	minBandwidth    = 4
	// The range searched for d.
	leastMemory, mostMemory = -1.0, 2.0
)

// LocalWhittle estimates d by the local Whittle method, with the bandwidth of section
// 5.1 of Psaradakis (2015). The estimate lies in [-1, 2] and its standard error is
// 1 / (2 sqrt(bandwidth)). The window needs 32 values.
func LocalWhittle(x []float64) (Memory, error) {
	window, err := stats.Standardize(x, minMemoryLength)
	if err != nil {
		return Memory{}, err
	}
	n := len(x)
	periodogram := make([]float64, (n-1)/2)
	for j, c := range fourier.New(n).Coefficients(window.Z)[1 : 1+len(periodogram)] {
		periodogram[j] = (real(c)*real(c) + imag(c)*imag(c)) / float64(n)
	}
	m, err := bandwidth(periodogram, n)
	if err != nil {
		return Memory{}, err
	}
	d, standardError := whittle(periodogram[:m]), 0.5/math.Sqrt(float64(m))
	return Memory{Test: stats.Normal(d / standardError), D: d, StandardError: standardError, Bandwidth: m}, nil
}

// bandwidth is floor((16 (2.19 c)^2)^(-1/5) n^(4/5)), where c is the curvature of the
// log spectrum near zero, estimated by a pilot regression.
func bandwidth(periodogram []float64, n int) (int, error) {
	var logPower, constant, slope, curvature []float64
	for j, power := range periodogram[:int(0.3*math.Pow(float64(n), 8.0/9))] {
		if power > stats.Tie*stats.Tie {
			omega := 2 * math.Pi * float64(j+1) / float64(n)
			logPower, constant = append(logPower, math.Log(power)), append(constant, 1)
			slope, curvature = append(slope, -2*math.Log(omega)), append(curvature, omega*omega/2)
		}
	}
	pilot, err := linear.Regress(logPower, [][]float64{constant, slope, curvature})
	if err != nil {
		return 0, fmt.Errorf("%w: it has next to no variation at low frequencies, as when a series repeats exactly", stats.ErrSingular)
	}
	c := 2.19 * pilot.Coefficients[2]
	m := math.Pow(16*c*c, -0.2) * math.Pow(float64(n), 0.8)
	return int(min(max(m, minBandwidth), float64(len(periodogram)))), nil
}

// whittle minimises ln mean(j^2d I(j)) - 2d mean(ln j). That is convex in d, so
// bisection on the sign of its slope finds the one minimum.
func whittle(periodogram []float64) float64 {
	logs := make([]float64, len(periodogram))
	for j := range logs {
		logs[j] = math.Log(float64(j + 1))
	}
	meanLog := stat.Mean(logs, nil)
	low, high := leastMemory, mostMemory
	for high-low > 1e-10 {
		d, slope := (low+high)/2, 0.0
		for j, power := range periodogram {
			slope += (logs[j] - meanLog) * math.Exp(2*d*logs[j]) * power
		}
		if slope > 0 {
			high = d
		} else {
			low = d
		}
	}
	return (low + high) / 2
}
