package local

import (
	"errors"
	"fmt"
	"log/slog"
	"net/url"
	"slices"
	"strings"
	"time"

	"github.com/nats-io/nats.go"
)

// pingInterval sets how soon a silent connection is given up: at the third ping.
const pingInterval = 3 * time.Second

// connect dials the NATS servers at n.URL. Once made, the connection is remade
// for as long as it takes.
func (n NATS) connect(log *slog.Logger, pingEvery time.Duration) (*nats.Conn, error) {
	if err := checkNATSURL(n.URL); err != nil {
		return nil, err
	}
	options := []nats.Option{
		nats.Name("cyclewatch"),
		nats.Timeout(5 * time.Second),
		nats.MaxReconnects(-1),
		nats.ReconnectWait(500 * time.Millisecond),
		nats.IgnoreAuthErrorAbort(),
		nats.PingInterval(pingEvery),
		nats.MaxPingsOutstanding(2),
		nats.FlusherTimeout(10 * time.Second),
		nats.NoCallbacksAfterClientClose(),
		nats.DisconnectErrHandler(func(_ *nats.Conn, err error) {
			log.Warn("lost the connection to NATS; reconnecting", "error", err)
		}),
		nats.ReconnectHandler(func(conn *nats.Conn) {
			log.Info("reconnected to NATS", "server", conn.ConnectedAddr())
		}),
		nats.ErrorHandler(func(_ *nats.Conn, _ *nats.Subscription, err error) {
			log.Warn("NATS reported an error", "error", err)
		}),
	}
	conn, err := nats.Connect(n.URL, append(options, n.security()...)...)
	if err != nil {
		return nil, fmt.Errorf("connect to NATS at %s: %w; check that it is running, and the address, credentials and TLS files", Redact(n.URL), err)
	}
	return conn, nil
}

func (n NATS) security() []nats.Option {
	var options []nats.Option
	switch c := n.Credentials; {
	case c.File != "":
		options = append(options, nats.UserCredentials(c.File))
	case c.Token != "":
		options = append(options, nats.Token(c.Token))
	case c.User != "":
		options = append(options, nats.UserInfo(c.User, c.Password))
	}
	if n.TLS.CA != "" {
		options = append(options, nats.RootCAs(n.TLS.CA))
	}
	if n.TLS.Cert != "" {
		options = append(options, nats.ClientCert(n.TLS.Cert, n.TLS.Key))
	}
	return options
}

// checkNATSURL goes before the client's parser, whose errors quote the password.
func checkNATSURL(list string) error {
	for address := range strings.SplitSeq(list, ",") {
		if address = strings.TrimSpace(address); !strings.Contains(address, "://") {
			address = "nats://" + address
		}
		parsed, err := url.Parse(address)
		if err != nil || parsed.Hostname() == "" || strings.Contains(parsed.Path+parsed.RawQuery+parsed.Fragment, "@") ||
			!slices.Contains([]string{"nats", "tls", "ws", "wss"}, parsed.Scheme) {
			return errors.New("not a NATS address; write nats://host:4222 or tls://host:4222, and percent-encode punctuation in a password")
		}
	}
	return nil
}
