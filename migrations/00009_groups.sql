-- +goose Up
-- A group is a series itself, whose values are the share of its members in a downturn or a surge.
CREATE TABLE monitor_data.members (
    group_id  bigint NOT NULL REFERENCES monitor_data.series ON DELETE CASCADE,
    series_id bigint NOT NULL REFERENCES monitor_data.series ON DELETE CASCADE,
    PRIMARY KEY (group_id, series_id)
);
CREATE INDEX members_series ON monitor_data.members (series_id);

-- Groups with a member that has changed, come or gone since they last fell due.
CREATE TABLE monitor_data.group_changes (group_id bigint NOT NULL);

-- +goose StatementBegin
CREATE FUNCTION monitor_data.note_membership() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    INSERT INTO monitor_data.group_changes VALUES (coalesce(new.group_id, old.group_id));
    RETURN NULL;
END $$;
-- +goose StatementEnd
CREATE TRIGGER membership_changed AFTER INSERT OR DELETE ON monitor_data.members
    FOR EACH ROW EXECUTE FUNCTION monitor_data.note_membership();

-- A group reads only where each member's phase changed.
CREATE INDEX phases_begun ON monitor_data.phases (series_id, period) WHERE period = since;

CREATE VIEW monitor.group_members AS
SELECT g.name AS "group", s.name AS series
FROM monitor_data.members m
JOIN monitor_data.series g ON g.id = m.group_id
JOIN monitor_data.series s ON s.id = m.series_id;
COMMENT ON VIEW monitor.group_members IS 'The members of each group. A group goes by the name of its series, such as group.states.';
