-- One dialect for H2 and PostgreSQL. Moments are milliseconds since 1970 (UTC). Numeric keys come from
-- MAX + 1, which is safe because writes run one at a time, and which a backup carries with no sequence.

CREATE TABLE setting (
    name    VARCHAR(40) PRIMARY KEY,
    content VARCHAR NOT NULL
);

-- Rises when history is rewritten (a void, a rename, a removal), so that every node rebuilds its boards.
CREATE TABLE revision (
    id      INTEGER PRIMARY KEY,
    counter BIGINT NOT NULL
);
INSERT INTO revision (id, counter) VALUES (1, 0);

-- Every commit to H2 changes the mark, so that after a failed one it can be told whether it was kept.
CREATE TABLE last_commit (
    id   INTEGER PRIMARY KEY,
    mark BIGINT NOT NULL
);
INSERT INTO last_commit (id, mark) VALUES (1, 0);

-- The rate limits that nodes on PostgreSQL share: when each bucket will be full again, in microseconds.
CREATE ${unlogged} TABLE rate_limit (
    bucket  VARCHAR PRIMARY KEY,
    full_at BIGINT NOT NULL
);

CREATE TABLE account (
    id            BIGINT PRIMARY KEY,
    name          VARCHAR(200) NOT NULL,
    name_key      VARCHAR(800) NOT NULL UNIQUE,
    password_hash VARCHAR(200),
    role          VARCHAR(10) NOT NULL,
    hidden        BOOLEAN NOT NULL DEFAULT FALSE,
    deleted       BOOLEAN NOT NULL DEFAULT FALSE,
    created_at    BIGINT NOT NULL
);

-- Sign-ins, API tokens and one-time links. Only the SHA-256 of a secret is stored.
CREATE TABLE credential (
    secret_hash VARCHAR(64) PRIMARY KEY,
    kind        VARCHAR(10) NOT NULL,
    account_id  BIGINT REFERENCES account (id),
    label       VARCHAR(200) NOT NULL,
    created_at  BIGINT NOT NULL,
    expires_at  BIGINT NOT NULL
);

CREATE TABLE audit_entry (
    id          BIGINT PRIMARY KEY,
    actor_id    BIGINT NOT NULL REFERENCES account (id),
    description VARCHAR NOT NULL,
    created_at  BIGINT NOT NULL
);

CREATE TABLE instance (
    id             VARCHAR(60) PRIMARY KEY,
    -- The contest that owns it, or '' for an instance with a public link.
    home           VARCHAR(60) NOT NULL,
    content_hash   VARCHAR(64) NOT NULL,
    -- The same for the same jobs under other names or in another order.
    shape_hash     VARCHAR(64) NOT NULL,
    title          VARCHAR(400) NOT NULL,
    family         VARCHAR(40) NOT NULL,
    job_count      INTEGER NOT NULL,
    listed         BOOLEAN NOT NULL DEFAULT FALSE,
    lower_bound    NUMERIC(22, 6) NOT NULL,
    bound_kind     VARCHAR(40) NOT NULL,
    bounds_version INTEGER NOT NULL DEFAULT 0,
    uploader_id    BIGINT,
    stored_bytes   BIGINT NOT NULL,
    created_at     BIGINT NOT NULL,
    UNIQUE (content_hash, home)
);
CREATE INDEX instance_by_shape ON instance (shape_hash);
CREATE INDEX instance_by_listing ON instance (listed);

CREATE TABLE instance_body (
    id     VARCHAR(60) PRIMARY KEY,
    jobs   BYTEA NOT NULL,
    bounds VARCHAR NOT NULL
);

-- Every record, score and rank derives from this table. It has no foreign keys: in H2 each would be one more
-- index to write on the busiest path.
CREATE TABLE submission (
    seq         BIGINT PRIMARY KEY,
    link_key    VARCHAR(20) NOT NULL,
    -- The contest's id, or the instance's own for its open board.
    board       VARCHAR(60) NOT NULL,
    instance_id VARCHAR(60) NOT NULL,
    -- 0 for a built-in solver, which the next column then names.
    account_id  BIGINT NOT NULL,
    solver      VARCHAR(20) NOT NULL,
    -- Null if infeasible.
    makespan    NUMERIC(42, 20),
    broken_rule VARCHAR(20) NOT NULL,
    fingerprint VARCHAR(32) NOT NULL,
    orders_hash VARCHAR(32) NOT NULL,
    copied      BOOLEAN NOT NULL,
    voided      BOOLEAN NOT NULL DEFAULT FALSE,
    shared      BOOLEAN NOT NULL DEFAULT FALSE,
    -- False where the same author had as good a result as early: no board needs to read such a row.
    improves    BOOLEAN NOT NULL,
    received_at BIGINT NOT NULL
);
CREATE INDEX submission_by_author ON submission (account_id, board, instance_id, makespan, fingerprint);
CREATE INDEX submission_by_board ON submission (board, improves, seq);

CREATE TABLE submission_body (
    seq        BIGINT PRIMARY KEY,
    starts     BYTEA NOT NULL,
    violations VARCHAR NOT NULL
);

CREATE TABLE task (
    id          BIGINT PRIMARY KEY,
    kind        VARCHAR(20) NOT NULL,
    subject     VARCHAR(200) NOT NULL,
    owner       VARCHAR(100) NOT NULL,
    payload     VARCHAR NOT NULL,
    state       VARCHAR(10) NOT NULL,
    progress    VARCHAR NOT NULL DEFAULT '',
    cancelled   BOOLEAN NOT NULL DEFAULT FALSE,
    attempts    INTEGER NOT NULL DEFAULT 0,
    lease_until BIGINT NOT NULL DEFAULT 0,
    started_at  BIGINT NOT NULL DEFAULT 0,
    created_at  BIGINT NOT NULL
);
CREATE INDEX task_by_state ON task (state, id);
CREATE INDEX task_by_subject ON task (subject, kind, id);
CREATE INDEX task_by_owner ON task (owner, started_at);
