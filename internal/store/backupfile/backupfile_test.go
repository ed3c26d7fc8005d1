package backupfile

import (
	"bytes"
	"errors"
	"io"
	"maps"
	"strings"
	"testing"
)

func written(t *testing.T, rows map[string]string) []byte {
	var h Header
	for name := range rows {
		h.Tables = append(h.Tables, Table{Name: name})
	}
	var file bytes.Buffer
	err := Write(&file, h, func(table Table, w io.Writer) error {
		_, err := io.WriteString(w, rows[table.Name])
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return file.Bytes()
}

func TestRowsComeBackAsWritten(t *testing.T) {
	t.Parallel()
	// The long row's last piece looks like the end of a table.
	want := map[string]string{"empty": "", "short": "1\t\\N\n\\\\.\n", "long": strings.Repeat("x", maxLine-1) + "\\\\.\n2\n"}
	file, err := NewReader(bytes.NewReader(written(t, want)))
	if err != nil {
		t.Fatal(err)
	}
	got := map[string]string{}
	err = file.Read(func(table Table, rows io.Reader) error {
		text, err := io.ReadAll(rows)
		got[table.Name] = string(text)
		return err
	})
	if err != nil || !maps.Equal(got, want) {
		t.Errorf("got %.40q, %v", got, err)
	}
}

func TestAnyCutOrDamageIsNoticed(t *testing.T) {
	t.Parallel()
	file := written(t, map[string]string{"a": "1\t2\n3\t4\n", "b": "5\n"})
	for length := range len(file) {
		if err := Verify(bytes.NewReader(file[:length])); err == nil || !strings.Contains(err.Error(), "truncated") {
			t.Errorf("%d of %d bytes: %v", length, len(file), err)
		}
	}
	file[len(file)/2] ^= 1
	if Verify(bytes.NewReader(file)) == nil {
		t.Error("a changed bit passed")
	}
	if err := Verify(strings.NewReader("PGDMP and then some more")); !errors.Is(err, ErrNotABackup) {
		t.Error(err)
	}
}
