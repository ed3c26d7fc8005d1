package rolling

import (
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"slices"
	"strings"
)

// revision numbers the methods. Raise it with any change to the numbers that a
// test or a model gives, so that stored windows are evaluated again.
const revision = 2

// Digest sums up every setting that changes a window's results.
func (s Settings) Digest() string { return digest(s.key()) }

func digest(text string) string {
	sum := sha256.Sum256([]byte(text))
	return hex.EncodeToString(sum[:8])
}

// key spells what Digest sums up. A new setting joins it only when it is not at
// its default, so that adding one evaluates nothing again.
func (s Settings) key() string {
	var b strings.Builder
	fmt.Fprintf(&b, "revision=%d frequency=%s transform=%s window=%d max_gap=%d zone=%s session=%d-%d grid=%d",
		revision, s.Frequency, s.Transform, s.Window, s.MaxGap, s.Zone, s.Session.Open, s.Session.Close, s.Grid)
	fmt.Fprintf(&b, " tests=%v replicates=%d seed=%d scale=%s interval=%v lags=%d-%d powers=%v bds=%d,%v,%t",
		s.Selected(), s.Replicates, s.Seed, s.Scale, s.Interval, s.FirstLag, s.Lags, s.Powers, s.BDS.Dimension, s.BDS.Distance, s.BDS.Raw)
	fmt.Fprintf(&b, " order=%d delay=%d form=%v serial_lags=%d transition=%q models=%v horizon=%d paths=%d",
		s.Order, s.Delay, s.Form, s.SerialLags, s.Transition, slices.Sorted(slices.Values(s.Models)), s.Horizon, s.Paths)
	// These rules set the thresholds, which results quote and which bound the replicates.
	fmt.Fprintf(&b, " alpha=%v false_alarm_rate=%v for=%d hysteresis=%v", s.Rules.Alpha, s.Rules.FalseAlarmRate, s.Rules.For, s.Rules.Hysteresis)
	if s.Centre != nil {
		fmt.Fprintf(&b, " centre=%v", *s.Centre)
	}
	if s.Measures != "" {
		fmt.Fprintf(&b, " measures=%s", s.Measures)
	}
	if len(s.Exclude) > 0 {
		fmt.Fprintf(&b, " exclude=%v", s.Exclude)
	}
	if caution := cmp.Or(s.Rules.Caution, 1); caution != 1 {
		fmt.Fprintf(&b, " caution=%v", caution)
	}
	return b.String()
}

// rulesDigest sums up the settings that change alerts but no window's results.
func (s Settings) rulesDigest() string {
	return digest(fmt.Sprintf("resolve_after=%d breach=%v kinds=%v", s.Rules.ResolveAfter, s.Rules.Breach, slices.Sorted(slices.Values(s.watched().Kinds))))
}
