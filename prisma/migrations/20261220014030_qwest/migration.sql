-- CreateEnum
CREATE TYPE "cancellation_kind" AS ENUM ('TELEPHONE_NUMBERS', 'APPOINTMENT');

-- CreateEnum
CREATE TYPE "cancellation_result" AS ENUM ('GOOD', 'BAD', 'MIXED');

-- CreateEnum
CREATE TYPE "cancellation_response_origin" AS ENUM ('EDITS', 'MUTATION', 'FILE');

-- CreateEnum
CREATE TYPE "listing_report_form" AS ENUM ('CONFIRMED', 'CHANGED', 'REJECTED');

-- CreateTable
CREATE TABLE "cancellation" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "transmission_id" BIGINT NOT NULL,
    "line" INTEGER NOT NULL,
    "partner" TEXT NOT NULL,
    "partner_hash" BYTEA NOT NULL,
    "ccna" TEXT,
    "transaction_number" TEXT NOT NULL,
    "kind" "cancellation_kind",
    "pon" TEXT,
    "company_code" TEXT,
    "inquiry_response_number" TEXT,
    "telephone_numbers" TEXT[],
    "passed_edits" BOOLEAN NOT NULL,
    "received_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "cancellation_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "cancellation_response" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "cancellation_id" BIGINT,
    "transmission_id" BIGINT NOT NULL,
    "origin" "cancellation_response_origin" NOT NULL,
    "result" "cancellation_result" NOT NULL,
    "transaction_number" TEXT NOT NULL,
    "not_canceled" TEXT[],
    "errors" JSONB NOT NULL,
    "author" TEXT,
    "responded_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "cancellation_response_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "listing_report" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "transmission_id" BIGINT,
    "file_id" BIGINT,
    "partner" TEXT NOT NULL,
    "form" "listing_report_form" NOT NULL,
    "pon" TEXT NOT NULL,
    "ccna" TEXT,
    "lsr_number" TEXT,
    "listing_count" INTEGER NOT NULL,
    "note_count" INTEGER NOT NULL,
    "exchanged_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "listing_report_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "cancellation_transmission_id_key" ON "cancellation"("transmission_id");

-- CreateIndex
CREATE INDEX "cancellation_agency_id_id_idx" ON "cancellation"("agency_id", "id");

-- CreateIndex
CREATE INDEX "cancellation_partner_hash_transaction_number_idx" ON "cancellation"("partner_hash", "transaction_number");

-- CreateIndex
CREATE UNIQUE INDEX "cancellation_response_cancellation_id_key" ON "cancellation_response"("cancellation_id");

-- CreateIndex
CREATE INDEX "cancellation_response_agency_id_id_idx" ON "cancellation_response"("agency_id", "id");

-- CreateIndex
CREATE INDEX "cancellation_response_transmission_id_idx" ON "cancellation_response"("transmission_id");

-- CreateIndex
CREATE UNIQUE INDEX "listing_report_transmission_id_key" ON "listing_report"("transmission_id");

-- CreateIndex
CREATE UNIQUE INDEX "listing_report_file_id_key" ON "listing_report"("file_id");

-- CreateIndex
CREATE INDEX "listing_report_agency_id_id_idx" ON "listing_report"("agency_id", "id");

-- AddForeignKey
ALTER TABLE "cancellation" ADD CONSTRAINT "cancellation_transmission_id_fkey" FOREIGN KEY ("transmission_id") REFERENCES "transmission"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "cancellation_response" ADD CONSTRAINT "cancellation_response_cancellation_id_fkey" FOREIGN KEY ("cancellation_id") REFERENCES "cancellation"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "cancellation_response" ADD CONSTRAINT "cancellation_response_transmission_id_fkey" FOREIGN KEY ("transmission_id") REFERENCES "transmission"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "listing_report" ADD CONSTRAINT "listing_report_transmission_id_fkey" FOREIGN KEY ("transmission_id") REFERENCES "transmission"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "listing_report" ADD CONSTRAINT "listing_report_file_id_fkey" FOREIGN KEY ("file_id") REFERENCES "sealed_file"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

CALL refuse_changes('cancellation');
CALL refuse_changes('cancellation_response');
CALL refuse_changes('listing_report');

-- One that came in lies in a transmission, and one that went out in a sealed file.
ALTER TABLE listing_report ADD CONSTRAINT listing_report_has_a_file
  CHECK ((transmission_id IS NULL) <> (file_id IS NULL));
