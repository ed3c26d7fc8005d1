package detect

import (
	"encoding/json"
	"errors"
	"fmt"
	"strings"
)

// Unwatched is the kind that says why a series is not being judged.
const Unwatched = "unwatched"

var unwatched = Detector{Kind: Unwatched, Label: "Not watched", Needs: OfData, Life: Condition, read: readUnwatched}

type unwatchedEvidence struct {
	Cause   string   `json:"cause"`
	Stopped []string `json:"stopped"`
}

// readUnwatched warns when a vital kind cannot run. Mere waiting, as for enough
// history, counts only while no other kind is running either.
func readUnwatched(m *Moment) Finding {
	var fault, wait error
	var stopped, running []string
	for _, v := range m.Vitals {
		_, waiting := errors.AsType[Waiting](v.Skipped)
		switch {
		case v.Skipped == nil, v.Held && waiting:
			running = append(running, v.Kind)
			continue
		case waiting && wait == nil:
			wait = v.Skipped
		case !waiting && fault == nil:
			fault = v.Skipped
		}
		stopped = append(stopped, v.Kind)
	}
	if fault == nil && len(running) == 0 {
		fault = wait
	}
	if fault == nil {
		return Finding{Clause: "the series is being watched again"}
	}
	clause := "the series is not being watched: " + fault.Error()
	if len(running) > 0 {
		clause = fmt.Sprintf("the series is not being watched for %s: %v. It is still watched for %s", listed(stopped), fault, listed(running))
	}
	return Finding{Level: warning, Clause: clause}.with(json.Marshal(unwatchedEvidence{fault.Error(), stopped}))
}

func listed(kinds []string) string { return strings.ReplaceAll(inWords(kinds), "_", " ") }
