-- For a bound from exhaustive search: 'checked' or 'too-large'. Anything else means that no proof was asked for.
ALTER TABLE instance ADD COLUMN proof_state VARCHAR(20) DEFAULT '' NOT NULL;

-- Only proofs that the site has checked. Each shows that no schedule takes fewer ticks than its bound.
CREATE TABLE instance_proof (
    id          VARCHAR(60) PRIMARY KEY,
    bound_ticks BIGINT NOT NULL,
    proof       BYTEA NOT NULL
);
