-- How a submission's file was read. Earlier submissions and the solvers' results have no row.
CREATE TABLE submission_reading (
    seq     BIGINT PRIMARY KEY,
    read_as VARCHAR(200) NOT NULL
);
