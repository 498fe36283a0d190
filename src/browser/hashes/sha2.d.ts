// The server puts the library's own files at this address. Browsers have no SHA-256 of their own over plain HTTP.
export { sha256 } from "@noble/hashes/sha2.js";
