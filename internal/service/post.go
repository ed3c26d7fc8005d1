package service

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"time"

	"github.com/cyclewatch/cyclewatch/ingest"
	"github.com/cyclewatch/cyclewatch/internal/local"
	"github.com/cyclewatch/cyclewatch/internal/store"
	"github.com/cyclewatch/cyclewatch/series"
)

// posted is one item of the body of POST /api/v1/observations: a series with its
// observations, or a single observation that names its series.
type posted struct {
	Series       string          `json:"series"`
	Observations json.RawMessage `json:"observations"`
}

type postReply struct {
	Accepted *int `json:"accepted,omitempty"`
	// Notes name the values that will be stored but not tested.
	Notes []string `json:"notes,omitempty"`
	Error string   `json:"error,omitempty"`
}

// previewWait bounds how long a request waits for Postgres.
const previewWait = 3 * time.Second

// badRequest is a fault of the request, not of the service.
type badRequest struct{ error }

// postObservations checks the whole body, and only then publishes it to NATS.
func (s *Service) postObservations(w http.ResponseWriter, r *http.Request) {
	reply, err := s.accept(r.Context(), http.MaxBytesReader(w, r.Body, local.MaxPayload))
	status := http.StatusAccepted
	if _, tooLarge := errors.AsType[*http.MaxBytesError](err); tooLarge {
		status, reply = http.StatusRequestEntityTooLarge, postReply{Error: fmt.Sprintf("the body is over %d MiB; send it in parts", local.MaxPayload>>20)}
	} else if _, bad := errors.AsType[badRequest](err); bad {
		status, reply = http.StatusBadRequest, postReply{Error: err.Error()}
	} else if err != nil {
		s.log.Warn("posted observations were not published", "error", err)
		status, reply = http.StatusServiceUnavailable, postReply{Error: "the stream is full or out of reach; send the same again later"}
	}
	w.Header().Set("Content-Type", "application/json")
	w.WriteHeader(status)
	_ = json.NewEncoder(w).Encode(reply) // The client is gone.
}

func (s *Service) accept(ctx context.Context, body io.Reader) (postReply, error) {
	reply := postReply{Accepted: new(0)}
	data, err := io.ReadAll(body)
	if err != nil {
		return reply, err
	}
	items, err := readPosted(data)
	if err != nil {
		return reply, badRequest{err}
	}
	messages, err := s.decodePosted(ctx, items)
	if err != nil {
		return reply, err
	}
	if reply.Notes, err = s.preview(ctx, messages); err != nil {
		return reply, err
	}
	for _, m := range messages {
		if err := ingest.Publish(ctx, s.js, m.Series); err != nil {
			return reply, err
		}
		*reply.Accepted += len(m.Series.Observations)
	}
	return reply, nil
}

// preview refuses messages that ingest would reject, and gives the notes that it
// would make. JetStream can take them while Postgres is away, so then it does neither.
func (s *Service) preview(ctx context.Context, messages []ingest.Message) ([]string, error) {
	ctx, cancel := context.WithTimeout(ctx, previewWait)
	defer cancel()
	appended, err := s.store.Preview(ctx, messages, s.plan.Load().Limits.MaxSeries)
	if err != nil {
		s.log.Warn("posted observations could not be compared with those stored", "error", err)
		return []string{"the values could not be compared with those stored; the log and monitor rejects will show any that are not applied"}, nil
	}
	for _, m := range messages {
		if m.Rejected != nil {
			return nil, badRequest{m.Rejected}
		}
	}
	var notes []string
	for _, note := range appended.Notes {
		notes = append(notes, note.Series+": "+note.Text)
	}
	return notes, nil
}

func readPosted(data []byte) ([]posted, error) {
	const shape = `send {"series":"hpi.us","observations":[{"period":"2024-Q1","value":312.4}]} or an array of such objects`
	data = bytes.TrimSpace(bytes.TrimPrefix(data, []byte("\uFEFF")))
	raw := []json.RawMessage{data}
	if bytes.HasPrefix(data, []byte("[")) {
		raw = nil
		if err := json.Unmarshal(data, &raw); err != nil {
			return nil, fmt.Errorf("broken JSON (%w); %s", err, shape)
		}
	}
	items := make([]posted, len(raw))
	for i, item := range raw {
		if err := json.Unmarshal(item, &items[i]); err != nil || items[i].Series == "" {
			return nil, errors.New("the body is not JSON that names a series; " + shape)
		}
		if err := series.CheckName(items[i].Series); err != nil {
			return nil, err
		}
		if items[i].Observations == nil {
			items[i].Observations = item
		}
	}
	return items, nil
}

// decodePosted gathers the items into one message for each series.
func (s *Service) decodePosted(ctx context.Context, items []posted) ([]ingest.Message, error) {
	var names []string
	var messages []ingest.Message
	index, now := make(map[string]int), time.Now()
	for _, item := range items {
		if _, seen := index[item.Series]; !seen {
			index[item.Series] = len(messages)
			names, messages = append(names, item.Series), append(messages, ingest.Message{PublishedAt: now, Series: series.Series{Name: item.Series}})
		}
	}
	frequencies, err := intake{s}.Frequencies(ctx, names)
	if err != nil {
		return nil, err
	}
	for _, item := range items {
		m := &messages[index[item.Series]].Series
		if m.Frequency = frequencies[m.Name]; m.Frequency == "" {
			return nil, badRequest{fmt.Errorf("unknown series %q; add it under series: in the config", m.Name)}
		}
		if listed, _ := s.plan.Load().Lookup(m.Name); listed.Derived() {
			return nil, badRequest{store.RefuseDerived(m.Name)}
		}
		observations, err := ingest.Decode(item.Observations, m.Frequency, now)
		if err != nil {
			return nil, badRequest{fmt.Errorf("%s: %w", m.Name, err)}
		}
		m.Observations = append(m.Observations, observations...)
	}
	return messages, nil
}
