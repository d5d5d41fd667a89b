-- An entry's two makespans are not stored: they come from its instance's submissions, so it rises with the record.
CREATE TABLE hunt_entry (
    seq           BIGINT PRIMARY KEY,
    instance_id   VARCHAR(60) NOT NULL UNIQUE REFERENCES instance (id) ON DELETE CASCADE,
    -- 0 for the entries that a new site starts with.
    account_id    BIGINT NOT NULL,
    q_numerator   BIGINT NOT NULL,
    q_denominator BIGINT NOT NULL
);

-- Finished experiments. The design alone decides the trials, so a row that is dropped can be computed again.
CREATE TABLE experiment (
    seq    BIGINT PRIMARY KEY,
    design VARCHAR(200) NOT NULL UNIQUE,
    trials VARCHAR NOT NULL
);
