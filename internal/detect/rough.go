package detect

import (
	"slices"

	"github.com/cyclewatch/cyclewatch/stats/robust"
)

// Untold stands in Question.Standing for a kind that may be in any state.
const Untold = "untold"

const (
	nonlinearityKind     = "nonlinearity"
	dynamicAsymmetryKind = "dynamic_asymmetry"
	regimeShiftKind      = "regime_shift"
)

// roughSides lists the thresholds on which each test's p-value must take the right side.
func (w *Window) roughSides() robust.Sides {
	regimes := w.sides(nonlinearityKind)
	if !w.quiet(nonlinearityKind) && w.Members == nil && !w.cannotShift() {
		regimes = append(regimes, w.Limits.Clear) // Past it no regime is located.
	}
	if compared := w.sides(dynamicAsymmetryKind); len(compared) > 0 {
		regimes = append(regimes, w.Limits.Warning) // Past it dynamic asymmetry takes this p-value.
		if slices.Contains(compared, w.Limits.Clear) {
			regimes = append(regimes, w.Limits.Clear)
		}
	}
	return robust.Sides{
		Asymmetry: w.sides("asymmetry"), Irreversibility: w.sides("irreversibility"),
		Nonlinearity: regimes, Instability: w.sides("instability"),
	}
}

// sides lists the thresholds that can still move a kind's alert. It is never nil.
// A streak that the windows on both sides break is too short to move anything.
func (w *Window) sides(kind string) []float64 {
	standing, sides := w.Standing[kind], []float64{}
	around, known := w.Around[kind]
	low, high := min(around[0], around[1]), max(around[0], around[1])
	if standing != "" && (!known || high > w.Limits.Clear) {
		sides = append(sides, w.Limits.Clear)
	}
	if standing != warning && standing != critical && low <= w.Limits.Warning {
		sides = append(sides, w.Limits.Warning)
	}
	if standing != critical && low <= w.Limits.Critical {
		sides = append(sides, w.Limits.Critical)
	}
	return sides
}

// quiet reports whether the window is rough, and the kind known not to fire before it.
func (w *Window) quiet(kind string) bool { return w.Standing != nil && w.Standing[kind] == "" }

// idle reports whether the window is rough, and no p-value could move the kind's alert.
func (w *Window) idle(kind string) bool { return w.Standing != nil && len(w.sides(kind)) == 0 }
