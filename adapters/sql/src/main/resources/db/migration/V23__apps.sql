-- The rule, and then each app that an owner has approved (+) or blocked (-).
ALTER TABLE accounts ADD COLUMN apps TEXT NOT NULL DEFAULT 'any';

-- Set in a token that is an app's grant.
ALTER TABLE cli_tokens ADD COLUMN client_id          TEXT;
ALTER TABLE cli_tokens ADD COLUMN client_host        TEXT;
ALTER TABLE cli_tokens ADD COLUMN resource           TEXT;
ALTER TABLE cli_tokens ADD COLUMN refresh_generation BIGINT;
ALTER TABLE cli_tokens ADD COLUMN refreshed_at       BIGINT;

ALTER TABLE audit_events ADD COLUMN client_id    TEXT;
ALTER TABLE audit_events ADD COLUMN on_behalf_of TEXT;

ALTER TABLE kept_events ADD COLUMN client_id    TEXT;
ALTER TABLE kept_events ADD COLUMN on_behalf_of TEXT;

ALTER TABLE skipped_webhooks ADD COLUMN client_id    TEXT;
ALTER TABLE skipped_webhooks ADD COLUMN on_behalf_of TEXT;
