-- What a large instance's jobs take beyond instance_body.jobs, numbered from 1. H2 copies a row whole whenever it or
-- a neighbour changes, and a few copies of 30 MB exhaust a small heap.
CREATE TABLE instance_piece (
    id    VARCHAR(60) NOT NULL,
    piece INTEGER NOT NULL,
    jobs  BYTEA NOT NULL,
    PRIMARY KEY (id, piece)
);
