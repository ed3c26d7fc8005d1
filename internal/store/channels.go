package store

import (
	"context"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/cyclewatch/cyclewatch/alerts"
)

// ConfiguredChannel is a channel as one process's config has it.
type ConfiguredChannel struct {
	Name string
	// Address is a digest of where it sends, and Routing spells its filters.
	Address, Routing string
}

// lockChannels has processes change the channels' rows in turn.
const lockChannels = `SELECT pg_advisory_xact_lock(hashtext('cyclewatch channels'))`

// KeepChannels notes that this process has the given channels. That brings back
// one that was removed, or that died at another address.
//
// A channel of which no process has said so for as long as grace is removed. The
// caller's own must have been kept for that long, so that neither a restart nor an
// outage of Postgres removes the channels of a process that is slower to return.
func (s *Store) KeepChannels(ctx context.Context, channels []ConfiguredChannel, grace time.Duration) (removed []string, err error) {
	var names, addresses, routings []string
	for _, c := range channels {
		names, addresses, routings = append(names, c.Name), append(addresses, c.Address), append(routings, c.Routing)
	}
	var b pgx.Batch
	b.Queue(lockChannels)
	b.Queue(`
		INSERT INTO monitor_data.channels AS c (name, routing) SELECT * FROM unnest($1::text[], $2::text[])
		ON CONFLICT (name) DO UPDATE
		SET routing = excluded.routing, routed_at = CASE WHEN c.routing = excluded.routing THEN c.routed_at ELSE now() END,
		    seen_at = now(), seen_since = CASE WHEN c.seen_at > now() - $3::interval / 2 THEN c.seen_since ELSE now() END`, names, routings, grace)
	b.Queue(`
		UPDATE monitor_data.channels c SET `+revived+`
		FROM unnest($1::text[], $2::text[]) u (name, address)
		WHERE c.name = u.name AND (c.state = 'removed' OR c.gone <> u.address)`, names, addresses)
	b.Queue(`
		UPDATE monitor_data.channels SET state = 'removed', since = now(), gone = NULL, reason = 'the config no longer has this channel'
		WHERE state <> 'removed' AND seen_at < now() - $2::interval
		  AND EXISTS (SELECT FROM monitor_data.channels WHERE name = ANY($1) AND seen_since < now() - $2::interval)
		RETURNING name`, names, grace,
	).Query(func(rows pgx.Rows) (err error) {
		removed, err = pgx.CollectRows(rows, pgx.RowTo[string])
		return err
	})
	err = s.changeChannels(ctx, &b)
	return removed, err
}

const revived = `state = 'active', since = now(), routed_at = now(), reason = NULL, gone = NULL`

// changeChannels sends a batch, and ends the open deliveries of the channels that are then removed or dead.
func (s *Store) changeChannels(ctx context.Context, b *pgx.Batch) error {
	return s.transact(ctx, func(tx pgx.Tx) error {
		if err := tx.SendBatch(ctx, b).Close(); err != nil {
			return err
		}
		rows, _ := tx.Query(ctx, inactiveAndOwed)
		names, err := pgx.CollectRows(rows, pgx.RowTo[string])
		if err != nil || len(names) == 0 {
			return err
		}
		_, err = tx.Exec(ctx, giveUp, names)
		return err
	})
}

// inactiveAndOwed runs every few seconds. Its order keeps it to the index, whatever the other channels hold.
const inactiveAndOwed = `
	SELECT name FROM monitor_data.channels c, LATERAL (
		SELECT FROM monitor_data.deliveries WHERE channel = c.name AND state IN ('pending', 'silenced') ORDER BY state, queued_at LIMIT 1) owed
	WHERE c.state <> 'active'`

// giveUp ends the open deliveries of the named channels. Their
// jobs go too, since no process works the queue of a channel that it never had.
const giveUp = `
	WITH ended AS (
		UPDATE monitor_data.deliveries d
		SET state = CASE c.state WHEN 'dead' THEN 'dead' ELSE 'dropped' END, last_error = c.reason, next_at = NULL
		FROM monitor_data.channels c
		WHERE c.name = d.channel AND d.state IN ('pending', 'silenced') AND c.name = ANY($1) AND c.state <> 'active'
		RETURNING d.id)
	DELETE FROM monitor_jobs.river_job
	WHERE kind = 'deliver' AND state IN ('available', 'scheduled', 'retryable')
	  AND (args->>'delivery')::bigint IN (SELECT id FROM ended)`

// MarkChannelDead records that a channel's address is gone, and ends its open deliveries.
func (s *Store) MarkChannelDead(ctx context.Context, c ConfiguredChannel, cause error) error {
	var b pgx.Batch
	b.Queue(lockChannels)
	b.Queue(`
		INSERT INTO monitor_data.channels (name, state, gone, reason) VALUES ($1, 'dead', $2, $3)
		ON CONFLICT (name) DO UPDATE SET state = 'dead', since = now(), gone = $2, reason = $3`, c.Name, c.Address, storable(cause.Error()))
	return s.changeChannels(ctx, &b)
}

// ReviveChannel has a dead channel sent to again. It gives ErrNotFound for any other.
func (s *Store) ReviveChannel(ctx context.Context, name string) error {
	row := s.pool.QueryRow(ctx, `UPDATE monitor_data.channels SET `+revived+` WHERE name = $1 AND state = 'dead' RETURNING name`, storable(name))
	return orNotFound(row.Scan(&name))
}

// ChannelState says whether alerts get through to a channel.
type ChannelState string

// The states of a channel.
const (
	ChannelOK      ChannelState = "ok"      // Nothing is being retried.
	ChannelFailing ChannelState = "failing" // A delivery is being retried.
	ChannelDead    ChannelState = "dead"    // Its address answered 410 Gone.
	ChannelRemoved ChannelState = "removed" // No process has it in its config.
)

// ChannelRecord is a row of monitor.channels.
type ChannelRecord struct {
	Name      string
	State     ChannelState
	Pending   int
	LastError string
}

// Channels lists the channels that have not been removed.
func (s *Store) Channels(ctx context.Context) ([]ChannelRecord, error) {
	rows, _ := s.pool.Query(ctx, `
		SELECT channel, state, pending, coalesce(last_error, '') FROM monitor.channels WHERE state <> 'removed' ORDER BY channel`)
	return pgx.CollectRows(rows, pgx.RowToStructByPos[ChannelRecord])
}

// ActiveChannel is a channel that is neither dead nor removed.
type ActiveChannel struct {
	Name string
	// Since is when it was added or came back, and Now the database's time.
	Since, Now time.Time
}

// ActiveChannels lists them.
func (s *Store) ActiveChannels(ctx context.Context) ([]ActiveChannel, error) {
	rows, _ := s.pool.Query(ctx, `SELECT name, since, now() FROM monitor_data.channels WHERE state = 'active'`)
	return pgx.CollectRows(rows, pgx.RowToStructByPos[ActiveChannel])
}

// Gap is a lane whose newest event a channel has neither had nor is about to get.
type Gap struct {
	// Event is the sequence of the newest event, and Alert has its series, kind, severity and state.
	Event int64
	Alert alerts.Alert
	// Missed is set if the event was for the channel while that was removed or dead.
	Missed bool
	// Unannounced is set if it was sent to no channel, though this one had its present filters.
	Unannounced bool
	// Believed is the severity at which the channel takes the alert to be firing, or
	// empty. End is the sequence of the resolution that followed that, or 0.
	Believed alerts.Severity
	End      int64
}

// Gaps lists a channel's gaps among the lanes that have had an event since a time.
func (s *Store) Gaps(ctx context.Context, channel string, since time.Time) ([]Gap, error) {
	rows, _ := s.pool.Query(ctx, `
		SELECT e.sequence, jsonb_build_object('series', s.name, 'kind', e.kind, 'severity', e.severity, 'state', e.state),
		       EXISTS (SELECT FROM monitor_data.deliveries WHERE event = e.sequence AND channel = $1 AND state IN ('dropped', 'dead')),
		       e.recorded_at > (SELECT routed_at FROM monitor_data.channels WHERE name = $1)
		           AND NOT EXISTS (SELECT FROM monitor_data.deliveries WHERE event = e.sequence),
		       CASE WHEN told.state = 'firing' THEN told.severity ELSE '' END,
		       coalesce((SELECT min(sequence) FROM monitor_data.alert_events
		                 WHERE series_id = e.series_id AND kind = e.kind AND sequence > told.sequence AND state = 'resolved'), 0)
		FROM (SELECT DISTINCT ON (series_id, kind) sequence, series_id, kind, severity, state, recorded_at
		      FROM monitor_data.alert_events WHERE recorded_at >= $2 ORDER BY series_id, kind, sequence DESC) e
		JOIN monitor_data.series s ON s.id = e.series_id
		LEFT JOIN LATERAL (
			SELECT sequence, state, severity FROM monitor_data.alert_events WHERE sequence = (
				SELECT max(event) FROM monitor_data.deliveries
				WHERE series_id = e.series_id AND kind = e.kind AND channel = $1 AND state IN ('pending', 'silenced', 'delivered'))
			OFFSET 0) told ON true
		WHERE e.sequence > coalesce(told.sequence, 0) AND CASE e.state
			WHEN 'firing' THEN EXISTS (SELECT FROM monitor_data.alerts WHERE series_id = e.series_id AND kind = e.kind AND state = 'firing')
			ELSE told.state = 'firing' END`, channel, since)
	return pgx.CollectRows(rows, pgx.RowToStructByPos[Gap])
}

// Notify has events sent to a channel, unless they have been or are about to be.
func (s *Store) Notify(ctx context.Context, channel string, events []int64) (int, error) {
	if len(events) == 0 {
		return 0, nil
	}
	return s.enqueueRows(ctx, func(tx pgx.Tx) (pgx.Rows, error) {
		return tx.Query(ctx, `
			INSERT INTO monitor_data.deliveries AS d (event, channel, series_id, kind)
			SELECT sequence, $1, series_id, kind FROM monitor_data.alert_events WHERE sequence = ANY($2) ORDER BY sequence
			ON CONFLICT (event, channel) DO UPDATE SET state = 'pending', queued_at = now(), was_silenced = false, last_error = NULL
			WHERE d.state IN ('muted', 'dropped', 'dead')
			RETURNING id, channel`, channel, events)
	}, deliveryJob)
}
