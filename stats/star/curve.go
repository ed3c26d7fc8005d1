// Package star tests for and fits smooth transition autoregressions, following
// the modelling cycle of Canepa and Zanetti Chini (2015):
//
//	y[t] = phi'z[t] + theta'z[t] G(s[t]) + e[t],  z[t] = (1, y[t-1], ..., y[t-p])
//
// The transition variable s[t] is y[t-d], or another series at t-d. Start with
// Linearity; if it rejects, Fit the model and check it with its methods.
package star

import (
	"fmt"
	"math"
	"slices"

	"github.com/cyclewatch/cyclewatch/stats"
)

// Form is the shape of a transition function.
type Form int

const (
	// Logistic rises from 0 to 1 as s passes C: low values against high ones.
	Logistic Form = iota
	// TwoLocation is low between C and C2 and high outside them.
	TwoLocation
	// Exponential is 0 at C and rises to 1 on both sides of it.
	Exponential
)

var formNames = []string{"logistic", "two_location", "exponential"}

// String returns the name by which a form is written in settings and results.
func (f Form) String() string {
	if !f.known() {
		return fmt.Sprintf("Form(%d)", int(f))
	}
	return formNames[f]
}

func (f Form) known() bool { return f >= 0 && int(f) < len(formNames) }

// MarshalText writes the form's name.
func (f Form) MarshalText() ([]byte, error) { return []byte(f.String()), nil }

// UnmarshalText reads a form's name.
func (f *Form) UnmarshalText(text []byte) error {
	at := slices.Index(formNames, string(text))
	if at < 0 {
		return fmt.Errorf("%w: %q is not a transition form; use logistic, two_location or exponential", stats.ErrOption, text)
	}
	*f = Form(at)
	return nil
}

// Curve is a transition function. With Stukel's (1988) function
//
//	k(a, g) = (exp(g a) - 1) / g if g > 0,  a if g = 0,  -ln(1 - g a) / g if g < 0
//
// and eta = (s - C) / Scale, the Logistic form is G = 1 / (1 + exp(-h)), where h is
// k(Slope eta, Gamma1) if eta > 0 and -k(-Slope eta, Gamma2) otherwise. TwoLocation
// is the same with eta = (s - C)(s - C2) / Scale^2. Exponential is
// G = 1 - exp(-k(Slope eta^2, g)), with Gamma1 above C and Gamma2 below.
//
// A GSTAR fit has Slope 1. An LSTAR fit has both gammas 0.
type Curve struct {
	Form Form `json:"form"`
	// Gamma1 shapes the side where eta > 0 and Gamma2 the other. The larger a gamma,
	// the sooner its side reaches its regime.
	Gamma1 float64 `json:"gamma1"`
	Gamma2 float64 `json:"gamma2"`
	// C, and for TwoLocation C2, are in the units of s.
	C     float64 `json:"c"`
	C2    float64 `json:"c2,omitempty"`
	Slope float64 `json:"slope"`
	// Scale is the standard deviation of s in the window, or 1 if unscaled.
	Scale float64 `json:"scale"`
}

// G returns the weight, from 0 to 1, of the upper regime at s. For the TwoLocation
// and Exponential forms the upper regime is the outer one.
func (c Curve) G(s float64) float64 {
	distance, above := c.distance(s)
	return c.Form.link(stukel(c.Slope*distance, c.gamma(above)), above)
}

// distance returns the argument of k before the slope, and the side s is on.
func (c Curve) distance(s float64) (distance float64, above bool) {
	eta := (s - c.C) / c.Scale
	switch c.Form {
	case Exponential:
		return eta * eta, eta > 0
	case TwoLocation:
		eta *= (s - c.C2) / c.Scale
	}
	return math.Abs(eta), eta > 0
}

func (c Curve) gamma(above bool) float64 {
	if above {
		return c.Gamma1
	}
	return c.Gamma2
}

// link turns a value of Stukel's function into G.
func (f Form) link(k float64, above bool) float64 {
	switch {
	case f == Exponential:
		return -math.Expm1(-k)
	case above:
		return 1 / (1 + math.Exp(-k))
	default:
		return 1 / (1 + math.Exp(k))
	}
}

// saturated is a value of Stukel's function past which G is 0 or 1 to far below
// rounding. Stopping there keeps derivatives finite.
const saturated = 200

func stukel(a, gamma float64) float64 {
	switch {
	case gamma > 0:
		a = math.Expm1(gamma*a) / gamma
	case gamma < 0:
		a = -math.Log1p(-gamma*a) / gamma
	}
	return min(a, saturated)
}

// partials are the derivatives of G at one s. Those by location are per unit of
// Scale, and that by slope is per unit of its logarithm.
type partials struct{ gamma1, gamma2, c, c2, slope float64 }

func (c Curve) partials(s float64) partials {
	distance, above := c.distance(s)
	a, gamma := c.Slope*distance, c.gamma(above)
	k := stukel(a, gamma)
	if k == saturated {
		return partials{}
	}
	kByA, kByGamma := 1+gamma*k, a*a/2
	if gamma < 0 {
		kByA = 1 / (1 - gamma*a)
	}
	if math.Abs(gamma*a) > 1e-6 { // Nearer zero the difference is all rounding.
		kByGamma = (a*kByA - k) / gamma
	}

	g := c.Form.link(k, above)
	gByK, side := g*(1-g), 1.0
	if c.Form == Exponential {
		gByK = 1 - g
	} else if !above {
		side = -1
	}
	p := partials{slope: side * gByK * kByA * a}
	if above {
		p.gamma1 = side * gByK * kByGamma
	} else {
		p.gamma2 = side * gByK * kByGamma
	}
	gByEta, eta := gByK*kByA*c.Slope, (s-c.C)/c.Scale
	switch c.Form {
	case Logistic:
		p.c = -gByEta
	case TwoLocation:
		p.c, p.c2 = -gByEta*(s-c.C2)/c.Scale, -gByEta*eta
	case Exponential:
		p.c = -2 * gByEta * eta
	}
	return p
}
