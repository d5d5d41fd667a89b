-- The defaults leave every contest that exists as it was: the ratio scale, no late work, and all of the builder's aids.

-- Both are null on the ratio scale.
ALTER TABLE contest ADD COLUMN pass_mark NUMERIC(6, 3);
ALTER TABLE contest ADD COLUMN baseline VARCHAR(10);
ALTER TABLE contest ADD COLUMN grace_minutes INTEGER DEFAULT 0 NOT NULL;
-- All three are null if late work does not count.
ALTER TABLE contest ADD COLUMN late_points NUMERIC(6, 3);
ALTER TABLE contest ADD COLUMN late_period VARCHAR(10);
ALTER TABLE contest ADD COLUMN late_until BIGINT;
ALTER TABLE contest ADD COLUMN hide_standings BOOLEAN DEFAULT FALSE NOT NULL;
ALTER TABLE contest ADD COLUMN best_order BOOLEAN DEFAULT TRUE NOT NULL;
ALTER TABLE contest ADD COLUMN hint BOOLEAN DEFAULT TRUE NOT NULL;

-- The makespans that take no work. A row never changes.
CREATE TABLE contest_baseline (
    contest_id  VARCHAR(60) NOT NULL REFERENCES contest (id) ON DELETE CASCADE,
    instance_id VARCHAR(60) NOT NULL,
    starter     NUMERIC(22, 6) NOT NULL,
    listed      NUMERIC(22, 6) NOT NULL,
    rules       NUMERIC(22, 6) NOT NULL,
    resorted    NUMERIC(22, 6) NOT NULL,
    lower_bound NUMERIC(22, 6) NOT NULL,
    PRIMARY KEY (contest_id, instance_id)
);

CREATE TABLE contest_adjustment (
    contest_id VARCHAR(60) NOT NULL REFERENCES contest (id) ON DELETE CASCADE,
    account_id BIGINT NOT NULL REFERENCES account (id),
    points     NUMERIC(12, 3) NOT NULL,
    reason     VARCHAR NOT NULL,
    PRIMARY KEY (contest_id, account_id)
);

CREATE TABLE contest_announcement (
    id         BIGINT PRIMARY KEY,
    contest_id VARCHAR(60) NOT NULL REFERENCES contest (id) ON DELETE CASCADE,
    content    VARCHAR NOT NULL,
    posted_at  BIGINT NOT NULL
);

-- A schedule that is sent again adds a row, so no note or source file replaces another.
CREATE TABLE submission_attachment (
    seq         BIGINT NOT NULL REFERENCES submission (seq) ON DELETE CASCADE,
    place       INTEGER NOT NULL,
    note        VARCHAR NOT NULL,
    source_name VARCHAR(400) NOT NULL,
    source_hash VARCHAR(64) NOT NULL,
    received_at BIGINT NOT NULL,
    PRIMARY KEY (seq, place)
);
INSERT INTO submission_attachment (seq, place, note, source_name, source_hash, received_at)
SELECT m.seq, 1, m.note, m.source_name, m.source_hash, s.received_at
FROM submission_method m JOIN submission s ON s.seq = m.seq;
DROP TABLE submission_method;
