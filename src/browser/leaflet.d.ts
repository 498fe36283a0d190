// The server puts the package's own module at this address, since a browser cannot resolve a package name.
export * from "leaflet";
