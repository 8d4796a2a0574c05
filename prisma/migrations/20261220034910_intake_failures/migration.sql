-- AlterTable
ALTER TABLE "transmission" ADD COLUMN     "failures" INTEGER NOT NULL DEFAULT 0;
