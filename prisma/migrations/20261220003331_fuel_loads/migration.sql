-- CreateEnum
CREATE TYPE "fuel_role" AS ENUM ('TERMINAL', 'SUPPLIER', 'CARRIER', 'OTHER');

-- CreateEnum
CREATE TYPE "fuel_direction" AS ENUM ('RECEIPT', 'DISBURSEMENT', 'DELIVERY', 'DIVERSION');

-- AlterTable
ALTER TABLE "tax_return" ADD COLUMN     "series" TEXT;

-- CreateTable
CREATE TABLE "fuel_report" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "return_id" BIGINT NOT NULL,
    "reported_as" "fuel_role" NOT NULL,
    "terminal" TEXT,

    CONSTRAINT "fuel_report_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "fuel_load" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "return_id" BIGINT NOT NULL,
    "line" INTEGER NOT NULL,
    "reported_as" "fuel_role" NOT NULL,
    "schedule" TEXT NOT NULL,
    "schedule_name" TEXT NOT NULL,
    "direction" "fuel_direction" NOT NULL,
    "product" TEXT NOT NULL,
    "product_name" TEXT,
    "product_group" TEXT NOT NULL,
    "mode" TEXT,
    "bill_of_lading" TEXT,
    "bill_key" TEXT,
    "date" DATE,
    "origin_terminal" TEXT,
    "destination_terminal" TEXT,
    "origin" TEXT,
    "destination" TEXT,
    "carrier_name" TEXT,
    "carrier_hash" BYTEA,
    "carrier_last_four" TEXT,
    "seller_name" TEXT,
    "seller_hash" BYTEA,
    "seller_last_four" TEXT,
    "buyer_name" TEXT,
    "buyer_hash" BYTEA,
    "buyer_last_four" TEXT,
    "position_holder_name" TEXT,
    "position_holder_hash" BYTEA,
    "position_holder_last_four" TEXT,
    "consignor_name" TEXT,
    "consignor_hash" BYTEA,
    "consignor_last_four" TEXT,
    "net_gallons" BIGINT,
    "gross_gallons" BIGINT,
    "billed_gallons" BIGINT,
    "diversion_number" TEXT,

    CONSTRAINT "fuel_load_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "fuel_report_return_id_key" ON "fuel_report"("return_id");

-- CreateIndex
CREATE INDEX "fuel_report_agency_id_idx" ON "fuel_report"("agency_id");

-- CreateIndex
CREATE INDEX "fuel_load_return_id_id_idx" ON "fuel_load"("return_id", "id");

-- CreateIndex
CREATE INDEX "fuel_load_agency_id_date_idx" ON "fuel_load"("agency_id", "date");

-- AddForeignKey
ALTER TABLE "fuel_report" ADD CONSTRAINT "fuel_report_return_id_fkey" FOREIGN KEY ("return_id") REFERENCES "tax_return"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "fuel_load" ADD CONSTRAINT "fuel_load_return_id_fkey" FOREIGN KEY ("return_id") REFERENCES "tax_return"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

CALL refuse_changes('tax_return');
CALL refuse_changes('fuel_report');
CALL refuse_changes('fuel_load');
