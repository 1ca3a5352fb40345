-- SQLite's name for ordering text by its bytes, so that one query serves both databases.
CREATE COLLATION "binary" FROM pg_catalog."C";
