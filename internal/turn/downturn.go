package turn

import "math"

// The thresholds of a downturn, as changes of the log price. Each is the larger of a size that matters and a multiple of the noise.
func onsetFall(noise float64) float64    { return max(0.01+noise, 1.5*noise) }
func criticalFall(noise float64) float64 { return max(0.045, 2*noise) }
func recoveryRise(noise float64) float64 { return max(0.03+noise, 2*noise) }

const (
	// priceYears is how much history prices need before they are judged.
	priceYears = 5
	noiseYears = 10
)

// Downturn is the state of a price at one period.
type Downturn struct {
	Judged bool // False until there are five years of prices. The other fields are zero until then.
	Stage  Stage
	Since  int // Where the present episode, or the present calm, began.
	// Peak is the index of the highest price since the last recovery, and Trough that of the lowest in the present or last downturn.
	Peak, Trough int
	Depth        float64 // The share by which the price stands below the peak, with the season out.
	Rise         float64 // The share by which it stands above the trough.
	Adjusted     bool    // Whether a season was taken out.
}

// Downturns follows the running peak of positive prices, less their season. A downturn sets in when the price falls from the peak by
// more than its noise allows, is confirmed when two observations show a large fall, and ends when two show a recovery.
func Downturns(prices []float64, o Options) []Downturn {
	raw, out := logs(prices), make([]Downturn, len(prices))
	season, noise := newSeason(o.PerYear), newNoise(o)
	cycle := cycle{scale: o.scale(), smooth: o.PerYear >= 12}
	var adjusted []float64
	seen, first := 0, 0
	for t, v := range raw {
		season.observe(raw[:t+1])
		if !math.IsNaN(v) {
			seen++
		}
		if seen < o.periods(priceYears) {
			first = t + 1
			continue
		}
		if t == first || t%o.periods(0.25) == 0 {
			season.estimate()
		}
		// A price is adjusted once, with the season known at its time. The first five years are taken together, when they are complete.
		next := len(adjusted)
		for u := next; u <= t; u++ {
			adjusted = append(adjusted, raw[u]-season.at(u))
			noise.observe(adjusted)
		}
		for u := next; u <= t; u++ {
			if !math.IsNaN(adjusted[u]) {
				cycle.step(point{u, adjusted[u]}, noise.unit())
			}
		}
		if math.IsNaN(v) {
			out[t] = out[t-1]
			continue
		}
		out[t] = Downturn{
			Judged: true, Stage: cycle.stage, Since: max(cycle.since, first), Peak: cycle.peak.t, Trough: cycle.trough.t,
			Depth: max(0, -math.Expm1(adjusted[t]-cycle.peak.x)), Rise: max(0, math.Expm1(adjusted[t]-cycle.trough.x)),
			Adjusted: season.factors != nil,
		}
	}
	return out
}

// noise measures how far a log price strays in a quarter from the course it was on.
type noise struct {
	lag    int
	factor float64
	bends  recent // Absolute second differences.
}

func newNoise(o Options) noise {
	// The factor makes the unit the standard deviation of a quarter's change in a random walk.
	lag := o.periods(0.25)
	return noise{lag: lag, factor: 1.4826 / math.Sqrt2 * min(1, float64(o.PerYear)/4), bends: recent{size: o.periods(noiseYears)}}
}

// observe takes the log prices so far.
func (n *noise) observe(x []float64) {
	if t := len(x) - 1; t >= 2*n.lag {
		n.bends.add(math.Abs(x[t] - 2*x[t-n.lag] + x[t-2*n.lag]))
	}
}

func (n *noise) unit() float64 { return n.factor * n.bends.median() }

// point is a log price and its index.
type point struct {
	t int
	x float64
}

// cycle is the state machine of Downturns.
type cycle struct {
	scale float64
	// smooth makes a fall count only if the mean of three values shows it too. Among many noisy values, some high one is
	// always followed by some low one.
	smooth bool

	started      bool
	stage        Stage
	since        int
	last, before point
	peak, trough point
	// The runners-up to the peak and the trough, which no single wrong value can set.
	nextHighest, nextLowest float64
	// smoothPeak has the highest mean and the highest low of the smoothed price.
	smoothPeak smoothed
}

// smoothed is the mean of the last three values, and the means of their lower two and their higher two.
type smoothed struct{ mean, low, high float64 }

func (c *cycle) smoothed(now float64) smoothed {
	if !c.smooth {
		return smoothed{now, now, now}
	}
	total := now + c.last.x + c.before.x
	return smoothed{total / 3, (total - max(now, c.last.x, c.before.x)) / 2, (total - min(now, c.last.x, c.before.x)) / 2}
}

func (c *cycle) step(now point, noise float64) {
	if !c.started {
		c.started, c.since, c.last, c.before, c.peak, c.trough = true, now.t, now, now, now, now
		c.nextHighest, c.smoothPeak = math.Inf(-1), c.smoothed(now.x)
		return
	}
	level := c.smoothed(now.x)
	if c.stage == Calm {
		c.rise(now, level, noise)
	} else {
		c.fall(now, level, noise)
	}
	c.last, c.before = now, c.last
}

// rise follows a calm until a downturn sets in.
func (c *cycle) rise(now point, level smoothed, noise float64) {
	c.nextHighest = max(c.nextHighest, min(now.x, c.peak.x))
	c.smoothPeak.mean, c.smoothPeak.low = max(c.smoothPeak.mean, level.mean), max(c.smoothPeak.low, level.low)
	if now.x > c.peak.x {
		c.peak = now
	}
	if c.smoothPeak.mean-max(level.mean, now.x) >= c.scale*onsetFall(noise) {
		c.stage, c.since, c.trough, c.nextLowest = Onset, now.t, now, c.last.x
	}
}

// fall follows a downturn until it ends.
func (c *cycle) fall(now point, level smoothed, noise float64) {
	c.nextLowest = min(c.nextLowest, max(now.x, c.trough.x))
	if now.x < c.trough.x {
		c.trough = now
	}
	low, high := now, c.last
	if low.x > high.x {
		low, high = high, low
	}
	size := c.scale * criticalFall(noise)
	switch {
	// A warning is withdrawn on one new high; all else takes two values.
	case low.x-c.nextLowest >= recoveryRise(noise), low.x > c.peak.x, c.stage == Onset && now.x > c.peak.x:
		c.stage, c.since, c.peak, c.nextHighest, c.smoothPeak = Calm, now.t, high, low.x, level
	case c.smoothPeak.low-level.high >= size && c.seconded(now, size):
		c.stage = Confirmed
	}
}

// seconded reports whether the price has fallen by size, on the evidence of more than one value. Half of the fall must
// remain without the peak, and without the newest value; and either is set aside if it leaps away from its runner-up.
func (c *cycle) seconded(now point, size float64) bool {
	top, bottom := c.peak.x, now.x
	if top-c.nextHighest >= size {
		top = c.nextHighest
	}
	// Prices do fall faster than they rise.
	if c.last.x-bottom >= 1.75*size {
		bottom = c.last.x
	}
	return top-bottom >= size && min(top-c.last.x, c.nextHighest-bottom) >= size/2
}
