-- How many times the account has removed each domain, and that count when a shop was registered.
ALTER TABLE accounts ADD COLUMN removed_shops TEXT   NOT NULL DEFAULT '';
ALTER TABLE shops    ADD COLUMN generation    BIGINT NOT NULL DEFAULT 0;

-- The session that began at the login, and the holder's role when the login entered the account.
ALTER TABLE sessions ADD COLUMN login_sid TEXT NOT NULL DEFAULT '';
ALTER TABLE sessions ADD COLUMN role      TEXT NOT NULL DEFAULT 'UNKNOWN';
UPDATE sessions SET login_sid = sid;

-- It has one row once the kill switch has been used, and none before.
CREATE TABLE key_epoch (
  name  TEXT   NOT NULL PRIMARY KEY,
  epoch BIGINT NOT NULL
) ${clustered};

-- Whether the account's identity provider last said that the person is inactive.
ALTER TABLE memberships ADD COLUMN deactivated BIGINT NOT NULL DEFAULT 0;

ALTER TABLE scim_users      ADD COLUMN email       TEXT;
ALTER TABLE sso_connections ADD COLUMN client_auth TEXT;

-- Ids by the hash of something else: an issuer's earlier connections, and the people with an address.
CREATE TABLE lookups (
  account_id TEXT NOT NULL,
  name       TEXT NOT NULL,
  id         TEXT ${bytewise} NOT NULL,
  PRIMARY KEY (account_id, name, id)
) ${clustered};

-- What is known of the store as a whole: its format, and the last heartbeat of any node.
CREATE TABLE store_notes (
  name    TEXT NOT NULL PRIMARY KEY,
  content TEXT NOT NULL
) ${clustered};

-- The core brings the records of format 2 up to date, since that takes reading the audit trail.
INSERT INTO store_notes SELECT 'format', CASE WHEN EXISTS (SELECT 1 FROM accounts) THEN '2' ELSE '3' END;
