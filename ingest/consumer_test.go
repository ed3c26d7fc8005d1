package ingest_test

import (
	"context"
	"fmt"
	"log/slog"
	"strings"
	"sync"
	"testing"

	"github.com/nats-io/nats.go/jetstream"

	"github.com/cyclewatch/cyclewatch/ingest"
	"github.com/cyclewatch/cyclewatch/internal/store"
	"github.com/cyclewatch/cyclewatch/internal/testbed"
	"github.com/cyclewatch/cyclewatch/series"
)

// annualStore is the real store, for which every name that starts with "a" is an annual series.
type annualStore struct{ *store.Store }

func (annualStore) Frequencies(_ context.Context, names []string) (map[string]series.Frequency, error) {
	known := make(map[string]series.Frequency)
	for _, name := range names {
		if strings.HasPrefix(name, "a") {
			known[name] = series.Annual
		}
	}
	return known, nil
}

func (s annualStore) Append(ctx context.Context, stream string, next func(context.Context, ingest.Position) ([]ingest.Message, ingest.Position, error)) error {
	_, err := s.Store.Append(ctx, stream, 3, next)
	return err
}

type line struct {
	*testing.T
	testbed.SQL
	consumer ingest.Consumer
	js       jetstream.JetStream
}

func newLine(t *testing.T, stream ingest.Stream) line {
	t.Parallel()
	url := testbed.Database(t)
	db, err := store.Open(t.Context(), url, 0)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(db.Close)
	js := testbed.NewNATS(t).JetStream()
	if err := stream.Ensure(t.Context(), js); err != nil {
		t.Fatal(err)
	}
	return line{t, testbed.Connect(t, url), ingest.Consumer{JetStream: js, Stream: stream, Store: annualStore{db}, Log: slog.New(slog.DiscardHandler)}, js}
}

// consume starts a consumer, and returns what stops it.
func (l line) consume() func() {
	ctx, cancel := context.WithCancel(l.Context())
	var running sync.WaitGroup
	running.Go(func() { l.consumer.Run(ctx) })
	stop := func() { cancel(); running.Wait() }
	l.Cleanup(stop)
	return stop
}

func (l line) send(name, payload string) {
	l.Helper()
	if _, err := l.js.Publish(l.Context(), ingest.SubjectPrefix+name, []byte(payload)); err != nil {
		l.Fatal(err)
	}
}

// count publishes revisions of one period with the values from..to, so that any loss, repeat or swap shows.
func (l line) count(from, to int) {
	for i := from; i <= to; i++ {
		l.send("a", fmt.Sprintf(`{"period":"2000","value":%d}`, i))
	}
}

func (l line) awaitCount(to int) {
	l.Helper()
	l.Await(`SELECT count(*), count(*) FILTER (WHERE value = version) FROM monitor.observation_history`, fmt.Sprintf("%d|%[1]d", to))
}

func TestBadMessagesHoldUpNoNeighbour(t *testing.T) {
	l := newLine(t, ingest.Stream{})
	l.send("a", `{"period":"2000","value":1}`)
	l.send("a", "{\"period\":\"\x00\xff")
	l.send("a", `[{"period":"2001","value":2},{"period":"2002-Q1","value":3}]`)
	l.send("a", ``)
	l.send("other", `{"period":"2000","value":1}`)
	l.send("a'é", `{"period":"2000","value":1}`)
	for _, name := range []string{"a2", "a3", "a4"} {
		l.send(name, `{"period":"2000","value":5}`)
	}
	l.send("a", `{"period":"2003","value":4}`)
	l.consume()

	l.Await(`SELECT series, value FROM monitor.observations ORDER BY 1, 2`, "a|1\na|4\na2|5\na3|5")
	l.Expect(`SELECT substring(reason FROM 'NUL|wrong frequency|empty|unknown series|cannot name|no room') FROM monitor.rejects ORDER BY id`,
		"NUL\nwrong frequency\nempty\nunknown series\ncannot name\nno room")
	l.Expect(`SELECT subject, payload FROM monitor.rejects ORDER BY id LIMIT 1`, `monitor.obs.a|{"period":"\000\377`)
}

func TestSeveralConsumersKeepTheOrder(t *testing.T) {
	l := newLine(t, ingest.Stream{})
	l.count(1, 300)
	for range 3 {
		l.consume()
	}
	l.count(301, 600)
	l.awaitCount(600)
}

func TestABacklogOfSeveralBatchesKeepsTheOrder(t *testing.T) {
	l := newLine(t, ingest.Stream{})
	for i := 1; i <= 200; i++ {
		l.send("a", fmt.Sprintf(`{"period":"2000","value":%d}%50000s`, i, ""))
	}
	stop := l.consume()
	l.Await(`SELECT count(*) > 0 FROM monitor.observation_history`, "t")
	stop() // What it had fetched ahead comes again.
	l.consume()
	l.count(201, 201)
	l.awaitCount(201)
}

func TestMessagesHeldByADeadProcessAreStoredFirst(t *testing.T) {
	l := newLine(t, ingest.Stream{})
	l.count(1, 20)
	consumer, err := l.js.Consumer(t.Context(), "MONITOR_OBSERVATIONS", "monitor")
	if err != nil {
		t.Fatal(err)
	}
	for range 10 {
		if _, err := consumer.Next(); err != nil {
			t.Fatal(err)
		}
	}
	l.consume()
	l.awaitCount(20)
}

func TestDeletedConsumerAndStreamComeBack(t *testing.T) {
	l := newLine(t, ingest.Stream{})
	l.consume()
	l.count(1, 5)
	l.awaitCount(5)
	if err := l.js.DeleteConsumer(t.Context(), "MONITOR_OBSERVATIONS", "monitor"); err != nil {
		t.Fatal(err)
	}
	l.count(6, 10)
	l.awaitCount(10)

	// The new stream numbers its messages from 1 again.
	if err := l.js.DeleteStream(t.Context(), "MONITOR_OBSERVATIONS"); err != nil {
		t.Fatal(err)
	}
	testbed.Eventually(t, "the stream to be made again", func() bool {
		_, err := ingest.Backlog(t.Context(), l.js)
		return err == nil
	})
	l.count(11, 15)
	l.awaitCount(15)
}

func TestReusedSequenceNumbersAreNotTakenForRepeats(t *testing.T) {
	l := newLine(t, ingest.Stream{})
	stop := l.consume()
	l.count(1, 5)
	l.awaitCount(5)
	stop()
	// As if the server had lost messages 6 to 100 after they were stored.
	l.Exec(`UPDATE monitor_data.positions SET sequence = 100`)
	l.count(6, 10)
	l.consume()
	l.awaitCount(10)
}

func TestFullStreamRefusesAndDropsNothing(t *testing.T) {
	l := newLine(t, ingest.Stream{MaxBytes: 4096})
	publish := func(i int) error {
		_, err := l.js.Publish(t.Context(), "monitor.obs.a", fmt.Appendf(nil, `{"period":"2000","value":%d}`, i))
		return err
	}
	accepted := 0
	for accepted < 1000 && publish(accepted+1) == nil {
		accepted++
	}
	if accepted == 0 || accepted == 1000 {
		t.Fatalf("a stream of 4 KiB took %d messages", accepted)
	}
	// A lower cap must not cost what is unread either.
	if err := (ingest.Stream{MaxBytes: 1024}).Ensure(t.Context(), l.js); err != nil {
		t.Fatal(err)
	}
	l.consume()
	l.awaitCount(accepted)
	testbed.Eventually(t, "room in the stream", func() bool { return publish(accepted+1) == nil })
	l.awaitCount(accepted + 1)
}
