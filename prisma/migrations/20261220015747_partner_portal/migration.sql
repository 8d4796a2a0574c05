-- AlterEnum
ALTER TYPE "role" ADD VALUE 'PARTNER';

-- AlterTable
ALTER TABLE "user" ADD COLUMN     "partner_id" BIGINT;

-- AddForeignKey
ALTER TABLE "user" ADD CONSTRAINT "user_partner_id_fkey" FOREIGN KEY ("partner_id") REFERENCES "partner"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
