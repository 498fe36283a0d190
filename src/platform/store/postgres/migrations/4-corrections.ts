/** Unknown bibs, corrections, and the key of a player who was added from a queue. */
export const CORRECTIONS = `
ALTER TABLE "players" ADD "key" text COLLATE "C", ADD UNIQUE ("gameId", "key") DEFERRABLE INITIALLY DEFERRED;

CREATE TABLE "unknownBibs" (
  "arrivedAt" bigint NOT NULL, "receivedAt" bigint NOT NULL, "entry" text COLLATE "C" NOT NULL,
  "staffId" text COLLATE "C", "reason" text COLLATE "C", "id" text COLLATE "C" NOT NULL,
  "gameId" text COLLATE "C" NOT NULL, "checkpointId" text COLLATE "C" NOT NULL, "bib" text COLLATE "C",
  "bibKey" text COLLATE "C", "key" text COLLATE "C", "open" boolean NOT NULL, PRIMARY KEY ("id"),
  UNIQUE ("gameId", "key") DEFERRABLE INITIALLY DEFERRED,
  FOREIGN KEY ("checkpointId") REFERENCES "checkpoints" DEFERRABLE INITIALLY DEFERRED
);
CREATE INDEX ON "unknownBibs" ("gameId", "open", "id");
CREATE INDEX ON "unknownBibs" ("checkpointId", "open", "arrivedAt" NULLS FIRST, "id");

CREATE TABLE "corrections" (
  "id" text COLLATE "C" NOT NULL, "gameId" text COLLATE "C" NOT NULL, "kind" text COLLATE "C" NOT NULL,
  "at" bigint NOT NULL, "staffId" text COLLATE "C" NOT NULL, "summary" text COLLATE "C" NOT NULL,
  "reason" text COLLATE "C", "undone" boolean NOT NULL, "arrivals" jsonb NOT NULL,
  "unknownBibs" jsonb NOT NULL, "lines" jsonb NOT NULL, "bibs" jsonb NOT NULL, PRIMARY KEY ("id"),
  FOREIGN KEY ("gameId") REFERENCES "games" DEFERRABLE INITIALLY DEFERRED
);
CREATE INDEX ON "corrections" ("gameId", "id");
`;
