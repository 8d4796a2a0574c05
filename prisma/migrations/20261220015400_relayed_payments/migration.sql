-- CreateTable
CREATE TABLE "relayed_payment" (
    "remittance_id" BIGINT NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "trace_number" TEXT,
    "confirmation_number" TEXT,
    "taxpayer_id_hash" BYTEA,
    "is_repeat" BOOLEAN NOT NULL,

    CONSTRAINT "relayed_payment_pkey" PRIMARY KEY ("remittance_id")
);

-- CreateIndex
CREATE INDEX "relayed_payment_agency_id_trace_number_idx" ON "relayed_payment"("agency_id", "trace_number");

-- CreateIndex
CREATE INDEX "relayed_payment_agency_id_confirmation_number_idx" ON "relayed_payment"("agency_id", "confirmation_number");

-- AddForeignKey
ALTER TABLE "relayed_payment" ADD CONSTRAINT "relayed_payment_remittance_id_fkey" FOREIGN KEY ("remittance_id") REFERENCES "remittance"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

CALL refuse_changes('relayed_payment');
