-- uses has a line for each: the time, a space, and who.
CREATE TABLE invites (
  invite_id     TEXT    NOT NULL PRIMARY KEY,
  secret_hash   TEXT    NOT NULL,
  account_id    TEXT    NOT NULL,
  inviter_id    TEXT    NOT NULL,
  membership_id TEXT    NOT NULL,
  role          TEXT    NOT NULL,
  email         TEXT,
  max_uses      BIGINT  NOT NULL,
  expires_at    BIGINT  NOT NULL,
  revision      BIGINT  NOT NULL,
  withdrawn     INTEGER NOT NULL,
  uses          TEXT    NOT NULL
);

CREATE INDEX invites_by_account ON invites (account_id);

-- It has this one row.
CREATE TABLE sign_ups (
  total    BIGINT NOT NULL,
  utc_date TEXT   NOT NULL,
  today    BIGINT NOT NULL,
  recent   TEXT   NOT NULL
);

INSERT INTO sign_ups VALUES (0, '1970-01-01', 0, '');
