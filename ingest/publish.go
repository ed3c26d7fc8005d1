package ingest

import (
	"context"
	"encoding/json"
	"fmt"
	"slices"
	"strconv"
	"time"

	"github.com/nats-io/nats.go/jetstream"

	"github.com/cyclewatch/cyclewatch/series"
)

// SubjectPrefix and then a series' name is the subject of its observations.
const SubjectPrefix = "monitor.obs."

// maxRecordBytes bounds the JSON of one observation.
const maxRecordBytes = 128

// Publish sends a series' observations and waits until JetStream has stored them.
// They go as one message, and so are stored atomically, if the server's payload
// limit allows. Publishing the same values again does no harm.
func Publish(ctx context.Context, js jetstream.JetStream, s series.Series) error {
	if err := series.CheckName(s.Name); err != nil {
		return err
	}
	for part := range slices.Chunk(s.Observations, max(1, int(js.Conn().MaxPayload())/maxRecordBytes)) {
		payload, err := encode(s.Frequency, part)
		if err == nil {
			_, err = js.Publish(ctx, SubjectPrefix+s.Name, payload)
		}
		if err != nil {
			return fmt.Errorf("publishing %s: %w", s.Name, err)
		}
	}
	return nil
}

func encode(f series.Frequency, observations []series.Observation) ([]byte, error) {
	records := make([]record, len(observations))
	for i, o := range observations {
		records[i].Period = strconv.AppendQuote(nil, f.Format(o.Period))
		if !o.Withdrawn {
			value, err := json.Marshal(o.Value)
			if err != nil {
				return nil, fmt.Errorf("the value of %s is not finite", f.Format(o.Period))
			}
			records[i].Value = value
		}
		if !o.KnownAt.IsZero() {
			records[i].KnownAt = strconv.AppendQuote(nil, o.KnownAt.UTC().Format(time.RFC3339Nano))
		}
	}
	return json.Marshal(records)
}
