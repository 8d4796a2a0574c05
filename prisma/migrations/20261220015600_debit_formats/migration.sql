-- CreateEnum
CREATE TYPE "outbound_format" AS ENUM ('NACHA', 'NY_IFTA');

-- CreateEnum
CREATE TYPE "confirmation_result" AS ENUM ('CONFIRMED', 'COUNT_DIFFERS', 'NOT_RECEIVED');

-- DropIndex
DROP INDEX "outbound_file_agency_id_created_on_id_modifier_key";

-- AlterTable
ALTER TABLE "outbound_file" ADD COLUMN     "confirmation_id" BIGINT,
ADD COLUMN     "format" "outbound_format" NOT NULL DEFAULT 'NACHA';

-- CreateTable
CREATE TABLE "file_confirmation" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "file_id" BIGINT NOT NULL,
    "result" "confirmation_result" NOT NULL,
    "entry_count" BIGINT NOT NULL,
    "received_date" DATE NOT NULL,
    "received_time" TEXT NOT NULL,
    "transmission_id" BIGINT NOT NULL,
    "line" INTEGER NOT NULL,

    CONSTRAINT "file_confirmation_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "file_confirmation_file_id_idx" ON "file_confirmation"("file_id");

-- CreateIndex
CREATE UNIQUE INDEX "outbound_file_confirmation_id_key" ON "outbound_file"("confirmation_id");

-- CreateIndex
CREATE UNIQUE INDEX "outbound_file_agency_id_format_created_on_id_modifier_key" ON "outbound_file"("agency_id", "format", "created_on", "id_modifier");

-- AddForeignKey
ALTER TABLE "outbound_file" ADD CONSTRAINT "outbound_file_confirmation_id_fkey" FOREIGN KEY ("confirmation_id") REFERENCES "file_confirmation"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "file_confirmation" ADD CONSTRAINT "file_confirmation_file_id_fkey" FOREIGN KEY ("file_id") REFERENCES "outbound_file"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "file_confirmation" ADD CONSTRAINT "file_confirmation_transmission_id_fkey" FOREIGN KEY ("transmission_id") REFERENCES "transmission"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

CALL refuse_changes('outbound_file', '{confirmation_id}');
CALL refuse_changes('file_confirmation');
