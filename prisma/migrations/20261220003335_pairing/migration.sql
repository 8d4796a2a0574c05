-- CreateEnum
CREATE TYPE "pair_status" AS ENUM ('WAITING', 'MATCHED', 'REJECTED', 'WITHDRAWN', 'REPLACED', 'TESTED');

-- CreateEnum
CREATE TYPE "discrepancy" AS ENUM ('SHORT', 'OVER_BY_WIRE', 'OVER_BY_CHECK', 'WRONG_DATA');

-- AlterEnum
ALTER TYPE "suspense_reason" ADD VALUE 'AWAITING_VOUCHERS';

-- CreateTable
CREATE TABLE "paired_file" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "transmission_id" BIGINT NOT NULL,
    "program" TEXT NOT NULL,
    "key" TEXT,
    "stamp" TEXT,
    "is_resent" BOOLEAN NOT NULL DEFAULT false,
    "figures" JSONB NOT NULL,
    "identity" BYTEA,
    "received_date" DATE NOT NULL,
    "status" "pair_status" NOT NULL,
    "is_open" BOOLEAN NOT NULL,
    "message" TEXT NOT NULL,
    "partner_id" BIGINT,
    "due_date" DATE,
    "discrepancy" "discrepancy",
    "amount_due" BIGINT,
    "first_paid_on" DATE,

    CONSTRAINT "paired_file_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "bulk_payment" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "program" TEXT NOT NULL,
    "filer_id" TEXT NOT NULL,
    "item_id" BIGINT NOT NULL,
    "voucher_count" INTEGER,
    "period" TEXT,
    "file_sent_on" DATE,
    "firm_address" TEXT,
    "file_id" BIGINT,

    CONSTRAINT "bulk_payment_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "voucher" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "number" TEXT NOT NULL,
    "description" TEXT NOT NULL,
    "amount" BIGINT NOT NULL,
    "shares" JSONB NOT NULL,
    "transmission_id" BIGINT NOT NULL,
    "line" INTEGER NOT NULL,
    "last_line" INTEGER NOT NULL,

    CONSTRAINT "voucher_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "paired_file_transmission_id_key" ON "paired_file"("transmission_id");

-- CreateIndex
CREATE INDEX "paired_file_agency_id_program_key_idx" ON "paired_file"("agency_id", "program", "key");

-- CreateIndex
CREATE INDEX "paired_file_agency_id_program_stamp_idx" ON "paired_file"("agency_id", "program", "stamp");

-- CreateIndex
CREATE INDEX "paired_file_agency_id_is_open_idx" ON "paired_file"("agency_id", "is_open");

-- CreateIndex
CREATE UNIQUE INDEX "bulk_payment_item_id_key" ON "bulk_payment"("item_id");

-- CreateIndex
CREATE INDEX "bulk_payment_agency_id_program_filer_id_idx" ON "bulk_payment"("agency_id", "program", "filer_id");

-- CreateIndex
CREATE INDEX "bulk_payment_file_id_idx" ON "bulk_payment"("file_id");

-- CreateIndex
CREATE UNIQUE INDEX "voucher_agency_id_number_key" ON "voucher"("agency_id", "number");

-- AddForeignKey
ALTER TABLE "paired_file" ADD CONSTRAINT "paired_file_transmission_id_fkey" FOREIGN KEY ("transmission_id") REFERENCES "transmission"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "bulk_payment" ADD CONSTRAINT "bulk_payment_item_id_fkey" FOREIGN KEY ("item_id") REFERENCES "suspense_item"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "bulk_payment" ADD CONSTRAINT "bulk_payment_file_id_fkey" FOREIGN KEY ("file_id") REFERENCES "paired_file"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "voucher" ADD CONSTRAINT "voucher_transmission_id_fkey" FOREIGN KEY ("transmission_id") REFERENCES "transmission"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

CALL refuse_changes('paired_file', '{status,is_open,message,partner_id,due_date,discrepancy,amount_due,first_paid_on}');
CALL refuse_changes('bulk_payment', '{file_id}');
CALL refuse_changes('voucher');

-- Only a file that waits, or a rejected one whose partner is still to come, is open.
ALTER TABLE paired_file ADD CONSTRAINT paired_file_waits_open
  CHECK (status = 'REJECTED' OR is_open = (status = 'WAITING'));
