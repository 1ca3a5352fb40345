-- A tenant's own tables. On PostgreSQL, the migrations here run in the template and in every tenant's
-- schema, so they name no schema.

-- settings is text and not JSON, which would lose the order of keys and the form of numbers.
CREATE TABLE settings_versions (
  system_account_id  TEXT   NOT NULL,
  shop_id            TEXT   NOT NULL,
  target             TEXT   NOT NULL,
  number             BIGINT NOT NULL,
  event              TEXT   NOT NULL,
  author_id          TEXT   NOT NULL,
  author_display     TEXT,
  change_source      TEXT,
  created_at         BIGINT NOT NULL,
  before_last_deploy BIGINT,
  settings           TEXT,
  PRIMARY KEY (system_account_id, shop_id, target, number)
);
