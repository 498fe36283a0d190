/** Trusted and shared phones, posts, and joining by link. */
export const PHONES = `
ALTER TABLE "games" ADD "trustPhones" boolean NOT NULL DEFAULT false, ADD "sharedPhones" boolean NOT NULL DEFAULT false,
  ADD "nameNext" boolean NOT NULL DEFAULT false, ADD "joinOpen" boolean NOT NULL DEFAULT false,
  ADD "joinKey" text COLLATE "C", ADD "joinAsks" jsonb NOT NULL DEFAULT '["route"]',
  ADD "joinCountries" jsonb NOT NULL DEFAULT '[]', ADD "joinCap" bigint NOT NULL DEFAULT 500,
  ADD UNIQUE ("joinKey") DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE "games" ALTER "trustPhones" DROP DEFAULT, ALTER "sharedPhones" DROP DEFAULT, ALTER "nameNext" DROP DEFAULT,
  ALTER "joinOpen" DROP DEFAULT, ALTER "joinAsks" DROP DEFAULT, ALTER "joinCountries" DROP DEFAULT,
  ALTER "joinCap" DROP DEFAULT;

ALTER TABLE "checkpoints" ADD "unstaffed" boolean NOT NULL DEFAULT false, ADD "question" text COLLATE "C",
  ADD "answers" jsonb NOT NULL DEFAULT '[]', ADD "radiusMetres" bigint, ADD "postKey" text COLLATE "C",
  ADD "postWord" text COLLATE "C", ADD UNIQUE ("postKey") DEFERRABLE INITIALLY DEFERRED,
  ADD UNIQUE ("postWord") DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE "checkpoints" ALTER "unstaffed" DROP DEFAULT, ALTER "answers" DROP DEFAULT;

ALTER TABLE "players" DROP CONSTRAINT "players_gameId_phone_key";
CREATE INDEX ON "players" ("gameId", "phone", "id");

ALTER TABLE "arrivals" ADD "distanceMetres" bigint, ADD "wrongAnswers" jsonb;
UPDATE "tapReceipts" SET "arrival" = "arrival" || '{"distanceMetres": null, "wrongAnswers": null}';
UPDATE "corrections" SET "arrivals" = (
  SELECT jsonb_agg(
    CASE WHEN jsonb_typeof(change -> 'was') = 'object'
      THEN jsonb_set(change, '{was}', (change -> 'was') || '{"distanceMetres": null, "wrongAnswers": null}')
      ELSE change END ORDER BY place)
  FROM jsonb_array_elements("arrivals") WITH ORDINALITY AS changes (change, place)
) WHERE "arrivals" <> '[]';

ALTER TABLE "verifications" ADD "alsoFor" jsonb NOT NULL DEFAULT '[]';
ALTER TABLE "verifications" ALTER "alsoFor" DROP DEFAULT;

CREATE TABLE "trusts" (
  "id" text COLLATE "C" NOT NULL, "gameId" text COLLATE "C" NOT NULL, "phone" text COLLATE "C" NOT NULL,
  "browser" text COLLATE "C" NOT NULL, "at" bigint NOT NULL, "practice" boolean NOT NULL, PRIMARY KEY ("id"),
  UNIQUE ("gameId", "phone") DEFERRABLE INITIALLY DEFERRED,
  FOREIGN KEY ("gameId") REFERENCES "games" DEFERRABLE INITIALLY DEFERRED
);
CREATE INDEX ON "trusts" ("gameId", "id");

CREATE TABLE "claims" (
  "id" text COLLATE "C" NOT NULL, "gameId" text COLLATE "C" NOT NULL, "phone" text COLLATE "C" NOT NULL,
  "browser" text COLLATE "C" NOT NULL, "spent" jsonb NOT NULL, "at" bigint NOT NULL,
  "askedAt" bigint NOT NULL, "expiresAt" bigint NOT NULL, "press" jsonb, "entry" jsonb,
  "practice" boolean NOT NULL, PRIMARY KEY ("id"),
  FOREIGN KEY ("gameId") REFERENCES "games" DEFERRABLE INITIALLY DEFERRED
);
CREATE INDEX ON "claims" ("phone", "id");
CREATE INDEX ON "claims" ("gameId", "id");
CREATE INDEX ON "claims" ("expiresAt" NULLS FIRST, "id");
`;
