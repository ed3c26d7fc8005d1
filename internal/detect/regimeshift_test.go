package detect

import "testing"

func TestOnlyARegimeThatLastsIsAShift(t *testing.T) {
	t.Parallel()
	for name, c := range map[string]struct {
		spells      []int
		brief, want int
	}{
		"no crossing":                   {[]int{100}, 19, 0},
		"too new":                       {[]int{100, 19}, 19, 0},
		"lasted":                        {[]int{100, 21}, 19, 2},
		"back from a brief visit":       {[]int{100, 5, 21}, 19, 0},
		"lasted after false starts":     {[]int{100, 5, 3, 21}, 19, 2},
		"back from a regime that held":  {[]int{100, 30, 21}, 19, 2},
		"still in the regime that held": {[]int{100, 30, 2, 21}, 19, 0},
		"nothing counts as brief":       {[]int{100, 1, 2}, 0, 2},
	} {
		if got := lastingSpell(c.spells, c.brief); got != c.want {
			t.Errorf("%s: got %d, want %d", name, got, c.want)
		}
	}
}
