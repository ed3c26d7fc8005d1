-- +goose Up
-- The tables in monitor_data are private and may change between releases.
-- The views in schema monitor are the public surface.

-- What ingest knows of a series. Every batch rewrites its rows, so it is narrow.
CREATE TABLE monitor_data.series (
    id           bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    name         text NOT NULL UNIQUE,
    title        text NOT NULL DEFAULT '',
    frequency    text NOT NULL,
    -- The config entry of an imported series that no config file names.
    definition   jsonb,
    -- Counts the messages that changed the series.
    version      bigint NOT NULL DEFAULT 0,
    -- The last version that did more than add newer periods.
    revised      bigint NOT NULL DEFAULT 0,
    first_period timestamptz,
    last_period  timestamptz,
    -- No vintage lies past this. It is past last_period after a withdrawal.
    max_period   timestamptz,
    received_at  timestamptz,
    -- When last_period arrived or, before any data, when the row was made.
    advanced_at  timestamptz NOT NULL DEFAULT now(),
    -- The cron expression, and a digest of the config entry it came from. Both are
    -- null until an evaluator has seen the series, and empty if nothing describes it.
    schedule     text,
    entry        text,
    -- A tick turns due_since into a job, and queued_at is set until that commits.
    due_since    timestamptz,
    queued_at    timestamptz
) WITH (fillfactor = 50);
CREATE INDEX series_due ON monitor_data.series (schedule) WHERE due_since IS NOT NULL AND queued_at IS NULL;
CREATE INDEX series_unseen ON monitor_data.series (id) WHERE schedule IS NULL;

-- The names and patterns of the service's config, for commands run without it.
CREATE TABLE monitor_data.catalog (
    position  integer PRIMARY KEY,
    pattern   text NOT NULL,
    frequency text NOT NULL
);

-- A null value withdraws the period. There is no foreign key: checking one for
-- each row would cost about as much as storing the row, and series are never deleted.
CREATE TABLE monitor_data.observations (
    series_id bigint NOT NULL,
    period    timestamptz NOT NULL,
    known_at  timestamptz NOT NULL,
    version   bigint NOT NULL,
    value     double precision,
    PRIMARY KEY (series_id, period, known_at, version)
);

-- +goose StatementBegin
CREATE FUNCTION monitor_data.refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    RAISE EXCEPTION 'observations are append-only'
        USING HINT = 'Publish a new value to revise a period, or null to withdraw it.';
END $$;
-- +goose StatementEnd
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON monitor_data.observations
    FOR EACH STATEMENT EXECUTE FUNCTION monitor_data.refuse_change();

-- The newest dated message that only repeated a period's value. It becomes an
-- observation if a different value turns up that was known before it.
CREATE TABLE monitor_data.repeats (
    series_id bigint NOT NULL,
    period    timestamptz NOT NULL,
    known_at  timestamptz NOT NULL,
    value     double precision,
    PRIMARY KEY (series_id, period)
);

-- How far each JetStream stream has been stored.
CREATE TABLE monitor_data.positions (
    stream       text PRIMARY KEY,
    sequence     bigint NOT NULL DEFAULT 0,
    published_at timestamptz NOT NULL DEFAULT 'epoch'
);

CREATE TABLE monitor_data.rejects (
    id          bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    subject     text NOT NULL,
    payload     bytea NOT NULL,
    reason      text NOT NULL,
    received_at timestamptz NOT NULL
);

CREATE INDEX rejects_received ON monitor_data.rejects (received_at);

CREATE TABLE monitor_data.feeds (
    series_id  bigint PRIMARY KEY REFERENCES monitor_data.series,
    -- A digest of the source's config, and what the source wants kept between polls.
    source     text NOT NULL,
    state      bytea,
    next_at    timestamptz NOT NULL DEFAULT now(),
    queued_at  timestamptz,
    polled_at  timestamptz,
    failures   integer NOT NULL DEFAULT 0,
    last_error text NOT NULL DEFAULT ''
);
CREATE INDEX feeds_next ON monitor_data.feeds (next_at);

-- What the evaluator knows of a series.
CREATE TABLE monitor_data.progress (
    series_id     bigint PRIMARY KEY REFERENCES monitor_data.series,
    -- A rolling.Cursor, which includes the state of the alerts.
    cursor        jsonb NOT NULL DEFAULT '{}',
    -- Rises with each change of the cursor, so that of two workers only one commits.
    generation    bigint NOT NULL DEFAULT 0,
    -- Rises when older windows change, which voids a backfill under way.
    epoch         bigint NOT NULL DEFAULT 0,
    -- The settings last evaluated, as YAML.
    settings      text NOT NULL DEFAULT '',
    transform     text NOT NULL DEFAULT '',
    -- Of the transformed series, which a volatility transform makes coarser.
    frequency     text,
    basis         integer NOT NULL DEFAULT 0,
    -- The evaluation of the newest window.
    evaluation_id bigint,
    held          text NOT NULL DEFAULT '',
    failures      integer NOT NULL DEFAULT 0,
    last_error    text NOT NULL DEFAULT '',
    -- Windows that end here or later may lack an evaluation.
    fill_from     timestamptz,
    -- When something falls due with no new data, such as raising stale.
    review_at     timestamptz
) WITH (fillfactor = 70);
CREATE INDEX progress_review ON monitor_data.progress (review_at) WHERE review_at IS NOT NULL;

-- The transformed series. A new basis begins when its scale changes, and
-- forecasts are scored only within their own.
CREATE TABLE monitor_data.points (
    series_id    bigint NOT NULL,
    basis        integer NOT NULL,
    period       timestamptz NOT NULL,
    value        double precision NOT NULL,
    interpolated boolean NOT NULL,
    PRIMARY KEY (series_id, basis, period)
);

CREATE TABLE monitor_data.evaluations (
    id           bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    series_id    bigint NOT NULL REFERENCES monitor_data.series,
    window_start timestamptz NOT NULL,
    window_end   timestamptz NOT NULL,
    n            integer NOT NULL,
    frequency    text NOT NULL,
    transform    text NOT NULL DEFAULT 'none',
    -- A digest of the window's data and the settings.
    key          text NOT NULL,
    version      bigint NOT NULL,
    basis        integer NOT NULL,
    -- False once a revision or new settings have replaced it.
    current      boolean NOT NULL,
    -- True once retention has dropped its results' details.
    thinned      boolean NOT NULL DEFAULT false,
    evaluated_at timestamptz NOT NULL DEFAULT now(),
    UNIQUE (series_id, window_end, key)
);
CREATE UNIQUE INDEX evaluations_current ON monitor_data.evaluations (series_id, window_end) WHERE current;
CREATE INDEX evaluations_detailed ON monitor_data.evaluations (evaluated_at) WHERE NOT thinned;

-- Results and forecasts are written with their evaluation and never deleted, so
-- they too do without a foreign key.
CREATE TABLE monitor_data.results (
    evaluation_id bigint NOT NULL,
    test          text NOT NULL,
    position      smallint NOT NULL,
    statistic     double precision,
    p_value       double precision,
    details       jsonb,
    verdict       text,
    caveat        text,
    skipped       text,
    PRIMARY KEY (evaluation_id, test)
);

CREATE TABLE monitor_data.forecasts (
    evaluation_id bigint NOT NULL,
    model         text NOT NULL,
    horizon       integer NOT NULL,
    period        timestamptz NOT NULL,
    mean          double precision NOT NULL,
    median        double precision NOT NULL,
    lower_80      double precision NOT NULL,
    upper_80      double precision NOT NULL,
    lower_95      double precision NOT NULL,
    upper_95      double precision NOT NULL,
    -- The same six, in that order, in the series' own units.
    level         double precision[],
    upper_regime  double precision,
    fall          double precision NOT NULL,
    transformed_fall double precision,
    fallback      text,
    PRIMARY KEY (evaluation_id, model, horizon)
);

-- In both alert tables, body is the alert's JSON and period the start of the one it spells.
CREATE TABLE monitor_data.alerts (
    series_id bigint NOT NULL REFERENCES monitor_data.series,
    kind      text NOT NULL,
    severity  text NOT NULL,
    state     text NOT NULL,
    period    timestamptz,
    body      jsonb NOT NULL,
    PRIMARY KEY (series_id, kind)
);

CREATE TABLE monitor_data.alert_events (
    sequence    bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    id          text NOT NULL UNIQUE,
    series_id   bigint NOT NULL REFERENCES monitor_data.series,
    kind        text NOT NULL,
    severity    text NOT NULL,
    state       text NOT NULL,
    period      timestamptz,
    body        jsonb NOT NULL,
    recorded_at timestamptz NOT NULL
);
CREATE INDEX alert_events_series ON monitor_data.alert_events (series_id, kind, sequence);

CREATE TABLE monitor_data.deliveries (
    id           bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    event        bigint NOT NULL REFERENCES monitor_data.alert_events,
    channel      text NOT NULL,
    series_id    bigint NOT NULL,
    kind         text NOT NULL,
    state        text NOT NULL DEFAULT 'pending' CHECK (state IN ('pending', 'delivered', 'silenced', 'muted')),
    was_silenced boolean NOT NULL DEFAULT false,
    attempts     integer NOT NULL DEFAULT 0,
    last_error   text,
    next_at      timestamptz,
    delivered_at timestamptz,
    UNIQUE (event, channel)
);
CREATE INDEX deliveries_lane ON monitor_data.deliveries (series_id, kind, channel, event);
CREATE INDEX deliveries_open ON monitor_data.deliveries (state) WHERE state IN ('pending', 'silenced');

CREATE TABLE monitor_data.silences (
    id         bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    series     text NOT NULL,
    kind       text,
    until      timestamptz NOT NULL,
    reason     text NOT NULL,
    created_at timestamptz NOT NULL DEFAULT now()
);
