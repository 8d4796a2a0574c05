-- CreateEnum
CREATE TYPE "audit_kind" AS ENUM ('CHANGE', 'UPLOAD', 'VIEW', 'REVEAL', 'SIGN_IN', 'FAILED_SIGN_IN');

-- AlterTable
ALTER TABLE "transmission" ADD COLUMN     "names_sealed" BYTEA;

-- CreateTable
CREATE TABLE "audit_event" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "kind" "audit_kind" NOT NULL,
    "occurred_at" TIMESTAMPTZ(3) NOT NULL,
    "actor_id" TEXT NOT NULL,
    "actor_name" TEXT NOT NULL,
    "address" TEXT,
    "topics" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "action_id" BIGINT,
    "account_ids" BIGINT[] DEFAULT ARRAY[]::BIGINT[],
    "customer_ids" BIGINT[] DEFAULT ARRAY[]::BIGINT[],
    "remittance_ids" BIGINT[] DEFAULT ARRAY[]::BIGINT[],
    "transmission_ids" BIGINT[] DEFAULT ARRAY[]::BIGINT[],

    CONSTRAINT "audit_event_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "audit_event_agency_id_id_idx" ON "audit_event"("agency_id", "id");

-- CreateIndex
CREATE INDEX "audit_event_agency_id_occurred_at_idx" ON "audit_event"("agency_id", "occurred_at");

-- CreateIndex
CREATE INDEX "audit_event_actor_id_occurred_at_idx" ON "audit_event"("actor_id", "occurred_at");

-- CreateIndex
CREATE INDEX "audit_event_action_id_idx" ON "audit_event"("action_id");

-- CreateIndex
CREATE INDEX "audit_event_account_ids_idx" ON "audit_event" USING GIN ("account_ids");

-- CreateIndex
CREATE INDEX "audit_event_customer_ids_idx" ON "audit_event" USING GIN ("customer_ids");

-- CreateIndex
CREATE INDEX "audit_event_remittance_ids_idx" ON "audit_event" USING GIN ("remittance_ids");

-- CreateIndex
CREATE INDEX "audit_event_transmission_ids_idx" ON "audit_event" USING GIN ("transmission_ids");

CREATE INDEX "debit_bank_account_id_idx" ON "debit"("bank_account_id");
CREATE INDEX "enrolment_event_bank_account_id_idx" ON "enrolment_event"("bank_account_id");

CALL refuse_changes('audit_event');

-- What was done and received before there was a log.
INSERT INTO audit_event (agency_id, kind, occurred_at, actor_id, actor_name, topics, action_id, transmission_ids)
SELECT agency_id, 'CHANGE'::audit_kind, performed_at, author_id, author_name, ARRAY[kind], id, '{}'::bigint[] FROM action
UNION ALL
SELECT agency_id, 'UPLOAD', received_at, sender_id, sender_name, '{upload}', NULL, ARRAY[id] FROM transmission
ORDER BY 3, 2 DESC, 7;

-- These run in the change's own transaction, so that no way in can leave its line out.
CREATE FUNCTION audit_actions() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO audit_event (agency_id, kind, occurred_at, actor_id, actor_name, address, topics, action_id)
  SELECT agency_id, 'CHANGE', performed_at, author_id, author_name,
    nullif(current_setting('fisc.address', true), ''), ARRAY[kind], id
  FROM added ORDER BY id;
  RETURN NULL;
END $$;

CREATE TRIGGER audit AFTER INSERT ON action REFERENCING NEW TABLE AS added
FOR EACH STATEMENT EXECUTE FUNCTION audit_actions();

CREATE FUNCTION audit_transmissions() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO audit_event (agency_id, kind, occurred_at, actor_id, actor_name, address, topics, transmission_ids)
  SELECT agency_id, 'UPLOAD', received_at, sender_id, sender_name,
    nullif(current_setting('fisc.address', true), ''), '{upload}', ARRAY[id]
  FROM added ORDER BY id;
  RETURN NULL;
END $$;

CREATE TRIGGER audit AFTER INSERT ON transmission REFERENCING NEW TABLE AS added
FOR EACH STATEMENT EXECUTE FUNCTION audit_transmissions();
