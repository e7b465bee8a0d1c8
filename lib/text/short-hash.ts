import {sha256} from "@noble/hashes/sha2";
import {bytesToHex} from "@noble/hashes/utils";

/** The first 64 bits of the SHA-256 of these one after another, which is plenty where nobody is forging. */
export function shortHash(...parts: readonly (Uint8Array | string)[]): string {
  const hash = sha256.create();
  for (const part of parts) hash.update(part);
  return bytesToHex(hash.digest()).slice(0, 16);
}
