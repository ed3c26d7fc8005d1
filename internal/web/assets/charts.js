// Draws each .chart element from the JSON inside it. The dashboard and the
// report share this file. Text from the data only ever goes to textContent.
(() => {
  "use strict";

  const colour = (name) => getComputedStyle(document.documentElement).getPropertyValue("--" + name).trim();
  const paint = (name) => () => colour(name);
  const px = (n) => n * uPlot.pxRatio;
  const family = getComputedStyle(document.body).fontFamily;
  const font = `12px ${family}`;

  function number(v, digits = Math.abs(v) < 100 ? 3 : 6) {
    const size = Math.abs(v);
    const notation = size >= 1e15 || (size > 0 && size < 1e-4) ? "scientific" : size >= 1e6 ? "compact" : "standard";
    return (v + 0).toLocaleString("en", { maximumSignificantDigits: digits, notation });
  }

  const axis = (more) => ({ font, labelFont: font, stroke: paint("muted"), ticks: { show: false }, grid: { stroke: paint("grid"), width: 1 }, ...more });
  const valueAxis = (more) => axis({
    size: (_, labels) => 18 + 7 * Math.max(3, ...(labels ?? []).map((label) => label.length)),
    values: (_, ticks) => ticks.map((v) => number(v, 14)),
    ...more,
  });
  const day = 86400;
  const calendarTicks = {
    // Over more than four years the ticks are whole years, whose labels are short.
    space: (_u, _axis, min, max, width) => (max - min > 4 * 365 * day ? Math.max(42, (width * 300 * day) / (max - min)) : max - min > 365 * day ? 76 : 92),
    values: (_, ticks, _axis, _space, step) => ticks.map((t) => {
      const iso = new Date(t * 1000).toISOString();
      return step >= 365 * day ? iso.slice(0, 4) : step >= 28 * day ? iso.slice(0, 7) : step >= day ? iso.slice(0, 10) : iso.slice(5, 16).replace("T", " ");
    }),
  };
  // Over a few periods the calendar's ticks would be finer than the data, so the periods name themselves.
  const periodTicks = (d) => ({
    splits: () => [0, (d.t.length - 1) >> 1, d.t.length - 1].filter((i, at, all) => all.indexOf(i) === at).map((i) => d.t[i]),
    values: (_, ticks) => ticks.map((t) => d.periods[d.t.indexOf(t)]),
  });
  const timeAxis = (d) => axis({ size: 28, grid: { show: false }, ...(d.t.length <= 14 ? periodTicks(d) : calendarTicks) });
  const line = (name, more) => ({ stroke: paint(name), width: 1.75, points: { show: false }, ...more });
  const dots = (name, size) => ({ show: true, size, stroke: paint(name), fill: paint(name) });
  const edge = () => ({ width: 0, points: { show: false } });

  // canvas returns a hook that draws within the plotting area, and a margin to its right.
  const canvas = (draw, margin = 0) => (u) => {
    const { ctx, bbox } = u;
    ctx.save();
    ctx.beginPath();
    ctx.rect(bbox.left - px(6), 0, bbox.width + px(12 + margin), ctx.canvas.height);
    ctx.clip();
    ctx.font = `${px(11)}px ${family}`;
    ctx.setLineDash([]);
    draw(ctx, bbox, (v) => u.valToPos(v, "x", true), (v) => u.valToPos(v, "y", true));
    ctx.restore();
  };

  function dashed(ctx, name, x0, y0, x1, y1) {
    ctx.strokeStyle = colour(name);
    ctx.lineWidth = px(1);
    ctx.setLineDash([px(4), px(3)]);
    ctx.beginPath();
    ctx.moveTo(x0, y0);
    ctx.lineTo(x1, y1);
    ctx.stroke();
  }

  // marker draws the shapes that the tags use: triangle, diamond and ring.
  function marker(ctx, level, x, y) {
    const r = px(6);
    ctx.beginPath();
    if (level === "resolved") {
      ctx.arc(x, y, px(3.5), 0, 2 * Math.PI);
    } else {
      const corners = level === "critical" ? [[0, -1.1], [1, 0.8], [-1, 0.8]] : [[0, -1], [0.85, 0], [0, 1], [-0.85, 0]];
      for (const [dx, dy] of corners) ctx.lineTo(x + dx * r, y + dy * r);
      ctx.closePath();
    }
    ctx.fillStyle = colour({ critical: "critical", warning: "warning-mark", resolved: "card" }[level]);
    ctx.strokeStyle = colour(level === "resolved" ? "good" : "card");
    ctx.lineWidth = px(1.25);
    ctx.fill();
    ctx.stroke();
  }

  const markers = (d) => canvas((ctx, _, x, y) => {
    for (const m of d.marks ?? []) marker(ctx, m.level, x(d.t[m.index]), y(d.y[m.index]));
  });
  const marksAt = (d, i) => (d.marks ?? []).filter((m) => m.index === i).map((m) => m.text);

  const bandData = (d) => ["upper_95", "lower_95", "upper_80", "lower_80", "mean"].map((name) => d.bands.map((b) => b?.[name] ?? null));
  const bandFills = () => [{ series: [1, 2], fill: paint("band") }, { series: [3, 4], fill: paint("band") }];
  const forecast = (b) => `forecast ${number(b.mean)}, 80% from ${number(b.lower_80)} to ${number(b.upper_80)}`;

  // Each kind of chart gives uPlot's data and options, and says what is at index i.
  const kinds = {
    levels(d) {
      const whole = { min: d.t[0], max: d.t.at(-1) };
      const shade = canvas((ctx, box, x) => {
        for (const s of d.shades ?? []) {
          const from = Math.max(x(s.from), box.left);
          ctx.fillStyle = colour(s.tone + "-wash");
          if (x(s.to) >= from) ctx.fillRect(from, box.top, Math.max(x(s.to) - from, 1), box.height);
        }
      });
      const joined = { spanGaps: true };
      return {
        data: [d.t, ...bandData(d), d.y],
        series: [{}, ...[1, 2, 3, 4].map(() => ({ ...edge(), ...joined })), line("accent", { width: 2, ...joined }),
          line("ink", { width: 1.5, ...joined, points: d.t.length > 1 ? { show: false } : dots("ink", 6) })],
        bands: bandFills(),
        axes: [timeAxis(d), valueAxis()],
        hooks: { drawClear: [shade], draw: [markers(d)] },
        zoom: { whole, start: whole },
        read(i) {
          const b = d.bands[i];
          const phase = d.shades?.find((s) => s.from <= d.t[i] && d.t[i] <= s.to);
          const parts = [d.y[i] != null && number(d.y[i]), b && b.lower_95 < b.upper_95 && forecast(b), phase?.label, ...marksAt(d, i)];
          return `${d.periods[i]}: ${parts.filter(Boolean).join(" · ")}`;
        },
      };
    },

    history(d) {
      // It opens on the window and a little either side, where there is much more than that.
      const slack = (d.to - d.from) / 4;
      const whole = { min: d.t[0], max: d.t.at(-1) };
      const near = { min: Math.max(whole.min, d.from - slack), max: Math.min(whole.max, d.to + slack) };
      const inside = (i) => d.t[i] >= d.from && d.t[i] <= d.to;
      const shade = canvas((ctx, box, x) => {
        ctx.fillStyle = colour("regime");
        ctx.globalAlpha = d.tentative ? 0.45 : 1;
        for (const [from, to] of d.upper ?? []) ctx.fillRect(x(from), box.top, Math.max(x(to) - x(from), 1), box.height);
      });
      return {
        data: [d.t, d.y, d.y.map((v, i) => (inside(i) ? v : null))],
        series: [{}, line("faded", { width: 1.25, points: d.t.length > 1 ? { show: false } : dots("accent", 6) }), line("accent")],
        axes: [timeAxis(d), valueAxis()],
        hooks: { drawClear: [shade], draw: [markers(d)] },
        zoom: { whole, start: near.max - near.min < 0.7 * (whole.max - whole.min) ? near : whole },
        read: (i) => [`${d.periods[i]}: ${number(d.y[i])}`, ...marksAt(d, i)].join(" · "),
      };
    },

    fan(d) {
      const origin = canvas((ctx, box, x) => dashed(ctx, "faded", x(d.t[d.origin]), box.top, x(d.t[d.origin]), box.top + box.height));
      return {
        data: [d.t, ...bandData(d), d.y],
        series: [{}, edge(), edge(), edge(), edge(), line("accent", { width: 2 }), line("ink", { width: 1.5 })],
        bands: bandFills(),
        axes: [timeAxis(d), valueAxis()],
        hooks: { drawAxes: [origin] },
        read(i) {
          const b = i > d.origin && d.bands[i];
          const parts = b ? [forecast(b)] : [];
          if (d.y[i] != null) parts.push(`actual ${number(d.y[i])}`);
          return `${d.periods[i]}: ${parts.join("; ")}`;
        },
      };
    },

    // Small p-values are drawn high, so that a rising line is growing evidence.
    evidence(d) {
      const deepest = 6;
      const labelRoom = 56;
      const height = (p) => (p == null ? null : Math.min(-Math.log10(p), deepest));
      const heights = d.p.map(height);
      const top = Math.min(deepest, Math.ceil(heights.reduce((a, b) => Math.max(a, b), height(d.critical || d.warning)) + 0.3));
      const lines = canvas((ctx, box, x, y) => {
        for (const [level, p, name] of [["warning", d.warning, "warning-mark"], ["critical", d.critical, "critical"]]) {
          if (!p) continue;
          dashed(ctx, name, box.left, y(height(p)), box.left + box.width, y(height(p)));
          ctx.fillStyle = colour(level);
          ctx.textAlign = "left";
          ctx.textBaseline = "middle";
          ctx.fillText(d.critical ? level : number(p), box.left + box.width + px(5), y(height(p)));
        }
        if (d.selected < d.t.length - 1) dashed(ctx, "muted", x(d.t[d.selected]), box.top, x(d.t[d.selected]), box.top + box.height);
      }, labelRoom);
      const powers = Array.from({ length: top + 1 }, (_, i) => i).filter((i) => top <= 4 || i % 2 === 0);
      return {
        data: [d.t, heights],
        series: [{}, line("accent", { width: 1.5, points: d.t.length > 30 ? { show: false } : dots("accent", 4) })],
        scales: { y: { range: [0, top + 0.1] } },
        axes: [timeAxis(d), valueAxis({ size: 56, splits: () => powers, values: () => powers.map((i) => number(Number(`1e-${i}`))) })],
        hooks: { draw: [lines] },
        padding: [10, labelRoom, 0, 0],
        read: (i) => `Window ending ${d.periods[i]}: ${d.p[i] == null ? "not tested" : "p = " + number(d.p[i])}`,
      };
    },

    lags(d) {
      const lags = d.gamma.map((_, i) => i + 1);
      const reach = 1.15 * Math.max(...d.gamma.map(Math.abs), ...d.bound);
      const bounds = canvas((ctx, box, x, y) => {
        ctx.fillStyle = colour("band");
        d.bound.forEach((b, i) => ctx.fillRect(x(i + 0.56), y(b), x(i + 1.44) - x(i + 0.56), y(-b) - y(b)));
        dashed(ctx, "muted", box.left, y(0), box.left + box.width, y(0));
      });
      return {
        data: [lags, d.gamma],
        series: [{}, { fill: paint("accent"), width: 0, paths: uPlot.paths.bars({ size: [0.3, 28] }), points: { show: false } }],
        scales: { x: { time: false, range: [0.5, lags.length + 0.5] }, y: { range: [-reach, reach] } },
        axes: [axis({ label: "Lag k", size: 26, labelSize: 18, incrs: [1, 2, 5, 10, 20, 50], space: 30, grid: { show: false } }), valueAxis()],
        hooks: { drawAxes: [bounds] },
        read: (i) => `Lag ${i + 1}: ${number(d.gamma[i])}, ${Math.abs(d.gamma[i]) > d.bound[i] ? "outside" : "inside"} the band of ±${number(d.bound[i])}`,
      };
    },

    transition(d) {
      const shade = canvas((ctx, box, _, y) => {
        ctx.fillStyle = colour("regime");
        ctx.fillRect(box.left, y(1), box.width, y(0.5) - y(1));
      });
      const today = canvas((ctx, box, x, y) => {
        ctx.fillStyle = colour("faded");
        for (const s of d.seen ?? []) ctx.fillRect(x(s), box.top + box.height - px(6), px(1), px(6));
        if (d.today == null) return;
        ctx.fillStyle = colour("ink");
        ctx.beginPath();
        ctx.arc(x(d.today.s), y(d.today.g), px(5), 0, 2 * Math.PI);
        ctx.fill();
      });
      return {
        data: [d.s, d.g],
        series: [{}, line("accent", { width: 2 })],
        scales: { x: { time: false }, y: { range: [-0.08, 1.04] } },
        axes: [valueAxis({ label: d.axis, size: 26, labelSize: 18, grid: { show: false } }), valueAxis({ splits: () => [0, 0.25, 0.5, 0.75, 1] })],
        hooks: { drawClear: [shade], draw: [today] },
        read: (i) => `At ${number(d.s[i])} the upper regime has weight ${d.g[i].toFixed(2)}`,
      };
    },
  };

  // offerZoom lets a button switch between the whole series and the opening view.
  function offerZoom(u, button, { whole, start }) {
    const showsAll = () => u.scales.x.min <= whole.min && u.scales.x.max >= whole.max;
    u.hooks.draw.push(() => {
      button.hidden = showsAll() && start === whole;
      button.textContent = showsAll() ? "Show the window" : "Show everything";
    });
    button.addEventListener("click", () => u.setScale("x", showsAll() ? start : whole));
    if (start !== whole) u.setScale("x", start);
  }

  function draw(element, size) {
    const d = JSON.parse(element.querySelector("script").textContent);
    const { data, read, zoom, hooks, ...options } = kinds[element.dataset.kind](d);
    const readout = element.parentElement.querySelector(".readout");
    const resting = readout.textContent;
    const tell = (u) => { readout.textContent = u.cursor.idx == null ? resting : read(u.cursor.idx); };
    const u = new uPlot({
      padding: [10, 30, 0, 0],
      ...size, ...options,
      legend: { show: false },
      cursor: { y: false, drag: { x: Boolean(zoom), y: false, dist: 8 }, points: { show: false } },
      tzDate: (t) => uPlot.tzDate(new Date(t * 1000), "Etc/UTC"),
      hooks: { ...hooks, setCursor: [tell] },
    }, data, element);

    if (zoom) offerZoom(u, element.parentElement.querySelector("button"), zoom);

    const pick = () => {
      if ("picks" in element.dataset && u.cursor.idx != null) location.search = new URLSearchParams({ window: d.periods[u.cursor.idx] });
    };
    u.over.addEventListener("click", (event) => event.pointerType === "touch" || pick());
    element.addEventListener("blur", () => u.setCursor({ left: -10, top: -10 }));
    let at = data[0].length;
    element.addEventListener("keydown", (event) => {
      if (event.key === "Enter") return pick();
      const to = { ArrowLeft: at - 1, ArrowRight: at + 1, PageUp: at - 10, PageDown: at + 10, Home: 0, End: Infinity }[event.key];
      if (to === undefined || event.altKey || event.metaKey) return;
      event.preventDefault();
      at = Math.max(0, Math.min(to, data[0].length - 1));
      if (zoom && (data[0][at] < u.scales.x.min || data[0][at] > u.scales.x.max)) u.batch(() => u.setScale("x", zoom.whole));
      u.setCursor({ left: Math.max(0, u.valToPos(data[0][at], "x")), top: 10 });
    });
    return u;
  }

  // A chart is drawn when it first has a size, so those folded away cost nothing.
  const plots = new Map();
  const sizes = new ResizeObserver((entries) => {
    for (const { target, contentRect: { width, height } } of entries) {
      if (width === 0 || target.closest("details:not([open])")) continue;
      if (plots.has(target)) plots.get(target).setSize({ width, height });
      else plots.set(target, draw(target, { width, height }));
    }
  });
  const watch = (root) => root.querySelectorAll(".chart").forEach((chart) => { sizes.unobserve(chart); sizes.observe(chart); });
  watch(document);
  document.addEventListener("toggle", (event) => watch(event.target), true);
  matchMedia("screen and (prefers-color-scheme: dark)").addEventListener("change", () => plots.forEach((u) => u.redraw(false, true)));
})();
