-- The numerics versions that have computed a campaign, as a JSON list. The default holds for the campaigns of format 1,
-- and for any that a process of release 0.1.0 adds because it had the catalog open before this migration.
ALTER TABLE campaign ADD COLUMN numerics TEXT NOT NULL DEFAULT '[1]';
