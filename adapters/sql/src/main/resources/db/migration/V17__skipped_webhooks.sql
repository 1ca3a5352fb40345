ALTER TABLE kept_events ADD COLUMN system_account_id TEXT;

-- Events that were given up on. They outlive their account, so nothing here refers to it.
CREATE TABLE skipped_webhooks (
  webhook_id        TEXT   NOT NULL PRIMARY KEY,
  place             TEXT ${bytewise} NOT NULL,
  account_id        TEXT   NOT NULL,
  system_account_id TEXT,
  seq               BIGINT NOT NULL,
  happened_at       BIGINT NOT NULL,
  source            TEXT   NOT NULL,
  actor_id          TEXT,
  jti               TEXT,
  action            TEXT   NOT NULL,
  target            TEXT   NOT NULL,
  hash              TEXT   NOT NULL,
  failure           TEXT   NOT NULL
) ${clustered};

CREATE INDEX skipped_webhooks_in_order ON skipped_webhooks (place);
