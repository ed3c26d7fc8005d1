package local

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"net"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/cyclewatch/cyclewatch/internal/local/postgres"
)

// Postgres is the postgres: section of the configuration.
type Postgres struct {
	// URL names an outside server. Empty means the cluster in the data directory.
	URL string `yaml:"url"`
	// MaxConnections bounds this process's pool. Zero leaves it to the service.
	MaxConnections int `yaml:"max_connections"`
	// Listen is a HOST:PORT at which the embedded cluster takes read-only logins.
	// Port 0 takes any free one.
	Listen string `yaml:"listen"`
	// ReadPassword lets the role monitor_reader log in there.
	ReadPassword string `yaml:"read_password"`
}

// Problems returns the mistakes in the section, by key.
func (p Postgres) Problems() map[string]error {
	problems := map[string]error{}
	if p.URL != "" && !strings.HasPrefix(p.URL, "postgres://") && !strings.HasPrefix(p.URL, "postgresql://") && !keywordForm.MatchString(p.URL) {
		problems["url"] = errors.New("not a Postgres address; write postgres://user:password@host:5432/database")
	}
	if p.MaxConnections != 0 && (p.MaxConnections < 4 || p.MaxConnections > 10_000) {
		problems["max_connections"] = errors.New("must be from 4 to 10000")
	}
	if _, err := p.readers(); err != nil {
		problems["listen"] = err
	}
	const shortest = 12
	switch password := p.ReadPassword; {
	case password == "":
	case p.Listen == "":
		problems["read_password"] = errors.New("is for logins over TCP; set postgres.listen too")
	case len(password) < shortest || strings.ContainsFunc(password, func(r rune) bool { return r < ' ' || r > '~' }):
		problems["read_password"] = fmt.Errorf("needs %d or more printable ASCII characters; make one with `openssl rand -hex 24`", shortest)
	}
	return problems
}

// readers reads Listen.
func (p Postgres) readers() (postgres.Readers, error) {
	if p.Listen == "" {
		return postgres.Readers{}, nil
	}
	if p.URL != "" {
		return postgres.Readers{}, errors.New("opens the embedded cluster, but an outside server is in use; remove it, and add logins on that server")
	}
	host, port, ok := splitAddress(p.Listen)
	if !ok || host != "" && net.ParseIP(host) == nil {
		return postgres.Readers{}, fmt.Errorf("%q is not an address for Postgres to listen on; write IP:PORT, such as 127.0.0.1:5433", p.Listen)
	}
	return postgres.Readers{Host: cmp.Or(host, "*"), Port: port, Password: p.ReadPassword}, nil
}

func splitAddress(address string) (host string, port int, ok bool) {
	host, portText, err := net.SplitHostPort(address)
	number, errPort := strconv.ParseUint(portText, 10, 16)
	if host == "localhost" {
		host = "127.0.0.1"
	}
	return host, int(number), err == nil && errPort == nil
}

// NATS is the nats: section of the configuration.
type NATS struct {
	// URL names outside servers, separated by commas. Empty means one in this process.
	URL string `yaml:"url"`
	// Listen is the embedded server's HOST:PORT; port 0 takes any free one. Empty
	// means DefaultListen, or a free port if that is taken.
	Listen string `yaml:"listen"`
	// Credentials are shown to an outside server, or demanded by the embedded one.
	Credentials Credentials `yaml:"credentials"`
	// TLS secures the connection to an outside server.
	TLS TLS `yaml:"tls"`
	// Sync says when the embedded server flushes to disk.
	Sync Sync `yaml:"sync"`
	// Replicas and MaxBytes shape the streams.
	Replicas int  `yaml:"replicas"`
	MaxBytes Size `yaml:"max_bytes"`
}

// DefaultListen is where the embedded NATS server listens unless told otherwise.
const DefaultListen = "127.0.0.1:4222"

// MaxPayload is the largest message, in bytes, that the embedded NATS server takes.
const MaxPayload = 8 << 20

// DefaultNATS returns the section's defaults.
func DefaultNATS() NATS { return NATS{Replicas: 1, MaxBytes: 1 << 30} }

// Credentials are one of a NATS credentials file, a token, or a user and password.
type Credentials struct {
	File     string `yaml:"file"`
	Token    string `yaml:"token"`
	User     string `yaml:"user"`
	Password string `yaml:"password"`
}

// TLS names PEM files: the authority to trust, and a client certificate with its key.
type TLS struct {
	CA   string `yaml:"ca"`
	Cert string `yaml:"cert"`
	Key  string `yaml:"key"`
}

// Problems returns the mistakes in the section, by key.
func (n NATS) Problems() map[string]error {
	problems := map[string]error{}
	if n.URL != "" {
		if err := checkNATSURL(n.URL); err != nil {
			problems["url"] = err
		}
	} else if n.Listen != "" {
		if _, _, err := n.listenAddress(); err != nil {
			problems["listen"] = err
		}
	}
	switch c := n.Credentials; {
	case (c.User == "") != (c.Password == ""):
		problems["credentials"] = errors.New("user and password go together")
	case c.File != "" && c.Token+c.User != "", c.Token != "" && c.User != "":
		problems["credentials"] = errors.New("give only one of file, token, and user with password")
	}
	if (n.TLS.Cert == "") != (n.TLS.Key == "") {
		problems["tls"] = errors.New("cert and key go together")
	}
	if n.Replicas < 1 || n.Replicas > 5 {
		problems["replicas"] = errors.New("must be from 1 to 5")
	}
	if n.MaxBytes < 1<<20 {
		problems["max_bytes"] = errors.New("must be at least 1MiB")
	}
	return problems
}

// listenAddress splits Listen, and refuses to let strangers in.
func (n NATS) listenAddress() (host string, port int, err error) {
	host, port, ok := splitAddress(n.Listen)
	if !ok {
		return "", 0, fmt.Errorf("%q is not an address for NATS to listen on; write HOST:PORT, such as %s", n.Listen, DefaultListen)
	}
	if !net.ParseIP(host).IsLoopback() && n.Credentials.Token == "" && n.Credentials.Password == "" {
		return "", 0, fmt.Errorf("NATS on %s would take observations from anyone on the network; set nats.credentials, or listen on 127.0.0.1", n.Listen)
	}
	return host, port, nil
}

// Sync is the longest that an acknowledged message waits to be flushed to disk.
// Zero, written "always", flushes before acknowledging.
type Sync time.Duration

// UnmarshalText accepts "always" or an interval.
func (s *Sync) UnmarshalText(text []byte) error {
	if string(text) == "always" {
		*s = 0
		return nil
	}
	interval, err := time.ParseDuration(string(text))
	if err != nil || interval <= 0 {
		return fmt.Errorf("%q is neither always nor an interval such as 1s", text)
	}
	*s = Sync(interval)
	return nil
}

// Size is a number of bytes.
type Size int64

var (
	sizeForm  = regexp.MustCompile(`^(\d+(?:\.\d+)?) ?([a-z]*)$`)
	sizeUnits = map[string]float64{
		"": 1, "b": 1, "kb": 1e3, "mb": 1e6, "gb": 1e9, "tb": 1e12,
		"kib": 1 << 10, "mib": 1 << 20, "gib": 1 << 30, "tib": 1 << 40,
	}
)

// UnmarshalText accepts a number with an optional unit, such as 500MB or 2GiB.
func (s *Size) UnmarshalText(text []byte) error {
	if parts := sizeForm.FindStringSubmatch(strings.ToLower(string(text))); parts != nil {
		number, _ := strconv.ParseFloat(parts[1], 64)
		if unit, ok := sizeUnits[parts[2]]; ok && number*unit < math.MaxInt64 {
			*s = Size(number * unit)
			return nil
		}
	}
	return fmt.Errorf("%q is not a size; write it like 500MB or 2GiB", text)
}
