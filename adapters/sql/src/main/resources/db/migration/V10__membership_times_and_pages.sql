-- confirmed_at is the time of a row's last write, and is the only time that 0.1.0 keeps. The columns
-- below are valid while written_with holds the row's membership_id and confirmed_at. Otherwise a
-- 0.1.0 node has written the row since, and they are ignored.
ALTER TABLE memberships ADD COLUMN written_with       TEXT   NOT NULL DEFAULT '';
ALTER TABLE memberships ADD COLUMN last_confirmed_at  BIGINT NOT NULL DEFAULT 0;
ALTER TABLE memberships ADD COLUMN changed_at         BIGINT NOT NULL DEFAULT 0;
ALTER TABLE memberships ADD COLUMN removed_at         BIGINT NOT NULL DEFAULT 0;
ALTER TABLE memberships ADD COLUMN reported_at        BIGINT NOT NULL DEFAULT 0;
ALTER TABLE memberships ADD COLUMN group_missing      BIGINT NOT NULL DEFAULT 0;
ALTER TABLE memberships ADD COLUMN group_requested_at BIGINT NOT NULL DEFAULT 0;
ALTER TABLE memberships ADD COLUMN group_added_at     BIGINT NOT NULL DEFAULT 0;

-- One index for each list, in the order of its pages.
CREATE INDEX members_page ON memberships (account_id, user_id COLLATE "binary")
  WHERE status <> 'REMOVED';
CREATE INDEX memberships_page ON memberships (user_id, account_id COLLATE "binary")
  WHERE status <> 'REMOVED';
CREATE INDEX sessions_page ON sessions (membership_id, started_at DESC, sid COLLATE "binary");
CREATE INDEX own_tokens_page ON cli_tokens (system_account_id, created_by, created_at DESC, token_id);
CREATE INDEX legacy_keys_page
  ON legacy_keys (system_account_id, imported_at DESC, key_id COLLATE "binary");
CREATE INDEX invites_page ON invites (account_id, expires_at DESC, invite_id COLLATE "binary");
CREATE INDEX trusts_page ON trusts (account_id, created_at DESC, trust_id COLLATE "binary");

-- Each of these is the start of one of the new ones.
DROP INDEX sessions_by_membership;
DROP INDEX legacy_keys_by_account;
DROP INDEX invites_by_account;
