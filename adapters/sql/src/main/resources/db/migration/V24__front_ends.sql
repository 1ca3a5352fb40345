-- The page of the platform's own front end at which the invite ends.
ALTER TABLE invites ADD COLUMN return_to TEXT;
