-- The ledger's rules, held by the database so that no program can forget them.

CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION '% on % is refused: add a reversing entry instead', TG_OP, TG_TABLE_NAME
    USING ERRCODE = 'restrict_violation';
END $$;

-- Refuses DELETE, and UPDATE of all but the given columns. Call it again after adding a column.
CREATE PROCEDURE refuse_changes(guarded regclass, updatable text[] DEFAULT '{}') LANGUAGE plpgsql AS $$
BEGIN
  EXECUTE format(
    'CREATE OR REPLACE TRIGGER refuse_change BEFORE DELETE OR TRUNCATE OR UPDATE OF %s ON %s
     FOR EACH STATEMENT EXECUTE FUNCTION refuse_change()',
    (SELECT string_agg(quote_ident(attname), ', ') FROM pg_attribute
     WHERE attrelid = guarded AND attnum > 0 AND NOT attisdropped AND attname <> ALL (updatable)),
    guarded);
END $$;

CALL refuse_changes('entry');
CALL refuse_changes('application');
CALL refuse_changes('tax_return');
CALL refuse_changes('schedule_line');
CALL refuse_changes('bill');
CALL refuse_changes('bill_line');
CALL refuse_changes('setting');
CALL refuse_changes('remittance_detail');
CALL refuse_changes('transmission_chunk');
CALL refuse_changes('action', '{outcome,account_id}');
CALL refuse_changes('remittance', '{status,reversal_id}');
CALL refuse_changes('payment', '{status}');
CALL refuse_changes('suspense_item', '{status,resolution_id}');
CALL refuse_changes('approval', '{status,decision_id}');

ALTER TABLE installation ADD CONSTRAINT installation_is_one_row CHECK (id = 1);
ALTER TABLE action ADD CONSTRAINT action_has_a_reason CHECK (reason <> '');
ALTER TABLE payment ADD CONSTRAINT payment_is_positive CHECK (amount > 0);
ALTER TABLE remittance ADD CONSTRAINT remittance_moves_money CHECK (amount <> 0);
ALTER TABLE suspense_item ADD CONSTRAINT suspense_item_holds_money CHECK (amount <> 0);
ALTER TABLE period ADD CONSTRAINT period_runs_forward CHECK (start_date <= end_date);
ALTER TABLE entry ADD CONSTRAINT entry_fits_its_type CHECK (
  CASE type
    WHEN 'ORIGINAL_RETURN' THEN side = 'LIABILITY' AND return_id IS NOT NULL
    WHEN 'AMENDED_RETURN'  THEN side = 'LIABILITY' AND return_id IS NOT NULL
    WHEN 'ASSESSMENT'      THEN side = 'LIABILITY' AND amount > 0
    WHEN 'PENALTY'         THEN side = 'LIABILITY' AND (amount > 0 OR adjusts_id IS NOT NULL)
    WHEN 'INTEREST'        THEN side = 'LIABILITY' AND (amount > 0 OR adjusts_id IS NOT NULL)
    WHEN 'WAIVER'          THEN side = 'LIABILITY' AND amount < 0 AND adjusts_id IS NOT NULL
    WHEN 'PAYMENT'         THEN side = 'RESOURCE' AND amount > 0 AND payment_id IS NOT NULL
    WHEN 'CREDIT_IN'       THEN side = 'RESOURCE' AND amount > 0
    WHEN 'CREDIT_OUT'      THEN side = 'RESOURCE' AND amount < 0
    WHEN 'REFUND'          THEN side = 'RESOURCE' AND amount < 0
    WHEN 'TRANSFER_OUT'    THEN side = 'RESOURCE' AND amount < 0 AND adjusts_id IS NOT NULL
    WHEN 'REVERSAL'        THEN adjusts_id IS NOT NULL
    ELSE false
  END);

-- A period's filing status, from the returns and assessments that stood at a moment.
CREATE FUNCTION filing_status_at(period bigint, moment timestamptz) RETURNS filing_status
LANGUAGE sql STABLE AS $$
  SELECT CASE
    WHEN count(return_id) = 0 THEN 'NOT_FILED'
    WHEN bool_and(type = 'ORIGINAL_RETURN') THEN 'FILED'
    ELSE 'FILED_ADJUSTED'
  END::filing_status
  FROM entry e
  WHERE period_id = period AND processed_at <= moment
    AND type IN ('ORIGINAL_RETURN', 'AMENDED_RETURN', 'ASSESSMENT')
    AND (SELECT count(*) FROM entry WHERE adjusts_id = e.id AND processed_at <= moment) = 0
$$;

CREATE FUNCTION add_entries_to_periods() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  -- EXECUTE plans afresh: one entry and a million need different plans.
  EXECUTE $sql$
    UPDATE period p SET
      total_liabilities = total_liabilities + coalesce(added.liabilities, 0),
      total_resources = total_resources + coalesce(added.resources, 0),
      filing_status = CASE
        WHEN added.liabilities IS NULL THEN p.filing_status
        ELSE filing_status_at(p.id, 'infinity')
      END
    FROM (
      SELECT period_id,
        sum(amount) FILTER (WHERE side = 'LIABILITY') AS liabilities,
        sum(amount) FILTER (WHERE side = 'RESOURCE') AS resources
      FROM added_entry GROUP BY period_id
    ) added
    WHERE p.id = added.period_id
  $sql$;
  RETURN NULL;
END $$;

CREATE TRIGGER add_to_periods AFTER INSERT ON entry REFERENCING NEW TABLE AS added_entry
FOR EACH STATEMENT EXECUTE FUNCTION add_entries_to_periods();

-- Room on each page lets a period's totals change without touching its indexes.
ALTER TABLE period SET (fillfactor = 50);
