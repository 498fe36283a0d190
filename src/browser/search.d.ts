// The server puts its own rules at this address, so that a search finds the same players with no connection.
export {
  bareLetters,
  bibKey,
  cardKeyIn,
  isLink,
  isMeantAsBib,
  looksLikeBib,
  searchTerms,
} from "../core/rules/search.ts";
