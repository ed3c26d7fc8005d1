package ingest

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/nats-io/nats.go/jetstream"
)

const (
	streamName   = "MONITOR_OBSERVATIONS"
	consumerName = "monitor"
	// emptyStreamName is the stream that updateWithoutDuplicateWindow needs.
	emptyStreamName = "MONITOR_EMPTY"
	// shortestDuplicateWindow is the least that JetStream takes for a stream with no source.
	shortestDuplicateWindow = 100 * time.Millisecond
	// identityKey is the stream metadata that tells it from an earlier stream of
	// the same name, whose sequence numbers meant other messages.
	identityKey = "cyclewatch.id"
	// ackWait is how long messages held by a killed process wait, if no newer
	// message makes another process notice that they are missing.
	ackWait = 5 * time.Second
)

// Stream describes the JetStream stream that holds observations until they are stored.
type Stream struct {
	// MaxBytes caps its size. A full stream refuses publishers and drops nothing.
	MaxBytes int64
	// Replicas is the number of copies in a JetStream cluster.
	Replicas int
}

// Ensure creates the stream and its consumer, or brings them up to date.
func (s Stream) Ensure(ctx context.Context, js jetstream.JetStream) error {
	_, err := s.open(ctx, js)
	return err
}

// Backlog counts the messages that are published and not yet stored.
func Backlog(ctx context.Context, js jetstream.JetStream) (uint64, error) {
	stream, err := js.Stream(ctx, streamName)
	if err != nil {
		return 0, err
	}
	// The consumer's own count of what is pending trails a publisher's acknowledgement.
	consumer, err := stream.Consumer(ctx, consumerName)
	if err != nil {
		return 0, err
	}
	state := stream.CachedInfo().State
	return min(state.Msgs, state.LastSeq-min(state.LastSeq, consumer.CachedInfo().AckFloor.Stream)), nil
}

// subscription is an open stream with its durable consumer.
type subscription struct {
	identity string
	stream   jetstream.Stream
	consumer jetstream.Consumer
}

func (s Stream) open(ctx context.Context, js jetstream.JetStream) (subscription, error) {
	stream, err := s.ensureStream(ctx, js)
	if err != nil {
		return subscription{}, fmt.Errorf("setting up the JetStream stream %s: %w", streamName, err)
	}
	consumer, err := stream.CreateOrUpdateConsumer(ctx, jetstream.ConsumerConfig{
		Durable: consumerName,
		// Messages are stored in order, so one acknowledgement covers a batch.
		AckPolicy:     jetstream.AckAllPolicy,
		AckWait:       ackWait,
		MaxDeliver:    -1,
		MaxAckPending: -1,
	})
	if err != nil {
		return subscription{}, fmt.Errorf("setting up the JetStream consumer %s: %w", consumerName, err)
	}
	return subscription{stream.CachedInfo().Config.Metadata[identityKey], stream, consumer}, nil
}

// The stream has no age limit and does not depend on its consumer, so deleting
// that loses nothing. The consumer trims what it has stored.
func (s Stream) ensureStream(ctx context.Context, js jetstream.JetStream) (jetstream.Stream, error) {
	want := jetstream.StreamConfig{
		Name:       streamName,
		Subjects:   []string{SubjectPrefix + ">"},
		Storage:    jetstream.FileStorage,
		Discard:    jetstream.DiscardNew,
		MaxBytes:   s.MaxBytes,
		Replicas:   max(s.Replicas, 1),
		Duplicates: shortestDuplicateWindow,
		Metadata:   map[string]string{identityKey: rand.Text()},
	}
	stream, err := js.Stream(ctx, streamName)
	if errors.Is(err, jetstream.ErrStreamNotFound) {
		if stream, err = js.CreateStream(ctx, want); errors.Is(err, jetstream.ErrStreamNameAlreadyInUse) {
			stream, err = js.Stream(ctx, streamName)
		}
	}
	if err != nil {
		return nil, err
	}
	info := stream.CachedInfo()
	// JetStream meets a lower cap by dropping the oldest messages, read or not.
	if want.MaxBytes <= 0 || info.State.Bytes > uint64(want.MaxBytes) {
		want.MaxBytes = info.Config.MaxBytes
	}
	if info.Config.MaxBytes == want.MaxBytes && info.Config.Replicas == want.Replicas && info.Config.Duplicates == 0 {
		return stream, nil
	}
	info.Config.MaxBytes, info.Config.Replicas = want.MaxBytes, want.Replicas
	return updateWithoutDuplicateWindow(ctx, js, info.Config)
}

// updateWithoutDuplicateWindow keeps JetStream from dropping a message that reuses
// a Nats-Msg-Id, as a revision or another series' value for the same period may.
// Postgres passes over the true repeats. JetStream lets only a stream that has a
// source do without the window, so this one gets a source that stays empty. A
// server that is too old for that, or has no room for it, gets the shortest window.
func updateWithoutDuplicateWindow(ctx context.Context, js jetstream.JetStream, config jetstream.StreamConfig) (jetstream.Stream, error) {
	empty := jetstream.StreamConfig{
		Name: emptyStreamName, Description: "Stays empty. As its source, it lets " + streamName + " have no duplicate window.",
		Storage: jetstream.FileStorage, MaxBytes: 1024, Replicas: config.Replicas,
	}
	isEmptyStream := func(source *jetstream.StreamSource) bool { return source.Name == emptyStreamName }
	config.Sources = slices.DeleteFunc(slices.Clone(config.Sources), isEmptyStream)
	if _, err := js.CreateOrUpdateStream(ctx, empty); err == nil {
		without := config
		without.Duplicates = 0
		without.Sources = append(without.Sources, &jetstream.StreamSource{Name: emptyStreamName, FilterSubject: emptyStreamName})
		if stream, err := js.UpdateStream(ctx, without); err == nil && stream.CachedInfo().Config.Duplicates == 0 {
			return stream, nil
		}
	}
	config.Duplicates = shortestDuplicateWindow
	return js.UpdateStream(ctx, config)
}

// keepTrimmed removes the messages that have been acknowledged, to make room for
// new ones, until ctx ends or that fails.
func (s subscription) keepTrimmed(ctx context.Context) error {
	for trimmed := uint64(0); ; {
		select {
		case <-ctx.Done():
			return ctx.Err()
		case <-time.After(trimInterval):
		}
		info, err := s.consumer.Info(ctx)
		if err != nil {
			return err
		}
		if floor := info.AckFloor.Stream; floor != trimmed && floor != 0 {
			if err := s.stream.Purge(ctx, jetstream.WithPurgeSequence(floor+1)); err != nil {
				return err
			}
			trimmed = floor
		}
	}
}
