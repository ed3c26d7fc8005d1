package postgres

import (
	"context"
	"crypto/hmac"
	"crypto/pbkdf2"
	"crypto/rand"
	"crypto/sha256"
	"encoding/base64"
	"fmt"
	"os"
	"strconv"

	"github.com/jackc/pgx/v5/pgconn"
)

// Reader is the role that can read the public views and nothing else.
const Reader = "monitor_reader"

// Readers says how the cluster is open to read-only logins over TCP. The zero
// value keeps it closed.
type Readers struct {
	// Host is an IP address, or * for all of the machine's.
	Host string
	Port int
	// Password is Reader's, in ASCII. With none, only logins that are members of Reader come in.
	Password string
}

// address gives the server's settings listen_addresses and port.
func (r *Readers) address() (host, tcpPort string) {
	if r == nil || r.Host == "" {
		return "", port
	}
	return r.Host, strconv.Itoa(r.Port)
}

// listensAsAsked reports whether the running server has the address that this
// process wants. Another process may have started it.
func (c *Cluster) listensAsAsked() bool {
	if c.Readers == nil {
		return true
	}
	host, tcpPort := c.Readers.address()
	file := c.readPIDFile()
	return file.host == host && file.port == tcpPort
}

// accessRules stand in for the cluster's pg_hba.conf while it listens. Whatever they do not name is refused.
const accessRules = `# The monitor writes this file each time it starts the server.
local all all trust
local replication all trust
host all ` + Database + ` all reject
host ` + Database + ` +` + Reader + ` all scram-sha-256
`

// networkSettings readies the files for the server's address, and returns the settings that go with them.
func (c *Cluster) networkSettings() ([]string, error) {
	host, tcpPort := c.Readers.address()
	settings := []string{"listen_addresses=" + host, "port=" + tcpPort}
	_ = os.Remove(c.path(socketFile))
	if host == "" {
		return settings, nil
	}
	// The port also names the socket. The link keeps the cluster's URL the same for every process.
	if tcpPort != port {
		if err := os.Symlink(socketPrefix+tcpPort, c.path(socketFile)); err != nil {
			return nil, err
		}
	}
	if err := os.WriteFile(c.path(accessFile), []byte(accessRules), 0o644); err != nil {
		return nil, err
	}
	// The server may run as another user, whom a strict umask would shut out.
	return append(settings, "hba_file="+c.serverPath(accessFile)), os.Chmod(c.path(accessFile), 0o644)
}

// readOnly takes away the ways in which any role may write by default: temporary
// tables, tables in schema public before Postgres 15, and large objects. The limits
// keep a forgetful tool from using up the connections or holding up a migration.
const readOnly = `
	DO $$ BEGIN CREATE ROLE ` + Reader + `; EXCEPTION WHEN duplicate_object THEN NULL; END $$;
	REVOKE TEMPORARY ON DATABASE ` + Database + ` FROM PUBLIC;
	REVOKE CREATE ON SCHEMA public FROM PUBLIC;
	REVOKE EXECUTE ON FUNCTION lo_creat, lo_create, lo_from_bytea FROM PUBLIC;
	ALTER ROLE ` + Reader + ` CONNECTION LIMIT 30;
	ALTER ROLE ` + Reader + ` SET idle_in_transaction_session_timeout = '10min';
	ALTER ROLE ` + Reader + ` SET search_path = monitor, public;`

// admitReaders sets Reader's password, or takes away the one that an earlier start set.
func (c *Cluster) admitReaders(ctx context.Context) error {
	if c.Readers == nil || c.Readers.Host == "" {
		return nil
	}
	login := "NOLOGIN PASSWORD NULL"
	if c.Readers.Password != "" {
		verifier, err := scramVerifier(c.Readers.Password)
		if err != nil {
			return err
		}
		login = "LOGIN PASSWORD '" + verifier + "'"
	}
	conn, err := pgconn.Connect(ctx, c.URL(Database))
	if err != nil {
		return err
	}
	defer conn.Close(ctx)
	if err := conn.Exec(ctx, readOnly+"ALTER ROLE "+Reader+" "+login).Close(); err != nil {
		return fmt.Errorf("set up the role %s: %w", Reader, err)
	}
	return nil
}

// scramVerifier is what Postgres stores of a password (RFC 5803). Sent in its
// place, it keeps the password out of the server's log.
func scramVerifier(password string) (string, error) {
	const iterations = 4096
	salt := []byte(rand.Text())
	salted, err := pbkdf2.Key(sha256.New, password, salt, iterations, sha256.Size)
	if err != nil {
		return "", err
	}
	key := func(name string) []byte {
		mac := hmac.New(sha256.New, salted)
		mac.Write([]byte(name))
		return mac.Sum(nil)
	}
	stored, encode := sha256.Sum256(key("Client Key")), base64.StdEncoding.EncodeToString
	return fmt.Sprintf("SCRAM-SHA-256$%d:%s$%s:%s", iterations, encode(salt), encode(stored[:]), encode(key("Server Key"))), nil
}
