-- CreateEnum
CREATE TYPE "outbound_kind" AS ENUM ('DEBITS', 'RETURNS');

-- CreateEnum
CREATE TYPE "bank_account_type" AS ENUM ('CHECKING', 'SAVINGS');

-- CreateEnum
CREATE TYPE "holder_type" AS ENUM ('BUSINESS', 'INDIVIDUAL');

-- CreateEnum
CREATE TYPE "enrolment_status" AS ENUM ('PRENOTE_DUE', 'ACTIVE', 'STOPPED', 'ENDED');

-- CreateEnum
CREATE TYPE "enrolment_event_kind" AS ENUM ('ENROLLED', 'BANK_ACCOUNT_CHANGED', 'PRENOTE_SENT', 'CORRECTED_BY_BANK', 'STOPPED_BY_BANK', 'PIN_CHANGED', 'PIN_LOCKED', 'PIN_RESET', 'ENDED');

-- CreateEnum
CREATE TYPE "debit_status" AS ENUM ('SCHEDULED', 'RELEASED', 'SETTLED', 'RETURNED', 'CANCELLED');

-- CreateEnum
CREATE TYPE "bank_answer_kind" AS ENUM ('RETURN', 'CHANGE_NOTICE');

-- CreateEnum
CREATE TYPE "bank_answer_result" AS ENUM ('PAYMENT_REVERSED', 'PRENOTE_FAILED', 'ACCOUNT_CORRECTED', 'REPEATED', 'NOT_APPLIED', 'UNMATCHED');

-- CreateTable
CREATE TABLE "outbound_file" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "kind" "outbound_kind" NOT NULL,
    "banking_day" DATE NOT NULL,
    "file_name" TEXT NOT NULL,
    "created_on" DATE NOT NULL,
    "id_modifier" TEXT NOT NULL,
    "first_trace" INTEGER NOT NULL,
    "entry_count" INTEGER NOT NULL,
    "debit_total" BIGINT NOT NULL,
    "credit_total" BIGINT NOT NULL,
    "action_id" BIGINT NOT NULL,

    CONSTRAINT "outbound_file_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "outbound_chunk" (
    "file_id" BIGINT NOT NULL,
    "position" INTEGER NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "sealed" BYTEA NOT NULL,

    CONSTRAINT "outbound_chunk_pkey" PRIMARY KEY ("file_id","position")
);

-- CreateTable
CREATE TABLE "bank_account" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "routing_number" TEXT NOT NULL,
    "bank_account_sealed" BYTEA NOT NULL,
    "bank_account_hash" BYTEA NOT NULL,
    "bank_account_last_four" TEXT NOT NULL,
    "type" "bank_account_type" NOT NULL,
    "holder_type" "holder_type" NOT NULL,
    "holder_name" TEXT NOT NULL,
    "given_as_id" BIGINT,

    CONSTRAINT "bank_account_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "enrolment" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "account_id" BIGINT NOT NULL,
    "bank_account_id" BIGINT NOT NULL,
    "status" "enrolment_status" NOT NULL,
    "prenote_date" DATE NOT NULL,
    "usable_from" DATE NOT NULL,
    "pin_sealed" BYTEA NOT NULL,
    "pin_must_change" BOOLEAN NOT NULL,
    "wrong_pins" INTEGER NOT NULL,

    CONSTRAINT "enrolment_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "enrolment_event" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "enrolment_id" BIGINT NOT NULL,
    "kind" "enrolment_event_kind" NOT NULL,
    "bank_account_id" BIGINT NOT NULL,
    "file_id" BIGINT,
    "trace_number" TEXT,
    "answer_id" BIGINT,
    "action_id" BIGINT NOT NULL,

    CONSTRAINT "enrolment_event_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "debit" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "confirmation_number" TEXT NOT NULL,
    "status" "debit_status" NOT NULL DEFAULT 'SCHEDULED',
    "account_id" BIGINT NOT NULL,
    "period_id" BIGINT,
    "enrolment_id" BIGINT,
    "bank_account_id" BIGINT NOT NULL,
    "amount" BIGINT NOT NULL,
    "payment_type" "payment_type" NOT NULL,
    "tax_type_code" TEXT,
    "requested_date" DATE NOT NULL,
    "settlement_date" DATE NOT NULL,
    "action_id" BIGINT NOT NULL,
    "transmission_id" BIGINT,
    "line" INTEGER,
    "last_line" INTEGER,
    "cancellation_id" BIGINT,
    "file_id" BIGINT,
    "trace_number" TEXT,
    "remittance_id" BIGINT,

    CONSTRAINT "debit_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "bank_answer" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "kind" "bank_answer_kind" NOT NULL,
    "code" TEXT NOT NULL,
    "original_trace" TEXT NOT NULL,
    "amount" BIGINT NOT NULL,
    "result" "bank_answer_result" NOT NULL,
    "received_date" DATE NOT NULL,
    "debit_id" BIGINT,
    "enrolment_id" BIGINT,
    "transmission_id" BIGINT NOT NULL,
    "line" INTEGER NOT NULL,
    "last_line" INTEGER NOT NULL,

    CONSTRAINT "bank_answer_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "outbound_file_agency_id_kind_banking_day_idx" ON "outbound_file"("agency_id", "kind", "banking_day");

-- CreateIndex
CREATE UNIQUE INDEX "outbound_file_agency_id_file_name_key" ON "outbound_file"("agency_id", "file_name");

-- CreateIndex
CREATE UNIQUE INDEX "outbound_file_agency_id_created_on_id_modifier_key" ON "outbound_file"("agency_id", "created_on", "id_modifier");

-- CreateIndex
CREATE INDEX "bank_account_agency_id_bank_account_hash_idx" ON "bank_account"("agency_id", "bank_account_hash");

-- CreateIndex
CREATE UNIQUE INDEX "enrolment_account_id_key" ON "enrolment"("account_id");

-- CreateIndex
CREATE INDEX "enrolment_agency_id_status_prenote_date_idx" ON "enrolment"("agency_id", "status", "prenote_date");

-- CreateIndex
CREATE INDEX "enrolment_event_enrolment_id_id_idx" ON "enrolment_event"("enrolment_id", "id");

-- CreateIndex
CREATE INDEX "enrolment_event_agency_id_trace_number_idx" ON "enrolment_event"("agency_id", "trace_number");

-- CreateIndex
CREATE INDEX "enrolment_event_file_id_idx" ON "enrolment_event"("file_id");

-- CreateIndex
CREATE UNIQUE INDEX "debit_remittance_id_key" ON "debit"("remittance_id");

-- CreateIndex
CREATE INDEX "debit_agency_id_status_settlement_date_idx" ON "debit"("agency_id", "status", "settlement_date");

-- CreateIndex
CREATE INDEX "debit_agency_id_trace_number_idx" ON "debit"("agency_id", "trace_number");

-- CreateIndex
CREATE INDEX "debit_account_id_settlement_date_idx" ON "debit"("account_id", "settlement_date");

-- CreateIndex
CREATE INDEX "debit_period_id_idx" ON "debit"("period_id");

-- CreateIndex
CREATE INDEX "debit_file_id_idx" ON "debit"("file_id");

-- CreateIndex
CREATE UNIQUE INDEX "debit_agency_id_confirmation_number_key" ON "debit"("agency_id", "confirmation_number");

-- CreateIndex
CREATE INDEX "bank_answer_agency_id_id_idx" ON "bank_answer"("agency_id", "id");

-- CreateIndex
CREATE INDEX "bank_answer_debit_id_idx" ON "bank_answer"("debit_id");

-- CreateIndex
CREATE INDEX "bank_answer_enrolment_id_idx" ON "bank_answer"("enrolment_id");

-- AddForeignKey
ALTER TABLE "outbound_file" ADD CONSTRAINT "outbound_file_action_id_fkey" FOREIGN KEY ("action_id") REFERENCES "action"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "outbound_chunk" ADD CONSTRAINT "outbound_chunk_file_id_fkey" FOREIGN KEY ("file_id") REFERENCES "outbound_file"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "bank_account" ADD CONSTRAINT "bank_account_given_as_id_fkey" FOREIGN KEY ("given_as_id") REFERENCES "bank_account"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "enrolment" ADD CONSTRAINT "enrolment_account_id_fkey" FOREIGN KEY ("account_id") REFERENCES "account"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "enrolment" ADD CONSTRAINT "enrolment_bank_account_id_fkey" FOREIGN KEY ("bank_account_id") REFERENCES "bank_account"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "enrolment_event" ADD CONSTRAINT "enrolment_event_enrolment_id_fkey" FOREIGN KEY ("enrolment_id") REFERENCES "enrolment"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "enrolment_event" ADD CONSTRAINT "enrolment_event_bank_account_id_fkey" FOREIGN KEY ("bank_account_id") REFERENCES "bank_account"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "enrolment_event" ADD CONSTRAINT "enrolment_event_file_id_fkey" FOREIGN KEY ("file_id") REFERENCES "outbound_file"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "enrolment_event" ADD CONSTRAINT "enrolment_event_answer_id_fkey" FOREIGN KEY ("answer_id") REFERENCES "bank_answer"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "enrolment_event" ADD CONSTRAINT "enrolment_event_action_id_fkey" FOREIGN KEY ("action_id") REFERENCES "action"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "debit" ADD CONSTRAINT "debit_account_id_fkey" FOREIGN KEY ("account_id") REFERENCES "account"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "debit" ADD CONSTRAINT "debit_period_id_fkey" FOREIGN KEY ("period_id") REFERENCES "period"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "debit" ADD CONSTRAINT "debit_enrolment_id_fkey" FOREIGN KEY ("enrolment_id") REFERENCES "enrolment"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "debit" ADD CONSTRAINT "debit_bank_account_id_fkey" FOREIGN KEY ("bank_account_id") REFERENCES "bank_account"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "debit" ADD CONSTRAINT "debit_action_id_fkey" FOREIGN KEY ("action_id") REFERENCES "action"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "debit" ADD CONSTRAINT "debit_transmission_id_fkey" FOREIGN KEY ("transmission_id") REFERENCES "transmission"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "debit" ADD CONSTRAINT "debit_cancellation_id_fkey" FOREIGN KEY ("cancellation_id") REFERENCES "action"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "debit" ADD CONSTRAINT "debit_file_id_fkey" FOREIGN KEY ("file_id") REFERENCES "outbound_file"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "debit" ADD CONSTRAINT "debit_remittance_id_fkey" FOREIGN KEY ("remittance_id") REFERENCES "remittance"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "bank_answer" ADD CONSTRAINT "bank_answer_debit_id_fkey" FOREIGN KEY ("debit_id") REFERENCES "debit"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "bank_answer" ADD CONSTRAINT "bank_answer_enrolment_id_fkey" FOREIGN KEY ("enrolment_id") REFERENCES "enrolment"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "bank_answer" ADD CONSTRAINT "bank_answer_transmission_id_fkey" FOREIGN KEY ("transmission_id") REFERENCES "transmission"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- What went to the bank, and what came back, is never changed.
CALL refuse_changes('outbound_file');
CALL refuse_changes('outbound_chunk');
CALL refuse_changes('bank_account');
CALL refuse_changes('bank_answer');
CALL refuse_changes('enrolment_event');
CALL refuse_changes('debit', '{status,bank_account_id,settlement_date,cancellation_id,file_id,trace_number,remittance_id}');

-- A debit moves only forward, so none can be sent or posted twice.
CREATE TRIGGER refuse_step_back BEFORE UPDATE ON debit FOR EACH ROW
WHEN (NOT CASE OLD.status
  WHEN 'SCHEDULED' THEN NEW.status IN ('SCHEDULED', 'RELEASED', 'CANCELLED')
  WHEN 'RELEASED'  THEN NEW.status = 'SETTLED'
  WHEN 'SETTLED'   THEN NEW.status = 'RETURNED'
  ELSE false
END)
EXECUTE FUNCTION refuse_change();

ALTER TABLE debit ADD CONSTRAINT debit_is_positive CHECK (amount > 0);
ALTER TABLE debit ADD CONSTRAINT debit_fits_its_status CHECK (
  (cancellation_id IS NOT NULL) = (status = 'CANCELLED')
  AND (file_id IS NOT NULL) = (status IN ('RELEASED', 'SETTLED', 'RETURNED'))
  AND (trace_number IS NOT NULL) = (file_id IS NOT NULL)
  AND (remittance_id IS NOT NULL) = (status IN ('SETTLED', 'RETURNED')));
