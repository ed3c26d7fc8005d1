package rolling

import (
	"time"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/series"
)

// Cursor is how far a series has been followed. The zero value is the start.
// Its JSON form is stable, to be stored between runs.
type Cursor struct {
	// Period is the newest that alerts were stepped through. It is zero until the series can be judged.
	Period time.Time `json:"period,omitzero"`
	// Version is that of the newest message seen.
	Version int64 `json:"version"`
	// Basis rises when a rebase or a new transform changes the transformed scale.
	// A forecast can only be scored against a value of its own basis.
	Basis  int           `json:"basis"`
	Alerts alerts.Status `json:"alerts"`

	// Stepped is a digest of what alerts rest on at Period, and Settled the version of the
	// data that alerts rest on. It trails Version while a rebase is under way.
	Stepped string `json:"stepped,omitempty"`
	Settled int64  `json:"settled"`
	// Recheck is when a revision that may be the start of a rebase is taken for
	// an ordinary one, if no message comes first. Advance is due again then.
	Recheck time.Time `json:"recheck,omitzero"`
	// Rebasing is set while a rebase may be half applied, so that data newer than
	// Settled may be on another scale than Basis.
	Rebasing bool `json:"rebasing,omitempty"`
	// Evaluated is the Key of the last Evaluation returned.
	Evaluated string `json:"evaluated,omitempty"`
	// Settings and Transform are the digest and the transform last used.
	Settings  string           `json:"settings,omitempty"`
	Transform series.Transform `json:"transform,omitempty"`
	// Rules is a digest of the further settings that alerts were judged under.
	Rules string `json:"rules,omitempty"`
	// Unwatched says why the series is not being judged at Period, if it is not.
	Unwatched string `json:"unwatched,omitempty"`
}

// Under reports whether the series was last followed under the settings.
func (c Cursor) Under(s Settings) bool { return c.Settings == s.Digest() && c.Rules == s.rulesDigest() }

// Outcome is what one Advance found.
type Outcome struct {
	Cursor Cursor
	// Evaluation is the newest window in full. It is nil if there is none, if
	// nothing in it changed, or if it is left to the backfill.
	Evaluation *Evaluation
	// Events are to be recorded, in order. Notify are those of them to send.
	Events, Notify []alerts.Alert
	// Points is the transformed series as far as the input allows, and Frequency
	// is its frequency, which a volatility transform changes.
	Points    []series.Point
	Frequency series.Frequency
	// Unsettled says that Points is withheld, because a rebase may be half applied.
	Unsettled bool
	// Phases covers the same, for a price or a volatility. It is withheld while Cursor.Rebasing.
	Phases []Phase
	// Ends lists the periods of the input at which a window ends.
	Ends []time.Time
	// Held says why the tests cannot run on the newest period, and Note what of the data is not used.
	Held, Note string
	// FillFrom, if not zero, says that older windows ending then or later are due.
	FillFrom time.Time
}
