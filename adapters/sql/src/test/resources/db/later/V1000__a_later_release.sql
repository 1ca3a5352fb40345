ALTER TABLE settings_versions ADD COLUMN note TEXT;
ALTER INDEX settings_versions_pkey RENAME TO settings_versions_by_number;
