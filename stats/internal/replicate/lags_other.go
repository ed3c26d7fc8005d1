//go:build !amd64 || purego

package replicate

const vectorised = false

func addLagsAVX(*float64, []float64, int, int) { panic("replicate: this build has no AVX") }
