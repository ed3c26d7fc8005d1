package feed

import (
	"bufio"
	"bytes"
	"cmp"
	"encoding/json"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"net/http"
	"strings"

	"github.com/cyclewatch/cyclewatch/internal/outbound"
)

// maxReply bounds a reply's bytes, after any Content-Encoding is undone.
const maxReply = 256 << 20

var errTooLarge = fmt.Errorf("the reply is over %d MB, the most that a feed takes; ask for less, or download it and use monitor import", maxReply>>20)

// refusal reads the server's reason: FRED's, in JSON or XML whatever the
// Content-Type says, an SDMX error message, Eurostat's SOAP fault, or plain text.
func refusal(reply *http.Response) error {
	text, _ := io.ReadAll(io.LimitReader(reply.Body, 16<<10))
	var reason struct {
		FRED           string `json:"error_message" xml:"message,attr"`
		SDMX           string `json:"-" xml:"ErrorMessage>Text"`
		Fault          string `json:"-" xml:"faultstring"`
		EnvelopedFault string `json:"-" xml:"Body>Fault>faultstring"`
	}
	_, _ = json.Unmarshal(text, &reason), xml.Unmarshal(text, &reason)
	if bytes.HasPrefix(bytes.TrimSpace(text), []byte("<")) {
		text = nil
	}
	return outbound.Refusal(reply, cmp.Or(reason.FRED, reason.SDMX, reason.Fault, reason.EnvelopedFault, string(text)))
}

// consume hands on a body that claims to be data, and fails unless it was whole.
func consume(reply *http.Response, use func(http.Header, io.Reader) error) error {
	if reply.ContentLength > maxReply {
		return errTooLarge
	}
	body := &meter{reader: reply.Body, left: maxReply}
	buffered := bufio.NewReader(body)
	head, _ := buffered.Peek(512)
	sniffed := http.DetectContentType(bytes.TrimPrefix(head, []byte("\ufeff")))
	// Such a reply ends where the connection does, so a cut is silent, and could
	// turn the last value from 312.4 into 31.
	unframed := reply.ProtoMajor == 1 && reply.ContentLength < 0 && len(reply.TransferEncoding) == 0 && !reply.Uncompressed

	var err error
	switch id := queuedID(buffered); {
	case len(head) == 0:
		err = errors.New("the reply is empty")
	case strings.HasPrefix(sniffed, "text/html"):
		err = errors.New("the reply is a web page, not data; the service may be down, or the address wrong")
	case id != "":
		err = queued{id}
	default:
		err = use(reply.Header, buffered)
	}
	if err == nil {
		_, _ = io.Copy(io.Discard, buffered) // The meter keeps any fault.
		if unframed && strings.HasPrefix(sniffed, "text/plain") && !endsWhole(body.last) {
			err = errors.New("the reply gives no length and ends in mid-line, so it may have been cut short")
		}
	}
	return cmp.Or(body.fault, err)
}

// endsWhole reports whether text that ends in this byte ends with a line (in
// UTF-16 too) or a JSON value.
func endsWhole(last byte) bool { return strings.IndexByte("\n\r\x00}]", last) >= 0 }

// meter limits a body, and remembers how it ended, whatever its reader makes of that.
type meter struct {
	reader io.Reader
	left   int64
	last   byte
	fault  error
}

func (m *meter) Read(into []byte) (int, error) {
	if m.fault != nil {
		return 0, m.fault
	}
	n, err := m.reader.Read(into)
	if n > 0 {
		m.last = into[n-1]
	}
	if m.left -= int64(n); m.left < 0 {
		m.fault = errTooLarge
	} else if err != nil && !errors.Is(err, io.EOF) {
		m.fault = fmt.Errorf("the reply was cut short: %w", err)
	}
	return n, cmp.Or(m.fault, err)
}
