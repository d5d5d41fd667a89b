CREATE TABLE contest (
    id             VARCHAR(60) PRIMARY KEY,
    join_code      VARCHAR(20) NOT NULL UNIQUE,
    title          VARCHAR(400) NOT NULL,
    description    VARCHAR NOT NULL,
    time_zone      VARCHAR(60) NOT NULL,
    opens_at       BIGINT NOT NULL,
    closes_at      BIGINT NOT NULL,
    freezes_at     BIGINT,
    joinable       BOOLEAN NOT NULL,
    pseudonyms     BOOLEAN NOT NULL,
    hide_baselines BOOLEAN NOT NULL,
    show_answers   BOOLEAN NOT NULL,
    method_rule    VARCHAR(20) NOT NULL,
    -- Rises with every change to the contest, its people or its instances, so that nodes know when to read it again.
    version        BIGINT NOT NULL DEFAULT 0
);

CREATE TABLE contest_teacher (
    contest_id VARCHAR(60) NOT NULL REFERENCES contest (id) ON DELETE CASCADE,
    account_id BIGINT NOT NULL REFERENCES account (id),
    PRIMARY KEY (contest_id, account_id)
);

CREATE TABLE contest_member (
    contest_id     VARCHAR(60) NOT NULL REFERENCES contest (id) ON DELETE CASCADE,
    account_id     BIGINT NOT NULL REFERENCES account (id),
    identifier     VARCHAR(400) NOT NULL,
    pseudonym      VARCHAR(60) NOT NULL,
    -- The roster's line that made the account, so that a second import skips it; '' for one who joined by code.
    roster_key     VARCHAR(400) NOT NULL,
    extended_until BIGINT,
    PRIMARY KEY (contest_id, account_id)
);

CREATE TABLE contest_exercise (
    contest_id VARCHAR(60) NOT NULL REFERENCES contest (id) ON DELETE CASCADE,
    label      VARCHAR(1) NOT NULL,
    weight     NUMERIC(7, 3) NOT NULL,
    -- The generator's settings as JSON, or '' for an uploaded or public instance.
    recipe     VARCHAR(400) NOT NULL,
    personal   BOOLEAN NOT NULL,
    PRIMARY KEY (contest_id, label)
);

-- Account 0 holds an exercise's shared instance; for a personal exercise, the teachers' sample.
CREATE TABLE contest_instance (
    contest_id  VARCHAR(60) NOT NULL,
    label       VARCHAR(1) NOT NULL,
    account_id  BIGINT NOT NULL,
    instance_id VARCHAR(60) NOT NULL REFERENCES instance (id),
    -- The newest submission when the contest took the instance up. What was public until then stays public.
    added_after BIGINT NOT NULL,
    PRIMARY KEY (contest_id, label, account_id),
    FOREIGN KEY (contest_id, label) REFERENCES contest_exercise (contest_id, label) ON DELETE CASCADE
);
CREATE INDEX contest_instance_by_instance ON contest_instance (instance_id);

-- A source file is stored once, however many submissions it comes with.
CREATE TABLE source_file (
    content_hash VARCHAR(64) PRIMARY KEY,
    content      BYTEA NOT NULL
);

CREATE TABLE submission_method (
    seq         BIGINT PRIMARY KEY REFERENCES submission (seq) ON DELETE CASCADE,
    note        VARCHAR NOT NULL,
    source_name VARCHAR(400) NOT NULL,
    source_hash VARCHAR(64) NOT NULL
);
