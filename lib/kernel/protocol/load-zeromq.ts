import {refusal} from "../../messages/user-error.js";

/** zeromq is native and optional. Nothing else imports it, so only the kernel is lost where it does not load. */
export async function loadZeromq(): Promise<typeof import("zeromq")> {
  try {
    return await import("zeromq");
  } catch (error) {
    throw refusal("kernel/no-zeromq", {text: (error as Error).message.split("\n")[0]});
  }
}
