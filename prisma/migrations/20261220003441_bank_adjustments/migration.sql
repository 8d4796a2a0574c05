-- CreateEnum
CREATE TYPE "bank_adjustment_kind" AS ENUM ('DISHONORED', 'DEBIT_MEMO', 'CREDIT_MEMO');

-- CreateTable
CREATE TABLE "bank_adjustment" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "kind" "bank_adjustment_kind" NOT NULL,
    "dln" TEXT NOT NULL,
    "reference" TEXT,
    "amount" BIGINT NOT NULL,
    "remittance_id" BIGINT NOT NULL,
    "original_id" BIGINT,
    "failure" TEXT,

    CONSTRAINT "bank_adjustment_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "bank_adjustment_remittance_id_key" ON "bank_adjustment"("remittance_id");

-- CreateIndex
CREATE INDEX "bank_adjustment_original_id_idx" ON "bank_adjustment"("original_id");

-- CreateIndex
CREATE INDEX "bank_adjustment_agency_id_dln_idx" ON "bank_adjustment"("agency_id", "dln");

-- AddForeignKey
ALTER TABLE "bank_adjustment" ADD CONSTRAINT "bank_adjustment_remittance_id_fkey" FOREIGN KEY ("remittance_id") REFERENCES "remittance"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "bank_adjustment" ADD CONSTRAINT "bank_adjustment_original_id_fkey" FOREIGN KEY ("original_id") REFERENCES "remittance"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

CALL refuse_changes('bank_adjustment');

ALTER TABLE bank_adjustment ADD CONSTRAINT bank_adjustment_is_positive CHECK (amount > 0);
ALTER TABLE bank_adjustment ADD CONSTRAINT bank_adjustment_has_an_original
  CHECK (failure IS NOT NULL OR original_id IS NOT NULL);
