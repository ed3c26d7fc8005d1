package store

import (
	"context"
	"maps"
	"slices"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgtype"

	"github.com/cyclewatch/cyclewatch/series"
)

// ledger appends observations to series whose rows one transaction has locked.
type ledger struct {
	tx       pgx.Tx
	from     sender
	accounts map[string]*account
	periods  map[periodKey]*vintages
	// unwritten lists the accounts that have rows.
	unwritten []*account
	// catalog has the series' config entries, if any entry is derived.
	catalog map[string]CatalogEntry
	// added is room that postPeriod uses again.
	added []series.Observation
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

	// lostLast is set when the last period may have lost its value.
	changed, lostLast bool
	tally             Tally
	rows              []vintageRow
}

type periodKey struct{ series, microsecond int64 }

// openLedger locks the rows of the wanted series, creating the missing ones
// while there are fewer than maxSeries. Those it has no room for get no account,
// and nor do the derived ones.
func openLedger(ctx context.Context, tx pgx.Tx, wanted map[string]series.Frequency, maxSeries int) (*ledger, error) {
	l := &ledger{tx: tx, accounts: make(map[string]*account, len(wanted))}
	if err := l.readDerived(ctx, slices.Collect(maps.Keys(wanted))); err != nil {
		return nil, err
	}
	wanted = maps.Clone(wanted)
	maps.DeleteFunc(wanted, func(name string, _ series.Frequency) bool { return l.catalog[name].Derived })
	return l, l.open(ctx, wanted, maxSeries)
}

func (l *ledger) open(ctx context.Context, wanted map[string]series.Frequency, maxSeries int) error {
	if err := l.lock(ctx, slices.Collect(maps.Keys(wanted))); err != nil || len(l.accounts) == len(wanted) {
		return err
	}
	var missing, frequencies []string
	for name, frequency := range wanted {
		if l.accounts[name] == nil {
			missing, frequencies = append(missing, name), append(frequencies, string(frequency))
		}
	}
	_, err := l.tx.Exec(ctx, `
		INSERT INTO monitor_data.series (name, frequency)
		SELECT * FROM unnest($1::text[], $2::text[]) ORDER BY 1
		LIMIT greatest(0, $3::bigint - (SELECT count(*) FROM monitor_data.series))
		ON CONFLICT DO NOTHING`, missing, frequencies, maxSeries)
	if err != nil {
		return err
	}
	return l.lock(ctx, missing)
}

const selectAccounts = `
	SELECT name, id, frequency, version, revised, first_period, last_period, max_period
	FROM monitor_data.series WHERE name = ANY($1) ORDER BY id`

func (l *ledger) lock(ctx context.Context, names []string) error {
	return l.readAccounts(ctx, selectAccounts+` FOR NO KEY UPDATE`, names)
}

func (l *ledger) readAccounts(ctx context.Context, query string, names []string) error {
	rows, _ := l.tx.Query(ctx, query, names)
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

// recall reads what is stored for the periods that the messages name, a run of
// adjacent ones at a time. A period outside its series' span, as nearly every
// live one is, needs no reading.
func (l *ledger) recall(ctx context.Context, messages []series.Series) error {
	count := 0
	for _, m := range messages {
		count += len(m.Observations)
	}
	l.periods = make(map[periodKey]*vintages, count)
	blank := make([]vintages, count)
	var ids []int64
	var firsts, lasts []time.Time
	for _, m := range messages {
		a := l.accounts[m.Name]
		for _, o := range m.Observations {
			key := periodKey{a.id, o.Period.UnixMicro()}
			if l.periods[key] != nil {
				continue
			}
			l.periods[key], blank = &blank[0], blank[1:]
			switch n := len(ids) - 1; {
			case o.KnownAt.IsZero() && (o.Period.Before(a.first) || o.Period.After(a.max)):
			case n >= 0 && ids[n] == a.id && a.frequency.Add(lasts[n], 1).Equal(o.Period):
				lasts[n] = o.Period
			default:
				ids, firsts, lasts = append(ids, a.id), append(firsts, o.Period), append(lasts, o.Period)
			}
		}
	}
	if len(ids) == 0 {
		return nil
	}
	const repeatVersion, publishedVersion = 0, -1
	rows, _ := l.tx.Query(ctx, `
		SELECT k.id, v.period, v.known_at, v.value, v.version
		FROM unnest($1::bigint[], $2::timestamptz[], $3::timestamptz[]) k (id, first, last), LATERAL (
			SELECT period, known_at, value, version FROM monitor_data.observations WHERE series_id = k.id AND period BETWEEN k.first AND k.last
			UNION ALL
			SELECT period, known_at, value, $4::bigint FROM monitor_data.repeats WHERE series_id = k.id AND period BETWEEN k.first AND k.last
			UNION ALL
			SELECT period, published_at, published, $5::bigint FROM monitor_data.corrections WHERE series_id = k.id AND period BETWEEN k.first AND k.last
			OFFSET 0) v
		ORDER BY v.known_at, v.version`, ids, firsts, lasts, repeatVersion, publishedVersion)
	defer rows.Close()
	var id int64
	var o series.Observation
	var value pgtype.Float8
	for rows.Next() {
		if err := rows.Scan(&id, &o.Period, &o.KnownAt, &value, &o.Version); err != nil {
			return err
		}
		o.Value, o.Withdrawn = value.Float64, !value.Valid
		switch v := l.periods[periodKey{id, o.Period.UnixMicro()}]; {
		case v == nil:
		case o.Version == repeatVersion:
			v.repeat = new(o)
		case o.Version == publishedVersion:
			v.published = new(o)
		default:
			v.stored = append(v.stored, o)
		}
	}
	return rows.Err()
}

// post takes in observations whose periods have been recalled. Until the account
// is closed, they share one version.
func (l *ledger) post(a *account, observations []series.Observation, received time.Time) {
	for rest := lastOfEach(observations); len(rest) > 0; {
		n := 1
		for n < len(rest) && rest[n].Period.Equal(rest[0].Period) {
			n++
		}
		l.postPeriod(a, rest[:n], received)
		rest = rest[n:]
	}
}

func (l *ledger) postPeriod(a *account, sent []series.Observation, received time.Time) {
	newest := sent[len(sent)-1]
	v := l.periods[periodKey{a.id, newest.Period.UnixMicro()}]
	known := len(v.stored) > 0 && !premature(v.inForce())
	var unchanged int
	l.added, unchanged = v.take(sent, l.from, received, l.added[:0])
	for _, vintage := range l.added {
		a.note(vintage)
		l.add(a, vintage)
	}

	changed := len(sent) - unchanged
	if !known && changed > 0 && (len(v.stored) == len(l.added) || !premature(v.inForce())) {
		a.tally.New++
		changed--
	}
	a.tally.Revised += changed
	a.tally.Unchanged += unchanged
	inForce := v.inForce()
	switch {
	case !sameValue(newest, inForce) && v.published != nil:
		a.tally.corrected.add(newest.Period)
	case !sameValue(newest, inForce):
		a.tally.outranked.add(newest.Period)
	case !inForce.Withdrawn && premature(inForce):
		a.tally.premature.add(newest.Period)
	}

	switch {
	case len(l.added) == 0 || newest.Period.Before(a.last):
	case inForce.Withdrawn:
		a.lostLast = true
	case !premature(inForce):
		a.last = newest.Period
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
}

// close writes the changed series' rows and marks them due.
func (l *ledger) close(ctx context.Context) error {
	var ids, versions, revised []int64
	var first, most []time.Time
	var last []*time.Time
	var lostLast []bool
	for _, a := range l.accounts {
		if a.changed {
			ids, versions, revised = append(ids, a.id), append(versions, a.version), append(revised, a.revised)
			first, last, most = append(first, a.first), append(last, orNull(a.last)), append(most, a.max)
			lostLast = append(lostLast, a.lostLast)
		}
	}
	if len(ids) == 0 {
		return nil
	}
	_, err := l.tx.Exec(ctx, `
		UPDATE monitor_data.series s
		SET version = u.version, revised = u.revised, first_period = u.first, max_period = u.most,
		    last_period = CASE WHEN NOT u.lost_last THEN u.last ELSE (
		        SELECT period FROM (
		            SELECT DISTINCT ON (period) period, known_at, value FROM monitor_data.observations
		            WHERE series_id = s.id AND period <= u.last ORDER BY period DESC, known_at DESC, version DESC) newest
		        WHERE value IS NOT NULL AND period <= known_at + $8::interval ORDER BY period DESC LIMIT 1) END,
		    advanced_at = CASE WHEN u.last > coalesce(s.last_period, '-infinity') THEN clock_timestamp() ELSE s.advanced_at END,
		    received_at = clock_timestamp(), due_since = coalesce(s.due_since, now())
		FROM unnest($1::bigint[], $2::bigint[], $3::bigint[], $4::timestamptz[], $5::timestamptz[], $6::timestamptz[], $7::bool[])
		    u (id, version, revised, first, last, most, lost_last)
		WHERE s.id = u.id`, ids, versions, revised, first, last, most, lostLast, zoneLead)
	return err
}
