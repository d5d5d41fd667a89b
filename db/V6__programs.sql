-- A contest with a row here takes programs, and has groups of hidden tests in place of exercises.
CREATE TABLE program_contest (
    contest_id VARCHAR(60) PRIMARY KEY REFERENCES contest (id) ON DELETE CASCADE,
    cpu_millis BIGINT NOT NULL,
    per_day    INTEGER NOT NULL
);

CREATE TABLE test_group (
    contest_id VARCHAR(60) NOT NULL REFERENCES contest (id) ON DELETE CASCADE,
    label      VARCHAR(1) NOT NULL,
    title      VARCHAR(400) NOT NULL,
    -- Of each test.
    weight     NUMERIC(7, 3) NOT NULL,
    -- The generator's settings as JSON, or '' for uploaded tests.
    recipe     VARCHAR(400) NOT NULL,
    -- Instance ids with spaces between them. Uploaded tests have no sample.
    sample      VARCHAR NOT NULL,
    provisional VARCHAR NOT NULL,
    finals      VARCHAR NOT NULL,
    PRIMARY KEY (contest_id, label)
);

CREATE TABLE program (
    id          VARCHAR(60) PRIMARY KEY,
    seq         BIGINT NOT NULL UNIQUE,
    -- '' for a try.
    contest_id  VARCHAR(60) NOT NULL,
    account_id  BIGINT NOT NULL,
    name        VARCHAR(400) NOT NULL,
    language    VARCHAR(20) NOT NULL,
    chosen      BOOLEAN NOT NULL DEFAULT FALSE,
    -- Rises past all others when a handed-in program or one of its runs changes, so that nodes read only what is new.
    changed     BIGINT NOT NULL DEFAULT 0,
    received_at BIGINT NOT NULL
);
CREATE INDEX program_by_change ON program (changed);
CREATE INDEX program_by_contest ON program (contest_id, account_id, seq);

CREATE TABLE program_source (
    program_id VARCHAR(60) PRIMARY KEY REFERENCES program (id) ON DELETE CASCADE,
    content    VARCHAR NOT NULL
);

-- Its id is the subject of its task in the queue. Once finished, its results never change.
CREATE TABLE program_run (
    id         VARCHAR(60) PRIMARY KEY,
    seq        BIGINT NOT NULL UNIQUE,
    program_id VARCHAR(60) NOT NULL REFERENCES program (id) ON DELETE CASCADE,
    purpose    VARCHAR(20) NOT NULL,
    tests      VARCHAR NOT NULL,
    cpu_millis BIGINT NOT NULL,
    queued_at  BIGINT NOT NULL,
    finished   BOOLEAN NOT NULL DEFAULT FALSE,
    -- The runner that has it, or finished it.
    runner     VARCHAR(400) NOT NULL DEFAULT '',
    faults     INTEGER NOT NULL DEFAULT 0,
    last_fault VARCHAR NOT NULL DEFAULT ''
);

-- The key is why no test is scored twice. The compiler's row has the instance ''.
CREATE TABLE program_result (
    run_id      VARCHAR(60) NOT NULL REFERENCES program_run (id) ON DELETE CASCADE,
    instance_id VARCHAR(60) NOT NULL,
    outcome     VARCHAR(20) NOT NULL,
    makespan    NUMERIC(22, 6),
    orders      VARCHAR NOT NULL,
    cpu_millis  BIGINT NOT NULL,
    explanation VARCHAR NOT NULL,
    printed     VARCHAR NOT NULL,
    errors      VARCHAR NOT NULL,
    PRIMARY KEY (run_id, instance_id)
);

CREATE TABLE program_draft (
    account_id BIGINT NOT NULL,
    -- '' for the playground's editor.
    contest_id VARCHAR(60) NOT NULL,
    language   VARCHAR(20) NOT NULL,
    content    VARCHAR NOT NULL,
    saved_at   BIGINT NOT NULL,
    PRIMARY KEY (account_id, contest_id, language)
);

-- These belong to no account, so no other route accepts them.
CREATE TABLE runner_token (
    secret_hash VARCHAR(64) PRIMARY KEY,
    label       VARCHAR(400) NOT NULL,
    created_at  BIGINT NOT NULL
);

CREATE TABLE runner_language (
    runner   VARCHAR(400) NOT NULL,
    language VARCHAR(20) NOT NULL,
    title    VARCHAR(400) NOT NULL,
    seen_at  BIGINT NOT NULL,
    PRIMARY KEY (runner, language)
);
