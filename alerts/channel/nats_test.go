package channel

import (
	"encoding/json"
	"errors"
	"reflect"
	"testing"

	"github.com/nats-io/nats.go/jetstream"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/testbed"
)

func TestNATSStoresARepeatOnce(t *testing.T) {
	c := Config{Name: "nats", NATS: &NATS{}}
	_, err := New(c, nil)
	wantError(t, err, "needs a connection")

	js := testbed.NewNATS(t).JetStream()
	ch, err := New(c, js)
	if err != nil {
		t.Fatal(err)
	}
	a := warning()
	if err := ch.Send(t.Context(), a); !errors.Is(err, jetstream.ErrNoStreamResponse) {
		t.Errorf("without a stream, error = %v", err)
	}

	stream, err := js.CreateStream(t.Context(), jetstream.StreamConfig{Name: "MONITOR_ALERTS", Subjects: []string{"monitor.alerts.>"}})
	if err != nil {
		t.Fatal(err)
	}
	send(t, ch, a)
	send(t, ch, a)
	m, err := stream.GetLastMsgForSubject(t.Context(), "monitor.alerts.irreversibility.hpi.us")
	if err != nil {
		t.Fatal(err)
	}
	var got alerts.Alert
	if err := json.Unmarshal(m.Data, &got); err != nil || !reflect.DeepEqual(got, a) || m.Sequence != 1 || m.Header.Get("Nats-Msg-Id") != a.ID {
		t.Errorf("message %d: %v %s (%v)", m.Sequence, m.Header, m.Data, err)
	}
}
