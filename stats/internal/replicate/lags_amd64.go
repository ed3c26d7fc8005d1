//go:build !purego

package replicate

import "golang.org/x/sys/cpu"

var vectorised = cpu.X86.HasAVX

// addLagsAVX is addLags for count rows from first, with the four lanes in one
// register. It rounds as addLagsPortable does.
//
//go:noescape
func addLagsAVX(first *float64, weights []float64, count, step int)
