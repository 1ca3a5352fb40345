-- Each count rises when the member is left without the right to give that role. An invite keeps the
-- count that it was made under, and is dead once the two differ.
ALTER TABLE memberships ADD COLUMN owner_lapses  BIGINT NOT NULL DEFAULT 0;
ALTER TABLE memberships ADD COLUMN member_lapses BIGINT NOT NULL DEFAULT 0;
ALTER TABLE memberships ADD COLUMN merch_lapses  BIGINT NOT NULL DEFAULT 0;

-- 0 unless an invite let the member in and the provider's group has yet to get them.
ALTER TABLE memberships ADD COLUMN awaits_group_until BIGINT NOT NULL DEFAULT 0;

-- An invite of unknown age counts as older than any removal.
ALTER TABLE invites ADD COLUMN created_at     BIGINT NOT NULL DEFAULT 1;
ALTER TABLE invites ADD COLUMN inviter_lapses BIGINT NOT NULL DEFAULT 0;
ALTER TABLE invites ADD COLUMN sign_ups       TEXT   NOT NULL DEFAULT '';

-- invite_id is empty for a pass that one of the operator's codes gave.
CREATE TABLE sign_up_passes (
  fingerprint TEXT   NOT NULL PRIMARY KEY,
  invite_id   TEXT   NOT NULL,
  expires_at  BIGINT NOT NULL
);

CREATE INDEX sign_up_passes_by_expiry ON sign_up_passes (expires_at);

-- Every domain that has ever been a shop's.
CREATE TABLE known_domains (
  domain TEXT NOT NULL PRIMARY KEY
);

INSERT INTO known_domains SELECT domain FROM shops;
