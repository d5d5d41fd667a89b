-- The hunt takes instances with any times, and only those with fixed times have a q.
ALTER TABLE hunt_entry ALTER COLUMN q_numerator DROP NOT NULL;
ALTER TABLE hunt_entry ALTER COLUMN q_denominator DROP NOT NULL;
