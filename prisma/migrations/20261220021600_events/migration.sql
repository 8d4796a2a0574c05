-- CreateEnum
CREATE TYPE "event_type" AS ENUM ('LEDGER_CHANGED', 'TRANSMISSION_RECEIVED', 'TRANSMISSION_PROCESSED', 'TRANSMISSION_SET_ASIDE', 'TRANSMISSION_SETTLED');

-- CreateEnum
CREATE TYPE "webhook_status" AS ENUM ('ACTIVE', 'PAUSED', 'REMOVED');

-- CreateTable
CREATE TABLE "event" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "position" BIGINT,
    "cursor" UUID NOT NULL DEFAULT gen_random_uuid(),
    "type" "event_type" NOT NULL,
    "occurred_at" TIMESTAMPTZ(3) NOT NULL,
    "action_id" BIGINT,
    "transmission_id" BIGINT,
    "verdict" "verdict",
    "pair_status" "pair_status",

    CONSTRAINT "event_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "webhook_origin" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "origin" TEXT NOT NULL,
    "is_internal" BOOLEAN NOT NULL,
    "allowed_at" TIMESTAMPTZ(3) NOT NULL,
    "allowed_by" TEXT NOT NULL,

    CONSTRAINT "webhook_origin_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "webhook" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "url" TEXT NOT NULL,
    "types" "event_type"[],
    "status" "webhook_status" NOT NULL DEFAULT 'ACTIVE',
    "secret_sealed" BYTEA NOT NULL,
    "old_secret_sealed" BYTEA,
    "old_secret_until" TIMESTAMPTZ(3),
    "position" BIGINT NOT NULL,
    "failures" INTEGER NOT NULL DEFAULT 0,
    "retry_at" TIMESTAMPTZ(3),
    "is_test_due" BOOLEAN NOT NULL DEFAULT false,
    "added_at" TIMESTAMPTZ(3) NOT NULL,
    "added_by" TEXT NOT NULL,

    CONSTRAINT "webhook_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "webhook_delivery" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "webhook_id" BIGINT NOT NULL,
    "event_id" BIGINT,
    "attempt" INTEGER NOT NULL,
    "sent_at" TIMESTAMPTZ(3) NOT NULL,
    "milliseconds" INTEGER NOT NULL,
    "http_status" INTEGER,
    "failure" TEXT,

    CONSTRAINT "webhook_delivery_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "event_cursor_key" ON "event"("cursor");

-- CreateIndex
CREATE INDEX "event_action_id_idx" ON "event"("action_id");

-- CreateIndex
CREATE UNIQUE INDEX "event_agency_id_position_key" ON "event"("agency_id", "position");

-- CreateIndex
CREATE UNIQUE INDEX "webhook_origin_agency_id_origin_key" ON "webhook_origin"("agency_id", "origin");

-- CreateIndex
CREATE INDEX "webhook_agency_id_idx" ON "webhook"("agency_id");

-- CreateIndex
CREATE INDEX "webhook_delivery_webhook_id_id_idx" ON "webhook_delivery"("webhook_id", "id");

-- AddForeignKey
ALTER TABLE "webhook_delivery" ADD CONSTRAINT "webhook_delivery_webhook_id_fkey" FOREIGN KEY ("webhook_id") REFERENCES "webhook"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "webhook_delivery" ADD CONSTRAINT "webhook_delivery_event_id_fkey" FOREIGN KEY ("event_id") REFERENCES "event"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

CALL refuse_changes('event', '{position}');
CALL refuse_changes('webhook_delivery');

CREATE TRIGGER keep_position BEFORE UPDATE OF position ON event
FOR EACH ROW WHEN (OLD.position IS NOT NULL) EXECUTE FUNCTION refuse_change();

-- Events are written by triggers, so that no posting path can forget one, and so that whatever is
-- rolled back takes its events with it.

-- Not every row names its action. Those that do not belong to the one that opened the transaction.
CREATE FUNCTION current_action() RETURNS bigint LANGUAGE sql AS $$
  SELECT nullif(current_setting('fisc.action', true), '')::bigint
$$;

CREATE FUNCTION remember_action() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  PERFORM set_config('fisc.action', coalesce(current_action(), min(id))::text, true) FROM added;
  RETURN NULL;
END $$;

CREATE TRIGGER remember_action AFTER INSERT ON action REFERENCING NEW TABLE AS added
FOR EACH STATEMENT EXECUTE FUNCTION remember_action();

-- An action has one event, however many rows and statements it takes.
CREATE FUNCTION announce_actions(ids bigint[]) RETURNS void LANGUAGE sql AS $$
  INSERT INTO event (agency_id, type, occurred_at, action_id)
  SELECT a.agency_id, 'LEDGER_CHANGED', a.performed_at, a.id
  FROM unnest(ids) given (id), LATERAL (SELECT * FROM action WHERE id = given.id LIMIT 1) a
  WHERE (SELECT count(*) FROM event WHERE action_id = a.id AND type = 'LEDGER_CHANGED') = 0
  ORDER BY a.id
$$;

CREATE FUNCTION announce_entries() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  PERFORM announce_actions(ARRAY(SELECT DISTINCT action_id FROM changed));
  RETURN NULL;
END $$;

CREATE TRIGGER announce AFTER INSERT ON entry REFERENCING NEW TABLE AS changed
FOR EACH STATEMENT EXECUTE FUNCTION announce_entries();

CREATE FUNCTION announce_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF TG_LEVEL = 'STATEMENT' THEN
    IF NOT EXISTS (SELECT FROM changed) THEN RETURN NULL; END IF;
  END IF;
  PERFORM announce_actions(ARRAY[current_action()]);
  RETURN NULL;
END $$;

-- Makes any change to a table a change to the ledger.
CREATE PROCEDURE announce_changes(watched regclass) LANGUAGE plpgsql AS $$
DECLARE
  verb text;
BEGIN
  FOREACH verb IN ARRAY '{insert,update,delete}'::text[] LOOP
    EXECUTE format(
      'CREATE OR REPLACE TRIGGER announce_%1$s AFTER %1$s ON %2$s REFERENCING %3$s TABLE AS changed
       FOR EACH STATEMENT EXECUTE FUNCTION announce_change()',
      verb, watched, CASE verb WHEN 'delete' THEN 'OLD' ELSE 'NEW' END);
  END LOOP;
END $$;

-- A remittance, a payment or a return never changes without an entry or a suspense item.
CALL announce_changes('suspense_item');
CALL announce_changes('bill');
CALL announce_changes('account');
CALL announce_changes('address');
CALL announce_changes('joint_holder');
CALL announce_changes('account_identifier');

-- Posting updates a period's totals by the million, and is announced by its entries.
CREATE TRIGGER announce AFTER UPDATE OF extended_due_date, bypass_statute ON period
FOR EACH ROW EXECUTE FUNCTION announce_change();

CREATE FUNCTION announce_transmission() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO event (agency_id, type, occurred_at, action_id, transmission_id, verdict)
  VALUES (
    NEW.agency_id, ('TRANSMISSION_' || NEW.status)::event_type,
    CASE NEW.status WHEN 'RECEIVED' THEN NEW.received_at ELSE coalesce(NEW.processed_at, now()) END,
    current_action(), NEW.id, NEW.verdict);
  RETURN NULL;
END $$;

CREATE TRIGGER announce_receipt AFTER INSERT ON transmission
FOR EACH ROW EXECUTE FUNCTION announce_transmission();

-- A file that waited for its partner is processed again, and announced again.
CREATE TRIGGER announce_outcome AFTER UPDATE OF status ON transmission
FOR EACH ROW WHEN (NEW.status <> 'RECEIVED') EXECUTE FUNCTION announce_transmission();

CREATE FUNCTION announce_settlement() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF (OLD.status, OLD.is_open) IS NOT DISTINCT FROM (NEW.status, NEW.is_open) THEN RETURN NULL; END IF;
  INSERT INTO event (agency_id, type, occurred_at, action_id, transmission_id, pair_status)
  VALUES (
    NEW.agency_id, 'TRANSMISSION_SETTLED',
    coalesce((SELECT performed_at FROM action WHERE id = current_action()), now()),
    current_action(), NEW.transmission_id, NEW.status);
  RETURN NULL;
END $$;

CREATE TRIGGER announce AFTER INSERT OR UPDATE OF status, is_open ON paired_file
FOR EACH ROW WHEN (NOT NEW.is_open AND NEW.status NOT IN ('WAITING', 'TESTED'))
EXECUTE FUNCTION announce_settlement();
