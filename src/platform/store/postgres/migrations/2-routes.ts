/** Routes, classes, starts, laps, repeat visits and adjustments. */
export const ROUTES = `
ALTER TABLE "games"
  ADD "timeLimitMinutes" bigint, ADD "penaltyPerMinute" bigint, ADD "overTimeMinutes" bigint,
  ADD "laps" bigint NOT NULL DEFAULT 1, ADD "revisitSeconds" bigint;
ALTER TABLE "games" ALTER "laps" DROP DEFAULT;

ALTER TABLE "checkpoints" ADD "kind" text COLLATE "C" NOT NULL DEFAULT 'control';
ALTER TABLE "checkpoints" ALTER "kind" DROP DEFAULT;

CREATE TABLE "routes" (
  "id" text COLLATE "C" NOT NULL, "gameId" text COLLATE "C" NOT NULL, "name" text COLLATE "C" NOT NULL,
  "checkpointIds" jsonb NOT NULL, "order" text COLLATE "C", "startsAt" bigint, "timeLimitMinutes" bigint,
  "penaltyPerMinute" bigint, "overTimeMinutes" bigint, "laps" bigint, PRIMARY KEY ("id"),
  FOREIGN KEY ("gameId") REFERENCES "games" DEFERRABLE INITIALLY DEFERRED
);
CREATE INDEX ON "routes" ("gameId", "id");

ALTER TABLE "players"
  ADD "routeId" text COLLATE "C", ADD "class" text COLLATE "C", ADD "club" text COLLATE "C",
  ADD "startsAt" bigint, ADD "status" text COLLATE "C", ADD "classKey" text COLLATE "C",
  ADD FOREIGN KEY ("routeId") REFERENCES "routes" DEFERRABLE INITIALLY DEFERRED;
CREATE INDEX ON "players" ("gameId", "routeId", "sortKey" NULLS FIRST, "id");

ALTER TABLE "arrivals"
  ADD "repeats" jsonb NOT NULL DEFAULT '[]', ADD "visitNumber" bigint NOT NULL DEFAULT 1,
  ADD "superseded" boolean NOT NULL DEFAULT false, ADD "routeId" text COLLATE "C",
  DROP CONSTRAINT "arrivals_checkpointId_playerId_key",
  ADD UNIQUE ("checkpointId", "playerId", "visitNumber") DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE "arrivals"
  ALTER "repeats" DROP DEFAULT, ALTER "visitNumber" DROP DEFAULT, ALTER "superseded" DROP DEFAULT;
DROP INDEX "arrivals_checkpointId_lane_arrivedAt_id_idx";
CREATE INDEX ON "arrivals" ("checkpointId", "lane", "superseded", "arrivedAt" NULLS FIRST, "id");
CREATE INDEX ON "arrivals" ("checkpointId", "routeId", "visitNumber", "id");

UPDATE "tapReceipts"
  SET "arrival" = "arrival" || '{"repeats": [], "visitNumber": 1, "superseded": false, "routeId": null}';

CREATE TABLE "adjustments" (
  "id" text COLLATE "C" NOT NULL, "gameId" text COLLATE "C" NOT NULL, "playerId" text COLLATE "C" NOT NULL,
  "checkpointId" text COLLATE "C", "points" bigint NOT NULL, "seconds" bigint NOT NULL,
  "reason" text COLLATE "C" NOT NULL, "staffId" text COLLATE "C" NOT NULL, "createdAt" bigint NOT NULL,
  "key" text COLLATE "C", "undone" boolean NOT NULL, PRIMARY KEY ("id"),
  UNIQUE ("gameId", "key") DEFERRABLE INITIALLY DEFERRED,
  FOREIGN KEY ("gameId") REFERENCES "games" DEFERRABLE INITIALLY DEFERRED,
  FOREIGN KEY ("playerId") REFERENCES "players" DEFERRABLE INITIALLY DEFERRED
);
CREATE INDEX ON "adjustments" ("gameId", "id");
CREATE INDEX ON "adjustments" ("playerId", "id");
`;
