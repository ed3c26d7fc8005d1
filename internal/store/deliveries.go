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
	Dropped   DeliveryState = "dropped"   // Not sent, because the channel left the config.
	Dead      DeliveryState = "dead"      // Not sent, because the channel's address is gone.
)

// Lane holds the events that a channel must get in order: those of one series and kind.
type Lane struct {
	Series int64
	Kind   alerts.Kind
}

// Delivery is one event on one channel, with its place in its lane.
type Delivery struct {
	ID      int64
	Channel string
	Lane
	// Name is the series' present name, or its last if it was deleted.
	Name     string
	Alert    alerts.Alert
	State    DeliveryState
	Attempts int
	// Age is how long it has been pending.
	Age time.Duration
	// WasSilenced is set once a silence has held it.
	WasSilenced bool
	// Behind is set while an earlier event is pending, and Wait is the time to that one's next attempt.
	Behind bool
	Wait   time.Duration
	// BehindSilence is set while an earlier event is silenced.
	BehindSilence bool
	// Overtaken is set if there is a later event.
	Overtaken bool
	// Told is the last event before it that the channel accepted, or nil.
	Told *alerts.Alert
	// Gone is the digest of the address at which the channel is dead, or empty.
	Gone string
}

const (
	sameLane         = ` o.series_id = d.series_id AND o.kind = d.kind AND o.channel = d.channel `
	selectDeliveries = `
		SELECT d.id, d.channel, d.series_id, d.kind, coalesce(s.name, e.body->>'series'), e.body, d.state, d.attempts, now() - d.queued_at, d.was_silenced,
		       ahead.pending > 0, greatest(ahead.next_at - now(), '0'), ahead.silenced > 0,
		       EXISTS (SELECT FROM monitor_data.deliveries o WHERE` + sameLane + `AND o.event > d.event),
		       (SELECT body FROM monitor_data.alert_events WHERE sequence = ahead.told),
		       coalesce((SELECT gone FROM monitor_data.channels WHERE name = d.channel), '')
		FROM monitor_data.deliveries d
		JOIN monitor_data.alert_events e ON e.sequence = d.event
		LEFT JOIN monitor_data.series s ON s.id = d.series_id,
		LATERAL (
			SELECT count(*) FILTER (WHERE state = 'pending') AS pending, count(*) FILTER (WHERE state = 'silenced') AS silenced,
			       max(next_at) AS next_at, max(event) FILTER (WHERE state = 'delivered') AS told
			FROM monitor_data.deliveries o WHERE` + sameLane + `AND o.event < d.event) ahead `
)

func deliveryJob(row pgx.CollectableRow) (river.InsertManyParams, error) {
	var id int64
	var channel string
	err := row.Scan(&id, &channel)
	return job(DeliverJob{id}, DeliverQueue(channel)), err
}

// Delivery reads one delivery.
func (s *Store) Delivery(ctx context.Context, id int64) (Delivery, error) {
	rows, _ := s.pool.Query(ctx, selectDeliveries+`WHERE d.id = $1`, id)
	d, err := pgx.CollectOneRow(rows, pgx.RowToStructByPos[Delivery])
	return d, orNotFound(err)
}

// PendingDeliveries reads up to limit of a channel's pending deliveries, in the order of their events.
func (s *Store) PendingDeliveries(ctx context.Context, channel string, limit int) ([]Delivery, error) {
	rows, _ := s.pool.Query(ctx, selectDeliveries+`WHERE d.channel = $1 AND d.state = 'pending' ORDER BY d.event LIMIT $2`, channel, limit)
	return pgx.CollectRows(rows, pgx.RowToStructByPos[Delivery])
}

// DeliveryQueue sums up a channel's pending deliveries.
type DeliveryQueue struct {
	// First has waited longest, and Wait is the time to its next attempt.
	First int64
	Wait  time.Duration
	// Quiet is how long it is since one was added.
	Quiet time.Duration
}

// DeliveryQueue gives ErrNotFound if nothing is pending on the channel.
func (s *Store) DeliveryQueue(ctx context.Context, channel string) (DeliveryQueue, error) {
	rows, _ := s.pool.Query(ctx, `
		SELECT id, greatest(next_at - now(), '0'),
		       now() - (SELECT max(queued_at) FROM monitor_data.deliveries WHERE channel = $1 AND state = 'pending')
		FROM monitor_data.deliveries WHERE channel = $1 AND state = 'pending' ORDER BY queued_at, id LIMIT 1`, channel)
	q, err := pgx.CollectOneRow(rows, pgx.RowToStructByPos[DeliveryQueue])
	return q, orNotFound(err)
}

// Settle moves pending deliveries to Delivered, which counts as an attempt, or to
// Muted. One that was given up while it was being sent is delivered all the same.
func (s *Store) Settle(ctx context.Context, ids []int64, state DeliveryState) error {
	_, err := s.pool.Exec(ctx, `
		UPDATE monitor_data.deliveries
		SET state = $2::text, next_at = NULL,
		    attempts = attempts + ($2 = 'delivered')::integer, delivered_at = CASE WHEN $2 = 'delivered' THEN now() END
		WHERE id = ANY($1) AND state IN ('pending', 'dropped', 'dead')`, ids, state)
	return err
}

// Undelivered records a failed attempt, and how long it is to the next.
func (s *Store) Undelivered(ctx context.Context, ids []int64, cause error, wait time.Duration) error {
	_, err := s.pool.Exec(ctx, `
		UPDATE monitor_data.deliveries SET attempts = attempts + 1, last_error = $2, next_at = now() + $3::interval
		WHERE id = ANY($1) AND state = 'pending'`, ids, storable(cause.Error()), wait)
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

// Resolutions lists those that a channel has accepted lately, each dated by when it did.
func (s *Store) Resolutions(ctx context.Context, channel string, within time.Duration) ([]alerts.Alert, error) {
	rows, _ := s.pool.Query(ctx, `
		SELECT e.body || jsonb_build_object('at', d.delivered_at)
		FROM monitor_data.deliveries d JOIN monitor_data.alert_events e ON e.sequence = d.event
		WHERE d.channel = $1 AND d.state = 'delivered' AND d.delivered_at > now() - $2::interval AND e.state = 'resolved'
		ORDER BY d.event`, channel, within)
	return pgx.CollectRows(rows, pgx.RowTo[alerts.Alert])
}
