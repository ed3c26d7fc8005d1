package channel

import (
	"cmp"
	"context"
	"crypto/sha256"
	"crypto/tls"
	"crypto/x509"
	"errors"
	"fmt"
	"net"
	netmail "net/mail"
	"os"
	"strconv"
	"strings"
	"time"

	"github.com/nats-io/nats.go/jetstream"
	"github.com/wneessen/go-mail"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/outbound"
)

// Email sends each alert as a plain-text message through an SMTP server.
type Email struct {
	Host string `yaml:"host"`
	// Port defaults to the usual one for the Security: 587, 465 or 25.
	Port int `yaml:"port"`
	// Security is starttls (required, not merely tried), tls or none. The default
	// is starttls, or tls on port 465.
	Security string `yaml:"security"`
	// CAFile names a PEM file of the authorities to trust in place of the system's.
	CAFile   string   `yaml:"ca_file"`
	Username string   `yaml:"username"`
	Password string   `yaml:"password"`
	From     string   `yaml:"from"`
	To       []string `yaml:"to"`
}

var smtpPorts = map[string]int{"starttls": 587, "tls": 465, "none": 25}

func (e *Email) security() string {
	if e.Port == smtpPorts["tls"] {
		return cmp.Or(e.Security, "tls")
	}
	return cmp.Or(e.Security, "starttls")
}

func (e *Email) problems() outbound.Problems {
	p := outbound.Problems{}
	if e.Host == "" || strings.ContainsAny(e.Host, ":/@ \r\n") && net.ParseIP(e.Host) == nil {
		p["host"] = errors.New("must be the mail server's name alone, like smtp.example.org; the port goes under port")
	}
	if e.Port < 0 || e.Port > 65535 {
		p["port"] = errors.New("must be from 1 to 65535")
	}
	if smtpPorts[e.security()] == 0 {
		p["security"] = fmt.Errorf("unknown security %q; use starttls, tls or none", e.Security)
	}
	if (e.Username == "") != (e.Password == "") {
		p[""] = errors.New("needs both username and password, or neither")
	}
	if e.Password != "" && e.security() == "none" && e.Host != "localhost" && !net.ParseIP(e.Host).IsLoopback() {
		p["security"] = errors.New("none would send the password over the network in the clear; use starttls or tls")
	}
	_, err := e.authorities()
	p.Add("ca_file", err)
	p.Add("from", checkMailbox(e.From))
	if len(e.To) == 0 {
		p["to"] = errors.New("is missing; list the recipients, like [ops@example.org]")
	}
	for _, to := range e.To {
		p.Add("to", checkMailbox(to))
	}
	return p
}

func checkMailbox(address string) error {
	if _, err := netmail.ParseAddress(address); err != nil || strings.ContainsAny(address, "\r\n") {
		return fmt.Errorf("%.80q is not one email address; write it like ops@example.org or Ops <ops@example.org>", address)
	}
	return nil
}

// authorities returns nil for the system's own.
func (e *Email) authorities() (*x509.CertPool, error) {
	if e.CAFile == "" {
		return nil, nil
	}
	pem, err := os.ReadFile(e.CAFile)
	if err != nil {
		return nil, err
	}
	pool := x509.NewCertPool()
	if !pool.AppendCertsFromPEM(pem) {
		return nil, fmt.Errorf("%s holds no certificate; give a PEM file", e.CAFile)
	}
	return pool, nil
}

func (e *Email) open(c Config, _ jetstream.JetStream) (Channel, error) {
	roots, err := e.authorities()
	ch := emailChannel{*e, &tls.Config{ServerName: e.Host, RootCAs: roots}, c.Timeout}
	ch.Security, ch.Port = e.security(), cmp.Or(e.Port, smtpPorts[e.security()])
	return ch, err
}

type emailChannel struct {
	Email
	tls     *tls.Config
	timeout time.Duration
}

func (e emailChannel) address() string { return net.JoinHostPort(e.Host, strconv.Itoa(e.Port)) }

func (e emailChannel) Send(ctx context.Context, a alerts.Alert) error {
	ctx, cancel := context.WithTimeout(ctx, e.timeout)
	defer cancel()
	if err := e.send(ctx, a); err != nil {
		return outbound.Login(e.Username, e.Password).Fail(e.address(), cmp.Or(ctx.Err(), err))
	}
	return nil
}

func (e emailChannel) send(ctx context.Context, a alerts.Alert) error {
	message, err := e.message(a)
	if err != nil {
		return err
	}
	client, err := mail.NewClient(e.Host, e.options(ctx)...)
	if err != nil {
		return err
	}
	err = client.DialAndSendWithContext(ctx, message)
	if message.IsDelivered() {
		return nil // A fault while saying goodbye is no reason to send it again.
	}
	return err
}

func (e emailChannel) options(ctx context.Context) []mail.Option {
	// The mechanisms are named because the library's own choice rules out PLAIN and
	// LOGIN on a TLS connection that it did not dial itself.
	policy, mechanisms := mail.NoTLS, []mail.SMTPAuthType{mail.SMTPAuthPlain, mail.SMTPAuthLogin}
	switch e.Security {
	case "starttls":
		policy = mail.TLSMandatory
	case "none":
		mechanisms = []mail.SMTPAuthType{mail.SMTPAuthPlainNoEnc, mail.SMTPAuthLoginNoEnc} // Allowed on loopback only.
	}
	options := []mail.Option{
		mail.WithTLSPolicy(policy), mail.WithTLSConfig(e.tls), mail.WithPort(e.Port),
		mail.WithTimeout(2 * e.timeout), // Ours, in ctx, is to strike first.
		mail.WithDialContextFunc(func(context.Context, string, string) (net.Conn, error) { return e.dial(ctx) }),
	}
	if e.Username != "" {
		options = append(options, mail.WithOpportunisticSMTPAuth(mechanisms...), mail.WithUsername(e.Username), mail.WithPassword(e.Password))
	}
	return options
}

// dial ties the connection's life to ctx. The library heeds a context only while
// it dials, so a server that stalls after that would outlast the timeout.
func (e emailChannel) dial(ctx context.Context) (net.Conn, error) {
	conn, err := new(net.Dialer).DialContext(ctx, "tcp", e.address())
	if err != nil {
		return nil, err
	}
	context.AfterFunc(ctx, func() { conn.Close() })
	if e.Security == "tls" {
		return tls.Client(conn, e.tls), nil
	}
	return conn, nil
}

func (e emailChannel) message(a alerts.Alert) (*mail.Msg, error) {
	m := mail.NewMsg(mail.WithNoDefaultUserAgent())
	if err := errors.Join(m.From(e.From), m.To(e.To...)); err != nil {
		return nil, err
	}
	m.Subject(headline(a))
	m.SetDateWithValue(cmp.Or(a.At, time.Now()))
	m.SetGenHeader(mail.HeaderMessageID, messageID(a.ID))
	m.SetGenHeader("Auto-Submitted", "auto-generated")
	if a.Episode != "" && a.Episode != a.ID {
		m.SetGenHeader(mail.HeaderInReplyTo, messageID(a.Episode))
		m.SetGenHeader(mail.HeaderReferences, messageID(a.Episode))
	}
	m.SetBodyString(mail.TypeTextPlain, emailText(a))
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
