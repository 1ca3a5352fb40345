-- Times are milliseconds since the epoch, and lists are separated by spaces, because those mean the
-- same in every database. ${bytewise} is the collation that orders text by its bytes.

CREATE TABLE accounts (
  account_id        TEXT   NOT NULL PRIMARY KEY,
  system_account_id TEXT   NOT NULL UNIQUE,
  tenant_schema     TEXT   NOT NULL UNIQUE,
  cell_id           TEXT   NOT NULL,
  moved_at          BIGINT NOT NULL DEFAULT 0,
  name              TEXT   NOT NULL,
  created_at        BIGINT NOT NULL
) ${clustered};

CREATE TABLE shops (
  domain            TEXT ${bytewise} NOT NULL PRIMARY KEY,
  shop_id           TEXT NOT NULL,
  system_account_id TEXT NOT NULL REFERENCES accounts (system_account_id),
  name              TEXT NOT NULL
) ${clustered};

CREATE INDEX shops_by_account ON shops (system_account_id, domain);

-- A removed member's row stays, with the status REMOVED, so that older news cannot bring them back.
CREATE TABLE memberships (
  user_id       TEXT   NOT NULL,
  account_id    TEXT   NOT NULL REFERENCES accounts (account_id),
  membership_id TEXT   NOT NULL,
  email         TEXT,
  role          TEXT   NOT NULL,
  status        TEXT   NOT NULL,
  joined_at     BIGINT NOT NULL,
  confirmed_at  BIGINT NOT NULL,
  PRIMARY KEY (user_id, account_id)
) ${clustered};

-- The accounts that an outside directory last named for each person, one to a line.
CREATE TABLE directory_answers (
  user_id  TEXT   NOT NULL PRIMARY KEY,
  as_of    BIGINT NOT NULL,
  accounts TEXT   NOT NULL
);

CREATE TABLE sessions (
  sid           TEXT   NOT NULL PRIMARY KEY,
  kind          TEXT   NOT NULL,
  account_id    TEXT   NOT NULL,
  user_id       TEXT   NOT NULL,
  membership_id TEXT   NOT NULL,
  address       TEXT   NOT NULL,
  user_agent    TEXT   NOT NULL,
  key_epoch     BIGINT NOT NULL,
  started_at    BIGINT NOT NULL,
  expires_at    BIGINT NOT NULL,
  ended_at      BIGINT
) ${clustered};

CREATE INDEX sessions_by_membership ON sessions (membership_id);
CREATE INDEX sessions_by_expiry ON sessions (expires_at);

CREATE TABLE cli_tokens (
  token_id          TEXT ${bytewise} NOT NULL PRIMARY KEY,
  secret_hash       TEXT   NOT NULL,
  name              TEXT   NOT NULL,
  account_id        TEXT   NOT NULL,
  system_account_id TEXT   NOT NULL,
  cell_id           TEXT   NOT NULL,
  scopes            TEXT   NOT NULL,
  shops             TEXT   NOT NULL,
  created_by        TEXT   NOT NULL,
  membership_id     TEXT   NOT NULL,
  created_at        BIGINT NOT NULL,
  expires_at        BIGINT NOT NULL,
  revoked_at        BIGINT,
  last_used_at      BIGINT
) ${clustered};

CREATE INDEX cli_tokens_by_account ON cli_tokens (system_account_id, created_at DESC, token_id);
CREATE INDEX cli_tokens_by_expiry ON cli_tokens (expires_at);
