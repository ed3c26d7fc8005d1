package local

import (
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"crypto/x509"
	"encoding/pem"
	"io"
	"log/slog"
	"net"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/nats-io/jwt/v2"
	"github.com/nats-io/nats-server/v2/server"
	"github.com/nats-io/nats.go"
	"github.com/nats-io/nkeys"
)

var discard = slog.New(slog.DiscardHandler)

func outsideServer(t *testing.T, options server.Options) string {
	options.Host, options.Port, options.NoSigs, options.AuthTimeout, options.TLSTimeout = "127.0.0.1", server.RANDOM_PORT, true, 60, 60
	running, err := server.NewServer(&options)
	must(t, err)
	running.Start()
	t.Cleanup(func() { stopJetStream(running) })
	if !running.ReadyForConnections(time.Minute) {
		t.Fatal("NATS did not start")
	}
	return running.Addr().String()
}

func written(t *testing.T, content []byte) string {
	path := filepath.Join(t.TempDir(), "file")
	must(t, os.WriteFile(path, content, 0o600))
	return path
}

// onlyWith checks that the server takes the right settings and none of the wrong.
func onlyWith(t *testing.T, right NATS, wrong ...NATS) {
	t.Helper()
	conn, err := right.connect(discard, pingInterval)
	must(t, err)
	conn.Close()
	for _, n := range wrong {
		if _, err := n.connect(discard, pingInterval); err == nil || strings.Contains(err.Error(), "hunter2") {
			t.Errorf("%+v: got %v", n, err)
		}
	}
}

func TestConnectWithMutualTLS(t *testing.T) {
	t.Parallel()
	key, err := ecdsa.GenerateKey(elliptic.P256(), rand.Reader)
	must(t, err)
	template := &x509.Certificate{IPAddresses: []net.IP{net.IPv4(127, 0, 0, 1)}, NotAfter: time.Now().Add(time.Hour)}
	certificate, err := x509.CreateCertificate(rand.Reader, template, template, key.Public(), key)
	must(t, err)
	private, err := x509.MarshalPKCS8PrivateKey(key)
	must(t, err)
	certFile := written(t, pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: certificate}))
	keyFile := written(t, pem.EncodeToMemory(&pem.Block{Type: "PRIVATE KEY", Bytes: private}))
	config, err := server.GenTLSConfig(&server.TLSConfigOpts{CertFile: certFile, KeyFile: keyFile, CaFile: certFile, Verify: true})
	must(t, err)
	url := "tls://" + outsideServer(t, server.Options{TLSConfig: config, TLSVerify: true})
	onlyWith(t, NATS{URL: url, TLS: TLS{certFile, certFile, keyFile}},
		NATS{URL: url, TLS: TLS{CA: certFile}}, NATS{URL: url, TLS: TLS{Cert: certFile, Key: keyFile}})
}

func TestConnectWithACredentialsFile(t *testing.T) {
	t.Parallel()
	operator, _ := nkeys.CreateOperator()
	account, _ := nkeys.CreateAccount()
	user, _ := nkeys.CreateUser()
	public := func(pair nkeys.KeyPair) string { key, _ := pair.PublicKey(); return key }
	accountToken, err := jwt.NewAccountClaims(public(account)).Encode(operator)
	must(t, err)
	userToken, err := jwt.NewUserClaims(public(user)).Encode(account)
	must(t, err)
	seed, _ := user.Seed()
	credentials, err := jwt.FormatUserConfig(userToken, seed)
	must(t, err)
	accounts := &server.MemAccResolver{}
	must(t, accounts.Store(public(account), accountToken))
	address := outsideServer(t, server.Options{TrustedKeys: []string{public(operator)}, AccountResolver: accounts})
	onlyWith(t, NATS{URL: address, Credentials: Credentials{File: written(t, credentials)}},
		NATS{URL: address}, NATS{URL: "nats://hunter2@" + address})
}

// stallingProxy forwards to address. After stall, the connections that were open
// stay so, and carry nothing back.
func stallingProxy(t *testing.T, address string) (proxy string, stall func()) {
	listener, err := net.Listen("tcp", anyLoopbackPort)
	must(t, err)
	t.Cleanup(func() { listener.Close() })
	upstreams := make(chan net.Conn, 100)
	go func() {
		for {
			client, err := listener.Accept()
			if err != nil {
				return
			}
			if upstream, err := net.Dial("tcp", address); err == nil {
				upstreams <- upstream
				go func() { _, _ = io.Copy(client, upstream) }()
				go func() { _, _ = io.Copy(upstream, client); client.Close(); upstream.Close() }()
			}
		}
	}()
	return listener.Addr().String(), func() {
		for len(upstreams) > 0 {
			must(t, (<-upstreams).SetReadDeadline(time.Now()))
		}
	}
}

func TestAStalledConnectionIsReplaced(t *testing.T) {
	t.Parallel()
	proxy, stall := stallingProxy(t, outsideServer(t, server.Options{}))
	conn, err := NATS{URL: proxy}.connect(discard, 100*time.Millisecond)
	must(t, err)
	defer conn.Close()
	reconnected := conn.StatusChanged(nats.CONNECTED)
	stall()
	select {
	case <-reconnected:
	case <-time.After(time.Minute):
		t.Fatal("the stall went unnoticed")
	}
}
