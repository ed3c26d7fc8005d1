package channel

import (
	"bytes"
	"crypto/tls"
	"encoding/base64"
	"encoding/pem"
	"io"
	"mime/quotedprintable"
	"net"
	"net/http/httptest"
	"net/mail"
	"net/textproto"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/cyclewatch/cyclewatch/alerts"
)

// mailServer is a loopback SMTP server with just enough of the protocol.
type mailServer struct {
	security string
	stallAt  string // It stops answering at this command.
	tls      *tls.Config
	messages chan []byte
}

// fullName is a name with a dot, or an address in brackets.
var fullName = regexp.MustCompile(`^[\w-]+(\.[\w-]+)+$|^\[.+\]$`)

func (s *mailServer) start(t *testing.T) *Email {
	donor := httptest.NewTLSServer(nil) // For its certificate, which names 127.0.0.1.
	donor.Close()
	s.tls, s.messages = &tls.Config{Certificates: donor.TLS.Certificates}, make(chan []byte, 10)
	ca := filepath.Join(t.TempDir(), "ca.pem")
	if err := os.WriteFile(ca, pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: donor.Certificate().Raw}), 0o600); err != nil {
		t.Fatal(err)
	}
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { listener.Close() })
	go func() {
		for conn, err := listener.Accept(); err == nil; conn, err = listener.Accept() {
			go s.serve(conn)
		}
	}()
	return &Email{
		Host: "127.0.0.1", Port: listener.Addr().(*net.TCPAddr).Port, Security: s.security, CAFile: ca,
		Username: "me", Password: "right", From: "Cyclewatch <monitor@example.org>", To: []string{"a@example.org", "b@example.org"},
	}
}

func (s *mailServer) serve(conn net.Conn) {
	defer conn.Close()
	text, secure, known := textproto.NewConn(conn), s.security != "starttls", false
	if s.security == "tls" {
		text = textproto.NewConn(tls.Server(conn, s.tls))
	}
	for answer := "220 ready"; text.PrintfLine("%s", answer) == nil; {
		line, err := text.ReadLine()
		if err != nil {
			return
		}
		answer = "250 ok"
		switch verb, rest, _ := strings.Cut(line, " "); {
		case verb == s.stallAt:
			_, _ = io.Copy(io.Discard, conn)
			return
		case (verb == "EHLO" || verb == "HELO") && !fullName.MatchString(rest):
			answer = "504 5.5.2 need a fully qualified name"
		case verb == "EHLO" && !secure:
			answer = "250-hello\r\n250 STARTTLS"
		case verb == "EHLO":
			answer = "250-hello\r\n250 AUTH PLAIN"
		case verb == "STARTTLS":
			_ = text.PrintfLine("220 go on")
			text, secure = textproto.NewConn(tls.Server(conn, s.tls)), true
			_, _ = text.ReadLine()
			answer = "250-hello\r\n250 AUTH PLAIN"
		case verb == "AUTH":
			login, _ := base64.StdEncoding.DecodeString(strings.TrimPrefix(rest, "PLAIN "))
			if answer, known = "235 welcome", string(login) == "\x00me\x00right"; !known {
				answer = "535 refused " + rest + " " + string(login)
			}
		case verb == "MAIL" && !known:
			answer = "530 log in first"
		case verb == "DATA":
			_ = text.PrintfLine("354 go on")
			message, _ := text.ReadDotBytes()
			s.messages <- message
		case verb == "QUIT":
			answer = "221 bye"
		}
	}
}

func (s *mailServer) next(t *testing.T) (mail.Header, string) {
	t.Helper()
	m, err := mail.ReadMessage(bytes.NewReader(<-s.messages))
	if err != nil {
		t.Fatal(err)
	}
	body, _ := io.ReadAll(quotedprintable.NewReader(m.Body))
	return m.Header, string(body)
}

func TestEmailOverEachSecurity(t *testing.T) {
	for _, security := range []string{"starttls", "tls", "none"} {
		t.Run(security, func(t *testing.T) {
			server, a := &mailServer{security: security}, warning()
			a.Summary = "US house prices: growth now falls faster than it rises (p = 0.0004, last 100 quarters)."
			send(t, open(t, Config{Email: server.start(t)}), a)
			header, body := server.next(t)
			to, _ := header.AddressList("To")
			if header.Get("Subject") != "[warning] US house prices: growth now falls faster than it rises." || len(to) != 2 ||
				!strings.Contains(body, a.Summary) || !strings.Contains(body, a.Link) {
				t.Errorf("header %v, body %q", header, body)
			}
		})
	}
}

func TestEmailKeepsItsIDAndThread(t *testing.T) {
	server := &mailServer{security: "none"}
	ch := open(t, Config{Email: server.start(t)})
	var ids []string
	var header mail.Header
	for _, a := range []alerts.Alert{warning(), warning(), then(warning(), alerts.Resolved, alerts.Warning)} {
		send(t, ch, a)
		header, _ = server.next(t)
		ids = append(ids, header.Get("Message-ID"))
	}
	if ids[0] != ids[1] || ids[0] == ids[2] || header.Get("In-Reply-To") != ids[0] || !strings.HasPrefix(header.Get("Subject"), "[resolved]") {
		t.Errorf("ids %v, last header %v", ids, header)
	}
}

func TestEmailKeepsTextOutOfHeaders(t *testing.T) {
	server, a := &mailServer{security: "none"}, warning()
	const extra = "\r\nBcc: c@example.org"
	a.Series, a.ID, a.Summary = a.Series+extra, a.ID+extra, "één\r\n.\r\nstill the body"
	send(t, open(t, Config{Email: server.start(t)}), a)
	if header, body := server.next(t); header.Get("Bcc") != "" || !strings.Contains(body, "één\n.\nstill the body") {
		t.Errorf("header %v, body %q", header, body)
	}
}

func TestGreeting(t *testing.T) {
	for _, test := range [][3]string{
		{"monitor.example.org", "192.0.2.7", "monitor.example.org"},
		{"3f2a9c1b", "192.0.2.7", "[192.0.2.7]"},
		{"my_laptop.local", "2001:db8::7", "[IPv6:2001:db8::7]"},
	} {
		if got := greeting(test[0], &net.TCPAddr{IP: net.ParseIP(test[1]), Port: 50000}); got != test[2] {
			t.Errorf("%v: got %s", test, got)
		}
	}
}

func TestEmailFailures(t *testing.T) {
	for want, test := range map[string]struct {
		server mailServer
		change func(*Config)
	}{
		"does not support STARTTLS": {mailServer{security: "none"}, func(c *Config) { c.Email.Security = "" }},
		"certificate":               {mailServer{security: "starttls"}, func(c *Config) { c.Email.CAFile = "" }},
		"504":                       {mailServer{security: "none"}, func(c *Config) { c.Email.HELO = "3f2a9c1b" }},
		"535":                       {mailServer{security: "tls"}, func(c *Config) { c.Email.Password = "wr0ng" }},
		"no complete reply in time": {mailServer{security: "none", stallAt: "DATA"}, func(c *Config) { c.Timeout = 100 * time.Millisecond }},
	} {
		c := Config{Email: test.server.start(t)}
		test.change(&c)
		wantError(t, open(t, c).Send(t.Context(), warning()), want, "wr0ng", "AG1lAHdyMG5n" /* its AUTH PLAIN form */)
		if len(test.server.messages) > 0 {
			t.Errorf("%s: a message got through", want)
		}
	}
}
