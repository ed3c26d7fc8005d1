package series

import (
	"errors"
	"fmt"
	"slices"
	"strings"
)

// Transform is a chain of steps applied before testing, such as "log,diff".
// The zero value leaves a series as it is.
type Transform string

// The steps a Transform can chain. A volatility measure can only come first.
const (
	Log              Transform = "log"                // The natural logarithm.
	Inverse          Transform = "inverse"            // 1/x.
	Diff             Transform = "diff"               // The change on the period before.
	SeasonalDiff     Transform = "seasonal_diff"      // The change on a year before.
	Growth           Transform = "growth"             // 100 times the log change on the period before.
	YoY              Transform = "yoy"                // 100 times the log change on a year before.
	RealizedVariance Transform = "realized_variance"  // A day's sum of squared log returns on a grid.
	TwoScaleVariance Transform = "two_scale_variance" // The same, corrected for microstructure noise.
	MonthlyVol       Transform = "monthly_volatility" // 100 times the root of a month's sum of squared daily log returns.
	WeeklyVol        Transform = "weekly_volatility"  // The same for a week.
)

const maxSteps = 8

var knownSteps = []Transform{Log, Inverse, Diff, SeasonalDiff, Growth, YoY, RealizedVariance, TwoScaleVariance, MonthlyVol, WeeklyVol}

// ParseTransform reads a chain of steps separated by commas. "none" is no step.
func ParseTransform(text string) (Transform, error) {
	var steps []string
	for part := range strings.SplitSeq(text, ",") {
		step := Transform(strings.ToLower(strings.TrimSpace(part)))
		switch {
		case step == "" || step == "none":
			continue
		case !slices.Contains(knownSteps, step):
			return "", fmt.Errorf("unknown transform %.40q; chain these with commas: none, log, inverse, diff, seasonal_diff, "+
				"growth, yoy, realized_variance, two_scale_variance, monthly_volatility, weekly_volatility", string(step))
		case step.coarsens() != "" && len(steps) > 0:
			return "", fmt.Errorf("%s works on prices, so it must come first, as in %s,log", step, step)
		case len(steps) == maxSteps:
			return "", fmt.Errorf("a transform chains at most %d steps", maxSteps)
		}
		steps = append(steps, string(step))
	}
	return Transform(strings.Join(steps, ",")), nil
}

// String spells the chain as ParseTransform reads it.
func (t Transform) String() string {
	if t == "" {
		return "none"
	}
	return string(t)
}

// MarshalText is String.
func (t Transform) MarshalText() ([]byte, error) { return []byte(t.String()), nil }

// UnmarshalText is ParseTransform.
func (t *Transform) UnmarshalText(text []byte) (err error) {
	*t, err = ParseTransform(string(text))
	return err
}

// Steps lists the chain's steps in order.
func (t Transform) Steps() []Transform {
	var steps []Transform
	for part := range strings.SplitSeq(string(t), ",") {
		if step := Transform(strings.ToLower(strings.TrimSpace(part))); step != "" && step != "none" {
			steps = append(steps, step)
		}
	}
	return steps
}

// coarsens is the frequency that a volatility step yields, or "" for other steps.
func (t Transform) coarsens() Frequency {
	switch t {
	case RealizedVariance, TwoScaleVariance:
		return Daily
	case WeeklyVol:
		return Weekly
	case MonthlyVol:
		return Monthly
	}
	return ""
}

func (t Transform) lagsPeriod() bool { return t == Diff || t == Growth }
func (t Transform) lagsYear() bool   { return t == SeasonalDiff || t == YoY }

// Yields returns the frequency of a series of frequency f after the transform,
// or says why the transform does not suit it.
func (t Transform) Yields(f Frequency) (Frequency, error) {
	if f == "" {
		return "", errors.New("the series has no frequency; set one, such as quarterly")
	}
	if err := f.UnmarshalText([]byte(f)); err != nil {
		return "", err
	}
	if _, err := ParseTransform(string(t)); err != nil {
		return "", err
	}
	steps := t.Steps()
	if len(steps) == 0 || steps[0].coarsens() == "" {
		return f, nil
	}
	needs := Daily
	if steps[0].coarsens() == Daily {
		needs = Intraday
	}
	if f != needs {
		return "", fmt.Errorf("%s needs %s prices, but the series is %s; use another transform, such as growth", steps[0], needs, f)
	}
	return steps[0].coarsens(), nil
}

// Lags counts the steps that look back one period, and those that look back a year.
func (t Transform) Lags() (periods, years int) {
	for _, step := range t.Steps() {
		if step.lagsPeriod() {
			periods++
		} else if step.lagsYear() {
			years++
		}
	}
	return periods, years
}

// UnitFree reports whether the transformed values stay the same when the series
// is multiplied by a constant, as a rebase does.
func (t Transform) UnitFree() bool {
	shifted := false // After a logarithm, the constant is added instead.
	for _, step := range t.Steps() {
		switch {
		case shifted:
			return step == Diff || step == SeasonalDiff
		case step == Growth || step == YoY || step.coarsens() != "":
			return true
		}
		shifted = step == Log
	}
	return false
}

// Noun names the transformed series in plain words, as the singular subject of a
// sentence: "year-on-year growth", "the change in the log of the series".
func (t Transform) Noun() string {
	const whole = "the series"
	noun := whole
	for _, step := range t.Steps() {
		in := " in " + noun
		if noun == whole {
			in = ""
		}
		switch step {
		case Log, Inverse:
			noun = "the " + string(step) + " of " + noun
		case Diff:
			noun = "the change in " + noun
		case SeasonalDiff:
			noun = "the year-on-year change" + in
		case Growth:
			noun = "growth" + in
		case YoY:
			noun = "year-on-year growth" + in
		case TwoScaleVariance:
			noun = "two-scale variance"
		default:
			noun = strings.ReplaceAll(string(step), "_", " ")
		}
	}
	return noun
}
