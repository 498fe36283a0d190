// The server puts the library's own files at this address.
export { prepareZXingModule, readBarcodes } from "zxing-wasm/reader";
