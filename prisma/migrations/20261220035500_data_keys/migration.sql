-- AlterTable
ALTER TABLE "installation" ADD COLUMN     "data_keys" BYTEA,
ADD COLUMN     "key_rotated_at" TIMESTAMPTZ(3);
