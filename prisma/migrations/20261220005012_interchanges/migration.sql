-- CreateEnum
CREATE TYPE "interchange_direction" AS ENUM ('RECEIVED', 'SENT');

-- CreateEnum
CREATE TYPE "acknowledgment_status" AS ENUM ('AWAITED', 'ACCEPTED', 'ACCEPTED_WITH_ERRORS', 'PARTLY_ACCEPTED', 'REJECTED', 'NOT_EXPECTED');

-- CreateTable
CREATE TABLE "interchange" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "direction" "interchange_direction" NOT NULL,
    "transmission_id" BIGINT,
    "file_id" BIGINT,
    "program" TEXT,
    "line" INTEGER NOT NULL,
    "last_line" INTEGER NOT NULL,
    "partner" TEXT NOT NULL,
    "partner_hash" BYTEA NOT NULL,
    "control_number" TEXT NOT NULL,
    "number_hash" BYTEA,
    "is_test" BOOLEAN NOT NULL,
    "exchanged_at" TIMESTAMPTZ(3) NOT NULL,
    "status" "acknowledgment_status" NOT NULL,
    "answer_due_at" TIMESTAMPTZ(3),
    "note" TEXT,
    "noted_by_id" BIGINT,

    CONSTRAINT "interchange_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "interchange_group" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "interchange_id" BIGINT NOT NULL,
    "line" INTEGER NOT NULL,
    "functional_id" TEXT NOT NULL,
    "control_number" TEXT NOT NULL,
    "number_hash" BYTEA,
    "set_id" TEXT,
    "set_count" INTEGER NOT NULL,
    "status" "acknowledgment_status" NOT NULL,
    "accepted_count" INTEGER,
    "codes" INTEGER[],
    "answered_by_id" BIGINT,

    CONSTRAINT "interchange_group_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "interchange_agency_id_id_idx" ON "interchange"("agency_id", "id");

-- CreateIndex
CREATE INDEX "interchange_agency_id_status_answer_due_at_idx" ON "interchange"("agency_id", "status", "answer_due_at");

-- CreateIndex
CREATE INDEX "interchange_partner_hash_control_number_idx" ON "interchange"("partner_hash", "control_number");

-- CreateIndex
CREATE INDEX "interchange_transmission_id_idx" ON "interchange"("transmission_id");

-- CreateIndex
CREATE INDEX "interchange_file_id_idx" ON "interchange"("file_id");

-- CreateIndex
CREATE INDEX "interchange_noted_by_id_idx" ON "interchange"("noted_by_id");

-- CreateIndex
CREATE UNIQUE INDEX "interchange_agency_id_number_hash_key" ON "interchange"("agency_id", "number_hash");

-- CreateIndex
CREATE INDEX "interchange_group_interchange_id_idx" ON "interchange_group"("interchange_id");

-- CreateIndex
CREATE INDEX "interchange_group_agency_id_control_number_idx" ON "interchange_group"("agency_id", "control_number");

-- CreateIndex
CREATE INDEX "interchange_group_answered_by_id_idx" ON "interchange_group"("answered_by_id");

-- CreateIndex
CREATE UNIQUE INDEX "interchange_group_agency_id_number_hash_key" ON "interchange_group"("agency_id", "number_hash");

-- AddForeignKey
ALTER TABLE "interchange" ADD CONSTRAINT "interchange_transmission_id_fkey" FOREIGN KEY ("transmission_id") REFERENCES "transmission"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "interchange" ADD CONSTRAINT "interchange_file_id_fkey" FOREIGN KEY ("file_id") REFERENCES "sealed_file"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "interchange" ADD CONSTRAINT "interchange_noted_by_id_fkey" FOREIGN KEY ("noted_by_id") REFERENCES "interchange"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "interchange_group" ADD CONSTRAINT "interchange_group_interchange_id_fkey" FOREIGN KEY ("interchange_id") REFERENCES "interchange"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "interchange_group" ADD CONSTRAINT "interchange_group_answered_by_id_fkey" FOREIGN KEY ("answered_by_id") REFERENCES "interchange"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

CALL refuse_changes('interchange', '{status,note,noted_by_id}');
CALL refuse_changes('interchange_group', '{status,accepted_count,codes,answered_by_id}');

-- One that came in lies in a transmission, and one that went out in a sealed file.
ALTER TABLE interchange ADD CONSTRAINT interchange_has_a_file
  CHECK (CASE direction WHEN 'SENT' THEN file_id IS NOT NULL
    ELSE transmission_id IS NOT NULL AND file_id IS NULL END);
