-- What finds an account by its name, and a member by their address. The core fills both in for earlier rows.
ALTER TABLE accounts    ADD COLUMN name_key  TEXT ${bytewise};
ALTER TABLE memberships ADD COLUMN email_key TEXT ${bytewise};
CREATE INDEX accounts_by_name     ON accounts (name_key);
CREATE INDEX memberships_by_email ON memberships (email_key);

-- How much of a quota each account has used, and the limits that the platform has set.
CREATE TABLE counters (
  account_id TEXT   NOT NULL,
  name       TEXT   NOT NULL,
  amount     BIGINT NOT NULL,
  PRIMARY KEY (account_id, name)
) ${clustered};
