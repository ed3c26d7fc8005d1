package service

import (
	"fmt"
	"strings"
)

// Roles are the parts of the work that a process takes on.
type Roles struct {
	// Ingest stores messages and polls feeds.
	Ingest bool
	// Evaluate tests windows and steps alerts.
	Evaluate bool
	// Deliver sends alerts to channels.
	Deliver bool
	// Web serves the dashboard and the API.
	Web bool
}

// AllRoles is the whole monitor.
func AllRoles() Roles { return Roles{Ingest: true, Evaluate: true, Deliver: true, Web: true} }

// ParseRoles reads a list of roles separated by commas.
func ParseRoles(list string) (Roles, error) {
	var r Roles
	byName := map[string]*bool{"ingest": &r.Ingest, "evaluate": &r.Evaluate, "deliver": &r.Deliver, "web": &r.Web}
	for name := range strings.SplitSeq(list, ",") {
		role := byName[strings.TrimSpace(name)]
		if role == nil {
			return r, fmt.Errorf("unknown role %q; choose from ingest, evaluate, deliver and web", name)
		}
		*role = true
	}
	return r, nil
}
