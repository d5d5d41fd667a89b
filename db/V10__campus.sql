-- A person as a sign-on provider or an LMS knows them.
CREATE TABLE campus_identity (
    provider      VARCHAR(2000) NOT NULL,
    subject       VARCHAR(255) NOT NULL,
    account_id    BIGINT NOT NULL REFERENCES account (id),
    provider_name VARCHAR(400) NOT NULL,
    -- The value of the claim that the admin trusts, in lower case, or ''.
    trusted_id    VARCHAR NOT NULL,
    PRIMARY KEY (provider, subject),
    UNIQUE (account_id, provider)
);
CREATE INDEX campus_identity_by_trusted_id ON campus_identity (trusted_id);

-- A sign-on, launch or registration under way. Only the SHA-256 of its secret is stored.
CREATE TABLE campus_ticket (
    secret_hash VARCHAR(64) PRIMARY KEY,
    kind        VARCHAR(20) NOT NULL,
    content     VARCHAR NOT NULL,
    expires_at  BIGINT NOT NULL
);
CREATE INDEX campus_ticket_by_expiry ON campus_ticket (expires_at);

-- The site's private keys. The newest is only published, the one before it signs, and an older one is still published.
CREATE TABLE lti_key (
    seq        BIGINT PRIMARY KEY,
    jwk        VARCHAR NOT NULL,
    created_at BIGINT NOT NULL
);

CREATE TABLE lti_platform (
    id                VARCHAR(60) PRIMARY KEY,
    name              VARCHAR(400) NOT NULL,
    issuer            VARCHAR(2000) NOT NULL,
    client_id         VARCHAR(600) NOT NULL,
    authorization_url VARCHAR(2000) NOT NULL,
    token_url         VARCHAR(2000) NOT NULL,
    keys_url          VARCHAR(2000) NOT NULL,
    audience          VARCHAR NOT NULL,
    -- One on each line; '' admits any.
    deployments       VARCHAR NOT NULL,
    trusts_identifier BOOLEAN NOT NULL,
    realm             VARCHAR(20) NOT NULL,
    UNIQUE (issuer, client_id)
);

CREATE TABLE lti_course (
    id             VARCHAR(60) PRIMARY KEY,
    platform_id    VARCHAR(60) NOT NULL REFERENCES lti_platform (id) ON DELETE CASCADE,
    deployment_id  VARCHAR(255) NOT NULL,
    context_id     VARCHAR(255) NOT NULL,
    title          VARCHAR(400) NOT NULL,
    product        VARCHAR(10) NOT NULL,
    -- The context ids of the courses that it was copied from, the nearest first, with commas between them.
    history        VARCHAR NOT NULL,
    members_url    VARCHAR(2000) NOT NULL,
    line_items_url VARCHAR(2000) NOT NULL,
    grade_scopes   VARCHAR NOT NULL,
    UNIQUE (platform_id, deployment_id, context_id)
);

CREATE TABLE lti_course_teacher (
    course_id  VARCHAR(60) NOT NULL REFERENCES lti_course (id) ON DELETE CASCADE,
    account_id BIGINT NOT NULL REFERENCES account (id),
    PRIMARY KEY (course_id, account_id)
);

-- Whether a launch made them the contest's teacher, which needs no teacher's role on the site.
ALTER TABLE contest_teacher ADD COLUMN by_course BOOLEAN DEFAULT FALSE NOT NULL;

CREATE TABLE lti_contest (
    contest_id     VARCHAR(60) PRIMARY KEY REFERENCES contest (id) ON DELETE CASCADE,
    course_id      VARCHAR(60) NOT NULL REFERENCES lti_course (id) ON DELETE CASCADE,
    sending        VARCHAR(10) NOT NULL,
    -- The gradebook's column, and the link whose launch named it; '' for one that the site made.
    line_item_url  VARCHAR(2000) NOT NULL DEFAULT '',
    line_item_link VARCHAR(60) NOT NULL DEFAULT '',
    line_item_gone BOOLEAN NOT NULL DEFAULT FALSE,
    -- What holds up all of its grades, how often in a row it has, and until when.
    trouble        VARCHAR NOT NULL DEFAULT '',
    failures       INTEGER NOT NULL DEFAULT 0,
    next_try       BIGINT NOT NULL DEFAULT 0
);

CREATE TABLE lti_link (
    id            VARCHAR(60) PRIMARY KEY,
    course_id     VARCHAR(60) NOT NULL REFERENCES lti_course (id) ON DELETE CASCADE,
    resource_id   VARCHAR(255) NOT NULL,
    title         VARCHAR(400) NOT NULL,
    line_item_url VARCHAR(2000) NOT NULL,
    -- Null until a teacher has chosen.
    contest_id    VARCHAR(60) REFERENCES lti_contest (contest_id) ON DELETE SET NULL,
    UNIQUE (course_id, resource_id)
);

-- The last score that went to a column for one of the LMS's users, and the last that it took.
CREATE TABLE lti_score (
    contest_id    VARCHAR(60) NOT NULL REFERENCES lti_contest (contest_id) ON DELETE CASCADE,
    subject       VARCHAR(255) NOT NULL,
    line_item_url VARCHAR(2000) NOT NULL,
    tried_percent NUMERIC(6, 3) NOT NULL,
    tried_final   BOOLEAN NOT NULL,
    tried_at      BIGINT NOT NULL,
    sent_percent  NUMERIC(6, 3),
    sent_final    BOOLEAN NOT NULL,
    sent_at       BIGINT NOT NULL,
    -- Whether the column is known to hold the score that was tried last.
    settled       BOOLEAN NOT NULL,
    trouble       VARCHAR NOT NULL,
    failures      INTEGER NOT NULL,
    next_try      BIGINT NOT NULL,
    PRIMARY KEY (contest_id, subject)
);
