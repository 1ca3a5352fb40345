-- trust_id and trust_term are set for a CI job's token only.
ALTER TABLE cli_tokens ADD COLUMN trust_id TEXT;
ALTER TABLE cli_tokens ADD COLUMN trust_term BIGINT;
ALTER TABLE cli_tokens ADD COLUMN retires_at BIGINT;
ALTER TABLE cli_tokens ADD COLUMN scopes_used TEXT NOT NULL DEFAULT '';
ALTER TABLE cli_tokens ADD COLUMN shops_used TEXT NOT NULL DEFAULT '';

CREATE INDEX job_tokens_by_expiry ON cli_tokens (expires_at) WHERE trust_id IS NOT NULL;

-- The columns from account_id on are set by an approval.
CREATE TABLE device_logins (
  login_id      TEXT   NOT NULL PRIMARY KEY,
  secret_hash   TEXT   NOT NULL,
  asked_name    TEXT   NOT NULL,
  asked_scopes  TEXT   NOT NULL,
  asked_shops   TEXT   NOT NULL,
  asked_account TEXT,
  address       TEXT   NOT NULL,
  user_agent    TEXT   NOT NULL,
  expires_at    BIGINT NOT NULL,
  revision      BIGINT NOT NULL,
  state         TEXT   NOT NULL,
  poll_interval BIGINT NOT NULL,
  polled_at     BIGINT NOT NULL,
  account_id    TEXT,
  name          TEXT,
  scopes        TEXT,
  shops         TEXT,
  user_id       TEXT,
  membership_id TEXT,
  lifetime      BIGINT
);

CREATE INDEX device_logins_by_expiry ON device_logins (expires_at);

-- claims has a line for each: its name, an equals sign, and its value.
CREATE TABLE trusts (
  account_id    TEXT   NOT NULL,
  trust_id      TEXT   NOT NULL,
  name          TEXT   NOT NULL,
  issuer        TEXT   NOT NULL,
  claims        TEXT   NOT NULL,
  scopes        TEXT   NOT NULL,
  shops         TEXT   NOT NULL,
  user_id       TEXT   NOT NULL,
  membership_id TEXT   NOT NULL,
  term          BIGINT NOT NULL,
  created_at    BIGINT NOT NULL,
  PRIMARY KEY (account_id, trust_id)
);

CREATE TABLE spent_jobs (
  fingerprint TEXT   NOT NULL PRIMARY KEY,
  expires_at  BIGINT NOT NULL
) ${clustered};

CREATE INDEX spent_jobs_by_expiry ON spent_jobs (expires_at);
