-- Copies of its connection's id and enforce, so that a check reads no further row. Empty for none.
ALTER TABLE accounts ADD COLUMN connection_id TEXT   NOT NULL DEFAULT '';
ALTER TABLE accounts ADD COLUMN sso_enforced  BIGINT NOT NULL DEFAULT 0;

-- The last four columns are its SCIM token, if it has one.
CREATE TABLE sso_connections (
  account_id       TEXT   NOT NULL PRIMARY KEY REFERENCES accounts (account_id),
  connection_id    TEXT   NOT NULL UNIQUE,
  issuer           TEXT   NOT NULL,
  client_id        TEXT   NOT NULL,
  client_secret    TEXT,
  subject_claim    TEXT   NOT NULL,
  callback         TEXT   NOT NULL,
  domains          TEXT   NOT NULL,
  default_role     TEXT,
  enforced         BIGINT NOT NULL,
  revision         BIGINT NOT NULL,
  token_hash       TEXT,
  user_id          TEXT   NOT NULL,
  membership_id    TEXT   NOT NULL,
  token_created_at BIGINT NOT NULL
);

CREATE INDEX sso_connections_by_client ON sso_connections (issuer, client_id);

CREATE TABLE sso_domains (
  domain     TEXT NOT NULL PRIMARY KEY,
  account_id TEXT NOT NULL
) ${clustered};

CREATE INDEX sso_domains_by_account ON sso_domains (account_id);

-- place numbers a connection's users from 1, with no gaps. name_key is the hash of the folded user_name.
CREATE TABLE scim_users (
  account_id    TEXT   NOT NULL REFERENCES accounts (account_id),
  user_id       TEXT   NOT NULL,
  connection_id TEXT   NOT NULL,
  place         BIGINT NOT NULL,
  name_key      TEXT   NOT NULL,
  external_id   TEXT   NOT NULL,
  user_name     TEXT   NOT NULL,
  details       TEXT   NOT NULL,
  created_at    BIGINT NOT NULL,
  modified_at   BIGINT NOT NULL,
  revision      BIGINT NOT NULL,
  PRIMARY KEY (account_id, user_id)
);

CREATE UNIQUE INDEX scim_users_by_place ON scim_users (connection_id, place);
CREATE UNIQUE INDEX scim_users_by_name  ON scim_users (connection_id, name_key);

-- The sign-in at an identity provider that the session came from, if that is known.
ALTER TABLE sessions ADD COLUMN provider_issuer TEXT;
ALTER TABLE sessions ADD COLUMN provider_sub    TEXT;
ALTER TABLE sessions ADD COLUMN provider_sid    TEXT;

CREATE INDEX sessions_by_provider_sub ON sessions (provider_sub, provider_issuer) WHERE provider_sub IS NOT NULL;
CREATE INDEX sessions_by_provider_sid ON sessions (provider_sid, provider_issuer) WHERE provider_sid IS NOT NULL;
