-- The rows that each write has touched, of the tables that decisions on access read. A node caches
-- those rows, and asks here what has changed. SQLite has one writer, so seq is the order of commits.
CREATE TABLE access_changes (
  seq        INTEGER PRIMARY KEY,
  -- Tells this row from another that gets the same seq after a restore.
  nonce      INTEGER NOT NULL DEFAULT (random()),
  table_name TEXT    NOT NULL,
  key1       TEXT    NOT NULL,
  key2       TEXT    NOT NULL
);

-- A node needs a row to start from. A name that is no table's means that anything may have changed.
INSERT INTO access_changes (table_name, key1, key2) VALUES ('*', '', '');

CREATE TRIGGER access_changes_pruned AFTER INSERT ON access_changes WHEN NEW.seq % 1000 = 0
BEGIN DELETE FROM access_changes WHERE seq <= NEW.seq - 10000; END;

-- No node remembers that a credential is absent, so a new one is logged only if it replaces a row.
CREATE TRIGGER cli_tokens_replaced BEFORE INSERT ON cli_tokens WHEN EXISTS (SELECT 1 FROM cli_tokens WHERE token_id = NEW.token_id)
BEGIN INSERT INTO access_changes (table_name, key1, key2) VALUES ('cli_tokens', NEW.token_id, ''); END;
CREATE TRIGGER cli_tokens_changed AFTER UPDATE ON cli_tokens
BEGIN INSERT INTO access_changes (table_name, key1, key2)
  SELECT 'cli_tokens', OLD.token_id, '' UNION ALL SELECT 'cli_tokens', NEW.token_id, ''
  WHERE NEW.token_id != OLD.token_id; END;
CREATE TRIGGER cli_tokens_removed AFTER DELETE ON cli_tokens
BEGIN INSERT INTO access_changes (table_name, key1, key2) VALUES ('cli_tokens', OLD.token_id, ''); END;

CREATE TRIGGER sessions_replaced BEFORE INSERT ON sessions WHEN EXISTS (SELECT 1 FROM sessions WHERE sid = NEW.sid)
BEGIN INSERT INTO access_changes (table_name, key1, key2) VALUES ('sessions', NEW.sid, ''); END;
CREATE TRIGGER sessions_changed AFTER UPDATE ON sessions
BEGIN INSERT INTO access_changes (table_name, key1, key2)
  SELECT 'sessions', OLD.sid, '' UNION ALL SELECT 'sessions', NEW.sid, ''
  WHERE NEW.sid != OLD.sid; END;
CREATE TRIGGER sessions_removed AFTER DELETE ON sessions
BEGIN INSERT INTO access_changes (table_name, key1, key2) VALUES ('sessions', OLD.sid, ''); END;

CREATE TRIGGER legacy_keys_replaced BEFORE INSERT ON legacy_keys WHEN EXISTS (SELECT 1 FROM legacy_keys WHERE key_id = NEW.key_id)
BEGIN INSERT INTO access_changes (table_name, key1, key2) VALUES ('legacy_keys', NEW.key_id, ''); END;
CREATE TRIGGER legacy_keys_changed AFTER UPDATE ON legacy_keys
BEGIN INSERT INTO access_changes (table_name, key1, key2)
  SELECT 'legacy_keys', OLD.key_id, '' UNION ALL SELECT 'legacy_keys', NEW.key_id, ''
  WHERE NEW.key_id != OLD.key_id; END;
CREATE TRIGGER legacy_keys_removed AFTER DELETE ON legacy_keys
BEGIN INSERT INTO access_changes (table_name, key1, key2) VALUES ('legacy_keys', OLD.key_id, ''); END;

CREATE TRIGGER accounts_added AFTER INSERT ON accounts
BEGIN INSERT INTO access_changes (table_name, key1, key2) VALUES ('accounts', NEW.account_id, NEW.system_account_id); END;
CREATE TRIGGER accounts_changed AFTER UPDATE ON accounts
BEGIN INSERT INTO access_changes (table_name, key1, key2)
  SELECT 'accounts', OLD.account_id, OLD.system_account_id UNION ALL SELECT 'accounts', NEW.account_id, NEW.system_account_id
  WHERE NEW.account_id != OLD.account_id OR NEW.system_account_id != OLD.system_account_id; END;
CREATE TRIGGER accounts_removed AFTER DELETE ON accounts
BEGIN INSERT INTO access_changes (table_name, key1, key2) VALUES ('accounts', OLD.account_id, OLD.system_account_id); END;

-- OR REPLACE removes the rows that are in its way, and runs no trigger for them.
CREATE TRIGGER accounts_replaced_by_insert BEFORE INSERT ON accounts
BEGIN INSERT INTO access_changes (table_name, key1, key2) SELECT 'accounts', account_id, system_account_id FROM accounts
  WHERE account_id = NEW.account_id OR system_account_id = NEW.system_account_id OR tenant_schema = NEW.tenant_schema; END;
CREATE TRIGGER accounts_replaced_by_update BEFORE UPDATE ON accounts
BEGIN INSERT INTO access_changes (table_name, key1, key2) SELECT 'accounts', account_id, system_account_id FROM accounts
  WHERE account_id = NEW.account_id OR system_account_id = NEW.system_account_id OR tenant_schema = NEW.tenant_schema; END;

CREATE TRIGGER shops_added AFTER INSERT ON shops
BEGIN INSERT INTO access_changes (table_name, key1, key2) VALUES ('shops', NEW.domain, ''); END;
CREATE TRIGGER shops_changed AFTER UPDATE ON shops
BEGIN INSERT INTO access_changes (table_name, key1, key2)
  SELECT 'shops', OLD.domain, '' UNION ALL SELECT 'shops', NEW.domain, ''
  WHERE NEW.domain != OLD.domain; END;
CREATE TRIGGER shops_removed AFTER DELETE ON shops
BEGIN INSERT INTO access_changes (table_name, key1, key2) VALUES ('shops', OLD.domain, ''); END;

CREATE TRIGGER memberships_added AFTER INSERT ON memberships
BEGIN INSERT INTO access_changes (table_name, key1, key2) VALUES ('memberships', NEW.account_id, NEW.user_id); END;
CREATE TRIGGER memberships_changed AFTER UPDATE ON memberships
BEGIN INSERT INTO access_changes (table_name, key1, key2)
  SELECT 'memberships', OLD.account_id, OLD.user_id UNION ALL SELECT 'memberships', NEW.account_id, NEW.user_id
  WHERE NEW.account_id != OLD.account_id OR NEW.user_id != OLD.user_id; END;
CREATE TRIGGER memberships_removed AFTER DELETE ON memberships
BEGIN INSERT INTO access_changes (table_name, key1, key2) VALUES ('memberships', OLD.account_id, OLD.user_id); END;

CREATE TRIGGER service_accounts_added AFTER INSERT ON service_accounts
BEGIN INSERT INTO access_changes (table_name, key1, key2) VALUES ('service_accounts', NEW.account_id, NEW.service_account_id); END;
CREATE TRIGGER service_accounts_changed AFTER UPDATE ON service_accounts
BEGIN INSERT INTO access_changes (table_name, key1, key2)
  SELECT 'service_accounts', OLD.account_id, OLD.service_account_id UNION ALL SELECT 'service_accounts', NEW.account_id, NEW.service_account_id
  WHERE NEW.account_id != OLD.account_id OR NEW.service_account_id != OLD.service_account_id; END;
CREATE TRIGGER service_accounts_removed AFTER DELETE ON service_accounts
BEGIN INSERT INTO access_changes (table_name, key1, key2) VALUES ('service_accounts', OLD.account_id, OLD.service_account_id); END;

CREATE TRIGGER trusts_added AFTER INSERT ON trusts
BEGIN INSERT INTO access_changes (table_name, key1, key2) VALUES ('trusts', NEW.account_id, NEW.trust_id); END;
CREATE TRIGGER trusts_changed AFTER UPDATE ON trusts
BEGIN INSERT INTO access_changes (table_name, key1, key2)
  SELECT 'trusts', OLD.account_id, OLD.trust_id UNION ALL SELECT 'trusts', NEW.account_id, NEW.trust_id
  WHERE NEW.account_id != OLD.account_id OR NEW.trust_id != OLD.trust_id; END;
CREATE TRIGGER trusts_removed AFTER DELETE ON trusts
BEGIN INSERT INTO access_changes (table_name, key1, key2) VALUES ('trusts', OLD.account_id, OLD.trust_id); END;

CREATE TRIGGER custom_roles_added AFTER INSERT ON custom_roles
BEGIN INSERT INTO access_changes (table_name, key1, key2) VALUES ('custom_roles', NEW.account_id, ''); END;
CREATE TRIGGER custom_roles_changed AFTER UPDATE ON custom_roles
BEGIN INSERT INTO access_changes (table_name, key1, key2)
  SELECT 'custom_roles', OLD.account_id, '' UNION ALL SELECT 'custom_roles', NEW.account_id, ''
  WHERE NEW.account_id != OLD.account_id; END;
CREATE TRIGGER custom_roles_removed AFTER DELETE ON custom_roles
BEGIN INSERT INTO access_changes (table_name, key1, key2) VALUES ('custom_roles', OLD.account_id, ''); END;

CREATE TRIGGER legacy_modes_added AFTER INSERT ON legacy_modes
BEGIN INSERT INTO access_changes (table_name, key1, key2) VALUES ('legacy_modes', NEW.account_id, coalesce((SELECT system_account_id FROM accounts WHERE account_id = NEW.account_id), '')); END;
CREATE TRIGGER legacy_modes_changed AFTER UPDATE ON legacy_modes
BEGIN INSERT INTO access_changes (table_name, key1, key2)
  SELECT 'legacy_modes', OLD.account_id, coalesce((SELECT system_account_id FROM accounts WHERE account_id = OLD.account_id), '') UNION ALL SELECT 'legacy_modes', NEW.account_id, coalesce((SELECT system_account_id FROM accounts WHERE account_id = NEW.account_id), '')
  WHERE NEW.account_id != OLD.account_id; END;
CREATE TRIGGER legacy_modes_removed AFTER DELETE ON legacy_modes
BEGIN INSERT INTO access_changes (table_name, key1, key2) VALUES ('legacy_modes', OLD.account_id, coalesce((SELECT system_account_id FROM accounts WHERE account_id = OLD.account_id), '')); END;

CREATE TRIGGER key_epoch_added AFTER INSERT ON key_epoch
BEGIN INSERT INTO access_changes (table_name, key1, key2) VALUES ('key_epoch', NEW.name, ''); END;
CREATE TRIGGER key_epoch_changed AFTER UPDATE ON key_epoch
BEGIN INSERT INTO access_changes (table_name, key1, key2)
  SELECT 'key_epoch', OLD.name, '' UNION ALL SELECT 'key_epoch', NEW.name, ''
  WHERE NEW.name != OLD.name; END;
CREATE TRIGGER key_epoch_removed AFTER DELETE ON key_epoch
BEGIN INSERT INTO access_changes (table_name, key1, key2) VALUES ('key_epoch', OLD.name, ''); END;
