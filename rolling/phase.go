package rolling

import (
	"context"
	"time"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/series"
)

// Phase is where a price or a volatility stood in one period, judged without hindsight.
type Phase struct {
	Period time.Time `json:"period"`
	// Name is calm, boom, downturn or surge, and Since the period at which it was first seen.
	Name  string    `json:"phase"`
	Since time.Time `json:"since"`
	// Depth is a share: below the peak in a downturn, above the usual in a surge,
	// and gained during a boom. It is zero when calm.
	Depth float64 `json:"depth"`
	// Confirmed is set once a downturn or a surge is critical.
	Confirmed bool `json:"confirmed"`
	// Level is the value in the series' own units, or those of its volatility measure.
	Level float64 `json:"level"`
}

// Present is how a series stands at its newest period.
type Present struct {
	// Frequency is that of the transformed series.
	Frequency series.Frequency
	// Phases is empty unless the series is a price or a volatility with enough history.
	Phases []Phase
	// Alerts are those that fire, as loading the series into the service would raise them.
	Alerts []alerts.Alert
	// Note says what of the data is not used.
	Note string
}

// Look says how a series stands, under the kinds that the settings watch.
func Look(ctx context.Context, s Settings, in Input) (Present, error) {
	in, setAside := in.begun()
	t, err := newTimeline(s, in)
	if err != nil {
		return Present{}, err
	}
	f := follower{settings: s}
	events, err := f.rejudge(ctx, t, len(t.moments), alerts.Past{})
	return Present{Frequency: t.Frequency, Phases: t.phases(), Alerts: events, Note: t.note(setAside)}, err
}
