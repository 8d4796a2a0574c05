-- CreateTable
CREATE TABLE "information_return" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "account_id" BIGINT NOT NULL,
    "form" TEXT NOT NULL,
    "period_end" DATE NOT NULL,
    "kind" "return_kind" NOT NULL,
    "amount" BIGINT NOT NULL,
    "lines" JSONB NOT NULL,
    "facts" JSONB,
    "comparisons" JSONB NOT NULL,
    "agrees" BOOLEAN,
    "submitted_date" DATE NOT NULL,
    "processed_at" TIMESTAMPTZ(3) NOT NULL,
    "transmission_id" BIGINT NOT NULL,
    "line" INTEGER NOT NULL,
    "last_line" INTEGER NOT NULL,

    CONSTRAINT "information_return_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "information_return_agency_id_id_idx" ON "information_return"("agency_id", "id");

-- CreateIndex
CREATE INDEX "information_return_account_id_period_end_idx" ON "information_return"("account_id", "period_end");

-- CreateIndex
CREATE INDEX "information_return_transmission_id_idx" ON "information_return"("transmission_id");

-- AddForeignKey
ALTER TABLE "information_return" ADD CONSTRAINT "information_return_account_id_fkey" FOREIGN KEY ("account_id") REFERENCES "account"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "information_return" ADD CONSTRAINT "information_return_transmission_id_fkey" FOREIGN KEY ("transmission_id") REFERENCES "transmission"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

CALL refuse_changes('information_return');
