CREATE TABLE legacy_keys (
  key_id            TEXT   NOT NULL PRIMARY KEY,
  secret_hash       TEXT   NOT NULL,
  system_account_id TEXT   NOT NULL REFERENCES accounts (system_account_id),
  name              TEXT   NOT NULL,
  scope             TEXT   NOT NULL,
  imported_at       BIGINT NOT NULL
) ${clustered};

CREATE INDEX legacy_keys_by_account ON legacy_keys (system_account_id);

-- The global mode is the by_service of the row whose account_id is empty, as no account's is.
CREATE TABLE legacy_modes (
  account_id TEXT NOT NULL PRIMARY KEY,
  by_service TEXT NOT NULL,
  by_owner   TEXT NOT NULL
) ${clustered};

CREATE TABLE legacy_uses (
  system_account_id TEXT   NOT NULL,
  key_id            TEXT   NOT NULL,
  utc_date          TEXT   NOT NULL,
  scope             TEXT   NOT NULL,
  last_used_at      BIGINT NOT NULL,
  requests          BIGINT NOT NULL,
  denied            BIGINT NOT NULL,
  mismatches        BIGINT NOT NULL,
  scopes            TEXT   NOT NULL,
  shops             TEXT   NOT NULL,
  PRIMARY KEY (system_account_id, key_id, utc_date)
);

CREATE INDEX legacy_uses_by_age ON legacy_uses (last_used_at);
