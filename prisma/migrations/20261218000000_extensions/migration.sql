-- For account search, and for suggesting accounts with a similar name.
CREATE EXTENSION IF NOT EXISTS pg_trgm;
