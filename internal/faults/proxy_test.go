package faults

import (
	"net"
	"sync"
	"sync/atomic"
	"testing"
)

// proxy passes loopback connections on to a server, until told to spoil them.
type proxy struct {
	address string
	mutex   sync.Mutex
	links   []*link
}

type link struct {
	client, server net.Conn
	stalled        atomic.Bool
}

func newProxy(tb testing.TB, network, target string) *proxy {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	must(tb, err)
	p := &proxy{address: listener.Addr().String()}
	tb.Cleanup(func() { listener.Close(); p.cut() })
	go func() {
		for {
			client, err := listener.Accept()
			if err != nil {
				return
			}
			server, err := net.Dial(network, target)
			if err != nil {
				client.Close()
				continue
			}
			l := &link{client: client, server: server}
			p.mutex.Lock()
			p.links = append(p.links, l)
			p.mutex.Unlock()
			go l.pass(client, server)
			go l.pass(server, client)
		}
	}()
	return p
}

func (l *link) pass(from, to net.Conn) {
	buffer := make([]byte, 32<<10)
	for {
		n, err := from.Read(buffer)
		if l.stalled.Load() {
			return // Not even the close gets through.
		}
		if _, failed := to.Write(buffer[:n]); err != nil || failed != nil {
			from.Close()
			to.Close()
			return
		}
	}
}

// cut closes every connection.
func (p *proxy) cut() {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	for _, l := range p.links {
		l.client.Close()
		l.server.Close()
	}
	p.links = nil
}

// stall makes the open connections go silent for good, without closing them, as
// a firewall that has forgotten them does. New ones work.
func (p *proxy) stall() {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	for _, l := range p.links {
		l.stalled.Store(true)
	}
}
