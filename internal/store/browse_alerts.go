package store

import (
	"context"
	"iter"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/cyclewatch/cyclewatch/alerts"
)

const alertSelected = ` (@series = '' OR series_id =` + theSeries + `) AND @kind IN ('', kind) AND @state IN ('', state) `

// PresentAlerts lists the present state of the alerts, firing and critical ones
// first. It heeds Series, Kind and State.
func (s *Store) PresentAlerts(ctx context.Context, sel Selection) iter.Seq2[alerts.Alert, error] {
	return browseWith(ctx, s, `SELECT body FROM monitor_data.alerts WHERE`+alertSelected+
		`ORDER BY state, severity, series_id, kind`+paged, sel, pgx.RowTo[alerts.Alert])
}

// AlertHistory lists the alert events, newest first. It heeds Series, Kind and State.
func (s *Store) AlertHistory(ctx context.Context, sel Selection) iter.Seq2[alerts.Alert, error] {
	return browseWith(ctx, s, `SELECT body FROM monitor_data.alert_events WHERE`+alertSelected+
		`ORDER BY sequence DESC`+paged, sel, pgx.RowTo[alerts.Alert])
}

// DeliveryRecord is how one alert event has fared on one channel.
type DeliveryRecord struct {
	Alert         alerts.Alert `json:"alert"`
	Channel       string       `json:"channel"`
	Status        string       `json:"status"`
	Attempts      int          `json:"attempts"`
	LastError     string       `json:"last_error"`
	NextAttemptAt *time.Time   `json:"next_attempt_at"`
	DeliveredAt   *time.Time   `json:"delivered_at"`
}

// DeliveryRecords lists the deliveries: those still owed first, then the newest.
// It heeds Series, Kind, and State for the delivery's status.
func (s *Store) DeliveryRecords(ctx context.Context, sel Selection) iter.Seq2[DeliveryRecord, error] {
	return browse[DeliveryRecord](ctx, s, `
SELECT (SELECT body FROM monitor_data.alert_events WHERE sequence = d.event),
       channel, state, attempts, coalesce(last_error, ''), next_at, delivered_at
FROM (SELECT * FROM monitor_data.deliveries WHERE`+alertSelected+`ORDER BY state = 'pending' DESC, id DESC`+paged+`) d
ORDER BY state = 'pending' DESC, id DESC`, sel)
}

// SilenceRecord is a row of monitor.silences.
type SilenceRecord struct {
	ID     int64  `json:"id"`
	Series string `json:"series"`
	// Kind is nil for every kind.
	Kind      *string   `json:"kind"`
	Until     time.Time `json:"until"`
	Reason    string    `json:"reason"`
	CreatedAt time.Time `json:"created_at"`
	Active    bool      `json:"active"`
}

// SilenceRecords lists the silences, those that end last first.
func (s *Store) SilenceRecords(ctx context.Context, sel Selection) iter.Seq2[SilenceRecord, error] {
	return browse[SilenceRecord](ctx, s, `
SELECT id, series, kind, until, reason, created_at, active FROM monitor.silences ORDER BY until DESC, id`+paged, sel)
}

// RejectRecord is a message that could not be stored.
type RejectRecord struct {
	ID      int64  `json:"id"`
	Subject string `json:"subject"`
	// Payload is the start of the message, and Size its whole length in bytes.
	Payload    string    `json:"payload"`
	Size       int       `json:"size"`
	Reason     string    `json:"reason"`
	ReceivedAt time.Time `json:"received_at"`
}

// RejectRecords lists the rejected messages, newest first.
func (s *Store) RejectRecords(ctx context.Context, sel Selection) iter.Seq2[RejectRecord, error] {
	return browse[RejectRecord](ctx, s, `
SELECT id, subject, left(monitor.readable(substring(payload FOR 8000)), 2000), length(payload), reason, received_at
FROM (SELECT * FROM monitor_data.rejects ORDER BY id DESC`+paged+`) page ORDER BY id DESC`, sel)
}
