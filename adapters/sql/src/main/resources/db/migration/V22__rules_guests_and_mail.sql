ALTER TABLE accounts ADD COLUMN max_token_days BIGINT NOT NULL DEFAULT 365;
ALTER TABLE accounts ADD COLUMN invites        TEXT   NOT NULL DEFAULT 'ANYONE';
ALTER TABLE accounts ADD COLUMN live_changes   TEXT   NOT NULL DEFAULT 'DIRECT';

ALTER TABLE memberships ADD COLUMN expires_at    BIGINT;
ALTER TABLE memberships ADD COLUMN invited_by    TEXT;
ALTER TABLE memberships ADD COLUMN last_login_at BIGINT;

-- The last membership of the person's that reached its end, and whether the audit trail has been told.
ALTER TABLE memberships ADD COLUMN expired_at      BIGINT;
ALTER TABLE memberships ADD COLUMN expired_email   TEXT;
ALTER TABLE memberships ADD COLUMN expiry_recorded BIGINT;

-- The end that the trail is next to be told of.
ALTER TABLE memberships ADD COLUMN next_expiry BIGINT;
CREATE INDEX memberships_by_expiry ON memberships (next_expiry, user_id, account_id) WHERE next_expiry IS NOT NULL;

ALTER TABLE invites ADD COLUMN access_days BIGINT;

CREATE TABLE deploy_requests (
  store_id             TEXT   NOT NULL,
  request_id           TEXT ${bytewise} NOT NULL,
  account_id           TEXT   NOT NULL,
  domain               TEXT   NOT NULL,
  theme_id             TEXT   NOT NULL,
  theme_version        BIGINT NOT NULL,
  theme_tag            TEXT   NOT NULL,
  requested_by         TEXT   NOT NULL,
  requested_by_display TEXT,
  membership_id        TEXT,
  key_id               TEXT,
  authors              TEXT   NOT NULL,
  authors_unknown      BIGINT NOT NULL,
  note                 TEXT,
  created_at           BIGINT NOT NULL,
  revision             BIGINT NOT NULL,
  status               TEXT   NOT NULL,
  attempted_version    BIGINT,
  attempted_at         BIGINT,
  decided_by           TEXT,
  decided_by_display   TEXT,
  decision_note        TEXT,
  decided_at           BIGINT,
  PRIMARY KEY (store_id, request_id)
) ${clustered};

CREATE INDEX deploy_requests_by_account ON deploy_requests (account_id, status, request_id);
CREATE INDEX deploy_requests_by_age     ON deploy_requests (created_at);

-- The queue of mail. content is encrypted.
CREATE TABLE notices (
  notice_id  TEXT   NOT NULL PRIMARY KEY,
  account_id TEXT   NOT NULL,
  kind       TEXT   NOT NULL,
  subject    TEXT   NOT NULL,
  reader     TEXT,
  content    TEXT,
  created_at BIGINT NOT NULL,
  state      TEXT   NOT NULL,
  due_at     BIGINT NOT NULL,
  tries      BIGINT NOT NULL,
  failure    TEXT   NOT NULL,
  revision   BIGINT NOT NULL
);

CREATE INDEX notices_waiting    ON notices (kind, due_at) WHERE state = 'WAITING';
CREATE INDEX notices_by_state   ON notices (state, due_at);
CREATE INDEX notices_by_account ON notices (account_id);
