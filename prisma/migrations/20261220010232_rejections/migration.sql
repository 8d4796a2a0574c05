-- CreateTable
CREATE TABLE "rejection" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "transmission_id" BIGINT NOT NULL,
    "line" INTEGER NOT NULL,
    "taxpayer_hash" BYTEA,
    "tin_hash" BYTEA,
    "tax_type" TEXT NOT NULL,
    "period_end" DATE NOT NULL,
    "report" TEXT NOT NULL,
    "subject" TEXT,
    "received_date" DATE NOT NULL,
    "deadline" DATE NOT NULL,
    "corrected_by_id" BIGINT,

    CONSTRAINT "rejection_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "rejection_agency_id_taxpayer_hash_period_end_idx" ON "rejection"("agency_id", "taxpayer_hash", "period_end");

-- CreateIndex
CREATE INDEX "rejection_agency_id_tin_hash_period_end_idx" ON "rejection"("agency_id", "tin_hash", "period_end");

-- AddForeignKey
ALTER TABLE "rejection" ADD CONSTRAINT "rejection_transmission_id_fkey" FOREIGN KEY ("transmission_id") REFERENCES "transmission"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "rejection" ADD CONSTRAINT "rejection_corrected_by_id_fkey" FOREIGN KEY ("corrected_by_id") REFERENCES "tax_return"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
