package store

import (
	"context"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/riverqueue/river"

	"github.com/cyclewatch/cyclewatch/alerts"
)

// DeliveryState is what has become of one event on one channel.
type DeliveryState string

// The states of a delivery.
const (
	Pending   DeliveryState = "pending"   // Not yet accepted by the channel.
	Delivered DeliveryState = "delivered" // Accepted.
	Silenced  DeliveryState = "silenced"  // Held until a silence ends.
	Muted     DeliveryState = "muted"     // No longer news, so never sent.
)

// Delivery is one event on one channel, with its place among the other events of
// its series and kind on that channel.
type Delivery struct {
	ID       int64
	Channel  string
	Alert    alerts.Alert
	State    DeliveryState
	Attempts int
	// WasSilenced is set once a silence has held it.
	WasSilenced bool
	// Behind is set while an earlier event is unsettled, and Wait is the time to that one's next attempt.
	Behind bool
	Wait   time.Duration
	// Overtaken is set if there is a later event.
	Overtaken bool
	// Told is the last event before it that the channel accepted, or nil.
	Told *alerts.Alert
}

func deliveryJob(row pgx.CollectableRow) (river.InsertManyParams, error) {
	var id int64
	var channel string
	err := row.Scan(&id, &channel)
	return job(DeliverJob{id}, DeliverQueue(channel)), err
}

// Delivery reads one delivery.
func (s *Store) Delivery(ctx context.Context, id int64) (Delivery, error) {
	rows, _ := s.pool.Query(ctx, `
		WITH d AS (SELECT * FROM monitor_data.deliveries WHERE id = $1),
		lane AS (SELECT o.* FROM monitor_data.deliveries o JOIN d USING (series_id, kind, channel))
		SELECT d.id, d.channel, e.body, d.state, d.attempts, d.was_silenced,
		       ahead.n > 0, greatest(ahead.next_at - now(), '0'),
		       EXISTS (SELECT FROM lane WHERE event > d.event),
		       (SELECT body FROM monitor_data.alert_events
		        WHERE sequence = (SELECT max(event) FROM lane WHERE event < d.event AND state = 'delivered'))
		FROM d JOIN monitor_data.alert_events e ON e.sequence = d.event,
		     LATERAL (SELECT count(*) AS n, max(next_at) AS next_at FROM lane WHERE event < d.event AND state IN ('pending', 'silenced')) ahead`, id)
	d, err := pgx.CollectOneRow(rows, pgx.RowToStructByPos[Delivery])
	return d, orNotFound(err)
}

// Settle moves a pending delivery to another state. Delivered counts as an attempt.
func (s *Store) Settle(ctx context.Context, id int64, state DeliveryState) error {
	_, err := s.pool.Exec(ctx, `
		UPDATE monitor_data.deliveries
		SET state = $2::text, next_at = NULL, was_silenced = was_silenced OR $2 = 'silenced',
		    attempts = attempts + ($2 = 'delivered')::integer, delivered_at = CASE WHEN $2 = 'delivered' THEN now() END
		WHERE id = $1 AND state = 'pending'`, id, state)
	return err
}

// Undelivered records a failed attempt, and how long it is to the next.
func (s *Store) Undelivered(ctx context.Context, id int64, cause error, wait time.Duration) error {
	_, err := s.pool.Exec(ctx, `
		UPDATE monitor_data.deliveries SET attempts = attempts + 1, last_error = $2, next_at = now() + $3::interval
		WHERE id = $1 AND state = 'pending'`, id, storable(cause.Error()), wait)
	return err
}

// Held is a delivery that a silence has held.
type Held struct {
	ID     int64
	Series string
	Kind   alerts.Kind
}

// Held lists the deliveries in state Silenced.
func (s *Store) Held(ctx context.Context) ([]Held, error) {
	rows, _ := s.pool.Query(ctx, `
		SELECT d.id, s.name, d.kind FROM monitor_data.deliveries d JOIN monitor_data.series s ON s.id = d.series_id
		WHERE d.state = 'silenced'`)
	return pgx.CollectRows(rows, pgx.RowToStructByPos[Held])
}

// Release makes held deliveries pending again.
func (s *Store) Release(ctx context.Context, ids []int64) error {
	_, err := s.enqueueRows(ctx, func(tx pgx.Tx) (pgx.Rows, error) {
		return tx.Query(ctx, `
			UPDATE monitor_data.deliveries SET state = 'pending' WHERE id = ANY($1) AND state = 'silenced' RETURNING id, channel`, ids)
	}, deliveryJob)
	return err
}

// Firing is an alert that fires, as one channel stands to it.
type Firing struct {
	Alert alerts.Alert
	// Told is the last event of its series and kind that the channel accepted, or nil.
	Told *alerts.Alert
}

// Firing lists the firing alerts of the series that are watched.
func (s *Store) Firing(ctx context.Context, channel string) ([]Firing, error) {
	rows, _ := s.pool.Query(ctx, `
		SELECT a.body, (SELECT body FROM monitor_data.alert_events WHERE sequence = (
			SELECT max(event) FROM monitor_data.deliveries d
			WHERE d.series_id = a.series_id AND d.kind = a.kind AND d.channel = $1 AND d.state = 'delivered'))
		FROM monitor_data.alerts a JOIN monitor_data.series s ON s.id = a.series_id
		WHERE a.state = 'firing' AND s.schedule <> ''`, channel)
	return pgx.CollectRows(rows, pgx.RowToStructByPos[Firing])
}
