import {messageOf, UserError} from "../../messages/user-error.js";

/** zeromq is native and optional. Nothing else imports it, so only the kernel is lost where it does not load. */
export async function loadZeromq(): Promise<typeof import("zeromq")> {
  try {
    return await import("zeromq");
  } catch (error) {
    throw new UserError(
      `The Jupyter kernel needs the package zeromq, which did not load (${messageOf(error).split("\n")[0]}). ` +
        `Install viscobook again with its optional dependencies (npm's --include=optional). Everything else works without it.`
    );
  }
}
