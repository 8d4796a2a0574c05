-- CreateTable
CREATE TABLE "name_word" (
    "id" BIGSERIAL NOT NULL,
    "agency_id" INTEGER NOT NULL,
    "word" TEXT NOT NULL,
    "plain" TEXT NOT NULL,

    CONSTRAINT "name_word_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "name_word_agency_id_plain_idx" ON "name_word"("agency_id", "plain");

-- CreateIndex
CREATE INDEX "name_word_trigram_idx" ON "name_word" USING GIN ("plain" gin_trgm_ops);

-- CreateIndex
CREATE INDEX "remittance_agency_id_amount_deposit_date_idx" ON "remittance"("agency_id", "amount", "deposit_date");

-- CreateIndex
CREATE INDEX "suspense_item_agency_id_amount_idx" ON "suspense_item"("agency_id", "amount");

-- CreateIndex
CREATE INDEX "debit_agency_id_amount_settlement_date_idx" ON "debit"("agency_id", "amount", "settlement_date");

-- A word as it is typed in haste: "O'Brien" is "obrien", and "Núñez" is "nunez".
CREATE FUNCTION plain_word(word text) RETURNS text LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN replace(replace(replace(
  translate(regexp_replace(lower(normalize(word, NFKD)), '[\u0300-\u036f''’.]', '', 'g'), 'øłđðı', 'olddi'),
  'ß', 'ss'), 'æ', 'ae'), 'œ', 'oe');

-- Digits are left out, since a number is never taken for a typo of another.
CREATE FUNCTION learn_words(agency int, names text[]) RETURNS void LANGUAGE sql AS $$
  INSERT INTO name_word (agency_id, word, plain)
  SELECT agency, word, plain
  FROM (
    SELECT word, plain_word(word) AS plain FROM (
      SELECT DISTINCT regexp_split_to_table(lower(name), '[^[:alpha:]\u0300-\u036f''’.]+') AS word
      FROM unnest(names) name
    ) words OFFSET 0
  ) met
  WHERE plain <> '' AND (
    SELECT true FROM name_word known
    WHERE known.agency_id = agency AND known.plain = met.plain AND known.word = met.word LIMIT 1
  ) IS NULL
$$;

CREATE FUNCTION learn_names() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  PERFORM learn_words(agency_id, array_agg(name)) FROM named GROUP BY agency_id;
  RETURN NULL;
END $$;

CREATE TRIGGER learn_new_names AFTER INSERT ON account
  REFERENCING NEW TABLE AS named FOR EACH STATEMENT EXECUTE FUNCTION learn_names();

CREATE TRIGGER learn_changed_names AFTER UPDATE ON account
  REFERENCING NEW TABLE AS named FOR EACH STATEMENT EXECUTE FUNCTION learn_names();

SELECT learn_words(agency_id, array_agg(name)) FROM account GROUP BY agency_id;
