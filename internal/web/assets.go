package web

import (
	"crypto/sha256"
	_ "embed"
	"encoding/base64"
	"io"
	"net/http"
)

var (
	//go:embed assets/uplot/LICENSE
	uPlotLicence string
	//go:embed assets/uplot/uPlot.iife.min.js
	uPlotScript string
	//go:embed assets/uplot/uPlot.min.css
	uPlotStyle string
	//go:embed assets/charts.js
	chartScript string
	//go:embed assets/heatmap.js
	heatScript string
	//go:embed assets/live.js
	liveScript string
	//go:embed assets/style.css
	ownStyle string
	//go:embed assets/icon.svg
	icon string
)

type asset struct{ contentType, body string }

// uPlot's licence must go wherever its code does, forwarded reports included.
var assets = map[string]asset{
	"charts.js": {"text/javascript", "/* uPlot: " + uPlotLicence + "*/\n" + uPlotScript + chartScript + heatScript},
	"live.js":   {"text/javascript", liveScript},
	"style.css": {"text/css", uPlotStyle + "\n" + ownStyle},
	"icon.svg":  {"image/svg+xml", icon},
}

func (a asset) digest() []byte {
	sum := sha256.Sum256([]byte(a.body))
	return sum[:]
}

// assetURL changes with the file, so browsers may keep it for ever.
func assetURL(name string) string {
	return "/assets/" + name + "?v=" + base64.RawURLEncoding.EncodeToString(assets[name].digest()[:6])
}

func serveAsset(w http.ResponseWriter, r *http.Request) {
	a, ok := assets[r.PathValue("file")]
	if !ok {
		http.NotFound(w, r)
		return
	}
	w.Header().Set("Content-Type", a.contentType+"; charset=utf-8")
	w.Header().Set("Cache-Control", "public, max-age=31536000, immutable")
	_, _ = io.WriteString(w, a.body)
}
