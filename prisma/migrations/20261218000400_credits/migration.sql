-- CreateEnum
CREATE TYPE "ach_test_kind" AS ENUM ('PRENOTE', 'PENNY_TEST');

-- AlterEnum
ALTER TYPE "suspense_status" ADD VALUE 'RETURNED';

-- AlterTable
ALTER TABLE "remittance" ADD COLUMN     "originator_hash" BYTEA;

-- AlterTable
ALTER TABLE "suspense_item" ADD COLUMN     "return_file_id" BIGINT,
ADD COLUMN     "tin_hash" BYTEA;

-- CreateTable
CREATE TABLE "ach_test" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "kind" "ach_test_kind" NOT NULL,
    "failure" TEXT,
    "amount" BIGINT NOT NULL,
    "account_id" BIGINT,
    "taxpayer_id" TEXT,
    "tax_type_code" TEXT,
    "payer_name" TEXT,
    "trace_number" TEXT,
    "received_date" DATE NOT NULL,
    "transmission_id" BIGINT NOT NULL,
    "line" INTEGER NOT NULL,
    "last_line" INTEGER NOT NULL,

    CONSTRAINT "ach_test_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "bank_statement" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "bank_account_hash" BYTEA NOT NULL,
    "date" DATE NOT NULL,
    "ach_credits" BIGINT NOT NULL,
    "ach_debits" BIGINT NOT NULL,
    "wire_credits" BIGINT NOT NULL,
    "other_credits" BIGINT NOT NULL,
    "transmission_id" BIGINT NOT NULL,
    "line" INTEGER NOT NULL,

    CONSTRAINT "bank_statement_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "ach_test_agency_id_id_idx" ON "ach_test"("agency_id", "id");

-- CreateIndex
CREATE INDEX "ach_test_account_id_idx" ON "ach_test"("account_id");

-- CreateIndex
CREATE INDEX "bank_statement_agency_id_date_idx" ON "bank_statement"("agency_id", "date");

-- CreateIndex
CREATE INDEX "remittance_agency_id_trace_number_idx" ON "remittance"("agency_id", "trace_number");

-- CreateIndex
CREATE INDEX "suspense_item_agency_id_tin_hash_idx" ON "suspense_item"("agency_id", "tin_hash");

-- CreateIndex
CREATE INDEX "suspense_item_return_file_id_idx" ON "suspense_item"("return_file_id");

-- AddForeignKey
ALTER TABLE "ach_test" ADD CONSTRAINT "ach_test_account_id_fkey" FOREIGN KEY ("account_id") REFERENCES "account"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ach_test" ADD CONSTRAINT "ach_test_transmission_id_fkey" FOREIGN KEY ("transmission_id") REFERENCES "transmission"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "bank_statement" ADD CONSTRAINT "bank_statement_transmission_id_fkey" FOREIGN KEY ("transmission_id") REFERENCES "transmission"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "suspense_item" ADD CONSTRAINT "suspense_item_return_file_id_fkey" FOREIGN KEY ("return_file_id") REFERENCES "outbound_file"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

CALL refuse_changes('ach_test');
CALL refuse_changes('bank_statement');
CALL refuse_changes('remittance', '{status,reversal_id}');
CALL refuse_changes('suspense_item', '{status,resolution_id,return_file_id}');
