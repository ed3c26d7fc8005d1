package ingest

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/nats-io/nats.go"
	"github.com/nats-io/nats.go/jetstream"
	"golang.org/x/sync/errgroup"

	"github.com/cyclewatch/cyclewatch/series"
)

// Position says how far a stream has been stored.
type Position struct {
	Sequence uint64
	// PublishedAt is the latest time of any message stored.
	PublishedAt time.Time
}

// Store is where a Consumer puts messages.
type Store interface {
	// Frequencies gives the frequency of each of the named series that is known.
	Frequencies(ctx context.Context, names []string) (map[string]series.Frequency, error)
	// Append locks the stream's position, calls next with it, and commits the
	// messages and the position that next returns, all or nothing.
	Append(ctx context.Context, stream string, next func(context.Context, Position) ([]Message, Position, error)) error
}

// Consumer moves messages from JetStream to a Store. Any number of them can
// share a stream. They take turns at its position, so each message is stored
// once and in order, whichever of them it is delivered to and however often.
type Consumer struct {
	JetStream jetstream.JetStream
	Stream    Stream
	Store     Store
	Log       *slog.Logger
}

const (
	idleWait     = 2 * time.Second
	retryPause   = time.Second
	trimInterval = 2 * time.Second
	// stepTimeout bounds one batch, so that a stalled connection is given up.
	stepTimeout = 30 * time.Second
)

// Run consumes until ctx ends. It outlasts any fault of NATS or the store, and
// recreates the stream or its consumer if they are deleted.
func (c Consumer) Run(ctx context.Context) {
	for {
		err := c.consume(ctx)
		if ctx.Err() != nil {
			return
		}
		c.Log.Warn("ingest paused and will retry", "error", err)
		select {
		case <-ctx.Done():
			return
		case <-time.After(retryPause):
		}
	}
}

// consume runs until the first fault. Trimming asks after the consumer, so it
// also notices one that vanished without a word.
func (c Consumer) consume(ctx context.Context) error {
	sub, err := c.Stream.open(ctx, c.JetStream)
	if err != nil {
		return err
	}
	var ahead prefetch
	defer ahead.done.Wait()
	work, ctx := errgroup.WithContext(ctx)
	work.Go(func() error { return sub.keepTrimmed(ctx) })
	work.Go(func() (err error) {
		for err == nil {
			err = c.runOnce(ctx, sub, &ahead)
		}
		return err
	})
	return work.Wait()
}

// runOnce waits for one message, then stores it with those waiting behind it.
// They are fetched only under the lock on the position, lest neighbouring messages
// be dealt out among the processes. One that finds itself alone with a backlog,
// as no other has taken a message from its batch, also fetches the next batch ahead.
func (c Consumer) runOnce(ctx context.Context, sub subscription, ahead *prefetch) error {
	deliveries, err := ahead.take()
	var first jetstream.Msg
	if err == nil && len(deliveries) == 0 {
		waiting, cancel := context.WithTimeout(ctx, idleWait)
		first, err = sub.consumer.Next(jetstream.FetchContext(waiting))
		cancel()
	}
	if errors.Is(err, nats.ErrTimeout) || errors.Is(err, context.DeadlineExceeded) {
		return ctx.Err()
	}
	if err != nil {
		return fmt.Errorf("fetching from JetStream: %w", err)
	}

	ctx, cancel := context.WithTimeout(ctx, stepTimeout)
	defer cancel()
	var b batch
	err = c.Store.Append(ctx, sub.identity, func(ctx context.Context, stored Position) (_ []Message, _ Position, err error) {
		b.position = stored
		if first != nil {
			deliveries, err = fetchBehind(sub.consumer, first)
		}
		if err == nil {
			err = b.collect(ctx, sub, deliveries)
		}
		if err != nil {
			return nil, stored, fmt.Errorf("fetching from JetStream: %w", err)
		}
		alone := b.lookups == 0 && len(b.messages) == len(deliveries)
		if alone && deliveries[len(deliveries)-1].bytesBehind() >= batchBytes {
			ahead.start(sub.consumer, len(deliveries)+1)
		}
		return b.messages, b.position, DecodeMessages(ctx, b.messages, c.Store.Frequencies)
	})
	if err != nil || b.covered == nil {
		return err
	}
	return b.covered.Ack()
}

// DecodeMessages gives each message its Series, or the reason why it is Rejected.
// lookup does the work of Store.Frequencies.
func DecodeMessages(ctx context.Context, messages []Message, lookup func(context.Context, []string) (map[string]series.Frequency, error)) error {
	var names []string
	seen := make(map[string]bool)
	for i := range messages {
		m := &messages[i]
		m.Series.Name = strings.TrimPrefix(m.Subject, SubjectPrefix)
		if seen[m.Series.Name] {
			continue
		}
		if m.Rejected = series.CheckName(m.Series.Name); m.Rejected == nil {
			seen[m.Series.Name] = true
			names = append(names, m.Series.Name)
		}
	}
	frequencies, err := lookup(ctx, names)
	if err != nil {
		return err
	}
	// Nothing else can go on while the position is locked, so every core decodes.
	const share = 1000
	var decoding sync.WaitGroup
	for part := range slices.Chunk(messages, share) {
		decoding.Go(func() {
			for i := range part {
				part[i].decode(frequencies)
			}
		})
	}
	decoding.Wait()
	return nil
}

func (m *Message) decode(frequencies map[string]series.Frequency) {
	if m.Rejected != nil {
		return
	}
	if m.Series.Frequency = frequencies[m.Series.Name]; m.Series.Frequency == "" {
		m.Rejected = fmt.Errorf("unknown series %q; add it under series: in the config, or load it with monitor import, and then run monitor rejects retry", m.Series.Name)
		return
	}
	m.Series.Observations, m.Rejected = Decode(m.Payload, m.Series.Frequency, m.PublishedAt)
}
