package store

import (
	"context"
	"iter"
	"time"

	"github.com/cyclewatch/cyclewatch/rolling"
	"github.com/cyclewatch/cyclewatch/series"
)

const phaseRows = `SELECT period, phase, since, depth, confirmed, level FROM monitor_data.phases WHERE series_id =` + theSeries

// PhaseHistory lists a Series' phases by period. It heeds From and To.
func (s *Store) PhaseHistory(ctx context.Context, sel Selection) iter.Seq2[rolling.Phase, error] {
	return browse[rolling.Phase](ctx, s, phaseRows+`AND period`+inSpan+`ORDER BY period`+paged, sel)
}

// PhasesAround lists, by period, up to Limit of a Series' phases on either side of To, or its last ones.
func (s *Store) PhasesAround(ctx context.Context, sel Selection) iter.Seq2[rolling.Phase, error] {
	return browse[rolling.Phase](ctx, s, `
(`+phaseRows+`AND period <= coalesce(@to::timestamptz, 'infinity') ORDER BY period DESC LIMIT @limit)
UNION ALL (`+phaseRows+`AND period > @to ORDER BY period LIMIT @limit)
ORDER BY period`, sel)
}

// MemberHistory is a series of a group, with the periods at which its phase changed.
type MemberHistory struct {
	Name, Title string
	// Frequency is that of its phases.
	Frequency series.Frequency
	// Phases began at Starts. They are empty if it has none yet.
	Phases []string
	Starts []time.Time
	// Last is the newest period that has a phase.
	Last *time.Time
}

// MemberPhases lists the members of the group that Series names.
func (s *Store) MemberPhases(ctx context.Context, sel Selection) iter.Seq2[MemberHistory, error] {
	return browse[MemberHistory](ctx, s, `
SELECT s.name, s.title, coalesce(nullif(p.frequency, ''), s.frequency), changes.*,
       (SELECT max(period) FROM monitor_data.phases WHERE series_id = s.id)
FROM monitor_data.members m
JOIN monitor_data.series s ON s.id = m.series_id
LEFT JOIN monitor_data.progress p ON p.series_id = s.id,
LATERAL (SELECT array_agg(phase ORDER BY period), array_agg(period ORDER BY period)
         FROM monitor_data.phases WHERE series_id = s.id AND period = since) changes
WHERE m.group_id =`+theSeries+`ORDER BY s.name`+paged, sel)
}
