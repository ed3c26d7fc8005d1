//go:build !purego

package lanes

import "golang.org/x/sys/cpu"

var accelerated = cpu.X86.HasAVX2

//go:noescape
func flipAVX2(dst Series, x []float32, signs []uint16)

//go:noescape
func filterAVX2(x Series, phi []float32)

//go:noescape
func dotAVX2(sum *Vector, a, b Series)

//go:noescape
func mulAVX2(dst, a, b Series)

//go:noescape
func subScaledAVX2(dst, a, b Series, c *Vector)

//go:noescape
func squashAVX2(dst, a Series, knee *Vector)
