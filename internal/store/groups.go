package store

import (
	"context"
	"math"
	"slices"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/cyclewatch/cyclewatch/rolling"
	"github.com/cyclewatch/cyclewatch/series"
)

// Membership puts a series in the named group.
type Membership struct {
	Series int64
	Group  string
}

// SetMemberships makes the given memberships the only ones of some series.
func (s *Store) SetMemberships(ctx context.Context, of []int64, memberships []Membership) error {
	ids, groups := make([]int64, len(memberships)), make([]string, len(memberships))
	for i, m := range memberships {
		ids[i], groups[i] = m.Series, m.Group
	}
	_, err := s.pool.Exec(ctx, `
		WITH wanted AS MATERIALIZED (
			SELECT g.id AS group_id, s.id AS series_id FROM unnest($2::bigint[], $3::text[]) u (id, name)
			JOIN monitor_data.series g ON g.name = u.name JOIN monitor_data.series s ON s.id = u.id),
		gone AS (
			DELETE FROM monitor_data.members WHERE (group_id, series_id) IN (
				SELECT group_id, series_id FROM monitor_data.members WHERE series_id = ANY($1) EXCEPT SELECT * FROM wanted))
		INSERT INTO monitor_data.members (group_id, series_id) SELECT * FROM wanted ORDER BY 1, 2 ON CONFLICT DO NOTHING`, of, ids, groups)
	return err
}

// queueMemberChanged leaves word for a series' groups. Marking them due at once
// would have every member's commit wait for the one lock on the group.
func queueMemberChanged(b *pgx.Batch, id int64) {
	b.Queue(`INSERT INTO monitor_data.group_changes SELECT group_id FROM monitor_data.members WHERE series_id = $1`, id)
}

// MarkGroups has the groups fall due whose members have changed.
func (s *Store) MarkGroups(ctx context.Context) error {
	var changed bool
	if err := s.pool.QueryRow(ctx, `SELECT EXISTS (SELECT FROM monitor_data.group_changes)`).Scan(&changed); err != nil || !changed {
		return err
	}
	_, err := s.pool.Exec(ctx, `
		WITH taken AS (
			DELETE FROM monitor_data.group_changes
			WHERE ctid = ANY(ARRAY(SELECT ctid FROM monitor_data.group_changes FOR UPDATE SKIP LOCKED)) RETURNING group_id)
		UPDATE monitor_data.series SET due_since = coalesce(due_since, now())
		WHERE id IN (SELECT id FROM monitor_data.series WHERE id IN (SELECT group_id FROM taken) ORDER BY id FOR NO KEY UPDATE)`)
	return err
}

// MembersMoving reports whether a release is still passing through a group's members:
// one is being evaluated, or has had data within the given time that it has yet to be.
func (s *Store) MembersMoving(ctx context.Context, group int64, lately time.Duration) (moving bool, err error) {
	err = s.pool.QueryRow(ctx, `
		SELECT EXISTS (
			SELECT FROM monitor_data.members m JOIN monitor_data.series s ON s.id = m.series_id
			WHERE m.group_id = $1 AND (s.queued_at IS NOT NULL OR s.due_since > now() - $2::interval))`, group, lately).Scan(&moving)
	return moving, err
}

// Member is a series of a group that has been judged.
type Member struct {
	ID int64
	rolling.Member
}

// Members lists a group's members that are being judged and have data, each with
// the first period of each of its phases, and its newest.
func (s *Store) Members(ctx context.Context, group int64) ([]Member, error) {
	rows, _ := s.pool.Query(ctx, `
		SELECT s.id, s.name, s.title, p.frequency, h.period, h.phase, h.depth
		FROM monitor_data.members m
		JOIN monitor_data.series s ON s.id = m.series_id
		JOIN monitor_data.progress p ON p.series_id = s.id
		LEFT JOIN LATERAL (
			SELECT period, phase, depth FROM monitor_data.phases WHERE series_id = s.id AND period = since
			UNION
			(SELECT period, phase, depth FROM monitor_data.phases WHERE series_id = s.id ORDER BY period DESC LIMIT 1)) h ON true
		WHERE m.group_id = $1 AND s.halted = '' AND s.schedule <> '' AND s.last_period IS NOT NULL AND p.frequency IS NOT NULL
		ORDER BY s.id, h.period`, group)
	defer rows.Close()
	var members []Member
	for rows.Next() {
		var m Member
		var period *time.Time
		var phase *string
		var depth *float64
		if err := rows.Scan(&m.ID, &m.Name, &m.Title, &m.Frequency, &period, &phase, &depth); err != nil {
			return nil, err
		}
		if n := len(members); n == 0 || members[n-1].ID != m.ID {
			members = append(members, m)
		}
		if last := &members[len(members)-1]; period != nil {
			last.Phases = append(last.Phases, rolling.Phase{Period: period.UTC(), Name: *phase, Depth: *depth})
		}
	}
	return members, rows.Err()
}

// PostShares makes the given points a group's present observations. That does not make it due.
func (s *Store) PostShares(ctx context.Context, group string, f series.Frequency, points []series.Point) error {
	return s.transact(ctx, func(tx pgx.Tx) error {
		l := &ledger{tx: tx, accounts: map[string]*account{}}
		if err := l.lock(ctx, []string{group}); err != nil || l.accounts[group] == nil {
			return err
		}
		a := l.accounts[group]
		var now time.Time
		var due *time.Time
		if err := tx.QueryRow(ctx, `SELECT clock_timestamp(), due_since FROM monitor_data.series WHERE id = $1`, a.id).Scan(&now, &due); err != nil {
			return err
		}
		stored, err := readSpans(ctx, tx, []span{{a.id, time.Time{}, math.MaxInt64}})
		if err != nil {
			return err
		}
		l.postDerived(a, shareChanges(series.Series{Observations: stored[0]}.Current().Observations, points, now))
		if err := l.flush(ctx); err != nil {
			return err
		}
		if err := l.close(ctx); err != nil {
			return err
		}
		_, err = tx.Exec(ctx, `UPDATE monitor_data.series SET due_since = $2, frequency = $3 WHERE id = $1`, a.id, due, string(f))
		return err
	})
}

func shareChanges(stored []series.Observation, points []series.Point, now time.Time) []series.Observation {
	was := make(map[int64]float64, len(stored))
	for _, o := range stored {
		was[o.Period.UnixMicro()] = o.Value
	}
	var changes []series.Observation
	for _, p := range points {
		if value, known := was[p.Period.UnixMicro()]; !known || value != p.Value {
			changes = append(changes, series.Observation{Period: p.Period, Value: p.Value, KnownAt: now})
		}
		delete(was, p.Period.UnixMicro())
	}
	for period := range was {
		changes = append(changes, series.Observation{Period: time.UnixMicro(period).UTC(), Withdrawn: true, KnownAt: now})
	}
	slices.SortFunc(changes, func(a, b series.Observation) int { return a.Period.Compare(b.Period) })
	return changes
}
