-- AlterTable
ALTER TABLE "session" ADD COLUMN     "is_federated" BOOLEAN NOT NULL DEFAULT false;

-- AlterTable
ALTER TABLE "user" ADD COLUMN     "deactivated_at" TIMESTAMPTZ(3),
ADD COLUMN     "last_sign_in_at" TIMESTAMPTZ(3),
ADD COLUMN     "mou_id" BIGINT,
ADD COLUMN     "must_set_password" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "needs_second_factor" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "person_id" TEXT,
ADD COLUMN     "serial" BIGSERIAL NOT NULL;

-- CreateTable
CREATE TABLE "failed_attempts" (
    "key" VARCHAR(255) NOT NULL,
    "points" INTEGER NOT NULL DEFAULT 0,
    "expire" BIGINT,

    CONSTRAINT "failed_attempts_pkey" PRIMARY KEY ("key")
);

-- CreateTable
CREATE TABLE "second_factor" (
    "user_id" TEXT NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "secret_sealed" BYTEA NOT NULL,
    "is_confirmed" BOOLEAN NOT NULL DEFAULT false,
    "last_step" INTEGER NOT NULL DEFAULT 0,
    "recovery_hashes" TEXT[],

    CONSTRAINT "second_factor_pkey" PRIMARY KEY ("user_id")
);

-- CreateTable
CREATE TABLE "identity_provider" (
    "agency_id" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "issuer" TEXT NOT NULL,
    "client_id" TEXT NOT NULL,
    "client_secret_sealed" BYTEA NOT NULL,

    CONSTRAINT "identity_provider_pkey" PRIMARY KEY ("agency_id")
);

-- CreateTable
CREATE TABLE "mou" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "starts_on" DATE NOT NULL,
    "ends_on" DATE,
    "tax_types" TEXT[],
    "localities" TEXT[],
    "shows_payments" BOOLEAN NOT NULL,

    CONSTRAINT "mou_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "account_locality" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "account_id" BIGINT NOT NULL,
    "locality" TEXT NOT NULL,

    CONSTRAINT "account_locality_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "mou_agency_id_name_key" ON "mou"("agency_id", "name");

-- CreateIndex
CREATE INDEX "account_locality_agency_id_locality_idx" ON "account_locality"("agency_id", "locality");

-- CreateIndex
CREATE UNIQUE INDEX "account_locality_account_id_locality_key" ON "account_locality"("account_id", "locality");

-- CreateIndex
CREATE UNIQUE INDEX "user_serial_key" ON "user"("serial");

-- AddForeignKey
ALTER TABLE "user" ADD CONSTRAINT "user_person_id_fkey" FOREIGN KEY ("person_id") REFERENCES "user"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "user" ADD CONSTRAINT "user_mou_id_fkey" FOREIGN KEY ("mou_id") REFERENCES "mou"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "api_key" ADD CONSTRAINT "api_key_reference_id_fkey" FOREIGN KEY ("reference_id") REFERENCES "user"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "second_factor" ADD CONSTRAINT "second_factor_user_id_fkey" FOREIGN KEY ("user_id") REFERENCES "user"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "account_locality" ADD CONSTRAINT "account_locality_account_id_fkey" FOREIGN KEY ("account_id") REFERENCES "account"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
