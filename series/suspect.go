package series

import (
	"math"
	"slices"
	"time"
)

// Suspect is a value far out of line with those before it. The next value
// decides: back in line, the suspect stood alone and is left out; if not, the move was real.
type Suspect struct {
	// Observation is the value as it was sent. Before and After are its neighbours,
	// and zero where it has none.
	Observation
	Before, After Observation
	// Slipped is set if moving the decimal point would bring it into line, or if
	// it is not positive in a series that must be.
	Slipped bool
	// Lone is set if it is left out, which could be told from the period Decided on.
	Lone    bool
	Decided time.Time

	// upheaval is set for a real jump in a series of calendar periods or days.
	upheaval []excess
}

const (
	// A step is suspect at suspectSize times the third largest of the last
	// suspectMemory, about eight standard deviations. Third, so that one earlier
	// slip or shock, which makes two large steps, hides no later one.
	suspectSize   = 4
	suspectMemory = 60
	// The first suspectLeast steps are judged together, once they are all in. Months need two years, to show a season.
	suspectLeast = 16
	// leastSuspect is the smallest suspect step in logs, however smooth the series.
	leastSuspect = 0.005
	// loneShare is the most of a suspect's step that may remain after the next value, if it stood alone.
	loneShare = 1.0 / 3
	// seasonYears is how many years' median makes a season's usual step.
	seasonYears = 3
)

// screen walks through the current values of a series, using the past alone.
type screen struct {
	values    []Observation
	frequency Frequency
	logs      bool
	// x is the values or their logs. steps are the changes into each, and offs those
	// less the season's usual step. All are NaN where there is none.
	x, steps, offs []float64
	// sent are the steps before any value was replaced, and least is how many are judged together at the start.
	sent  []float64
	least int
}

// screened finds the suspects among current values, and puts a value in line with
// its neighbours in the place of each lone one. With logs, steps are ratios.
func screened(values []Observation, f Frequency, logs bool) []Suspect {
	n := len(values)
	s := screen{values: values, frequency: f, logs: logs, least: suspectLeast}
	if f == Monthly {
		s.least = 2*f.PerYear() + 1
	}
	if n <= s.least {
		return nil
	}
	s.x, s.steps, s.offs = make([]float64, n), make([]float64, n), make([]float64, n)
	for i, o := range values {
		s.x[i] = s.scale(o.Value)
		s.measure(i)
	}
	s.sent = slices.Clone(s.steps)
	var suspects []Suspect
	var places []int
	for i := 1; i < n; i++ {
		s.measure(i)
		if suspect, found := s.judge(i); found {
			suspects, places = append(suspects, suspect), append(places, i)
		}
	}
	for k, i := range places {
		if !suspects[k].Lone && !math.IsNaN(s.x[i]) && f != Intraday {
			suspects[k].upheaval = s.upheaval(i)
		}
	}
	return suspects
}

func (s *screen) scale(v float64) float64 {
	if s.logs {
		v = math.Log(v)
	}
	if !finite(v) {
		return math.NaN()
	}
	return v
}

func (s *screen) measure(i int) {
	s.steps[i], s.offs[i] = math.NaN(), math.NaN()
	if i > 0 && (s.frequency.onTradingDays() || s.span(i) == 1) {
		s.steps[i] = s.x[i] - s.x[i-1]
		s.offs[i] = s.steps[i] - s.seasonal(i)
	}
}

// span counts the periods from the value before i to it.
func (s *screen) span(i int) float64 {
	return float64(max(s.frequency.missing(s.values[i-1].Period, s.values[i].Period), 0) + 1)
}

// seasonal is the usual step at value i's time of year, or NaN.
func (s *screen) seasonal(i int) float64 {
	year := s.frequency.PerYear()
	if s.frequency.onTradingDays() || year < 2 || i <= seasonYears*year || s.span(i) != 1 ||
		s.frequency.missing(s.values[i-seasonYears*year].Period, s.values[i].Period) >= seasonYears*year {
		return math.NaN()
	}
	return middle(s.steps[i-year], s.steps[i-2*year], s.steps[i-3*year])
}

// yardstick is the usual step near a value, and how far from it a step is suspect.
type yardstick struct {
	drift, limit float64
	// seasonal says that the season's usual step, plus lead, foresees a step better than drift.
	seasonal bool
	lead     float64
}

func (s *screen) yardstick(i int) yardstick {
	from, to := max(i-suspectMemory, 1), max(i, s.least+1)
	var y yardstick
	y.drift, y.limit = limitOf(s.steps[from:to], s.x[i-1])
	if !math.IsNaN(s.offs[i]) {
		if lead, limit := limitOf(s.offs[from:to], s.x[i-1]); limit < y.limit {
			y.lead, y.limit, y.seasonal = lead, limit, true
		}
	}
	if s.logs && !s.frequency.onTradingDays() {
		y.limit = max(y.limit, leastSuspect)
	}
	return y
}

// limitOf gives the mean of some steps, and the distance from it that is suspect.
// That is infinite if they show no usual size, as those of a fixed rate or a straight line do not.
func limitOf(steps []float64, level float64) (mean, limit float64) {
	count, moves := 0, 0
	for _, step := range steps {
		if !math.IsNaN(step) {
			mean, count = mean+step, count+1
			if step != 0 {
				moves++
			}
		}
	}
	mean /= float64(max(count, 1))
	var first, second, third float64
	for _, step := range steps {
		if size := math.Abs(step - mean); size > third {
			first, second, third = max(first, size), min(first, max(second, size)), min(second, size)
		}
	}
	if 4*count < 3*suspectLeast || 4*moves < count || third <= 1e-9*max(math.Abs(level), math.Abs(mean)) {
		return mean, math.Inf(1)
	}
	// The third largest of fewer steps is smaller.
	return mean, suspectSize * third * math.Sqrt(math.Sqrt(suspectMemory/float64(count)))
}

// expected is the step that the yardstick foresees into value i.
func (s *screen) expected(y yardstick, i int) float64 {
	if step := s.seasonal(i); y.seasonal && !math.IsNaN(step) {
		return step + y.lead
	}
	return y.drift * s.span(i)
}

func (s *screen) judge(i int) (Suspect, bool) {
	if math.IsNaN(s.x[i-1]) {
		return Suspect{}, false
	}
	y := s.yardstick(i)
	foreseen, limit := s.x[i-1]+s.expected(y, i), y.limit*math.Sqrt(s.span(i))
	miss := math.Abs(s.x[i] - foreseen) // NaN if the value is unusable.
	if miss <= limit || s.recurs(i, miss) {
		return Suspect{}, false
	}
	suspect := Suspect{Observation: s.values[i], Before: s.values[i-1], Slipped: s.slipped(i, foreseen, limit)}
	if i+1 == len(s.values) {
		return suspect, true
	}
	suspect.After, suspect.Decided = s.values[i+1], s.values[max(i+1, s.least)].Period
	remains := s.x[i+1] - foreseen - s.expected(y, i+1)
	switch {
	case !math.IsNaN(remains) && !(math.Abs(remains) > loneShare*miss):
		suspect.Lone = true
		s.replace(i, foreseen+remains*s.span(i)/(s.span(i)+s.span(i+1)))
	case i == 1 && suspect.Slipped && !math.IsNaN(miss):
		// It is the first value that has nothing to bear it out.
		suspect.Observation, suspect.Before, suspect.After, suspect.Lone = s.values[0], Observation{}, s.values[1], true
		step := s.x[2] - s.x[1]
		if math.IsNaN(step) {
			step = 0
		}
		s.replace(0, s.x[1]-step)
	}
	return suspect, suspect.Lone || i >= s.least
}

// recurs reports whether much the same step was sent a year before, which makes it the season's.
func (s *screen) recurs(i int, miss float64) bool {
	year := s.frequency.PerYear()
	return !s.frequency.onTradingDays() && year > 1 && i > year && math.Abs(s.steps[i]-s.sent[i-year]) < loneShare*miss
}

func (s *screen) slipped(i int, foreseen, limit float64) bool {
	value := s.values[i].Value
	// In a series that is noisy, or near zero, some power of ten would fit any value.
	telling := s.logs && limit < math.Ln10 || !s.logs && limit < math.Abs(foreseen)/2
	return math.IsNaN(s.x[i]) || telling && slices.ContainsFunc([]float64{10, 100, 1000, 0.1, 0.01, 0.001}, func(factor float64) bool {
		return math.Abs(s.scale(value*factor)-foreseen) <= limit/2
	})
}

func (s *screen) replace(i int, x float64) {
	if s.x[i], s.values[i].Value = x, x; s.logs {
		s.values[i].Value = math.Exp(x)
	}
	s.measure(i)
	s.measure(i + 1)
}
