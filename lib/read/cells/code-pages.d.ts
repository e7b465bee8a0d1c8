declare module "@e965/xlsx/dist/cpexcel.full.mjs" {
  /** For each code page, the letter of each byte. */
  export const cptable: Record<number, {dec: string[]}>;
}
