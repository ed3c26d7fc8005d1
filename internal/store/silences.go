package store

import (
	"context"
	"path"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/cyclewatch/cyclewatch/alerts"
)

// Silence mutes the alerts of the series that match a pattern.
type Silence struct {
	ID     int64
	Series string
	// Kind is empty for every kind.
	Kind   alerts.Kind
	Until  time.Time
	Reason string
}

// ActiveSilences are the silences in force.
type ActiveSilences []Silence

// Covering returns the id of one that mutes this kind of alert on this series, or 0.
func (active ActiveSilences) Covering(series string, kind alerts.Kind) int64 {
	for _, s := range active {
		if matches, _ := path.Match(s.Series, series); matches && (s.Kind == "" || s.Kind == kind) {
			return s.ID
		}
	}
	return 0
}

// Cover reports whether one of them mutes this kind of alert on this series.
func (active ActiveSilences) Cover(series string, kind alerts.Kind) bool {
	return active.Covering(series, kind) != 0
}

// ActiveSilences lists the silences that have not ended.
func (s *Store) ActiveSilences(ctx context.Context) (ActiveSilences, error) {
	rows, _ := s.pool.Query(ctx, `
		SELECT id, series, coalesce(kind, ''), until, reason FROM monitor_data.silences WHERE until > now() ORDER BY id`)
	return pgx.CollectRows(rows, pgx.RowToStructByPos[Silence])
}

// AddSilence stores a silence and returns its id.
func (s *Store) AddSilence(ctx context.Context, silence Silence) (id int64, err error) {
	err = s.pool.QueryRow(ctx, `
		INSERT INTO monitor_data.silences (series, kind, until, reason) VALUES ($1, nullif($2, ''), $3, $4) RETURNING id`,
		storable(silence.Series), silence.Kind, silence.Until, storable(silence.Reason)).Scan(&id)
	return id, err
}

// EndSilence ends an active silence now.
func (s *Store) EndSilence(ctx context.Context, id int64) error {
	tag, err := s.pool.Exec(ctx, `UPDATE monitor_data.silences SET until = now() WHERE id = $1 AND until > now()`, id)
	if err == nil && tag.RowsAffected() == 0 {
		return ErrNotFound
	}
	return err
}

// SilenceDeliveries has a silence hold pending deliveries.
func (s *Store) SilenceDeliveries(ctx context.Context, ids []int64, silence int64) error {
	_, err := s.pool.Exec(ctx, `
		UPDATE monitor_data.deliveries SET state = 'silenced', silence = $2, was_silenced = true, next_at = NULL
		WHERE id = ANY($1) AND state = 'pending'`, ids, silence)
	return err
}

// silenceEnded selects the deliveries whose silence is over. It runs every second,
// so it steps through the index from one silence to the next, and reads no
// delivery that is still held but the first of each.
const silenceEnded = `
	WITH RECURSIVE holding (silence) AS (
		(SELECT silence FROM monitor_data.deliveries WHERE state = 'silenced' ORDER BY silence LIMIT 1)
		UNION ALL
		SELECT (SELECT silence FROM monitor_data.deliveries WHERE state = 'silenced' AND silence > h.silence ORDER BY silence LIMIT 1)
		FROM holding h WHERE h.silence IS NOT NULL)
	SELECT d.id FROM (
		SELECT silence FROM holding h
		WHERE silence IS NOT NULL AND NOT EXISTS (SELECT FROM monitor_data.silences WHERE id = h.silence AND until > now()) OFFSET 0) ended,
	LATERAL (SELECT id FROM monitor_data.deliveries WHERE state = 'silenced' AND silence = ended.silence OFFSET 0) d`

// ReleaseSilenced makes pending again the deliveries whose silence has ended.
// Another silence may then hold them.
func (s *Store) ReleaseSilenced(ctx context.Context) error {
	rows, _ := s.pool.Query(ctx, silenceEnded)
	return s.release(ctx, rows)
}

// ReleaseLane makes a lane's silenced deliveries pending again.
func (s *Store) ReleaseLane(ctx context.Context, channel string, lane Lane) error {
	rows, _ := s.pool.Query(ctx, `
		SELECT id FROM monitor_data.deliveries WHERE series_id = $1 AND kind = $2 AND channel = $3 AND state = 'silenced'`,
		lane.Series, lane.Kind, channel)
	return s.release(ctx, rows)
}

func (s *Store) release(ctx context.Context, rows pgx.Rows) error {
	ids, err := pgx.CollectRows(rows, pgx.RowTo[int64])
	if err != nil || len(ids) == 0 {
		return err
	}
	_, err = s.enqueueRows(ctx, func(tx pgx.Tx) (pgx.Rows, error) {
		return tx.Query(ctx, `
			UPDATE monitor_data.deliveries SET state = 'pending', silence = 0, queued_at = now()
			WHERE id = ANY($1) AND state = 'silenced' RETURNING id, channel`, ids)
	}, deliveryJob)
	return err
}
