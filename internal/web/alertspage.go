package web

import (
	"context"
	"net/http"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/store"
)

// previewSize is the length of each list when the page shows them all.
const previewSize = 6

var alertViews = []string{"firing", "history", "deliveries", "silences", "rejects"}

type alertsPage struct {
	frame
	// View is the one list shown, or empty for the start of each.
	View, Series    string
	Tabs            []tab
	Pager           pager
	Firing, History list[alerts.Alert]
	Deliveries      list[store.DeliveryRecord]
	Silences        list[store.SilenceRecord]
	Rejects         list[store.RejectRecord]
}

type list[T store.Row] struct {
	Shown bool
	Rows  []T
	// More links to the whole list, if this is only its start.
	More string
}

type tab struct {
	Label, Link string
	Current     bool
}

func (s *site) alerts(ctx context.Context, r *http.Request) (page, error) {
	p := &alertsPage{frame: frame{Template: "alerts", Title: "Alerts"}, View: r.URL.Query().Get("view"), Series: r.URL.Query().Get("series")}
	err := oneOf("view", p.View, alertViews)
	if err != nil {
		return nil, badRequest(err)
	}
	if p.Pager, err = newPager(r.URL); err != nil {
		return nil, err
	}
	p.Tabs = []tab{{"All", linkWith(r.URL, "view", ""), p.View == ""}}
	for _, view := range alertViews {
		p.Tabs = append(p.Tabs, tab{words(view), linkWith(r.URL, "view", view), p.View == view})
	}
	if p.Firing, err = loadList(ctx, p, r, "firing", s.Store.PresentAlerts); err != nil {
		return nil, err
	}
	if p.History, err = loadList(ctx, p, r, "history", s.Store.AlertHistory); err != nil {
		return nil, err
	}
	if p.Deliveries, err = loadList(ctx, p, r, "deliveries", s.Store.DeliveryRecords); err != nil {
		return nil, err
	}
	if p.Silences, err = loadList(ctx, p, r, "silences", s.Store.SilenceRecords); err != nil {
		return nil, err
	}
	p.Rejects, err = loadList(ctx, p, r, "rejects", s.Store.RejectRecords)
	return p, err
}

func loadList[T store.Row](ctx context.Context, p *alertsPage, r *http.Request, view string, from lister[T]) (list[T], error) {
	sel := store.Selection{Series: p.Series, Limit: previewSize}
	if p.View == view {
		sel.Limit, sel.Offset = pageSize, p.Pager.offset()
	} else if p.View != "" {
		return list[T]{}, nil
	}
	if view == "firing" {
		sel.State = string(alerts.Firing)
	}
	rows, more, err := slice(ctx, from, sel)
	l := list[T]{Shown: true, Rows: rows}
	if more && p.View == view {
		p.Pager.offerNext(r.URL)
	} else if more {
		l.More = linkWith(r.URL, "view", view)
	}
	return l, err
}
