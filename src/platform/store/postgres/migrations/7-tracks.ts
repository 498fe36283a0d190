/** What a course file says besides checkpoints: the routes' tracks and classes. */
export const TRACKS = `
ALTER TABLE "routes" ADD "classes" jsonb NOT NULL DEFAULT '[]';
ALTER TABLE "routes" ALTER "classes" DROP DEFAULT;

CREATE TABLE "tracks" (
  "id" text COLLATE "C" NOT NULL, "gameId" text COLLATE "C" NOT NULL, "routeId" text COLLATE "C",
  "name" text COLLATE "C" NOT NULL, "lines" jsonb NOT NULL, PRIMARY KEY ("id"),
  FOREIGN KEY ("gameId") REFERENCES "games" DEFERRABLE INITIALLY DEFERRED,
  FOREIGN KEY ("routeId") REFERENCES "routes" DEFERRABLE INITIALLY DEFERRED
);
CREATE INDEX ON "tracks" ("gameId", "id");
`;
