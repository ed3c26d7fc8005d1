package channel

import (
	"cmp"
	"crypto/sha256"
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/wneessen/go-mail"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/outbound"
)

// emailRoom keeps a digest far below the size that mail servers refuse.
const emailRoom = 500_000

func (e emailChannel) message(events []alerts.Alert) (*mail.Msg, error) {
	m := mail.NewMsg(mail.WithNoDefaultUserAgent())
	if err := errors.Join(m.From(e.From), m.To(e.To...)); err != nil {
		return nil, err
	}
	var ids []string
	for _, a := range events {
		ids = append(ids, a.ID)
	}
	newest := events[len(events)-1]
	m.SetDateWithValue(cmp.Or(newest.At, time.Now()))
	m.SetGenHeader(mail.HeaderMessageID, messageID(strings.Join(ids, " ")))
	m.SetGenHeader("Auto-Submitted", "auto-generated")
	if len(events) > 1 {
		d := newDigest(events)
		m.Subject(fmt.Sprintf("%s (and %d more)", headline(d[0].last()), len(events)-1))
		m.SetBodyString(mail.TypeTextPlain, emailDigest(d))
		return m, nil
	}
	m.Subject(headline(newest))
	if newest.Episode != "" && newest.Episode != newest.ID {
		m.SetGenHeader(mail.HeaderInReplyTo, messageID(newest.Episode))
		m.SetGenHeader(mail.HeaderReferences, messageID(newest.Episode))
	}
	m.SetBodyString(mail.TypeTextPlain, emailText(newest))
	return m, nil
}

// messageID is the same on every attempt, so that mailboxes drop repeats. It is
// a hash, so that it is well formed whatever the ID holds.
func messageID(id string) string {
	sum := sha256.Sum256([]byte(id))
	return fmt.Sprintf("<%x@cyclewatch.invalid>", sum[:16])
}

func emailText(a alerts.Alert) string {
	text := a.Summary + "\n\n"
	if a.Link != "" {
		text += a.Link + "\n\n"
	}
	return text + fmt.Sprintf("Series:   %s\nKind:     %s\nSeverity: %s\nState:    %s\nPeriod:   %s\nAlert:    %s\n",
		a.Series, a.Kind, a.Severity, a.State, a.Period, a.ID)
}

func emailDigest(d digest) string {
	entry := func(a alerts.Alert) string {
		return fmt.Sprintf("[%s] %s\n%s (%s, alert %s)\n\n", level(a), outbound.OneLine(a.Summary), cmp.Or(a.Link, a.Series), a.Kind, a.ID)
	}
	return d.text(emailRoom, entry, func(text string) string { return text }) + d.tally() + "\n" + d.link() + "\n"
}
