CREATE INDEX memberships_by_account ON memberships (account_id);

-- fields has a line for each field: its name, a tab, and its type.
CREATE TABLE shop_profiles (
  shop_id   TEXT    NOT NULL PRIMARY KEY,
  fields    TEXT    NOT NULL,
  is_public INTEGER NOT NULL
);

-- Both tokens are encrypted.
CREATE TABLE shopify_links (
  shop_id          TEXT   NOT NULL PRIMARY KEY,
  account_id       TEXT   NOT NULL,
  domain           TEXT   NOT NULL,
  admin_domain     TEXT   NOT NULL,
  link_id          TEXT   NOT NULL,
  revision         BIGINT NOT NULL,
  access_token     TEXT   NOT NULL,
  refresh_token    TEXT,
  expires_at       BIGINT,
  refreshing_until BIGINT,
  settled_version  BIGINT NOT NULL,
  failure          TEXT
);

CREATE TABLE audit_events (
  account_id  TEXT   NOT NULL,
  seq         BIGINT NOT NULL,
  happened_at BIGINT NOT NULL,
  source      TEXT   NOT NULL,
  actor_id    TEXT,
  jti         TEXT,
  action      TEXT   NOT NULL,
  target      TEXT   NOT NULL,
  hash        TEXT   NOT NULL,
  PRIMARY KEY (account_id, seq)
) ${clustered};
