-- CreateEnum
CREATE TYPE "partner_kind" AS ENUM ('FILER', 'AGENT', 'SOFTWARE_DEVELOPER', 'BANK', 'LOCALITY');

-- CreateEnum
CREATE TYPE "partner_stage" AS ENUM ('APPLIED', 'TESTING', 'PARALLEL', 'PRODUCTION', 'SUSPENDED');

-- CreateEnum
CREATE TYPE "partner_mode" AS ENUM ('TEST', 'PRODUCTION');

-- CreateEnum
CREATE TYPE "channel" AS ENUM ('GATEWAY', 'SFTP', 'PORTAL');

-- AlterTable
ALTER TABLE "transmission" ADD COLUMN     "channel" "channel",
ADD COLUMN     "partner_id" BIGINT;

-- CreateTable
CREATE TABLE "partner" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "kind" "partner_kind" NOT NULL,
    "name" TEXT NOT NULL,
    "login" TEXT NOT NULL,
    "login_key" TEXT NOT NULL,
    "transmitter_id" TEXT,

    CONSTRAINT "partner_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "partner_password" (
    "partner_id" BIGINT NOT NULL,
    "mode" "partner_mode" NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "hash" BYTEA NOT NULL,
    "issued_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "partner_password_pkey" PRIMARY KEY ("partner_id","mode")
);

-- CreateTable
CREATE TABLE "partner_ssh_key" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "partner_id" BIGINT NOT NULL,
    "mode" "partner_mode" NOT NULL,
    "public_key" TEXT NOT NULL,
    "comment" TEXT,
    "fingerprint" TEXT NOT NULL,
    "hash" BYTEA NOT NULL,

    CONSTRAINT "partner_ssh_key_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "partner_x12_id" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "partner_id" BIGINT NOT NULL,
    "qualifier" TEXT NOT NULL,
    "shown_id" TEXT NOT NULL,
    "hash" BYTEA NOT NULL,

    CONSTRAINT "partner_x12_id_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "partner_contact" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "partner_id" BIGINT NOT NULL,
    "name" TEXT NOT NULL,
    "duty" TEXT,
    "email" TEXT NOT NULL,
    "phone" TEXT,

    CONSTRAINT "partner_contact_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "partner_agreement" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "partner_id" BIGINT NOT NULL,
    "title" TEXT NOT NULL,
    "program" TEXT,
    "signed_by" TEXT NOT NULL,
    "signed_on" DATE NOT NULL,
    "ends_on" DATE,

    CONSTRAINT "partner_agreement_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "partner_authorization" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "partner_id" BIGINT NOT NULL,
    "account_id" BIGINT NOT NULL,
    "starts_on" DATE NOT NULL,
    "ends_on" DATE,

    CONSTRAINT "partner_authorization_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "partner_program" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "partner_id" BIGINT NOT NULL,
    "program" TEXT NOT NULL,
    "stage" "partner_stage" NOT NULL,
    "levels" JSONB NOT NULL DEFAULT '{}',

    CONSTRAINT "partner_program_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "stage_move" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "partner_program_id" BIGINT NOT NULL,
    "from" "partner_stage",
    "to" "partner_stage" NOT NULL,
    "overridden" TEXT[],
    "action_id" BIGINT NOT NULL,

    CONSTRAINT "stage_move_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "clean_file" (
    "transmission_id" BIGINT NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "partner_program_id" BIGINT NOT NULL,
    "stage" "partner_stage" NOT NULL,
    "period_ends" DATE[],

    CONSTRAINT "clean_file_pkey" PRIMARY KEY ("transmission_id")
);

-- CreateTable
CREATE TABLE "sign_off" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "partner_program_id" BIGINT NOT NULL,
    "step" TEXT NOT NULL,
    "action_id" BIGINT NOT NULL,

    CONSTRAINT "sign_off_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "partner_agency_id_login_key_key" ON "partner"("agency_id", "login_key");

-- CreateIndex
CREATE UNIQUE INDEX "partner_agency_id_transmitter_id_key" ON "partner"("agency_id", "transmitter_id");

-- CreateIndex
CREATE UNIQUE INDEX "partner_password_hash_key" ON "partner_password"("hash");

-- CreateIndex
CREATE UNIQUE INDEX "partner_ssh_key_hash_key" ON "partner_ssh_key"("hash");

-- CreateIndex
CREATE INDEX "partner_ssh_key_partner_id_idx" ON "partner_ssh_key"("partner_id");

-- CreateIndex
CREATE UNIQUE INDEX "partner_x12_id_partner_id_hash_key" ON "partner_x12_id"("partner_id", "hash");

-- CreateIndex
CREATE UNIQUE INDEX "partner_contact_partner_id_email_key" ON "partner_contact"("partner_id", "email");

-- CreateIndex
CREATE INDEX "partner_agreement_partner_id_idx" ON "partner_agreement"("partner_id");

-- CreateIndex
CREATE INDEX "partner_authorization_partner_id_account_id_idx" ON "partner_authorization"("partner_id", "account_id");

-- CreateIndex
CREATE INDEX "partner_program_agency_id_stage_idx" ON "partner_program"("agency_id", "stage");

-- CreateIndex
CREATE UNIQUE INDEX "partner_program_partner_id_program_key" ON "partner_program"("partner_id", "program");

-- CreateIndex
CREATE INDEX "stage_move_partner_program_id_idx" ON "stage_move"("partner_program_id");

-- CreateIndex
CREATE INDEX "clean_file_partner_program_id_idx" ON "clean_file"("partner_program_id");

-- CreateIndex
CREATE INDEX "sign_off_partner_program_id_idx" ON "sign_off"("partner_program_id");

-- CreateIndex
CREATE INDEX "transmission_partner_id_id_idx" ON "transmission"("partner_id", "id");

-- AddForeignKey
ALTER TABLE "partner_password" ADD CONSTRAINT "partner_password_partner_id_fkey" FOREIGN KEY ("partner_id") REFERENCES "partner"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "partner_ssh_key" ADD CONSTRAINT "partner_ssh_key_partner_id_fkey" FOREIGN KEY ("partner_id") REFERENCES "partner"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "partner_x12_id" ADD CONSTRAINT "partner_x12_id_partner_id_fkey" FOREIGN KEY ("partner_id") REFERENCES "partner"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "partner_contact" ADD CONSTRAINT "partner_contact_partner_id_fkey" FOREIGN KEY ("partner_id") REFERENCES "partner"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "partner_agreement" ADD CONSTRAINT "partner_agreement_partner_id_fkey" FOREIGN KEY ("partner_id") REFERENCES "partner"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "partner_authorization" ADD CONSTRAINT "partner_authorization_partner_id_fkey" FOREIGN KEY ("partner_id") REFERENCES "partner"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "partner_authorization" ADD CONSTRAINT "partner_authorization_account_id_fkey" FOREIGN KEY ("account_id") REFERENCES "account"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "partner_program" ADD CONSTRAINT "partner_program_partner_id_fkey" FOREIGN KEY ("partner_id") REFERENCES "partner"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "stage_move" ADD CONSTRAINT "stage_move_partner_program_id_fkey" FOREIGN KEY ("partner_program_id") REFERENCES "partner_program"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "stage_move" ADD CONSTRAINT "stage_move_action_id_fkey" FOREIGN KEY ("action_id") REFERENCES "action"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "clean_file" ADD CONSTRAINT "clean_file_partner_program_id_fkey" FOREIGN KEY ("partner_program_id") REFERENCES "partner_program"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "clean_file" ADD CONSTRAINT "clean_file_transmission_id_fkey" FOREIGN KEY ("transmission_id") REFERENCES "transmission"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "sign_off" ADD CONSTRAINT "sign_off_partner_program_id_fkey" FOREIGN KEY ("partner_program_id") REFERENCES "partner_program"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "sign_off" ADD CONSTRAINT "sign_off_action_id_fkey" FOREIGN KEY ("action_id") REFERENCES "action"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "transmission" ADD CONSTRAINT "transmission_partner_id_fkey" FOREIGN KEY ("partner_id") REFERENCES "partner"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

CALL refuse_changes('stage_move');
CALL refuse_changes('clean_file');
CALL refuse_changes('sign_off');
