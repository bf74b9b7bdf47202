export const catalogue: import("./mwt_types.d.ts").Catalogue;
