-- In a deploy that was asked for: the request, and who made it.
ALTER TABLE settings_versions ADD COLUMN request_id TEXT;
ALTER TABLE settings_versions ADD COLUMN requested_by TEXT;
ALTER TABLE settings_versions ADD COLUMN requested_by_display TEXT;
