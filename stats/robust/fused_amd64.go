//go:build !purego

package robust

import (
	"golang.org/x/sys/cpu"

	"github.com/cyclewatch/cyclewatch/stats/robust/internal/lanes"
)

// fused is set if a lanes.Vector fits one register. Each kernel below then takes the
// place of many passes over a series. It does the same operations in the same order
// as the Go code that it stands for, so the processor does not change a p-value.
var fused = cpu.X86.HasAVX512F

// rebuildAVX512 stands for sieve.rebuild, but for the centring, and gives the sum of the values.
//
//go:noescape
func rebuildAVX512(sum *lanes.Vector, shocks, values lanes.Series, seeds []float32, signs []uint16, phi []float32, drift float32)

// subtractAVX512 sets dst to a - b, and gives its sum.
//
//go:noescape
func subtractAVX512(sum *lanes.Vector, dst, a, b lanes.Series)

// centerAVX512 sets dst to x - sum / count, and gives its sum of squares.
//
//go:noescape
func centerAVX512(squares *lanes.Vector, dst, x lanes.Series, sum *lanes.Vector, count float32)

// squashAVX512 stands for lanes.Squash, and gives the sum of dst x.
//
//go:noescape
func squashAVX512(cross *lanes.Vector, dst, x lanes.Series, knee *lanes.Vector)

// scoreSumsAVX512 gives the sums of score - slope x.
//
//go:noescape
func scoreSumsAVX512(sums *scoreSums, score, x lanes.Series, slope *lanes.Vector)

// regimeScoresAVX512 stands for one round of the loop in sieve.addRegimeScores. Previous is centred,
// and squares is its sum of squares. The others are not, and delayed is empty at a delay of one.
//
//go:noescape
func regimeScoresAVX512(sums *scores, previous, delayed, weights, shocks lanes.Series, squares *lanes.Vector, count, floor float32)
