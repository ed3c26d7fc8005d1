package store

import (
	"context"
	"iter"
	"strings"
	"time"
	"unicode"

	"github.com/jackc/pgx/v5"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/rolling"
	"github.com/cyclewatch/cyclewatch/series"
)

// Selection narrows and pages a listing. A zero field selects everything, and
// each listing says which fields it heeds besides Limit and Offset.
type Selection struct {
	Series string
	// Search is words that must each occur in a series' name or title.
	Search                   string
	Test, Model, Kind, State string
	// From and To bound the periods, both included.
	From, To time.Time
	// AsOf leaves out the vintages that were published later.
	AsOf          time.Time
	Limit, Offset int
}

var wildcards = strings.NewReplacer(`\`, `\\`, `%`, `\%`, `_`, `\_`)

func (sel Selection) arguments() pgx.NamedArgs {
	search := strings.ToLower(storable(sel.Search))
	words := []string{}
	for word := range strings.FieldsSeq(search) {
		words = append(words, "%"+wildcards.Replace(word)+"%")
	}
	// In the C locale Postgres lowers only ASCII, so it is told the search's other letters.
	smalls := strings.Map(func(r rune) rune {
		if r <= unicode.MaxASCII {
			return -1
		}
		return r
	}, search)
	return pgx.NamedArgs{
		"series": storable(sel.Series), "words": words, "smalls": smalls, "capitals": strings.ToUpper(smalls),
		"test": storable(sel.Test), "model": storable(sel.Model), "kind": storable(sel.Kind), "state": storable(sel.State),
		"from": orNull(sel.From), "to": orNull(sel.To), "as_of": orNull(sel.AsOf),
		"limit": sel.Limit, "offset": sel.Offset,
	}
}

// Fragments of the listings' SQL.
const (
	paged     = ` LIMIT nullif(@limit::bigint, 0) OFFSET @offset`
	inSpan    = ` BETWEEN coalesce(@from::timestamptz, '-infinity') AND coalesce(@to::timestamptz, 'infinity') `
	theSeries = ` (SELECT id FROM monitor_data.series WHERE name = @series) `
	// begun holds of the vintages that are not series.Observation.Early.
	begun = ` period <= known_at + interval '14 hours' `
)

// Row is a row of one of the listings.
type Row interface {
	Summary | StateCount | Published | Revision | series.Point | WindowResult | Trail | ScoredForecast | Accuracy | Score |
		rolling.Phase | MemberHistory | alerts.Alert | DeliveryRecord | SilenceRecord | RejectRecord
}

// Collect reads a whole listing. An empty one gives an empty slice, not nil.
func Collect[T Row](listing iter.Seq2[T, error]) ([]T, error) {
	rows := []T{}
	for row, err := range listing {
		if err != nil {
			return nil, err
		}
		rows = append(rows, row)
	}
	return rows, nil
}

// browse streams the rows of a query whose columns are T's fields in order.
func browse[T Row](ctx context.Context, s *Store, query string, sel Selection) iter.Seq2[T, error] {
	return browseWith(ctx, s, query, sel, pgx.RowToStructByPos[T])
}

func browseWith[T Row](ctx context.Context, s *Store, query string, sel Selection, scan pgx.RowToFunc[T]) iter.Seq2[T, error] {
	return func(yield func(T, error) bool) {
		if _, bounded := ctx.Deadline(); bounded {
			ctx = unhurried(ctx) // A long download goes at its reader's pace.
		}
		wanted := true
		err := s.transact(ctx, func(tx pgx.Tx) error {
			// An unnamed statement is planned for its arguments, so the
			// conditions that the selection leaves open cost nothing.
			rows, err := tx.Query(ctx, query, pgx.QueryExecModeCacheDescribe, sel.arguments())
			if err != nil {
				return err
			}
			defer rows.Close()
			for wanted && rows.Next() {
				row, err := scan(rows)
				if err != nil {
					return err
				}
				wanted = yield(row, nil)
			}
			return rows.Err()
		})
		if err != nil && wanted {
			var none T
			yield(none, err)
		}
	}
}
