-- CreateEnum
CREATE TYPE "filing_code_kind" AS ENUM ('SIGNATURE_CODE', 'BEN', 'LICENCE', 'CREDIT_CERTIFICATE');

-- AlterEnum
-- This migration adds more than one value to an enum.
-- With PostgreSQL versions 11 and earlier, this is not possible
-- in a single migration. This can be worked around by creating
-- multiple migrations, each migration adding only one value to
-- the enum.


ALTER TYPE "filing_frequency" ADD VALUE 'SEMI_MONTHLY';
ALTER TYPE "filing_frequency" ADD VALUE 'THIRTEEN_PERIOD';
ALTER TYPE "filing_frequency" ADD VALUE 'ONE_TIME';

-- AlterTable
ALTER TABLE "schedule_line" ADD COLUMN     "date" DATE,
ADD COLUMN     "details" JSONB,
ADD COLUMN     "line" INTEGER;

-- AlterTable
ALTER TABLE "tax_return" ADD COLUMN     "facts" JSONB;

-- AlterTable
ALTER TABLE "transmission" ADD COLUMN     "filer" TEXT,
ADD COLUMN     "is_test" BOOLEAN NOT NULL DEFAULT false;

-- CreateTable
CREATE TABLE "filing_code" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "account_id" BIGINT NOT NULL,
    "kind" "filing_code_kind" NOT NULL,
    "hash" BYTEA NOT NULL,
    "shown" TEXT,
    "valid_from" DATE,
    "valid_until" DATE,

    CONSTRAINT "filing_code_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "sealed_file" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "file_name" TEXT NOT NULL,
    "size" INTEGER NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "sealed_file_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "sealed_chunk" (
    "file_id" BIGINT NOT NULL,
    "position" INTEGER NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "sealed" BYTEA NOT NULL,

    CONSTRAINT "sealed_chunk_pkey" PRIMARY KEY ("file_id","position")
);

-- CreateTable
CREATE TABLE "acknowledgment" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "transmission_id" BIGINT NOT NULL,
    "name" TEXT NOT NULL,
    "file_id" BIGINT NOT NULL,

    CONSTRAINT "acknowledgment_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "number_series" (
    "agency_id" INTEGER NOT NULL,
    "name_hash" BYTEA NOT NULL,
    "last_number" INTEGER NOT NULL,

    CONSTRAINT "number_series_pkey" PRIMARY KEY ("agency_id","name_hash")
);

-- CreateIndex
CREATE UNIQUE INDEX "filing_code_account_id_kind_hash_key" ON "filing_code"("account_id", "kind", "hash");

-- CreateIndex
CREATE UNIQUE INDEX "acknowledgment_file_id_key" ON "acknowledgment"("file_id");

-- CreateIndex
CREATE INDEX "acknowledgment_transmission_id_idx" ON "acknowledgment"("transmission_id");

-- CreateIndex
CREATE INDEX "tax_return_transmission_id_line_idx" ON "tax_return"("transmission_id", "line") WHERE (transmission_id IS NOT NULL);

-- AddForeignKey
ALTER TABLE "filing_code" ADD CONSTRAINT "filing_code_account_id_fkey" FOREIGN KEY ("account_id") REFERENCES "account"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "sealed_chunk" ADD CONSTRAINT "sealed_chunk_file_id_fkey" FOREIGN KEY ("file_id") REFERENCES "sealed_file"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "acknowledgment" ADD CONSTRAINT "acknowledgment_transmission_id_fkey" FOREIGN KEY ("transmission_id") REFERENCES "transmission"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "acknowledgment" ADD CONSTRAINT "acknowledgment_file_id_fkey" FOREIGN KEY ("file_id") REFERENCES "sealed_file"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

CALL refuse_changes('tax_return');
CALL refuse_changes('schedule_line');
CALL refuse_changes('sealed_file', '{size}');
CALL refuse_changes('sealed_chunk');
CALL refuse_changes('acknowledgment');
