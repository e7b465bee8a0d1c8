// A process of its own makes the swap, so that killing the build cannot stop it half-way.

import {reasonOf} from "../messages/user-error.js";
import {words} from "../messages/words.js";
import {swap} from "./swap.js";

try {
  await swap(process.argv[2]);
} catch (error) {
  console.error(words(reasonOf(error)));
  process.exitCode = 1;
}
