//go:build !amd64 || purego

package lanes

// With accelerated constant, the compiler drops the calls to these.
const accelerated = false

func flipAVX2(Series, []float32, []uint16)    {}
func filterAVX2(Series, []float32)            {}
func dotAVX2(*Vector, Series, Series)         {}
func mulAVX2(_, _, _ Series)                  {}
func subScaledAVX2(_, _, _ Series, _ *Vector) {}
func squashAVX2(_, _ Series, _ *Vector)       {}
