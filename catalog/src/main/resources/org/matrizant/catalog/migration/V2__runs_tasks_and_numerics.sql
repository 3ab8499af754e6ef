-- The numerics versions that have computed a campaign, as a JSON list. The default holds for the campaigns of format 1,
-- and for any that a process of release 0.1.0 adds because it had the catalog open before this migration.
ALTER TABLE campaign ADD COLUMN numerics TEXT NOT NULL DEFAULT '[1]';

-- What an ending's detail speaks of. An ending of format 1 has no cover.
ALTER TABLE family_end ADD COLUMN subject TEXT;
ALTER TABLE family_end ADD COLUMN cover INTEGER;
-- The orbits that this side had when its family was last settled. No later comparison takes them away.
ALTER TABLE family_end ADD COLUMN settled INTEGER NOT NULL DEFAULT 0;

-- Up to 64 neighbours in a family. The rows of the table orbit stay where they are, and runs go on from both their ends.
CREATE TABLE orbit_run (
    family_id     BIGINT NOT NULL,
    first_place   INTEGER NOT NULL,
    last_place    INTEGER NOT NULL,
    -- Bit i is set when the orbit at first_place + i is special.
    marks         BIGINT NOT NULL,
    unlocated     INTEGER NOT NULL,
    jacobi_min    DOUBLE PRECISION,
    jacobi_max    DOUBLE PRECISION,
    period_min    DOUBLE PRECISION,
    period_max    DOUBLE PRECISION,
    stability_min DOUBLE PRECISION,
    stability_max DOUBLE PRECISION,
    altitude_min  DOUBLE PRECISION,
    altitude_max  DOUBLE PRECISION,
    special       ${bytes} NOT NULL,
    regular       ${bytes} NOT NULL
);

-- It holds all that a query selects by, so that only the runs which are wanted are read.
CREATE INDEX orbit_run_place ON orbit_run (
    family_id, first_place, last_place, marks,
    jacobi_min, jacobi_max, period_min, period_max, stability_min, stability_max, altitude_min, altitude_max
);
CREATE INDEX orbit_run_special ON orbit_run (family_id, first_place) WHERE marks <> 0;
CREATE INDEX orbit_run_unlocated ON orbit_run (family_id, unlocated) WHERE unlocated > 0;

${storage_of_runs}

-- Work of any kind that has no tables of its own. Only its kind can read definition, checkpoint and item.
CREATE TABLE task (
    id          ${key},
    campaign_id BIGINT NOT NULL REFERENCES campaign (id),
    kind        TEXT NOT NULL,
    name        ${name} NOT NULL,
    state       TEXT NOT NULL,
    sequence    BIGINT NOT NULL DEFAULT 0,
    items       INTEGER NOT NULL DEFAULT 0,
    failure     TEXT,
    definition  ${bytes} NOT NULL,
    checkpoint  ${bytes},
    UNIQUE (campaign_id, kind, name)
);

CREATE INDEX task_state ON task (campaign_id, state, id);

CREATE TABLE task_item (
    task_id BIGINT NOT NULL,
    place   INTEGER NOT NULL,
    item    ${bytes} NOT NULL,
    PRIMARY KEY (task_id, place)
);

-- Each process that runs a campaign by itself. A cluster's coordinator has the table site for this.
CREATE TABLE runner (
    token    BIGINT NOT NULL,
    campaign TEXT NOT NULL,
    machine  TEXT NOT NULL,
    process  BIGINT NOT NULL,
    renewed  BIGINT NOT NULL
);
