package detect_test

import (
	"os"
	"strings"
	"testing"

	"github.com/cyclewatch/cyclewatch/internal/detect"
)

func TestEveryKindIsWholeAndInTheManual(t *testing.T) {
	page, err := os.ReadFile("../../docs/alerts.md")
	if err != nil {
		t.Fatal(err)
	}
	seen := map[string]bool{"": true}
	for _, d := range detect.All {
		if !strings.Contains(string(page), "\n| `"+d.Kind+"` |") {
			t.Errorf("docs/alerts.md has no row for %s", d.Kind)
		}
		if d.Label == "" || seen[d.Kind] || !seen[d.Leans] {
			t.Errorf("%s needs a label, a name of its own, and a place after the kind that it leans on", d.Kind)
		}
		seen[d.Kind] = true
	}
}
