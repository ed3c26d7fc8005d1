package star

import (
	"fmt"
	"math"
	"testing"

	"pgregory.net/rapid"

	"github.com/cyclewatch/cyclewatch/stats/star/internal/lanes"
)

// plainGrid is the slow twin of search: one regression for every point.
func plainGrid(d *design, f family) (free, symmetric float64) {
	free, symmetric = math.Inf(1), math.Inf(1)
	for _, location := range d.locations() {
		for above := range shapes {
			for below := range shapes {
				if f == bySlope && above != below {
					continue
				}
				e, err := d.estimate(f.shape(location, above, below))
				if err != nil {
					continue
				}
				if free = min(free, e.SSR); above == below {
					symmetric = min(symmetric, e.SSR)
				}
			}
		}
	}
	return free, symmetric
}

func checkAgainstPlainGrid(t *testing.T, y []float64, options Options, f family) {
	t.Helper()
	d, err := newDesign(y, options)
	if err != nil {
		t.Fatal(err)
	}
	grid, err := d.search(f)
	if err != nil {
		t.Fatal(err)
	}
	check := func(what string, list shortlist, want float64) {
		got, err := d.best(list)
		if err != nil {
			t.Fatal(err)
		}
		checkNear(t, fmt.Sprintf("%s least SSR, %v form, order %d", what, d.Form, d.Order), got.SSR, want, 1e-10*want)
	}
	free, symmetric := plainGrid(d, f)
	check("symmetric", grid.symmetric, symmetric)
	if f == byGamma {
		check("free", grid.free, free)
	}
}

func TestFullGridEqualsPlainGrid(t *testing.T) {
	checkAgainstPlainGrid(t, simulate(twoRegimes(Curve{Gamma1: 3, Gamma2: -2}), 36, 1), Options{Order: 1, Delay: 1}, byGamma)
}

func TestGridEqualsPlainGridOnVariedWindows(t *testing.T) {
	for i := range 18 {
		options := Options{Order: 1 + i%4, Delay: 1 + i%2, Form: allForms[i%3], Coarse: true, Unscaled: i%5 == 4}
		y := simulate([]*Model{oneRegime(1.32, -0.4), twoRegimes(Curve{Gamma1: 5})}[i/3%2], 45+i, uint64(i))
		switch i / 6 {
		case 1:
			for t := range y {
				y[t] = math.Round(2 * y[t])
			}
		case 2:
			y[20] += 30
			options.Transition = simulate(oneRegime(0.5), len(y), uint64(100+i))
		}
		checkAgainstPlainGrid(t, y, options, byGamma)
		checkAgainstPlainGrid(t, y, options, bySlope)
	}
}

func TestBisectionFindsTheBestOfEveryLocation(t *testing.T) {
	t.Parallel()
	for i := range 60 {
		y := simulate([]*Model{oneRegime(1.32, -0.4), oneRegime(0), twoRegimes(Curve{Gamma1: 5, Gamma2: -3})}[i%3], 40+3*i, uint64(5000+i))
		if i%4 == 0 {
			y[20] += 15
		}
		d, err := newDesign(y, Options{Order: 1 + i%5})
		if err != nil {
			t.Fatal(err)
		}
		got, err := d.search(byGamma)
		want, wantErr := d.newGridSearch(byGamma)
		if err != nil || wantErr != nil {
			t.Fatal(err, wantErr)
		}
		for _, location := range d.locations() {
			want.score(location)
		}
		if got.free.entries[0] != want.free.entries[0] || got.symmetric.entries[0] != want.symmetric.entries[0] {
			t.Errorf("window %d: got %+v and %+v, want %+v and %+v", i, got.free.entries[0], got.symmetric.entries[0], want.free.entries[0], want.symmetric.entries[0])
		}
	}
}

func TestTableAgreesWithG(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		form := rapid.SampledFrom(allForms).Draw(t, "form")
		f := rapid.SampledFrom([]family{byGamma, bySlope}).Draw(t, "family")
		location, first := Curve{Form: form, C2: 1, Slope: 1, Scale: 1}, rapid.Float64Range(-2, 2).Draw(t, "s")
		for i := range 200 {
			s := (first + float64(i)/200) * math.Pow(10, float64(i%5))
			var got lanes.Vector
			distance, above := location.distance(s)
			tableFor(form, f).lookUp(&got, new([terms]float64), distance, above)
			for l := range shapes {
				curve := f.shape(location, l, l)
				if want := curve.G(s) - curve.G(0); math.Abs(got[l]-want) > 1e-9 {
					t.Fatalf("%+v at %g: the table has %g, want %g", curve, s, got[l], want)
				}
			}
		}
	})
}

func BenchmarkFit(b *testing.B) {
	for _, size := range [][2]int{{173, 1}, {173, 2}, {173, 5}, {173, 9}, {1250, 2}, {12500, 2}} {
		y := simulate(oneRegime(1.32, -0.4), size[0], 1)
		b.Run(fmt.Sprintf("n=%d/p=%d", size[0], size[1]), func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				mustFit(b, y, Options{Order: size[1], Delay: 1})
			}
		})
	}
}

func BenchmarkCoarse(b *testing.B) {
	y := simulate(twoRegimes(Curve{Gamma1: 2, Gamma2: 2}), 120, 1)
	for name, fit := range map[string]func([]float64, Options) (*Model, error){"gstar": Fit, "lstar": FitLSTAR} {
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if _, err := fit(y, Options{Order: 2, Delay: 1, Coarse: true}); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

func BenchmarkLinearity(b *testing.B) {
	for _, n := range []int{173, 1250, 12500} {
		y := simulate(oneRegime(1.32, -0.4), n, 1)
		b.Run(fmt.Sprintf("n=%d", n), func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if _, err := Linearity(y, Options{}); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
