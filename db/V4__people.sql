-- A roster's account reserves no name, or a refused sign-up would tell who is on a roster. Its name's key is here
-- instead, where namesakes may share it, and name_key holds a line break and the id.
ALTER TABLE account ADD COLUMN shared_name_key VARCHAR(800);
CREATE INDEX account_by_shared_name ON account (shared_name_key);
-- The name that its owner was told to sign in with, once a roster has changed it.
ALTER TABLE account ADD COLUMN former_name_key VARCHAR(800);
CREATE INDEX account_by_former_name ON account (former_name_key);
UPDATE account SET shared_name_key = name_key, name_key = CHR(10) || CAST(id AS VARCHAR)
    WHERE role = 'student' AND id IN (SELECT account_id FROM contest_member WHERE roster_key <> '');

-- Null where the account's own name stands; '' for a student who was listed without one.
ALTER TABLE contest_member ADD COLUMN roster_name VARCHAR;
-- Whether a roster of this contest's teachers made the account, so that they may reset it.
ALTER TABLE contest_member ADD COLUMN from_roster BOOLEAN DEFAULT FALSE NOT NULL;
-- The teacher who last set the name and ids, and when. Null for one who only joined by code; 0 if not recorded.
ALTER TABLE contest_member ADD COLUMN listed_by BIGINT;
ALTER TABLE contest_member ADD COLUMN listed_at BIGINT DEFAULT 0 NOT NULL;
ALTER TABLE contest_member ADD COLUMN removed BOOLEAN DEFAULT FALSE NOT NULL;

CREATE TABLE member_id (
    contest_id  VARCHAR(60) NOT NULL,
    account_id  BIGINT NOT NULL,
    kind        VARCHAR(20) NOT NULL,
    content     VARCHAR NOT NULL,
    -- In lower case, for the kinds with which a student can sign in.
    sign_in_key VARCHAR,
    PRIMARY KEY (contest_id, account_id, kind),
    FOREIGN KEY (contest_id, account_id) REFERENCES contest_member (contest_id, account_id) ON DELETE CASCADE
);
CREATE INDEX member_id_by_sign_in ON member_id (sign_in_key);

INSERT INTO member_id (contest_id, account_id, kind, content, sign_in_key)
    SELECT contest_id, account_id, CASE WHEN identifier LIKE '%_@_%' THEN 'EMAIL' ELSE 'IDENTIFIER' END, identifier, LOWER(identifier)
    FROM contest_member WHERE identifier <> '';
INSERT INTO member_id (contest_id, account_id, kind, content)
    SELECT contest_id, account_id, 'MISTAKEN', SUBSTRING(roster_key FROM 4)
    FROM contest_member WHERE roster_key LIKE 'id %' AND LOWER(roster_key) <> LOWER('id ' || identifier);
UPDATE contest_member SET listed_by = 0 WHERE roster_key <> '' OR identifier <> '';
UPDATE contest_member SET from_roster = TRUE WHERE roster_key <> '';
UPDATE contest_member SET roster_name = SUBSTRING(roster_key FROM 6) WHERE roster_key LIKE 'name %';

ALTER TABLE contest_member DROP COLUMN identifier;
ALTER TABLE contest_member DROP COLUMN roster_key;
