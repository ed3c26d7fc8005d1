package service

import (
	"fmt"
	"testing"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/nats-io/nats.go/jetstream"

	"github.com/cyclewatch/cyclewatch/internal/local"
	"github.com/cyclewatch/cyclewatch/series"
)

// BenchmarkIngest drains a filled stream, one observation a message over 1,000
// series, into committed rows. It compares that with one plain COPY of as many
// rows into a table with the same index. Both use the embedded servers with
// their default settings: Postgres and JetStream sync before they acknowledge.
func BenchmarkIngest(b *testing.B) {
	const width, rows = 1000, 400_000
	const text = `series: [{match: "s.*", frequency: monthly}]`
	dir := b.TempDir()
	serve := func(sync local.Sync) (*rig, *local.Servers) {
		options := local.Options{DataDir: dir, NATS: local.DefaultNATS()}
		options.NATS.Listen, options.NATS.Sync = "127.0.0.1:0", sync
		servers, err := local.Start(b.Context(), options)
		if err != nil {
			b.Fatal(err)
		}
		js, err := jetstream.New(servers.NATS)
		if err != nil {
			b.Fatal(err)
		}
		return rigOn(b, servers.PostgresURL, js), servers
	}

	// The filling is not timed, and would take minutes with a sync for each message.
	r, servers := serve(local.Sync(time.Minute))
	js := r.js
	r.must(observationStream(local.DefaultNATS()).Ensure(b.Context(), js))
	month := func(i int) time.Time { return time.Date(1980, time.Month(1+i/width), 1, 0, 0, 0, 0, time.UTC) }
	for i := range rows {
		_, err := js.PublishAsync(fmt.Sprint("monitor.obs.s.", i%width), fmt.Appendf(nil, `{"period":%q,"value":%d.5}`, series.Monthly.Format(month(i)), i))
		if r.must(err); (i+1)%width == 0 {
			<-js.PublishAsyncComplete()
		}
	}

	r.must(servers.Close())
	r, servers = serve(local.DefaultNATS().Sync)
	b.Cleanup(func() { r.must(servers.Close()) })

	start := time.Now()
	r.startAs(Roles{Ingest: true}, text)
	r.SQL.Await(`SELECT sequence FROM monitor_data.positions`, fmt.Sprint(rows))
	ingested := rows / time.Since(start).Seconds()
	r.Stop()
	r.Expect(`SELECT count(*) FROM monitor.observation_history`, fmt.Sprint(rows))

	r.Exec(`CREATE TABLE plain (LIKE monitor_data.observations INCLUDING INDEXES)`)
	conn, err := pgx.Connect(b.Context(), servers.PostgresURL)
	r.must(err)
	defer conn.Close(b.Context())
	start = time.Now()
	_, err = conn.CopyFrom(b.Context(), pgx.Identifier{"plain"}, []string{"series_id", "period", "known_at", "version", "value"},
		pgx.CopyFromSlice(rows, func(i int) ([]any, error) { //nolint:forbidigo // pgx asks for it.
			return []any{int64(i % width), month(i), start, int64(i / width), float64(i)}, nil //nolint:forbidigo // As above.
		}))
	r.must(err)
	copied := rows / time.Since(start).Seconds()

	b.ReportMetric(0, "ns/op")
	b.ReportMetric(ingested, "rows/s")
	b.ReportMetric(copied, "copy-rows/s")
	b.ReportMetric(100*ingested/copied, "%-of-copy")
}
