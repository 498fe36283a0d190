// The server puts its own rules at this address, so that a search finds the same players with no connection.
export {
  bareLetters,
  bibKey,
  cardKeyIn,
  isLink,
  isMeantAsBib,
  looksLikeBib,
  MATCHES_ON_A_PAGE,
  searchTerms,
} from "../core/rules/search.ts";
