-- CreateEnum
CREATE TYPE "locality_export_kind" AS ENUM ('RETURNS', 'PAYMENTS', 'DEBITS');

-- CreateTable
CREATE TABLE "locality_line" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "return_id" BIGINT NOT NULL,
    "locality" TEXT NOT NULL,
    "locality_name" TEXT,
    "administrator" TEXT,
    "jurisdiction_account" TEXT,
    "tax_type" TEXT NOT NULL,
    "rate_type" TEXT NOT NULL,
    "is_police_jurisdiction" BOOLEAN NOT NULL,
    "gross" BIGINT NOT NULL,
    "deductions" BIGINT NOT NULL,
    "units" INTEGER NOT NULL,
    "rate" TEXT,
    "tax" BIGINT,
    "discount" BIGINT,
    "credit" BIGINT,
    "filing_penalty" BIGINT,
    "payment_penalty" BIGINT,
    "interest" BIGINT,
    "total_due" BIGINT,
    "payment_method" TEXT NOT NULL,
    "months" INTEGER NOT NULL,
    "is_late" BOOLEAN NOT NULL,
    "export_id" BIGINT,

    CONSTRAINT "locality_line_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "locality_share" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "line_id" BIGINT NOT NULL,
    "payment_id" BIGINT NOT NULL,
    "entry_id" BIGINT NOT NULL,
    "amount" BIGINT NOT NULL,
    "is_for_locality" BOOLEAN NOT NULL,
    "export_id" BIGINT,

    CONSTRAINT "locality_share_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "locality_export_run" (
    "agency_id" INTEGER NOT NULL,
    "kind" "locality_export_kind" NOT NULL,
    "day" DATE NOT NULL,
    "last_entry_id" BIGINT NOT NULL,

    CONSTRAINT "locality_export_run_pkey" PRIMARY KEY ("agency_id","kind","day")
);

-- CreateTable
CREATE TABLE "locality_export" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "locality" TEXT NOT NULL,
    "kind" "locality_export_kind" NOT NULL,
    "day" DATE NOT NULL,
    "record_count" INTEGER NOT NULL,
    "amount" BIGINT NOT NULL,
    "file_id" BIGINT NOT NULL,

    CONSTRAINT "locality_export_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "locality_key" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "locality" TEXT NOT NULL,
    "hash" BYTEA NOT NULL,
    "last_four" TEXT NOT NULL,
    "issued_at" TIMESTAMPTZ(3) NOT NULL,
    "issued_by" TEXT NOT NULL,
    "revoked_at" TIMESTAMPTZ(3),

    CONSTRAINT "locality_key_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "locality_pull" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "export_id" BIGINT NOT NULL,
    "key_id" BIGINT NOT NULL,
    "pulled_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "locality_pull_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "locality_line_return_id_id_idx" ON "locality_line"("return_id", "id");

-- CreateIndex
CREATE INDEX "locality_line_export_id_id_idx" ON "locality_line"("export_id", "id") WHERE (export_id IS NOT NULL);

-- CreateIndex
CREATE INDEX "locality_line_waiting_idx" ON "locality_line"("agency_id") WHERE ((export_id IS NULL) AND (administrator <> 'STATE'::text));

-- CreateIndex
CREATE INDEX "locality_share_line_id_idx" ON "locality_share"("line_id");

-- CreateIndex
CREATE INDEX "locality_share_export_id_id_idx" ON "locality_share"("export_id", "id") WHERE (export_id IS NOT NULL);

-- CreateIndex
CREATE INDEX "locality_share_waiting_idx" ON "locality_share"("agency_id") WHERE ((export_id IS NULL) AND is_for_locality);

-- CreateIndex
CREATE UNIQUE INDEX "locality_export_file_id_key" ON "locality_export"("file_id");

-- CreateIndex
CREATE INDEX "locality_export_agency_id_day_id_idx" ON "locality_export"("agency_id", "day", "id");

-- CreateIndex
CREATE UNIQUE INDEX "locality_export_agency_id_locality_day_kind_key" ON "locality_export"("agency_id", "locality", "day", "kind");

-- CreateIndex
CREATE UNIQUE INDEX "locality_key_hash_key" ON "locality_key"("hash");

-- CreateIndex
CREATE INDEX "locality_key_agency_id_locality_idx" ON "locality_key"("agency_id", "locality");

-- CreateIndex
CREATE INDEX "locality_pull_export_id_idx" ON "locality_pull"("export_id");

-- CreateIndex
CREATE INDEX "locality_pull_key_id_idx" ON "locality_pull"("key_id");

-- AddForeignKey
ALTER TABLE "locality_line" ADD CONSTRAINT "locality_line_return_id_fkey" FOREIGN KEY ("return_id") REFERENCES "tax_return"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "locality_line" ADD CONSTRAINT "locality_line_export_id_fkey" FOREIGN KEY ("export_id") REFERENCES "locality_export"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "locality_share" ADD CONSTRAINT "locality_share_line_id_fkey" FOREIGN KEY ("line_id") REFERENCES "locality_line"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "locality_share" ADD CONSTRAINT "locality_share_payment_id_fkey" FOREIGN KEY ("payment_id") REFERENCES "payment"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "locality_share" ADD CONSTRAINT "locality_share_entry_id_fkey" FOREIGN KEY ("entry_id") REFERENCES "entry"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "locality_share" ADD CONSTRAINT "locality_share_export_id_fkey" FOREIGN KEY ("export_id") REFERENCES "locality_export"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "locality_export" ADD CONSTRAINT "locality_export_file_id_fkey" FOREIGN KEY ("file_id") REFERENCES "sealed_file"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "locality_pull" ADD CONSTRAINT "locality_pull_export_id_fkey" FOREIGN KEY ("export_id") REFERENCES "locality_export"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "locality_pull" ADD CONSTRAINT "locality_pull_key_id_fkey" FOREIGN KEY ("key_id") REFERENCES "locality_key"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

CALL refuse_changes('locality_line', '{export_id}');
CALL refuse_changes('locality_share', '{export_id}');
CALL refuse_changes('locality_export_run');
CALL refuse_changes('locality_export');
CALL refuse_changes('locality_key', '{revoked_at}');
CALL refuse_changes('locality_pull');

-- A record is in one export for good, and a key that is revoked stays so.
CREATE TRIGGER export_once BEFORE UPDATE ON locality_line
FOR EACH ROW WHEN (OLD.export_id IS NOT NULL) EXECUTE FUNCTION refuse_change();
CREATE TRIGGER export_once BEFORE UPDATE ON locality_share
FOR EACH ROW WHEN (OLD.export_id IS NOT NULL) EXECUTE FUNCTION refuse_change();
CREATE TRIGGER revoke_once BEFORE UPDATE ON locality_key
FOR EACH ROW WHEN (OLD.revoked_at IS NOT NULL) EXECUTE FUNCTION refuse_change();

ALTER TABLE locality_share ADD CONSTRAINT locality_share_moves_money CHECK (amount <> 0);
ALTER TABLE locality_line ADD CONSTRAINT locality_line_adds_up CHECK (
  total_due IS NOT DISTINCT FROM tax - discount + filing_penalty + payment_penalty + interest
  AND credit <= tax - discount);
ALTER TABLE locality_line ADD CONSTRAINT locality_line_for_export_has_amounts CHECK (
  administrator = 'STATE' OR total_due IS NOT NULL);
