-- AlterTable
ALTER TABLE "bank_adjustment" ADD COLUMN     "awaits_original" BOOLEAN NOT NULL DEFAULT false;

-- CreateIndex
CREATE INDEX "bank_adjustment_agency_id_awaits_original_idx" ON "bank_adjustment"("agency_id", "awaits_original");

-- One that came before its original is settled again when that posts.
CALL refuse_changes('bank_adjustment', '{original_id,failure,awaits_original}');

UPDATE bank_adjustment SET awaits_original = true
WHERE original_id IS NULL AND failure LIKE '%No payment has that DLN.%';
