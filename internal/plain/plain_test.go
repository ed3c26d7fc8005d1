package plain

import "testing"

func TestLineDropsEscapesAndBreaks(t *testing.T) {
	if got, want := Line("a\x1b[2Jb\nc\u009bé"), "a [2Jb c é"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestCellDisarmsFormulas(t *testing.T) {
	for text, want := range map[string]string{
		"=1+1": "'=1+1", " @SUM(A1)": "' @SUM(A1)", "-x": "'-x", "\tx": "'\tx", "'=x": "''=x",
		"hpi.us": "hpi.us", "a=b": "a=b", "'s": "'s", "": "",
	} {
		if got := Cell(text); got != want {
			t.Errorf("Cell(%q) = %q, want %q", text, got, want)
		}
	}
}
