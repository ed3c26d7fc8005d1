package ingest

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"sync"
	"time"

	"github.com/nats-io/nats.go/jetstream"
)

const (
	// batchBytes bounds a batch, but for one message that may be larger alone.
	batchBytes = 4 << 20
	fetchWait  = 200 * time.Millisecond
	// maxLookups bounds the missing messages that one batch reads singly.
	maxLookups = 2000
)

// batch is an unbroken run of the stream that starts at the stored position.
type batch struct {
	messages []Message
	position Position
	// covered is the last delivery that is stored once the batch commits.
	covered jetstream.Msg

	lookups, lookupBytes int
}

type delivery struct {
	jetstream.Msg
	*jetstream.MsgMetadata
}

// collect builds the batch from deliveries. Those that are already stored are
// passed over. Messages that belong in between, because another process holds
// them or died with them, are read from the stream.
func (b *batch) collect(ctx context.Context, sub subscription, deliveries []delivery) error {
	b.messages = make([]Message, 0, len(deliveries))
	slices.SortFunc(deliveries, func(x, y delivery) int { return cmp.Compare(x.Sequence.Stream, y.Sequence.Stream) })
	for _, d := range deliveries {
		sequence := d.Sequence.Stream
		// A server that lost its unsynced tail gives old numbers to new messages.
		if sequence <= b.position.Sequence && d.Timestamp.Truncate(time.Microsecond).After(b.position.PublishedAt) {
			if err := b.rewind(ctx, sub, sequence); err != nil {
				return err
			}
		}
		if reached, err := b.catchUp(ctx, sub.stream, sequence); !reached {
			return err
		}
		if sequence > b.position.Sequence {
			b.add(sequence, d.Subject(), d.Data(), d.Timestamp)
		}
		b.covered = d.Msg
	}
	return nil
}

// rewind sets the position just before the first message, up to sequence, that
// was published after everything stored.
func (b *batch) rewind(ctx context.Context, sub subscription, sequence uint64) error {
	for ; sequence > 1; sequence-- {
		earlier, err := sub.stream.GetMsg(ctx, sequence-1)
		if errors.Is(err, jetstream.ErrMsgNotFound) {
			break
		}
		if err != nil {
			return err
		}
		if !earlier.Time.Truncate(time.Microsecond).After(b.position.PublishedAt) {
			break
		}
	}
	b.position.Sequence = sequence - 1
	return nil
}

// catchUp adds the messages before sequence that the batch lacks, and reports
// whether it got there. If not, the delivery is left to come again.
func (b *batch) catchUp(ctx context.Context, stream jetstream.Stream, sequence uint64) (bool, error) {
	for b.position.Sequence+1 < sequence {
		if b.lookups >= maxLookups || b.lookupBytes >= batchBytes {
			return false, nil
		}
		// Asking by subject gives the next message there is, past any that were deleted.
		m, err := stream.GetMsg(ctx, b.position.Sequence+1, jetstream.WithGetMsgSubject(SubjectPrefix+">"))
		if errors.Is(err, jetstream.ErrMsgNotFound) || err == nil && m.Sequence >= sequence {
			break
		}
		if err != nil {
			return false, err
		}
		b.lookups++
		b.lookupBytes += len(m.Data)
		b.add(m.Sequence, m.Subject, m.Data, m.Time)
	}
	return true, nil
}

func (b *batch) add(sequence uint64, subject string, payload []byte, at time.Time) {
	at = at.UTC().Truncate(time.Microsecond)
	b.messages = append(b.messages, Message{Subject: subject, Payload: payload, PublishedAt: at})
	b.position.Sequence = sequence
	if at.After(b.position.PublishedAt) {
		b.position.PublishedAt = at
	}
}

// fetchBehind returns first and the messages that wait behind it.
func fetchBehind(consumer jetstream.Consumer, first jetstream.Msg) ([]delivery, error) {
	metadata, err := first.Metadata()
	if err != nil {
		return nil, err
	}
	deliveries := []delivery{{first, metadata}}
	// A fetch ends early only when it is full, so ask for no more than is there.
	budget := min(deliveries[0].bytesBehind(), batchBytes)
	if metadata.NumDelivered > 1 {
		budget = batchBytes // NumPending leaves out the other redeliveries.
	}
	if budget == 0 {
		return deliveries, nil
	}
	return fetch(consumer, int(budget), deliveries)
}

// bytesBehind estimates how much waits behind a delivery, from its own size.
func (d delivery) bytesBehind() uint64 {
	return d.NumPending * uint64(len(d.Subject())+len(d.Reply())+len(d.Data()))
}

// fetch appends to deliveries the next messages, up to a budget of bytes.
func fetch(consumer jetstream.Consumer, budget int, deliveries []delivery) ([]delivery, error) {
	fetched, err := consumer.FetchBytes(budget, jetstream.FetchMaxWait(fetchWait))
	if err != nil {
		return nil, err
	}
	for m := range fetched.Messages() {
		metadata, err := m.Metadata()
		if err != nil {
			return nil, err
		}
		deliveries = append(deliveries, delivery{m, metadata})
	}
	return deliveries, fetched.Error()
}

// prefetch is the fetch of a backlog's next batch, which runs while the one before is stored.
type prefetch struct {
	done       sync.WaitGroup
	deliveries []delivery
	err        error
}

func (p *prefetch) start(consumer jetstream.Consumer, expected int) {
	p.done.Go(func() { p.deliveries, p.err = fetch(consumer, batchBytes, make([]delivery, 0, expected)) })
}

// take waits for the fetch, if one was started, and returns what it got.
func (p *prefetch) take() ([]delivery, error) {
	p.done.Wait()
	deliveries, err := p.deliveries, p.err
	p.deliveries, p.err = nil, nil
	return deliveries, err
}
