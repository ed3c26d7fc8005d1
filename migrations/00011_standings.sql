-- +goose Up
-- The overview counts and ranks every series by its state. Working that out joins three
-- tables, one of them wide, so each series keeps a copy of its row of monitor_data.states.
-- The copy has no index, which every batch of observations would have to keep up.
ALTER TABLE monitor_data.series
    ADD COLUMN listed_state  text NOT NULL DEFAULT 'waiting',
    ADD COLUMN listed_firing integer NOT NULL DEFAULT 0;

UPDATE monitor_data.series s SET listed_state = t.state, listed_firing = coalesce(t.firing, 0)
FROM monitor_data.states t WHERE t.id = s.id;

-- +goose StatementBegin
CREATE FUNCTION monitor_data.copy_state() RETURNS trigger LANGUAGE plpgsql AS $$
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
-- +goose StatementEnd

-- The conditions name all that the view's state depends on, and must change with it.
CREATE TRIGGER state_begun AFTER INSERT ON monitor_data.series FOR EACH ROW
    WHEN (new.halted <> '' OR new.schedule = '') EXECUTE FUNCTION monitor_data.copy_state();
CREATE TRIGGER state_changed AFTER UPDATE OF halted, schedule, last_period ON monitor_data.series FOR EACH ROW
    WHEN (new.halted <> old.halted OR ((new.schedule = '') IS TRUE) <> ((old.schedule = '') IS TRUE)
          OR (new.last_period IS NULL) <> (old.last_period IS NULL))
    EXECUTE FUNCTION monitor_data.copy_state();

CREATE TRIGGER state_begun AFTER INSERT ON monitor_data.progress FOR EACH ROW
    WHEN (new.unwatched <> '' OR new.held <> '' OR new.last_error <> '' OR new.evaluation_id IS NOT NULL)
    EXECUTE FUNCTION monitor_data.copy_state();
CREATE TRIGGER state_changed AFTER UPDATE OF unwatched, held, last_error, evaluation_id ON monitor_data.progress FOR EACH ROW
    WHEN ((new.unwatched = '') <> (old.unwatched = '') OR (new.held = '') <> (old.held = '')
          OR (new.last_error = '') <> (old.last_error = '') OR (new.evaluation_id IS NULL) <> (old.evaluation_id IS NULL))
    EXECUTE FUNCTION monitor_data.copy_state();
CREATE TRIGGER state_ended AFTER DELETE ON monitor_data.progress FOR EACH ROW EXECUTE FUNCTION monitor_data.copy_state();

CREATE TRIGGER state_begun AFTER INSERT ON monitor_data.alerts FOR EACH ROW
    WHEN (new.state = 'firing') EXECUTE FUNCTION monitor_data.copy_state();
CREATE TRIGGER state_changed AFTER UPDATE OF state, severity ON monitor_data.alerts FOR EACH ROW
    WHEN ((new.state, new.severity) <> (old.state, old.severity)) EXECUTE FUNCTION monitor_data.copy_state();
CREATE TRIGGER state_ended AFTER DELETE ON monitor_data.alerts FOR EACH ROW
    WHEN (old.state = 'firing') EXECUTE FUNCTION monitor_data.copy_state();
