CREATE TABLE expiring_values (
  name       TEXT   NOT NULL PRIMARY KEY,
  content    TEXT   NOT NULL,
  expires_at BIGINT NOT NULL
);

CREATE INDEX expiring_values_by_expiry ON expiring_values (expires_at);
