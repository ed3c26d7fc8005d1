//go:build !purego

package lanes

import "golang.org/x/sys/cpu"

func vectorised() (all []kernels) {
	if cpu.X86.HasAVX512F {
		all = append(all, kernels{mixAVX512, squareAVX512, runAVX512})
	}
	if cpu.X86.HasAVX2 && cpu.X86.HasFMA {
		all = append(all, kernels{mixAVX2, squareAVX2, runAVX2})
	}
	return all
}

func mixAVX512(dst *Vector, weights []float64, rows []Vector)
func squareAVX512(v []Vector)
func runAVX512(code []int32, work, base, other []Vector, lane int)

func mixAVX2(dst *Vector, weights []float64, rows []Vector)
func squareAVX2(v []Vector)
func runAVX2(code []int32, work, base, other []Vector, lane int)
