// A process of its own makes the swap, so that killing the build cannot stop it half-way.
import {messageOf} from "../messages/user-error.js";
import {swap} from "./swap.js";

try {
  swap(process.argv[2]);
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = 1;
}
