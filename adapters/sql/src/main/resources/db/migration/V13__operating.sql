-- erase_after is for an account that is being deleted: no node may start on it before then.
ALTER TABLE accounts ADD COLUMN status      TEXT   NOT NULL DEFAULT 'ACTIVE';
ALTER TABLE accounts ADD COLUMN erase_after BIGINT NOT NULL DEFAULT 0;
CREATE INDEX accounts_page ON accounts (account_id COLLATE "binary");
CREATE INDEX accounts_to_erase ON accounts (erase_after) WHERE status = 'DELETING';

-- All that is left of a deleted account.
CREATE TABLE deleted_accounts (
  system_account_id TEXT NOT NULL PRIMARY KEY,
  account_id        TEXT NOT NULL
) ${clustered};
CREATE INDEX deleted_accounts_by_id ON deleted_accounts (account_id);

-- So that an import that is run again brings no key back.
CREATE TABLE removed_keys (
  key_id            TEXT NOT NULL PRIMARY KEY,
  system_account_id TEXT NOT NULL
) ${clustered};
CREATE INDEX removed_keys_by_account ON removed_keys (system_account_id);
INSERT INTO removed_keys
SELECT e.target, max(a.system_account_id)
FROM audit_events e JOIN accounts a ON a.account_id = e.account_id
WHERE e.action = 'legacy.key_removed' AND NOT EXISTS (SELECT 1 FROM legacy_keys k WHERE k.key_id = e.target)
GROUP BY e.target;

-- So that a domain is forgotten when the account that last had it is deleted.
ALTER TABLE known_domains ADD COLUMN last_owner TEXT;
UPDATE known_domains SET last_owner = removals.owner
FROM (
  SELECT e.target, a.system_account_id AS owner,
    row_number() OVER (PARTITION BY e.target ORDER BY e.happened_at DESC) AS age
  FROM audit_events e JOIN accounts a ON a.account_id = e.account_id
  WHERE e.action = 'shop.removed'
) AS removals
WHERE removals.target = known_domains.domain AND removals.age = 1;
UPDATE known_domains SET last_owner = shops.system_account_id FROM shops WHERE shops.domain = known_domains.domain;
CREATE INDEX known_domains_by_owner ON known_domains (last_owner);

-- 0.1.0 kept a removed shop's profile, which nothing can read and no deletion could find.
DELETE FROM shop_profiles WHERE shop_id IN (SELECT shop_id FROM shop_profiles EXCEPT SELECT shop_id FROM shops);

-- The range of an account's audit trail that has yet to be posted.
CREATE TABLE webhook_backlogs (
  account_id TEXT   NOT NULL PRIMARY KEY,
  next_seq   BIGINT NOT NULL,
  last_seq   BIGINT NOT NULL,
  kept       BIGINT NOT NULL,
  due_at     BIGINT NOT NULL,
  tries      BIGINT NOT NULL,
  failure    TEXT   NOT NULL,
  claim      TEXT   NOT NULL
) ${clustered};
CREATE INDEX webhook_backlogs_by_time ON webhook_backlogs (due_at);

-- A deleted account's events, until they have been posted.
CREATE TABLE kept_events (
  account_id  TEXT   NOT NULL,
  place       TEXT ${bytewise} NOT NULL,
  seq         BIGINT NOT NULL,
  happened_at BIGINT NOT NULL,
  source      TEXT   NOT NULL,
  actor_id    TEXT,
  jti         TEXT,
  action      TEXT   NOT NULL,
  target      TEXT   NOT NULL,
  hash        TEXT   NOT NULL,
  PRIMARY KEY (account_id, place)
) ${clustered};

-- It has one row from the start of a load to its end, and none otherwise.
CREATE TABLE unfinished_load (
  dump    TEXT   NOT NULL,
  records BIGINT NOT NULL
);
