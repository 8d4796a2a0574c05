// The large ledger's rows. Each follows by arithmetic from `n`, the id of its period, so the tables
// are filled side by side and none is joined to another.

export const periodsPerAccount = 10;

const paymentsPerFile = 5_000;
/** Clear of the actions that made the agency. */
const firstAction = 1_000;

/** One period in 200 has its payment reversed, and one in 11 is paid by half. */
function periods(accounts) {
  return `(
    SELECT *, (next_start - make_interval(months => span))::date AS start_date,
      next_start - 1 AS end_date, (next_start + interval '1 month')::date - 1 AS due_date,
      next_start + day AS paid_on, (next_start + day)::timestamptz AS processed_at,
      CASE WHEN n % 11 = 0 THEN tax / 2 ELSE tax END AS paid, n % 200 = 0 AS is_reversed,
      ${firstAction} + file AS action_id
    FROM (
      SELECT *, (date '2026-01-01'
        - make_interval(months => span * (${periodsPerAccount - 1} - round)))::date AS next_start
      FROM (
        SELECT n, (n - 1) / ${accounts} AS round, (n - 1) % ${accounts} + 1 AS account_id,
          CASE WHEN (n - 1) % ${accounts} % 3 = 2 THEN 3 ELSE 1 END AS span,
          ((n - 1) % ${accounts} * 28 / ${accounts}) AS day,
          1000 + n::bigint * 2654435761 % 2000003 AS tax,
          (n - 1) / ${paymentsPerFile} + 1 AS file, (n - 1) % ${paymentsPerFile} * 2 + 3 AS line
        FROM (SELECT generate_series(1, ${accounts * periodsPerAccount}) AS n) series
      ) numbered OFFSET 0
    ) dated) p`;
}

/** They may run in any order. The longest come first. */
export function historyStatements(agency, accounts) {
  const all = periods(accounts);
  const count = accounts * periodsPerAccount;
  const files = `generate_series(1, ${Math.ceil(count / paymentsPerFile)}) file`;
  return [
    `INSERT INTO entry (id, agency_id, period_id, type, side, amount, submitted_date, processed_at,
       action_id, return_id, payment_id, adjusts_id)
     SELECT e.id, ${agency}, n, e.type, e.side, e.amount, paid_on, processed_at, action_id,
       e.return_id, e.payment_id, e.adjusts_id
     FROM ${all}, LATERAL (VALUES
       (3 * n - 2, 'ORIGINAL_RETURN'::entry_type, 'LIABILITY'::entry_side, tax, n, NULL::int, NULL::int),
       (3 * n - 1, 'PAYMENT', 'RESOURCE', paid, NULL, n, NULL),
       (3 * n, 'REVERSAL', 'RESOURCE', -paid, NULL, n, 3 * n - 1)
     ) e (id, type, side, amount, return_id, payment_id, adjusts_id)
     WHERE is_reversed OR e.adjusts_id IS NULL`,
    `INSERT INTO remittance (id, agency_id, dln, amount, method, status, submitted_date,
       received_date, deposit_date, processed_at, payer_name, trace_number, transmission_id, line,
       last_line, reversal_id)
     SELECT n, ${agency}, 'F' || to_char(paid_on, 'YYDDD') || lpad(n::text, 10, '0'), paid,
       CASE WHEN n % 13 = 0 THEN 'CHECK' WHEN n % 997 = 0 THEN 'WIRE'
         WHEN n % 3 = 0 THEN 'ACH_DEBIT' ELSE 'ACH_CREDIT' END::payment_method,
       CASE WHEN is_reversed THEN 'REVERSED' ELSE 'ACTIVE' END::remittance_status,
       paid_on, paid_on, paid_on, processed_at, 'PAYER ' || account_id,
       '08100001' || lpad(n::text, 7, '0'), file, line, line + 1,
       CASE WHEN is_reversed THEN action_id END
     FROM ${all}`,
    `INSERT INTO tax_return (id, agency_id, period_id, kind, form, submitted_date, processed_at,
       tax_due, lines)
     SELECT n, ${agency}, n, 'ORIGINAL', 'Return', paid_on, processed_at, tax, '[]' FROM ${all}`,
    `INSERT INTO period (id, agency_id, account_id, start_date, end_date, due_date, filing_status,
       total_liabilities, total_resources)
     SELECT n, ${agency}, account_id, start_date, end_date, due_date, 'FILED', tax,
       CASE WHEN is_reversed THEN 0 ELSE paid END
     FROM ${all}`,
    `INSERT INTO payment (id, agency_id, remittance_id, period_id, type, status, amount, line,
       last_line)
     SELECT n, ${agency}, n, n,
       CASE WHEN n % 17 = 0 THEN 'ESTIMATED' ELSE 'RETURN' END::payment_type,
       CASE WHEN is_reversed THEN 'REVERSED' ELSE 'POSTED' END::payment_status, paid, line, line + 1
     FROM ${all}`,
    `INSERT INTO application (id, agency_id, credit_id, charge_id, amount, processed_at)
     SELECT n, ${agency}, 3 * n - 1, 3 * n - 2, paid, processed_at FROM ${all} WHERE NOT is_reversed`,
    `INSERT INTO action (id, agency_id, kind, author_id, author_name, reason, performed_at)
     SELECT ${firstAction} + file, ${agency}, 'postFile', 'bench', 'Bench',
       format('From the file history-%s.ach', file), '2026-01-28' FROM ${files}`,
    `INSERT INTO transmission (id, agency_id, file_name, size, program, sender_id, sender_name,
       received_at, status, processed_at, verdict, identity, accepted_count)
     SELECT file, ${agency}, format('history-%s.ach', file), 0, 'mo-txp', 'bench', 'Bench',
       '2026-01-28', 'PROCESSED', '2026-01-28', 'ACCEPTED', sha256(int4send(file)),
       least(${paymentsPerFile}, ${count} - (file - 1) * ${paymentsPerFile})
     FROM ${files}`,
  ];
}
