package store

import (
	"cmp"
	"encoding/json"
	"reflect"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/riverqueue/river"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/series"
)

// queueAlerts records a change's events, deliveries and standing alerts. Running
// the batch adds a job for each delivery to jobs.
func queueAlerts(b *pgx.Batch, p Progress, c Change, jobs *[]river.InsertManyParams) error {
	for _, event := range c.Events {
		event.At, event.Since, event.Title = p.Now, p.Now, cmp.Or(event.Title, p.Title)
		body, err := json.Marshal(event)
		if err != nil {
			return err
		}
		b.Queue(`
			INSERT INTO monitor_data.alert_events (id, series_id, kind, severity, state, period, recorded_at, body)
			VALUES ($1, $2, $3, $4, $5, $6, $7, $8::text::jsonb || coalesce(
				(SELECT jsonb_build_object('since', body->'at') FROM monitor_data.alert_events WHERE id = $9), '{}'))
			ON CONFLICT (id) DO NOTHING`,
			event.ID, p.ID, event.Kind, event.Severity, event.State, periodOf(event), p.Now, string(body), event.Episode)
	}
	for _, notice := range c.Notices {
		b.Queue(`
			INSERT INTO monitor_data.deliveries (event, channel, series_id, kind)
			SELECT sequence, $2, series_id, kind FROM monitor_data.alert_events WHERE id = $1
			ON CONFLICT DO NOTHING RETURNING id, channel`, notice.Event, notice.Channel,
		).Query(func(rows pgx.Rows) (err error) {
			*jobs, err = pgx.AppendRows(*jobs, rows, deliveryJob)
			return err
		})
	}
	standing := c.Cursor.Alerts.Standing()
	if len(c.Events) == 0 && reflect.DeepEqual(standing, p.Cursor.Alerts.Standing()) {
		return nil
	}
	b.Queue(`DELETE FROM monitor_data.alerts WHERE series_id = $1`, p.ID)
	for _, a := range standing {
		body, err := json.Marshal(a)
		if err != nil {
			return err
		}
		// The recorded event has the link and the times, which the state machine knows nothing of.
		b.Queue(`
			INSERT INTO monitor_data.alerts (series_id, kind, severity, state, period, body)
			VALUES ($1, $2, $3, $4, $5, coalesce((SELECT body FROM monitor_data.alert_events WHERE id = $6), $7::text::jsonb))`,
			p.ID, a.Kind, a.Severity, a.State, periodOf(a), a.ID, string(body))
	}
	return nil
}

// periodOf is nil for an alert on a series that has no observation yet.
func periodOf(a alerts.Alert) *time.Time {
	period, _, err := series.ParsePeriod(a.Period)
	if err != nil {
		return nil
	}
	return &period
}
