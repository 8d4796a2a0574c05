-- CreateEnum
CREATE TYPE "role" AS ENUM ('ADMIN', 'REVENUE', 'PARTNER_MANAGER', 'VIEWER');

-- CreateEnum
CREATE TYPE "filing_frequency" AS ENUM ('QUARTER_MONTHLY', 'MONTHLY', 'QUARTERLY', 'ANNUAL');

-- CreateEnum
CREATE TYPE "account_status" AS ENUM ('OPEN', 'CLOSED');

-- CreateEnum
CREATE TYPE "approval_kind" AS ENUM ('REFUND', 'WAIVER');

-- CreateEnum
CREATE TYPE "approval_status" AS ENUM ('WAITING', 'APPROVED', 'DECLINED');

-- CreateEnum
CREATE TYPE "filing_status" AS ENUM ('NOT_FILED', 'FILED', 'FILED_ADJUSTED');

-- CreateEnum
CREATE TYPE "entry_side" AS ENUM ('LIABILITY', 'RESOURCE');

-- CreateEnum
CREATE TYPE "entry_type" AS ENUM ('ORIGINAL_RETURN', 'AMENDED_RETURN', 'ASSESSMENT', 'PENALTY', 'INTEREST', 'WAIVER', 'PAYMENT', 'CREDIT_IN', 'CREDIT_OUT', 'REFUND', 'TRANSFER_OUT', 'REVERSAL');

-- CreateEnum
CREATE TYPE "return_kind" AS ENUM ('ORIGINAL', 'REPLACEMENT', 'ADDITION');

-- CreateEnum
CREATE TYPE "payment_method" AS ENUM ('CHECK', 'CASH', 'MONEY_ORDER', 'CARD', 'LOCAL', 'ACH_CREDIT', 'ACH_DEBIT', 'WIRE');

-- CreateEnum
CREATE TYPE "remittance_status" AS ENUM ('ACTIVE', 'REVERSED');

-- CreateEnum
CREATE TYPE "delivery" AS ENUM ('LOCAL_RETURN', 'LOCAL_ESTIMATE', 'ELECTRONIC', 'MAIL', 'IN_PERSON');

-- CreateEnum
CREATE TYPE "payment_type" AS ENUM ('RETURN', 'ESTIMATED', 'BILL');

-- CreateEnum
CREATE TYPE "payment_status" AS ENUM ('POSTED', 'REVERSED', 'TRANSFERRED');

-- CreateEnum
CREATE TYPE "suspense_reason" AS ENUM ('UNKNOWN_ACCOUNT', 'CLOSED_ACCOUNT', 'UNKNOWN_TAX_TYPE', 'UNKNOWN_BILL', 'UNREADABLE_ADDENDA', 'UNREADABLE_PERIOD', 'AMOUNT_MISMATCH', 'CONFLICTING_DETAILS', 'UNMATCHED_DEBIT', 'UNIDENTIFIED');

-- CreateEnum
CREATE TYPE "suspense_status" AS ENUM ('OPEN', 'POSTED', 'MARKED_FOR_RETURN', 'REVERSED');

-- CreateEnum
CREATE TYPE "transmission_status" AS ENUM ('RECEIVED', 'PROCESSED', 'SET_ASIDE');

-- CreateEnum
CREATE TYPE "verdict" AS ENUM ('ACCEPTED', 'ACCEPTED_WITH_ERRORS', 'REJECTED');

-- CreateEnum
CREATE TYPE "severity" AS ENUM ('ERROR', 'WARNING');

-- CreateTable
CREATE TABLE "user" (
    "id" TEXT NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "role" "role" NOT NULL,
    "name" TEXT NOT NULL,
    "email" TEXT NOT NULL,
    "email_verified" BOOLEAN NOT NULL DEFAULT false,
    "image" TEXT,
    "created_at" TIMESTAMPTZ(3) NOT NULL,
    "updated_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "user_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "session" (
    "id" TEXT NOT NULL,
    "user_id" TEXT NOT NULL,
    "token" TEXT NOT NULL,
    "expires_at" TIMESTAMPTZ(3) NOT NULL,
    "ip_address" TEXT,
    "user_agent" TEXT,
    "created_at" TIMESTAMPTZ(3) NOT NULL,
    "updated_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "session_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "credential" (
    "id" TEXT NOT NULL,
    "user_id" TEXT NOT NULL,
    "account_id" TEXT NOT NULL,
    "provider_id" TEXT NOT NULL,
    "password" TEXT,
    "access_token" TEXT,
    "refresh_token" TEXT,
    "id_token" TEXT,
    "access_token_expires_at" TIMESTAMPTZ(3),
    "refresh_token_expires_at" TIMESTAMPTZ(3),
    "scope" TEXT,
    "created_at" TIMESTAMPTZ(3) NOT NULL,
    "updated_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "credential_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "verification" (
    "id" TEXT NOT NULL,
    "identifier" TEXT NOT NULL,
    "value" TEXT NOT NULL,
    "expires_at" TIMESTAMPTZ(3) NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL,
    "updated_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "verification_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "api_key" (
    "id" TEXT NOT NULL,
    "config_id" TEXT NOT NULL,
    "reference_id" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "name" TEXT,
    "start" TEXT,
    "prefix" TEXT,
    "enabled" BOOLEAN,
    "expires_at" TIMESTAMPTZ(3),
    "refill_interval" INTEGER,
    "refill_amount" INTEGER,
    "last_refill_at" TIMESTAMPTZ(3),
    "rate_limit_enabled" BOOLEAN,
    "rate_limit_time_window" INTEGER,
    "rate_limit_max" INTEGER,
    "request_count" INTEGER,
    "remaining" INTEGER,
    "last_request" TIMESTAMPTZ(3),
    "permissions" TEXT,
    "metadata" TEXT,
    "created_at" TIMESTAMPTZ(3) NOT NULL,
    "updated_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "api_key_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "customer" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "tin_sealed" BYTEA NOT NULL,
    "tin_hash" BYTEA NOT NULL,
    "tin_last_four" TEXT NOT NULL,

    CONSTRAINT "customer_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "account" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "customer_id" BIGINT NOT NULL,
    "tax_type_id" INTEGER NOT NULL,
    "number" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "filing_frequency" "filing_frequency" NOT NULL,
    "status" "account_status" NOT NULL DEFAULT 'OPEN',
    "transmission_id" BIGINT,
    "line" INTEGER,

    CONSTRAINT "account_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "address" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "account_id" BIGINT NOT NULL,
    "street" TEXT NOT NULL,
    "city" TEXT NOT NULL,
    "state" TEXT NOT NULL,
    "zip" TEXT NOT NULL,
    "undeliverable" BOOLEAN NOT NULL DEFAULT false,
    "action_id" BIGINT NOT NULL,

    CONSTRAINT "address_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "joint_holder" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "account_id" BIGINT NOT NULL,
    "customer_id" BIGINT NOT NULL,

    CONSTRAINT "joint_holder_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "account_identifier" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "account_id" BIGINT NOT NULL,
    "tax_type_id" INTEGER NOT NULL,
    "label" TEXT NOT NULL,
    "value" TEXT NOT NULL,

    CONSTRAINT "account_identifier_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "past_frequency" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "account_id" BIGINT NOT NULL,
    "frequency" "filing_frequency" NOT NULL,
    "until" DATE NOT NULL,

    CONSTRAINT "past_frequency_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "installation" (
    "id" INTEGER NOT NULL DEFAULT 1,
    "key_fingerprint" TEXT NOT NULL,
    "demo" BOOLEAN NOT NULL,

    CONSTRAINT "installation_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "agency" (
    "id" SERIAL NOT NULL,
    "code" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "time_zone" TEXT NOT NULL,
    "programs" TEXT[],

    CONSTRAINT "agency_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "tax_type" (
    "id" SERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "slug" TEXT NOT NULL,
    "name" TEXT NOT NULL,

    CONSTRAINT "tax_type_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "setting" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "subject" TEXT NOT NULL,
    "effective_from" DATE NOT NULL,
    "value" JSONB NOT NULL,
    "action_id" BIGINT NOT NULL,

    CONSTRAINT "setting_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "action" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "kind" TEXT NOT NULL,
    "author_id" TEXT NOT NULL,
    "author_name" TEXT NOT NULL,
    "reason" TEXT NOT NULL,
    "performed_at" TIMESTAMPTZ(3) NOT NULL,
    "idempotency_key" TEXT,
    "request_hash" BYTEA,
    "outcome" JSONB,
    "account_id" BIGINT,

    CONSTRAINT "action_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "approval" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "kind" "approval_kind" NOT NULL,
    "period_id" BIGINT NOT NULL,
    "amount" BIGINT NOT NULL,
    "waives" "entry_type",
    "status" "approval_status" NOT NULL DEFAULT 'WAITING',
    "request_id" BIGINT NOT NULL,
    "decision_id" BIGINT,

    CONSTRAINT "approval_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "period" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "account_id" BIGINT NOT NULL,
    "start_date" DATE NOT NULL,
    "end_date" DATE NOT NULL,
    "due_date" DATE NOT NULL,
    "extended_due_date" DATE,
    "filing_status" "filing_status" NOT NULL DEFAULT 'NOT_FILED',
    "total_liabilities" BIGINT NOT NULL DEFAULT 0,
    "total_resources" BIGINT NOT NULL DEFAULT 0,
    "bypass_statute" BOOLEAN NOT NULL DEFAULT false,
    "assessed_through" DATE,

    CONSTRAINT "period_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "entry" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "period_id" BIGINT NOT NULL,
    "type" "entry_type" NOT NULL,
    "side" "entry_side" NOT NULL,
    "amount" BIGINT NOT NULL,
    "submitted_date" DATE NOT NULL,
    "processed_at" TIMESTAMPTZ(3) NOT NULL,
    "action_id" BIGINT NOT NULL,
    "payment_id" BIGINT,
    "return_id" BIGINT,
    "adjusts_id" BIGINT,

    CONSTRAINT "entry_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "application" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "credit_id" BIGINT NOT NULL,
    "charge_id" BIGINT NOT NULL,
    "amount" BIGINT NOT NULL,
    "processed_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "application_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "tax_return" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "period_id" BIGINT NOT NULL,
    "kind" "return_kind" NOT NULL,
    "form" TEXT NOT NULL,
    "submitted_date" DATE NOT NULL,
    "processed_at" TIMESTAMPTZ(3) NOT NULL,
    "tax_due" BIGINT NOT NULL,
    "lines" JSONB NOT NULL,
    "transmission_id" BIGINT,
    "line" INTEGER,
    "last_line" INTEGER,

    CONSTRAINT "tax_return_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "schedule_line" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "return_id" BIGINT NOT NULL,
    "schedule" TEXT NOT NULL,
    "description" TEXT NOT NULL,
    "reference" TEXT,
    "amount" BIGINT,

    CONSTRAINT "schedule_line_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "bill" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "period_id" BIGINT NOT NULL,
    "number" TEXT NOT NULL,
    "amount" BIGINT NOT NULL,
    "issued_on" DATE NOT NULL,
    "pay_by" DATE NOT NULL,
    "action_id" BIGINT NOT NULL,

    CONSTRAINT "bill_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "bill_line" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "bill_id" BIGINT NOT NULL,
    "entry_id" BIGINT NOT NULL,
    "amount" BIGINT NOT NULL,

    CONSTRAINT "bill_line_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "remittance" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "dln" TEXT NOT NULL,
    "amount" BIGINT NOT NULL,
    "method" "payment_method" NOT NULL,
    "status" "remittance_status" NOT NULL DEFAULT 'ACTIVE',
    "submitted_date" DATE NOT NULL,
    "received_date" DATE NOT NULL,
    "deposit_date" DATE NOT NULL,
    "processed_at" TIMESTAMPTZ(3) NOT NULL,
    "payer_name" TEXT,
    "trace_number" TEXT,
    "transmission_id" BIGINT,
    "line" INTEGER,
    "last_line" INTEGER,
    "reversal_id" BIGINT,

    CONSTRAINT "remittance_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "remittance_detail" (
    "remittance_id" BIGINT NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "delivery" "delivery" NOT NULL,
    "card_type" TEXT,
    "audit_case_id" TEXT,
    "check_number" TEXT,
    "bank_account_sealed" BYTEA,
    "bank_account_hash" BYTEA,
    "bank_account_last_four" TEXT,
    "routing_number" TEXT,
    "foreign_check" BOOLEAN NOT NULL DEFAULT false,
    "receipt_number" TEXT,

    CONSTRAINT "remittance_detail_pkey" PRIMARY KEY ("remittance_id")
);

-- CreateTable
CREATE TABLE "payment" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "remittance_id" BIGINT NOT NULL,
    "period_id" BIGINT NOT NULL,
    "type" "payment_type" NOT NULL,
    "status" "payment_status" NOT NULL DEFAULT 'POSTED',
    "amount" BIGINT NOT NULL,
    "tax_type_code" TEXT,
    "voucher_number" TEXT,
    "bill_number" TEXT,
    "line" INTEGER,
    "last_line" INTEGER,

    CONSTRAINT "payment_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "suspense_item" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "remittance_id" BIGINT NOT NULL,
    "amount" BIGINT NOT NULL,
    "reason" "suspense_reason" NOT NULL,
    "detail" TEXT NOT NULL,
    "status" "suspense_status" NOT NULL DEFAULT 'OPEN',
    "suspended_on" DATE NOT NULL,
    "taxpayer_id_sealed" BYTEA,
    "taxpayer_id_hash" BYTEA,
    "tax_type_id" INTEGER,
    "tax_type_code" TEXT,
    "period_end" DATE,
    "payment_type" "payment_type" NOT NULL,
    "voucher_number" TEXT,
    "bill_number" TEXT,
    "held_return" JSONB,
    "line" INTEGER,
    "last_line" INTEGER,
    "resolution_id" BIGINT,

    CONSTRAINT "suspense_item_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "transmission" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "file_name" TEXT NOT NULL,
    "size" INTEGER NOT NULL,
    "program" TEXT,
    "sender_id" TEXT NOT NULL,
    "sender_name" TEXT NOT NULL,
    "received_at" TIMESTAMPTZ(3) NOT NULL,
    "status" "transmission_status" NOT NULL DEFAULT 'RECEIVED',
    "attempts" INTEGER NOT NULL DEFAULT 0,
    "processed_at" TIMESTAMPTZ(3),
    "verdict" "verdict",
    "identity" BYTEA,
    "repeat_of_id" BIGINT,
    "totals" JSONB,
    "accepted_count" INTEGER NOT NULL DEFAULT 0,
    "suspense_count" INTEGER NOT NULL DEFAULT 0,
    "rejected_count" INTEGER NOT NULL DEFAULT 0,
    "error_count" INTEGER NOT NULL DEFAULT 0,
    "warning_count" INTEGER NOT NULL DEFAULT 0,

    CONSTRAINT "transmission_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "transmission_chunk" (
    "transmission_id" BIGINT NOT NULL,
    "position" INTEGER NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "sealed" BYTEA NOT NULL,

    CONSTRAINT "transmission_chunk_pkey" PRIMARY KEY ("transmission_id","position")
);

-- CreateTable
CREATE TABLE "finding" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "transmission_id" BIGINT NOT NULL,
    "severity" "severity" NOT NULL,
    "code" TEXT NOT NULL,
    "agency_code" TEXT,
    "line" INTEGER,
    "column" INTEGER,
    "length" INTEGER,
    "field" TEXT,
    "message" TEXT NOT NULL,

    CONSTRAINT "finding_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "user_email_key" ON "user"("email");

-- CreateIndex
CREATE UNIQUE INDEX "session_token_key" ON "session"("token");

-- CreateIndex
CREATE INDEX "session_user_id_idx" ON "session"("user_id");

-- CreateIndex
CREATE INDEX "credential_user_id_idx" ON "credential"("user_id");

-- CreateIndex
CREATE INDEX "verification_identifier_idx" ON "verification"("identifier");

-- CreateIndex
CREATE UNIQUE INDEX "api_key_key_key" ON "api_key"("key");

-- CreateIndex
CREATE INDEX "api_key_reference_id_idx" ON "api_key"("reference_id");

-- CreateIndex
CREATE UNIQUE INDEX "customer_agency_id_tin_hash_key" ON "customer"("agency_id", "tin_hash");

-- CreateIndex
CREATE INDEX "account_agency_id_name_id_idx" ON "account"("agency_id", "name", "id");

-- CreateIndex
CREATE INDEX "account_customer_id_idx" ON "account"("customer_id");

-- CreateIndex
CREATE INDEX "account_name_trigram_idx" ON "account" USING GIN ("name" gin_trgm_ops);

-- CreateIndex
CREATE INDEX "account_number_trigram_idx" ON "account" USING GIN ("number" gin_trgm_ops);

-- CreateIndex
CREATE UNIQUE INDEX "account_agency_id_number_tax_type_id_key" ON "account"("agency_id", "number", "tax_type_id");

-- CreateIndex
CREATE INDEX "address_account_id_id_idx" ON "address"("account_id", "id");

-- CreateIndex
CREATE INDEX "joint_holder_customer_id_idx" ON "joint_holder"("customer_id");

-- CreateIndex
CREATE UNIQUE INDEX "joint_holder_account_id_customer_id_key" ON "joint_holder"("account_id", "customer_id");

-- CreateIndex
CREATE INDEX "account_identifier_account_id_idx" ON "account_identifier"("account_id");

-- CreateIndex
CREATE UNIQUE INDEX "account_identifier_agency_id_value_tax_type_id_key" ON "account_identifier"("agency_id", "value", "tax_type_id");

-- CreateIndex
CREATE UNIQUE INDEX "past_frequency_account_id_until_key" ON "past_frequency"("account_id", "until");

-- CreateIndex
CREATE UNIQUE INDEX "agency_code_key" ON "agency"("code");

-- CreateIndex
CREATE UNIQUE INDEX "tax_type_agency_id_slug_key" ON "tax_type"("agency_id", "slug");

-- CreateIndex
CREATE INDEX "setting_agency_id_name_idx" ON "setting"("agency_id", "name");

-- CreateIndex
CREATE INDEX "action_account_id_idx" ON "action"("account_id");

-- CreateIndex
CREATE UNIQUE INDEX "action_agency_id_idempotency_key_key" ON "action"("agency_id", "idempotency_key");

-- CreateIndex
CREATE UNIQUE INDEX "approval_request_id_key" ON "approval"("request_id");

-- CreateIndex
CREATE UNIQUE INDEX "approval_decision_id_key" ON "approval"("decision_id");

-- CreateIndex
CREATE INDEX "approval_agency_id_status_id_idx" ON "approval"("agency_id", "status", "id");

-- CreateIndex
CREATE INDEX "approval_period_id_idx" ON "approval"("period_id");

-- CreateIndex
CREATE UNIQUE INDEX "period_account_id_end_date_key" ON "period"("account_id", "end_date");

-- CreateIndex
CREATE INDEX "entry_period_id_idx" ON "entry"("period_id");

-- CreateIndex
CREATE INDEX "entry_action_id_idx" ON "entry"("action_id");

-- CreateIndex
CREATE INDEX "entry_payment_id_idx" ON "entry"("payment_id");

-- CreateIndex
CREATE INDEX "entry_adjusts_id_idx" ON "entry"("adjusts_id") WHERE (adjusts_id IS NOT NULL);

-- CreateIndex
CREATE INDEX "application_credit_id_idx" ON "application"("credit_id");

-- CreateIndex
CREATE INDEX "application_charge_id_idx" ON "application"("charge_id");

-- CreateIndex
CREATE INDEX "tax_return_agency_id_id_idx" ON "tax_return"("agency_id", "id");

-- CreateIndex
CREATE INDEX "tax_return_agency_id_tax_due_idx" ON "tax_return"("agency_id", "tax_due");

-- CreateIndex
CREATE INDEX "tax_return_period_id_idx" ON "tax_return"("period_id");

-- CreateIndex
CREATE INDEX "schedule_line_return_id_id_idx" ON "schedule_line"("return_id", "id");

-- CreateIndex
CREATE INDEX "bill_agency_id_amount_idx" ON "bill"("agency_id", "amount");

-- CreateIndex
CREATE INDEX "bill_period_id_idx" ON "bill"("period_id");

-- CreateIndex
CREATE UNIQUE INDEX "bill_agency_id_number_key" ON "bill"("agency_id", "number");

-- CreateIndex
CREATE INDEX "bill_line_bill_id_idx" ON "bill_line"("bill_id");

-- CreateIndex
CREATE INDEX "bill_line_entry_id_idx" ON "bill_line"("entry_id");

-- CreateIndex
CREATE INDEX "remittance_agency_id_deposit_date_idx" ON "remittance"("agency_id", "deposit_date");

-- CreateIndex
CREATE INDEX "remittance_transmission_id_idx" ON "remittance"("transmission_id");

-- CreateIndex
CREATE UNIQUE INDEX "remittance_agency_id_dln_key" ON "remittance"("agency_id", "dln");

-- CreateIndex
CREATE INDEX "remittance_detail_agency_id_bank_account_hash_idx" ON "remittance_detail"("agency_id", "bank_account_hash");

-- CreateIndex
CREATE INDEX "payment_remittance_id_idx" ON "payment"("remittance_id");

-- CreateIndex
CREATE INDEX "payment_period_id_idx" ON "payment"("period_id");

-- CreateIndex
CREATE INDEX "suspense_item_agency_id_status_id_idx" ON "suspense_item"("agency_id", "status", "id");

-- CreateIndex
CREATE INDEX "suspense_item_agency_id_taxpayer_id_hash_idx" ON "suspense_item"("agency_id", "taxpayer_id_hash");

-- CreateIndex
CREATE INDEX "suspense_item_remittance_id_idx" ON "suspense_item"("remittance_id");

-- CreateIndex
CREATE INDEX "transmission_agency_id_id_idx" ON "transmission"("agency_id", "id");

-- CreateIndex
CREATE INDEX "transmission_status_idx" ON "transmission"("status");

-- CreateIndex
CREATE UNIQUE INDEX "transmission_agency_id_identity_key" ON "transmission"("agency_id", "identity");

-- CreateIndex
CREATE INDEX "finding_transmission_id_id_idx" ON "finding"("transmission_id", "id");

-- AddForeignKey
ALTER TABLE "user" ADD CONSTRAINT "user_agency_id_fkey" FOREIGN KEY ("agency_id") REFERENCES "agency"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "session" ADD CONSTRAINT "session_user_id_fkey" FOREIGN KEY ("user_id") REFERENCES "user"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "credential" ADD CONSTRAINT "credential_user_id_fkey" FOREIGN KEY ("user_id") REFERENCES "user"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "customer" ADD CONSTRAINT "customer_agency_id_fkey" FOREIGN KEY ("agency_id") REFERENCES "agency"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "account" ADD CONSTRAINT "account_customer_id_fkey" FOREIGN KEY ("customer_id") REFERENCES "customer"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "account" ADD CONSTRAINT "account_tax_type_id_fkey" FOREIGN KEY ("tax_type_id") REFERENCES "tax_type"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "account" ADD CONSTRAINT "account_transmission_id_fkey" FOREIGN KEY ("transmission_id") REFERENCES "transmission"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "address" ADD CONSTRAINT "address_account_id_fkey" FOREIGN KEY ("account_id") REFERENCES "account"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "address" ADD CONSTRAINT "address_action_id_fkey" FOREIGN KEY ("action_id") REFERENCES "action"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "joint_holder" ADD CONSTRAINT "joint_holder_account_id_fkey" FOREIGN KEY ("account_id") REFERENCES "account"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "joint_holder" ADD CONSTRAINT "joint_holder_customer_id_fkey" FOREIGN KEY ("customer_id") REFERENCES "customer"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "account_identifier" ADD CONSTRAINT "account_identifier_account_id_fkey" FOREIGN KEY ("account_id") REFERENCES "account"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "past_frequency" ADD CONSTRAINT "past_frequency_account_id_fkey" FOREIGN KEY ("account_id") REFERENCES "account"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "tax_type" ADD CONSTRAINT "tax_type_agency_id_fkey" FOREIGN KEY ("agency_id") REFERENCES "agency"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "setting" ADD CONSTRAINT "setting_action_id_fkey" FOREIGN KEY ("action_id") REFERENCES "action"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "action" ADD CONSTRAINT "action_agency_id_fkey" FOREIGN KEY ("agency_id") REFERENCES "agency"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "action" ADD CONSTRAINT "action_account_id_fkey" FOREIGN KEY ("account_id") REFERENCES "account"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "approval" ADD CONSTRAINT "approval_period_id_fkey" FOREIGN KEY ("period_id") REFERENCES "period"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "approval" ADD CONSTRAINT "approval_request_id_fkey" FOREIGN KEY ("request_id") REFERENCES "action"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "approval" ADD CONSTRAINT "approval_decision_id_fkey" FOREIGN KEY ("decision_id") REFERENCES "action"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "period" ADD CONSTRAINT "period_account_id_fkey" FOREIGN KEY ("account_id") REFERENCES "account"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "entry" ADD CONSTRAINT "entry_period_id_fkey" FOREIGN KEY ("period_id") REFERENCES "period"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "entry" ADD CONSTRAINT "entry_action_id_fkey" FOREIGN KEY ("action_id") REFERENCES "action"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "entry" ADD CONSTRAINT "entry_payment_id_fkey" FOREIGN KEY ("payment_id") REFERENCES "payment"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "entry" ADD CONSTRAINT "entry_return_id_fkey" FOREIGN KEY ("return_id") REFERENCES "tax_return"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "entry" ADD CONSTRAINT "entry_adjusts_id_fkey" FOREIGN KEY ("adjusts_id") REFERENCES "entry"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "application" ADD CONSTRAINT "application_credit_id_fkey" FOREIGN KEY ("credit_id") REFERENCES "entry"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "application" ADD CONSTRAINT "application_charge_id_fkey" FOREIGN KEY ("charge_id") REFERENCES "entry"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "tax_return" ADD CONSTRAINT "tax_return_period_id_fkey" FOREIGN KEY ("period_id") REFERENCES "period"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "tax_return" ADD CONSTRAINT "tax_return_transmission_id_fkey" FOREIGN KEY ("transmission_id") REFERENCES "transmission"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "schedule_line" ADD CONSTRAINT "schedule_line_return_id_fkey" FOREIGN KEY ("return_id") REFERENCES "tax_return"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "bill" ADD CONSTRAINT "bill_period_id_fkey" FOREIGN KEY ("period_id") REFERENCES "period"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "bill" ADD CONSTRAINT "bill_action_id_fkey" FOREIGN KEY ("action_id") REFERENCES "action"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "bill_line" ADD CONSTRAINT "bill_line_bill_id_fkey" FOREIGN KEY ("bill_id") REFERENCES "bill"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "bill_line" ADD CONSTRAINT "bill_line_entry_id_fkey" FOREIGN KEY ("entry_id") REFERENCES "entry"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "remittance" ADD CONSTRAINT "remittance_transmission_id_fkey" FOREIGN KEY ("transmission_id") REFERENCES "transmission"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "remittance" ADD CONSTRAINT "remittance_reversal_id_fkey" FOREIGN KEY ("reversal_id") REFERENCES "action"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "remittance_detail" ADD CONSTRAINT "remittance_detail_remittance_id_fkey" FOREIGN KEY ("remittance_id") REFERENCES "remittance"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "payment" ADD CONSTRAINT "payment_remittance_id_fkey" FOREIGN KEY ("remittance_id") REFERENCES "remittance"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "payment" ADD CONSTRAINT "payment_period_id_fkey" FOREIGN KEY ("period_id") REFERENCES "period"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "suspense_item" ADD CONSTRAINT "suspense_item_remittance_id_fkey" FOREIGN KEY ("remittance_id") REFERENCES "remittance"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "suspense_item" ADD CONSTRAINT "suspense_item_tax_type_id_fkey" FOREIGN KEY ("tax_type_id") REFERENCES "tax_type"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "suspense_item" ADD CONSTRAINT "suspense_item_resolution_id_fkey" FOREIGN KEY ("resolution_id") REFERENCES "action"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "transmission" ADD CONSTRAINT "transmission_agency_id_fkey" FOREIGN KEY ("agency_id") REFERENCES "agency"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "transmission" ADD CONSTRAINT "transmission_repeat_of_id_fkey" FOREIGN KEY ("repeat_of_id") REFERENCES "transmission"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "transmission_chunk" ADD CONSTRAINT "transmission_chunk_transmission_id_fkey" FOREIGN KEY ("transmission_id") REFERENCES "transmission"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "finding" ADD CONSTRAINT "finding_transmission_id_fkey" FOREIGN KEY ("transmission_id") REFERENCES "transmission"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
