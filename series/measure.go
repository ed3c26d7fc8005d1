package series

import "fmt"

// Measure says what a series is, and so which turns it is watched for.
type Measure string

// The measures. The zero value leaves it to the transform.
const (
	Price      Measure = "price"
	Volatility Measure = "volatility" // A standard deviation, such as the VIX.
	Variance   Measure = "variance"
	Other      Measure = "other"
)

// UnmarshalText accepts the name of a measure, or nothing.
func (m *Measure) UnmarshalText(text []byte) error {
	switch name := Measure(text); name {
	case "", Price, Volatility, Variance, Other:
		*m = name
		return nil
	}
	return fmt.Errorf("unknown measure %.40q; use price, volatility, variance or other", text)
}

// MarshalText writes what UnmarshalText reads.
func (m Measure) MarshalText() ([]byte, error) { return []byte(m), nil }

// Transform is the one to test a measure under when none is given.
func (m Measure) Transform() Transform {
	switch m {
	case Price:
		return YoY
	case Volatility, Variance:
		return Log
	}
	return ""
}

// Measure is what a series under the transform is taken for when nothing else is said.
func (t Transform) Measure() Measure {
	switch t.first() {
	case Growth, YoY:
		return Price
	case MonthlyVol, WeeklyVol:
		return Volatility
	case RealizedVariance, TwoScaleVariance:
		return Variance
	}
	return Other
}

func (t Transform) first() Transform {
	if steps := t.Steps(); len(steps) > 0 {
		return steps[0]
	}
	return ""
}
