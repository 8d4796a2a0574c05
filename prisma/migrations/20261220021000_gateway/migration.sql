-- CreateTable
CREATE TABLE "outbox_file" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "partner_id" BIGINT NOT NULL,
    "mode" "partner_mode" NOT NULL,
    "file_id" BIGINT NOT NULL,
    "transmission_id" BIGINT,
    "collected_at" TIMESTAMPTZ(3),
    "channel" "channel",
    "is_in_last_batch" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "outbox_file_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "upload" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "partner_id" BIGINT NOT NULL,
    "mode" "partner_mode" NOT NULL,
    "held_as" TEXT,
    "size" INTEGER NOT NULL DEFAULT 0,
    "started_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "upload_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "upload_piece" (
    "upload_id" BIGINT NOT NULL,
    "start" INTEGER NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "sealed" BYTEA NOT NULL,

    CONSTRAINT "upload_piece_pkey" PRIMARY KEY ("upload_id","start")
);

-- CreateTable
CREATE TABLE "pgp_key" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "fingerprint" TEXT NOT NULL,
    "public_key" TEXT NOT NULL,
    "sealed_private_key" BYTEA NOT NULL,

    CONSTRAINT "pgp_key_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "decryption" (
    "transmission_id" BIGINT NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "file_id" BIGINT NOT NULL,

    CONSTRAINT "decryption_pkey" PRIMARY KEY ("transmission_id")
);

-- CreateIndex
CREATE INDEX "outbox_file_partner_id_mode_collected_at_idx" ON "outbox_file"("partner_id", "mode", "collected_at");

-- CreateIndex
CREATE INDEX "outbox_file_partner_id_mode_is_in_last_batch_idx" ON "outbox_file"("partner_id", "mode", "is_in_last_batch");

-- CreateIndex
CREATE INDEX "outbox_file_transmission_id_idx" ON "outbox_file"("transmission_id");

-- CreateIndex
CREATE UNIQUE INDEX "outbox_file_file_id_partner_id_key" ON "outbox_file"("file_id", "partner_id");

-- CreateIndex
CREATE UNIQUE INDEX "upload_partner_id_mode_held_as_key" ON "upload"("partner_id", "mode", "held_as");

-- CreateIndex
CREATE INDEX "pgp_key_agency_id_id_idx" ON "pgp_key"("agency_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "decryption_file_id_key" ON "decryption"("file_id");

-- AddForeignKey
ALTER TABLE "outbox_file" ADD CONSTRAINT "outbox_file_partner_id_fkey" FOREIGN KEY ("partner_id") REFERENCES "partner"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "outbox_file" ADD CONSTRAINT "outbox_file_file_id_fkey" FOREIGN KEY ("file_id") REFERENCES "sealed_file"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "outbox_file" ADD CONSTRAINT "outbox_file_transmission_id_fkey" FOREIGN KEY ("transmission_id") REFERENCES "transmission"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "upload" ADD CONSTRAINT "upload_partner_id_fkey" FOREIGN KEY ("partner_id") REFERENCES "partner"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "upload_piece" ADD CONSTRAINT "upload_piece_upload_id_fkey" FOREIGN KEY ("upload_id") REFERENCES "upload"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "decryption" ADD CONSTRAINT "decryption_transmission_id_fkey" FOREIGN KEY ("transmission_id") REFERENCES "transmission"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "decryption" ADD CONSTRAINT "decryption_file_id_fkey" FOREIGN KEY ("file_id") REFERENCES "sealed_file"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

CALL refuse_changes('outbox_file', '{collected_at,channel,is_in_last_batch}');
CALL refuse_changes('pgp_key');
CALL refuse_changes('decryption');
