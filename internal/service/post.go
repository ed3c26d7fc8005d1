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
	"github.com/cyclewatch/cyclewatch/series"
)

// posted is one item of the body of POST /api/v1/observations: a series with its
// observations, or a single observation that names its series.
type posted struct {
	Series       string          `json:"series"`
	Observations json.RawMessage `json:"observations"`
}

type postReply struct {
	Accepted *int   `json:"accepted,omitempty"`
	Error    string `json:"error,omitempty"`
}

// badRequest is a fault of the request, not of the service.
type badRequest struct{ error }

// postObservations checks the whole body, and only then publishes it to NATS.
func (s *Service) postObservations(w http.ResponseWriter, r *http.Request) {
	accepted, err := s.accept(r.Context(), http.MaxBytesReader(w, r.Body, local.MaxPayload))
	status, reply := http.StatusAccepted, postReply{Accepted: &accepted}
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

func (s *Service) accept(ctx context.Context, body io.Reader) (int, error) {
	data, err := io.ReadAll(body)
	if err != nil {
		return 0, err
	}
	items, err := readPosted(data)
	if err != nil {
		return 0, badRequest{err}
	}
	messages, err := s.decodePosted(ctx, items)
	if err != nil {
		return 0, err
	}
	accepted := 0
	for _, m := range messages {
		if err := ingest.Publish(ctx, s.js, *m); err != nil {
			return 0, err
		}
		accepted += len(m.Observations)
	}
	return accepted, nil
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
func (s *Service) decodePosted(ctx context.Context, items []posted) ([]*series.Series, error) {
	var names []string
	var messages []*series.Series
	byName := make(map[string]*series.Series)
	for _, item := range items {
		if byName[item.Series] == nil {
			byName[item.Series] = &series.Series{Name: item.Series}
			names, messages = append(names, item.Series), append(messages, byName[item.Series])
		}
	}
	frequencies, err := intake{s}.Frequencies(ctx, names)
	if err != nil {
		return nil, err
	}
	for _, item := range items {
		m := byName[item.Series]
		if m.Frequency = frequencies[m.Name]; m.Frequency == "" {
			return nil, badRequest{fmt.Errorf("unknown series %q; add it under series: in the config", m.Name)}
		}
		observations, err := ingest.Decode(item.Observations, m.Frequency, time.Now())
		if err != nil {
			return nil, badRequest{fmt.Errorf("%s: %w", m.Name, err)}
		}
		m.Observations = append(m.Observations, observations...)
	}
	return messages, nil
}
