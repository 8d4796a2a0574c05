-- Keys that are checked once for each statement.
--
-- PostgreSQL checks a foreign key with a query and a lock for every row, which was a third of the
-- time of posting. The lock only keeps the parent from going away. These parents never do, so one
-- query for all of a statement's rows refuses the same faults.

CREATE VIEW statement_key (child, "column", parent) AS VALUES
  ('period',      'account_id',      'account'),
  ('remittance',  'transmission_id', 'transmission'),
  ('payment',     'remittance_id',   'remittance'),
  ('payment',     'period_id',       'period'),
  ('tax_return',  'period_id',       'period'),
  ('tax_return',  'transmission_id', 'transmission'),
  ('entry',       'period_id',       'period'),
  ('entry',       'action_id',       'action'),
  ('entry',       'payment_id',      'payment'),
  ('entry',       'return_id',       'tax_return'),
  ('entry',       'adjusts_id',      'entry'),
  ('application', 'credit_id',       'entry'),
  ('application', 'charge_id',       'entry');

CREATE FUNCTION check_statement_keys() RETURNS trigger LANGUAGE plpgsql
SET enable_seqscan = off SET enable_bitmapscan = off AS $$
DECLARE
  key record;
  missing bigint;
BEGIN
  IF NOT EXISTS (SELECT FROM added) THEN RETURN NULL; END IF;
  FOR key IN SELECT * FROM statement_key WHERE child = TG_TABLE_NAME LOOP
    EXECUTE format(
      'SELECT CASE WHEN cardinality(ids) > (SELECT count(*) FROM %2$I.%3$I WHERE id = ANY (ids))
         THEN (SELECT unnest(ids) EXCEPT SELECT id FROM %2$I.%3$I WHERE id = ANY (ids) LIMIT 1) END
       FROM (SELECT array_agg(DISTINCT %1$I) AS ids FROM added WHERE %1$I IS NOT NULL) named',
      key.column, TG_TABLE_SCHEMA, key.parent) INTO missing;
    IF missing IS NOT NULL THEN
      RAISE foreign_key_violation USING
        MESSAGE = format('%s.%s names %s %s, which does not exist',
          key.child, key.column, key.parent, missing),
        TABLE = key.child, COLUMN = key.column,
        CONSTRAINT = format('%s_%s_fkey', key.child, key.column);
    END IF;
  END LOOP;
  RETURN NULL;
END $$;

-- The other parents and children are guarded already.
CREATE TRIGGER keep_keys BEFORE DELETE OR TRUNCATE OR UPDATE OF id ON transmission
FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
CREATE TRIGGER keep_keys BEFORE DELETE OR TRUNCATE OR UPDATE OF id, tax_type_id ON account
FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
CREATE TRIGGER keep_keys BEFORE DELETE OR TRUNCATE OR UPDATE OF id, account_id ON period
FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();

DO $$
DECLARE
  key record;
BEGIN
  FOR key IN SELECT * FROM statement_key LOOP
    EXECUTE format('ALTER TABLE %I DROP CONSTRAINT %I',
      key.child, format('%s_%s_fkey', key.child, key.column));
    -- Triggers fire in the order of their names, and the others rely on this one.
    EXECUTE format(
      'CREATE OR REPLACE TRIGGER _check_keys AFTER INSERT ON %I REFERENCING NEW TABLE AS added
       FOR EACH STATEMENT EXECUTE FUNCTION check_statement_keys()', key.child);
  END LOOP;
END $$;

-- Counts and sums of payments, so that a list need not read them all.

CREATE TABLE "payment_total" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "deposit_date" DATE NOT NULL,
    "tax_type_id" INTEGER NOT NULL,
    "method" "payment_method" NOT NULL,
    "type" "payment_type" NOT NULL,
    "status" "payment_status" NOT NULL,
    "count" INTEGER NOT NULL,
    "amount" BIGINT NOT NULL,
    "first_payment_id" BIGINT NOT NULL,
    "last_payment_id" BIGINT NOT NULL,

    CONSTRAINT "payment_total_pkey" PRIMARY KEY ("id")
);

CREATE INDEX "payment_total_agency_id_deposit_date_idx" ON "payment_total"("agency_id", "deposit_date");

ALTER TABLE "payment_total" ADD CONSTRAINT "payment_total_tax_type_id_fkey" FOREIGN KEY ("tax_type_id") REFERENCES "tax_type"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

CREATE INDEX "remittance_agency_id_method_idx" ON "remittance"("agency_id", "method");

CREATE INDEX "payment_agency_id_amount_id_idx" ON "payment"("agency_id", "amount", "id");

-- What `payment_total` must add up to.
CREATE VIEW payment_recount AS
SELECT p.agency_id, r.deposit_date, a.tax_type_id, r.method, p.type, p.status, count(*) AS count,
  sum(p.amount) AS amount, min(p.id) AS first_payment_id, max(p.id) AS last_payment_id
FROM payment p
JOIN remittance r ON r.id = p.remittance_id
JOIN period ON period.id = p.period_id
JOIN account a ON a.id = period.account_id
GROUP BY 1, 2, 3, 4, 5, 6;

INSERT INTO payment_total (agency_id, deposit_date, tax_type_id, method, type, status, count, amount,
  first_payment_id, last_payment_id)
TABLE payment_recount;

-- A statement takes in its groups' earlier rows, but for those that another transaction holds. So
-- a group has few rows, and no posting ever waits for another.
CREATE FUNCTION add_payments_to_totals() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF NOT EXISTS (SELECT FROM added) THEN RETURN NULL; END IF;
  EXECUTE format($sql$
    WITH change AS (
      SELECT p.agency_id, r.deposit_date, (
          SELECT tax_type_id FROM account
          WHERE id = (SELECT account_id FROM period WHERE id = p.period_id)
        ) AS tax_type_id, r.method, p.type, p.status, sum(sign) AS count,
        sum(sign * p.amount) AS amount, min(p.id) AS first_id, max(p.id) AS last_id
      FROM (SELECT *, 1 AS sign FROM added %s) p,
        LATERAL (SELECT deposit_date, method FROM remittance WHERE id = p.remittance_id OFFSET 0) r
      GROUP BY 1, 2, 3, 4, 5, 6
    ), earlier AS (
      DELETE FROM payment_total WHERE id = ANY (ARRAY(
        SELECT t.id FROM change c, LATERAL (
          SELECT id FROM payment_total
          WHERE (agency_id, deposit_date, tax_type_id, method, type, status)
            = (c.agency_id, c.deposit_date, c.tax_type_id, c.method, c.type, c.status)
          FOR UPDATE SKIP LOCKED) t))
      RETURNING agency_id, deposit_date, tax_type_id, method, type, status, count, amount,
        first_payment_id, last_payment_id
    )
    INSERT INTO payment_total (agency_id, deposit_date, tax_type_id, method, type, status, count,
      amount, first_payment_id, last_payment_id)
    SELECT agency_id, deposit_date, tax_type_id, method, type, status, sum(count), sum(amount),
      min(first_id), max(last_id)
    FROM (TABLE change UNION ALL TABLE earlier) parts GROUP BY 1, 2, 3, 4, 5, 6
  $sql$, CASE TG_OP WHEN 'UPDATE' THEN 'UNION ALL SELECT *, -1 FROM removed' END);
  RETURN NULL;
END $$;

CREATE TRIGGER add_to_totals AFTER INSERT ON payment REFERENCING NEW TABLE AS added
FOR EACH STATEMENT EXECUTE FUNCTION add_payments_to_totals();

CREATE TRIGGER move_between_totals AFTER UPDATE ON payment
REFERENCING OLD TABLE AS removed NEW TABLE AS added
FOR EACH STATEMENT EXECUTE FUNCTION add_payments_to_totals();

-- Sealed bytes do not compress, and trying was most of the time of storing them.
ALTER TABLE transmission_chunk ALTER sealed SET STORAGE EXTERNAL;
ALTER TABLE sealed_chunk ALTER sealed SET STORAGE EXTERNAL;
