-- With account_id alone, a plan that PostgreSQL made while the table was small would use this index to
-- find one member, and go on reading all of the account's.
DROP INDEX memberships_by_account;
CREATE INDEX memberships_by_account ON memberships (account_id, user_id);
