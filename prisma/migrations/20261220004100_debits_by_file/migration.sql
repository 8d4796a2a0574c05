-- CreateIndex
CREATE INDEX "debit_transmission_id_idx" ON "debit"("transmission_id") WHERE (transmission_id IS NOT NULL);
