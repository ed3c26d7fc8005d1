-- A simulated group of :members series with :months months of phases to 2020-01. Each has a boom and
-- then a downturn in every ten years, up to three years out of step with the others. The last has no phase.
SET LOCAL search_path = monitor_data;

INSERT INTO series (name, title, frequency, last_period)
SELECT 'm.' || i, CASE WHEN i = 7 THEN '</svg><b id="injected">Town 7</b>' ELSE 'Town ' || i END, 'monthly', '2020-01-01'
FROM generate_series(1, :members) i;
INSERT INTO series (name, title, frequency, last_period) VALUES ('group.market', 'A simulated market', 'monthly', '2020-01-01');
INSERT INTO members SELECT :members + 1, i FROM generate_series(1, :members) i;

INSERT INTO phases
SELECT id, period, phase, greatest(period - (place - begins) * interval '1 month', timestamptz '2020-01-01' - (:months - 1) * interval '1 month'), 0.1, false, 100
FROM generate_series(1, :members - 1) id, generate_series(0, :months - 1) back,
     LATERAL (SELECT timestamptz '2020-01-01' - back * interval '1 month' AS period, (1200 - back + id * 7 % 37) % 120 AS place, 10 + id % 23 AS length) p,
     LATERAL (SELECT CASE WHEN place < length THEN 'downturn' WHEN place < 100 THEN 'calm' ELSE 'boom' END AS phase,
                     CASE WHEN place < length THEN 0 WHEN place < 100 THEN length ELSE 100 END AS begins) s;

INSERT INTO observations SELECT :members + 1, period, period, 1, avg((phase = 'downturn')::integer) FROM phases GROUP BY period;
ANALYZE series, members, phases, observations;
