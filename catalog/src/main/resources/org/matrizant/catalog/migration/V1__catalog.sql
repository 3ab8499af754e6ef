-- The placeholders are column types, filled in by each Dialect.

CREATE TABLE campaign (
    id         ${key},
    name       ${name} NOT NULL UNIQUE,
    state      TEXT NOT NULL,
    -- Raised by every change of plan, so that a conclusion drawn from an older plan is not written.
    revision   BIGINT NOT NULL,
    system     TEXT NOT NULL,
    definition TEXT NOT NULL
);

CREATE TABLE family (
    id          ${key},
    campaign_id BIGINT NOT NULL REFERENCES campaign (id),
    name        ${name} NOT NULL,
    definition  TEXT NOT NULL,
    -- A mirror image of another family has that one's id here, and no ends or orbits of its own.
    source_id   BIGINT,
    parent      TEXT,
    birth       INTEGER NOT NULL,
    generation  INTEGER NOT NULL,
    planned     INTEGER NOT NULL,
    stage       TEXT NOT NULL,
    UNIQUE (campaign_id, name)
);

CREATE TABLE family_end (
    family_id     BIGINT NOT NULL REFERENCES family (id),
    side          TEXT NOT NULL,
    campaign_id   BIGINT NOT NULL,
    -- 1 while there is work to give out. An end with neither this nor a reason waits for the other one.
    open          INTEGER NOT NULL,
    sequence      BIGINT NOT NULL DEFAULT 0,
    frontier      TEXT,
    reason        TEXT,
    detail        TEXT,
    orbits        INTEGER NOT NULL DEFAULT 0,
    jacobi_min    DOUBLE PRECISION,
    jacobi_max    DOUBLE PRECISION,
    period_min    DOUBLE PRECISION,
    period_max    DOUBLE PRECISION,
    stability_min DOUBLE PRECISION,
    stability_max DOUBLE PRECISION,
    altitude_min  DOUBLE PRECISION,
    altitude_max  DOUBLE PRECISION,
    PRIMARY KEY (family_id, side)
);

CREATE INDEX family_end_open ON family_end (campaign_id, open, family_id);

-- No foreign key, which would cost a look-up for each orbit.
CREATE TABLE orbit (
    family_id BIGINT NOT NULL,
    place     INTEGER NOT NULL,
    kind      TEXT NOT NULL,
    jacobi    DOUBLE PRECISION,
    period    DOUBLE PRECISION NOT NULL,
    stability DOUBLE PRECISION,
    altitude  DOUBLE PRECISION,
    packed    ${bytes} NOT NULL,
    PRIMARY KEY (family_id, place)
);

CREATE INDEX orbit_jacobi ON orbit (family_id, jacobi, place);
CREATE INDEX orbit_period ON orbit (family_id, period, place);
CREATE INDEX orbit_special ON orbit (family_id, place) WHERE kind <> 'regular';

-- One row: the coordinator at which the catalog's cluster is found.
CREATE TABLE site (
    address     TEXT NOT NULL,
    incarnation BIGINT NOT NULL,
    renewed     BIGINT NOT NULL
);

INSERT INTO site VALUES ('', 0, 0);
