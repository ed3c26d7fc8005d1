package channel

import (
	"cmp"
	"context"
	"crypto/tls"
	"crypto/x509"
	"errors"
	"fmt"
	"net"
	netmail "net/mail"
	"net/netip"
	"os"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/nats-io/nats.go/jetstream"
	"github.com/wneessen/go-mail"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/outbound"
)

// Email sends plain-text messages through an SMTP server. Its channel is a Digester.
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
	// HELO is the name by which the monitor greets the server. The default is the
	// machine's name if that is fully qualified, or else its address in brackets.
	HELO string `yaml:"helo"`
}

var heloName = regexp.MustCompile(`^([A-Za-z0-9]([A-Za-z0-9.-]{0,251}[A-Za-z0-9])?|\[(IPv6:)?[0-9A-Fa-f:.]+\])$`)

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
	if e.HELO != "" && !heloName.MatchString(e.HELO) {
		p["helo"] = fmt.Errorf("%.80q is not a host name; write it like monitor.example.org", e.HELO)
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
	return e.SendDigest(ctx, []alerts.Alert{a})
}

func (e emailChannel) SendDigest(ctx context.Context, events []alerts.Alert) error {
	if len(events) == 0 {
		return nil
	}
	ctx, cancel := context.WithTimeout(ctx, e.timeout)
	defer cancel()
	if err := e.send(ctx, events); err != nil {
		return outbound.Login(e.Username, e.Password).Fail(e.address(), cmp.Or(ctx.Err(), err))
	}
	return nil
}

func (e emailChannel) send(ctx context.Context, events []alerts.Alert) error {
	message, err := e.message(events)
	if err != nil {
		return err
	}
	conn, err := e.dial(ctx)
	if err != nil {
		return err
	}
	client, err := mail.NewClient(e.Host, e.options(conn)...)
	if err != nil {
		return err
	}
	err = client.DialAndSendWithContext(ctx, message)
	if message.IsDelivered() {
		return nil // A fault while saying goodbye is no reason to send it again.
	}
	return err
}

// greeting is what RFC 5321 asks of EHLO: a full name, or failing that an address.
// Strict servers refuse a bare name, such as a container's id.
func greeting(hostname string, local net.Addr) string {
	address, err := netip.ParseAddrPort(local.String())
	switch ip := address.Addr().Unmap().WithZone(""); {
	case err != nil, strings.Contains(hostname, ".") && heloName.MatchString(hostname):
		return hostname
	case ip.Is4():
		return "[" + ip.String() + "]"
	default:
		return "[IPv6:" + ip.String() + "]"
	}
}

func (e emailChannel) options(conn net.Conn) []mail.Option {
	hostname, _ := os.Hostname() // Without one, the address serves.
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
		mail.WithDialContextFunc(func(context.Context, string, string) (net.Conn, error) { return conn, nil }),
		mail.WithHELO(cmp.Or(e.HELO, greeting(hostname, conn.LocalAddr()))),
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
