//go:build !amd64 || purego

package robust

import "github.com/cyclewatch/cyclewatch/stats/robust/internal/lanes"

// With fused constant, the compiler drops the calls to these.
const fused = false

func rebuildAVX512(_ *lanes.Vector, _, _ lanes.Series, _ []float32, _ []uint16, _ []float32, _ float32) {
}
func subtractAVX512(_ *lanes.Vector, _, _, _ lanes.Series)                                 {}
func centerAVX512(_ *lanes.Vector, _, _ lanes.Series, _ *lanes.Vector, _ float32)          {}
func squashAVX512(_ *lanes.Vector, _, _ lanes.Series, _ *lanes.Vector)                     {}
func scoreSumsAVX512(_ *scoreSums, _, _ lanes.Series, _ *lanes.Vector)                     {}
func regimeScoresAVX512(_ *scores, _, _, _, _ lanes.Series, _ *lanes.Vector, _, _ float32) {}
