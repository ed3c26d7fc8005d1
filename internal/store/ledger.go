package store

import (
	"context"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgtype"

	"github.com/cyclewatch/cyclewatch/series"
)

// ledger appends observations to series whose rows one transaction has locked.
type ledger struct {
	tx       pgx.Tx
	accounts map[string]*account
	periods  map[periodKey]*vintages
	rows     []vintageRow
}

// account is a series' row as the transaction changes it.
type account struct {
	id               int64
	frequency        series.Frequency
	version, revised int64
	first, last, max time.Time
	// open is set while the message under way has a version of its own, and
	// maxBefore is max as it was before that message.
	open      bool
	maxBefore time.Time

	changed, withdrew bool
	tally             Tally
}

// Tally counts what became of a series' observations.
type Tally struct {
	// New counts first values of a period, and Revised the later ones and withdrawals.
	New, Revised, Unchanged int
}

func (t Tally) plus(u Tally) Tally {
	return Tally{t.New + u.New, t.Revised + u.Revised, t.Unchanged + u.Unchanged}
}

type periodKey struct{ series, microsecond int64 }

// openLedger locks the rows of the wanted series, creating the missing ones
// while there are fewer than maxSeries. Those it has no room for get no account.
func openLedger(ctx context.Context, tx pgx.Tx, wanted map[string]series.Frequency, maxSeries int) (*ledger, error) {
	l := &ledger{tx: tx, accounts: make(map[string]*account, len(wanted))}
	var names []string
	for name := range wanted {
		names = append(names, name)
	}
	if err := l.lock(ctx, names); err != nil || len(l.accounts) == len(wanted) {
		return l, err
	}
	var missing, frequencies []string
	for name, frequency := range wanted {
		if l.accounts[name] == nil {
			missing, frequencies = append(missing, name), append(frequencies, string(frequency))
		}
	}
	_, err := tx.Exec(ctx, `
		INSERT INTO monitor_data.series (name, frequency)
		SELECT * FROM unnest($1::text[], $2::text[]) ORDER BY 1
		LIMIT greatest(0, $3::bigint - (SELECT count(*) FROM monitor_data.series))
		ON CONFLICT DO NOTHING`, missing, frequencies, maxSeries)
	if err != nil {
		return nil, err
	}
	return l, l.lock(ctx, missing)
}

func (l *ledger) lock(ctx context.Context, names []string) error {
	rows, _ := l.tx.Query(ctx, `
		SELECT name, id, frequency, version, revised, first_period, last_period, max_period
		FROM monitor_data.series WHERE name = ANY($1) ORDER BY id FOR NO KEY UPDATE`, names)
	defer rows.Close()
	for rows.Next() {
		var name string
		var a account
		var first, last, most *time.Time
		if err := rows.Scan(&name, &a.id, &a.frequency, &a.version, &a.revised, &first, &last, &most); err != nil {
			return err
		}
		a.first, a.last, a.max = orZero(first), orZero(last), orZero(most)
		l.accounts[name] = &a
	}
	return rows.Err()
}

// recall reads what is stored for the periods that the messages name. A period
// outside its series' span, as nearly every live one is, needs no reading.
func (l *ledger) recall(ctx context.Context, messages []series.Series) error {
	l.periods = make(map[periodKey]*vintages, len(messages))
	var ids []int64
	var periods []time.Time
	for _, m := range messages {
		a := l.accounts[m.Name]
		for _, o := range m.Observations {
			key := periodKey{a.id, o.Period.UnixMicro()}
			if l.periods[key] != nil {
				continue
			}
			l.periods[key] = new(vintages)
			if !o.KnownAt.IsZero() || !o.Period.Before(a.first) && !o.Period.After(a.max) {
				ids, periods = append(ids, a.id), append(periods, o.Period)
			}
		}
	}
	if len(ids) == 0 {
		return nil
	}
	rows, _ := l.tx.Query(ctx, `
		SELECT k.id, k.period, v.known_at, v.value, v.version
		FROM unnest($1::bigint[], $2::timestamptz[]) k (id, period), LATERAL (
			SELECT known_at, value, version FROM monitor_data.observations WHERE series_id = k.id AND period = k.period
			UNION ALL
			SELECT known_at, value, 0 FROM monitor_data.repeats WHERE series_id = k.id AND period = k.period
			OFFSET 0) v
		ORDER BY v.known_at, v.version`, ids, periods)
	defer rows.Close()
	for rows.Next() {
		var id int64
		var o series.Observation
		var value pgtype.Float8
		if err := rows.Scan(&id, &o.Period, &o.KnownAt, &value, &o.Version); err != nil {
			return err
		}
		o.Value, o.Withdrawn = value.Float64, !value.Valid
		if v := l.periods[periodKey{id, o.Period.UnixMicro()}]; o.Version == 0 {
			v.repeat = &o
		} else {
			v.stored = append(v.stored, o)
		}
	}
	return rows.Err()
}

// post takes in observations whose periods have been recalled. Until the account
// is closed, they share one version.
func (l *ledger) post(a *account, observations []series.Observation, received time.Time) {
	var added []series.Observation
	for _, o := range lastOfEach(observations) {
		o.KnownAt = o.KnownAt.Truncate(time.Microsecond)
		v := l.periods[periodKey{a.id, o.Period.UnixMicro()}]
		known := len(v.stored) > 0
		switch added = v.merge(o, received, added[:0]); {
		case len(added) == 0:
			a.tally.Unchanged++
			continue
		case known:
			a.tally.Revised++
		default:
			a.tally.New++
		}
		for _, vintage := range added {
			a.note(vintage)
			l.add(a, vintage)
		}
	}
}

func (a *account) note(o series.Observation) {
	if !a.open {
		a.open, a.changed, a.maxBefore = true, true, a.max
		a.version++
	}
	if !o.Period.After(a.maxBefore) {
		a.revised = a.version
	}
	if a.first.IsZero() || o.Period.Before(a.first) {
		a.first = o.Period
	}
	if o.Period.After(a.max) {
		a.max = o.Period
	}
	if o.Period.After(a.last) {
		a.last = o.Period
	}
	a.withdrew = a.withdrew || o.Withdrawn || a.last.Before(a.max)
}

// close writes the changed series' rows and marks them due.
func (l *ledger) close(ctx context.Context) error {
	var ids, versions, revised []int64
	var first, last, most []time.Time
	var withdrew []bool
	for _, a := range l.accounts {
		if a.changed {
			ids, versions, revised = append(ids, a.id), append(versions, a.version), append(revised, a.revised)
			first, last, most = append(first, a.first), append(last, a.last), append(most, a.max)
			withdrew = append(withdrew, a.withdrew)
		}
	}
	if len(ids) == 0 {
		return nil
	}
	_, err := l.tx.Exec(ctx, `
		UPDATE monitor_data.series s
		SET version = u.version, revised = u.revised, first_period = u.first, max_period = u.most,
		    last_period = CASE WHEN NOT u.withdrew THEN u.last ELSE (
		        SELECT period FROM (
		            SELECT DISTINCT ON (period) period, value FROM monitor_data.observations
		            WHERE series_id = s.id ORDER BY period DESC, known_at DESC, version DESC) newest
		        WHERE value IS NOT NULL ORDER BY period DESC LIMIT 1) END,
		    advanced_at = CASE WHEN s.last_period >= u.last THEN s.advanced_at ELSE clock_timestamp() END,
		    received_at = clock_timestamp(), due_since = coalesce(s.due_since, now())
		FROM unnest($1::bigint[], $2::bigint[], $3::bigint[], $4::timestamptz[], $5::timestamptz[], $6::timestamptz[], $7::bool[])
		    u (id, version, revised, first, last, most, withdrew)
		WHERE s.id = u.id`, ids, versions, revised, first, last, most, withdrew)
	return err
}
