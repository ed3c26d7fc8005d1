

SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

CREATE SCHEMA expected;

CREATE SCHEMA monitor;

COMMENT ON SCHEMA monitor IS 'The public views of Cyclewatch. A period is the timestamp of its start in UTC.';

CREATE SCHEMA monitor_data;

CREATE SCHEMA monitor_jobs;

CREATE TYPE monitor_jobs.river_job_state AS ENUM (
    'available',
    'cancelled',
    'completed',
    'discarded',
    'pending',
    'retryable',
    'running',
    'scheduled'
);

CREATE FUNCTION monitor.readable(raw bytea) RETURNS text
    LANGUAGE plpgsql IMMUTABLE STRICT
    AS $$
BEGIN
    RETURN convert_from(raw, 'UTF8');
EXCEPTION WHEN character_not_in_repertoire OR untranslatable_character THEN
    RETURN encode(raw, 'escape');
END $$;

COMMENT ON FUNCTION monitor.readable(raw bytea) IS 'Bytes as text. Those that are not valid text come back with octal escapes.';

CREATE FUNCTION monitor_data.copy_state() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
DECLARE
    changed bigint;
BEGIN
    IF TG_TABLE_NAME = 'series' THEN
        changed := new.id;
    ELSE
        changed := coalesce(new.series_id, old.series_id);
    END IF;
    -- The lock comes in a statement of its own, so that the next sees what its last holder wrote.
    PERFORM FROM monitor_data.series WHERE id = changed FOR NO KEY UPDATE;
    UPDATE monitor_data.series s SET listed_state = t.state, listed_firing = coalesce(t.firing, 0)
    FROM monitor_data.states t
    WHERE s.id = changed AND t.id = changed AND (s.listed_state, s.listed_firing) <> (t.state, coalesce(t.firing, 0));
    RETURN NULL;
END $$;

CREATE FUNCTION monitor_data.note_input_change() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
    INSERT INTO monitor_data.input_changes (input, since)
    SELECT new.name, coalesce(CASE WHEN new.revised <= old.version THEN old.max_period END, '0001-01-01Z')
    WHERE EXISTS (SELECT FROM monitor_data.dependencies WHERE input = new.name);
    RETURN NULL;
END $$;

CREATE FUNCTION monitor_data.note_membership() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
    INSERT INTO monitor_data.group_changes VALUES (coalesce(new.group_id, old.group_id));
    RETURN NULL;
END $$;

CREATE FUNCTION monitor_data.refuse_change() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
    RAISE EXCEPTION 'observations are append-only'
        USING HINT = 'Publish a new value to revise a period, or null to withdraw it.';
END $$;

CREATE FUNCTION monitor_jobs.river_job_state_in_bitmask(bitmask bit, state monitor_jobs.river_job_state) RETURNS boolean
    LANGUAGE sql IMMUTABLE
    AS $$
    SELECT CASE state
        WHEN 'available' THEN get_bit(bitmask, 7)
        WHEN 'cancelled' THEN get_bit(bitmask, 6)
        WHEN 'completed' THEN get_bit(bitmask, 5)
        WHEN 'discarded' THEN get_bit(bitmask, 4)
        WHEN 'pending'   THEN get_bit(bitmask, 3)
        WHEN 'retryable' THEN get_bit(bitmask, 2)
        WHEN 'running'   THEN get_bit(bitmask, 1)
        WHEN 'scheduled' THEN get_bit(bitmask, 0)
        ELSE 0
    END = 1;
$$;

SET default_tablespace = '';

SET default_table_access_method = heap;

CREATE TABLE expected.alert_events (
    id text,
    series text,
    kind text,
    severity text,
    state text,
    period timestamp with time zone,
    p_value double precision,
    summary text,
    evidence jsonb,
    episode text,
    revision boolean,
    link text,
    recorded_at timestamp with time zone,
    sequence bigint
);

CREATE TABLE expected.alerts (
    id text,
    series text,
    kind text,
    severity text,
    state text,
    period timestamp with time zone,
    p_value double precision,
    summary text,
    evidence jsonb,
    episode text,
    revision boolean,
    since timestamp with time zone
);

CREATE TABLE expected.channels (
    channel text,
    state text,
    pending bigint,
    last_error text,
    delivered_at timestamp with time zone
);

CREATE TABLE expected.deliveries (
    id text,
    series text,
    kind text,
    severity text,
    state text,
    period timestamp with time zone,
    p_value double precision,
    summary text,
    evidence jsonb,
    channel text,
    status text,
    attempts integer,
    last_error text,
    next_attempt_at timestamp with time zone,
    delivered_at timestamp with time zone,
    recorded_at timestamp with time zone,
    sequence bigint
);

CREATE TABLE expected.forecast_accuracy (
    series text,
    model text,
    horizon integer,
    n bigint,
    mfe double precision,
    rmsfe double precision,
    smape double precision,
    mrae double precision,
    coverage_80 double precision,
    coverage_95 double precision
);

CREATE TABLE expected.forecasts (
    series text,
    origin timestamp with time zone,
    horizon integer,
    period timestamp with time zone,
    model text,
    mean double precision,
    lower_80 double precision,
    upper_80 double precision,
    lower_95 double precision,
    upper_95 double precision,
    actual double precision,
    median double precision,
    level_mean double precision,
    level_median double precision,
    level_lower_80 double precision,
    level_upper_80 double precision,
    level_lower_95 double precision,
    level_upper_95 double precision,
    upper_regime_probability double precision,
    fall_probability double precision,
    transformed_fall_probability double precision,
    fallback text,
    transform text,
    basis integer
);

CREATE TABLE expected.group_members (
    "group" text,
    series text
);

CREATE TABLE expected.observation_history (
    series text,
    period timestamp with time zone,
    value double precision,
    known_at timestamp with time zone,
    version bigint
);

CREATE TABLE expected.observations (
    series text,
    period timestamp with time zone,
    value double precision,
    known_at timestamp with time zone
);

CREATE TABLE expected.phases (
    series text,
    period timestamp with time zone,
    phase text,
    since timestamp with time zone,
    depth double precision,
    confirmed boolean,
    level double precision
);

CREATE TABLE expected.rejects (
    subject text,
    payload text,
    reason text,
    received_at timestamp with time zone,
    raw bytea,
    id bigint
);

CREATE TABLE expected.series (
    series text,
    title text,
    frequency text,
    transform text,
    basis integer,
    first_period timestamp with time zone,
    last_period timestamp with time zone,
    received_at timestamp with time zone,
    window_end timestamp with time zone,
    evaluated_at timestamp with time zone,
    watched boolean,
    due_since timestamp with time zone,
    backfilling boolean,
    held text,
    evaluation_error text,
    polled_at timestamp with time zone,
    feed_error text,
    state text,
    unwatched text,
    note text,
    phase text,
    phase_since timestamp with time zone
);

CREATE TABLE expected.silences (
    id bigint,
    series text,
    kind text,
    until timestamp with time zone,
    reason text,
    created_at timestamp with time zone,
    active boolean
);

CREATE TABLE expected.test_result_history (
    series text,
    window_start timestamp with time zone,
    window_end timestamp with time zone,
    test text,
    statistic double precision,
    p_value double precision,
    details jsonb,
    evaluated_at timestamp with time zone,
    verdict text,
    caveat text,
    skipped text,
    n integer,
    transform text,
    version bigint,
    current boolean
);

CREATE TABLE expected.test_results (
    series text,
    window_start timestamp with time zone,
    window_end timestamp with time zone,
    test text,
    statistic double precision,
    p_value double precision,
    details jsonb,
    evaluated_at timestamp with time zone,
    verdict text,
    caveat text,
    skipped text,
    n integer,
    transform text
);

CREATE TABLE expected.transformed (
    series text,
    period timestamp with time zone,
    value double precision,
    interpolated boolean
);

CREATE TABLE monitor_data.alert_events (
    sequence bigint NOT NULL,
    id text NOT NULL,
    series_id bigint NOT NULL,
    kind text NOT NULL,
    severity text NOT NULL,
    state text NOT NULL,
    period timestamp with time zone,
    body jsonb NOT NULL,
    recorded_at timestamp with time zone NOT NULL
);

CREATE TABLE monitor_data.series (
    id bigint NOT NULL,
    name text NOT NULL,
    title text DEFAULT ''::text NOT NULL,
    frequency text NOT NULL,
    definition jsonb,
    version bigint DEFAULT 0 NOT NULL,
    revised bigint DEFAULT 0 NOT NULL,
    first_period timestamp with time zone,
    last_period timestamp with time zone,
    max_period timestamp with time zone,
    received_at timestamp with time zone,
    advanced_at timestamp with time zone DEFAULT now() NOT NULL,
    schedule text,
    entry text,
    due_since timestamp with time zone,
    queued_at timestamp with time zone,
    halted text DEFAULT ''::text NOT NULL,
    urgent boolean DEFAULT false NOT NULL,
    label text DEFAULT ''::text NOT NULL,
    listed_state text DEFAULT 'waiting'::text NOT NULL,
    listed_firing integer DEFAULT 0 NOT NULL,
    CONSTRAINT series_halted_check CHECK ((halted = ANY (ARRAY[''::text, 'paused'::text, 'retired'::text])))
)
WITH (fillfactor='50');

CREATE VIEW monitor.alert_events AS
 SELECT a.id,
    s.name AS series,
    a.kind,
    a.severity,
    a.state,
    a.period,
    ((a.body ->> 'p_value'::text))::double precision AS p_value,
    (a.body ->> 'summary'::text) AS summary,
    (a.body -> 'evidence'::text) AS evidence,
    (a.body ->> 'episode'::text) AS episode,
    ((a.body ->> 'revision'::text))::boolean AS revision,
    (a.body ->> 'link'::text) AS link,
    a.recorded_at,
    a.sequence
   FROM (monitor_data.alert_events a
     JOIN monitor_data.series s ON ((s.id = a.series_id)));

COMMENT ON VIEW monitor.alert_events IS 'Each time an alert fired, escalated or resolved, in order of sequence.';

CREATE TABLE monitor_data.alerts (
    series_id bigint NOT NULL,
    kind text NOT NULL,
    severity text NOT NULL,
    state text NOT NULL,
    period timestamp with time zone,
    body jsonb NOT NULL
);

CREATE VIEW monitor.alerts AS
 SELECT (a.body ->> 'id'::text) AS id,
    s.name AS series,
    a.kind,
    a.severity,
    a.state,
    a.period,
    ((a.body ->> 'p_value'::text))::double precision AS p_value,
    (a.body ->> 'summary'::text) AS summary,
    (a.body -> 'evidence'::text) AS evidence,
    (a.body ->> 'episode'::text) AS episode,
    ((a.body ->> 'revision'::text))::boolean AS revision,
    first.recorded_at AS since
   FROM ((monitor_data.alerts a
     JOIN monitor_data.series s ON ((s.id = a.series_id)))
     LEFT JOIN monitor_data.alert_events first ON ((first.id = (a.body ->> 'episode'::text))));

COMMENT ON VIEW monitor.alerts IS 'The present state of each series'' alerts: pending, firing or resolved.';

CREATE TABLE monitor_data.channels (
    name text NOT NULL,
    state text DEFAULT 'active'::text NOT NULL,
    since timestamp with time zone DEFAULT now() NOT NULL,
    reason text,
    gone text,
    routing text DEFAULT ''::text NOT NULL,
    routed_at timestamp with time zone DEFAULT now() NOT NULL,
    seen_since timestamp with time zone DEFAULT now() NOT NULL,
    seen_at timestamp with time zone DEFAULT now() NOT NULL,
    CONSTRAINT channels_state_check CHECK ((state = ANY (ARRAY['active'::text, 'dead'::text, 'removed'::text])))
)
WITH (fillfactor='50');

CREATE TABLE monitor_data.deliveries (
    id bigint NOT NULL,
    event bigint NOT NULL,
    channel text NOT NULL,
    series_id bigint NOT NULL,
    kind text NOT NULL,
    state text DEFAULT 'pending'::text NOT NULL,
    was_silenced boolean DEFAULT false NOT NULL,
    attempts integer DEFAULT 0 NOT NULL,
    last_error text,
    next_at timestamp with time zone,
    delivered_at timestamp with time zone,
    queued_at timestamp with time zone DEFAULT now() NOT NULL,
    silence bigint DEFAULT 0 NOT NULL,
    CONSTRAINT deliveries_state_check CHECK ((state = ANY (ARRAY['pending'::text, 'delivered'::text, 'silenced'::text, 'muted'::text, 'dropped'::text, 'dead'::text])))
);

CREATE VIEW monitor.channels AS
 SELECT c.name AS channel,
        CASE
            WHEN (c.state <> 'active'::text) THEN c.state
            WHEN (owed.last_error IS NOT NULL) THEN 'failing'::text
            ELSE 'ok'::text
        END AS state,
    owed.pending,
    COALESCE(c.reason, owed.last_error) AS last_error,
    ( SELECT max(deliveries.delivered_at) AS max
           FROM monitor_data.deliveries
          WHERE ((deliveries.channel = c.name) AND (deliveries.state = 'delivered'::text))) AS delivered_at
   FROM monitor_data.channels c,
    LATERAL ( SELECT count(*) AS pending,
            (array_agg(deliveries.last_error ORDER BY deliveries.next_at DESC) FILTER (WHERE (deliveries.next_at IS NOT NULL)))[1] AS last_error
           FROM monitor_data.deliveries
          WHERE ((deliveries.channel = c.name) AND (deliveries.state = 'pending'::text))) owed;

COMMENT ON VIEW monitor.channels IS 'Each channel that is or was in the config.';

COMMENT ON COLUMN monitor.channels.state IS 'ok, failing (a delivery is being retried), dead (it answered 410 Gone) or removed (from the config).';

CREATE VIEW monitor.deliveries AS
 SELECT a.id,
    a.series,
    a.kind,
    a.severity,
    a.state,
    a.period,
    a.p_value,
    a.summary,
    a.evidence,
    d.channel,
    d.state AS status,
    d.attempts,
    d.last_error,
    d.next_at AS next_attempt_at,
    d.delivered_at,
    a.recorded_at,
    a.sequence
   FROM (monitor_data.deliveries d
     JOIN monitor.alert_events a ON ((a.sequence = d.event)));

COMMENT ON VIEW monitor.deliveries IS 'Each alert event on each channel it was routed to.';

COMMENT ON COLUMN monitor.deliveries.status IS 'pending, delivered, silenced (held until a silence ends), or never sent: muted (no longer news), dropped (the channel left the config) or dead (it answered 410 Gone).';

CREATE TABLE monitor_data.evaluations (
    id bigint NOT NULL,
    series_id bigint NOT NULL,
    window_start timestamp with time zone NOT NULL,
    window_end timestamp with time zone NOT NULL,
    n integer NOT NULL,
    frequency text NOT NULL,
    transform text DEFAULT 'none'::text NOT NULL,
    key text NOT NULL,
    version bigint NOT NULL,
    basis integer NOT NULL,
    current boolean NOT NULL,
    thinned boolean DEFAULT false NOT NULL,
    evaluated_at timestamp with time zone DEFAULT now() NOT NULL
);

CREATE TABLE monitor_data.forecasts (
    evaluation_id bigint NOT NULL,
    model text NOT NULL,
    horizon integer NOT NULL,
    period timestamp with time zone NOT NULL,
    mean double precision NOT NULL,
    median double precision NOT NULL,
    lower_80 double precision NOT NULL,
    upper_80 double precision NOT NULL,
    lower_95 double precision NOT NULL,
    upper_95 double precision NOT NULL,
    level double precision[],
    upper_regime double precision,
    fall double precision NOT NULL,
    transformed_fall double precision,
    fallback text
);

CREATE TABLE monitor_data.points (
    series_id bigint NOT NULL,
    basis integer NOT NULL,
    period timestamp with time zone NOT NULL,
    value double precision NOT NULL,
    interpolated boolean NOT NULL
);

CREATE VIEW monitor.forecasts AS
 SELECT s.name AS series,
    e.window_end AS origin,
    f.horizon,
    COALESCE(outcomes.periods[f.step], f.period) AS period,
    f.model,
    f.mean,
    f.lower_80,
    f.upper_80,
    f.lower_95,
    f.upper_95,
    outcomes.actuals[f.step] AS actual,
    f.median,
    f.level[1] AS level_mean,
    f.level[2] AS level_median,
    f.level[3] AS level_lower_80,
    f.level[4] AS level_upper_80,
    f.level[5] AS level_lower_95,
    f.level[6] AS level_upper_95,
    f.upper_regime AS upper_regime_probability,
    f.fall AS fall_probability,
    f.transformed_fall AS transformed_fall_probability,
    f.fallback,
    e.transform,
    e.basis
   FROM (((monitor_data.evaluations e
     JOIN monitor_data.series s ON ((s.id = e.series_id)))
     CROSS JOIN LATERAL ( SELECT array_agg(next.period ORDER BY next.period) AS periods,
            array_agg(
                CASE
                    WHEN (NOT next.interpolated) THEN next.value
                    ELSE NULL::double precision
                END ORDER BY next.period) AS actuals
           FROM ( SELECT t.series_id,
                    t.basis,
                    t.period,
                    t.value,
                    t.interpolated
                   FROM monitor_data.points t
                  WHERE ((t.series_id = e.series_id) AND (t.basis = e.basis) AND (t.period > e.window_end))
                  ORDER BY t.period
                 LIMIT ( SELECT COALESCE(max(forecasts.horizon), 0) AS "coalesce"
                           FROM monitor_data.forecasts
                          WHERE (forecasts.evaluation_id = e.id))) next) outcomes)
     CROSS JOIN LATERAL ( SELECT forecasts.evaluation_id,
            forecasts.model,
            forecasts.horizon,
            forecasts.period,
            forecasts.mean,
            forecasts.median,
            forecasts.lower_80,
            forecasts.upper_80,
            forecasts.lower_95,
            forecasts.upper_95,
            forecasts.level,
            forecasts.upper_regime,
            forecasts.fall,
            forecasts.transformed_fall,
            forecasts.fallback,
                CASE
                    WHEN (e.frequency = ANY (ARRAY['daily'::text, 'intraday'::text])) THEN forecasts.horizon
                    ELSE array_position(outcomes.periods, forecasts.period)
                END AS step
           FROM monitor_data.forecasts
          WHERE (forecasts.evaluation_id = e.id)
         OFFSET 0) f)
  WHERE e.current;

COMMENT ON VIEW monitor.forecasts IS 'Forecasts from each origin on the transformed scale, and in the series'' own units as level_*.';

COMMENT ON COLUMN monitor.forecasts.actual IS 'The newest vintage of the outcome, or null until it arrives.';

COMMENT ON COLUMN monitor.forecasts.fall_probability IS 'The chance that the series then stands below its last value, in its own units.';

COMMENT ON COLUMN monitor.forecasts.fallback IS 'Why a simpler model stood in for this one.';

CREATE TABLE monitor_data.derivations (
    series_id bigint NOT NULL,
    operation text,
    rebase_wait interval NOT NULL,
    version bigint DEFAULT 0 NOT NULL,
    due_from timestamp with time zone,
    problem text DEFAULT ''::text NOT NULL,
    note text DEFAULT ''::text NOT NULL,
    judge_from timestamp with time zone,
    wait_until timestamp with time zone
)
WITH (fillfactor='70');

CREATE TABLE monitor_data.feeds (
    series_id bigint NOT NULL,
    polled_at timestamp with time zone,
    failures integer DEFAULT 0 NOT NULL,
    last_error text DEFAULT ''::text NOT NULL,
    source_id bigint NOT NULL
);

CREATE TABLE monitor_data.progress (
    series_id bigint NOT NULL,
    cursor jsonb DEFAULT '{}'::jsonb NOT NULL,
    generation bigint DEFAULT 0 NOT NULL,
    epoch bigint DEFAULT 0 NOT NULL,
    settings text DEFAULT ''::text NOT NULL,
    transform text DEFAULT ''::text NOT NULL,
    frequency text,
    basis integer DEFAULT 0 NOT NULL,
    evaluation_id bigint,
    held text DEFAULT ''::text NOT NULL,
    failures integer DEFAULT 0 NOT NULL,
    last_error text DEFAULT ''::text NOT NULL,
    fill_from timestamp with time zone,
    review_at timestamp with time zone,
    unwatched text DEFAULT ''::text NOT NULL,
    note text DEFAULT ''::text NOT NULL,
    phase text,
    phase_since timestamp with time zone,
    depth double precision
)
WITH (fillfactor='70');

CREATE VIEW monitor_data.states AS
 SELECT s.id,
    s.name,
    s.title,
    a.firing,
        CASE
            WHEN (s.halted <> ''::text) THEN s.halted
            WHEN a.critical THEN 'critical'::text
            WHEN ((s.schedule = ''::text) OR (p.unwatched <> ''::text)) THEN 'unwatched'::text
            WHEN (a.firing > 0) THEN 'warning'::text
            WHEN (s.last_period IS NULL) THEN 'waiting'::text
            WHEN ((p.held <> ''::text) OR (p.last_error <> ''::text)) THEN 'held'::text
            WHEN (p.evaluation_id IS NULL) THEN 'waiting'::text
            ELSE 'quiet'::text
        END AS state,
        CASE
            WHEN (s.halted <> ''::text) THEN ''::text
            WHEN (s.schedule = ''::text) THEN 'no config entry describes it; add one, or retire the series'::text
            ELSE COALESCE(p.unwatched, ''::text)
        END AS unwatched,
    concat_ws('; '::text, NULLIF(p.note, ''::text), NULLIF(d.note, ''::text)) AS note
   FROM (((monitor_data.series s
     LEFT JOIN monitor_data.progress p ON ((p.series_id = s.id)))
     LEFT JOIN monitor_data.derivations d ON ((d.series_id = s.id)))
     LEFT JOIN ( SELECT alerts.series_id,
            count(*) AS firing,
            bool_or((alerts.severity = 'critical'::text)) AS critical
           FROM monitor_data.alerts
          WHERE (alerts.state = 'firing'::text)
          GROUP BY alerts.series_id) a ON ((a.series_id = s.id)));

CREATE VIEW monitor.series AS
 SELECT s.name AS series,
    s.title,
    s.frequency,
    NULLIF(p.transform, ''::text) AS transform,
    p.basis,
    s.first_period,
    s.last_period,
    s.received_at,
    e.window_end,
    e.evaluated_at,
    (s.schedule IS DISTINCT FROM ''::text) AS watched,
    COALESCE(s.queued_at, s.due_since) AS due_since,
    (p.fill_from IS NOT NULL) AS backfilling,
    NULLIF(p.held, ''::text) AS held,
    NULLIF(p.last_error, ''::text) AS evaluation_error,
    f.polled_at,
    NULLIF(f.last_error, ''::text) AS feed_error,
    ( SELECT states.state
           FROM monitor_data.states
          WHERE (states.id = s.id)) AS state,
    ( SELECT NULLIF(states.unwatched, ''::text) AS "nullif"
           FROM monitor_data.states
          WHERE (states.id = s.id)) AS unwatched,
    ( SELECT NULLIF(states.note, ''::text) AS "nullif"
           FROM monitor_data.states
          WHERE (states.id = s.id)) AS note,
    p.phase,
    p.phase_since
   FROM (((monitor_data.series s
     LEFT JOIN monitor_data.progress p ON ((p.series_id = s.id)))
     LEFT JOIN monitor_data.evaluations e ON ((e.id = p.evaluation_id)))
     LEFT JOIN monitor_data.feeds f ON ((f.series_id = s.id)));

COMMENT ON VIEW monitor.series IS 'Each series: its span, its newest evaluation, and what holds it up.';

COMMENT ON COLUMN monitor.series.basis IS 'Rises when a rebase or a new transform changes the transformed scale.';

COMMENT ON COLUMN monitor.series.watched IS 'False once no config entry describes the series. Its history stays.';

COMMENT ON COLUMN monitor.series.held IS 'Why the newest window cannot be evaluated.';

COMMENT ON COLUMN monitor.series.state IS 'The first that holds of paused, retired, critical, unwatched, warning, held, waiting and quiet.';

COMMENT ON COLUMN monitor.series.unwatched IS 'Why the series is not being judged, and the cure.';

COMMENT ON COLUMN monitor.series.note IS 'What of its data is set aside, or has no value.';

CREATE VIEW monitor.forecast_accuracy AS
 SELECT scored.series,
    scored.model,
    scored.horizon,
    count(*) AS n,
    avg(scored.error) AS mfe,
    sqrt(avg(
        CASE
            WHEN (abs(scored.error) < (0.000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000001)::double precision) THEN (0)::double precision
            ELSE (scored.error * scored.error)
        END)) AS rmsfe,
    avg(COALESCE((((200)::double precision * abs(scored.error)) / NULLIF((abs(scored.actual) + abs(scored.mean)), (0)::double precision)), (0)::double precision)) AS smape,
    percentile_cont((0.5)::double precision) WITHIN GROUP (ORDER BY (abs(scored.error) / NULLIF(abs(scored.ar_error), (0)::double precision))) AS mrae,
    (avg((((scored.actual >= scored.lower_80) AND (scored.actual <= scored.upper_80)))::integer))::double precision AS coverage_80,
    (avg((((scored.actual >= scored.lower_95) AND (scored.actual <= scored.upper_95)))::integer))::double precision AS coverage_95
   FROM ( SELECT forecasts.series,
            forecasts.basis,
            forecasts.origin,
            forecasts.horizon,
            forecasts.period,
            forecasts.model,
            forecasts.mean,
            forecasts.lower_80,
            forecasts.upper_80,
            forecasts.lower_95,
            forecasts.upper_95,
            forecasts.actual,
            forecasts.median,
            forecasts.level_mean,
            forecasts.level_median,
            forecasts.level_lower_80,
            forecasts.level_upper_80,
            forecasts.level_lower_95,
            forecasts.level_upper_95,
            forecasts.upper_regime_probability,
            forecasts.fall_probability,
            forecasts.transformed_fall_probability,
            forecasts.fallback,
            forecasts.transform,
            (forecasts.actual - forecasts.mean) AS error,
            max((forecasts.actual - forecasts.mean)) FILTER (WHERE (forecasts.model = 'ar'::text)) OVER (PARTITION BY forecasts.series, forecasts.horizon, forecasts.origin) AS ar_error
           FROM (monitor.forecasts
             JOIN ( SELECT series.series,
                    series.basis
                   FROM monitor.series) present USING (series, basis))
          WHERE (forecasts.actual IS NOT NULL)) scored
  GROUP BY scored.series, scored.model, scored.horizon;

COMMENT ON VIEW monitor.forecast_accuracy IS 'Scores of the forecasts on the series'' present basis whose outcome has arrived. An error is the actual less the mean.';

COMMENT ON COLUMN monitor.forecast_accuracy.smape IS 'In percent, from 0 to 200.';

COMMENT ON COLUMN monitor.forecast_accuracy.mrae IS 'Median of the absolute error over that of ar from the same origin.';

CREATE TABLE monitor_data.members (
    group_id bigint NOT NULL,
    series_id bigint NOT NULL
);

CREATE VIEW monitor.group_members AS
 SELECT g.name AS "group",
    s.name AS series
   FROM ((monitor_data.members m
     JOIN monitor_data.series g ON ((g.id = m.group_id)))
     JOIN monitor_data.series s ON ((s.id = m.series_id)));

COMMENT ON VIEW monitor.group_members IS 'The members of each group. A group goes by the name of its series, such as group.states.';

CREATE TABLE monitor_data.observations (
    series_id bigint NOT NULL,
    period timestamp with time zone NOT NULL,
    known_at timestamp with time zone NOT NULL,
    version bigint NOT NULL,
    value double precision
);

CREATE VIEW monitor.observation_history AS
 SELECT s.name AS series,
    o.period,
    o.value,
    o.known_at,
    o.version
   FROM (monitor_data.observations o
     JOIN monitor_data.series s ON ((s.id = o.series_id)));

COMMENT ON VIEW monitor.observation_history IS 'Every vintage of every period, ordered by known_at and then version. A null value is a withdrawal.';

COMMENT ON COLUMN monitor.observation_history.version IS 'Numbers the message or file that stored it, within its series.';

CREATE VIEW monitor.observations AS
 SELECT s.name AS series,
    o.period,
    o.value,
    o.known_at
   FROM (monitor_data.observations o
     JOIN monitor_data.series s ON ((s.id = o.series_id)))
  WHERE ((o.value IS NOT NULL) AND (NOT (EXISTS ( SELECT
           FROM monitor_data.observations newer
          WHERE ((newer.series_id = o.series_id) AND (newer.period = o.period) AND (ROW(newer.known_at, newer.version) > ROW(o.known_at, o.version)))))));

COMMENT ON VIEW monitor.observations IS 'The present value of each period, as published. Withdrawn periods are absent.';

CREATE TABLE monitor_data.phases (
    series_id bigint NOT NULL,
    period timestamp with time zone NOT NULL,
    phase text NOT NULL,
    since timestamp with time zone NOT NULL,
    depth double precision NOT NULL,
    confirmed boolean NOT NULL,
    level double precision NOT NULL
);

CREATE VIEW monitor.phases AS
 SELECT s.name AS series,
    p.period,
    p.phase,
    p.since,
    p.depth,
    p.confirmed,
    p.level
   FROM (monitor_data.phases p
     JOIN monitor_data.series s ON ((s.id = p.series_id)));

COMMENT ON VIEW monitor.phases IS 'The phase of each period of a price or volatility series, judged without hindsight.';

COMMENT ON COLUMN monitor.phases.phase IS 'calm, boom, downturn or surge.';

COMMENT ON COLUMN monitor.phases.since IS 'The period at which this phase was first seen.';

COMMENT ON COLUMN monitor.phases.depth IS 'A share, so 0.05 is 5%: below the peak in a downturn, above the usual in a surge, gained during a boom. Zero when calm.';

COMMENT ON COLUMN monitor.phases.confirmed IS 'True once a downturn or a surge is critical.';

COMMENT ON COLUMN monitor.phases.level IS 'The value in the series'' own units, or those of its volatility measure.';

CREATE TABLE monitor_data.rejects (
    id bigint NOT NULL,
    subject text NOT NULL,
    payload bytea NOT NULL,
    reason text NOT NULL,
    received_at timestamp with time zone NOT NULL
);

CREATE VIEW monitor.rejects AS
 SELECT rejects.subject,
    monitor.readable(rejects.payload) AS payload,
    rejects.reason,
    rejects.received_at,
    rejects.payload AS raw,
    rejects.id
   FROM monitor_data.rejects;

COMMENT ON VIEW monitor.rejects IS 'Messages that could not be stored, each with the reason. raw has the exact bytes.';

CREATE TABLE monitor_data.silences (
    id bigint NOT NULL,
    series text NOT NULL,
    kind text,
    until timestamp with time zone NOT NULL,
    reason text NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);

CREATE VIEW monitor.silences AS
 SELECT silences.id,
    silences.series,
    silences.kind,
    silences.until,
    silences.reason,
    silences.created_at,
    (silences.until > now()) AS active
   FROM monitor_data.silences;

COMMENT ON VIEW monitor.silences IS 'Silences past and present. series is a pattern, and a null kind means every kind.';

CREATE TABLE monitor_data.results (
    evaluation_id bigint NOT NULL,
    test text NOT NULL,
    "position" smallint NOT NULL,
    statistic double precision,
    p_value double precision,
    details jsonb,
    verdict text,
    caveat text,
    skipped text
);

CREATE VIEW monitor.test_result_history AS
 SELECT s.name AS series,
    e.window_start,
    e.window_end,
    r.test,
    r.statistic,
    r.p_value,
    r.details,
    e.evaluated_at,
    r.verdict,
    r.caveat,
    r.skipped,
    e.n,
    e.transform,
    e.version,
    e.current
   FROM ((monitor_data.evaluations e
     JOIN monitor_data.series s ON ((s.id = e.series_id)))
     JOIN monitor_data.results r ON ((r.evaluation_id = e.id)));

COMMENT ON VIEW monitor.test_result_history IS 'Every evaluation of every window, with those that a revision or new settings replaced.';

CREATE VIEW monitor.test_results AS
 SELECT test_result_history.series,
    test_result_history.window_start,
    test_result_history.window_end,
    test_result_history.test,
    test_result_history.statistic,
    test_result_history.p_value,
    test_result_history.details,
    test_result_history.evaluated_at,
    test_result_history.verdict,
    test_result_history.caveat,
    test_result_history.skipped,
    test_result_history.n,
    test_result_history.transform
   FROM monitor.test_result_history
  WHERE test_result_history.current;

COMMENT ON VIEW monitor.test_results IS 'The newest evaluation of each window, a row for each test.';

COMMENT ON COLUMN monitor.test_results.skipped IS 'Why the test could not run on this window.';

CREATE VIEW monitor.transformed AS
 SELECT s.name AS series,
    t.period,
    t.value,
    t.interpolated
   FROM ((monitor_data.series s
     JOIN monitor_data.progress p ON ((p.series_id = s.id)))
     JOIN monitor_data.points t ON (((t.series_id = s.id) AND (t.basis = p.basis))));

COMMENT ON VIEW monitor.transformed IS 'The series as tested, after its transform.';

ALTER TABLE monitor_data.alert_events ALTER COLUMN sequence ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME monitor_data.alert_events_sequence_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE monitor_data.catalog (
    "position" integer NOT NULL,
    pattern text NOT NULL,
    frequency text NOT NULL,
    derived boolean DEFAULT false NOT NULL
);

CREATE TABLE monitor_data.corrections (
    series_id bigint NOT NULL,
    period timestamp with time zone NOT NULL,
    published double precision,
    published_at timestamp with time zone NOT NULL
);

CREATE TABLE monitor_data.days (
    series_id bigint NOT NULL,
    day timestamp with time zone NOT NULL,
    value double precision NOT NULL,
    missing text NOT NULL,
    since timestamp with time zone NOT NULL,
    version bigint NOT NULL,
    method text NOT NULL,
    as_of bigint NOT NULL
);

ALTER TABLE monitor_data.deliveries ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME monitor_data.deliveries_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE monitor_data.dependencies (
    series_id bigint NOT NULL,
    role text NOT NULL,
    input text NOT NULL,
    CONSTRAINT dependencies_role_check CHECK ((role = ANY (ARRAY['a'::text, 'b'::text, 'transition'::text])))
);

ALTER TABLE monitor_data.evaluations ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME monitor_data.evaluations_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE monitor_data.former_names (
    name text NOT NULL,
    alerts jsonb NOT NULL
);

CREATE TABLE monitor_data.group_changes (
    group_id bigint NOT NULL
);

CREATE TABLE monitor_data.input_changes (
    input text NOT NULL,
    since timestamp with time zone DEFAULT '0001-01-01 00:00:00+00'::timestamp with time zone NOT NULL
);

CREATE TABLE monitor_data.migrations (
    id integer NOT NULL,
    version_id bigint NOT NULL,
    is_applied boolean NOT NULL,
    tstamp timestamp without time zone DEFAULT now() NOT NULL
);

ALTER TABLE monitor_data.migrations ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME monitor_data.migrations_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE monitor_data.positions (
    stream text NOT NULL,
    sequence bigint DEFAULT 0 NOT NULL,
    published_at timestamp with time zone DEFAULT '1970-01-01 00:00:00+00'::timestamp with time zone NOT NULL
);

CREATE TABLE monitor_data.refused_reload (
    one boolean DEFAULT true NOT NULL,
    refused_at timestamp with time zone DEFAULT now() NOT NULL,
    reason text NOT NULL,
    CONSTRAINT refused_reload_one_check CHECK (one)
);

ALTER TABLE monitor_data.rejects ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME monitor_data.rejects_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE monitor_data.repeats (
    series_id bigint NOT NULL,
    period timestamp with time zone NOT NULL,
    known_at timestamp with time zone NOT NULL,
    value double precision
);

ALTER TABLE monitor_data.series ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME monitor_data.series_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

ALTER TABLE monitor_data.silences ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME monitor_data.silences_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE monitor_data.sources (
    id bigint NOT NULL,
    entry text NOT NULL,
    digest text NOT NULL,
    state bytea,
    next_at timestamp with time zone DEFAULT now() NOT NULL,
    queued_at timestamp with time zone,
    failures integer DEFAULT 0 NOT NULL,
    down boolean DEFAULT false NOT NULL
);

ALTER TABLE monitor_data.sources ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME monitor_data.sources_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE monitor_jobs.river_job (
    id bigint NOT NULL,
    state monitor_jobs.river_job_state DEFAULT 'available'::monitor_jobs.river_job_state NOT NULL,
    attempt smallint DEFAULT 0 NOT NULL,
    max_attempts smallint DEFAULT 25 NOT NULL,
    attempted_at timestamp with time zone,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    finalized_at timestamp with time zone,
    scheduled_at timestamp with time zone DEFAULT now() NOT NULL,
    priority smallint DEFAULT 1 NOT NULL,
    args jsonb NOT NULL,
    attempted_by text[],
    errors jsonb[],
    kind text NOT NULL,
    metadata jsonb DEFAULT '{}'::jsonb NOT NULL,
    queue text DEFAULT 'default'::text NOT NULL,
    tags character varying(255)[] DEFAULT '{}'::character varying[] NOT NULL,
    unique_key bytea,
    unique_states bit(8),
    CONSTRAINT finalized_or_finalized_at_null CHECK ((((finalized_at IS NULL) AND (state <> ALL (ARRAY['cancelled'::monitor_jobs.river_job_state, 'completed'::monitor_jobs.river_job_state, 'discarded'::monitor_jobs.river_job_state]))) OR ((finalized_at IS NOT NULL) AND (state = ANY (ARRAY['cancelled'::monitor_jobs.river_job_state, 'completed'::monitor_jobs.river_job_state, 'discarded'::monitor_jobs.river_job_state]))))),
    CONSTRAINT kind_length CHECK (((char_length(kind) > 0) AND (char_length(kind) < 128))),
    CONSTRAINT max_attempts_is_positive CHECK ((max_attempts > 0)),
    CONSTRAINT priority_in_range CHECK (((priority >= 1) AND (priority <= 4))),
    CONSTRAINT queue_length CHECK (((char_length(queue) > 0) AND (char_length(queue) < 128)))
);

CREATE SEQUENCE monitor_jobs.river_job_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;

ALTER SEQUENCE monitor_jobs.river_job_id_seq OWNED BY monitor_jobs.river_job.id;

CREATE UNLOGGED TABLE monitor_jobs.river_leader (
    elected_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    leader_id text NOT NULL,
    name text DEFAULT 'default'::text NOT NULL,
    CONSTRAINT leader_id_length CHECK (((char_length(leader_id) > 0) AND (char_length(leader_id) < 128))),
    CONSTRAINT name_length CHECK ((name = 'default'::text))
);

CREATE TABLE monitor_jobs.river_migration (
    line text NOT NULL,
    version bigint NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    CONSTRAINT line_length CHECK (((char_length(line) > 0) AND (char_length(line) < 128))),
    CONSTRAINT version_gte_1 CHECK ((version >= 1))
);

CREATE TABLE monitor_jobs.river_notification (
    id bigint NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    payload text NOT NULL,
    topic text NOT NULL,
    CONSTRAINT topic_length CHECK (((length(topic) > 0) AND (length(topic) < 128)))
);

CREATE SEQUENCE monitor_jobs.river_notification_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;

ALTER SEQUENCE monitor_jobs.river_notification_id_seq OWNED BY monitor_jobs.river_notification.id;

CREATE TABLE monitor_jobs.river_queue (
    name text NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    metadata jsonb DEFAULT '{}'::jsonb NOT NULL,
    paused_at timestamp with time zone,
    updated_at timestamp with time zone DEFAULT CURRENT_TIMESTAMP NOT NULL
);

ALTER TABLE ONLY monitor_jobs.river_job ALTER COLUMN id SET DEFAULT nextval('monitor_jobs.river_job_id_seq'::regclass);

ALTER TABLE ONLY monitor_jobs.river_notification ALTER COLUMN id SET DEFAULT nextval('monitor_jobs.river_notification_id_seq'::regclass);

INSERT INTO expected.alert_events VALUES
	('b50da9476828caf7cb72c1ad08522b62', 'hpi.south', 'downturn', 'critical', 'firing', '1989-04-01 00:00:00+00', NULL, 'hpi.south turned down in 1987-Q3, and in 1989-Q2 stood 14.1% below the peak of 1987-Q2.', '{"peak": "1987-Q2", "depth": 0.14131622064445595, "onset": "1987-Q3", "value": 125.78, "peak_value": 146.48, "seasonally_adjusted": false}', 'b50da9476828caf7cb72c1ad08522b62', false, 'http://127.0.0.1:42795/series/hpi.south', '2026-12-20 06:41:31.070892+00', 1),
	('26efc53dfd1324c2d47b2608cd937a1c', 'hpi.south', 'asymmetry', 'critical', 'firing', '1989-04-01 00:00:00+00', 0.0004837929366231253, 'hpi.south, 1989-Q2: year-on-year growth has troughs that are deeper than its peaks are high (p = 0.00048, last 60 quarters).', '{"direction": "deeper_troughs", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', '26efc53dfd1324c2d47b2608cd937a1c', false, 'http://127.0.0.1:42795/series/hpi.south', '2026-12-20 06:41:31.070892+00', 2),
	('4f094ced069479baf5491e9ca8a04e29', 'hpi.north', 'downturn', 'critical', 'firing', '1989-04-01 00:00:00+00', NULL, 'hpi.north turned down in 1987-Q3, and in 1989-Q2 stood 14.1% below the peak of 1987-Q2.', '{"peak": "1987-Q2", "depth": 0.14131622064445595, "onset": "1987-Q3", "value": 125.78, "peak_value": 146.48, "seasonally_adjusted": false}', '4f094ced069479baf5491e9ca8a04e29', false, 'http://127.0.0.1:42795/series/hpi.north', '2026-12-20 06:41:32.166711+00', 3),
	('4a55cc1928679992cf85f9b24b8fd18f', 'hpi.north', 'asymmetry', 'critical', 'firing', '1989-04-01 00:00:00+00', 0.0004837929366231253, 'hpi.north, 1989-Q2: year-on-year growth has troughs that are deeper than its peaks are high (p = 0.00048, last 60 quarters).', '{"direction": "deeper_troughs", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', '4a55cc1928679992cf85f9b24b8fd18f', false, 'http://127.0.0.1:42795/series/hpi.north', '2026-12-20 06:41:32.166711+00', 4),
	('0d143651c5760626956112ae00efcc11', 'a', 'irreversibility', 'critical', 'firing', '1905-04-01 00:00:00+00', 0.00024189646831156264, 'Simulated, 1905-04: the series falls faster than it rises (p = 0.00024, last 60 months).', '{"lag": 1, "direction": "falls_faster", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', '0d143651c5760626956112ae00efcc11', false, 'http://127.0.0.1:42795/series/a', '2026-12-20 06:41:33.753489+00', 5),
	('56b32bd1f0685f81409f1da0e4d26277', 'b', 'unwatched', 'warning', 'firing', '1900-03-01 00:00:00+00', NULL, 'b, 1900-03: the series is not being watched: only 3 of the 40 values that the tests need are in; load more history.', '{"cause": "only 3 of the 40 values that the tests need are in; load more history", "stopped": ["asymmetry", "irreversibility", "nonlinearity", "instability"]}', '56b32bd1f0685f81409f1da0e4d26277', false, 'http://127.0.0.1:42795/series/b', '2026-12-20 06:41:34.272919+00', 6),
	('2844fc95b69616ef040b47e9af778fe9', 'group.towns', 'breadth', 'warning', 'firing', '1989-04-01 00:00:00+00', NULL, 'group.towns, 1989-Q2: 2 of 2 towns are in a downturn, led by hpi.north (14.1% below its peak) and hpi.south (14.1% below its peak); the group turned in 1987-Q3.', '{"onset": "1987-Q3", "share": 1, "awaited": 0, "leaders": ["hpi.north (14.1% below its peak)", "hpi.south (14.1% below its peak)"], "members": 2, "affected": 2}', '2844fc95b69616ef040b47e9af778fe9', false, 'http://127.0.0.1:42795/series/group.towns', '2026-12-20 06:41:34.374483+00', 7);

INSERT INTO expected.alerts VALUES
	('b50da9476828caf7cb72c1ad08522b62', 'hpi.south', 'downturn', 'critical', 'firing', '1989-04-01 00:00:00+00', NULL, 'hpi.south turned down in 1987-Q3, and in 1989-Q2 stood 14.1% below the peak of 1987-Q2.', '{"peak": "1987-Q2", "depth": 0.14131622064445595, "onset": "1987-Q3", "value": 125.78, "peak_value": 146.48, "seasonally_adjusted": false}', 'b50da9476828caf7cb72c1ad08522b62', false, '2026-12-20 06:41:31.070892+00'),
	('26efc53dfd1324c2d47b2608cd937a1c', 'hpi.south', 'asymmetry', 'critical', 'firing', '1989-04-01 00:00:00+00', 0.0004837929366231253, 'hpi.south, 1989-Q2: year-on-year growth has troughs that are deeper than its peaks are high (p = 0.00048, last 60 quarters).', '{"direction": "deeper_troughs", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', '26efc53dfd1324c2d47b2608cd937a1c', false, '2026-12-20 06:41:31.070892+00'),
	('4f094ced069479baf5491e9ca8a04e29', 'hpi.north', 'downturn', 'critical', 'firing', '1989-04-01 00:00:00+00', NULL, 'hpi.north turned down in 1987-Q3, and in 1989-Q2 stood 14.1% below the peak of 1987-Q2.', '{"peak": "1987-Q2", "depth": 0.14131622064445595, "onset": "1987-Q3", "value": 125.78, "peak_value": 146.48, "seasonally_adjusted": false}', '4f094ced069479baf5491e9ca8a04e29', false, '2026-12-20 06:41:32.166711+00'),
	('4a55cc1928679992cf85f9b24b8fd18f', 'hpi.north', 'asymmetry', 'critical', 'firing', '1989-04-01 00:00:00+00', 0.0004837929366231253, 'hpi.north, 1989-Q2: year-on-year growth has troughs that are deeper than its peaks are high (p = 0.00048, last 60 quarters).', '{"direction": "deeper_troughs", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', '4a55cc1928679992cf85f9b24b8fd18f', false, '2026-12-20 06:41:32.166711+00'),
	('0d143651c5760626956112ae00efcc11', 'a', 'irreversibility', 'critical', 'firing', '1905-04-01 00:00:00+00', 0.00024189646831156264, 'Simulated, 1905-04: the series falls faster than it rises (p = 0.00024, last 60 months).', '{"lag": 1, "direction": "falls_faster", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', '0d143651c5760626956112ae00efcc11', false, '2026-12-20 06:41:33.753489+00'),
	('56b32bd1f0685f81409f1da0e4d26277', 'b', 'unwatched', 'warning', 'firing', '1900-03-01 00:00:00+00', NULL, 'b, 1900-03: the series is not being watched: only 3 of the 40 values that the tests need are in; load more history.', '{"cause": "only 3 of the 40 values that the tests need are in; load more history", "stopped": ["asymmetry", "irreversibility", "nonlinearity", "instability"]}', '56b32bd1f0685f81409f1da0e4d26277', false, '2026-12-20 06:41:34.272919+00'),
	('2844fc95b69616ef040b47e9af778fe9', 'group.towns', 'breadth', 'warning', 'firing', '1989-04-01 00:00:00+00', NULL, 'group.towns, 1989-Q2: 2 of 2 towns are in a downturn, led by hpi.north (14.1% below its peak) and hpi.south (14.1% below its peak); the group turned in 1987-Q3.', '{"onset": "1987-Q3", "share": 1, "awaited": 0, "leaders": ["hpi.north (14.1% below its peak)", "hpi.south (14.1% below its peak)"], "members": 2, "affected": 2}', '2844fc95b69616ef040b47e9af778fe9', false, '2026-12-20 06:41:34.374483+00');

INSERT INTO expected.channels VALUES
	('nats', 'ok', 0, NULL, '2026-12-20 06:41:34.46622+00'),
	('ops', 'failing', 6, '127.0.0.1:36667: HTTP 503 Service Unavailable', NULL);

INSERT INTO expected.deliveries VALUES
	('26efc53dfd1324c2d47b2608cd937a1c', 'hpi.south', 'asymmetry', 'critical', 'firing', '1989-04-01 00:00:00+00', 0.0004837929366231253, 'hpi.south, 1989-Q2: year-on-year growth has troughs that are deeper than its peaks are high (p = 0.00048, last 60 quarters).', '{"direction": "deeper_troughs", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', 'nats', 'delivered', 1, NULL, NULL, '2026-12-20 06:41:31.508623+00', '2026-12-20 06:41:31.070892+00', 2),
	('b50da9476828caf7cb72c1ad08522b62', 'hpi.south', 'downturn', 'critical', 'firing', '1989-04-01 00:00:00+00', NULL, 'hpi.south turned down in 1987-Q3, and in 1989-Q2 stood 14.1% below the peak of 1987-Q2.', '{"peak": "1987-Q2", "depth": 0.14131622064445595, "onset": "1987-Q3", "value": 125.78, "peak_value": 146.48, "seasonally_adjusted": false}', 'nats', 'delivered', 1, NULL, NULL, '2026-12-20 06:41:31.582886+00', '2026-12-20 06:41:31.070892+00', 1),
	('4a55cc1928679992cf85f9b24b8fd18f', 'hpi.north', 'asymmetry', 'critical', 'firing', '1989-04-01 00:00:00+00', 0.0004837929366231253, 'hpi.north, 1989-Q2: year-on-year growth has troughs that are deeper than its peaks are high (p = 0.00048, last 60 quarters).', '{"direction": "deeper_troughs", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', 'nats', 'delivered', 1, NULL, NULL, '2026-12-20 06:41:32.529009+00', '2026-12-20 06:41:32.166711+00', 4),
	('4f094ced069479baf5491e9ca8a04e29', 'hpi.north', 'downturn', 'critical', 'firing', '1989-04-01 00:00:00+00', NULL, 'hpi.north turned down in 1987-Q3, and in 1989-Q2 stood 14.1% below the peak of 1987-Q2.', '{"peak": "1987-Q2", "depth": 0.14131622064445595, "onset": "1987-Q3", "value": 125.78, "peak_value": 146.48, "seasonally_adjusted": false}', 'nats', 'delivered', 1, NULL, NULL, '2026-12-20 06:41:32.590122+00', '2026-12-20 06:41:32.166711+00', 3),
	('4f094ced069479baf5491e9ca8a04e29', 'hpi.north', 'downturn', 'critical', 'firing', '1989-04-01 00:00:00+00', NULL, 'hpi.north turned down in 1987-Q3, and in 1989-Q2 stood 14.1% below the peak of 1987-Q2.', '{"peak": "1987-Q2", "depth": 0.14131622064445595, "onset": "1987-Q3", "value": 125.78, "peak_value": 146.48, "seasonally_adjusted": false}', 'ops', 'pending', 2, '127.0.0.1:36667: HTTP 503 Service Unavailable', '2026-12-20 06:41:35.903222+00', NULL, '2026-12-20 06:41:32.166711+00', 3),
	('4a55cc1928679992cf85f9b24b8fd18f', 'hpi.north', 'asymmetry', 'critical', 'firing', '1989-04-01 00:00:00+00', 0.0004837929366231253, 'hpi.north, 1989-Q2: year-on-year growth has troughs that are deeper than its peaks are high (p = 0.00048, last 60 quarters).', '{"direction": "deeper_troughs", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', 'ops', 'pending', 2, '127.0.0.1:36667: HTTP 503 Service Unavailable', '2026-12-20 06:41:35.913235+00', NULL, '2026-12-20 06:41:32.166711+00', 4),
	('0d143651c5760626956112ae00efcc11', 'a', 'irreversibility', 'critical', 'firing', '1905-04-01 00:00:00+00', 0.00024189646831156264, 'Simulated, 1905-04: the series falls faster than it rises (p = 0.00024, last 60 months).', '{"lag": 1, "direction": "falls_faster", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', 'nats', 'delivered', 1, NULL, NULL, '2026-12-20 06:41:34.013538+00', '2026-12-20 06:41:33.753489+00', 5),
	('0d143651c5760626956112ae00efcc11', 'a', 'irreversibility', 'critical', 'firing', '1905-04-01 00:00:00+00', 0.00024189646831156264, 'Simulated, 1905-04: the series falls faster than it rises (p = 0.00024, last 60 months).', '{"lag": 1, "direction": "falls_faster", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', 'ops', 'pending', 1, '127.0.0.1:36667: HTTP 503 Service Unavailable', '2026-12-20 06:41:35.086423+00', NULL, '2026-12-20 06:41:33.753489+00', 5),
	('56b32bd1f0685f81409f1da0e4d26277', 'b', 'unwatched', 'warning', 'firing', '1900-03-01 00:00:00+00', NULL, 'b, 1900-03: the series is not being watched: only 3 of the 40 values that the tests need are in; load more history.', '{"cause": "only 3 of the 40 values that the tests need are in; load more history", "stopped": ["asymmetry", "irreversibility", "nonlinearity", "instability"]}', 'ops', 'silenced', 0, NULL, NULL, NULL, '2026-12-20 06:41:34.272919+00', 6),
	('56b32bd1f0685f81409f1da0e4d26277', 'b', 'unwatched', 'warning', 'firing', '1900-03-01 00:00:00+00', NULL, 'b, 1900-03: the series is not being watched: only 3 of the 40 values that the tests need are in; load more history.', '{"cause": "only 3 of the 40 values that the tests need are in; load more history", "stopped": ["asymmetry", "irreversibility", "nonlinearity", "instability"]}', 'nats', 'silenced', 0, NULL, NULL, NULL, '2026-12-20 06:41:34.272919+00', 6),
	('2844fc95b69616ef040b47e9af778fe9', 'group.towns', 'breadth', 'warning', 'firing', '1989-04-01 00:00:00+00', NULL, 'group.towns, 1989-Q2: 2 of 2 towns are in a downturn, led by hpi.north (14.1% below its peak) and hpi.south (14.1% below its peak); the group turned in 1987-Q3.', '{"onset": "1987-Q3", "share": 1, "awaited": 0, "leaders": ["hpi.north (14.1% below its peak)", "hpi.south (14.1% below its peak)"], "members": 2, "affected": 2}', 'nats', 'delivered', 1, NULL, NULL, '2026-12-20 06:41:34.46622+00', '2026-12-20 06:41:34.374483+00', 7),
	('2844fc95b69616ef040b47e9af778fe9', 'group.towns', 'breadth', 'warning', 'firing', '1989-04-01 00:00:00+00', NULL, 'group.towns, 1989-Q2: 2 of 2 towns are in a downturn, led by hpi.north (14.1% below its peak) and hpi.south (14.1% below its peak); the group turned in 1987-Q3.', '{"onset": "1987-Q3", "share": 1, "awaited": 0, "leaders": ["hpi.north (14.1% below its peak)", "hpi.south (14.1% below its peak)"], "members": 2, "affected": 2}', 'ops', 'pending', 1, '127.0.0.1:36667: HTTP 503 Service Unavailable', '2026-12-20 06:41:35.557398+00', NULL, '2026-12-20 06:41:34.374483+00', 7),
	('b50da9476828caf7cb72c1ad08522b62', 'hpi.south', 'downturn', 'critical', 'firing', '1989-04-01 00:00:00+00', NULL, 'hpi.south turned down in 1987-Q3, and in 1989-Q2 stood 14.1% below the peak of 1987-Q2.', '{"peak": "1987-Q2", "depth": 0.14131622064445595, "onset": "1987-Q3", "value": 125.78, "peak_value": 146.48, "seasonally_adjusted": false}', 'ops', 'pending', 3, '127.0.0.1:36667: HTTP 503 Service Unavailable', '2026-12-20 06:41:38.944775+00', NULL, '2026-12-20 06:41:31.070892+00', 1),
	('26efc53dfd1324c2d47b2608cd937a1c', 'hpi.south', 'asymmetry', 'critical', 'firing', '1989-04-01 00:00:00+00', 0.0004837929366231253, 'hpi.south, 1989-Q2: year-on-year growth has troughs that are deeper than its peaks are high (p = 0.00048, last 60 quarters).', '{"direction": "deeper_troughs", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', 'ops', 'pending', 3, '127.0.0.1:36667: HTTP 503 Service Unavailable', '2026-12-20 06:41:38.949466+00', NULL, '2026-12-20 06:41:31.070892+00', 2);

INSERT INTO expected.forecast_accuracy VALUES
	('a', 'ar', 1, 3, -0.028503244498966854, 0.04240673339974629, 4.417223627173238, 1, 0.6666666666666666, 0.6666666666666666),
	('a', 'ar', 2, 2, -0.012758950276845489, 0.012834844488376539, 100.57266886356099, 1, 1, 1);

INSERT INTO expected.forecasts VALUES
	('hpi.north', '1989-04-01 00:00:00+00', 1, '1989-07-01 00:00:00+00', 'ar', -7.662273803410352, -9.066576270665106, -6.495637638766505, -9.685661724463104, -6.0012102856216964, NULL, -7.540242909306335, 122.9640548621945, 123.10839885502133, 121.24363114613163, 124.4011345405096, 120.49560918145627, 125.01772882581993, NULL, 1, 0.81, NULL, 'yoy', 0),
	('hpi.north', '1989-04-01 00:00:00+00', 2, '1989-10-01 00:00:00+00', 'ar', -7.968493564334609, -10.282316776501144, -5.801431081177687, -11.223040108762367, -5.152810624771671, NULL, -7.8965501327549745, 120.61484422239825, 120.68377957718269, 117.8386516594519, 123.23892142049483, 116.73531782559623, 124.04087048905137, NULL, 1, 0.69, NULL, 'yoy', 0),
	('hpi.south', '1989-04-01 00:00:00+00', 1, '1989-07-01 00:00:00+00', 'ar', -7.662273803410352, -9.066576270665106, -6.495637638766505, -9.685661724463104, -6.0012102856216964, NULL, -7.540242909306335, 122.9640548621945, 123.10839885502133, 121.24363114613163, 124.4011345405096, 120.49560918145627, 125.01772882581993, NULL, 1, 0.81, NULL, 'yoy', 0),
	('hpi.south', '1989-04-01 00:00:00+00', 2, '1989-10-01 00:00:00+00', 'ar', -7.968493564334609, -10.282316776501144, -5.801431081177687, -11.223040108762367, -5.152810624771671, NULL, -7.8965501327549745, 120.61484422239825, 120.68377957718269, 117.8386516594519, 123.23892142049483, 116.73531782559623, 124.04087048905137, NULL, 1, 0.69, NULL, 'yoy', 0),
	('a', '1905-04-01 00:00:00+00', 1, '1905-05-01 00:00:00+00', 'ar', 1.0000918413940982, 0.9507963130057848, 1.0591451539657672, 0.9290930310002986, 1.0852417872987932, 0.9866223039157063, 0.9935233619891708, 1.0000918413940982, 0.9935233619891708, 0.9507963130057848, 1.0591451539657672, 0.9290930310002986, 1.0852417872987932, NULL, 0, 0, NULL, 'none', 0),
	('a', '1905-04-01 00:00:00+00', 2, '1905-06-01 00:00:00+00', 'ar', 0.006880006614680828, -0.04738690757070302, 0.06472446806037357, -0.0667674459806617, 0.09710302766797965, -0.0072726512619839395, 0.00305874540409945, 0.006880006614680828, 0.00305874540409945, -0.04738690757070302, 0.06472446806037357, -0.0667674459806617, 0.09710302766797965, NULL, 1, 1, NULL, 'none', 0),
	('a', '1905-03-01 00:00:00+00', 1, '1905-04-01 00:00:00+00', 'ar', 0.7837737278832005, 0.7416288438780908, 0.8411700956070584, 0.7229833697331006, 0.8647002012989188, 0.7115688972382261, 0.7735849913760218, 0.7837737278832005, 0.7735849913760218, 0.7416288438780908, 0.8411700956070584, 0.7229833697331006, 0.8647002012989188, NULL, 0, 0, NULL, 'none', 0),
	('a', '1905-03-01 00:00:00+00', 2, '1905-05-01 00:00:00+00', 'ar', 0.9979875465927325, 0.9482460571092372, 1.0575761142806515, 0.9385837376613039, 1.076819772002386, 0.9866223039157063, 0.9906424126690855, 0.9979875465927325, 0.9906424126690855, 0.9482460571092372, 1.0575761142806515, 0.9385837376613039, 1.076819772002386, NULL, 0, 0, NULL, 'none', 0),
	('a', '1905-06-01 00:00:00+00', 1, '1905-07-01 00:00:00+00', 'ar', 0.2700071534731191, 0.2188661445651607, 0.33849541690605206, 0.19832895077396887, 0.35560372346986346, NULL, 0.2622190018605954, 0.2700071534731191, 0.2622190018605954, 0.2188661445651607, 0.33849541690605206, 0.19832895077396887, 0.35560372346986346, NULL, 0, 0, NULL, 'none', 0),
	('a', '1905-06-01 00:00:00+00', 2, '1905-08-01 00:00:00+00', 'ar', 0.5010621704729932, 0.44123155852321416, 0.5588318424880885, 0.42428032418771994, 0.5808155355281137, NULL, 0.49741937856258195, 0.5010621704729932, 0.49741937856258195, 0.44123155852321416, 0.5588318424880885, 0.42428032418771994, 0.5808155355281137, NULL, 0, 0, NULL, 'none', 0),
	('a', '1905-05-01 00:00:00+00', 1, '1905-06-01 00:00:00+00', 'ar', -0.007437285888449741, -0.054089037369669954, 0.0421336614097666, -0.0753483844052237, 0.07382480232300473, -0.0072726512619839395, -0.013262679864257276, -0.007437285888449741, -0.013262679864257276, -0.054089037369669954, 0.0421336614097666, -0.0753483844052237, 0.07382480232300473, NULL, 1, 1, NULL, 'none', 0),
	('a', '1905-05-01 00:00:00+00', 2, '1905-07-01 00:00:00+00', 'ar', 0.26020675383484965, 0.20173492053475736, 0.31463609093848555, 0.1922676928353167, 0.34336272520921407, NULL, 0.25789309445192, 0.26020675383484965, 0.25789309445192, 0.20173492053475736, 0.31463609093848555, 0.1922676928353167, 0.34336272520921407, NULL, 1, 1, NULL, 'none', 0);

INSERT INTO expected.group_members VALUES
	('group.towns', 'hpi.north'),
	('group.towns', 'hpi.south');

INSERT INTO expected.observation_history VALUES
	('hpi.south', '1970-01-01 00:00:00+00', 100.8, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1970-04-01 00:00:00+00', 102.06, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1970-07-01 00:00:00+00', 103.25, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1970-10-01 00:00:00+00', 103.95, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1971-01-01 00:00:00+00', 104.94, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1971-04-01 00:00:00+00', 105.94, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1971-07-01 00:00:00+00', 106.51, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1971-10-01 00:00:00+00', 107.64, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1972-01-01 00:00:00+00', 108.83, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1972-04-01 00:00:00+00', 110.12, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1972-07-01 00:00:00+00', 111, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1972-10-01 00:00:00+00', 112.18, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1973-01-01 00:00:00+00', 113.91, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1973-04-01 00:00:00+00', 115.6, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1973-07-01 00:00:00+00', 116.65, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1973-10-01 00:00:00+00', 117.74, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1974-01-01 00:00:00+00', 118.68, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1974-04-01 00:00:00+00', 120.31, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1974-07-01 00:00:00+00', 121.35, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1974-10-01 00:00:00+00', 122.22, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1975-01-01 00:00:00+00', 123.75, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1975-04-01 00:00:00+00', 125.17, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1975-07-01 00:00:00+00', 126.46, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1975-10-01 00:00:00+00', 127.71, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1976-01-01 00:00:00+00', 128.54, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1976-04-01 00:00:00+00', 129.58, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1976-07-01 00:00:00+00', 130.88, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1976-10-01 00:00:00+00', 131.99, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1977-01-01 00:00:00+00', 132.72, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1977-04-01 00:00:00+00', 133.77, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1977-07-01 00:00:00+00', 131.35, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1977-10-01 00:00:00+00', 128.9, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1978-01-01 00:00:00+00', 126.32, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1978-04-01 00:00:00+00', 123.63, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1978-07-01 00:00:00+00', 120.9, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1978-10-01 00:00:00+00', 118.63, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1979-01-01 00:00:00+00', 116.44, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1979-04-01 00:00:00+00', 114, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1979-07-01 00:00:00+00', 112.06, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1979-10-01 00:00:00+00', 109.72, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1980-01-01 00:00:00+00', 110.95, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1980-04-01 00:00:00+00', 111.99, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1980-07-01 00:00:00+00', 113.21, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1980-10-01 00:00:00+00', 115.01, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1981-01-01 00:00:00+00', 115.76, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1981-04-01 00:00:00+00', 117.08, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1981-07-01 00:00:00+00', 118.07, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1981-10-01 00:00:00+00', 119.45, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1982-01-01 00:00:00+00', 120.56, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1982-04-01 00:00:00+00', 121.06, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1982-07-01 00:00:00+00', 122.53, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1982-10-01 00:00:00+00', 122.77, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1983-01-01 00:00:00+00', 124.14, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1983-04-01 00:00:00+00', 125.6, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1983-07-01 00:00:00+00', 127, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1983-10-01 00:00:00+00', 128.6, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1984-01-01 00:00:00+00', 129.92, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1984-04-01 00:00:00+00', 131.36, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1984-07-01 00:00:00+00', 132.61, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1984-10-01 00:00:00+00', 133.84, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1985-01-01 00:00:00+00', 135.43, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1985-04-01 00:00:00+00', 137.01, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1985-07-01 00:00:00+00', 137.93, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1985-10-01 00:00:00+00', 139.9, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1986-01-01 00:00:00+00', 140.83, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1986-04-01 00:00:00+00', 141.84, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1986-07-01 00:00:00+00', 143.12, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1986-10-01 00:00:00+00', 143.8, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1987-01-01 00:00:00+00', 145.68, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1987-04-01 00:00:00+00', 146.48, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1987-07-01 00:00:00+00', 143.46, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1987-10-01 00:00:00+00', 140.54, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1988-01-01 00:00:00+00', 137.42, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1988-04-01 00:00:00+00', 134.71, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1988-07-01 00:00:00+00', 132.75, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1988-10-01 00:00:00+00', 130.6, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1989-01-01 00:00:00+00', 127.95, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.south', '1989-04-01 00:00:00+00', 125.78, '2026-12-20 06:41:30.175912+00', 1),
	('hpi.north', '1970-01-01 00:00:00+00', 100.8, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1970-04-01 00:00:00+00', 102.06, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1970-07-01 00:00:00+00', 103.25, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1970-10-01 00:00:00+00', 103.95, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1971-01-01 00:00:00+00', 104.94, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1971-04-01 00:00:00+00', 105.94, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1971-07-01 00:00:00+00', 106.51, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1971-10-01 00:00:00+00', 107.64, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1972-01-01 00:00:00+00', 108.83, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1972-04-01 00:00:00+00', 110.12, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1972-07-01 00:00:00+00', 111, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1972-10-01 00:00:00+00', 112.18, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1973-01-01 00:00:00+00', 113.91, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1973-04-01 00:00:00+00', 115.6, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1973-07-01 00:00:00+00', 116.65, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1973-10-01 00:00:00+00', 117.74, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1974-01-01 00:00:00+00', 118.68, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1974-04-01 00:00:00+00', 120.31, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1974-07-01 00:00:00+00', 121.35, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1974-10-01 00:00:00+00', 122.22, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1975-01-01 00:00:00+00', 123.75, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1975-04-01 00:00:00+00', 125.17, '2026-12-20 06:41:30.695148+00', 1);
INSERT INTO expected.observation_history VALUES
	('hpi.north', '1975-07-01 00:00:00+00', 126.46, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1975-10-01 00:00:00+00', 127.71, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1976-01-01 00:00:00+00', 128.54, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1976-04-01 00:00:00+00', 129.58, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1976-07-01 00:00:00+00', 130.88, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1976-10-01 00:00:00+00', 131.99, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1977-01-01 00:00:00+00', 132.72, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1977-04-01 00:00:00+00', 133.77, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1977-07-01 00:00:00+00', 131.35, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1977-10-01 00:00:00+00', 128.9, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1978-01-01 00:00:00+00', 126.32, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1978-04-01 00:00:00+00', 123.63, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1978-07-01 00:00:00+00', 120.9, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1978-10-01 00:00:00+00', 118.63, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1979-01-01 00:00:00+00', 116.44, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1979-04-01 00:00:00+00', 114, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1979-07-01 00:00:00+00', 112.06, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1979-10-01 00:00:00+00', 109.72, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1980-01-01 00:00:00+00', 110.95, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1980-04-01 00:00:00+00', 111.99, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1980-07-01 00:00:00+00', 113.21, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1980-10-01 00:00:00+00', 115.01, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1981-01-01 00:00:00+00', 115.76, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1981-04-01 00:00:00+00', 117.08, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1981-07-01 00:00:00+00', 118.07, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1981-10-01 00:00:00+00', 119.45, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1982-01-01 00:00:00+00', 120.56, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1982-04-01 00:00:00+00', 121.06, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1982-07-01 00:00:00+00', 122.53, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1982-10-01 00:00:00+00', 122.77, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1983-01-01 00:00:00+00', 124.14, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1983-04-01 00:00:00+00', 125.6, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1983-07-01 00:00:00+00', 127, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1983-10-01 00:00:00+00', 128.6, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1984-01-01 00:00:00+00', 129.92, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1984-04-01 00:00:00+00', 131.36, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1984-07-01 00:00:00+00', 132.61, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1984-10-01 00:00:00+00', 133.84, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1985-01-01 00:00:00+00', 135.43, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1985-04-01 00:00:00+00', 137.01, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1985-07-01 00:00:00+00', 137.93, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1985-10-01 00:00:00+00', 139.9, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1986-01-01 00:00:00+00', 140.83, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1986-04-01 00:00:00+00', 141.84, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1986-07-01 00:00:00+00', 143.12, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1986-10-01 00:00:00+00', 143.8, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1987-01-01 00:00:00+00', 145.68, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1987-04-01 00:00:00+00', 146.48, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1987-07-01 00:00:00+00', 143.46, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1987-10-01 00:00:00+00', 140.54, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1988-01-01 00:00:00+00', 137.42, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1988-04-01 00:00:00+00', 134.71, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1988-07-01 00:00:00+00', 132.75, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1988-10-01 00:00:00+00', 130.6, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1989-01-01 00:00:00+00', 127.95, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.north', '1989-04-01 00:00:00+00', 125.78, '2026-12-20 06:41:30.695148+00', 1),
	('hpi.south', '1970-01-01 00:00:00+00', 101.8, '2026-12-20 06:41:31.148866+00', 2),
	('gap', '1970-01-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1970-04-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1970-07-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1970-10-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1971-01-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1971-04-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1971-07-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1971-10-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1972-01-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1972-04-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1972-07-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1972-10-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1973-01-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1973-04-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1973-07-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1973-10-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1974-01-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1974-04-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1974-07-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1974-10-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1975-01-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1975-04-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1975-07-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1975-10-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1976-01-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1976-04-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1976-07-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1976-10-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1977-01-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1977-04-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1977-07-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1977-10-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1978-01-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1978-04-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1978-07-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1978-10-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1979-01-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1979-04-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1979-07-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1979-10-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1980-01-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1980-04-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1980-07-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1);
INSERT INTO expected.observation_history VALUES
	('gap', '1980-10-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1981-01-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1981-04-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1981-07-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1981-10-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1982-01-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1982-04-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1982-07-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1982-10-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1983-01-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1983-04-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1983-07-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1983-10-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1984-01-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1984-04-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1984-07-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1984-10-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1985-01-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1985-04-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1985-07-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1985-10-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1986-01-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1986-04-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1986-07-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1986-10-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1987-01-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1987-04-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1987-07-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1987-10-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1988-01-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1988-04-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1988-07-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1988-10-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1989-01-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('gap', '1989-04-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00', 1),
	('b', '1900-01-01 00:00:00+00', -0.011542667151190733, '2026-12-20 06:41:31.87871+00', 1),
	('b', '1900-02-01 00:00:00+00', 0.21524017808599596, '2026-12-20 06:41:31.87871+00', 1),
	('b', '1900-03-01 00:00:00+00', 0.4893718164968543, '2026-12-20 06:41:31.87871+00', 1),
	('gap', '1970-01-01 00:00:00+00', -1, '2026-12-20 06:41:31.148866+00', 2),
	('a', '1900-01-01 00:00:00+00', -0.011542667151190733, '2026-12-20 06:41:32.454784+00', 1),
	('a', '1900-02-01 00:00:00+00', 0.21524017808599596, '2026-12-20 06:41:32.454784+00', 1),
	('a', '1900-03-01 00:00:00+00', 0.4893718164968543, '2026-12-20 06:41:32.454784+00', 1),
	('a', '1900-04-01 00:00:00+00', 0.7580024734005747, '2026-12-20 06:41:32.454784+00', 1),
	('a', '1900-05-01 00:00:00+00', 0.9869478933273584, '2026-12-20 06:41:32.454784+00', 1),
	('a', '1900-06-01 00:00:00+00', -0.02199918829604375, '2026-12-20 06:41:32.454784+00', 1),
	('a', '1900-07-01 00:00:00+00', 0.27334338126940705, '2026-12-20 06:41:32.454784+00', 1),
	('a', '1900-08-01 00:00:00+00', 0.46866319194074557, '2026-12-20 06:41:32.454784+00', 1),
	('a', '1900-09-01 00:00:00+00', 0.7209693258201709, '2026-12-20 06:41:32.454784+00', 1),
	('a', '1900-10-01 00:00:00+00', 0.9576695438624115, '2026-12-20 06:41:32.454784+00', 1),
	('a', '1900-11-01 00:00:00+00', -0.026191872166167772, '2026-12-20 06:41:32.454784+00', 1),
	('a', '1900-12-01 00:00:00+00', 0.2875201704835555, '2026-12-20 06:41:32.454784+00', 1),
	('a', '1901-01-01 00:00:00+00', 0.5091202397880277, '2026-12-20 06:41:32.454784+00', 1),
	('a', '1901-02-01 00:00:00+00', 0.6891112011849863, '2026-12-20 06:41:32.454784+00', 1),
	('a', '1901-03-01 00:00:00+00', 1.0133149783599262, '2026-12-20 06:41:32.454784+00', 1),
	('a', '1901-04-01 00:00:00+00', -0.005329484103561842, '2026-12-20 06:41:32.454784+00', 1),
	('a', '1901-05-01 00:00:00+00', 0.2411144998308128, '2026-12-20 06:41:32.454784+00', 1),
	('a', '1901-06-01 00:00:00+00', 0.4848165925501313, '2026-12-20 06:41:32.454784+00', 1),
	('a', '1901-07-01 00:00:00+00', 0.751944609650729, '2026-12-20 06:41:32.454784+00', 1),
	('a', '1901-08-01 00:00:00+00', 0.9913806201708943, '2026-12-20 06:41:32.454784+00', 1),
	('a', '1901-09-01 00:00:00+00', -0.01038917358918029, '2026-12-20 06:41:32.454784+00', 1),
	('a', '1901-10-01 00:00:00+00', 0.2548457277447546, '2026-12-20 06:41:32.454784+00', 1),
	('a', '1901-11-01 00:00:00+00', 0.4879873942724071, '2026-12-20 06:41:32.454784+00', 1),
	('a', '1901-12-01 00:00:00+00', 0.7468070821187778, '2026-12-20 06:41:32.454784+00', 1),
	('a', '1902-01-01 00:00:00+00', 1.0098607709207625, '2026-12-20 06:41:32.454784+00', 1),
	('a', '1902-02-01 00:00:00+00', -0.04694895628689342, '2026-12-20 06:41:32.454784+00', 1),
	('a', '1902-03-01 00:00:00+00', 0.3185380582796563, '2026-12-20 06:41:32.454784+00', 1),
	('a', '1902-04-01 00:00:00+00', 0.49851819013653476, '2026-12-20 06:41:32.454784+00', 1),
	('a', '1902-05-01 00:00:00+00', 0.7704822482881629, '2026-12-20 06:41:32.454784+00', 1),
	('a', '1902-06-01 00:00:00+00', 1.0513294086674045, '2026-12-20 06:41:32.454784+00', 1),
	('a', '1902-07-01 00:00:00+00', -0.002058944653066601, '2026-12-20 06:41:32.454784+00', 1),
	('a', '1902-08-01 00:00:00+00', 0.2687245027930574, '2026-12-20 06:41:32.454784+00', 1),
	('a', '1902-09-01 00:00:00+00', 0.5005467116770497, '2026-12-20 06:41:32.454784+00', 1),
	('a', '1902-10-01 00:00:00+00', 0.7142116278045221, '2026-12-20 06:41:32.454784+00', 1),
	('a', '1902-11-01 00:00:00+00', 0.9910974376218619, '2026-12-20 06:41:32.454784+00', 1),
	('a', '1902-12-01 00:00:00+00', -0.023635412402538768, '2026-12-20 06:41:32.454784+00', 1),
	('a', '1903-01-01 00:00:00+00', 0.24401941473357822, '2026-12-20 06:41:32.454784+00', 1),
	('a', '1903-02-01 00:00:00+00', 0.45171487877614214, '2026-12-20 06:41:32.454784+00', 1),
	('a', '1903-03-01 00:00:00+00', 0.6956373308340942, '2026-12-20 06:41:32.454784+00', 1),
	('a', '1903-04-01 00:00:00+00', 1.009719460308666, '2026-12-20 06:41:32.454784+00', 1),
	('a', '1903-05-01 00:00:00+00', 0.02628577664589593, '2026-12-20 06:41:32.454784+00', 1),
	('a', '1903-06-01 00:00:00+00', 0.27277892786390734, '2026-12-20 06:41:32.454784+00', 1),
	('a', '1903-07-01 00:00:00+00', 0.4803787110197997, '2026-12-20 06:41:32.454784+00', 1),
	('a', '1903-08-01 00:00:00+00', 0.7433413148903605, '2026-12-20 06:41:32.454784+00', 1),
	('a', '1903-09-01 00:00:00+00', 0.952533521001674, '2026-12-20 06:41:32.454784+00', 1),
	('a', '1903-10-01 00:00:00+00', -0.012660789224299498, '2026-12-20 06:41:32.454784+00', 1),
	('a', '1903-11-01 00:00:00+00', 0.3145545830517885, '2026-12-20 06:41:32.454784+00', 1),
	('a', '1903-12-01 00:00:00+00', 0.5633843105554659, '2026-12-20 06:41:32.454784+00', 1),
	('a', '1904-01-01 00:00:00+00', 0.7466536222860601, '2026-12-20 06:41:32.454784+00', 1),
	('a', '1904-02-01 00:00:00+00', 0.9800011972231182, '2026-12-20 06:41:32.454784+00', 1),
	('a', '1904-03-01 00:00:00+00', 0.0025538053003127123, '2026-12-20 06:41:32.454784+00', 1),
	('a', '1904-04-01 00:00:00+00', 0.2560583085754229, '2026-12-20 06:41:32.454784+00', 1),
	('a', '1904-05-01 00:00:00+00', 0.4985900517950063, '2026-12-20 06:41:32.454784+00', 1),
	('a', '1904-06-01 00:00:00+00', 0.6964426733798458, '2026-12-20 06:41:32.454784+00', 1),
	('a', '1904-07-01 00:00:00+00', 1.0162381817199437, '2026-12-20 06:41:32.454784+00', 1),
	('a', '1904-08-01 00:00:00+00', -0.00237943521083344, '2026-12-20 06:41:32.454784+00', 1),
	('a', '1904-09-01 00:00:00+00', 0.289503250690546, '2026-12-20 06:41:32.454784+00', 1),
	('a', '1904-10-01 00:00:00+00', 0.5135388598324798, '2026-12-20 06:41:32.454784+00', 1),
	('a', '1904-11-01 00:00:00+00', 0.7870465321914878, '2026-12-20 06:41:32.454784+00', 1),
	('a', '1904-12-01 00:00:00+00', 1.0012155137603869, '2026-12-20 06:41:32.454784+00', 1),
	('a', '1905-01-01 00:00:00+00', -0.03388725928562536, '2026-12-20 06:41:32.454784+00', 1);
INSERT INTO expected.observation_history VALUES
	('a', '1905-02-01 00:00:00+00', 0.2404184225864338, '2026-12-20 06:41:32.454784+00', 1),
	('a', '1905-03-01 00:00:00+00', 0.4764773586153551, '2026-12-20 06:41:32.454784+00', 1),
	('a', '1905-04-01 00:00:00+00', 0.7115688972382261, '2026-12-20 06:41:32.454784+00', 1),
	('a', '1905-05-01 00:00:00+00', 0.9766223039157063, '2026-12-20 06:41:32.454784+00', 1),
	('group.towns', '1974-10-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00', 1),
	('group.towns', '1975-01-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00', 1),
	('group.towns', '1975-04-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00', 1),
	('group.towns', '1975-07-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00', 1),
	('group.towns', '1975-10-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00', 1),
	('group.towns', '1976-01-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00', 1),
	('group.towns', '1976-04-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00', 1),
	('group.towns', '1976-07-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00', 1),
	('group.towns', '1976-10-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00', 1),
	('group.towns', '1977-01-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00', 1),
	('group.towns', '1977-04-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00', 1),
	('group.towns', '1977-07-01 00:00:00+00', 1, '2026-12-20 06:41:34.321659+00', 1),
	('group.towns', '1977-10-01 00:00:00+00', 1, '2026-12-20 06:41:34.321659+00', 1),
	('group.towns', '1978-01-01 00:00:00+00', 1, '2026-12-20 06:41:34.321659+00', 1),
	('group.towns', '1978-04-01 00:00:00+00', 1, '2026-12-20 06:41:34.321659+00', 1),
	('group.towns', '1978-07-01 00:00:00+00', 1, '2026-12-20 06:41:34.321659+00', 1),
	('group.towns', '1978-10-01 00:00:00+00', 1, '2026-12-20 06:41:34.321659+00', 1),
	('group.towns', '1979-01-01 00:00:00+00', 1, '2026-12-20 06:41:34.321659+00', 1),
	('group.towns', '1979-04-01 00:00:00+00', 1, '2026-12-20 06:41:34.321659+00', 1),
	('group.towns', '1979-07-01 00:00:00+00', 1, '2026-12-20 06:41:34.321659+00', 1),
	('group.towns', '1979-10-01 00:00:00+00', 1, '2026-12-20 06:41:34.321659+00', 1),
	('group.towns', '1980-01-01 00:00:00+00', 1, '2026-12-20 06:41:34.321659+00', 1),
	('group.towns', '1980-04-01 00:00:00+00', 1, '2026-12-20 06:41:34.321659+00', 1),
	('group.towns', '1980-07-01 00:00:00+00', 1, '2026-12-20 06:41:34.321659+00', 1),
	('group.towns', '1980-10-01 00:00:00+00', 1, '2026-12-20 06:41:34.321659+00', 1),
	('group.towns', '1981-01-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00', 1),
	('group.towns', '1981-04-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00', 1),
	('group.towns', '1981-07-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00', 1),
	('group.towns', '1981-10-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00', 1),
	('group.towns', '1982-01-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00', 1),
	('group.towns', '1982-04-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00', 1),
	('group.towns', '1982-07-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00', 1),
	('group.towns', '1982-10-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00', 1),
	('group.towns', '1983-01-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00', 1),
	('group.towns', '1983-04-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00', 1),
	('group.towns', '1983-07-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00', 1),
	('group.towns', '1983-10-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00', 1),
	('group.towns', '1984-01-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00', 1),
	('group.towns', '1984-04-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00', 1),
	('group.towns', '1984-07-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00', 1),
	('group.towns', '1984-10-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00', 1),
	('group.towns', '1985-01-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00', 1),
	('group.towns', '1985-04-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00', 1),
	('group.towns', '1985-07-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00', 1),
	('group.towns', '1985-10-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00', 1),
	('group.towns', '1986-01-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00', 1),
	('group.towns', '1986-04-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00', 1),
	('group.towns', '1986-07-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00', 1),
	('group.towns', '1986-10-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00', 1),
	('group.towns', '1987-01-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00', 1),
	('group.towns', '1987-04-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00', 1),
	('group.towns', '1987-07-01 00:00:00+00', 1, '2026-12-20 06:41:34.321659+00', 1),
	('group.towns', '1987-10-01 00:00:00+00', 1, '2026-12-20 06:41:34.321659+00', 1),
	('group.towns', '1988-01-01 00:00:00+00', 1, '2026-12-20 06:41:34.321659+00', 1),
	('group.towns', '1988-04-01 00:00:00+00', 1, '2026-12-20 06:41:34.321659+00', 1),
	('group.towns', '1988-07-01 00:00:00+00', 1, '2026-12-20 06:41:34.321659+00', 1),
	('group.towns', '1988-10-01 00:00:00+00', 1, '2026-12-20 06:41:34.321659+00', 1),
	('group.towns', '1989-01-01 00:00:00+00', 1, '2026-12-20 06:41:34.321659+00', 1),
	('group.towns', '1989-04-01 00:00:00+00', 1, '2026-12-20 06:41:34.321659+00', 1),
	('a', '1905-05-01 00:00:00+00', 0.9866223039157063, '2026-12-20 06:41:34.488549+00', 2),
	('a', '1905-06-01 00:00:00+00', -0.0072726512619839395, '2026-12-20 06:41:34.489225+00', 3);

INSERT INTO expected.observations VALUES
	('hpi.south', '1970-04-01 00:00:00+00', 102.06, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1970-07-01 00:00:00+00', 103.25, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1970-10-01 00:00:00+00', 103.95, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1971-01-01 00:00:00+00', 104.94, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1971-04-01 00:00:00+00', 105.94, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1971-07-01 00:00:00+00', 106.51, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1971-10-01 00:00:00+00', 107.64, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1972-01-01 00:00:00+00', 108.83, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1972-04-01 00:00:00+00', 110.12, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1972-07-01 00:00:00+00', 111, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1972-10-01 00:00:00+00', 112.18, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1973-01-01 00:00:00+00', 113.91, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1973-04-01 00:00:00+00', 115.6, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1973-07-01 00:00:00+00', 116.65, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1973-10-01 00:00:00+00', 117.74, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1974-01-01 00:00:00+00', 118.68, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1974-04-01 00:00:00+00', 120.31, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1974-07-01 00:00:00+00', 121.35, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1974-10-01 00:00:00+00', 122.22, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1975-01-01 00:00:00+00', 123.75, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1975-04-01 00:00:00+00', 125.17, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1975-07-01 00:00:00+00', 126.46, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1975-10-01 00:00:00+00', 127.71, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1976-01-01 00:00:00+00', 128.54, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1976-04-01 00:00:00+00', 129.58, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1976-07-01 00:00:00+00', 130.88, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1976-10-01 00:00:00+00', 131.99, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1977-01-01 00:00:00+00', 132.72, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1977-04-01 00:00:00+00', 133.77, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1977-07-01 00:00:00+00', 131.35, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1977-10-01 00:00:00+00', 128.9, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1978-01-01 00:00:00+00', 126.32, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1978-04-01 00:00:00+00', 123.63, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1978-07-01 00:00:00+00', 120.9, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1978-10-01 00:00:00+00', 118.63, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1979-01-01 00:00:00+00', 116.44, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1979-04-01 00:00:00+00', 114, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1979-07-01 00:00:00+00', 112.06, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1979-10-01 00:00:00+00', 109.72, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1980-01-01 00:00:00+00', 110.95, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1980-04-01 00:00:00+00', 111.99, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1980-07-01 00:00:00+00', 113.21, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1980-10-01 00:00:00+00', 115.01, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1981-01-01 00:00:00+00', 115.76, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1981-04-01 00:00:00+00', 117.08, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1981-07-01 00:00:00+00', 118.07, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1981-10-01 00:00:00+00', 119.45, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1982-01-01 00:00:00+00', 120.56, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1982-04-01 00:00:00+00', 121.06, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1982-07-01 00:00:00+00', 122.53, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1982-10-01 00:00:00+00', 122.77, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1983-01-01 00:00:00+00', 124.14, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1983-04-01 00:00:00+00', 125.6, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1983-07-01 00:00:00+00', 127, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1983-10-01 00:00:00+00', 128.6, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1984-01-01 00:00:00+00', 129.92, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1984-04-01 00:00:00+00', 131.36, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1984-07-01 00:00:00+00', 132.61, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1984-10-01 00:00:00+00', 133.84, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1985-01-01 00:00:00+00', 135.43, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1985-04-01 00:00:00+00', 137.01, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1985-07-01 00:00:00+00', 137.93, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1985-10-01 00:00:00+00', 139.9, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1986-01-01 00:00:00+00', 140.83, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1986-04-01 00:00:00+00', 141.84, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1986-07-01 00:00:00+00', 143.12, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1986-10-01 00:00:00+00', 143.8, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1987-01-01 00:00:00+00', 145.68, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1987-04-01 00:00:00+00', 146.48, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1987-07-01 00:00:00+00', 143.46, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1987-10-01 00:00:00+00', 140.54, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1988-01-01 00:00:00+00', 137.42, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1988-04-01 00:00:00+00', 134.71, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1988-07-01 00:00:00+00', 132.75, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1988-10-01 00:00:00+00', 130.6, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1989-01-01 00:00:00+00', 127.95, '2026-12-20 06:41:30.175912+00'),
	('hpi.south', '1989-04-01 00:00:00+00', 125.78, '2026-12-20 06:41:30.175912+00'),
	('hpi.north', '1970-01-01 00:00:00+00', 100.8, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1970-04-01 00:00:00+00', 102.06, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1970-07-01 00:00:00+00', 103.25, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1970-10-01 00:00:00+00', 103.95, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1971-01-01 00:00:00+00', 104.94, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1971-04-01 00:00:00+00', 105.94, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1971-07-01 00:00:00+00', 106.51, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1971-10-01 00:00:00+00', 107.64, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1972-01-01 00:00:00+00', 108.83, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1972-04-01 00:00:00+00', 110.12, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1972-07-01 00:00:00+00', 111, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1972-10-01 00:00:00+00', 112.18, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1973-01-01 00:00:00+00', 113.91, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1973-04-01 00:00:00+00', 115.6, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1973-07-01 00:00:00+00', 116.65, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1973-10-01 00:00:00+00', 117.74, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1974-01-01 00:00:00+00', 118.68, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1974-04-01 00:00:00+00', 120.31, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1974-07-01 00:00:00+00', 121.35, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1974-10-01 00:00:00+00', 122.22, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1975-01-01 00:00:00+00', 123.75, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1975-04-01 00:00:00+00', 125.17, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1975-07-01 00:00:00+00', 126.46, '2026-12-20 06:41:30.695148+00');
INSERT INTO expected.observations VALUES
	('hpi.north', '1975-10-01 00:00:00+00', 127.71, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1976-01-01 00:00:00+00', 128.54, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1976-04-01 00:00:00+00', 129.58, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1976-07-01 00:00:00+00', 130.88, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1976-10-01 00:00:00+00', 131.99, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1977-01-01 00:00:00+00', 132.72, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1977-04-01 00:00:00+00', 133.77, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1977-07-01 00:00:00+00', 131.35, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1977-10-01 00:00:00+00', 128.9, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1978-01-01 00:00:00+00', 126.32, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1978-04-01 00:00:00+00', 123.63, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1978-07-01 00:00:00+00', 120.9, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1978-10-01 00:00:00+00', 118.63, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1979-01-01 00:00:00+00', 116.44, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1979-04-01 00:00:00+00', 114, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1979-07-01 00:00:00+00', 112.06, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1979-10-01 00:00:00+00', 109.72, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1980-01-01 00:00:00+00', 110.95, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1980-04-01 00:00:00+00', 111.99, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1980-07-01 00:00:00+00', 113.21, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1980-10-01 00:00:00+00', 115.01, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1981-01-01 00:00:00+00', 115.76, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1981-04-01 00:00:00+00', 117.08, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1981-07-01 00:00:00+00', 118.07, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1981-10-01 00:00:00+00', 119.45, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1982-01-01 00:00:00+00', 120.56, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1982-04-01 00:00:00+00', 121.06, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1982-07-01 00:00:00+00', 122.53, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1982-10-01 00:00:00+00', 122.77, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1983-01-01 00:00:00+00', 124.14, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1983-04-01 00:00:00+00', 125.6, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1983-07-01 00:00:00+00', 127, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1983-10-01 00:00:00+00', 128.6, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1984-01-01 00:00:00+00', 129.92, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1984-04-01 00:00:00+00', 131.36, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1984-07-01 00:00:00+00', 132.61, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1984-10-01 00:00:00+00', 133.84, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1985-01-01 00:00:00+00', 135.43, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1985-04-01 00:00:00+00', 137.01, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1985-07-01 00:00:00+00', 137.93, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1985-10-01 00:00:00+00', 139.9, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1986-01-01 00:00:00+00', 140.83, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1986-04-01 00:00:00+00', 141.84, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1986-07-01 00:00:00+00', 143.12, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1986-10-01 00:00:00+00', 143.8, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1987-01-01 00:00:00+00', 145.68, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1987-04-01 00:00:00+00', 146.48, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1987-07-01 00:00:00+00', 143.46, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1987-10-01 00:00:00+00', 140.54, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1988-01-01 00:00:00+00', 137.42, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1988-04-01 00:00:00+00', 134.71, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1988-07-01 00:00:00+00', 132.75, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1988-10-01 00:00:00+00', 130.6, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1989-01-01 00:00:00+00', 127.95, '2026-12-20 06:41:30.695148+00'),
	('hpi.north', '1989-04-01 00:00:00+00', 125.78, '2026-12-20 06:41:30.695148+00'),
	('hpi.south', '1970-01-01 00:00:00+00', 101.8, '2026-12-20 06:41:31.148866+00'),
	('gap', '1970-04-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1970-07-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1970-10-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1971-01-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1971-04-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1971-07-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1971-10-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1972-01-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1972-04-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1972-07-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1972-10-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1973-01-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1973-04-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1973-07-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1973-10-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1974-01-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1974-04-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1974-07-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1974-10-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1975-01-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1975-04-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1975-07-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1975-10-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1976-01-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1976-04-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1976-07-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1976-10-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1977-01-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1977-04-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1977-07-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1977-10-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1978-01-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1978-04-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1978-07-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1978-10-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1979-01-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1979-04-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1979-07-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1979-10-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1980-01-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1980-04-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1980-07-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1980-10-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1981-01-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00');
INSERT INTO expected.observations VALUES
	('gap', '1981-04-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1981-07-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1981-10-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1982-01-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1982-04-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1982-07-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1982-10-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1983-01-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1983-04-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1983-07-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1983-10-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1984-01-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1984-04-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1984-07-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1984-10-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1985-01-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1985-04-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1985-07-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1985-10-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1986-01-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1986-04-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1986-07-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1986-10-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1987-01-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1987-04-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1987-07-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1987-10-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1988-01-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1988-04-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1988-07-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1988-10-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1989-01-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('gap', '1989-04-01 00:00:00+00', 0, '2026-12-20 06:41:30.695148+00'),
	('b', '1900-01-01 00:00:00+00', -0.011542667151190733, '2026-12-20 06:41:31.87871+00'),
	('b', '1900-02-01 00:00:00+00', 0.21524017808599596, '2026-12-20 06:41:31.87871+00'),
	('b', '1900-03-01 00:00:00+00', 0.4893718164968543, '2026-12-20 06:41:31.87871+00'),
	('gap', '1970-01-01 00:00:00+00', -1, '2026-12-20 06:41:31.148866+00'),
	('a', '1900-01-01 00:00:00+00', -0.011542667151190733, '2026-12-20 06:41:32.454784+00'),
	('a', '1900-02-01 00:00:00+00', 0.21524017808599596, '2026-12-20 06:41:32.454784+00'),
	('a', '1900-03-01 00:00:00+00', 0.4893718164968543, '2026-12-20 06:41:32.454784+00'),
	('a', '1900-04-01 00:00:00+00', 0.7580024734005747, '2026-12-20 06:41:32.454784+00'),
	('a', '1900-05-01 00:00:00+00', 0.9869478933273584, '2026-12-20 06:41:32.454784+00'),
	('a', '1900-06-01 00:00:00+00', -0.02199918829604375, '2026-12-20 06:41:32.454784+00'),
	('a', '1900-07-01 00:00:00+00', 0.27334338126940705, '2026-12-20 06:41:32.454784+00'),
	('a', '1900-08-01 00:00:00+00', 0.46866319194074557, '2026-12-20 06:41:32.454784+00'),
	('a', '1900-09-01 00:00:00+00', 0.7209693258201709, '2026-12-20 06:41:32.454784+00'),
	('a', '1900-10-01 00:00:00+00', 0.9576695438624115, '2026-12-20 06:41:32.454784+00'),
	('a', '1900-11-01 00:00:00+00', -0.026191872166167772, '2026-12-20 06:41:32.454784+00'),
	('a', '1900-12-01 00:00:00+00', 0.2875201704835555, '2026-12-20 06:41:32.454784+00'),
	('a', '1901-01-01 00:00:00+00', 0.5091202397880277, '2026-12-20 06:41:32.454784+00'),
	('a', '1901-02-01 00:00:00+00', 0.6891112011849863, '2026-12-20 06:41:32.454784+00'),
	('a', '1901-03-01 00:00:00+00', 1.0133149783599262, '2026-12-20 06:41:32.454784+00'),
	('a', '1901-04-01 00:00:00+00', -0.005329484103561842, '2026-12-20 06:41:32.454784+00'),
	('a', '1901-05-01 00:00:00+00', 0.2411144998308128, '2026-12-20 06:41:32.454784+00'),
	('a', '1901-06-01 00:00:00+00', 0.4848165925501313, '2026-12-20 06:41:32.454784+00'),
	('a', '1901-07-01 00:00:00+00', 0.751944609650729, '2026-12-20 06:41:32.454784+00'),
	('a', '1901-08-01 00:00:00+00', 0.9913806201708943, '2026-12-20 06:41:32.454784+00'),
	('a', '1901-09-01 00:00:00+00', -0.01038917358918029, '2026-12-20 06:41:32.454784+00'),
	('a', '1901-10-01 00:00:00+00', 0.2548457277447546, '2026-12-20 06:41:32.454784+00'),
	('a', '1901-11-01 00:00:00+00', 0.4879873942724071, '2026-12-20 06:41:32.454784+00'),
	('a', '1901-12-01 00:00:00+00', 0.7468070821187778, '2026-12-20 06:41:32.454784+00'),
	('a', '1902-01-01 00:00:00+00', 1.0098607709207625, '2026-12-20 06:41:32.454784+00'),
	('a', '1902-02-01 00:00:00+00', -0.04694895628689342, '2026-12-20 06:41:32.454784+00'),
	('a', '1902-03-01 00:00:00+00', 0.3185380582796563, '2026-12-20 06:41:32.454784+00'),
	('a', '1902-04-01 00:00:00+00', 0.49851819013653476, '2026-12-20 06:41:32.454784+00'),
	('a', '1902-05-01 00:00:00+00', 0.7704822482881629, '2026-12-20 06:41:32.454784+00'),
	('a', '1902-06-01 00:00:00+00', 1.0513294086674045, '2026-12-20 06:41:32.454784+00'),
	('a', '1902-07-01 00:00:00+00', -0.002058944653066601, '2026-12-20 06:41:32.454784+00'),
	('a', '1902-08-01 00:00:00+00', 0.2687245027930574, '2026-12-20 06:41:32.454784+00'),
	('a', '1902-09-01 00:00:00+00', 0.5005467116770497, '2026-12-20 06:41:32.454784+00'),
	('a', '1902-10-01 00:00:00+00', 0.7142116278045221, '2026-12-20 06:41:32.454784+00'),
	('a', '1902-11-01 00:00:00+00', 0.9910974376218619, '2026-12-20 06:41:32.454784+00'),
	('a', '1902-12-01 00:00:00+00', -0.023635412402538768, '2026-12-20 06:41:32.454784+00'),
	('a', '1903-01-01 00:00:00+00', 0.24401941473357822, '2026-12-20 06:41:32.454784+00'),
	('a', '1903-02-01 00:00:00+00', 0.45171487877614214, '2026-12-20 06:41:32.454784+00'),
	('a', '1903-03-01 00:00:00+00', 0.6956373308340942, '2026-12-20 06:41:32.454784+00'),
	('a', '1903-04-01 00:00:00+00', 1.009719460308666, '2026-12-20 06:41:32.454784+00'),
	('a', '1903-05-01 00:00:00+00', 0.02628577664589593, '2026-12-20 06:41:32.454784+00'),
	('a', '1903-06-01 00:00:00+00', 0.27277892786390734, '2026-12-20 06:41:32.454784+00'),
	('a', '1903-07-01 00:00:00+00', 0.4803787110197997, '2026-12-20 06:41:32.454784+00'),
	('a', '1903-08-01 00:00:00+00', 0.7433413148903605, '2026-12-20 06:41:32.454784+00'),
	('a', '1903-09-01 00:00:00+00', 0.952533521001674, '2026-12-20 06:41:32.454784+00'),
	('a', '1903-10-01 00:00:00+00', -0.012660789224299498, '2026-12-20 06:41:32.454784+00'),
	('a', '1903-11-01 00:00:00+00', 0.3145545830517885, '2026-12-20 06:41:32.454784+00'),
	('a', '1903-12-01 00:00:00+00', 0.5633843105554659, '2026-12-20 06:41:32.454784+00'),
	('a', '1904-01-01 00:00:00+00', 0.7466536222860601, '2026-12-20 06:41:32.454784+00'),
	('a', '1904-02-01 00:00:00+00', 0.9800011972231182, '2026-12-20 06:41:32.454784+00'),
	('a', '1904-03-01 00:00:00+00', 0.0025538053003127123, '2026-12-20 06:41:32.454784+00'),
	('a', '1904-04-01 00:00:00+00', 0.2560583085754229, '2026-12-20 06:41:32.454784+00'),
	('a', '1904-05-01 00:00:00+00', 0.4985900517950063, '2026-12-20 06:41:32.454784+00'),
	('a', '1904-06-01 00:00:00+00', 0.6964426733798458, '2026-12-20 06:41:32.454784+00'),
	('a', '1904-07-01 00:00:00+00', 1.0162381817199437, '2026-12-20 06:41:32.454784+00'),
	('a', '1904-08-01 00:00:00+00', -0.00237943521083344, '2026-12-20 06:41:32.454784+00'),
	('a', '1904-09-01 00:00:00+00', 0.289503250690546, '2026-12-20 06:41:32.454784+00'),
	('a', '1904-10-01 00:00:00+00', 0.5135388598324798, '2026-12-20 06:41:32.454784+00'),
	('a', '1904-11-01 00:00:00+00', 0.7870465321914878, '2026-12-20 06:41:32.454784+00'),
	('a', '1904-12-01 00:00:00+00', 1.0012155137603869, '2026-12-20 06:41:32.454784+00'),
	('a', '1905-01-01 00:00:00+00', -0.03388725928562536, '2026-12-20 06:41:32.454784+00'),
	('a', '1905-02-01 00:00:00+00', 0.2404184225864338, '2026-12-20 06:41:32.454784+00'),
	('a', '1905-03-01 00:00:00+00', 0.4764773586153551, '2026-12-20 06:41:32.454784+00');
INSERT INTO expected.observations VALUES
	('a', '1905-04-01 00:00:00+00', 0.7115688972382261, '2026-12-20 06:41:32.454784+00'),
	('group.towns', '1974-10-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00'),
	('group.towns', '1975-01-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00'),
	('group.towns', '1975-04-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00'),
	('group.towns', '1975-07-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00'),
	('group.towns', '1975-10-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00'),
	('group.towns', '1976-01-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00'),
	('group.towns', '1976-04-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00'),
	('group.towns', '1976-07-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00'),
	('group.towns', '1976-10-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00'),
	('group.towns', '1977-01-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00'),
	('group.towns', '1977-04-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00'),
	('group.towns', '1977-07-01 00:00:00+00', 1, '2026-12-20 06:41:34.321659+00'),
	('group.towns', '1977-10-01 00:00:00+00', 1, '2026-12-20 06:41:34.321659+00'),
	('group.towns', '1978-01-01 00:00:00+00', 1, '2026-12-20 06:41:34.321659+00'),
	('group.towns', '1978-04-01 00:00:00+00', 1, '2026-12-20 06:41:34.321659+00'),
	('group.towns', '1978-07-01 00:00:00+00', 1, '2026-12-20 06:41:34.321659+00'),
	('group.towns', '1978-10-01 00:00:00+00', 1, '2026-12-20 06:41:34.321659+00'),
	('group.towns', '1979-01-01 00:00:00+00', 1, '2026-12-20 06:41:34.321659+00'),
	('group.towns', '1979-04-01 00:00:00+00', 1, '2026-12-20 06:41:34.321659+00'),
	('group.towns', '1979-07-01 00:00:00+00', 1, '2026-12-20 06:41:34.321659+00'),
	('group.towns', '1979-10-01 00:00:00+00', 1, '2026-12-20 06:41:34.321659+00'),
	('group.towns', '1980-01-01 00:00:00+00', 1, '2026-12-20 06:41:34.321659+00'),
	('group.towns', '1980-04-01 00:00:00+00', 1, '2026-12-20 06:41:34.321659+00'),
	('group.towns', '1980-07-01 00:00:00+00', 1, '2026-12-20 06:41:34.321659+00'),
	('group.towns', '1980-10-01 00:00:00+00', 1, '2026-12-20 06:41:34.321659+00'),
	('group.towns', '1981-01-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00'),
	('group.towns', '1981-04-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00'),
	('group.towns', '1981-07-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00'),
	('group.towns', '1981-10-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00'),
	('group.towns', '1982-01-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00'),
	('group.towns', '1982-04-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00'),
	('group.towns', '1982-07-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00'),
	('group.towns', '1982-10-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00'),
	('group.towns', '1983-01-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00'),
	('group.towns', '1983-04-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00'),
	('group.towns', '1983-07-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00'),
	('group.towns', '1983-10-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00'),
	('group.towns', '1984-01-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00'),
	('group.towns', '1984-04-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00'),
	('group.towns', '1984-07-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00'),
	('group.towns', '1984-10-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00'),
	('group.towns', '1985-01-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00'),
	('group.towns', '1985-04-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00'),
	('group.towns', '1985-07-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00'),
	('group.towns', '1985-10-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00'),
	('group.towns', '1986-01-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00'),
	('group.towns', '1986-04-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00'),
	('group.towns', '1986-07-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00'),
	('group.towns', '1986-10-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00'),
	('group.towns', '1987-01-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00'),
	('group.towns', '1987-04-01 00:00:00+00', 0, '2026-12-20 06:41:34.321659+00'),
	('group.towns', '1987-07-01 00:00:00+00', 1, '2026-12-20 06:41:34.321659+00'),
	('group.towns', '1987-10-01 00:00:00+00', 1, '2026-12-20 06:41:34.321659+00'),
	('group.towns', '1988-01-01 00:00:00+00', 1, '2026-12-20 06:41:34.321659+00'),
	('group.towns', '1988-04-01 00:00:00+00', 1, '2026-12-20 06:41:34.321659+00'),
	('group.towns', '1988-07-01 00:00:00+00', 1, '2026-12-20 06:41:34.321659+00'),
	('group.towns', '1988-10-01 00:00:00+00', 1, '2026-12-20 06:41:34.321659+00'),
	('group.towns', '1989-01-01 00:00:00+00', 1, '2026-12-20 06:41:34.321659+00'),
	('group.towns', '1989-04-01 00:00:00+00', 1, '2026-12-20 06:41:34.321659+00'),
	('a', '1905-05-01 00:00:00+00', 0.9866223039157063, '2026-12-20 06:41:34.488549+00'),
	('a', '1905-06-01 00:00:00+00', -0.0072726512619839395, '2026-12-20 06:41:34.489225+00');

INSERT INTO expected.phases VALUES
	('hpi.south', '1974-10-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 122.22),
	('hpi.south', '1975-01-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 123.75),
	('hpi.south', '1975-04-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 125.17),
	('hpi.south', '1975-07-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 126.46),
	('hpi.south', '1975-10-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 127.71),
	('hpi.south', '1976-01-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 128.54),
	('hpi.south', '1976-04-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 129.58),
	('hpi.south', '1976-07-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 130.88),
	('hpi.south', '1976-10-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 131.99),
	('hpi.south', '1977-01-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 132.72),
	('hpi.south', '1977-04-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 133.77),
	('hpi.south', '1977-07-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 0.018090752784630144, false, 131.35),
	('hpi.south', '1977-10-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 0.03640577109964822, false, 128.9),
	('hpi.south', '1978-01-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 0.055692606713015055, true, 126.32),
	('hpi.south', '1978-04-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 0.0758017492711369, true, 123.63),
	('hpi.south', '1978-07-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 0.09620991253644333, true, 120.9),
	('hpi.south', '1978-10-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 0.11317933766913359, true, 118.63),
	('hpi.south', '1979-01-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 0.12955072138745605, true, 116.44),
	('hpi.south', '1979-04-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 0.14779098452567813, true, 114),
	('hpi.south', '1979-07-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 0.16229348882410122, true, 112.06),
	('hpi.south', '1979-10-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 0.1797862001943631, true, 109.72),
	('hpi.south', '1980-01-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 0.17059131344845585, true, 110.95),
	('hpi.south', '1980-04-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 0.16281677506167297, true, 111.99),
	('hpi.south', '1980-07-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 0.15369664349256187, true, 113.21),
	('hpi.south', '1980-10-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 0.14024071166928273, true, 115.01),
	('hpi.south', '1981-01-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 115.76),
	('hpi.south', '1981-04-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 117.08),
	('hpi.south', '1981-07-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 118.07),
	('hpi.south', '1981-10-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 119.45),
	('hpi.south', '1982-01-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 120.56),
	('hpi.south', '1982-04-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 121.06),
	('hpi.south', '1982-07-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 122.53),
	('hpi.south', '1982-10-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 122.77),
	('hpi.south', '1983-01-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 124.14),
	('hpi.south', '1983-04-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 125.6),
	('hpi.south', '1983-07-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 127),
	('hpi.south', '1983-10-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 128.6),
	('hpi.south', '1984-01-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 129.92),
	('hpi.south', '1984-04-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 131.36),
	('hpi.south', '1984-07-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 132.61),
	('hpi.south', '1984-10-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 133.84),
	('hpi.south', '1985-01-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 135.43),
	('hpi.south', '1985-04-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 137.01),
	('hpi.south', '1985-07-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 137.93),
	('hpi.south', '1985-10-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 139.9),
	('hpi.south', '1986-01-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 140.83),
	('hpi.south', '1986-04-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 141.84),
	('hpi.south', '1986-07-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 143.12),
	('hpi.south', '1986-10-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 143.8),
	('hpi.south', '1987-01-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 145.68),
	('hpi.south', '1987-04-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 146.48),
	('hpi.south', '1987-07-01 00:00:00+00', 'downturn', '1987-07-01 00:00:00+00', 0.020617149098852247, false, 143.46),
	('hpi.south', '1987-10-01 00:00:00+00', 'downturn', '1987-07-01 00:00:00+00', 0.04055161114145275, false, 140.54),
	('hpi.south', '1988-01-01 00:00:00+00', 'downturn', '1987-07-01 00:00:00+00', 0.061851447296558615, true, 137.42),
	('hpi.south', '1988-04-01 00:00:00+00', 'downturn', '1987-07-01 00:00:00+00', 0.0803522665210262, true, 134.71),
	('hpi.south', '1988-07-01 00:00:00+00', 'downturn', '1987-07-01 00:00:00+00', 0.09373293282359348, true, 132.75),
	('hpi.south', '1988-10-01 00:00:00+00', 'downturn', '1987-07-01 00:00:00+00', 0.10841070453304183, true, 130.6),
	('hpi.south', '1989-01-01 00:00:00+00', 'downturn', '1987-07-01 00:00:00+00', 0.126501911523757, true, 127.95),
	('hpi.south', '1989-04-01 00:00:00+00', 'downturn', '1987-07-01 00:00:00+00', 0.14131622064445595, true, 125.78),
	('hpi.north', '1974-10-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 122.22),
	('hpi.north', '1975-01-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 123.75),
	('hpi.north', '1975-04-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 125.17),
	('hpi.north', '1975-07-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 126.46),
	('hpi.north', '1975-10-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 127.71),
	('hpi.north', '1976-01-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 128.54),
	('hpi.north', '1976-04-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 129.58),
	('hpi.north', '1976-07-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 130.88),
	('hpi.north', '1976-10-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 131.99),
	('hpi.north', '1977-01-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 132.72),
	('hpi.north', '1977-04-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 133.77),
	('hpi.north', '1977-07-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 0.018090752784630144, false, 131.35),
	('hpi.north', '1977-10-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 0.03640577109964822, false, 128.9),
	('hpi.north', '1978-01-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 0.055692606713015055, true, 126.32),
	('hpi.north', '1978-04-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 0.0758017492711369, true, 123.63),
	('hpi.north', '1978-07-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 0.09620991253644333, true, 120.9),
	('hpi.north', '1978-10-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 0.11317933766913359, true, 118.63),
	('hpi.north', '1979-01-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 0.12955072138745605, true, 116.44),
	('hpi.north', '1979-04-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 0.14779098452567813, true, 114),
	('hpi.north', '1979-07-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 0.16229348882410122, true, 112.06),
	('hpi.north', '1979-10-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 0.1797862001943631, true, 109.72),
	('hpi.north', '1980-01-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 0.17059131344845585, true, 110.95),
	('hpi.north', '1980-04-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 0.16281677506167297, true, 111.99),
	('hpi.north', '1980-07-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 0.15369664349256187, true, 113.21),
	('hpi.north', '1980-10-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 0.14024071166928273, true, 115.01),
	('hpi.north', '1981-01-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 115.76),
	('hpi.north', '1981-04-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 117.08),
	('hpi.north', '1981-07-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 118.07),
	('hpi.north', '1981-10-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 119.45),
	('hpi.north', '1982-01-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 120.56),
	('hpi.north', '1982-04-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 121.06),
	('hpi.north', '1982-07-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 122.53),
	('hpi.north', '1982-10-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 122.77),
	('hpi.north', '1983-01-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 124.14),
	('hpi.north', '1983-04-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 125.6),
	('hpi.north', '1983-07-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 127),
	('hpi.north', '1983-10-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 128.6),
	('hpi.north', '1984-01-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 129.92),
	('hpi.north', '1984-04-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 131.36),
	('hpi.north', '1984-07-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 132.61),
	('hpi.north', '1984-10-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 133.84);
INSERT INTO expected.phases VALUES
	('hpi.north', '1985-01-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 135.43),
	('hpi.north', '1985-04-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 137.01),
	('hpi.north', '1985-07-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 137.93),
	('hpi.north', '1985-10-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 139.9),
	('hpi.north', '1986-01-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 140.83),
	('hpi.north', '1986-04-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 141.84),
	('hpi.north', '1986-07-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 143.12),
	('hpi.north', '1986-10-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 143.8),
	('hpi.north', '1987-01-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 145.68),
	('hpi.north', '1987-04-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 146.48),
	('hpi.north', '1987-07-01 00:00:00+00', 'downturn', '1987-07-01 00:00:00+00', 0.020617149098852247, false, 143.46),
	('hpi.north', '1987-10-01 00:00:00+00', 'downturn', '1987-07-01 00:00:00+00', 0.04055161114145275, false, 140.54),
	('hpi.north', '1988-01-01 00:00:00+00', 'downturn', '1987-07-01 00:00:00+00', 0.061851447296558615, true, 137.42),
	('hpi.north', '1988-04-01 00:00:00+00', 'downturn', '1987-07-01 00:00:00+00', 0.0803522665210262, true, 134.71),
	('hpi.north', '1988-07-01 00:00:00+00', 'downturn', '1987-07-01 00:00:00+00', 0.09373293282359348, true, 132.75),
	('hpi.north', '1988-10-01 00:00:00+00', 'downturn', '1987-07-01 00:00:00+00', 0.10841070453304183, true, 130.6),
	('hpi.north', '1989-01-01 00:00:00+00', 'downturn', '1987-07-01 00:00:00+00', 0.126501911523757, true, 127.95),
	('hpi.north', '1989-04-01 00:00:00+00', 'downturn', '1987-07-01 00:00:00+00', 0.14131622064445595, true, 125.78),
	('group.towns', '1974-10-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 0),
	('group.towns', '1975-01-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 0),
	('group.towns', '1975-04-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 0),
	('group.towns', '1975-07-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 0),
	('group.towns', '1975-10-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 0),
	('group.towns', '1976-01-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 0),
	('group.towns', '1976-04-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 0),
	('group.towns', '1976-07-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 0),
	('group.towns', '1976-10-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 0),
	('group.towns', '1977-01-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 0),
	('group.towns', '1977-04-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 0),
	('group.towns', '1977-07-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 1, false, 1),
	('group.towns', '1977-10-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 1, false, 1),
	('group.towns', '1978-01-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 1, false, 1),
	('group.towns', '1978-04-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 1, false, 1),
	('group.towns', '1978-07-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 1, false, 1),
	('group.towns', '1978-10-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 1, false, 1),
	('group.towns', '1979-01-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 1, false, 1),
	('group.towns', '1979-04-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 1, false, 1),
	('group.towns', '1979-07-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 1, false, 1),
	('group.towns', '1979-10-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 1, false, 1),
	('group.towns', '1980-01-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 1, false, 1),
	('group.towns', '1980-04-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 1, false, 1),
	('group.towns', '1980-07-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 1, false, 1),
	('group.towns', '1980-10-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 1, false, 1),
	('group.towns', '1981-01-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 0),
	('group.towns', '1981-04-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 0),
	('group.towns', '1981-07-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 0),
	('group.towns', '1981-10-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 0),
	('group.towns', '1982-01-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 0),
	('group.towns', '1982-04-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 0),
	('group.towns', '1982-07-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 0),
	('group.towns', '1982-10-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 0),
	('group.towns', '1983-01-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 0),
	('group.towns', '1983-04-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 0),
	('group.towns', '1983-07-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 0),
	('group.towns', '1983-10-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 0),
	('group.towns', '1984-01-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 0),
	('group.towns', '1984-04-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 0),
	('group.towns', '1984-07-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 0),
	('group.towns', '1984-10-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 0),
	('group.towns', '1985-01-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 0),
	('group.towns', '1985-04-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 0),
	('group.towns', '1985-07-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 0),
	('group.towns', '1985-10-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 0),
	('group.towns', '1986-01-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 0),
	('group.towns', '1986-04-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 0),
	('group.towns', '1986-07-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 0),
	('group.towns', '1986-10-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 0),
	('group.towns', '1987-01-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 0),
	('group.towns', '1987-04-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 0),
	('group.towns', '1987-07-01 00:00:00+00', 'downturn', '1987-07-01 00:00:00+00', 1, false, 1),
	('group.towns', '1987-10-01 00:00:00+00', 'downturn', '1987-07-01 00:00:00+00', 1, false, 1),
	('group.towns', '1988-01-01 00:00:00+00', 'downturn', '1987-07-01 00:00:00+00', 1, false, 1),
	('group.towns', '1988-04-01 00:00:00+00', 'downturn', '1987-07-01 00:00:00+00', 1, false, 1),
	('group.towns', '1988-07-01 00:00:00+00', 'downturn', '1987-07-01 00:00:00+00', 1, false, 1),
	('group.towns', '1988-10-01 00:00:00+00', 'downturn', '1987-07-01 00:00:00+00', 1, false, 1),
	('group.towns', '1989-01-01 00:00:00+00', 'downturn', '1987-07-01 00:00:00+00', 1, false, 1),
	('group.towns', '1989-04-01 00:00:00+00', 'downturn', '1987-07-01 00:00:00+00', 1, false, 1);

INSERT INTO expected.rejects VALUES
	('monitor.obs.unknown', '[{"period":"1900-01","value":-0.011542667151190733}]', 'unknown series "unknown"; add it under series: in the config, or load it with monitor import, and then run monitor rejects retry', '2026-12-20 06:41:34.489682+00', '\x5b7b22706572696f64223a22313930302d3031222c2276616c7565223a2d302e3031313534323636373135313139303733337d5d', 1);

INSERT INTO expected.series VALUES
	('hpi.north', '', 'quarterly', 'yoy', 0, '1970-01-01 00:00:00+00', '1989-04-01 00:00:00+00', '2026-12-20 06:41:30.846478+00', '1989-04-01 00:00:00+00', '2026-12-20 06:41:32.058892+00', true, NULL, false, NULL, NULL, '2026-12-20 06:41:31.087805+00', NULL, 'critical', NULL, NULL, 'downturn', '1987-07-01 00:00:00+00'),
	('gap', '', 'quarterly', 'none', 0, '1970-01-01 00:00:00+00', '1989-04-01 00:00:00+00', '2026-12-20 06:41:32.541746+00', '1989-04-01 00:00:00+00', '2026-12-20 06:41:33.506902+00', true, NULL, false, NULL, NULL, NULL, NULL, 'quiet', NULL, NULL, NULL, NULL),
	('hpi.south', '', 'quarterly', 'yoy', 0, '1970-01-01 00:00:00+00', '1989-04-01 00:00:00+00', '2026-12-20 06:41:31.551326+00', '1989-04-01 00:00:00+00', '2026-12-20 06:41:32.181564+00', true, NULL, false, NULL, NULL, NULL, NULL, 'critical', NULL, NULL, 'downturn', '1987-07-01 00:00:00+00'),
	('b', '', 'monthly', 'none', 0, '1900-01-01 00:00:00+00', '1900-03-01 00:00:00+00', '2026-12-20 06:41:32.265997+00', NULL, NULL, true, NULL, false, 'only 3 of the 40 values that the tests need are in; load more history', NULL, NULL, NULL, 'unwatched', 'the series is not being watched: only 3 of the 40 values that the tests need are in; load more history', NULL, NULL, NULL),
	('a', 'Simulated', 'monthly', 'none', 0, '1900-01-01 00:00:00+00', '1905-06-01 00:00:00+00', '2026-12-20 06:41:34.663526+00', '1905-06-01 00:00:00+00', '2026-12-20 06:41:35.066664+00', true, NULL, false, NULL, NULL, NULL, NULL, 'critical', NULL, NULL, NULL, NULL),
	('group.towns', '', 'quarterly', 'none', 0, '1974-10-01 00:00:00+00', '1989-04-01 00:00:00+00', '2026-12-20 06:41:34.337094+00', '1989-04-01 00:00:00+00', '2026-12-20 06:41:34.37388+00', true, NULL, false, NULL, NULL, NULL, NULL, 'warning', NULL, NULL, 'downturn', '1987-07-01 00:00:00+00');

INSERT INTO expected.silences VALUES
	(1, 'b', NULL, '2200-01-01 00:00:00+00', 'simulated', '2026-12-20 06:41:32.400128+00', true);

INSERT INTO expected.test_result_history VALUES
	('hpi.south', '1974-07-01 00:00:00+00', '1989-04-01 00:00:00+00', 'asymmetry', -6.038672773933669, 0.0004837929366231253, '{"direction": "deeper_troughs", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', '2026-12-20 06:41:31.052932+00', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.00048, last 60 quarters).', 'The jump of 1977-Q3 and 1977-Q4 is taken out, since its echo a year later is not news.', NULL, 60, 'yoy', 1, false),
	('hpi.north', '1974-07-01 00:00:00+00', '1989-04-01 00:00:00+00', 'asymmetry', -6.038672773933669, 0.0004837929366231253, '{"direction": "deeper_troughs", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', '2026-12-20 06:41:32.058892+00', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.00048, last 60 quarters).', 'The jump of 1977-Q3 and 1977-Q4 is taken out, since its echo a year later is not news.', NULL, 60, 'yoy', 1, true),
	('hpi.south', '1974-07-01 00:00:00+00', '1989-04-01 00:00:00+00', 'asymmetry', -6.0410875399135, 0.0004837929366231253, '{"direction": "deeper_troughs", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', '2026-12-20 06:41:32.181564+00', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.00048, last 60 quarters).', 'The jump of 1977-Q3 and 1977-Q4 is taken out, since its echo a year later is not news.', NULL, 60, 'yoy', 2, true),
	('gap', '1974-07-01 00:00:00+00', '1989-04-01 00:00:00+00', 'asymmetry', NULL, NULL, NULL, '2026-12-20 06:41:33.506902+00', NULL, NULL, 'the window is constant: every value is 0, up to rounding', 60, 'none', 2, true),
	('gap', '1974-07-01 00:00:00+00', '1989-04-01 00:00:00+00', 'forecast', NULL, NULL, NULL, '2026-12-20 06:41:33.506902+00', NULL, NULL, 'the window is constant: every value is 0, up to rounding', 60, 'none', 2, true),
	('a', '1900-06-01 00:00:00+00', '1905-05-01 00:00:00+00', 'sieve_cubic', -0.02124039890540313, 0.962, '{"skew": "left", "order": 6, "p_value": 0.962, "interval": {"lower": -0.811217229454173, "upper": 0.6746179533190368, "coverage": 0.9}, "statistic": -0.02124039890540313, "heavy_ties": false, "replicates": 999, "tied_share": 0}', '2026-12-20 06:41:33.70469+00', 'There is no evidence that the peaks and troughs of the series are unequal (p = 0.96, 60 months to 1905-05).', NULL, NULL, 60, 'none', 1, false),
	('a', '1900-06-01 00:00:00+00', '1905-05-01 00:00:00+00', 'asymmetry', -0.11373553211014989, 1, '{"direction": "deeper_troughs", "replicates": 12, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', '2026-12-20 06:41:33.70469+00', 'The series shows no sign of unequal peaks and troughs (p = 1, last 60 months).', NULL, NULL, 60, 'none', 1, false),
	('a', '1900-05-01 00:00:00+00', '1905-04-01 00:00:00+00', 'sieve_cubic', -0.01986692849659839, 0.967, '{"skew": "left", "order": 6, "p_value": 0.967, "interval": {"lower": -0.7341603573410519, "upper": 0.6076774645523151, "coverage": 0.9}, "statistic": -0.01986692849659839, "heavy_ties": false, "replicates": 999, "tied_share": 0}', '2026-12-20 06:41:34.157609+00', 'There is no evidence that the peaks and troughs of the series are unequal (p = 0.97, 60 months to 1905-04).', NULL, NULL, 60, 'none', 1, true),
	('a', '1900-05-01 00:00:00+00', '1905-04-01 00:00:00+00', 'asymmetry', -0.10220216665088376, 1, '{"direction": "deeper_troughs", "replicates": 12, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', '2026-12-20 06:41:34.157609+00', 'The series shows no sign of unequal peaks and troughs (p = 1, last 60 months).', NULL, NULL, 60, 'none', 1, true),
	('a', '1900-04-01 00:00:00+00', '1905-03-01 00:00:00+00', 'sieve_cubic', -0.023337515996968726, 0.954, '{"skew": "left", "order": 6, "p_value": 0.954, "interval": {"lower": -0.8572670728597971, "upper": 0.5815228900855179, "coverage": 0.9}, "statistic": -0.023337515996968726, "heavy_ties": false, "replicates": 999, "tied_share": 0}', '2026-12-20 06:41:34.157609+00', 'There is no evidence that the peaks and troughs of the series are unequal (p = 0.95, 60 months to 1905-03).', NULL, NULL, 60, 'none', 1, true),
	('a', '1900-04-01 00:00:00+00', '1905-03-01 00:00:00+00', 'asymmetry', -0.11275159386505593, 1, '{"direction": "deeper_troughs", "replicates": 12, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', '2026-12-20 06:41:34.157609+00', 'The series shows no sign of unequal peaks and troughs (p = 1, last 60 months).', NULL, NULL, 60, 'none', 1, true),
	('group.towns', '1974-07-01 00:00:00+00', '1989-04-01 00:00:00+00', 'asymmetry', -1.9837329297080277, 0.02751395850095557, '{"direction": "deeper_troughs", "replicates": 13650, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.00021979027335874675}', '2026-12-20 06:41:34.37388+00', 'There is weak evidence, too little for a warning, that year-on-year growth, pooled over 2 members, has troughs that are deeper than its peaks are high (p = 0.028, last 60 quarters).', NULL, NULL, 60, 'none', 0, true),
	('group.towns', '1974-07-01 00:00:00+00', '1989-04-01 00:00:00+00', 'irreversibility', -0.14192513329551917, 0.9230769230769231, '{"lag": 1, "direction": "falls_faster", "replicates": 13, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.00021979027335874675}', '2026-12-20 06:41:34.37388+00', 'Year-on-year growth, pooled over 2 members, shows no sign of rises and falls differing in speed (p = 0.92, last 60 quarters).', NULL, NULL, 60, 'none', 0, true),
	('group.towns', '1974-07-01 00:00:00+00', '1989-04-01 00:00:00+00', 'nonlinearity', 9.536771613975786, 0.3, '{"delay": 2, "replicates": 40, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.00021979027335874675}', '2026-12-20 06:41:34.37388+00', 'Year-on-year growth, pooled over 2 members, shows no sign of regimes (p = 0.3, last 60 quarters).', NULL, NULL, 60, 'none', 0, true),
	('a', '1900-07-01 00:00:00+00', '1905-06-01 00:00:00+00', 'sieve_cubic', -0.017639591603238896, 0.973, '{"skew": "left", "order": 6, "p_value": 0.973, "interval": {"lower": -0.7566092707592212, "upper": 0.6239073154106068, "coverage": 0.9}, "statistic": -0.017639591603238896, "heavy_ties": false, "replicates": 999, "tied_share": 0}', '2026-12-20 06:41:35.066664+00', 'There is no evidence that the peaks and troughs of the series are unequal (p = 0.97, 60 months to 1905-06).', NULL, NULL, 60, 'none', 3, true),
	('a', '1900-07-01 00:00:00+00', '1905-06-01 00:00:00+00', 'asymmetry', -0.08509216083513788, 1, '{"direction": "deeper_troughs", "replicates": 12, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', '2026-12-20 06:41:35.066664+00', 'The series shows no sign of unequal peaks and troughs (p = 1, last 60 months).', NULL, NULL, 60, 'none', 3, true),
	('a', '1900-06-01 00:00:00+00', '1905-05-01 00:00:00+00', 'sieve_cubic', -0.01991192686561758, 0.971, '{"skew": "left", "order": 6, "p_value": 0.971, "interval": {"lower": -0.749218896217588, "upper": 0.640363618747005, "coverage": 0.9}, "statistic": -0.01991192686561758, "heavy_ties": false, "replicates": 999, "tied_share": 0}', '2026-12-20 06:41:35.119984+00', 'There is no evidence that the peaks and troughs of the series are unequal (p = 0.97, 60 months to 1905-05).', NULL, NULL, 60, 'none', 3, true),
	('a', '1900-06-01 00:00:00+00', '1905-05-01 00:00:00+00', 'asymmetry', -0.10257395452506347, 1, '{"direction": "deeper_troughs", "replicates": 12, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', '2026-12-20 06:41:35.119984+00', 'The series shows no sign of unequal peaks and troughs (p = 1, last 60 months).', NULL, NULL, 60, 'none', 3, true);

INSERT INTO expected.test_results VALUES
	('hpi.north', '1974-07-01 00:00:00+00', '1989-04-01 00:00:00+00', 'asymmetry', -6.038672773933669, 0.0004837929366231253, '{"direction": "deeper_troughs", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', '2026-12-20 06:41:32.058892+00', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.00048, last 60 quarters).', 'The jump of 1977-Q3 and 1977-Q4 is taken out, since its echo a year later is not news.', NULL, 60, 'yoy'),
	('hpi.south', '1974-07-01 00:00:00+00', '1989-04-01 00:00:00+00', 'asymmetry', -6.0410875399135, 0.0004837929366231253, '{"direction": "deeper_troughs", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', '2026-12-20 06:41:32.181564+00', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.00048, last 60 quarters).', 'The jump of 1977-Q3 and 1977-Q4 is taken out, since its echo a year later is not news.', NULL, 60, 'yoy'),
	('gap', '1974-07-01 00:00:00+00', '1989-04-01 00:00:00+00', 'asymmetry', NULL, NULL, NULL, '2026-12-20 06:41:33.506902+00', NULL, NULL, 'the window is constant: every value is 0, up to rounding', 60, 'none'),
	('gap', '1974-07-01 00:00:00+00', '1989-04-01 00:00:00+00', 'forecast', NULL, NULL, NULL, '2026-12-20 06:41:33.506902+00', NULL, NULL, 'the window is constant: every value is 0, up to rounding', 60, 'none'),
	('a', '1900-05-01 00:00:00+00', '1905-04-01 00:00:00+00', 'sieve_cubic', -0.01986692849659839, 0.967, '{"skew": "left", "order": 6, "p_value": 0.967, "interval": {"lower": -0.7341603573410519, "upper": 0.6076774645523151, "coverage": 0.9}, "statistic": -0.01986692849659839, "heavy_ties": false, "replicates": 999, "tied_share": 0}', '2026-12-20 06:41:34.157609+00', 'There is no evidence that the peaks and troughs of the series are unequal (p = 0.97, 60 months to 1905-04).', NULL, NULL, 60, 'none'),
	('a', '1900-05-01 00:00:00+00', '1905-04-01 00:00:00+00', 'asymmetry', -0.10220216665088376, 1, '{"direction": "deeper_troughs", "replicates": 12, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', '2026-12-20 06:41:34.157609+00', 'The series shows no sign of unequal peaks and troughs (p = 1, last 60 months).', NULL, NULL, 60, 'none'),
	('a', '1900-04-01 00:00:00+00', '1905-03-01 00:00:00+00', 'sieve_cubic', -0.023337515996968726, 0.954, '{"skew": "left", "order": 6, "p_value": 0.954, "interval": {"lower": -0.8572670728597971, "upper": 0.5815228900855179, "coverage": 0.9}, "statistic": -0.023337515996968726, "heavy_ties": false, "replicates": 999, "tied_share": 0}', '2026-12-20 06:41:34.157609+00', 'There is no evidence that the peaks and troughs of the series are unequal (p = 0.95, 60 months to 1905-03).', NULL, NULL, 60, 'none'),
	('a', '1900-04-01 00:00:00+00', '1905-03-01 00:00:00+00', 'asymmetry', -0.11275159386505593, 1, '{"direction": "deeper_troughs", "replicates": 12, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', '2026-12-20 06:41:34.157609+00', 'The series shows no sign of unequal peaks and troughs (p = 1, last 60 months).', NULL, NULL, 60, 'none'),
	('group.towns', '1974-07-01 00:00:00+00', '1989-04-01 00:00:00+00', 'asymmetry', -1.9837329297080277, 0.02751395850095557, '{"direction": "deeper_troughs", "replicates": 13650, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.00021979027335874675}', '2026-12-20 06:41:34.37388+00', 'There is weak evidence, too little for a warning, that year-on-year growth, pooled over 2 members, has troughs that are deeper than its peaks are high (p = 0.028, last 60 quarters).', NULL, NULL, 60, 'none'),
	('group.towns', '1974-07-01 00:00:00+00', '1989-04-01 00:00:00+00', 'irreversibility', -0.14192513329551917, 0.9230769230769231, '{"lag": 1, "direction": "falls_faster", "replicates": 13, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.00021979027335874675}', '2026-12-20 06:41:34.37388+00', 'Year-on-year growth, pooled over 2 members, shows no sign of rises and falls differing in speed (p = 0.92, last 60 quarters).', NULL, NULL, 60, 'none'),
	('group.towns', '1974-07-01 00:00:00+00', '1989-04-01 00:00:00+00', 'nonlinearity', 9.536771613975786, 0.3, '{"delay": 2, "replicates": 40, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.00021979027335874675}', '2026-12-20 06:41:34.37388+00', 'Year-on-year growth, pooled over 2 members, shows no sign of regimes (p = 0.3, last 60 quarters).', NULL, NULL, 60, 'none'),
	('a', '1900-07-01 00:00:00+00', '1905-06-01 00:00:00+00', 'sieve_cubic', -0.017639591603238896, 0.973, '{"skew": "left", "order": 6, "p_value": 0.973, "interval": {"lower": -0.7566092707592212, "upper": 0.6239073154106068, "coverage": 0.9}, "statistic": -0.017639591603238896, "heavy_ties": false, "replicates": 999, "tied_share": 0}', '2026-12-20 06:41:35.066664+00', 'There is no evidence that the peaks and troughs of the series are unequal (p = 0.97, 60 months to 1905-06).', NULL, NULL, 60, 'none'),
	('a', '1900-07-01 00:00:00+00', '1905-06-01 00:00:00+00', 'asymmetry', -0.08509216083513788, 1, '{"direction": "deeper_troughs", "replicates": 12, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', '2026-12-20 06:41:35.066664+00', 'The series shows no sign of unequal peaks and troughs (p = 1, last 60 months).', NULL, NULL, 60, 'none'),
	('a', '1900-06-01 00:00:00+00', '1905-05-01 00:00:00+00', 'sieve_cubic', -0.01991192686561758, 0.971, '{"skew": "left", "order": 6, "p_value": 0.971, "interval": {"lower": -0.749218896217588, "upper": 0.640363618747005, "coverage": 0.9}, "statistic": -0.01991192686561758, "heavy_ties": false, "replicates": 999, "tied_share": 0}', '2026-12-20 06:41:35.119984+00', 'There is no evidence that the peaks and troughs of the series are unequal (p = 0.97, 60 months to 1905-05).', NULL, NULL, 60, 'none'),
	('a', '1900-06-01 00:00:00+00', '1905-05-01 00:00:00+00', 'asymmetry', -0.10257395452506347, 1, '{"direction": "deeper_troughs", "replicates": 12, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', '2026-12-20 06:41:35.119984+00', 'The series shows no sign of unequal peaks and troughs (p = 1, last 60 months).', NULL, NULL, 60, 'none');

INSERT INTO expected.transformed VALUES
	('hpi.south', '1971-04-01 00:00:00+00', 3.731202048055514, false),
	('hpi.south', '1971-07-01 00:00:00+00', 3.1085645613932216, false),
	('hpi.south', '1971-10-01 00:00:00+00', 3.4882311554683105, false),
	('hpi.south', '1972-01-01 00:00:00+00', 3.639827344940462, false),
	('hpi.south', '1972-04-01 00:00:00+00', 3.8697784158025925, false),
	('hpi.south', '1972-07-01 00:00:00+00', 4.129132385725972, false),
	('hpi.south', '1972-10-01 00:00:00+00', 4.131239822148583, false),
	('hpi.south', '1973-01-01 00:00:00+00', 4.562163120385037, false),
	('hpi.south', '1973-04-01 00:00:00+00', 4.856527596387048, false),
	('hpi.south', '1973-07-01 00:00:00+00', 4.964779715510487, false),
	('hpi.south', '1973-10-01 00:00:00+00', 4.837407951992445, false),
	('hpi.south', '1974-01-01 00:00:00+00', 4.102213251080055, false),
	('hpi.south', '1974-04-01 00:00:00+00', 3.993578880715603, false),
	('hpi.south', '1974-07-01 00:00:00+00', 3.9500933705171293, false),
	('hpi.south', '1974-10-01 00:00:00+00', 3.734389586665412, false),
	('hpi.south', '1975-01-01 00:00:00+00', 4.183260602617862, false),
	('hpi.south', '1975-04-01 00:00:00+00', 3.960106829449903, false),
	('hpi.south', '1975-07-01 00:00:00+00', 4.124712045785678, false),
	('hpi.south', '1975-10-01 00:00:00+00', 4.393936904140128, false),
	('hpi.south', '1976-01-01 00:00:00+00', 3.797673849434043, false),
	('hpi.south', '1976-04-01 00:00:00+00', 3.4625637681879184, false),
	('hpi.south', '1976-07-01 00:00:00+00', 3.435482022396979, false),
	('hpi.south', '1976-10-01 00:00:00+00', 3.2964093632692717, false),
	('hpi.south', '1977-01-01 00:00:00+00', 3.2001505939048944, false),
	('hpi.south', '1977-04-01 00:00:00+00', 3.1823456285683864, false),
	('hpi.south', '1977-07-01 00:00:00+00', 0.35846432771118447, false),
	('hpi.south', '1977-10-01 00:00:00+00', -2.3689252195721497, false),
	('hpi.south', '1978-01-01 00:00:00+00', -4.942327593480243, false),
	('hpi.south', '1978-04-01 00:00:00+00', -7.882867328865943, false),
	('hpi.south', '1978-07-01 00:00:00+00', -8.29017585108018, false),
	('hpi.south', '1978-10-01 00:00:00+00', -8.302750427212986, false),
	('hpi.south', '1979-01-01 00:00:00+00', -8.14422510699642, false),
	('hpi.south', '1979-04-01 00:00:00+00', -8.109478562434017, false),
	('hpi.south', '1979-07-01 00:00:00+00', -7.592931548360853, false),
	('hpi.south', '1979-10-01 00:00:00+00', -7.807773960360946, false),
	('hpi.south', '1980-01-01 00:00:00+00', -4.829646949881945, false),
	('hpi.south', '1980-04-01 00:00:00+00', -1.778886679989332, false),
	('hpi.south', '1980-07-01 00:00:00+00', 1.0210058952879515, false),
	('hpi.south', '1980-10-01 00:00:00+00', 4.708741503508767, false),
	('hpi.south', '1981-01-01 00:00:00+00', 4.2439432944625555, false),
	('hpi.south', '1981-04-01 00:00:00+00', 4.444788022908294, false),
	('hpi.south', '1981-07-01 00:00:00+00', 4.2033167829000275, false),
	('hpi.south', '1981-10-01 00:00:00+00', 3.7878792667328445, false),
	('hpi.south', '1982-01-01 00:00:00+00', 4.062847199501151, false),
	('hpi.south', '1982-04-01 00:00:00+00', 3.342882863985615, false),
	('hpi.south', '1982-07-01 00:00:00+00', 3.707822904233687, false),
	('hpi.south', '1982-10-01 00:00:00+00', 2.7414812420930015, false),
	('hpi.south', '1983-01-01 00:00:00+00', 2.926240666726659, false),
	('hpi.south', '1983-04-01 00:00:00+00', 3.6815963570557018, false),
	('hpi.south', '1983-07-01 00:00:00+00', 3.58311884972362, false),
	('hpi.south', '1983-10-01 00:00:00+00', 4.6394125610770445, false),
	('hpi.south', '1984-01-01 00:00:00+00', 4.550891542786107, false),
	('hpi.south', '1984-04-01 00:00:00+00', 4.483939167001999, false),
	('hpi.south', '1984-07-01 00:00:00+00', 4.322540323091651, false),
	('hpi.south', '1984-10-01 00:00:00+00', 3.993824487504965, false),
	('hpi.south', '1985-01-01 00:00:00+00', 4.153602525391227, false),
	('hpi.south', '1985-04-01 00:00:00+00', 4.211227016089895, false),
	('hpi.south', '1985-07-01 00:00:00+00', 3.933382039792082, false),
	('hpi.south', '1985-10-01 00:00:00+00', 4.4282824992866985, false),
	('hpi.south', '1986-01-01 00:00:00+00', 3.9098587542679004, false),
	('hpi.south', '1986-04-01 00:00:00+00', 3.46457459009353, false),
	('hpi.south', '1986-07-01 00:00:00+00', 3.693712911303525, false),
	('hpi.south', '1986-10-01 00:00:00+00', 2.749556361551095, false),
	('hpi.south', '1987-01-01 00:00:00+00', 3.385894620939345, false),
	('hpi.south', '1987-04-01 00:00:00+00', 3.2189238600302725, false),
	('hpi.south', '1987-07-01 00:00:00+00', 0.2372811497824711, false),
	('hpi.south', '1987-10-01 00:00:00+00', -2.2931299522894757, false),
	('hpi.south', '1988-01-01 00:00:00+00', -5.8370505816422735, false),
	('hpi.south', '1988-04-01 00:00:00+00', -8.376458065577859, false),
	('hpi.south', '1988-07-01 00:00:00+00', -7.758859057624024, false),
	('hpi.south', '1988-10-01 00:00:00+00', -7.335292892172099, false),
	('hpi.south', '1989-01-01 00:00:00+00', -7.140236699713198, false),
	('hpi.south', '1989-04-01 00:00:00+00', -6.85899705951193, false),
	('hpi.north', '1971-01-01 00:00:00+00', 4.025040262129753, false),
	('hpi.north', '1971-04-01 00:00:00+00', 3.731202048055514, false),
	('hpi.north', '1971-07-01 00:00:00+00', 3.1085645613932216, false),
	('hpi.north', '1971-10-01 00:00:00+00', 3.4882311554683105, false),
	('hpi.north', '1972-01-01 00:00:00+00', 3.639827344940462, false),
	('hpi.north', '1972-04-01 00:00:00+00', 3.8697784158025925, false),
	('hpi.north', '1972-07-01 00:00:00+00', 4.129132385725972, false),
	('hpi.north', '1972-10-01 00:00:00+00', 4.131239822148583, false),
	('hpi.north', '1973-01-01 00:00:00+00', 4.562163120385037, false),
	('hpi.north', '1973-04-01 00:00:00+00', 4.856527596387048, false),
	('hpi.north', '1973-07-01 00:00:00+00', 4.964779715510487, false),
	('hpi.north', '1973-10-01 00:00:00+00', 4.837407951992445, false),
	('hpi.north', '1974-01-01 00:00:00+00', 4.102213251080055, false),
	('hpi.north', '1974-04-01 00:00:00+00', 3.993578880715603, false),
	('hpi.north', '1974-07-01 00:00:00+00', 3.9500933705171293, false),
	('hpi.north', '1974-10-01 00:00:00+00', 3.734389586665412, false),
	('hpi.north', '1975-01-01 00:00:00+00', 4.183260602617862, false),
	('hpi.north', '1975-04-01 00:00:00+00', 3.960106829449903, false),
	('hpi.north', '1975-07-01 00:00:00+00', 4.124712045785678, false),
	('hpi.north', '1975-10-01 00:00:00+00', 4.393936904140128, false),
	('hpi.north', '1976-01-01 00:00:00+00', 3.797673849434043, false),
	('hpi.north', '1976-04-01 00:00:00+00', 3.4625637681879184, false),
	('hpi.north', '1976-07-01 00:00:00+00', 3.435482022396979, false),
	('hpi.north', '1976-10-01 00:00:00+00', 3.2964093632692717, false),
	('hpi.north', '1977-01-01 00:00:00+00', 3.2001505939048944, false),
	('hpi.north', '1977-04-01 00:00:00+00', 3.1823456285683864, false),
	('hpi.north', '1977-07-01 00:00:00+00', 0.35846432771118447, false);
INSERT INTO expected.transformed VALUES
	('hpi.north', '1977-10-01 00:00:00+00', -2.3689252195721497, false),
	('hpi.north', '1978-01-01 00:00:00+00', -4.942327593480243, false),
	('hpi.north', '1978-04-01 00:00:00+00', -7.882867328865943, false),
	('hpi.north', '1978-07-01 00:00:00+00', -8.29017585108018, false),
	('hpi.north', '1978-10-01 00:00:00+00', -8.302750427212986, false),
	('hpi.north', '1979-01-01 00:00:00+00', -8.14422510699642, false),
	('hpi.north', '1979-04-01 00:00:00+00', -8.109478562434017, false),
	('hpi.north', '1979-07-01 00:00:00+00', -7.592931548360853, false),
	('hpi.north', '1979-10-01 00:00:00+00', -7.807773960360946, false),
	('hpi.north', '1980-01-01 00:00:00+00', -4.829646949881945, false),
	('hpi.north', '1980-04-01 00:00:00+00', -1.778886679989332, false),
	('hpi.north', '1980-07-01 00:00:00+00', 1.0210058952879515, false),
	('hpi.north', '1980-10-01 00:00:00+00', 4.708741503508767, false),
	('hpi.north', '1981-01-01 00:00:00+00', 4.2439432944625555, false),
	('hpi.north', '1981-04-01 00:00:00+00', 4.444788022908294, false),
	('hpi.north', '1981-07-01 00:00:00+00', 4.2033167829000275, false),
	('hpi.north', '1981-10-01 00:00:00+00', 3.7878792667328445, false),
	('hpi.north', '1982-01-01 00:00:00+00', 4.062847199501151, false),
	('hpi.north', '1982-04-01 00:00:00+00', 3.342882863985615, false),
	('hpi.north', '1982-07-01 00:00:00+00', 3.707822904233687, false),
	('hpi.north', '1982-10-01 00:00:00+00', 2.7414812420930015, false),
	('hpi.north', '1983-01-01 00:00:00+00', 2.926240666726659, false),
	('hpi.north', '1983-04-01 00:00:00+00', 3.6815963570557018, false),
	('hpi.north', '1983-07-01 00:00:00+00', 3.58311884972362, false),
	('hpi.north', '1983-10-01 00:00:00+00', 4.6394125610770445, false),
	('hpi.north', '1984-01-01 00:00:00+00', 4.550891542786107, false),
	('hpi.north', '1984-04-01 00:00:00+00', 4.483939167001999, false),
	('hpi.north', '1984-07-01 00:00:00+00', 4.322540323091651, false),
	('hpi.north', '1984-10-01 00:00:00+00', 3.993824487504965, false),
	('hpi.north', '1985-01-01 00:00:00+00', 4.153602525391227, false),
	('hpi.north', '1985-04-01 00:00:00+00', 4.211227016089895, false),
	('hpi.north', '1985-07-01 00:00:00+00', 3.933382039792082, false),
	('hpi.north', '1985-10-01 00:00:00+00', 4.4282824992866985, false),
	('hpi.north', '1986-01-01 00:00:00+00', 3.9098587542679004, false),
	('hpi.north', '1986-04-01 00:00:00+00', 3.46457459009353, false),
	('hpi.north', '1986-07-01 00:00:00+00', 3.693712911303525, false),
	('hpi.north', '1986-10-01 00:00:00+00', 2.749556361551095, false),
	('hpi.north', '1987-01-01 00:00:00+00', 3.385894620939345, false),
	('hpi.north', '1987-04-01 00:00:00+00', 3.2189238600302725, false),
	('hpi.north', '1987-07-01 00:00:00+00', 0.2372811497824711, false),
	('hpi.north', '1987-10-01 00:00:00+00', -2.2931299522894757, false),
	('hpi.north', '1988-01-01 00:00:00+00', -5.8370505816422735, false),
	('hpi.north', '1988-04-01 00:00:00+00', -8.376458065577859, false),
	('hpi.north', '1988-07-01 00:00:00+00', -7.758859057624024, false),
	('hpi.north', '1988-10-01 00:00:00+00', -7.335292892172099, false),
	('hpi.north', '1989-01-01 00:00:00+00', -7.140236699713198, false),
	('hpi.north', '1989-04-01 00:00:00+00', -6.85899705951193, false),
	('hpi.south', '1971-01-01 00:00:00+00', 3.0378654142143335, false),
	('gap', '1970-01-01 00:00:00+00', -1, false),
	('gap', '1970-04-01 00:00:00+00', 0, false),
	('gap', '1970-07-01 00:00:00+00', 0, false),
	('gap', '1970-10-01 00:00:00+00', 0, false),
	('gap', '1971-01-01 00:00:00+00', 0, false),
	('gap', '1971-04-01 00:00:00+00', 0, false),
	('gap', '1971-07-01 00:00:00+00', 0, false),
	('gap', '1971-10-01 00:00:00+00', 0, false),
	('gap', '1972-01-01 00:00:00+00', 0, false),
	('gap', '1972-04-01 00:00:00+00', 0, false),
	('gap', '1972-07-01 00:00:00+00', 0, false),
	('gap', '1972-10-01 00:00:00+00', 0, false),
	('gap', '1973-01-01 00:00:00+00', 0, false),
	('gap', '1973-04-01 00:00:00+00', 0, false),
	('gap', '1973-07-01 00:00:00+00', 0, false),
	('gap', '1973-10-01 00:00:00+00', 0, false),
	('gap', '1974-01-01 00:00:00+00', 0, false),
	('gap', '1974-04-01 00:00:00+00', 0, false),
	('gap', '1974-07-01 00:00:00+00', 0, false),
	('gap', '1974-10-01 00:00:00+00', 0, false),
	('gap', '1975-01-01 00:00:00+00', 0, false),
	('gap', '1975-04-01 00:00:00+00', 0, false),
	('gap', '1975-07-01 00:00:00+00', 0, false),
	('gap', '1975-10-01 00:00:00+00', 0, false),
	('gap', '1976-01-01 00:00:00+00', 0, false),
	('gap', '1976-04-01 00:00:00+00', 0, false),
	('gap', '1976-07-01 00:00:00+00', 0, false),
	('gap', '1976-10-01 00:00:00+00', 0, false),
	('gap', '1977-01-01 00:00:00+00', 0, false),
	('gap', '1977-04-01 00:00:00+00', 0, false),
	('gap', '1977-07-01 00:00:00+00', 0, false),
	('gap', '1977-10-01 00:00:00+00', 0, false),
	('gap', '1978-01-01 00:00:00+00', 0, false),
	('gap', '1978-04-01 00:00:00+00', 0, false),
	('gap', '1978-07-01 00:00:00+00', 0, false),
	('gap', '1978-10-01 00:00:00+00', 0, false),
	('gap', '1979-01-01 00:00:00+00', 0, false),
	('gap', '1979-04-01 00:00:00+00', 0, false),
	('gap', '1979-07-01 00:00:00+00', 0, false),
	('gap', '1979-10-01 00:00:00+00', 0, false),
	('gap', '1980-01-01 00:00:00+00', 0, false),
	('gap', '1980-04-01 00:00:00+00', 0, false),
	('gap', '1980-07-01 00:00:00+00', 0, false),
	('gap', '1980-10-01 00:00:00+00', 0, false),
	('gap', '1981-01-01 00:00:00+00', 0, false),
	('gap', '1981-04-01 00:00:00+00', 0, false),
	('gap', '1981-07-01 00:00:00+00', 0, false),
	('gap', '1981-10-01 00:00:00+00', 0, false),
	('gap', '1982-01-01 00:00:00+00', 0, false),
	('gap', '1982-04-01 00:00:00+00', 0, false),
	('gap', '1982-07-01 00:00:00+00', 0, false),
	('gap', '1982-10-01 00:00:00+00', 0, false);
INSERT INTO expected.transformed VALUES
	('gap', '1983-01-01 00:00:00+00', 0, false),
	('gap', '1983-04-01 00:00:00+00', 0, false),
	('gap', '1983-07-01 00:00:00+00', 0, false),
	('gap', '1983-10-01 00:00:00+00', 0, false),
	('gap', '1984-01-01 00:00:00+00', 0, false),
	('gap', '1984-04-01 00:00:00+00', 0, false),
	('gap', '1984-07-01 00:00:00+00', 0, false),
	('gap', '1984-10-01 00:00:00+00', 0, false),
	('gap', '1985-01-01 00:00:00+00', 0, false),
	('gap', '1985-04-01 00:00:00+00', 0, false),
	('gap', '1985-07-01 00:00:00+00', 0, false),
	('gap', '1985-10-01 00:00:00+00', 0, false),
	('gap', '1986-01-01 00:00:00+00', 0, false),
	('gap', '1986-04-01 00:00:00+00', 0, false),
	('gap', '1986-07-01 00:00:00+00', 0, false),
	('gap', '1986-10-01 00:00:00+00', 0, false),
	('gap', '1987-01-01 00:00:00+00', 0, false),
	('gap', '1987-04-01 00:00:00+00', 0, false),
	('gap', '1987-07-01 00:00:00+00', 0, false),
	('gap', '1987-10-01 00:00:00+00', 0, false),
	('gap', '1988-01-01 00:00:00+00', 0, false),
	('gap', '1988-04-01 00:00:00+00', 0, false),
	('gap', '1988-07-01 00:00:00+00', 0, false),
	('gap', '1988-10-01 00:00:00+00', 0, false),
	('gap', '1989-01-01 00:00:00+00', 0, false),
	('gap', '1989-04-01 00:00:00+00', 0, false),
	('a', '1900-01-01 00:00:00+00', -0.011542667151190733, false),
	('a', '1900-02-01 00:00:00+00', 0.21524017808599596, false),
	('a', '1900-03-01 00:00:00+00', 0.4893718164968543, false),
	('a', '1900-04-01 00:00:00+00', 0.7580024734005747, false),
	('a', '1900-05-01 00:00:00+00', 0.9869478933273584, false),
	('a', '1900-06-01 00:00:00+00', -0.02199918829604375, false),
	('a', '1900-07-01 00:00:00+00', 0.27334338126940705, false),
	('a', '1900-08-01 00:00:00+00', 0.46866319194074557, false),
	('a', '1900-09-01 00:00:00+00', 0.7209693258201709, false),
	('a', '1900-10-01 00:00:00+00', 0.9576695438624115, false),
	('a', '1900-11-01 00:00:00+00', -0.026191872166167772, false),
	('a', '1900-12-01 00:00:00+00', 0.2875201704835555, false),
	('a', '1901-01-01 00:00:00+00', 0.5091202397880277, false),
	('a', '1901-02-01 00:00:00+00', 0.6891112011849863, false),
	('a', '1901-03-01 00:00:00+00', 1.0133149783599262, false),
	('a', '1901-04-01 00:00:00+00', -0.005329484103561842, false),
	('a', '1901-05-01 00:00:00+00', 0.2411144998308128, false),
	('a', '1901-06-01 00:00:00+00', 0.4848165925501313, false),
	('a', '1901-07-01 00:00:00+00', 0.751944609650729, false),
	('a', '1901-08-01 00:00:00+00', 0.9913806201708943, false),
	('a', '1901-09-01 00:00:00+00', -0.01038917358918029, false),
	('a', '1901-10-01 00:00:00+00', 0.2548457277447546, false),
	('a', '1901-11-01 00:00:00+00', 0.4879873942724071, false),
	('a', '1901-12-01 00:00:00+00', 0.7468070821187778, false),
	('a', '1902-01-01 00:00:00+00', 1.0098607709207625, false),
	('a', '1902-02-01 00:00:00+00', -0.04694895628689342, false),
	('a', '1902-03-01 00:00:00+00', 0.3185380582796563, false),
	('a', '1902-04-01 00:00:00+00', 0.49851819013653476, false),
	('a', '1902-05-01 00:00:00+00', 0.7704822482881629, false),
	('a', '1902-06-01 00:00:00+00', 1.0513294086674045, false),
	('a', '1902-07-01 00:00:00+00', -0.002058944653066601, false),
	('a', '1902-08-01 00:00:00+00', 0.2687245027930574, false),
	('a', '1902-09-01 00:00:00+00', 0.5005467116770497, false),
	('a', '1902-10-01 00:00:00+00', 0.7142116278045221, false),
	('a', '1902-11-01 00:00:00+00', 0.9910974376218619, false),
	('a', '1902-12-01 00:00:00+00', -0.023635412402538768, false),
	('a', '1903-01-01 00:00:00+00', 0.24401941473357822, false),
	('a', '1903-02-01 00:00:00+00', 0.45171487877614214, false),
	('a', '1903-03-01 00:00:00+00', 0.6956373308340942, false),
	('a', '1903-04-01 00:00:00+00', 1.009719460308666, false),
	('a', '1903-05-01 00:00:00+00', 0.02628577664589593, false),
	('a', '1903-06-01 00:00:00+00', 0.27277892786390734, false),
	('a', '1903-07-01 00:00:00+00', 0.4803787110197997, false),
	('a', '1903-08-01 00:00:00+00', 0.7433413148903605, false),
	('a', '1903-09-01 00:00:00+00', 0.952533521001674, false),
	('a', '1903-10-01 00:00:00+00', -0.012660789224299498, false),
	('a', '1903-11-01 00:00:00+00', 0.3145545830517885, false),
	('a', '1903-12-01 00:00:00+00', 0.5633843105554659, false),
	('a', '1904-01-01 00:00:00+00', 0.7466536222860601, false),
	('a', '1904-02-01 00:00:00+00', 0.9800011972231182, false),
	('a', '1904-03-01 00:00:00+00', 0.0025538053003127123, false),
	('a', '1904-04-01 00:00:00+00', 0.2560583085754229, false),
	('a', '1904-05-01 00:00:00+00', 0.4985900517950063, false),
	('a', '1904-06-01 00:00:00+00', 0.6964426733798458, false),
	('a', '1904-07-01 00:00:00+00', 1.0162381817199437, false),
	('a', '1904-08-01 00:00:00+00', -0.00237943521083344, false),
	('a', '1904-09-01 00:00:00+00', 0.289503250690546, false),
	('a', '1904-10-01 00:00:00+00', 0.5135388598324798, false),
	('a', '1904-11-01 00:00:00+00', 0.7870465321914878, false),
	('a', '1904-12-01 00:00:00+00', 1.0012155137603869, false),
	('a', '1905-01-01 00:00:00+00', -0.03388725928562536, false),
	('a', '1905-02-01 00:00:00+00', 0.2404184225864338, false),
	('a', '1905-03-01 00:00:00+00', 0.4764773586153551, false),
	('a', '1905-04-01 00:00:00+00', 0.7115688972382261, false),
	('b', '1900-01-01 00:00:00+00', -0.011542667151190733, false),
	('b', '1900-02-01 00:00:00+00', 0.21524017808599596, false),
	('b', '1900-03-01 00:00:00+00', 0.4893718164968543, false),
	('a', '1905-05-01 00:00:00+00', 0.9866223039157063, false),
	('group.towns', '1974-10-01 00:00:00+00', 0, false),
	('group.towns', '1975-01-01 00:00:00+00', 0, false),
	('group.towns', '1975-04-01 00:00:00+00', 0, false),
	('group.towns', '1975-07-01 00:00:00+00', 0, false),
	('group.towns', '1975-10-01 00:00:00+00', 0, false),
	('group.towns', '1976-01-01 00:00:00+00', 0, false);
INSERT INTO expected.transformed VALUES
	('group.towns', '1976-04-01 00:00:00+00', 0, false),
	('group.towns', '1976-07-01 00:00:00+00', 0, false),
	('group.towns', '1976-10-01 00:00:00+00', 0, false),
	('group.towns', '1977-01-01 00:00:00+00', 0, false),
	('group.towns', '1977-04-01 00:00:00+00', 0, false),
	('group.towns', '1977-07-01 00:00:00+00', 1, false),
	('group.towns', '1977-10-01 00:00:00+00', 1, false),
	('group.towns', '1978-01-01 00:00:00+00', 1, false),
	('group.towns', '1978-04-01 00:00:00+00', 1, false),
	('group.towns', '1978-07-01 00:00:00+00', 1, false),
	('group.towns', '1978-10-01 00:00:00+00', 1, false),
	('group.towns', '1979-01-01 00:00:00+00', 1, false),
	('group.towns', '1979-04-01 00:00:00+00', 1, false),
	('group.towns', '1979-07-01 00:00:00+00', 1, false),
	('group.towns', '1979-10-01 00:00:00+00', 1, false),
	('group.towns', '1980-01-01 00:00:00+00', 1, false),
	('group.towns', '1980-04-01 00:00:00+00', 1, false),
	('group.towns', '1980-07-01 00:00:00+00', 1, false),
	('group.towns', '1980-10-01 00:00:00+00', 1, false),
	('group.towns', '1981-01-01 00:00:00+00', 0, false),
	('group.towns', '1981-04-01 00:00:00+00', 0, false),
	('group.towns', '1981-07-01 00:00:00+00', 0, false),
	('group.towns', '1981-10-01 00:00:00+00', 0, false),
	('group.towns', '1982-01-01 00:00:00+00', 0, false),
	('group.towns', '1982-04-01 00:00:00+00', 0, false),
	('group.towns', '1982-07-01 00:00:00+00', 0, false),
	('group.towns', '1982-10-01 00:00:00+00', 0, false),
	('group.towns', '1983-01-01 00:00:00+00', 0, false),
	('group.towns', '1983-04-01 00:00:00+00', 0, false),
	('group.towns', '1983-07-01 00:00:00+00', 0, false),
	('group.towns', '1983-10-01 00:00:00+00', 0, false),
	('group.towns', '1984-01-01 00:00:00+00', 0, false),
	('group.towns', '1984-04-01 00:00:00+00', 0, false),
	('group.towns', '1984-07-01 00:00:00+00', 0, false),
	('group.towns', '1984-10-01 00:00:00+00', 0, false),
	('group.towns', '1985-01-01 00:00:00+00', 0, false),
	('group.towns', '1985-04-01 00:00:00+00', 0, false),
	('group.towns', '1985-07-01 00:00:00+00', 0, false),
	('group.towns', '1985-10-01 00:00:00+00', 0, false),
	('group.towns', '1986-01-01 00:00:00+00', 0, false),
	('group.towns', '1986-04-01 00:00:00+00', 0, false),
	('group.towns', '1986-07-01 00:00:00+00', 0, false),
	('group.towns', '1986-10-01 00:00:00+00', 0, false),
	('group.towns', '1987-01-01 00:00:00+00', 0, false),
	('group.towns', '1987-04-01 00:00:00+00', 0, false),
	('group.towns', '1987-07-01 00:00:00+00', 1, false),
	('group.towns', '1987-10-01 00:00:00+00', 1, false),
	('group.towns', '1988-01-01 00:00:00+00', 1, false),
	('group.towns', '1988-04-01 00:00:00+00', 1, false),
	('group.towns', '1988-07-01 00:00:00+00', 1, false),
	('group.towns', '1988-10-01 00:00:00+00', 1, false),
	('group.towns', '1989-01-01 00:00:00+00', 1, false),
	('group.towns', '1989-04-01 00:00:00+00', 1, false),
	('a', '1905-06-01 00:00:00+00', -0.0072726512619839395, false);

INSERT INTO monitor_data.alert_events OVERRIDING SYSTEM VALUE VALUES
	(1, 'b50da9476828caf7cb72c1ad08522b62', 5, 'downturn', 'critical', 'firing', '1989-04-01 00:00:00+00', '{"at": "2026-12-20T06:41:31.070892Z", "id": "b50da9476828caf7cb72c1ad08522b62", "kind": "downturn", "link": "http://127.0.0.1:42795/series/hpi.south", "since": "2026-12-20T06:41:31.070892Z", "state": "firing", "period": "1989-Q2", "series": "hpi.south", "episode": "b50da9476828caf7cb72c1ad08522b62", "p_value": null, "summary": "hpi.south turned down in 1987-Q3, and in 1989-Q2 stood 14.1% below the peak of 1987-Q2.", "evidence": {"peak": "1987-Q2", "depth": 0.14131622064445595, "onset": "1987-Q3", "value": 125.78, "peak_value": 146.48, "seasonally_adjusted": false}, "revision": false, "severity": "critical"}', '2026-12-20 06:41:31.070892+00'),
	(2, '26efc53dfd1324c2d47b2608cd937a1c', 5, 'asymmetry', 'critical', 'firing', '1989-04-01 00:00:00+00', '{"at": "2026-12-20T06:41:31.070892Z", "id": "26efc53dfd1324c2d47b2608cd937a1c", "kind": "asymmetry", "link": "http://127.0.0.1:42795/series/hpi.south", "since": "2026-12-20T06:41:31.070892Z", "state": "firing", "period": "1989-Q2", "series": "hpi.south", "episode": "26efc53dfd1324c2d47b2608cd937a1c", "p_value": 0.0004837929366231253, "summary": "hpi.south, 1989-Q2: year-on-year growth has troughs that are deeper than its peaks are high (p = 0.00048, last 60 quarters).", "evidence": {"direction": "deeper_troughs", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}, "revision": false, "severity": "critical", "direction": "deeper_troughs"}', '2026-12-20 06:41:31.070892+00'),
	(3, '4f094ced069479baf5491e9ca8a04e29', 4, 'downturn', 'critical', 'firing', '1989-04-01 00:00:00+00', '{"at": "2026-12-20T06:41:32.166711Z", "id": "4f094ced069479baf5491e9ca8a04e29", "kind": "downturn", "link": "http://127.0.0.1:42795/series/hpi.north", "since": "2026-12-20T06:41:32.166711Z", "state": "firing", "period": "1989-Q2", "series": "hpi.north", "episode": "4f094ced069479baf5491e9ca8a04e29", "p_value": null, "summary": "hpi.north turned down in 1987-Q3, and in 1989-Q2 stood 14.1% below the peak of 1987-Q2.", "evidence": {"peak": "1987-Q2", "depth": 0.14131622064445595, "onset": "1987-Q3", "value": 125.78, "peak_value": 146.48, "seasonally_adjusted": false}, "revision": false, "severity": "critical"}', '2026-12-20 06:41:32.166711+00'),
	(4, '4a55cc1928679992cf85f9b24b8fd18f', 4, 'asymmetry', 'critical', 'firing', '1989-04-01 00:00:00+00', '{"at": "2026-12-20T06:41:32.166711Z", "id": "4a55cc1928679992cf85f9b24b8fd18f", "kind": "asymmetry", "link": "http://127.0.0.1:42795/series/hpi.north", "since": "2026-12-20T06:41:32.166711Z", "state": "firing", "period": "1989-Q2", "series": "hpi.north", "episode": "4a55cc1928679992cf85f9b24b8fd18f", "p_value": 0.0004837929366231253, "summary": "hpi.north, 1989-Q2: year-on-year growth has troughs that are deeper than its peaks are high (p = 0.00048, last 60 quarters).", "evidence": {"direction": "deeper_troughs", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}, "revision": false, "severity": "critical", "direction": "deeper_troughs"}', '2026-12-20 06:41:32.166711+00'),
	(5, '0d143651c5760626956112ae00efcc11', 1, 'irreversibility', 'critical', 'firing', '1905-04-01 00:00:00+00', '{"at": "2026-12-20T06:41:33.753489Z", "id": "0d143651c5760626956112ae00efcc11", "kind": "irreversibility", "link": "http://127.0.0.1:42795/series/a", "since": "2026-12-20T06:41:33.753489Z", "state": "firing", "title": "Simulated", "period": "1905-04", "series": "a", "episode": "0d143651c5760626956112ae00efcc11", "p_value": 0.00024189646831156264, "summary": "Simulated, 1905-04: the series falls faster than it rises (p = 0.00024, last 60 months).", "evidence": {"lag": 1, "direction": "falls_faster", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}, "revision": false, "severity": "critical", "direction": "falls_faster"}', '2026-12-20 06:41:33.753489+00'),
	(6, '56b32bd1f0685f81409f1da0e4d26277', 6, 'unwatched', 'warning', 'firing', '1900-03-01 00:00:00+00', '{"at": "2026-12-20T06:41:34.272919Z", "id": "56b32bd1f0685f81409f1da0e4d26277", "kind": "unwatched", "link": "http://127.0.0.1:42795/series/b", "since": "2026-12-20T06:41:34.272919Z", "state": "firing", "period": "1900-03", "series": "b", "episode": "56b32bd1f0685f81409f1da0e4d26277", "p_value": null, "summary": "b, 1900-03: the series is not being watched: only 3 of the 40 values that the tests need are in; load more history.", "evidence": {"cause": "only 3 of the 40 values that the tests need are in; load more history", "stopped": ["asymmetry", "irreversibility", "nonlinearity", "instability"]}, "revision": false, "severity": "warning"}', '2026-12-20 06:41:34.272919+00'),
	(7, '2844fc95b69616ef040b47e9af778fe9', 3, 'breadth', 'warning', 'firing', '1989-04-01 00:00:00+00', '{"at": "2026-12-20T06:41:34.374483Z", "id": "2844fc95b69616ef040b47e9af778fe9", "kind": "breadth", "link": "http://127.0.0.1:42795/series/group.towns", "since": "2026-12-20T06:41:34.374483Z", "state": "firing", "period": "1989-Q2", "series": "group.towns", "episode": "2844fc95b69616ef040b47e9af778fe9", "p_value": null, "summary": "group.towns, 1989-Q2: 2 of 2 towns are in a downturn, led by hpi.north (14.1% below its peak) and hpi.south (14.1% below its peak); the group turned in 1987-Q3.", "evidence": {"onset": "1987-Q3", "share": 1, "awaited": 0, "leaders": ["hpi.north (14.1% below its peak)", "hpi.south (14.1% below its peak)"], "members": 2, "affected": 2}, "revision": false, "severity": "warning"}', '2026-12-20 06:41:34.374483+00');

INSERT INTO monitor_data.alerts VALUES
	(5, 'downturn', 'critical', 'firing', '1989-04-01 00:00:00+00', '{"at": "2026-12-20T06:41:31.070892Z", "id": "b50da9476828caf7cb72c1ad08522b62", "kind": "downturn", "link": "http://127.0.0.1:42795/series/hpi.south", "since": "2026-12-20T06:41:31.070892Z", "state": "firing", "period": "1989-Q2", "series": "hpi.south", "episode": "b50da9476828caf7cb72c1ad08522b62", "p_value": null, "summary": "hpi.south turned down in 1987-Q3, and in 1989-Q2 stood 14.1% below the peak of 1987-Q2.", "evidence": {"peak": "1987-Q2", "depth": 0.14131622064445595, "onset": "1987-Q3", "value": 125.78, "peak_value": 146.48, "seasonally_adjusted": false}, "revision": false, "severity": "critical"}'),
	(5, 'asymmetry', 'critical', 'firing', '1989-04-01 00:00:00+00', '{"at": "2026-12-20T06:41:31.070892Z", "id": "26efc53dfd1324c2d47b2608cd937a1c", "kind": "asymmetry", "link": "http://127.0.0.1:42795/series/hpi.south", "since": "2026-12-20T06:41:31.070892Z", "state": "firing", "period": "1989-Q2", "series": "hpi.south", "episode": "26efc53dfd1324c2d47b2608cd937a1c", "p_value": 0.0004837929366231253, "summary": "hpi.south, 1989-Q2: year-on-year growth has troughs that are deeper than its peaks are high (p = 0.00048, last 60 quarters).", "evidence": {"direction": "deeper_troughs", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}, "revision": false, "severity": "critical", "direction": "deeper_troughs"}'),
	(4, 'downturn', 'critical', 'firing', '1989-04-01 00:00:00+00', '{"at": "2026-12-20T06:41:32.166711Z", "id": "4f094ced069479baf5491e9ca8a04e29", "kind": "downturn", "link": "http://127.0.0.1:42795/series/hpi.north", "since": "2026-12-20T06:41:32.166711Z", "state": "firing", "period": "1989-Q2", "series": "hpi.north", "episode": "4f094ced069479baf5491e9ca8a04e29", "p_value": null, "summary": "hpi.north turned down in 1987-Q3, and in 1989-Q2 stood 14.1% below the peak of 1987-Q2.", "evidence": {"peak": "1987-Q2", "depth": 0.14131622064445595, "onset": "1987-Q3", "value": 125.78, "peak_value": 146.48, "seasonally_adjusted": false}, "revision": false, "severity": "critical"}'),
	(4, 'asymmetry', 'critical', 'firing', '1989-04-01 00:00:00+00', '{"at": "2026-12-20T06:41:32.166711Z", "id": "4a55cc1928679992cf85f9b24b8fd18f", "kind": "asymmetry", "link": "http://127.0.0.1:42795/series/hpi.north", "since": "2026-12-20T06:41:32.166711Z", "state": "firing", "period": "1989-Q2", "series": "hpi.north", "episode": "4a55cc1928679992cf85f9b24b8fd18f", "p_value": 0.0004837929366231253, "summary": "hpi.north, 1989-Q2: year-on-year growth has troughs that are deeper than its peaks are high (p = 0.00048, last 60 quarters).", "evidence": {"direction": "deeper_troughs", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}, "revision": false, "severity": "critical", "direction": "deeper_troughs"}'),
	(1, 'irreversibility', 'critical', 'firing', '1905-04-01 00:00:00+00', '{"at": "2026-12-20T06:41:33.753489Z", "id": "0d143651c5760626956112ae00efcc11", "kind": "irreversibility", "link": "http://127.0.0.1:42795/series/a", "since": "2026-12-20T06:41:33.753489Z", "state": "firing", "title": "Simulated", "period": "1905-04", "series": "a", "episode": "0d143651c5760626956112ae00efcc11", "p_value": 0.00024189646831156264, "summary": "Simulated, 1905-04: the series falls faster than it rises (p = 0.00024, last 60 months).", "evidence": {"lag": 1, "direction": "falls_faster", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}, "revision": false, "severity": "critical", "direction": "falls_faster"}'),
	(6, 'unwatched', 'warning', 'firing', '1900-03-01 00:00:00+00', '{"at": "2026-12-20T06:41:34.272919Z", "id": "56b32bd1f0685f81409f1da0e4d26277", "kind": "unwatched", "link": "http://127.0.0.1:42795/series/b", "since": "2026-12-20T06:41:34.272919Z", "state": "firing", "period": "1900-03", "series": "b", "episode": "56b32bd1f0685f81409f1da0e4d26277", "p_value": null, "summary": "b, 1900-03: the series is not being watched: only 3 of the 40 values that the tests need are in; load more history.", "evidence": {"cause": "only 3 of the 40 values that the tests need are in; load more history", "stopped": ["asymmetry", "irreversibility", "nonlinearity", "instability"]}, "revision": false, "severity": "warning"}'),
	(3, 'breadth', 'warning', 'firing', '1989-04-01 00:00:00+00', '{"at": "2026-12-20T06:41:34.374483Z", "id": "2844fc95b69616ef040b47e9af778fe9", "kind": "breadth", "link": "http://127.0.0.1:42795/series/group.towns", "since": "2026-12-20T06:41:34.374483Z", "state": "firing", "period": "1989-Q2", "series": "group.towns", "episode": "2844fc95b69616ef040b47e9af778fe9", "p_value": null, "summary": "group.towns, 1989-Q2: 2 of 2 towns are in a downturn, led by hpi.north (14.1% below its peak) and hpi.south (14.1% below its peak); the group turned in 1987-Q3.", "evidence": {"onset": "1987-Q3", "share": 1, "awaited": 0, "leaders": ["hpi.north (14.1% below its peak)", "hpi.south (14.1% below its peak)"], "members": 2, "affected": 2}, "revision": false, "severity": "warning"}');

INSERT INTO monitor_data.catalog VALUES
	(1, 'hpi.north', 'quarterly', false),
	(2, 'hpi.south', 'quarterly', false),
	(3, 'gap', 'quarterly', true),
	(4, 'a', 'monthly', false),
	(5, 'group.towns', 'monthly', true);

INSERT INTO monitor_data.channels VALUES
	('nats', 'active', '2026-12-20 06:41:29.624685+00', NULL, NULL, '[] [] ', '2026-12-20 06:41:29.624685+00', '2026-12-20 06:41:29.624685+00', '2026-12-20 06:41:33.734037+00'),
	('ops', 'active', '2026-12-20 06:41:29.624685+00', NULL, NULL, '[] [] ', '2026-12-20 06:41:29.624685+00', '2026-12-20 06:41:29.624685+00', '2026-12-20 06:41:33.734037+00');

INSERT INTO monitor_data.corrections VALUES
	(5, '1970-01-01 00:00:00+00', 100.8, '2026-12-20 06:41:30.175912+00');

INSERT INTO monitor_data.deliveries OVERRIDING SYSTEM VALUE VALUES
	(3, 2, 'nats', 5, 'asymmetry', 'delivered', false, 1, NULL, NULL, '2026-12-20 06:41:31.508623+00', '2026-12-20 06:41:31.052932+00', 0),
	(1, 1, 'nats', 5, 'downturn', 'delivered', false, 1, NULL, NULL, '2026-12-20 06:41:31.582886+00', '2026-12-20 06:41:31.052932+00', 0),
	(7, 4, 'nats', 4, 'asymmetry', 'delivered', false, 1, NULL, NULL, '2026-12-20 06:41:32.529009+00', '2026-12-20 06:41:32.058892+00', 0),
	(5, 3, 'nats', 4, 'downturn', 'delivered', false, 1, NULL, NULL, '2026-12-20 06:41:32.590122+00', '2026-12-20 06:41:32.058892+00', 0),
	(6, 3, 'ops', 4, 'downturn', 'pending', false, 2, '127.0.0.1:36667: HTTP 503 Service Unavailable', '2026-12-20 06:41:35.903222+00', NULL, '2026-12-20 06:41:32.058892+00', 0),
	(8, 4, 'ops', 4, 'asymmetry', 'pending', false, 2, '127.0.0.1:36667: HTTP 503 Service Unavailable', '2026-12-20 06:41:35.913235+00', NULL, '2026-12-20 06:41:32.058892+00', 0),
	(9, 5, 'nats', 1, 'irreversibility', 'delivered', false, 1, NULL, NULL, '2026-12-20 06:41:34.013538+00', '2026-12-20 06:41:33.70469+00', 0),
	(10, 5, 'ops', 1, 'irreversibility', 'pending', false, 1, '127.0.0.1:36667: HTTP 503 Service Unavailable', '2026-12-20 06:41:35.086423+00', NULL, '2026-12-20 06:41:33.70469+00', 0),
	(12, 6, 'ops', 6, 'unwatched', 'silenced', true, 0, NULL, NULL, NULL, '2026-12-20 06:41:34.267738+00', 1),
	(11, 6, 'nats', 6, 'unwatched', 'silenced', true, 0, NULL, NULL, NULL, '2026-12-20 06:41:34.267738+00', 1),
	(13, 7, 'nats', 3, 'breadth', 'delivered', false, 1, NULL, NULL, '2026-12-20 06:41:34.46622+00', '2026-12-20 06:41:34.37388+00', 0),
	(14, 7, 'ops', 3, 'breadth', 'pending', false, 1, '127.0.0.1:36667: HTTP 503 Service Unavailable', '2026-12-20 06:41:35.557398+00', NULL, '2026-12-20 06:41:34.37388+00', 0),
	(2, 1, 'ops', 5, 'downturn', 'pending', false, 3, '127.0.0.1:36667: HTTP 503 Service Unavailable', '2026-12-20 06:41:38.944775+00', NULL, '2026-12-20 06:41:31.052932+00', 0),
	(4, 2, 'ops', 5, 'asymmetry', 'pending', false, 3, '127.0.0.1:36667: HTTP 503 Service Unavailable', '2026-12-20 06:41:38.949466+00', NULL, '2026-12-20 06:41:31.052932+00', 0);

INSERT INTO monitor_data.dependencies VALUES
	(2, 'a', 'hpi.north'),
	(2, 'b', 'hpi.south');

INSERT INTO monitor_data.derivations VALUES
	(2, 'difference', '01:00:00', 2, NULL, '', '', NULL, NULL);

INSERT INTO monitor_data.evaluations OVERRIDING SYSTEM VALUE VALUES
	(2, 4, '1974-07-01 00:00:00+00', '1989-04-01 00:00:00+00', 60, 'quarterly', 'yoy', 'dc81c26993ecae6cba372e463dc7cbe8', 1, 0, true, false, '2026-12-20 06:41:32.058892+00'),
	(1, 5, '1974-07-01 00:00:00+00', '1989-04-01 00:00:00+00', 60, 'quarterly', 'yoy', 'dc81c26993ecae6cba372e463dc7cbe8', 1, 0, false, false, '2026-12-20 06:41:31.052932+00'),
	(3, 5, '1974-07-01 00:00:00+00', '1989-04-01 00:00:00+00', 60, 'quarterly', 'yoy', 'c79b4da896002141cdf6f371840b0409', 2, 0, true, false, '2026-12-20 06:41:32.181564+00'),
	(4, 2, '1974-07-01 00:00:00+00', '1989-04-01 00:00:00+00', 60, 'quarterly', 'none', '0875266dc77a8b163e6b45f56416faaf', 2, 0, true, false, '2026-12-20 06:41:33.506902+00'),
	(6, 1, '1900-05-01 00:00:00+00', '1905-04-01 00:00:00+00', 60, 'monthly', 'none', '585ca049bab9ef832a50f1ec31317762', 1, 0, true, false, '2026-12-20 06:41:34.157609+00'),
	(7, 1, '1900-04-01 00:00:00+00', '1905-03-01 00:00:00+00', 60, 'monthly', 'none', 'eef93344b37ed87c6996ac9dd67c803f', 1, 0, true, false, '2026-12-20 06:41:34.157609+00'),
	(8, 3, '1974-07-01 00:00:00+00', '1989-04-01 00:00:00+00', 60, 'quarterly', 'none', '914e68b4c8396bc6', 0, 0, true, false, '2026-12-20 06:41:34.37388+00'),
	(9, 1, '1900-07-01 00:00:00+00', '1905-06-01 00:00:00+00', 60, 'monthly', 'none', '7cad061fb4d5d3137403cfce4a415936', 3, 0, true, false, '2026-12-20 06:41:35.066664+00'),
	(5, 1, '1900-06-01 00:00:00+00', '1905-05-01 00:00:00+00', 60, 'monthly', 'none', '5ff8d74296294837f9cb7789164999fd', 1, 0, false, false, '2026-12-20 06:41:33.70469+00'),
	(10, 1, '1900-06-01 00:00:00+00', '1905-05-01 00:00:00+00', 60, 'monthly', 'none', 'e459d15e8effc6fcc87ce37446801663', 3, 0, true, false, '2026-12-20 06:41:35.119984+00');

INSERT INTO monitor_data.feeds VALUES
	(4, '2026-12-20 06:41:31.087805+00', 0, '', 1);

INSERT INTO monitor_data.forecasts VALUES
	(1, 'ar', 1, '1989-07-01 00:00:00+00', -7.662273803410352, -7.540242909306335, -9.066576270665106, -6.495637638766505, -9.685661724463104, -6.0012102856216964, '{122.9640548621945,123.10839885502133,121.24363114613163,124.4011345405096,120.49560918145627,125.01772882581993}', NULL, 1, 0.81, NULL),
	(1, 'ar', 2, '1989-10-01 00:00:00+00', -7.968493564334609, -7.8965501327549745, -10.282316776501144, -5.801431081177687, -11.223040108762367, -5.152810624771671, '{120.61484422239825,120.68377957718269,117.8386516594519,123.23892142049483,116.73531782559623,124.04087048905137}', NULL, 1, 0.69, NULL),
	(2, 'ar', 1, '1989-07-01 00:00:00+00', -7.662273803410352, -7.540242909306335, -9.066576270665106, -6.495637638766505, -9.685661724463104, -6.0012102856216964, '{122.9640548621945,123.10839885502133,121.24363114613163,124.4011345405096,120.49560918145627,125.01772882581993}', NULL, 1, 0.81, NULL),
	(2, 'ar', 2, '1989-10-01 00:00:00+00', -7.968493564334609, -7.8965501327549745, -10.282316776501144, -5.801431081177687, -11.223040108762367, -5.152810624771671, '{120.61484422239825,120.68377957718269,117.8386516594519,123.23892142049483,116.73531782559623,124.04087048905137}', NULL, 1, 0.69, NULL),
	(3, 'ar', 1, '1989-07-01 00:00:00+00', -7.662273803410352, -7.540242909306335, -9.066576270665106, -6.495637638766505, -9.685661724463104, -6.0012102856216964, '{122.9640548621945,123.10839885502133,121.24363114613163,124.4011345405096,120.49560918145627,125.01772882581993}', NULL, 1, 0.81, NULL),
	(3, 'ar', 2, '1989-10-01 00:00:00+00', -7.968493564334609, -7.8965501327549745, -10.282316776501144, -5.801431081177687, -11.223040108762367, -5.152810624771671, '{120.61484422239825,120.68377957718269,117.8386516594519,123.23892142049483,116.73531782559623,124.04087048905137}', NULL, 1, 0.69, NULL),
	(5, 'ar', 1, '1905-06-01 00:00:00+00', -0.008959406818635432, -0.014596697691086069, -0.053352054800953064, 0.046846318404260366, -0.07443440440880834, 0.06890359515353169, '{-0.008959406818635432,-0.014596697691086069,-0.053352054800953064,0.046846318404260366,-0.07443440440880834,0.06890359515353169}', NULL, 1, 1, NULL),
	(5, 'ar', 2, '1905-07-01 00:00:00+00', 0.26217746279254983, 0.26173272076797316, 0.21227211362349882, 0.3164664363899795, 0.1866260375183731, 0.3468739555443629, '{0.26217746279254983,0.26173272076797316,0.21227211362349882,0.3164664363899795,0.1866260375183731,0.3468739555443629}', NULL, 1, 1, NULL),
	(6, 'ar', 1, '1905-05-01 00:00:00+00', 1.0000918413940982, 0.9935233619891708, 0.9507963130057848, 1.0591451539657672, 0.9290930310002986, 1.0852417872987932, '{1.0000918413940982,0.9935233619891708,0.9507963130057848,1.0591451539657672,0.9290930310002986,1.0852417872987932}', NULL, 0, 0, NULL),
	(6, 'ar', 2, '1905-06-01 00:00:00+00', 0.006880006614680828, 0.00305874540409945, -0.04738690757070302, 0.06472446806037357, -0.0667674459806617, 0.09710302766797965, '{0.006880006614680828,0.00305874540409945,-0.04738690757070302,0.06472446806037357,-0.0667674459806617,0.09710302766797965}', NULL, 1, 1, NULL),
	(7, 'ar', 1, '1905-04-01 00:00:00+00', 0.7837737278832005, 0.7735849913760218, 0.7416288438780908, 0.8411700956070584, 0.7229833697331006, 0.8647002012989188, '{0.7837737278832005,0.7735849913760218,0.7416288438780908,0.8411700956070584,0.7229833697331006,0.8647002012989188}', NULL, 0, 0, NULL),
	(7, 'ar', 2, '1905-05-01 00:00:00+00', 0.9979875465927325, 0.9906424126690855, 0.9482460571092372, 1.0575761142806515, 0.9385837376613039, 1.076819772002386, '{0.9979875465927325,0.9906424126690855,0.9482460571092372,1.0575761142806515,0.9385837376613039,1.076819772002386}', NULL, 0, 0, NULL),
	(9, 'ar', 1, '1905-07-01 00:00:00+00', 0.2700071534731191, 0.2622190018605954, 0.2188661445651607, 0.33849541690605206, 0.19832895077396887, 0.35560372346986346, '{0.2700071534731191,0.2622190018605954,0.2188661445651607,0.33849541690605206,0.19832895077396887,0.35560372346986346}', NULL, 0, 0, NULL),
	(9, 'ar', 2, '1905-08-01 00:00:00+00', 0.5010621704729932, 0.49741937856258195, 0.44123155852321416, 0.5588318424880885, 0.42428032418771994, 0.5808155355281137, '{0.5010621704729932,0.49741937856258195,0.44123155852321416,0.5588318424880885,0.42428032418771994,0.5808155355281137}', NULL, 0, 0, NULL),
	(10, 'ar', 1, '1905-06-01 00:00:00+00', -0.007437285888449741, -0.013262679864257276, -0.054089037369669954, 0.0421336614097666, -0.0753483844052237, 0.07382480232300473, '{-0.007437285888449741,-0.013262679864257276,-0.054089037369669954,0.0421336614097666,-0.0753483844052237,0.07382480232300473}', NULL, 1, 1, NULL),
	(10, 'ar', 2, '1905-07-01 00:00:00+00', 0.26020675383484965, 0.25789309445192, 0.20173492053475736, 0.31463609093848555, 0.1922676928353167, 0.34336272520921407, '{0.26020675383484965,0.25789309445192,0.20173492053475736,0.31463609093848555,0.1922676928353167,0.34336272520921407}', NULL, 1, 1, NULL);

INSERT INTO monitor_data.members VALUES
	(3, 4),
	(3, 5);

INSERT INTO monitor_data.migrations VALUES
	(1, 0, true, '2026-12-20 06:41:28.390035'),
	(2, 1, true, '2026-12-20 06:41:28.390035'),
	(3, 2, true, '2026-12-20 06:41:28.390035'),
	(4, 3, true, '2026-12-20 06:41:28.390035'),
	(5, 4, true, '2026-12-20 06:41:28.390035'),
	(6, 5, true, '2026-12-20 06:41:28.390035'),
	(7, 6, true, '2026-12-20 06:41:28.390035'),
	(8, 7, true, '2026-12-20 06:41:28.390035'),
	(9, 8, true, '2026-12-20 06:41:28.390035'),
	(10, 9, true, '2026-12-20 06:41:28.390035'),
	(11, 11, true, '2026-12-20 06:41:28.390035'),
	(12, 12, true, '2026-12-20 06:41:28.390035');

INSERT INTO monitor_data.observations VALUES
	(5, '1970-01-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 100.8),
	(5, '1970-04-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 102.06),
	(5, '1970-07-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 103.25),
	(5, '1970-10-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 103.95),
	(5, '1971-01-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 104.94),
	(5, '1971-04-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 105.94),
	(5, '1971-07-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 106.51),
	(5, '1971-10-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 107.64),
	(5, '1972-01-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 108.83),
	(5, '1972-04-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 110.12),
	(5, '1972-07-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 111),
	(5, '1972-10-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 112.18),
	(5, '1973-01-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 113.91),
	(5, '1973-04-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 115.6),
	(5, '1973-07-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 116.65),
	(5, '1973-10-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 117.74),
	(5, '1974-01-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 118.68),
	(5, '1974-04-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 120.31),
	(5, '1974-07-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 121.35),
	(5, '1974-10-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 122.22),
	(5, '1975-01-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 123.75),
	(5, '1975-04-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 125.17),
	(5, '1975-07-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 126.46),
	(5, '1975-10-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 127.71),
	(5, '1976-01-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 128.54),
	(5, '1976-04-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 129.58),
	(5, '1976-07-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 130.88),
	(5, '1976-10-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 131.99),
	(5, '1977-01-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 132.72),
	(5, '1977-04-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 133.77),
	(5, '1977-07-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 131.35),
	(5, '1977-10-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 128.9),
	(5, '1978-01-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 126.32),
	(5, '1978-04-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 123.63),
	(5, '1978-07-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 120.9),
	(5, '1978-10-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 118.63),
	(5, '1979-01-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 116.44),
	(5, '1979-04-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 114),
	(5, '1979-07-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 112.06),
	(5, '1979-10-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 109.72),
	(5, '1980-01-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 110.95),
	(5, '1980-04-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 111.99),
	(5, '1980-07-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 113.21),
	(5, '1980-10-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 115.01),
	(5, '1981-01-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 115.76),
	(5, '1981-04-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 117.08),
	(5, '1981-07-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 118.07),
	(5, '1981-10-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 119.45),
	(5, '1982-01-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 120.56),
	(5, '1982-04-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 121.06),
	(5, '1982-07-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 122.53),
	(5, '1982-10-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 122.77),
	(5, '1983-01-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 124.14),
	(5, '1983-04-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 125.6),
	(5, '1983-07-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 127),
	(5, '1983-10-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 128.6),
	(5, '1984-01-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 129.92),
	(5, '1984-04-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 131.36),
	(5, '1984-07-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 132.61),
	(5, '1984-10-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 133.84),
	(5, '1985-01-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 135.43),
	(5, '1985-04-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 137.01),
	(5, '1985-07-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 137.93),
	(5, '1985-10-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 139.9),
	(5, '1986-01-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 140.83),
	(5, '1986-04-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 141.84),
	(5, '1986-07-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 143.12),
	(5, '1986-10-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 143.8),
	(5, '1987-01-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 145.68),
	(5, '1987-04-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 146.48),
	(5, '1987-07-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 143.46),
	(5, '1987-10-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 140.54),
	(5, '1988-01-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 137.42),
	(5, '1988-04-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 134.71),
	(5, '1988-07-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 132.75),
	(5, '1988-10-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 130.6),
	(5, '1989-01-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 127.95),
	(5, '1989-04-01 00:00:00+00', '2026-12-20 06:41:30.175912+00', 1, 125.78),
	(4, '1970-01-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 100.8),
	(4, '1970-04-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 102.06),
	(4, '1970-07-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 103.25),
	(4, '1970-10-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 103.95),
	(4, '1971-01-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 104.94),
	(4, '1971-04-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 105.94),
	(4, '1971-07-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 106.51),
	(4, '1971-10-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 107.64),
	(4, '1972-01-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 108.83),
	(4, '1972-04-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 110.12),
	(4, '1972-07-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 111),
	(4, '1972-10-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 112.18),
	(4, '1973-01-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 113.91),
	(4, '1973-04-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 115.6),
	(4, '1973-07-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 116.65),
	(4, '1973-10-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 117.74),
	(4, '1974-01-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 118.68),
	(4, '1974-04-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 120.31),
	(4, '1974-07-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 121.35),
	(4, '1974-10-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 122.22),
	(4, '1975-01-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 123.75),
	(4, '1975-04-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 125.17);
INSERT INTO monitor_data.observations VALUES
	(4, '1975-07-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 126.46),
	(4, '1975-10-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 127.71),
	(4, '1976-01-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 128.54),
	(4, '1976-04-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 129.58),
	(4, '1976-07-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 130.88),
	(4, '1976-10-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 131.99),
	(4, '1977-01-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 132.72),
	(4, '1977-04-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 133.77),
	(4, '1977-07-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 131.35),
	(4, '1977-10-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 128.9),
	(4, '1978-01-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 126.32),
	(4, '1978-04-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 123.63),
	(4, '1978-07-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 120.9),
	(4, '1978-10-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 118.63),
	(4, '1979-01-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 116.44),
	(4, '1979-04-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 114),
	(4, '1979-07-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 112.06),
	(4, '1979-10-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 109.72),
	(4, '1980-01-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 110.95),
	(4, '1980-04-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 111.99),
	(4, '1980-07-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 113.21),
	(4, '1980-10-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 115.01),
	(4, '1981-01-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 115.76),
	(4, '1981-04-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 117.08),
	(4, '1981-07-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 118.07),
	(4, '1981-10-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 119.45),
	(4, '1982-01-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 120.56),
	(4, '1982-04-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 121.06),
	(4, '1982-07-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 122.53),
	(4, '1982-10-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 122.77),
	(4, '1983-01-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 124.14),
	(4, '1983-04-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 125.6),
	(4, '1983-07-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 127),
	(4, '1983-10-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 128.6),
	(4, '1984-01-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 129.92),
	(4, '1984-04-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 131.36),
	(4, '1984-07-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 132.61),
	(4, '1984-10-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 133.84),
	(4, '1985-01-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 135.43),
	(4, '1985-04-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 137.01),
	(4, '1985-07-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 137.93),
	(4, '1985-10-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 139.9),
	(4, '1986-01-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 140.83),
	(4, '1986-04-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 141.84),
	(4, '1986-07-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 143.12),
	(4, '1986-10-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 143.8),
	(4, '1987-01-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 145.68),
	(4, '1987-04-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 146.48),
	(4, '1987-07-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 143.46),
	(4, '1987-10-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 140.54),
	(4, '1988-01-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 137.42),
	(4, '1988-04-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 134.71),
	(4, '1988-07-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 132.75),
	(4, '1988-10-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 130.6),
	(4, '1989-01-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 127.95),
	(4, '1989-04-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 125.78),
	(5, '1970-01-01 00:00:00+00', '2026-12-20 06:41:31.148866+00', 2, 101.8),
	(2, '1970-01-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1970-04-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1970-07-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1970-10-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1971-01-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1971-04-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1971-07-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1971-10-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1972-01-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1972-04-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1972-07-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1972-10-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1973-01-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1973-04-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1973-07-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1973-10-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1974-01-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1974-04-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1974-07-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1974-10-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1975-01-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1975-04-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1975-07-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1975-10-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1976-01-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1976-04-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1976-07-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1976-10-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1977-01-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1977-04-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1977-07-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1977-10-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1978-01-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1978-04-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1978-07-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1978-10-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1979-01-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1979-04-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1979-07-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1979-10-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1980-01-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1980-04-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1980-07-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0);
INSERT INTO monitor_data.observations VALUES
	(2, '1980-10-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1981-01-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1981-04-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1981-07-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1981-10-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1982-01-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1982-04-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1982-07-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1982-10-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1983-01-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1983-04-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1983-07-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1983-10-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1984-01-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1984-04-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1984-07-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1984-10-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1985-01-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1985-04-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1985-07-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1985-10-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1986-01-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1986-04-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1986-07-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1986-10-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1987-01-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1987-04-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1987-07-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1987-10-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1988-01-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1988-04-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1988-07-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1988-10-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1989-01-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(2, '1989-04-01 00:00:00+00', '2026-12-20 06:41:30.695148+00', 1, 0),
	(6, '1900-01-01 00:00:00+00', '2026-12-20 06:41:31.87871+00', 1, -0.011542667151190733),
	(6, '1900-02-01 00:00:00+00', '2026-12-20 06:41:31.87871+00', 1, 0.21524017808599596),
	(6, '1900-03-01 00:00:00+00', '2026-12-20 06:41:31.87871+00', 1, 0.4893718164968543),
	(2, '1970-01-01 00:00:00+00', '2026-12-20 06:41:31.148866+00', 2, -1),
	(1, '1900-01-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, -0.011542667151190733),
	(1, '1900-02-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, 0.21524017808599596),
	(1, '1900-03-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, 0.4893718164968543),
	(1, '1900-04-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, 0.7580024734005747),
	(1, '1900-05-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, 0.9869478933273584),
	(1, '1900-06-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, -0.02199918829604375),
	(1, '1900-07-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, 0.27334338126940705),
	(1, '1900-08-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, 0.46866319194074557),
	(1, '1900-09-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, 0.7209693258201709),
	(1, '1900-10-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, 0.9576695438624115),
	(1, '1900-11-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, -0.026191872166167772),
	(1, '1900-12-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, 0.2875201704835555),
	(1, '1901-01-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, 0.5091202397880277),
	(1, '1901-02-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, 0.6891112011849863),
	(1, '1901-03-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, 1.0133149783599262),
	(1, '1901-04-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, -0.005329484103561842),
	(1, '1901-05-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, 0.2411144998308128),
	(1, '1901-06-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, 0.4848165925501313),
	(1, '1901-07-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, 0.751944609650729),
	(1, '1901-08-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, 0.9913806201708943),
	(1, '1901-09-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, -0.01038917358918029),
	(1, '1901-10-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, 0.2548457277447546),
	(1, '1901-11-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, 0.4879873942724071),
	(1, '1901-12-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, 0.7468070821187778),
	(1, '1902-01-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, 1.0098607709207625),
	(1, '1902-02-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, -0.04694895628689342),
	(1, '1902-03-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, 0.3185380582796563),
	(1, '1902-04-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, 0.49851819013653476),
	(1, '1902-05-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, 0.7704822482881629),
	(1, '1902-06-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, 1.0513294086674045),
	(1, '1902-07-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, -0.002058944653066601),
	(1, '1902-08-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, 0.2687245027930574),
	(1, '1902-09-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, 0.5005467116770497),
	(1, '1902-10-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, 0.7142116278045221),
	(1, '1902-11-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, 0.9910974376218619),
	(1, '1902-12-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, -0.023635412402538768),
	(1, '1903-01-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, 0.24401941473357822),
	(1, '1903-02-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, 0.45171487877614214),
	(1, '1903-03-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, 0.6956373308340942),
	(1, '1903-04-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, 1.009719460308666),
	(1, '1903-05-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, 0.02628577664589593),
	(1, '1903-06-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, 0.27277892786390734),
	(1, '1903-07-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, 0.4803787110197997),
	(1, '1903-08-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, 0.7433413148903605),
	(1, '1903-09-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, 0.952533521001674),
	(1, '1903-10-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, -0.012660789224299498),
	(1, '1903-11-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, 0.3145545830517885),
	(1, '1903-12-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, 0.5633843105554659),
	(1, '1904-01-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, 0.7466536222860601),
	(1, '1904-02-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, 0.9800011972231182),
	(1, '1904-03-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, 0.0025538053003127123),
	(1, '1904-04-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, 0.2560583085754229),
	(1, '1904-05-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, 0.4985900517950063),
	(1, '1904-06-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, 0.6964426733798458),
	(1, '1904-07-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, 1.0162381817199437),
	(1, '1904-08-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, -0.00237943521083344),
	(1, '1904-09-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, 0.289503250690546),
	(1, '1904-10-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, 0.5135388598324798),
	(1, '1904-11-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, 0.7870465321914878),
	(1, '1904-12-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, 1.0012155137603869),
	(1, '1905-01-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, -0.03388725928562536);
INSERT INTO monitor_data.observations VALUES
	(1, '1905-02-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, 0.2404184225864338),
	(1, '1905-03-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, 0.4764773586153551),
	(1, '1905-04-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, 0.7115688972382261),
	(1, '1905-05-01 00:00:00+00', '2026-12-20 06:41:32.454784+00', 1, 0.9766223039157063),
	(3, '1974-10-01 00:00:00+00', '2026-12-20 06:41:34.321659+00', 1, 0),
	(3, '1975-01-01 00:00:00+00', '2026-12-20 06:41:34.321659+00', 1, 0),
	(3, '1975-04-01 00:00:00+00', '2026-12-20 06:41:34.321659+00', 1, 0),
	(3, '1975-07-01 00:00:00+00', '2026-12-20 06:41:34.321659+00', 1, 0),
	(3, '1975-10-01 00:00:00+00', '2026-12-20 06:41:34.321659+00', 1, 0),
	(3, '1976-01-01 00:00:00+00', '2026-12-20 06:41:34.321659+00', 1, 0),
	(3, '1976-04-01 00:00:00+00', '2026-12-20 06:41:34.321659+00', 1, 0),
	(3, '1976-07-01 00:00:00+00', '2026-12-20 06:41:34.321659+00', 1, 0),
	(3, '1976-10-01 00:00:00+00', '2026-12-20 06:41:34.321659+00', 1, 0),
	(3, '1977-01-01 00:00:00+00', '2026-12-20 06:41:34.321659+00', 1, 0),
	(3, '1977-04-01 00:00:00+00', '2026-12-20 06:41:34.321659+00', 1, 0),
	(3, '1977-07-01 00:00:00+00', '2026-12-20 06:41:34.321659+00', 1, 1),
	(3, '1977-10-01 00:00:00+00', '2026-12-20 06:41:34.321659+00', 1, 1),
	(3, '1978-01-01 00:00:00+00', '2026-12-20 06:41:34.321659+00', 1, 1),
	(3, '1978-04-01 00:00:00+00', '2026-12-20 06:41:34.321659+00', 1, 1),
	(3, '1978-07-01 00:00:00+00', '2026-12-20 06:41:34.321659+00', 1, 1),
	(3, '1978-10-01 00:00:00+00', '2026-12-20 06:41:34.321659+00', 1, 1),
	(3, '1979-01-01 00:00:00+00', '2026-12-20 06:41:34.321659+00', 1, 1),
	(3, '1979-04-01 00:00:00+00', '2026-12-20 06:41:34.321659+00', 1, 1),
	(3, '1979-07-01 00:00:00+00', '2026-12-20 06:41:34.321659+00', 1, 1),
	(3, '1979-10-01 00:00:00+00', '2026-12-20 06:41:34.321659+00', 1, 1),
	(3, '1980-01-01 00:00:00+00', '2026-12-20 06:41:34.321659+00', 1, 1),
	(3, '1980-04-01 00:00:00+00', '2026-12-20 06:41:34.321659+00', 1, 1),
	(3, '1980-07-01 00:00:00+00', '2026-12-20 06:41:34.321659+00', 1, 1),
	(3, '1980-10-01 00:00:00+00', '2026-12-20 06:41:34.321659+00', 1, 1),
	(3, '1981-01-01 00:00:00+00', '2026-12-20 06:41:34.321659+00', 1, 0),
	(3, '1981-04-01 00:00:00+00', '2026-12-20 06:41:34.321659+00', 1, 0),
	(3, '1981-07-01 00:00:00+00', '2026-12-20 06:41:34.321659+00', 1, 0),
	(3, '1981-10-01 00:00:00+00', '2026-12-20 06:41:34.321659+00', 1, 0),
	(3, '1982-01-01 00:00:00+00', '2026-12-20 06:41:34.321659+00', 1, 0),
	(3, '1982-04-01 00:00:00+00', '2026-12-20 06:41:34.321659+00', 1, 0),
	(3, '1982-07-01 00:00:00+00', '2026-12-20 06:41:34.321659+00', 1, 0),
	(3, '1982-10-01 00:00:00+00', '2026-12-20 06:41:34.321659+00', 1, 0),
	(3, '1983-01-01 00:00:00+00', '2026-12-20 06:41:34.321659+00', 1, 0),
	(3, '1983-04-01 00:00:00+00', '2026-12-20 06:41:34.321659+00', 1, 0),
	(3, '1983-07-01 00:00:00+00', '2026-12-20 06:41:34.321659+00', 1, 0),
	(3, '1983-10-01 00:00:00+00', '2026-12-20 06:41:34.321659+00', 1, 0),
	(3, '1984-01-01 00:00:00+00', '2026-12-20 06:41:34.321659+00', 1, 0),
	(3, '1984-04-01 00:00:00+00', '2026-12-20 06:41:34.321659+00', 1, 0),
	(3, '1984-07-01 00:00:00+00', '2026-12-20 06:41:34.321659+00', 1, 0),
	(3, '1984-10-01 00:00:00+00', '2026-12-20 06:41:34.321659+00', 1, 0),
	(3, '1985-01-01 00:00:00+00', '2026-12-20 06:41:34.321659+00', 1, 0),
	(3, '1985-04-01 00:00:00+00', '2026-12-20 06:41:34.321659+00', 1, 0),
	(3, '1985-07-01 00:00:00+00', '2026-12-20 06:41:34.321659+00', 1, 0),
	(3, '1985-10-01 00:00:00+00', '2026-12-20 06:41:34.321659+00', 1, 0),
	(3, '1986-01-01 00:00:00+00', '2026-12-20 06:41:34.321659+00', 1, 0),
	(3, '1986-04-01 00:00:00+00', '2026-12-20 06:41:34.321659+00', 1, 0),
	(3, '1986-07-01 00:00:00+00', '2026-12-20 06:41:34.321659+00', 1, 0),
	(3, '1986-10-01 00:00:00+00', '2026-12-20 06:41:34.321659+00', 1, 0),
	(3, '1987-01-01 00:00:00+00', '2026-12-20 06:41:34.321659+00', 1, 0),
	(3, '1987-04-01 00:00:00+00', '2026-12-20 06:41:34.321659+00', 1, 0),
	(3, '1987-07-01 00:00:00+00', '2026-12-20 06:41:34.321659+00', 1, 1),
	(3, '1987-10-01 00:00:00+00', '2026-12-20 06:41:34.321659+00', 1, 1),
	(3, '1988-01-01 00:00:00+00', '2026-12-20 06:41:34.321659+00', 1, 1),
	(3, '1988-04-01 00:00:00+00', '2026-12-20 06:41:34.321659+00', 1, 1),
	(3, '1988-07-01 00:00:00+00', '2026-12-20 06:41:34.321659+00', 1, 1),
	(3, '1988-10-01 00:00:00+00', '2026-12-20 06:41:34.321659+00', 1, 1),
	(3, '1989-01-01 00:00:00+00', '2026-12-20 06:41:34.321659+00', 1, 1),
	(3, '1989-04-01 00:00:00+00', '2026-12-20 06:41:34.321659+00', 1, 1),
	(1, '1905-05-01 00:00:00+00', '2026-12-20 06:41:34.488549+00', 2, 0.9866223039157063),
	(1, '1905-06-01 00:00:00+00', '2026-12-20 06:41:34.489225+00', 3, -0.0072726512619839395);

INSERT INTO monitor_data.phases VALUES
	(5, '1974-10-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 122.22),
	(5, '1975-01-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 123.75),
	(5, '1975-04-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 125.17),
	(5, '1975-07-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 126.46),
	(5, '1975-10-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 127.71),
	(5, '1976-01-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 128.54),
	(5, '1976-04-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 129.58),
	(5, '1976-07-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 130.88),
	(5, '1976-10-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 131.99),
	(5, '1977-01-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 132.72),
	(5, '1977-04-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 133.77),
	(5, '1977-07-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 0.018090752784630144, false, 131.35),
	(5, '1977-10-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 0.03640577109964822, false, 128.9),
	(5, '1978-01-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 0.055692606713015055, true, 126.32),
	(5, '1978-04-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 0.0758017492711369, true, 123.63),
	(5, '1978-07-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 0.09620991253644333, true, 120.9),
	(5, '1978-10-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 0.11317933766913359, true, 118.63),
	(5, '1979-01-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 0.12955072138745605, true, 116.44),
	(5, '1979-04-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 0.14779098452567813, true, 114),
	(5, '1979-07-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 0.16229348882410122, true, 112.06),
	(5, '1979-10-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 0.1797862001943631, true, 109.72),
	(5, '1980-01-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 0.17059131344845585, true, 110.95),
	(5, '1980-04-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 0.16281677506167297, true, 111.99),
	(5, '1980-07-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 0.15369664349256187, true, 113.21),
	(5, '1980-10-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 0.14024071166928273, true, 115.01),
	(5, '1981-01-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 115.76),
	(5, '1981-04-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 117.08),
	(5, '1981-07-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 118.07),
	(5, '1981-10-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 119.45),
	(5, '1982-01-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 120.56),
	(5, '1982-04-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 121.06),
	(5, '1982-07-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 122.53),
	(5, '1982-10-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 122.77),
	(5, '1983-01-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 124.14),
	(5, '1983-04-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 125.6),
	(5, '1983-07-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 127),
	(5, '1983-10-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 128.6),
	(5, '1984-01-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 129.92),
	(5, '1984-04-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 131.36),
	(5, '1984-07-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 132.61),
	(5, '1984-10-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 133.84),
	(5, '1985-01-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 135.43),
	(5, '1985-04-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 137.01),
	(5, '1985-07-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 137.93),
	(5, '1985-10-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 139.9),
	(5, '1986-01-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 140.83),
	(5, '1986-04-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 141.84),
	(5, '1986-07-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 143.12),
	(5, '1986-10-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 143.8),
	(5, '1987-01-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 145.68),
	(5, '1987-04-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 146.48),
	(5, '1987-07-01 00:00:00+00', 'downturn', '1987-07-01 00:00:00+00', 0.020617149098852247, false, 143.46),
	(5, '1987-10-01 00:00:00+00', 'downturn', '1987-07-01 00:00:00+00', 0.04055161114145275, false, 140.54),
	(5, '1988-01-01 00:00:00+00', 'downturn', '1987-07-01 00:00:00+00', 0.061851447296558615, true, 137.42),
	(5, '1988-04-01 00:00:00+00', 'downturn', '1987-07-01 00:00:00+00', 0.0803522665210262, true, 134.71),
	(5, '1988-07-01 00:00:00+00', 'downturn', '1987-07-01 00:00:00+00', 0.09373293282359348, true, 132.75),
	(5, '1988-10-01 00:00:00+00', 'downturn', '1987-07-01 00:00:00+00', 0.10841070453304183, true, 130.6),
	(5, '1989-01-01 00:00:00+00', 'downturn', '1987-07-01 00:00:00+00', 0.126501911523757, true, 127.95),
	(5, '1989-04-01 00:00:00+00', 'downturn', '1987-07-01 00:00:00+00', 0.14131622064445595, true, 125.78),
	(4, '1974-10-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 122.22),
	(4, '1975-01-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 123.75),
	(4, '1975-04-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 125.17),
	(4, '1975-07-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 126.46),
	(4, '1975-10-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 127.71),
	(4, '1976-01-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 128.54),
	(4, '1976-04-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 129.58),
	(4, '1976-07-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 130.88),
	(4, '1976-10-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 131.99),
	(4, '1977-01-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 132.72),
	(4, '1977-04-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 133.77),
	(4, '1977-07-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 0.018090752784630144, false, 131.35),
	(4, '1977-10-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 0.03640577109964822, false, 128.9),
	(4, '1978-01-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 0.055692606713015055, true, 126.32),
	(4, '1978-04-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 0.0758017492711369, true, 123.63),
	(4, '1978-07-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 0.09620991253644333, true, 120.9),
	(4, '1978-10-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 0.11317933766913359, true, 118.63),
	(4, '1979-01-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 0.12955072138745605, true, 116.44),
	(4, '1979-04-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 0.14779098452567813, true, 114),
	(4, '1979-07-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 0.16229348882410122, true, 112.06),
	(4, '1979-10-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 0.1797862001943631, true, 109.72),
	(4, '1980-01-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 0.17059131344845585, true, 110.95),
	(4, '1980-04-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 0.16281677506167297, true, 111.99),
	(4, '1980-07-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 0.15369664349256187, true, 113.21),
	(4, '1980-10-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 0.14024071166928273, true, 115.01),
	(4, '1981-01-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 115.76),
	(4, '1981-04-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 117.08),
	(4, '1981-07-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 118.07),
	(4, '1981-10-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 119.45),
	(4, '1982-01-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 120.56),
	(4, '1982-04-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 121.06),
	(4, '1982-07-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 122.53),
	(4, '1982-10-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 122.77),
	(4, '1983-01-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 124.14),
	(4, '1983-04-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 125.6),
	(4, '1983-07-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 127),
	(4, '1983-10-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 128.6),
	(4, '1984-01-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 129.92),
	(4, '1984-04-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 131.36),
	(4, '1984-07-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 132.61),
	(4, '1984-10-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 133.84);
INSERT INTO monitor_data.phases VALUES
	(4, '1985-01-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 135.43),
	(4, '1985-04-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 137.01),
	(4, '1985-07-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 137.93),
	(4, '1985-10-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 139.9),
	(4, '1986-01-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 140.83),
	(4, '1986-04-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 141.84),
	(4, '1986-07-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 143.12),
	(4, '1986-10-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 143.8),
	(4, '1987-01-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 145.68),
	(4, '1987-04-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 146.48),
	(4, '1987-07-01 00:00:00+00', 'downturn', '1987-07-01 00:00:00+00', 0.020617149098852247, false, 143.46),
	(4, '1987-10-01 00:00:00+00', 'downturn', '1987-07-01 00:00:00+00', 0.04055161114145275, false, 140.54),
	(4, '1988-01-01 00:00:00+00', 'downturn', '1987-07-01 00:00:00+00', 0.061851447296558615, true, 137.42),
	(4, '1988-04-01 00:00:00+00', 'downturn', '1987-07-01 00:00:00+00', 0.0803522665210262, true, 134.71),
	(4, '1988-07-01 00:00:00+00', 'downturn', '1987-07-01 00:00:00+00', 0.09373293282359348, true, 132.75),
	(4, '1988-10-01 00:00:00+00', 'downturn', '1987-07-01 00:00:00+00', 0.10841070453304183, true, 130.6),
	(4, '1989-01-01 00:00:00+00', 'downturn', '1987-07-01 00:00:00+00', 0.126501911523757, true, 127.95),
	(4, '1989-04-01 00:00:00+00', 'downturn', '1987-07-01 00:00:00+00', 0.14131622064445595, true, 125.78),
	(3, '1974-10-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 0),
	(3, '1975-01-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 0),
	(3, '1975-04-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 0),
	(3, '1975-07-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 0),
	(3, '1975-10-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 0),
	(3, '1976-01-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 0),
	(3, '1976-04-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 0),
	(3, '1976-07-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 0),
	(3, '1976-10-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 0),
	(3, '1977-01-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 0),
	(3, '1977-04-01 00:00:00+00', 'calm', '1974-10-01 00:00:00+00', 0, false, 0),
	(3, '1977-07-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 1, false, 1),
	(3, '1977-10-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 1, false, 1),
	(3, '1978-01-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 1, false, 1),
	(3, '1978-04-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 1, false, 1),
	(3, '1978-07-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 1, false, 1),
	(3, '1978-10-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 1, false, 1),
	(3, '1979-01-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 1, false, 1),
	(3, '1979-04-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 1, false, 1),
	(3, '1979-07-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 1, false, 1),
	(3, '1979-10-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 1, false, 1),
	(3, '1980-01-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 1, false, 1),
	(3, '1980-04-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 1, false, 1),
	(3, '1980-07-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 1, false, 1),
	(3, '1980-10-01 00:00:00+00', 'downturn', '1977-07-01 00:00:00+00', 1, false, 1),
	(3, '1981-01-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 0),
	(3, '1981-04-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 0),
	(3, '1981-07-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 0),
	(3, '1981-10-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 0),
	(3, '1982-01-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 0),
	(3, '1982-04-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 0),
	(3, '1982-07-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 0),
	(3, '1982-10-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 0),
	(3, '1983-01-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 0),
	(3, '1983-04-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 0),
	(3, '1983-07-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 0),
	(3, '1983-10-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 0),
	(3, '1984-01-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 0),
	(3, '1984-04-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 0),
	(3, '1984-07-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 0),
	(3, '1984-10-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 0),
	(3, '1985-01-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 0),
	(3, '1985-04-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 0),
	(3, '1985-07-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 0),
	(3, '1985-10-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 0),
	(3, '1986-01-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 0),
	(3, '1986-04-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 0),
	(3, '1986-07-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 0),
	(3, '1986-10-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 0),
	(3, '1987-01-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 0),
	(3, '1987-04-01 00:00:00+00', 'calm', '1981-01-01 00:00:00+00', 0, false, 0),
	(3, '1987-07-01 00:00:00+00', 'downturn', '1987-07-01 00:00:00+00', 1, false, 1),
	(3, '1987-10-01 00:00:00+00', 'downturn', '1987-07-01 00:00:00+00', 1, false, 1),
	(3, '1988-01-01 00:00:00+00', 'downturn', '1987-07-01 00:00:00+00', 1, false, 1),
	(3, '1988-04-01 00:00:00+00', 'downturn', '1987-07-01 00:00:00+00', 1, false, 1),
	(3, '1988-07-01 00:00:00+00', 'downturn', '1987-07-01 00:00:00+00', 1, false, 1),
	(3, '1988-10-01 00:00:00+00', 'downturn', '1987-07-01 00:00:00+00', 1, false, 1),
	(3, '1989-01-01 00:00:00+00', 'downturn', '1987-07-01 00:00:00+00', 1, false, 1),
	(3, '1989-04-01 00:00:00+00', 'downturn', '1987-07-01 00:00:00+00', 1, false, 1);

INSERT INTO monitor_data.points VALUES
	(5, 0, '1971-04-01 00:00:00+00', 3.731202048055514, false),
	(5, 0, '1971-07-01 00:00:00+00', 3.1085645613932216, false),
	(5, 0, '1971-10-01 00:00:00+00', 3.4882311554683105, false),
	(5, 0, '1972-01-01 00:00:00+00', 3.639827344940462, false),
	(5, 0, '1972-04-01 00:00:00+00', 3.8697784158025925, false),
	(5, 0, '1972-07-01 00:00:00+00', 4.129132385725972, false),
	(5, 0, '1972-10-01 00:00:00+00', 4.131239822148583, false),
	(5, 0, '1973-01-01 00:00:00+00', 4.562163120385037, false),
	(5, 0, '1973-04-01 00:00:00+00', 4.856527596387048, false),
	(5, 0, '1973-07-01 00:00:00+00', 4.964779715510487, false),
	(5, 0, '1973-10-01 00:00:00+00', 4.837407951992445, false),
	(5, 0, '1974-01-01 00:00:00+00', 4.102213251080055, false),
	(5, 0, '1974-04-01 00:00:00+00', 3.993578880715603, false),
	(5, 0, '1974-07-01 00:00:00+00', 3.9500933705171293, false),
	(5, 0, '1974-10-01 00:00:00+00', 3.734389586665412, false),
	(5, 0, '1975-01-01 00:00:00+00', 4.183260602617862, false),
	(5, 0, '1975-04-01 00:00:00+00', 3.960106829449903, false),
	(5, 0, '1975-07-01 00:00:00+00', 4.124712045785678, false),
	(5, 0, '1975-10-01 00:00:00+00', 4.393936904140128, false),
	(5, 0, '1976-01-01 00:00:00+00', 3.797673849434043, false),
	(5, 0, '1976-04-01 00:00:00+00', 3.4625637681879184, false),
	(5, 0, '1976-07-01 00:00:00+00', 3.435482022396979, false),
	(5, 0, '1976-10-01 00:00:00+00', 3.2964093632692717, false),
	(5, 0, '1977-01-01 00:00:00+00', 3.2001505939048944, false),
	(5, 0, '1977-04-01 00:00:00+00', 3.1823456285683864, false),
	(5, 0, '1977-07-01 00:00:00+00', 0.35846432771118447, false),
	(5, 0, '1977-10-01 00:00:00+00', -2.3689252195721497, false),
	(5, 0, '1978-01-01 00:00:00+00', -4.942327593480243, false),
	(5, 0, '1978-04-01 00:00:00+00', -7.882867328865943, false),
	(5, 0, '1978-07-01 00:00:00+00', -8.29017585108018, false),
	(5, 0, '1978-10-01 00:00:00+00', -8.302750427212986, false),
	(5, 0, '1979-01-01 00:00:00+00', -8.14422510699642, false),
	(5, 0, '1979-04-01 00:00:00+00', -8.109478562434017, false),
	(5, 0, '1979-07-01 00:00:00+00', -7.592931548360853, false),
	(5, 0, '1979-10-01 00:00:00+00', -7.807773960360946, false),
	(5, 0, '1980-01-01 00:00:00+00', -4.829646949881945, false),
	(5, 0, '1980-04-01 00:00:00+00', -1.778886679989332, false),
	(5, 0, '1980-07-01 00:00:00+00', 1.0210058952879515, false),
	(5, 0, '1980-10-01 00:00:00+00', 4.708741503508767, false),
	(5, 0, '1981-01-01 00:00:00+00', 4.2439432944625555, false),
	(5, 0, '1981-04-01 00:00:00+00', 4.444788022908294, false),
	(5, 0, '1981-07-01 00:00:00+00', 4.2033167829000275, false),
	(5, 0, '1981-10-01 00:00:00+00', 3.7878792667328445, false),
	(5, 0, '1982-01-01 00:00:00+00', 4.062847199501151, false),
	(5, 0, '1982-04-01 00:00:00+00', 3.342882863985615, false),
	(5, 0, '1982-07-01 00:00:00+00', 3.707822904233687, false),
	(5, 0, '1982-10-01 00:00:00+00', 2.7414812420930015, false),
	(5, 0, '1983-01-01 00:00:00+00', 2.926240666726659, false),
	(5, 0, '1983-04-01 00:00:00+00', 3.6815963570557018, false),
	(5, 0, '1983-07-01 00:00:00+00', 3.58311884972362, false),
	(5, 0, '1983-10-01 00:00:00+00', 4.6394125610770445, false),
	(5, 0, '1984-01-01 00:00:00+00', 4.550891542786107, false),
	(5, 0, '1984-04-01 00:00:00+00', 4.483939167001999, false),
	(5, 0, '1984-07-01 00:00:00+00', 4.322540323091651, false),
	(5, 0, '1984-10-01 00:00:00+00', 3.993824487504965, false),
	(5, 0, '1985-01-01 00:00:00+00', 4.153602525391227, false),
	(5, 0, '1985-04-01 00:00:00+00', 4.211227016089895, false),
	(5, 0, '1985-07-01 00:00:00+00', 3.933382039792082, false),
	(5, 0, '1985-10-01 00:00:00+00', 4.4282824992866985, false),
	(5, 0, '1986-01-01 00:00:00+00', 3.9098587542679004, false),
	(5, 0, '1986-04-01 00:00:00+00', 3.46457459009353, false),
	(5, 0, '1986-07-01 00:00:00+00', 3.693712911303525, false),
	(5, 0, '1986-10-01 00:00:00+00', 2.749556361551095, false),
	(5, 0, '1987-01-01 00:00:00+00', 3.385894620939345, false),
	(5, 0, '1987-04-01 00:00:00+00', 3.2189238600302725, false),
	(5, 0, '1987-07-01 00:00:00+00', 0.2372811497824711, false),
	(5, 0, '1987-10-01 00:00:00+00', -2.2931299522894757, false),
	(5, 0, '1988-01-01 00:00:00+00', -5.8370505816422735, false),
	(5, 0, '1988-04-01 00:00:00+00', -8.376458065577859, false),
	(5, 0, '1988-07-01 00:00:00+00', -7.758859057624024, false),
	(5, 0, '1988-10-01 00:00:00+00', -7.335292892172099, false),
	(5, 0, '1989-01-01 00:00:00+00', -7.140236699713198, false),
	(5, 0, '1989-04-01 00:00:00+00', -6.85899705951193, false),
	(4, 0, '1971-01-01 00:00:00+00', 4.025040262129753, false),
	(4, 0, '1971-04-01 00:00:00+00', 3.731202048055514, false),
	(4, 0, '1971-07-01 00:00:00+00', 3.1085645613932216, false),
	(4, 0, '1971-10-01 00:00:00+00', 3.4882311554683105, false),
	(4, 0, '1972-01-01 00:00:00+00', 3.639827344940462, false),
	(4, 0, '1972-04-01 00:00:00+00', 3.8697784158025925, false),
	(4, 0, '1972-07-01 00:00:00+00', 4.129132385725972, false),
	(4, 0, '1972-10-01 00:00:00+00', 4.131239822148583, false),
	(4, 0, '1973-01-01 00:00:00+00', 4.562163120385037, false),
	(4, 0, '1973-04-01 00:00:00+00', 4.856527596387048, false),
	(4, 0, '1973-07-01 00:00:00+00', 4.964779715510487, false),
	(4, 0, '1973-10-01 00:00:00+00', 4.837407951992445, false),
	(4, 0, '1974-01-01 00:00:00+00', 4.102213251080055, false),
	(4, 0, '1974-04-01 00:00:00+00', 3.993578880715603, false),
	(4, 0, '1974-07-01 00:00:00+00', 3.9500933705171293, false),
	(4, 0, '1974-10-01 00:00:00+00', 3.734389586665412, false),
	(4, 0, '1975-01-01 00:00:00+00', 4.183260602617862, false),
	(4, 0, '1975-04-01 00:00:00+00', 3.960106829449903, false),
	(4, 0, '1975-07-01 00:00:00+00', 4.124712045785678, false),
	(4, 0, '1975-10-01 00:00:00+00', 4.393936904140128, false),
	(4, 0, '1976-01-01 00:00:00+00', 3.797673849434043, false),
	(4, 0, '1976-04-01 00:00:00+00', 3.4625637681879184, false),
	(4, 0, '1976-07-01 00:00:00+00', 3.435482022396979, false),
	(4, 0, '1976-10-01 00:00:00+00', 3.2964093632692717, false),
	(4, 0, '1977-01-01 00:00:00+00', 3.2001505939048944, false),
	(4, 0, '1977-04-01 00:00:00+00', 3.1823456285683864, false),
	(4, 0, '1977-07-01 00:00:00+00', 0.35846432771118447, false);
INSERT INTO monitor_data.points VALUES
	(4, 0, '1977-10-01 00:00:00+00', -2.3689252195721497, false),
	(4, 0, '1978-01-01 00:00:00+00', -4.942327593480243, false),
	(4, 0, '1978-04-01 00:00:00+00', -7.882867328865943, false),
	(4, 0, '1978-07-01 00:00:00+00', -8.29017585108018, false),
	(4, 0, '1978-10-01 00:00:00+00', -8.302750427212986, false),
	(4, 0, '1979-01-01 00:00:00+00', -8.14422510699642, false),
	(4, 0, '1979-04-01 00:00:00+00', -8.109478562434017, false),
	(4, 0, '1979-07-01 00:00:00+00', -7.592931548360853, false),
	(4, 0, '1979-10-01 00:00:00+00', -7.807773960360946, false),
	(4, 0, '1980-01-01 00:00:00+00', -4.829646949881945, false),
	(4, 0, '1980-04-01 00:00:00+00', -1.778886679989332, false),
	(4, 0, '1980-07-01 00:00:00+00', 1.0210058952879515, false),
	(4, 0, '1980-10-01 00:00:00+00', 4.708741503508767, false),
	(4, 0, '1981-01-01 00:00:00+00', 4.2439432944625555, false),
	(4, 0, '1981-04-01 00:00:00+00', 4.444788022908294, false),
	(4, 0, '1981-07-01 00:00:00+00', 4.2033167829000275, false),
	(4, 0, '1981-10-01 00:00:00+00', 3.7878792667328445, false),
	(4, 0, '1982-01-01 00:00:00+00', 4.062847199501151, false),
	(4, 0, '1982-04-01 00:00:00+00', 3.342882863985615, false),
	(4, 0, '1982-07-01 00:00:00+00', 3.707822904233687, false),
	(4, 0, '1982-10-01 00:00:00+00', 2.7414812420930015, false),
	(4, 0, '1983-01-01 00:00:00+00', 2.926240666726659, false),
	(4, 0, '1983-04-01 00:00:00+00', 3.6815963570557018, false),
	(4, 0, '1983-07-01 00:00:00+00', 3.58311884972362, false),
	(4, 0, '1983-10-01 00:00:00+00', 4.6394125610770445, false),
	(4, 0, '1984-01-01 00:00:00+00', 4.550891542786107, false),
	(4, 0, '1984-04-01 00:00:00+00', 4.483939167001999, false),
	(4, 0, '1984-07-01 00:00:00+00', 4.322540323091651, false),
	(4, 0, '1984-10-01 00:00:00+00', 3.993824487504965, false),
	(4, 0, '1985-01-01 00:00:00+00', 4.153602525391227, false),
	(4, 0, '1985-04-01 00:00:00+00', 4.211227016089895, false),
	(4, 0, '1985-07-01 00:00:00+00', 3.933382039792082, false),
	(4, 0, '1985-10-01 00:00:00+00', 4.4282824992866985, false),
	(4, 0, '1986-01-01 00:00:00+00', 3.9098587542679004, false),
	(4, 0, '1986-04-01 00:00:00+00', 3.46457459009353, false),
	(4, 0, '1986-07-01 00:00:00+00', 3.693712911303525, false),
	(4, 0, '1986-10-01 00:00:00+00', 2.749556361551095, false),
	(4, 0, '1987-01-01 00:00:00+00', 3.385894620939345, false),
	(4, 0, '1987-04-01 00:00:00+00', 3.2189238600302725, false),
	(4, 0, '1987-07-01 00:00:00+00', 0.2372811497824711, false),
	(4, 0, '1987-10-01 00:00:00+00', -2.2931299522894757, false),
	(4, 0, '1988-01-01 00:00:00+00', -5.8370505816422735, false),
	(4, 0, '1988-04-01 00:00:00+00', -8.376458065577859, false),
	(4, 0, '1988-07-01 00:00:00+00', -7.758859057624024, false),
	(4, 0, '1988-10-01 00:00:00+00', -7.335292892172099, false),
	(4, 0, '1989-01-01 00:00:00+00', -7.140236699713198, false),
	(4, 0, '1989-04-01 00:00:00+00', -6.85899705951193, false),
	(5, 0, '1971-01-01 00:00:00+00', 3.0378654142143335, false),
	(2, 0, '1970-01-01 00:00:00+00', -1, false),
	(2, 0, '1970-04-01 00:00:00+00', 0, false),
	(2, 0, '1970-07-01 00:00:00+00', 0, false),
	(2, 0, '1970-10-01 00:00:00+00', 0, false),
	(2, 0, '1971-01-01 00:00:00+00', 0, false),
	(2, 0, '1971-04-01 00:00:00+00', 0, false),
	(2, 0, '1971-07-01 00:00:00+00', 0, false),
	(2, 0, '1971-10-01 00:00:00+00', 0, false),
	(2, 0, '1972-01-01 00:00:00+00', 0, false),
	(2, 0, '1972-04-01 00:00:00+00', 0, false),
	(2, 0, '1972-07-01 00:00:00+00', 0, false),
	(2, 0, '1972-10-01 00:00:00+00', 0, false),
	(2, 0, '1973-01-01 00:00:00+00', 0, false),
	(2, 0, '1973-04-01 00:00:00+00', 0, false),
	(2, 0, '1973-07-01 00:00:00+00', 0, false),
	(2, 0, '1973-10-01 00:00:00+00', 0, false),
	(2, 0, '1974-01-01 00:00:00+00', 0, false),
	(2, 0, '1974-04-01 00:00:00+00', 0, false),
	(2, 0, '1974-07-01 00:00:00+00', 0, false),
	(2, 0, '1974-10-01 00:00:00+00', 0, false),
	(2, 0, '1975-01-01 00:00:00+00', 0, false),
	(2, 0, '1975-04-01 00:00:00+00', 0, false),
	(2, 0, '1975-07-01 00:00:00+00', 0, false),
	(2, 0, '1975-10-01 00:00:00+00', 0, false),
	(2, 0, '1976-01-01 00:00:00+00', 0, false),
	(2, 0, '1976-04-01 00:00:00+00', 0, false),
	(2, 0, '1976-07-01 00:00:00+00', 0, false),
	(2, 0, '1976-10-01 00:00:00+00', 0, false),
	(2, 0, '1977-01-01 00:00:00+00', 0, false),
	(2, 0, '1977-04-01 00:00:00+00', 0, false),
	(2, 0, '1977-07-01 00:00:00+00', 0, false),
	(2, 0, '1977-10-01 00:00:00+00', 0, false),
	(2, 0, '1978-01-01 00:00:00+00', 0, false),
	(2, 0, '1978-04-01 00:00:00+00', 0, false),
	(2, 0, '1978-07-01 00:00:00+00', 0, false),
	(2, 0, '1978-10-01 00:00:00+00', 0, false),
	(2, 0, '1979-01-01 00:00:00+00', 0, false),
	(2, 0, '1979-04-01 00:00:00+00', 0, false),
	(2, 0, '1979-07-01 00:00:00+00', 0, false),
	(2, 0, '1979-10-01 00:00:00+00', 0, false),
	(2, 0, '1980-01-01 00:00:00+00', 0, false),
	(2, 0, '1980-04-01 00:00:00+00', 0, false),
	(2, 0, '1980-07-01 00:00:00+00', 0, false),
	(2, 0, '1980-10-01 00:00:00+00', 0, false),
	(2, 0, '1981-01-01 00:00:00+00', 0, false),
	(2, 0, '1981-04-01 00:00:00+00', 0, false),
	(2, 0, '1981-07-01 00:00:00+00', 0, false),
	(2, 0, '1981-10-01 00:00:00+00', 0, false),
	(2, 0, '1982-01-01 00:00:00+00', 0, false),
	(2, 0, '1982-04-01 00:00:00+00', 0, false),
	(2, 0, '1982-07-01 00:00:00+00', 0, false),
	(2, 0, '1982-10-01 00:00:00+00', 0, false);
INSERT INTO monitor_data.points VALUES
	(2, 0, '1983-01-01 00:00:00+00', 0, false),
	(2, 0, '1983-04-01 00:00:00+00', 0, false),
	(2, 0, '1983-07-01 00:00:00+00', 0, false),
	(2, 0, '1983-10-01 00:00:00+00', 0, false),
	(2, 0, '1984-01-01 00:00:00+00', 0, false),
	(2, 0, '1984-04-01 00:00:00+00', 0, false),
	(2, 0, '1984-07-01 00:00:00+00', 0, false),
	(2, 0, '1984-10-01 00:00:00+00', 0, false),
	(2, 0, '1985-01-01 00:00:00+00', 0, false),
	(2, 0, '1985-04-01 00:00:00+00', 0, false),
	(2, 0, '1985-07-01 00:00:00+00', 0, false),
	(2, 0, '1985-10-01 00:00:00+00', 0, false),
	(2, 0, '1986-01-01 00:00:00+00', 0, false),
	(2, 0, '1986-04-01 00:00:00+00', 0, false),
	(2, 0, '1986-07-01 00:00:00+00', 0, false),
	(2, 0, '1986-10-01 00:00:00+00', 0, false),
	(2, 0, '1987-01-01 00:00:00+00', 0, false),
	(2, 0, '1987-04-01 00:00:00+00', 0, false),
	(2, 0, '1987-07-01 00:00:00+00', 0, false),
	(2, 0, '1987-10-01 00:00:00+00', 0, false),
	(2, 0, '1988-01-01 00:00:00+00', 0, false),
	(2, 0, '1988-04-01 00:00:00+00', 0, false),
	(2, 0, '1988-07-01 00:00:00+00', 0, false),
	(2, 0, '1988-10-01 00:00:00+00', 0, false),
	(2, 0, '1989-01-01 00:00:00+00', 0, false),
	(2, 0, '1989-04-01 00:00:00+00', 0, false),
	(1, 0, '1900-01-01 00:00:00+00', -0.011542667151190733, false),
	(1, 0, '1900-02-01 00:00:00+00', 0.21524017808599596, false),
	(1, 0, '1900-03-01 00:00:00+00', 0.4893718164968543, false),
	(1, 0, '1900-04-01 00:00:00+00', 0.7580024734005747, false),
	(1, 0, '1900-05-01 00:00:00+00', 0.9869478933273584, false),
	(1, 0, '1900-06-01 00:00:00+00', -0.02199918829604375, false),
	(1, 0, '1900-07-01 00:00:00+00', 0.27334338126940705, false),
	(1, 0, '1900-08-01 00:00:00+00', 0.46866319194074557, false),
	(1, 0, '1900-09-01 00:00:00+00', 0.7209693258201709, false),
	(1, 0, '1900-10-01 00:00:00+00', 0.9576695438624115, false),
	(1, 0, '1900-11-01 00:00:00+00', -0.026191872166167772, false),
	(1, 0, '1900-12-01 00:00:00+00', 0.2875201704835555, false),
	(1, 0, '1901-01-01 00:00:00+00', 0.5091202397880277, false),
	(1, 0, '1901-02-01 00:00:00+00', 0.6891112011849863, false),
	(1, 0, '1901-03-01 00:00:00+00', 1.0133149783599262, false),
	(1, 0, '1901-04-01 00:00:00+00', -0.005329484103561842, false),
	(1, 0, '1901-05-01 00:00:00+00', 0.2411144998308128, false),
	(1, 0, '1901-06-01 00:00:00+00', 0.4848165925501313, false),
	(1, 0, '1901-07-01 00:00:00+00', 0.751944609650729, false),
	(1, 0, '1901-08-01 00:00:00+00', 0.9913806201708943, false),
	(1, 0, '1901-09-01 00:00:00+00', -0.01038917358918029, false),
	(1, 0, '1901-10-01 00:00:00+00', 0.2548457277447546, false),
	(1, 0, '1901-11-01 00:00:00+00', 0.4879873942724071, false),
	(1, 0, '1901-12-01 00:00:00+00', 0.7468070821187778, false),
	(1, 0, '1902-01-01 00:00:00+00', 1.0098607709207625, false),
	(1, 0, '1902-02-01 00:00:00+00', -0.04694895628689342, false),
	(1, 0, '1902-03-01 00:00:00+00', 0.3185380582796563, false),
	(1, 0, '1902-04-01 00:00:00+00', 0.49851819013653476, false),
	(1, 0, '1902-05-01 00:00:00+00', 0.7704822482881629, false),
	(1, 0, '1902-06-01 00:00:00+00', 1.0513294086674045, false),
	(1, 0, '1902-07-01 00:00:00+00', -0.002058944653066601, false),
	(1, 0, '1902-08-01 00:00:00+00', 0.2687245027930574, false),
	(1, 0, '1902-09-01 00:00:00+00', 0.5005467116770497, false),
	(1, 0, '1902-10-01 00:00:00+00', 0.7142116278045221, false),
	(1, 0, '1902-11-01 00:00:00+00', 0.9910974376218619, false),
	(1, 0, '1902-12-01 00:00:00+00', -0.023635412402538768, false),
	(1, 0, '1903-01-01 00:00:00+00', 0.24401941473357822, false),
	(1, 0, '1903-02-01 00:00:00+00', 0.45171487877614214, false),
	(1, 0, '1903-03-01 00:00:00+00', 0.6956373308340942, false),
	(1, 0, '1903-04-01 00:00:00+00', 1.009719460308666, false),
	(1, 0, '1903-05-01 00:00:00+00', 0.02628577664589593, false),
	(1, 0, '1903-06-01 00:00:00+00', 0.27277892786390734, false),
	(1, 0, '1903-07-01 00:00:00+00', 0.4803787110197997, false),
	(1, 0, '1903-08-01 00:00:00+00', 0.7433413148903605, false),
	(1, 0, '1903-09-01 00:00:00+00', 0.952533521001674, false),
	(1, 0, '1903-10-01 00:00:00+00', -0.012660789224299498, false),
	(1, 0, '1903-11-01 00:00:00+00', 0.3145545830517885, false),
	(1, 0, '1903-12-01 00:00:00+00', 0.5633843105554659, false),
	(1, 0, '1904-01-01 00:00:00+00', 0.7466536222860601, false),
	(1, 0, '1904-02-01 00:00:00+00', 0.9800011972231182, false),
	(1, 0, '1904-03-01 00:00:00+00', 0.0025538053003127123, false),
	(1, 0, '1904-04-01 00:00:00+00', 0.2560583085754229, false),
	(1, 0, '1904-05-01 00:00:00+00', 0.4985900517950063, false),
	(1, 0, '1904-06-01 00:00:00+00', 0.6964426733798458, false),
	(1, 0, '1904-07-01 00:00:00+00', 1.0162381817199437, false),
	(1, 0, '1904-08-01 00:00:00+00', -0.00237943521083344, false),
	(1, 0, '1904-09-01 00:00:00+00', 0.289503250690546, false),
	(1, 0, '1904-10-01 00:00:00+00', 0.5135388598324798, false),
	(1, 0, '1904-11-01 00:00:00+00', 0.7870465321914878, false),
	(1, 0, '1904-12-01 00:00:00+00', 1.0012155137603869, false),
	(1, 0, '1905-01-01 00:00:00+00', -0.03388725928562536, false),
	(1, 0, '1905-02-01 00:00:00+00', 0.2404184225864338, false),
	(1, 0, '1905-03-01 00:00:00+00', 0.4764773586153551, false),
	(1, 0, '1905-04-01 00:00:00+00', 0.7115688972382261, false),
	(6, 0, '1900-01-01 00:00:00+00', -0.011542667151190733, false),
	(6, 0, '1900-02-01 00:00:00+00', 0.21524017808599596, false),
	(6, 0, '1900-03-01 00:00:00+00', 0.4893718164968543, false),
	(1, 0, '1905-05-01 00:00:00+00', 0.9866223039157063, false),
	(3, 0, '1974-10-01 00:00:00+00', 0, false),
	(3, 0, '1975-01-01 00:00:00+00', 0, false),
	(3, 0, '1975-04-01 00:00:00+00', 0, false),
	(3, 0, '1975-07-01 00:00:00+00', 0, false),
	(3, 0, '1975-10-01 00:00:00+00', 0, false),
	(3, 0, '1976-01-01 00:00:00+00', 0, false);
INSERT INTO monitor_data.points VALUES
	(3, 0, '1976-04-01 00:00:00+00', 0, false),
	(3, 0, '1976-07-01 00:00:00+00', 0, false),
	(3, 0, '1976-10-01 00:00:00+00', 0, false),
	(3, 0, '1977-01-01 00:00:00+00', 0, false),
	(3, 0, '1977-04-01 00:00:00+00', 0, false),
	(3, 0, '1977-07-01 00:00:00+00', 1, false),
	(3, 0, '1977-10-01 00:00:00+00', 1, false),
	(3, 0, '1978-01-01 00:00:00+00', 1, false),
	(3, 0, '1978-04-01 00:00:00+00', 1, false),
	(3, 0, '1978-07-01 00:00:00+00', 1, false),
	(3, 0, '1978-10-01 00:00:00+00', 1, false),
	(3, 0, '1979-01-01 00:00:00+00', 1, false),
	(3, 0, '1979-04-01 00:00:00+00', 1, false),
	(3, 0, '1979-07-01 00:00:00+00', 1, false),
	(3, 0, '1979-10-01 00:00:00+00', 1, false),
	(3, 0, '1980-01-01 00:00:00+00', 1, false),
	(3, 0, '1980-04-01 00:00:00+00', 1, false),
	(3, 0, '1980-07-01 00:00:00+00', 1, false),
	(3, 0, '1980-10-01 00:00:00+00', 1, false),
	(3, 0, '1981-01-01 00:00:00+00', 0, false),
	(3, 0, '1981-04-01 00:00:00+00', 0, false),
	(3, 0, '1981-07-01 00:00:00+00', 0, false),
	(3, 0, '1981-10-01 00:00:00+00', 0, false),
	(3, 0, '1982-01-01 00:00:00+00', 0, false),
	(3, 0, '1982-04-01 00:00:00+00', 0, false),
	(3, 0, '1982-07-01 00:00:00+00', 0, false),
	(3, 0, '1982-10-01 00:00:00+00', 0, false),
	(3, 0, '1983-01-01 00:00:00+00', 0, false),
	(3, 0, '1983-04-01 00:00:00+00', 0, false),
	(3, 0, '1983-07-01 00:00:00+00', 0, false),
	(3, 0, '1983-10-01 00:00:00+00', 0, false),
	(3, 0, '1984-01-01 00:00:00+00', 0, false),
	(3, 0, '1984-04-01 00:00:00+00', 0, false),
	(3, 0, '1984-07-01 00:00:00+00', 0, false),
	(3, 0, '1984-10-01 00:00:00+00', 0, false),
	(3, 0, '1985-01-01 00:00:00+00', 0, false),
	(3, 0, '1985-04-01 00:00:00+00', 0, false),
	(3, 0, '1985-07-01 00:00:00+00', 0, false),
	(3, 0, '1985-10-01 00:00:00+00', 0, false),
	(3, 0, '1986-01-01 00:00:00+00', 0, false),
	(3, 0, '1986-04-01 00:00:00+00', 0, false),
	(3, 0, '1986-07-01 00:00:00+00', 0, false),
	(3, 0, '1986-10-01 00:00:00+00', 0, false),
	(3, 0, '1987-01-01 00:00:00+00', 0, false),
	(3, 0, '1987-04-01 00:00:00+00', 0, false),
	(3, 0, '1987-07-01 00:00:00+00', 1, false),
	(3, 0, '1987-10-01 00:00:00+00', 1, false),
	(3, 0, '1988-01-01 00:00:00+00', 1, false),
	(3, 0, '1988-04-01 00:00:00+00', 1, false),
	(3, 0, '1988-07-01 00:00:00+00', 1, false),
	(3, 0, '1988-10-01 00:00:00+00', 1, false),
	(3, 0, '1989-01-01 00:00:00+00', 1, false),
	(3, 0, '1989-04-01 00:00:00+00', 1, false),
	(1, 0, '1905-06-01 00:00:00+00', -0.0072726512619839395, false);

INSERT INTO monitor_data.positions VALUES
	('TNSZWNMBH7MXJ6JDOLVYBJR7T7', 5, '2026-12-20 06:41:34.489682+00');

INSERT INTO monitor_data.progress VALUES
	(2, '{"basis": 0, "rules": "db1591f84636ed97", "alerts": {}, "period": "1989-04-01T00:00:00Z", "settled": 2, "stepped": "0d1701d6b6715e2b", "version": 2, "settings": "aa3834c7e63cd1d5", "evaluated": "0875266dc77a8b163e6b45f56416faaf"}', 2, 2, 'frequency: quarterly
transform: none
window: 60
max_gap: 1
backfill: 0
rebase_wait: 1h0m0s
zone: UTC
session: all
grid: 5m0s
tests:
- asymmetry
replicates: 999
seed: 0
scale: standard
interval: 0.9
first_lag: 1
lags: 5
powers:
- 2
- 1
bds:
  dimension: 2
  distance: 1.0
  raw: false
order: 0
delay: 0
form: logistic
serial_lags: 4
transition: ""
models:
- ar
horizon: 2
paths: 100
alerts:
  alpha: 0.05
  false_alarm_rate: 0.05
  for: 2
  hysteresis: 3.0
  resolve_after: 3
  breach: 4.0
  caution: 1.0
  kinds:
  - failing
', 'none', 'quarterly', 0, 4, '', 0, '', NULL, NULL, '', '', NULL, NULL, NULL),
	(4, '{"basis": 0, "rules": "19dcfbbee13b47d6", "alerts": {"kinds": {"downturn": {"now": {"level": "critical"}, "last": {"id": "4f094ced069479baf5491e9ca8a04e29", "kind": "downturn", "state": "firing", "period": "1989-Q2", "series": "hpi.north", "episode": "4f094ced069479baf5491e9ca8a04e29", "p_value": null, "summary": "hpi.north turned down in 1987-Q3, and in 1989-Q2 stood 14.1% below the peak of 1987-Q2.", "evidence": {"peak": "1987-Q2", "depth": 0.14131622064445595, "onset": "1987-Q3", "value": 125.78, "peak_value": 146.48, "seasonally_adjusted": false}, "revision": false, "severity": "critical"}, "before": {"level": "critical"}, "events": 1}, "asymmetry": {"now": {"level": "critical", "warning": 2, "critical": 2}, "last": {"id": "4a55cc1928679992cf85f9b24b8fd18f", "kind": "asymmetry", "state": "firing", "period": "1989-Q2", "series": "hpi.north", "episode": "4a55cc1928679992cf85f9b24b8fd18f", "p_value": 0.0004837929366231253, "summary": "hpi.north, 1989-Q2: year-on-year growth has troughs that are deeper than its peaks are high (p = 0.00048, last 60 quarters).", "evidence": {"direction": "deeper_troughs", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}, "revision": false, "severity": "critical", "direction": "deeper_troughs"}, "before": {"level": "warning", "warning": 2, "critical": 1}, "events": 1}}}, "period": "1989-04-01T00:00:00Z", "settled": 1, "stepped": "6891c6da8164c938", "version": 1, "settings": "35e861a12c9cbb7f", "evaluated": "dc81c26993ecae6cba372e463dc7cbe8", "transform": "yoy"}', 2, 2, 'frequency: quarterly
transform: yoy
measures: price
window: 60
max_gap: 1
backfill: 0
rebase_wait: 1h0m0s
zone: UTC
session: all
grid: 5m0s
tests:
- asymmetry
replicates: 999
seed: 0
scale: standard
interval: 0.9
first_lag: 1
lags: 5
powers:
- 2
- 1
bds:
  dimension: 2
  distance: 1.0
  raw: false
order: 0
delay: 0
form: logistic
serial_lags: 4
transition: ""
models:
- ar
horizon: 2
paths: 100
alerts:
  alpha: 0.05
  false_alarm_rate: 0.05
  for: 2
  hysteresis: 3.0
  resolve_after: 3
  breach: 4.0
  caution: 1.0
  kinds:
  - breadth
  - downturn
  - volatility_surge
  - exuberance
  - asymmetry
  - irreversibility
  - nonlinearity
  - dynamic_asymmetry
  - instability
  - regime_shift
  - forecast_breach
  - suspect_value
  - unwatched
  - stale
  - failing
', 'yoy', 'quarterly', 0, 2, '', 0, '', NULL, NULL, '', '', 'downturn', '1987-07-01 00:00:00+00', 0.14131622064445595),
	(3, '{"basis": 0, "alerts": {"kinds": {"breadth": {"now": {"level": "warning"}, "last": {"id": "2844fc95b69616ef040b47e9af778fe9", "kind": "breadth", "state": "firing", "period": "1989-Q2", "series": "group.towns", "episode": "2844fc95b69616ef040b47e9af778fe9", "p_value": null, "summary": "group.towns, 1989-Q2: 2 of 2 towns are in a downturn, led by hpi.north (14.1% below its peak) and hpi.south (14.1% below its peak); the group turned in 1987-Q3.", "evidence": {"onset": "1987-Q3", "share": 1, "awaited": 0, "leaders": ["hpi.north (14.1% below its peak)", "hpi.south (14.1% below its peak)"], "members": 2, "affected": 2}, "revision": false, "severity": "warning"}, "before": {"level": "warning"}, "events": 1}}}, "period": "1989-04-01T00:00:00Z", "settled": 0, "version": 0}', 1, 1, 'frequency: monthly
transform: none
window: 120
max_gap: 2
backfill: 40
rebase_wait: 1h0m0s
zone: UTC
session: all
grid: 5m0s
tests:
- default
replicates: 999
seed: 0
scale: standard
interval: 0.9
first_lag: 1
lags: 5
powers:
- 2
- 1
bds:
  dimension: 2
  distance: 1.0
  raw: false
order: 0
delay: 0
form: logistic
serial_lags: 4
transition: ""
models:
- naive
- ar
- lstar
- gstar
- ets
- har
- combined
horizon: 12
paths: 1000
alerts:
  alpha: 0.05
  false_alarm_rate: 0.05
  for: 2
  hysteresis: 3.0
  resolve_after: 3
  breach: 4.0
  caution: 1.0
  kinds:
  - breadth
  - downturn
  - volatility_surge
  - exuberance
  - asymmetry
  - irreversibility
  - nonlinearity
  - dynamic_asymmetry
  - instability
  - regime_shift
  - forecast_breach
  - suspect_value
  - unwatched
  - stale
  - failing
', 'none', 'quarterly', 0, 8, '', 0, '', NULL, NULL, '', '', 'downturn', '1987-07-01 00:00:00+00', 1),
	(5, '{"basis": 0, "rules": "19dcfbbee13b47d6", "alerts": {"kinds": {"downturn": {"now": {"level": "critical"}, "last": {"id": "b50da9476828caf7cb72c1ad08522b62", "kind": "downturn", "state": "firing", "period": "1989-Q2", "series": "hpi.south", "episode": "b50da9476828caf7cb72c1ad08522b62", "p_value": null, "summary": "hpi.south turned down in 1987-Q3, and in 1989-Q2 stood 14.1% below the peak of 1987-Q2.", "evidence": {"peak": "1987-Q2", "depth": 0.14131622064445595, "onset": "1987-Q3", "value": 125.78, "peak_value": 146.48, "seasonally_adjusted": false}, "revision": false, "severity": "critical"}, "before": {"level": "critical"}, "events": 1}, "asymmetry": {"now": {"level": "critical", "warning": 2, "critical": 2}, "last": {"id": "26efc53dfd1324c2d47b2608cd937a1c", "kind": "asymmetry", "state": "firing", "period": "1989-Q2", "series": "hpi.south", "episode": "26efc53dfd1324c2d47b2608cd937a1c", "p_value": 0.0004837929366231253, "summary": "hpi.south, 1989-Q2: year-on-year growth has troughs that are deeper than its peaks are high (p = 0.00048, last 60 quarters).", "evidence": {"direction": "deeper_troughs", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}, "revision": false, "severity": "critical", "direction": "deeper_troughs"}, "before": {"level": "warning", "warning": 2, "critical": 1}, "events": 1}}}, "period": "1989-04-01T00:00:00Z", "settled": 2, "stepped": "6891c6da8164c938", "version": 2, "settings": "35e861a12c9cbb7f", "evaluated": "c79b4da896002141cdf6f371840b0409", "transform": "yoy"}', 2, 2, 'frequency: quarterly
transform: yoy
measures: price
window: 60
max_gap: 1
backfill: 0
rebase_wait: 1h0m0s
zone: UTC
session: all
grid: 5m0s
tests:
- asymmetry
replicates: 999
seed: 0
scale: standard
interval: 0.9
first_lag: 1
lags: 5
powers:
- 2
- 1
bds:
  dimension: 2
  distance: 1.0
  raw: false
order: 0
delay: 0
form: logistic
serial_lags: 4
transition: ""
models:
- ar
horizon: 2
paths: 100
alerts:
  alpha: 0.05
  false_alarm_rate: 0.05
  for: 2
  hysteresis: 3.0
  resolve_after: 3
  breach: 4.0
  caution: 1.0
  kinds:
  - breadth
  - downturn
  - volatility_surge
  - exuberance
  - asymmetry
  - irreversibility
  - nonlinearity
  - dynamic_asymmetry
  - instability
  - regime_shift
  - forecast_breach
  - suspect_value
  - unwatched
  - stale
  - failing
', 'yoy', 'quarterly', 0, 3, '', 0, '', NULL, NULL, '', '', 'downturn', '1987-07-01 00:00:00+00', 0.14131622064445595),
	(6, '{"basis": 0, "rules": "e3d7ba8f7fb6b974", "alerts": {"kinds": {"unwatched": {"now": {"level": "warning"}, "last": {"id": "56b32bd1f0685f81409f1da0e4d26277", "kind": "unwatched", "state": "firing", "period": "1900-03", "series": "b", "episode": "56b32bd1f0685f81409f1da0e4d26277", "p_value": null, "summary": "b, 1900-03: the series is not being watched: only 3 of the 40 values that the tests need are in; load more history.", "evidence": {"cause": "only 3 of the 40 values that the tests need are in; load more history", "stopped": ["asymmetry", "irreversibility", "nonlinearity", "instability"]}, "revision": false, "severity": "warning"}, "before": {"level": "warning"}, "events": 1}}}, "settled": 1, "stepped": "32dbf62d2e48414b", "version": 1, "settings": "b0cf77b8cb08d8d7", "unwatched": "the series is not being watched: only 3 of the 40 values that the tests need are in; load more history"}', 1, 1, 'frequency: monthly
transform: none
window: 120
max_gap: 2
backfill: 40
rebase_wait: 1h0m0s
zone: UTC
session: all
grid: 5m0s
tests:
- default
replicates: 999
seed: 0
scale: standard
interval: 0.9
first_lag: 1
lags: 5
powers:
- 2
- 1
bds:
  dimension: 2
  distance: 1.0
  raw: false
order: 0
delay: 0
form: logistic
serial_lags: 4
transition: ""
models:
- naive
- ar
- lstar
- gstar
- ets
- har
- combined
horizon: 12
paths: 1000
alerts:
  alpha: 0.05
  false_alarm_rate: 0.05
  for: 2
  hysteresis: 3.0
  resolve_after: 3
  breach: 4.0
  caution: 1.0
  kinds:
  - breadth
  - downturn
  - volatility_surge
  - exuberance
  - asymmetry
  - irreversibility
  - nonlinearity
  - dynamic_asymmetry
  - instability
  - regime_shift
  - forecast_breach
  - suspect_value
  - unwatched
  - stale
  - failing
', 'none', 'monthly', 0, NULL, 'only 3 of the 40 values that the tests need are in; load more history', 0, '', NULL, '2027-04-19 06:41:32.265997+00', 'the series is not being watched: only 3 of the 40 values that the tests need are in; load more history', '', NULL, NULL, NULL),
	(1, '{"basis": 0, "rules": "e3d7ba8f7fb6b974", "alerts": {"kinds": {"irreversibility": {"now": {"level": "critical", "warning": 2, "critical": 2}, "last": {"id": "0d143651c5760626956112ae00efcc11", "kind": "irreversibility", "state": "firing", "title": "Simulated", "period": "1905-04", "series": "a", "episode": "0d143651c5760626956112ae00efcc11", "p_value": 0.00024189646831156264, "summary": "Simulated, 1905-04: the series falls faster than it rises (p = 0.00024, last 60 months).", "evidence": {"lag": 1, "direction": "falls_faster", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}, "revision": false, "severity": "critical", "direction": "falls_faster"}, "before": {"level": "critical", "warning": 2, "critical": 2}, "events": 1}}}, "period": "1905-06-01T00:00:00Z", "settled": 3, "stepped": "296973e27dcd662a", "version": 3, "settings": "0fa7b6fa576f2c75", "evaluated": "7cad061fb4d5d3137403cfce4a415936"}', 3, 3, 'frequency: monthly
transform: none
window: 60
max_gap: 2
backfill: 2
rebase_wait: 1h0m0s
zone: UTC
session: all
grid: 5m0s
tests:
- asymmetry
- sieve_cubic
replicates: 999
seed: 0
scale: standard
interval: 0.9
first_lag: 1
lags: 5
powers:
- 2
- 1
bds:
  dimension: 2
  distance: 1.0
  raw: false
order: 0
delay: 0
form: logistic
serial_lags: 4
transition: ""
models:
- ar
horizon: 2
paths: 100
alerts:
  alpha: 0.05
  false_alarm_rate: 0.05
  for: 2
  hysteresis: 3.0
  resolve_after: 3
  breach: 4.0
  caution: 1.0
  kinds:
  - breadth
  - downturn
  - volatility_surge
  - exuberance
  - asymmetry
  - irreversibility
  - nonlinearity
  - dynamic_asymmetry
  - instability
  - regime_shift
  - forecast_breach
  - suspect_value
  - unwatched
  - stale
  - failing
', 'none', 'monthly', 0, 9, '', 0, '', NULL, '2027-04-19 06:41:34.663526+00', '', '', NULL, NULL, NULL);

INSERT INTO monitor_data.rejects OVERRIDING SYSTEM VALUE VALUES
	(1, 'monitor.obs.unknown', '\x5b7b22706572696f64223a22313930302d3031222c2276616c7565223a2d302e3031313534323636373135313139303733337d5d', 'unknown series "unknown"; add it under series: in the config, or load it with monitor import, and then run monitor rejects retry', '2026-12-20 06:41:34.489682+00');

INSERT INTO monitor_data.results VALUES
	(1, 'asymmetry', 1, -6.038672773933669, 0.0004837929366231253, '{"direction": "deeper_troughs", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.00048, last 60 quarters).', 'The jump of 1977-Q3 and 1977-Q4 is taken out, since its echo a year later is not news.', NULL),
	(2, 'asymmetry', 1, -6.038672773933669, 0.0004837929366231253, '{"direction": "deeper_troughs", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.00048, last 60 quarters).', 'The jump of 1977-Q3 and 1977-Q4 is taken out, since its echo a year later is not news.', NULL),
	(3, 'asymmetry', 1, -6.0410875399135, 0.0004837929366231253, '{"direction": "deeper_troughs", "replicates": 4133, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', 'Year-on-year growth has troughs that are deeper than its peaks are high (p = 0.00048, last 60 quarters).', 'The jump of 1977-Q3 and 1977-Q4 is taken out, since its echo a year later is not news.', NULL),
	(4, 'asymmetry', 1, NULL, NULL, NULL, NULL, NULL, 'the window is constant: every value is 0, up to rounding'),
	(4, 'forecast', 2, NULL, NULL, NULL, NULL, NULL, 'the window is constant: every value is 0, up to rounding'),
	(5, 'sieve_cubic', 1, -0.02124039890540313, 0.962, '{"skew": "left", "order": 6, "p_value": 0.962, "interval": {"lower": -0.811217229454173, "upper": 0.6746179533190368, "coverage": 0.9}, "statistic": -0.02124039890540313, "heavy_ties": false, "replicates": 999, "tied_share": 0}', 'There is no evidence that the peaks and troughs of the series are unequal (p = 0.96, 60 months to 1905-05).', NULL, NULL),
	(5, 'asymmetry', 2, -0.11373553211014989, 1, '{"direction": "deeper_troughs", "replicates": 12, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', 'The series shows no sign of unequal peaks and troughs (p = 1, last 60 months).', NULL, NULL),
	(6, 'sieve_cubic', 1, -0.01986692849659839, 0.967, '{"skew": "left", "order": 6, "p_value": 0.967, "interval": {"lower": -0.7341603573410519, "upper": 0.6076774645523151, "coverage": 0.9}, "statistic": -0.01986692849659839, "heavy_ties": false, "replicates": 999, "tied_share": 0}', 'There is no evidence that the peaks and troughs of the series are unequal (p = 0.97, 60 months to 1905-04).', NULL, NULL),
	(6, 'asymmetry', 2, -0.10220216665088376, 1, '{"direction": "deeper_troughs", "replicates": 12, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', 'The series shows no sign of unequal peaks and troughs (p = 1, last 60 months).', NULL, NULL),
	(7, 'sieve_cubic', 1, -0.023337515996968726, 0.954, '{"skew": "left", "order": 6, "p_value": 0.954, "interval": {"lower": -0.8572670728597971, "upper": 0.5815228900855179, "coverage": 0.9}, "statistic": -0.023337515996968726, "heavy_ties": false, "replicates": 999, "tied_share": 0}', 'There is no evidence that the peaks and troughs of the series are unequal (p = 0.95, 60 months to 1905-03).', NULL, NULL),
	(7, 'asymmetry', 2, -0.11275159386505593, 1, '{"direction": "deeper_troughs", "replicates": 12, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', 'The series shows no sign of unequal peaks and troughs (p = 1, last 60 months).', NULL, NULL),
	(8, 'asymmetry', 1, -1.9837329297080277, 0.02751395850095557, '{"direction": "deeper_troughs", "replicates": 13650, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.00021979027335874675}', 'There is weak evidence, too little for a warning, that year-on-year growth, pooled over 2 members, has troughs that are deeper than its peaks are high (p = 0.028, last 60 quarters).', NULL, NULL),
	(8, 'irreversibility', 2, -0.14192513329551917, 0.9230769230769231, '{"lag": 1, "direction": "falls_faster", "replicates": 13, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.00021979027335874675}', 'Year-on-year growth, pooled over 2 members, shows no sign of rises and falls differing in speed (p = 0.92, last 60 quarters).', NULL, NULL),
	(8, 'nonlinearity', 3, 9.536771613975786, 0.3, '{"delay": 2, "replicates": 40, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.00021979027335874675}', 'Year-on-year growth, pooled over 2 members, shows no sign of regimes (p = 0.3, last 60 quarters).', NULL, NULL),
	(9, 'sieve_cubic', 1, -0.017639591603238896, 0.973, '{"skew": "left", "order": 6, "p_value": 0.973, "interval": {"lower": -0.7566092707592212, "upper": 0.6239073154106068, "coverage": 0.9}, "statistic": -0.017639591603238896, "heavy_ties": false, "replicates": 999, "tied_share": 0}', 'There is no evidence that the peaks and troughs of the series are unequal (p = 0.97, 60 months to 1905-06).', NULL, NULL),
	(9, 'asymmetry', 2, -0.08509216083513788, 1, '{"direction": "deeper_troughs", "replicates": 12, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', 'The series shows no sign of unequal peaks and troughs (p = 1, last 60 months).', NULL, NULL),
	(10, 'sieve_cubic', 1, -0.01991192686561758, 0.971, '{"skew": "left", "order": 6, "p_value": 0.971, "interval": {"lower": -0.749218896217588, "upper": 0.640363618747005, "coverage": 0.9}, "statistic": -0.01991192686561758, "heavy_ties": false, "replicates": 999, "tied_share": 0}', 'There is no evidence that the peaks and troughs of the series are unequal (p = 0.97, 60 months to 1905-05).', NULL, NULL),
	(10, 'asymmetry', 2, -0.10257395452506347, 1, '{"direction": "deeper_troughs", "replicates": 12, "clear_threshold": 0.03, "warning_threshold": 0.01, "critical_threshold": 0.0007260018224450129}', 'The series shows no sign of unequal peaks and troughs (p = 1, last 60 months).', NULL, NULL);

INSERT INTO monitor_data.series OVERRIDING SYSTEM VALUE VALUES
	(2, 'gap', '', 'quarterly', NULL, 2, 2, '1970-01-01 00:00:00+00', '1989-04-01 00:00:00+00', '1989-04-01 00:00:00+00', '2026-12-20 06:41:32.541746+00', '2026-12-20 06:41:31.579233+00', '@every 1s', '780d5ae4c00d73abfd138e36', NULL, NULL, '', false, '', 'quiet', 0),
	(6, 'b', '', 'monthly', '{"name": "b", "frequency": "monthly"}', 1, 0, '1900-01-01 00:00:00+00', '1900-03-01 00:00:00+00', '1900-03-01 00:00:00+00', '2026-12-20 06:41:32.265997+00', '2026-12-20 06:41:32.265997+00', '@every 5s', '4be72f899582dc9906bd487e', NULL, NULL, '', false, '', 'unwatched', 1),
	(4, 'hpi.north', '', 'quarterly', NULL, 1, 0, '1970-01-01 00:00:00+00', '1989-04-01 00:00:00+00', '1989-04-01 00:00:00+00', '2026-12-20 06:41:30.846478+00', '2026-12-20 06:41:30.846479+00', '@every 1s', 'd131f0ba02f9c365420c1c17', NULL, NULL, '', false, '', 'critical', 2),
	(5, 'hpi.south', '', 'quarterly', NULL, 2, 2, '1970-01-01 00:00:00+00', '1989-04-01 00:00:00+00', '1989-04-01 00:00:00+00', '2026-12-20 06:41:31.551326+00', '2026-12-20 06:41:30.31321+00', '@every 1s', 'd131f0ba02f9c365420c1c17', NULL, NULL, '', false, '', 'critical', 2),
	(3, 'group.towns', '', 'quarterly', NULL, 1, 0, '1974-10-01 00:00:00+00', '1989-04-01 00:00:00+00', '1989-04-01 00:00:00+00', '2026-12-20 06:41:34.337094+00', '2026-12-20 06:41:34.337094+00', '@every 5s', '066cd5bd0817fe18ec8f3c81', NULL, NULL, '', false, '', 'warning', 1),
	(1, 'a', 'Simulated', 'monthly', NULL, 3, 2, '1900-01-01 00:00:00+00', '1905-06-01 00:00:00+00', '1905-06-01 00:00:00+00', '2026-12-20 06:41:34.663526+00', '2026-12-20 06:41:34.663526+00', '@every 1s', '575a3685435e6377600e1cba', NULL, NULL, '', false, '', 'critical', 1);

INSERT INTO monitor_data.silences OVERRIDING SYSTEM VALUE VALUES
	(1, 'b', NULL, '2200-01-01 00:00:00+00', 'simulated', '2026-12-20 06:41:32.400128+00');

INSERT INTO monitor_data.sources OVERRIDING SYSTEM VALUE VALUES
	(1, 'hpi.north', '300aa8a95976e836', '\x7b22646967657374223a2238346530313133636539643139313964222c226861645f64617461223a747275652c2266696c6573223a7b227072696365732e637376223a7b2273697a65223a313136392c226d6f646966696564223a313739373734343037363831343632323134312c227175696574223a313739373734343037363831343632323134312c2272656164223a747275657d7d7d', '2026-12-20 06:41:40+00', NULL, 0, false);

INSERT INTO monitor_jobs.river_job VALUES
	(3, 'completed', 1, 30000, '2026-12-20 06:41:30.401438+00', '2026-12-20 06:41:30.081079+00', '2026-12-20 06:41:30.615613+00', '2026-12-20 06:41:30.081079+00', 1, '{"series": 4}', '{vm_2026_12_20T06_41_29_651103}', NULL, 'evaluate', '{}', 'evaluate', '{}', NULL, NULL),
	(1, 'completed', 1, 30000, '2026-12-20 06:41:30.401438+00', '2026-12-20 06:41:30.081079+00', '2026-12-20 06:41:30.858831+00', '2026-12-20 06:41:30.081079+00', 1, '{"series": 1}', '{vm_2026_12_20T06_41_29_651103}', NULL, 'evaluate', '{}', 'evaluate', '{}', NULL, NULL),
	(5, 'completed', 1, 30000, '2026-12-20 06:41:30.66686+00', '2026-12-20 06:41:30.549758+00', '2026-12-20 06:41:31.178876+00', '2026-12-20 06:41:30.549758+00', 1, '{"source": 1}', '{vm_2026_12_20T06_41_29_651103}', NULL, 'poll', '{}', 'poll', '{}', NULL, NULL),
	(2, 'completed', 1, 30000, '2026-12-20 06:41:30.912246+00', '2026-12-20 06:41:30.081079+00', '2026-12-20 06:41:31.394416+00', '2026-12-20 06:41:30.78125+00', 1, '{"series": 5}', '{vm_2026_12_20T06_41_29_651103,vm_2026_12_20T06_41_29_651103}', NULL, 'evaluate', '{"snoozes": 1}', 'evaluate', '{}', NULL, NULL),
	(4, 'completed', 1, 30000, '2026-12-20 06:41:30.912246+00', '2026-12-20 06:41:30.081079+00', '2026-12-20 06:41:31.318674+00', '2026-12-20 06:41:30.856621+00', 1, '{"series": 2}', '{vm_2026_12_20T06_41_29_651103,vm_2026_12_20T06_41_29_651103}', NULL, 'evaluate', '{"snoozes": 1}', 'evaluate', '{}', NULL, NULL),
	(7, 'completed', 1, 30000, '2026-12-20 06:41:31.394911+00', '2026-12-20 06:41:31.355899+00', '2026-12-20 06:41:31.591884+00', '2026-12-20 06:41:31.355899+00', 1, '{"delivery": 1}', '{vm_2026_12_20T06_41_29_651103}', NULL, 'deliver', '{}', 'deliver_8aba625add8cc9d0', '{}', NULL, NULL),
	(9, 'completed', 1, 30000, '2026-12-20 06:41:31.394911+00', '2026-12-20 06:41:31.355899+00', '2026-12-20 06:41:31.547712+00', '2026-12-20 06:41:31.355899+00', 1, '{"delivery": 3}', '{vm_2026_12_20T06_41_29_651103}', NULL, 'deliver', '{}', 'deliver_8aba625add8cc9d0', '{}', NULL, NULL),
	(17, 'completed', 1, 30000, '2026-12-20 06:41:33.405917+00', '2026-12-20 06:41:33.329332+00', '2026-12-20 06:41:33.718734+00', '2026-12-20 06:41:33.329332+00', 1, '{"series": 2}', '{vm_2026_12_20T06_41_29_651103}', NULL, 'evaluate', '{}', 'evaluate', '{}', NULL, NULL),
	(11, 'completed', 1, 30000, '2026-12-20 06:41:32.268475+00', '2026-12-20 06:41:31.677411+00', '2026-12-20 06:41:32.516099+00', '2026-12-20 06:41:31.677411+00', 1, '{"series": 5}', '{vm_2026_12_20T06_41_29_651103}', NULL, 'evaluate', '{}', 'evaluate', '{}', NULL, NULL),
	(6, 'completed', 1, 30000, '2026-12-20 06:41:32.268475+00', '2026-12-20 06:41:31.253289+00', '2026-12-20 06:41:32.397654+00', '2026-12-20 06:41:31.548032+00', 1, '{"series": 4}', '{vm_2026_12_20T06_41_29_651103,vm_2026_12_20T06_41_29_651103}', NULL, 'evaluate', '{"snoozes": 1}', 'evaluate', '{}', NULL, NULL),
	(12, 'completed', 1, 30000, '2026-12-20 06:41:32.399518+00', '2026-12-20 06:41:32.355538+00', '2026-12-20 06:41:32.596393+00', '2026-12-20 06:41:32.355538+00', 1, '{"delivery": 5}', '{vm_2026_12_20T06_41_29_651103}', NULL, 'deliver', '{}', 'deliver_8aba625add8cc9d0', '{}', NULL, NULL),
	(14, 'completed', 1, 30000, '2026-12-20 06:41:32.399518+00', '2026-12-20 06:41:32.355538+00', '2026-12-20 06:41:32.533695+00', '2026-12-20 06:41:32.355538+00', 1, '{"delivery": 7}', '{vm_2026_12_20T06_41_29_651103}', NULL, 'deliver', '{}', 'deliver_8aba625add8cc9d0', '{}', NULL, NULL),
	(13, 'available', 0, 30000, '2026-12-20 06:41:33.857054+00', '2026-12-20 06:41:32.355538+00', NULL, '2026-12-20 06:41:35.904252+00', 1, '{"delivery": 6}', '{vm_2026_12_20T06_41_29_651103,vm_2026_12_20T06_41_29_651103}', NULL, 'deliver', '{"snoozes": 2}', 'deliver_a92c36e66a25ee99', '{}', NULL, NULL),
	(16, 'completed', 1, 30000, '2026-12-20 06:41:33.405917+00', '2026-12-20 06:41:33.329332+00', '2026-12-20 06:41:33.993958+00', '2026-12-20 06:41:33.329332+00', 1, '{"series": 1}', '{vm_2026_12_20T06_41_29_651103}', NULL, 'evaluate', '{}', 'evaluate', '{}', NULL, NULL),
	(15, 'available', 0, 30000, '2026-12-20 06:41:33.857054+00', '2026-12-20 06:41:32.355538+00', NULL, '2026-12-20 06:41:35.919981+00', 1, '{"delivery": 8}', '{vm_2026_12_20T06_41_29_651103,vm_2026_12_20T06_41_29_651103}', NULL, 'deliver', '{"snoozes": 2}', 'deliver_a92c36e66a25ee99', '{}', NULL, NULL),
	(19, 'completed', 1, 30000, '2026-12-20 06:41:33.987808+00', '2026-12-20 06:41:33.971912+00', '2026-12-20 06:41:34.016891+00', '2026-12-20 06:41:33.971912+00', 1, '{"delivery": 9}', '{vm_2026_12_20T06_41_29_651103}', NULL, 'deliver', '{}', 'deliver_8aba625add8cc9d0', '{}', NULL, NULL),
	(20, 'available', 0, 30000, '2026-12-20 06:41:33.991694+00', '2026-12-20 06:41:33.971912+00', NULL, '2026-12-20 06:41:35.106913+00', 1, '{"delivery": 10}', '{vm_2026_12_20T06_41_29_651103}', NULL, 'deliver', '{"snoozes": 1}', 'deliver_a92c36e66a25ee99', '{}', NULL, NULL),
	(18, 'completed', 1, 30000, '2026-12-20 06:41:34.202928+00', '2026-12-20 06:41:33.971912+00', '2026-12-20 06:41:34.252095+00', '2026-12-20 06:41:33.971912+00', 4, '{"series": 1}', '{vm_2026_12_20T06_41_29_651103}', NULL, 'backfill', '{}', 'evaluate', '{}', NULL, NULL),
	(21, 'completed', 1, 30000, '2026-12-20 06:41:34.201184+00', '2026-12-20 06:41:34.138828+00', '2026-12-20 06:41:34.427456+00', '2026-12-20 06:41:34.138828+00', 1, '{"series": 3}', '{vm_2026_12_20T06_41_29_651103}', NULL, 'evaluate', '{}', 'evaluate', '{}', NULL, NULL),
	(22, 'completed', 1, 30000, '2026-12-20 06:41:34.201184+00', '2026-12-20 06:41:34.138828+00', '2026-12-20 06:41:34.390133+00', '2026-12-20 06:41:34.138828+00', 1, '{"series": 6}', '{vm_2026_12_20T06_41_29_651103}', NULL, 'evaluate', '{}', 'evaluate', '{}', NULL, NULL),
	(26, 'available', 0, 30000, '2026-12-20 06:41:34.457324+00', '2026-12-20 06:41:34.387065+00', NULL, '2026-12-20 06:41:35.558226+00', 1, '{"delivery": 14}', '{vm_2026_12_20T06_41_29_651103}', NULL, 'deliver', '{"snoozes": 1}', 'deliver_a92c36e66a25ee99', '{}', NULL, NULL),
	(23, 'completed', 1, 30000, '2026-12-20 06:41:34.387329+00', '2026-12-20 06:41:34.376619+00', '2026-12-20 06:41:34.462569+00', '2026-12-20 06:41:34.376619+00', 1, '{"delivery": 11}', '{vm_2026_12_20T06_41_29_651103}', NULL, 'deliver', '{}', 'deliver_8aba625add8cc9d0', '{}', NULL, NULL),
	(24, 'completed', 1, 30000, '2026-12-20 06:41:34.388865+00', '2026-12-20 06:41:34.376619+00', '2026-12-20 06:41:34.452403+00', '2026-12-20 06:41:34.376619+00', 1, '{"delivery": 12}', '{vm_2026_12_20T06_41_29_651103}', NULL, 'deliver', '{}', 'deliver_a92c36e66a25ee99', '{}', NULL, NULL),
	(25, 'completed', 1, 30000, '2026-12-20 06:41:34.452644+00', '2026-12-20 06:41:34.387065+00', '2026-12-20 06:41:34.466626+00', '2026-12-20 06:41:34.387065+00', 1, '{"delivery": 13}', '{vm_2026_12_20T06_41_29_651103}', NULL, 'deliver', '{}', 'deliver_8aba625add8cc9d0', '{}', NULL, NULL),
	(10, 'available', 0, 30000, '2026-12-20 06:41:34.918055+00', '2026-12-20 06:41:31.355899+00', NULL, '2026-12-20 06:41:38.953205+00', 1, '{"delivery": 4}', '{vm_2026_12_20T06_41_29_651103,vm_2026_12_20T06_41_29_651103,vm_2026_12_20T06_41_29_651103}', NULL, 'deliver', '{"snoozes": 3}', 'deliver_a92c36e66a25ee99', '{}', NULL, NULL),
	(8, 'available', 0, 30000, '2026-12-20 06:41:34.918055+00', '2026-12-20 06:41:31.355899+00', NULL, '2026-12-20 06:41:38.949024+00', 1, '{"delivery": 2}', '{vm_2026_12_20T06_41_29_651103,vm_2026_12_20T06_41_29_651103,vm_2026_12_20T06_41_29_651103}', NULL, 'deliver', '{"snoozes": 3}', 'deliver_a92c36e66a25ee99', '{}', NULL, NULL),
	(27, 'completed', 1, 30000, '2026-12-20 06:41:35.050406+00', '2026-12-20 06:41:35.018846+00', '2026-12-20 06:41:35.097982+00', '2026-12-20 06:41:35.018846+00', 1, '{"series": 1}', '{vm_2026_12_20T06_41_29_651103}', NULL, 'evaluate', '{}', 'evaluate', '{}', NULL, NULL),
	(28, 'completed', 1, 30000, '2026-12-20 06:41:35.098633+00', '2026-12-20 06:41:35.084305+00', '2026-12-20 06:41:35.137761+00', '2026-12-20 06:41:35.084305+00', 4, '{"series": 1}', '{vm_2026_12_20T06_41_29_651103}', NULL, 'backfill', '{}', 'evaluate', '{}', NULL, NULL);

INSERT INTO monitor_jobs.river_migration VALUES
	('main', 1, '2026-12-20 06:41:27.489656+00'),
	('main', 2, '2026-12-20 06:41:27.589255+00'),
	('main', 3, '2026-12-20 06:41:27.907307+00'),
	('main', 4, '2026-12-20 06:41:28.033035+00'),
	('main', 5, '2026-12-20 06:41:28.138275+00'),
	('main', 6, '2026-12-20 06:41:28.275331+00'),
	('main', 7, '2026-12-20 06:41:28.350604+00'),
	('main', 8, '2026-12-20 06:41:28.38529+00');

INSERT INTO monitor_jobs.river_queue VALUES
	('evaluate', '2026-12-20 06:41:30.105288+00', '{}', NULL, '2026-12-20 06:41:30.105288+00'),
	('deliver_a92c36e66a25ee99', '2026-12-20 06:41:30.159047+00', '{}', NULL, '2026-12-20 06:41:30.159047+00'),
	('deliver_8aba625add8cc9d0', '2026-12-20 06:41:30.168777+00', '{}', NULL, '2026-12-20 06:41:30.168777+00'),
	('poll', '2026-12-20 06:41:30.174002+00', '{}', NULL, '2026-12-20 06:41:30.174002+00');

SELECT pg_catalog.setval('monitor_data.alert_events_sequence_seq', 7, true);

SELECT pg_catalog.setval('monitor_data.deliveries_id_seq', 14, true);

SELECT pg_catalog.setval('monitor_data.evaluations_id_seq', 10, true);

SELECT pg_catalog.setval('monitor_data.migrations_id_seq', 12, true);

SELECT pg_catalog.setval('monitor_data.rejects_id_seq', 1, true);

SELECT pg_catalog.setval('monitor_data.series_id_seq', 6, true);

SELECT pg_catalog.setval('monitor_data.silences_id_seq', 1, true);

SELECT pg_catalog.setval('monitor_data.sources_id_seq', 1, true);

SELECT pg_catalog.setval('monitor_jobs.river_job_id_seq', 28, true);

SELECT pg_catalog.setval('monitor_jobs.river_notification_id_seq', 1, false);

ALTER TABLE ONLY monitor_data.alert_events
    ADD CONSTRAINT alert_events_id_key UNIQUE (id);

ALTER TABLE ONLY monitor_data.alert_events
    ADD CONSTRAINT alert_events_pkey PRIMARY KEY (sequence);

ALTER TABLE ONLY monitor_data.alerts
    ADD CONSTRAINT alerts_pkey PRIMARY KEY (series_id, kind);

ALTER TABLE ONLY monitor_data.catalog
    ADD CONSTRAINT catalog_pkey PRIMARY KEY ("position");

ALTER TABLE ONLY monitor_data.channels
    ADD CONSTRAINT channels_pkey PRIMARY KEY (name);

ALTER TABLE ONLY monitor_data.corrections
    ADD CONSTRAINT corrections_pkey PRIMARY KEY (series_id, period);

ALTER TABLE ONLY monitor_data.days
    ADD CONSTRAINT days_pkey PRIMARY KEY (series_id, day);

ALTER TABLE ONLY monitor_data.deliveries
    ADD CONSTRAINT deliveries_event_channel_key UNIQUE (event, channel);

ALTER TABLE ONLY monitor_data.deliveries
    ADD CONSTRAINT deliveries_pkey PRIMARY KEY (id);

ALTER TABLE ONLY monitor_data.dependencies
    ADD CONSTRAINT dependencies_pkey PRIMARY KEY (series_id, role);

ALTER TABLE ONLY monitor_data.derivations
    ADD CONSTRAINT derivations_pkey PRIMARY KEY (series_id);

ALTER TABLE ONLY monitor_data.evaluations
    ADD CONSTRAINT evaluations_pkey PRIMARY KEY (id);

ALTER TABLE ONLY monitor_data.evaluations
    ADD CONSTRAINT evaluations_series_id_window_end_key_key UNIQUE (series_id, window_end, key);

ALTER TABLE ONLY monitor_data.feeds
    ADD CONSTRAINT feeds_pkey PRIMARY KEY (series_id);

ALTER TABLE ONLY monitor_data.forecasts
    ADD CONSTRAINT forecasts_pkey PRIMARY KEY (evaluation_id, model, horizon);

ALTER TABLE ONLY monitor_data.former_names
    ADD CONSTRAINT former_names_pkey PRIMARY KEY (name);

ALTER TABLE ONLY monitor_data.members
    ADD CONSTRAINT members_pkey PRIMARY KEY (group_id, series_id);

ALTER TABLE ONLY monitor_data.migrations
    ADD CONSTRAINT migrations_pkey PRIMARY KEY (id);

ALTER TABLE ONLY monitor_data.observations
    ADD CONSTRAINT observations_pkey PRIMARY KEY (series_id, period, known_at, version);

ALTER TABLE ONLY monitor_data.phases
    ADD CONSTRAINT phases_pkey PRIMARY KEY (series_id, period);

ALTER TABLE ONLY monitor_data.points
    ADD CONSTRAINT points_pkey PRIMARY KEY (series_id, basis, period);

ALTER TABLE ONLY monitor_data.positions
    ADD CONSTRAINT positions_pkey PRIMARY KEY (stream);

ALTER TABLE ONLY monitor_data.progress
    ADD CONSTRAINT progress_pkey PRIMARY KEY (series_id);

ALTER TABLE ONLY monitor_data.refused_reload
    ADD CONSTRAINT refused_reload_pkey PRIMARY KEY (one);

ALTER TABLE ONLY monitor_data.rejects
    ADD CONSTRAINT rejects_pkey PRIMARY KEY (id);

ALTER TABLE ONLY monitor_data.repeats
    ADD CONSTRAINT repeats_pkey PRIMARY KEY (series_id, period);

ALTER TABLE ONLY monitor_data.results
    ADD CONSTRAINT results_pkey PRIMARY KEY (evaluation_id, test);

ALTER TABLE ONLY monitor_data.series
    ADD CONSTRAINT series_name_key UNIQUE (name);

ALTER TABLE ONLY monitor_data.series
    ADD CONSTRAINT series_pkey PRIMARY KEY (id);

ALTER TABLE ONLY monitor_data.silences
    ADD CONSTRAINT silences_pkey PRIMARY KEY (id);

ALTER TABLE ONLY monitor_data.sources
    ADD CONSTRAINT sources_entry_key UNIQUE (entry);

ALTER TABLE ONLY monitor_data.sources
    ADD CONSTRAINT sources_pkey PRIMARY KEY (id);

ALTER TABLE ONLY monitor_jobs.river_job
    ADD CONSTRAINT river_job_pkey PRIMARY KEY (id);

ALTER TABLE ONLY monitor_jobs.river_leader
    ADD CONSTRAINT river_leader_pkey PRIMARY KEY (name);

ALTER TABLE ONLY monitor_jobs.river_migration
    ADD CONSTRAINT river_migration_pkey1 PRIMARY KEY (line, version);

ALTER TABLE ONLY monitor_jobs.river_notification
    ADD CONSTRAINT river_notification_pkey PRIMARY KEY (id);

ALTER TABLE ONLY monitor_jobs.river_queue
    ADD CONSTRAINT river_queue_pkey PRIMARY KEY (name);

CREATE INDEX alert_events_recent ON monitor_data.alert_events USING btree (recorded_at);

CREATE INDEX alert_events_series ON monitor_data.alert_events USING btree (series_id, kind, sequence);

CREATE INDEX alerts_firing ON monitor_data.alerts USING btree (series_id, severity) WHERE (state = 'firing'::text);

CREATE INDEX catalog_derived ON monitor_data.catalog USING btree ("position") WHERE derived;

CREATE INDEX deliveries_lane ON monitor_data.deliveries USING btree (series_id, kind, channel, event);

CREATE INDEX deliveries_listed ON monitor_data.deliveries USING btree (((state = 'pending'::text)), id);

CREATE INDEX deliveries_open ON monitor_data.deliveries USING btree (state) WHERE (state = ANY (ARRAY['pending'::text, 'silenced'::text]));

CREATE INDEX deliveries_queue ON monitor_data.deliveries USING btree (channel, state, queued_at, id) WHERE (state = ANY (ARRAY['pending'::text, 'silenced'::text]));

CREATE INDEX deliveries_recent ON monitor_data.deliveries USING btree (channel, delivered_at) WHERE (state = 'delivered'::text);

CREATE INDEX deliveries_silence ON monitor_data.deliveries USING btree (silence) WHERE (state = 'silenced'::text);

CREATE INDEX dependencies_input ON monitor_data.dependencies USING btree (input);

CREATE INDEX derivations_due ON monitor_data.derivations USING btree (series_id) WHERE (due_from IS NOT NULL);

CREATE UNIQUE INDEX evaluations_current ON monitor_data.evaluations USING btree (series_id, window_end) WHERE current;

CREATE INDEX evaluations_detailed ON monitor_data.evaluations USING btree (evaluated_at) WHERE (NOT thinned);

CREATE INDEX feeds_source ON monitor_data.feeds USING btree (source_id);

CREATE INDEX members_series ON monitor_data.members USING btree (series_id);

CREATE INDEX phases_begun ON monitor_data.phases USING btree (series_id, period) WHERE (period = since);

CREATE INDEX progress_review ON monitor_data.progress USING btree (review_at) WHERE (review_at IS NOT NULL);

CREATE INDEX rejects_received ON monitor_data.rejects USING btree (received_at);

CREATE INDEX series_due ON monitor_data.series USING btree (schedule) WHERE ((due_since IS NOT NULL) AND (queued_at IS NULL));

CREATE INDEX series_unseen ON monitor_data.series USING btree (id) WHERE (schedule IS NULL);

CREATE INDEX series_urgent ON monitor_data.series USING btree (id) WHERE urgent;

CREATE INDEX sources_next ON monitor_data.sources USING btree (next_at);

CREATE INDEX river_job_args_index ON monitor_jobs.river_job USING gin (args);

CREATE INDEX river_job_kind ON monitor_jobs.river_job USING btree (kind);

CREATE INDEX river_job_metadata_index ON monitor_jobs.river_job USING gin (metadata);

CREATE INDEX river_job_prioritized_fetching_index ON monitor_jobs.river_job USING btree (state, queue, priority, scheduled_at, id);

CREATE INDEX river_job_state_and_finalized_at_index ON monitor_jobs.river_job USING btree (state, finalized_at) WHERE (finalized_at IS NOT NULL);

CREATE UNIQUE INDEX river_job_unique_idx ON monitor_jobs.river_job USING btree (unique_key) WHERE ((unique_key IS NOT NULL) AND (unique_states IS NOT NULL) AND monitor_jobs.river_job_state_in_bitmask(unique_states, state));

CREATE INDEX river_notification_created_at_idx ON monitor_jobs.river_notification USING btree (created_at);

CREATE INDEX river_notification_topic_id_idx ON monitor_jobs.river_notification USING btree (topic, id);

CREATE TRIGGER append_only BEFORE UPDATE OR TRUNCATE ON monitor_data.observations FOR EACH STATEMENT EXECUTE FUNCTION monitor_data.refuse_change();

CREATE TRIGGER deleted_with_series BEFORE DELETE ON monitor_data.observations FOR EACH STATEMENT WHEN ((current_setting('cyclewatch.deleting_series'::text, true) IS DISTINCT FROM 'on'::text)) EXECUTE FUNCTION monitor_data.refuse_change();

CREATE TRIGGER input_changed AFTER UPDATE OF version ON monitor_data.series FOR EACH ROW WHEN ((new.version <> old.version)) EXECUTE FUNCTION monitor_data.note_input_change();

CREATE TRIGGER membership_changed AFTER INSERT OR DELETE ON monitor_data.members FOR EACH ROW EXECUTE FUNCTION monitor_data.note_membership();

CREATE TRIGGER state_begun AFTER INSERT ON monitor_data.alerts FOR EACH ROW WHEN ((new.state = 'firing'::text)) EXECUTE FUNCTION monitor_data.copy_state();

CREATE TRIGGER state_begun AFTER INSERT ON monitor_data.progress FOR EACH ROW WHEN (((new.unwatched <> ''::text) OR (new.held <> ''::text) OR (new.last_error <> ''::text) OR (new.evaluation_id IS NOT NULL))) EXECUTE FUNCTION monitor_data.copy_state();

CREATE TRIGGER state_begun AFTER INSERT ON monitor_data.series FOR EACH ROW WHEN (((new.halted <> ''::text) OR (new.schedule = ''::text))) EXECUTE FUNCTION monitor_data.copy_state();

CREATE TRIGGER state_changed AFTER UPDATE OF state, severity ON monitor_data.alerts FOR EACH ROW WHEN (((new.state <> old.state) OR (new.severity <> old.severity))) EXECUTE FUNCTION monitor_data.copy_state();

CREATE TRIGGER state_changed AFTER UPDATE OF unwatched, held, last_error, evaluation_id ON monitor_data.progress FOR EACH ROW WHEN ((((new.unwatched = ''::text) <> (old.unwatched = ''::text)) OR ((new.held = ''::text) <> (old.held = ''::text)) OR ((new.last_error = ''::text) <> (old.last_error = ''::text)) OR ((new.evaluation_id IS NULL) <> (old.evaluation_id IS NULL)))) EXECUTE FUNCTION monitor_data.copy_state();

CREATE TRIGGER state_changed AFTER UPDATE OF halted, schedule, last_period ON monitor_data.series FOR EACH ROW WHEN (((new.halted <> old.halted) OR (((new.schedule = ''::text) IS TRUE) <> ((old.schedule = ''::text) IS TRUE)) OR ((new.last_period IS NULL) <> (old.last_period IS NULL)))) EXECUTE FUNCTION monitor_data.copy_state();

CREATE TRIGGER state_ended AFTER DELETE ON monitor_data.alerts FOR EACH ROW WHEN ((old.state = 'firing'::text)) EXECUTE FUNCTION monitor_data.copy_state();

CREATE TRIGGER state_ended AFTER DELETE ON monitor_data.progress FOR EACH ROW EXECUTE FUNCTION monitor_data.copy_state();

ALTER TABLE ONLY monitor_data.alerts
    ADD CONSTRAINT alerts_series_id_fkey FOREIGN KEY (series_id) REFERENCES monitor_data.series(id);

ALTER TABLE ONLY monitor_data.corrections
    ADD CONSTRAINT corrections_series_id_fkey FOREIGN KEY (series_id) REFERENCES monitor_data.series(id) ON DELETE CASCADE;

ALTER TABLE ONLY monitor_data.deliveries
    ADD CONSTRAINT deliveries_event_fkey FOREIGN KEY (event) REFERENCES monitor_data.alert_events(sequence);

ALTER TABLE ONLY monitor_data.dependencies
    ADD CONSTRAINT dependencies_series_id_fkey FOREIGN KEY (series_id) REFERENCES monitor_data.series(id);

ALTER TABLE ONLY monitor_data.derivations
    ADD CONSTRAINT derivations_series_id_fkey FOREIGN KEY (series_id) REFERENCES monitor_data.series(id);

ALTER TABLE ONLY monitor_data.evaluations
    ADD CONSTRAINT evaluations_series_id_fkey FOREIGN KEY (series_id) REFERENCES monitor_data.series(id);

ALTER TABLE ONLY monitor_data.feeds
    ADD CONSTRAINT feeds_series_id_fkey FOREIGN KEY (series_id) REFERENCES monitor_data.series(id);

ALTER TABLE ONLY monitor_data.feeds
    ADD CONSTRAINT feeds_source_id_fkey FOREIGN KEY (source_id) REFERENCES monitor_data.sources(id) ON DELETE CASCADE;

ALTER TABLE ONLY monitor_data.members
    ADD CONSTRAINT members_group_id_fkey FOREIGN KEY (group_id) REFERENCES monitor_data.series(id) ON DELETE CASCADE;

ALTER TABLE ONLY monitor_data.members
    ADD CONSTRAINT members_series_id_fkey FOREIGN KEY (series_id) REFERENCES monitor_data.series(id) ON DELETE CASCADE;

ALTER TABLE ONLY monitor_data.progress
    ADD CONSTRAINT progress_series_id_fkey FOREIGN KEY (series_id) REFERENCES monitor_data.series(id);

