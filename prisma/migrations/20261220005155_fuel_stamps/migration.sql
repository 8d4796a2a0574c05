-- DropIndex
DROP INDEX "fuel_load_agency_id_date_idx";

-- AlterTable
ALTER TABLE "tax_return" ADD COLUMN     "stamp" TEXT;

-- CreateIndex
CREATE INDEX "fuel_load_return_id_date_idx" ON "fuel_load"("return_id", "date");

CALL refuse_changes('tax_return');
