-- These are set for spa sessions only.
ALTER TABLE sessions ADD COLUMN generation BIGINT;
ALTER TABLE sessions ADD COLUMN rotated_at BIGINT;
ALTER TABLE sessions ADD COLUMN scopes TEXT;
ALTER TABLE sessions ADD COLUMN email TEXT;
