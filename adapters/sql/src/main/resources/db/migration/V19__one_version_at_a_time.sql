-- 0.1.0 kept one time for a membership, confirmed_at, and left the later columns as they were. A row that it
-- wrote last is one whose written_with does not match. That write counts as a change or a removal made in
-- Storekey, so no older report of a directory can undo it.
UPDATE memberships
SET last_confirmed_at = confirmed_at,
    changed_at = confirmed_at,
    removed_at = 0,
    reported_at = 0,
    reported_role = CASE WHEN role LIKE 'custom:%' THEN '' ELSE role END,
    group_missing = CASE WHEN awaits_group_until = 0 THEN 0 ELSE 1 END,
    group_requested_at = 0,
    group_added_at = 0
WHERE written_with <> membership_id || ' ' || confirmed_at AND status <> 'REMOVED';

UPDATE memberships
SET membership_id = '',
    email = NULL,
    role = '',
    shops = '*',
    joined_at = 0,
    last_confirmed_at = 0,
    changed_at = 0,
    removed_at = confirmed_at,
    reported_at = 0,
    reported_role = '',
    awaits_group_until = 0,
    group_missing = 0,
    group_requested_at = 0,
    group_added_at = 0
WHERE written_with <> membership_id || ' ' || confirmed_at AND status = 'REMOVED';

-- A limit to some shops applied only to the membership that it was set on.
UPDATE memberships SET shops = '*' WHERE shops_of <> membership_id AND status <> 'REMOVED';

ALTER TABLE memberships DROP COLUMN written_with;
ALTER TABLE memberships DROP COLUMN shops_of;

-- 0.1.0 did not note whose a domain is, and erasing an account finds its domains by that.
UPDATE known_domains SET last_owner = shops.system_account_id FROM shops WHERE shops.domain = known_domains.domain;
