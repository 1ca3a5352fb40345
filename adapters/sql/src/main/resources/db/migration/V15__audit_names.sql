-- What an event's actor and target were called at the time. Its hash covers both.
ALTER TABLE audit_events ADD COLUMN actor_display  TEXT;
ALTER TABLE audit_events ADD COLUMN target_display TEXT;
