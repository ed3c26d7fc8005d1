package faults

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/jackc/pgx/v5/pgconn"
	"golang.org/x/sync/errgroup"

	"github.com/cyclewatch/cyclewatch/internal/testbed"
)

// behindProxy puts a proxy before the Postgres at url, and returns the URL through it.
func behindProxy(t *testing.T, url string) (*proxy, string) {
	c, err := pgconn.ParseConfig(url)
	must(t, err)
	network, address := pgconn.NetworkAddress(c.Host, c.Port)
	p := newProxy(t, network, address)
	return p, fmt.Sprintf("postgres://%s@%s/%s?sslmode=disable", c.User, p.address, c.Database)
}

type fault struct {
	name   string
	strike func()
}

// TestFaults streams observations while faults strike. First come the kills, at
// random moments. Then one process, which nobody restarts, meets all the outages
// and a webhook that hangs.
func TestFaults(t *testing.T) {
	t.Parallel()
	kills, rounds, perFault := 5, 1, 12
	if *full {
		kills, rounds, perFault = 50, 3, 8
	}
	random := rand.New(rand.NewPCG(*seed, 0))
	pause := func(most time.Duration) { time.Sleep(time.Duration(random.Int64N(int64(most)))) }

	postgres := testbed.NewPostgres(t)
	nats, addresses := natsServers(t, 1)
	postgresProxy, postgresURL := behindProxy(t, postgres.URL)
	natsProxy := newProxy(t, "tcp", addresses[0])
	s := newSite(t, postgres.URL, addresses[0], 1, 0)
	testbed.Eventually(t, "NATS to start", s.js.Conn().IsConnected)
	service := s.run(postgresURL, "nats://"+natsProxy.address)

	outages := []fault{
		{"restart Postgres", func() {
			// Postgres waits a minute for a client that connected as it stopped, and then said nothing.
			impatience := time.AfterFunc(5*time.Second, postgresProxy.cut)
			postgres.Stop()
			impatience.Stop()
			pause(2 * time.Second)
			postgres.Start()
		}},
		{"kill and restart NATS", func() { nats[0].kill(); pause(2 * time.Second); nats[0].start() }},
		{"cut Postgres", postgresProxy.cut},
		{"cut NATS", natsProxy.cut},
		{"stall Postgres", postgresProxy.stall},
		{"stall NATS", natsProxy.stall},
		{"delete the consumer", func() {
			testbed.Eventually(t, "a consumer to delete", func() bool { return s.js.DeleteConsumer(t.Context(), "MONITOR_OBSERVATIONS", "monitor") == nil })
		}},
	}
	if *mixed > 0 {
		kill := fault{"kill the service", func() {
			service.kill()
			// A process that loses Postgres while it starts exits with the reason, for its supervisor to restart.
			starts := strings.Count(service.output(), "monitor is running")
			service.start()
			testbed.Eventually(t, "the service to start", func() bool { return strings.Count(service.output(), "monitor is running") > starts })
		}}
		testbed.Eventually(t, "the service to start", func() bool { return strings.Contains(service.output(), "monitor is running") })
		s.strikeAtRandom(random, append(outages, kill, kill, kill))
		return
	}
	outages = slices.Repeat(outages, rounds)
	random.Shuffle(len(outages), func(i, j int) { outages[i], outages[j] = outages[j], outages[i] })
	s.length = siteWindow + perFault*(kills+len(outages))
	s.begin()

	strike := func(fault func()) {
		var streaming errgroup.Group
		streaming.Go(func() error { return s.stream(s.sent+perFault, 200*time.Millisecond) })
		pause(2 * time.Second)
		fault()
		must(t, streaming.Wait())
	}
	for range kills {
		strike(func() { service.kill(); service.start() })
	}
	s.hook.hangs.Store(int32(6 * rounds))
	for _, f := range outages {
		strike(f.strike)
		// Each fault must be outlived by itself, not cured by the next.
		start := time.Now()
		s.Await(`SELECT count(*) FROM monitor.series WHERE window_end = last_period AND last_period = `+
			fmt.Sprintf(`timestamptz '1900-01-01' + interval '%d months'`, s.sent-1), fmt.Sprint(siteSeries))
		t.Logf("%s: caught up %.1f s later", f.name, time.Since(start).Seconds())
	}
	s.verify()
	s.Expect(`SELECT count(last_error) > 0 FROM monitor.deliveries WHERE channel = 'hook'`, "t")
}

var mixed = flag.Int("mixed", 0, "have TestFaults strike with so many faults of all kinds, none waiting for the last to pass")

// strikeAtRandom sends one period to each series before each fault.
func (s *site) strikeAtRandom(random *rand.Rand, faults []fault) {
	s.length = siteWindow + *mixed
	s.begin()
	struck := map[string]int{}
	for s.sent < s.length {
		must(s.T, s.send(s.sent+1))
		time.Sleep(time.Duration(random.Int64N(int64(time.Second / 2))))
		f := faults[random.IntN(len(faults))]
		f.strike()
		// Without a pause now and then, faults would find the service idle, still waiting out earlier ones.
		if struck[f.name]++; (s.sent-siteWindow)%50 == 0 {
			s.settle()
			s.Logf("settled after %d faults", s.sent-siteWindow)
		}
	}
	s.Logf("struck: %v", struck)
	s.verify()
}

// TestCluster runs three processes on a three-node JetStream cluster, and kills one of each.
func TestCluster(t *testing.T) {
	t.Parallel()
	postgres := testbed.Database(t)
	nats, addresses := natsServers(t, 3)
	urls := "nats://" + strings.Join(addresses, ",nats://")
	s := newSite(t, postgres, urls, 3, 200)
	testbed.Eventually(t, "the cluster to form", func() bool {
		_, err := s.js.AccountInfo(t.Context())
		return err == nil
	})
	// Each role is left with a process, whichever one dies. All three migrate at once.
	var services []*process
	for _, roles := range []string{"ingest,evaluate,deliver,web", "ingest,evaluate", "ingest,evaluate,deliver,web"} {
		services = append(services, s.run(postgres, urls, "--roles", roles))
	}
	s.begin()
	must(t, s.stream(110, 50*time.Millisecond))

	stream, err := s.js.Stream(t.Context(), "MONITOR_OBSERVATIONS")
	must(t, err)
	cluster := stream.CachedInfo().Cluster
	if len(cluster.Replicas) != 2 {
		t.Fatalf("the stream is on %+v", cluster)
	}
	var streaming errgroup.Group
	streaming.Go(func() error { return s.stream(s.length, 50*time.Millisecond) })
	time.Sleep(500 * time.Millisecond)
	services[0].kill()
	nats[cluster.Leader[1]-'0'].kill()
	must(t, streaming.Wait())
	s.verify()
}
