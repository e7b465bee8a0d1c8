import {UserError} from "../../messages/user-error.js";

export type Destination =
  | {readonly kind: "folder" | "zip"; readonly path: string}
  | {readonly kind: "ssh"; readonly login: string; readonly path: string};

/** As for rsync and scp, a colon before the first slash means another computer. */
export function parseDestination(text: string, platform: string = process.platform): Destination {
  if (text === "") throw new UserError("The destination is empty. Give a folder, a .zip file or user@host:path.");
  if (/^[a-z][a-z+]+:\/\//i.test(text)) {
    throw new UserError(
      `${text} is a web address. Give the folder behind it: a path, a mounted share or user@host:path.`
    );
  }
  const onWindowsDisk = /^([a-z]:[\\/]|\\\\)/i.test(text) || (platform === "win32" && /^[a-z]:/i.test(text));
  if (onWindowsDisk && platform !== "win32") {
    throw new UserError(`${text} is a Windows path. Mount the drive or share, and give the folder it is mounted on.`);
  }
  const isZip = /\.zip$/i.test(text);
  const remote = onWindowsDisk ? null : /^((?:[^/:]+@)?)(?:\[([^\]/]+)\]|([^/\\:]+)):(.*)$/s.exec(text);
  if (!remote) return {kind: isZip ? "zip" : "folder", path: text};

  const [, user, address, name, path] = remote;
  const login = user + (address ?? name);
  if (login.startsWith("-") || !/^[\w:][\w.:%-]*$/.test(address ?? name)) {
    throw new UserError(`"${login}" in ${text} is not a host. For a folder with a colon in its name, write ./${text}.`);
  }
  if (isZip) throw new UserError(`Cannot write a .zip file on ${login}. Write it here, or name a folder there.`);
  // A login starts in the home folder, so "~/" adds nothing.
  const folder = path.replace(/^~(\/+|$)/, "");
  if (folder === "") throw new UserError(`${text} names no folder. Add one, as in ${login}:/var/www/html/lab.`);
  if (folder.startsWith("~")) throw new UserError(`Write the folder in ${text} in full, without "~".`);
  return {kind: "ssh", login, path: folder.startsWith("/") ? folder : `./${folder}`};
}
