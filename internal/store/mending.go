package store

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"

	"github.com/cyclewatch/cyclewatch/alerts"
)

// Halt is why an operator has stopped a series from being judged. It is empty if nobody has.
type Halt string

// The ways to halt a series. Both still store what is sent to it.
const (
	Paused  Halt = "paused"  // For a time.
	Retired Halt = "retired" // For good, so its source is not polled either.
)

// Halt stops a series from being judged, and counts the alerts that this resolves.
func (s *Store) Halt(ctx context.Context, name string, how Halt) (resolved int, err error) {
	err = s.mend(ctx, name, func(tx pgx.Tx, p Progress) error {
		if _, resolved, err = s.closeAlerts(ctx, tx, p, "the series was "+string(how)); err != nil {
			return err
		}
		_, err := tx.Exec(ctx, `UPDATE monitor_data.series SET halted = $2 WHERE id = $1`, p.ID, how)
		return err
	})
	return resolved, err
}

// Resume has a halted series judged at once.
func (s *Store) Resume(ctx context.Context, name string) error {
	return s.mend(ctx, name, func(tx pgx.Tx, p Progress) error {
		_, err := tx.Exec(ctx, `UPDATE monitor_data.series SET halted = '', urgent = true, due_since = coalesce(due_since, now()) WHERE id = $1`, p.ID)
		return err
	})
}

// Rename gives a series another name, and counts the alerts that it resolves under
// the old one. Those that still hold fire again under the new.
func (s *Store) Rename(ctx context.Context, old, name string) (resolved int, err error) {
	err = s.mend(ctx, old, func(tx pgx.Tx, p Progress) error {
		if err := s.vacate(ctx, tx, name); err != nil {
			return err
		}
		var status alerts.Status
		if status, resolved, err = s.closeAlerts(ctx, tx, p, "the series was renamed to "+name); err != nil {
			return err
		}
		var former alerts.Status
		if err := tx.QueryRow(ctx, `SELECT `+formerAlerts("$1"), name).Scan(&former); err != nil {
			return err
		}
		var b pgx.Batch
		b.Queue(`
			UPDATE monitor_data.series SET name = $2, definition = definition || jsonb_build_object('name', $2::text),
			    schedule = NULL, urgent = true, due_since = coalesce(due_since, now())
			WHERE id = $1`, p.ID, name)
		b.Queue(`UPDATE monitor_data.progress SET cursor = jsonb_set(cursor, '{alerts}', $2) WHERE series_id = $1`, p.ID, alerts.Status{}.After(status).After(former))
		b.Queue(`DELETE FROM monitor_data.alerts WHERE series_id = $1`, p.ID)
		b.Queue(`UPDATE monitor_data.silences SET series = $2 WHERE series = $1 AND until > now()`, old, name)
		queueFreedName(&b, p, status)
		b.Queue(`DELETE FROM monitor_data.feeds WHERE series_id = $1`, p.ID)
		b.Queue(tieNamedSource, name)
		return tx.SendBatch(ctx, &b).Close()
	})
	return resolved, err
}

// vacate makes way for a series that is to take a name. The config may have been
// changed first, and then a series with no data holds the name.
func (s *Store) vacate(ctx context.Context, tx pgx.Tx, name string) error {
	holder, err := lockNamed(ctx, tx, name)
	if errors.Is(err, ErrNotFound) {
		return nil
	}
	if err != nil {
		return err
	}
	if holder.Version > 0 {
		return fmt.Errorf("a series %s is stored already; choose another name, or first rename or delete that one", name)
	}
	status, _, err := s.closeAlerts(ctx, tx, holder, "another series has taken its name")
	if err != nil {
		return err
	}
	if _, err := tx.Exec(ctx, keepFormerAlerts, name, alerts.Status{}.After(status)); err != nil {
		return err
	}
	return deleteRows(ctx, tx, holder.ID)
}

// Delete removes a series with all that is stored of it, and counts the alerts that this resolves.
func (s *Store) Delete(ctx context.Context, name string) (resolved int, err error) {
	ctx = unhurried(ctx) // Years of ticks take a while.
	err = s.mend(ctx, name, func(tx pgx.Tx, p Progress) error {
		var status alerts.Status
		if status, resolved, err = s.closeAlerts(ctx, tx, p, "the series was deleted"); err != nil {
			return err
		}
		var b pgx.Batch
		b.Queue(`UPDATE monitor_data.series SET name = 'deleted ' || id WHERE id = $1`, p.ID) // No series can have such a name.
		b.Queue(`UPDATE monitor_data.silences SET until = now() WHERE series = $1 AND until > now()`, name)
		queueFreedName(&b, p, status)
		if err := tx.SendBatch(ctx, &b).Close(); err != nil {
			return err
		}
		return deleteRows(ctx, tx, p.ID)
	})
	return resolved, err
}

// mend runs work on a locked series. It may lock several, in no set order, so it tries again after a deadlock.
func (s *Store) mend(ctx context.Context, name string, work func(pgx.Tx, Progress) error) (err error) {
	for range 5 {
		err = s.transact(ctx, func(tx pgx.Tx) error {
			// A poll locks its source before its series.
			_, err := tx.Exec(ctx, `
				SELECT FROM monitor_data.sources WHERE id = (
					SELECT source_id FROM monitor_data.feeds f JOIN monitor_data.series s ON s.id = f.series_id WHERE s.name = $1)
				FOR NO KEY UPDATE`, name)
			if err != nil {
				return err
			}
			p, err := lockNamed(ctx, tx, name)
			if err != nil {
				return err
			}
			return work(tx, p)
		})
		if !deadlocked(err) {
			break
		}
	}
	return err
}

func deadlocked(err error) bool {
	refusal, ok := errors.AsType[*pgconn.PgError](err)
	return ok && refusal.Code == "40P01"
}

// lockNamed is lockProgress by name, for a series that no evaluator need have seen.
func lockNamed(ctx context.Context, tx pgx.Tx, name string) (Progress, error) {
	var id int64
	if err := tx.QueryRow(ctx, `SELECT id FROM monitor_data.series WHERE name = $1 FOR UPDATE`, name).Scan(&id); err != nil {
		return Progress{}, orNotFound(err)
	}
	if _, err := tx.Exec(ctx, addProgress, []int64{id}); err != nil {
		return Progress{}, err
	}
	return lockProgress(ctx, tx, id)
}

// addProgress gives series a progress, in which events are numbered on from those of the name's last holder.
var addProgress = `
	INSERT INTO monitor_data.progress (series_id, cursor)
	SELECT id, jsonb_build_object('alerts', ` + formerAlerts("s.name") + `) FROM monitor_data.series s WHERE id = ANY($1)
	ON CONFLICT DO NOTHING`

func formerAlerts(name string) string {
	return `coalesce((SELECT alerts FROM monitor_data.former_names WHERE name = ` + name + `), '{}')`
}

const keepFormerAlerts = `
	INSERT INTO monitor_data.former_names (name, alerts) VALUES ($1, $2) ON CONFLICT (name) DO UPDATE SET alerts = excluded.alerts`

const tieNamedSource = `
	INSERT INTO monitor_data.feeds (series_id, source_id)
	SELECT s.id, o.id FROM monitor_data.series s JOIN monitor_data.sources o ON o.entry = s.name WHERE s.name = $1`

// queueFreedName follows a series' giving up its name. If the config says where that
// name's data comes from, it starts afresh at once, not at whatever reload comes next.
func queueFreedName(b *pgx.Batch, p Progress, status alerts.Status) {
	b.Queue(keepFormerAlerts, p.Name, alerts.Status{}.After(status))
	queueInputChanges(b, []string{p.Name})
	b.Queue(`
		UPDATE monitor_data.sources SET state = NULL, next_at = now()
		WHERE id = (SELECT source_id FROM monitor_data.feeds WHERE series_id = $1)`, p.ID)
	b.Queue(`
		INSERT INTO monitor_data.series (name, frequency, label, due_since)
		SELECT $2, frequency, label, now() FROM monitor_data.series WHERE id = $1 AND (
			EXISTS (SELECT FROM monitor_data.sources WHERE entry = $2) OR
			EXISTS (SELECT FROM monitor_data.catalog WHERE pattern = $2 AND derived) OR
			(SELECT count(*) = 2 FROM monitor_data.dependencies d JOIN monitor_data.series i ON i.name = d.input
			 WHERE d.series_id = $1 AND d.role <> 'transition'))`, p.ID, p.Name)
	b.Queue(`
		UPDATE monitor_data.series s SET frequency = c.frequency FROM monitor_data.catalog c WHERE s.name = $1 AND c.pattern = $1`, p.Name)
	b.Queue(tieNamedSource, p.Name)
	b.Queue(`
		UPDATE monitor_data.members m SET group_id = fresh.id FROM monitor_data.series fresh
		WHERE m.group_id = $1 AND fresh.name = $2`, p.ID, p.Name)
}

// closeAlerts resolves what fires on a series, on the channels that have been or
// are to be told of it. Going by those, a command needs no config.
func (s *Store) closeAlerts(ctx context.Context, tx pgx.Tx, p Progress, why string) (alerts.Status, int, error) {
	c := p.Closed(why)
	for i, event := range c.Events {
		var channels []string
		err := tx.QueryRow(ctx, `
			SELECT coalesce((SELECT body->>'link' FROM monitor_data.alert_events WHERE id = $3), ''), ARRAY(
				SELECT DISTINCT d.channel FROM monitor_data.deliveries d JOIN monitor_data.alert_events e ON e.sequence = d.event
				WHERE d.series_id = $1 AND d.kind = $2 AND d.channel NOT IN (SELECT name FROM monitor_data.channels WHERE state = 'removed')
				  AND d.event > coalesce((
					SELECT max(o.event) FROM monitor_data.deliveries o JOIN monitor_data.alert_events ended ON ended.sequence = o.event
					WHERE o.series_id = $1 AND o.kind = $2 AND o.channel = d.channel AND ended.state = 'resolved'), 0))`,
			p.ID, event.Kind, event.Episode).Scan(&c.Events[i].Link, &channels)
		if err != nil {
			return alerts.Status{}, 0, err
		}
		for _, channel := range channels {
			c.Notices = append(c.Notices, Notice{event.ID, channel})
		}
	}
	return c.Cursor.Alerts, len(c.Events), s.commitChange(ctx, tx, p, c)
}

// Closed is the change that resolves a series' alerts and ends the work on it. It has no notices yet.
func (p Progress) Closed(why string) Change {
	c := Change{Cursor: p.Cursor}
	c.Cursor.Alerts, c.Events = p.Cursor.Alerts.Close(p.Name, p.Newest(), why)
	c.Forget()
	return c
}

// deleteRows removes a series from every table that has a series_id or an
// evaluation_id, so that none added later is forgotten. Its events and deliveries
// stay while any of them is owed, and go with the next series that is deleted.
func deleteRows(ctx context.Context, tx pgx.Tx, id int64) error {
	rows, _ := tx.Query(ctx, `
		SELECT format('DELETE FROM monitor_data.%I WHERE %s', c.relname, CASE WHEN bool_or(a.attname = 'series_id') THEN 'series_id = $1'
		       ELSE 'evaluation_id = ANY(ARRAY(SELECT id FROM monitor_data.evaluations WHERE series_id = $1))' END)
		FROM pg_class c JOIN pg_attribute a ON a.attrelid = c.oid AND a.attname IN ('series_id', 'evaluation_id')
		WHERE c.relnamespace = 'monitor_data'::regnamespace AND c.relkind = 'r' AND c.relname NOT IN ('alert_events', 'deliveries')
		GROUP BY c.relname`)
	statements, err := pgx.CollectRows(rows, pgx.RowTo[string])
	if err != nil {
		return err
	}
	for i, statement := range statements {
		statements[i] = fmt.Sprintf("t%d AS (%s)", i, statement)
	}
	var b pgx.Batch
	b.Queue(`SET LOCAL cyclewatch.deleting_series = on`)
	// Within one statement, foreign keys are checked only at its end.
	b.Queue(`WITH `+strings.Join(statements, ", ")+` DELETE FROM monitor_data.series WHERE id = $1`, id)
	b.Queue(`
		WITH settled AS MATERIALIZED (
			SELECT DISTINCT series_id FROM monitor_data.alert_events
			EXCEPT SELECT id FROM monitor_data.series
			EXCEPT SELECT series_id FROM monitor_data.deliveries WHERE state IN ('pending', 'silenced') OR delivered_at > now() - interval '1 hour'),
		sent AS (DELETE FROM monitor_data.deliveries WHERE series_id IN (SELECT series_id FROM settled))
		DELETE FROM monitor_data.alert_events WHERE series_id IN (SELECT series_id FROM settled)`)
	return tx.SendBatch(ctx, &b).Close()
}
