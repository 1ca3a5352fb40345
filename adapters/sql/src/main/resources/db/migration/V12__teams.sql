-- A list of shops is * for all, and empty for none. A role is a built-in one's name, or
-- custom:<role_id>:<name>.

-- shops applies only while shops_of holds the row's membership_id, because a 0.1.0 node leaves both as
-- they are when somebody joins again. reported_role is valid on the terms of written_with.
ALTER TABLE memberships ADD COLUMN shops         TEXT NOT NULL DEFAULT '*';
ALTER TABLE memberships ADD COLUMN shops_of      TEXT NOT NULL DEFAULT '';
ALTER TABLE memberships ADD COLUMN reported_role TEXT NOT NULL DEFAULT '';

ALTER TABLE invites ADD COLUMN shops TEXT NOT NULL DEFAULT '*';

-- shops is for spa sessions only. The other three are set by a renewal.
ALTER TABLE sessions ADD COLUMN shops              TEXT NOT NULL DEFAULT '*';
ALTER TABLE sessions ADD COLUMN renewed_at         BIGINT;
ALTER TABLE sessions ADD COLUMN renewed_address    TEXT NOT NULL DEFAULT '';
ALTER TABLE sessions ADD COLUMN renewed_user_agent TEXT NOT NULL DEFAULT '';

CREATE INDEX account_sessions_page ON sessions (account_id, started_at DESC, sid COLLATE "binary");

CREATE TABLE custom_roles (
  account_id  TEXT NOT NULL REFERENCES accounts (account_id),
  role_id     TEXT NOT NULL,
  name        TEXT NOT NULL,
  scopes      TEXT NOT NULL,
  description TEXT NOT NULL,
  PRIMARY KEY (account_id, role_id)
) ${clustered};

CREATE TABLE service_accounts (
  account_id         TEXT   NOT NULL REFERENCES accounts (account_id),
  service_account_id TEXT ${bytewise} NOT NULL,
  name               TEXT   NOT NULL,
  role               TEXT   NOT NULL,
  shops              TEXT   NOT NULL,
  created_by         TEXT   NOT NULL,
  created_at         BIGINT NOT NULL,
  revision           BIGINT NOT NULL,
  PRIMARY KEY (account_id, service_account_id)
) ${clustered};

-- A service account's token has service-account:<id> as its membership_id.
CREATE INDEX service_tokens_page ON cli_tokens (membership_id, created_at DESC, token_id)
  WHERE membership_id LIKE 'service-account%';
