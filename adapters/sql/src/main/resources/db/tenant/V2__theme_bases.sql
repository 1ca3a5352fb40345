-- In a theme's version: the live version that it began from, and the theme's version that began there.
ALTER TABLE settings_versions ADD COLUMN start_live_version BIGINT;
ALTER TABLE settings_versions ADD COLUMN start_theme_version BIGINT;

-- In a deploy: the theme's version that it made live.
ALTER TABLE settings_versions ADD COLUMN staged_version BIGINT;
