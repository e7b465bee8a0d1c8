import {refusal} from "../../messages/user-error.js";

export type Destination =
  | {readonly kind: "folder" | "zip"; readonly path: string}
  | {readonly kind: "ssh"; readonly login: string; readonly path: string};

/** As for rsync and scp, a colon before the first slash means another computer. */
export function parseDestination(text: string, platform: string = process.platform): Destination {
  if (text === "") throw refusal("destination/empty");
  if (/^[a-z][a-z+]+:\/\//i.test(text)) {
    throw refusal("destination/web-address", {text});
  }
  const onWindowsDisk = /^([a-z]:[\\/]|\\\\)/i.test(text) || (platform === "win32" && /^[a-z]:/i.test(text));
  if (onWindowsDisk && platform !== "win32") {
    throw refusal("destination/windows-path", {text});
  }
  const isZip = /\.zip$/i.test(text);
  const remote = onWindowsDisk ? null : /^((?:[^/:]+@)?)(?:\[([^\]/]+)\]|([^/\\:]+)):(.*)$/s.exec(text);
  if (!remote) return {kind: isZip ? "zip" : "folder", path: text};

  const [, user, address, name, path] = remote;
  const login = user + (address ?? name);
  if (login.startsWith("-") || !/^[\w:][\w.:%-]*$/.test(address ?? name)) {
    throw refusal("destination/no-host", {login, text});
  }
  if (isZip) throw refusal("destination/remote-zip", {login});
  // A login starts in the home folder, so "~/" adds nothing.
  const folder = path.replace(/^~(\/+|$)/, "");
  if (folder === "") throw refusal("destination/no-folder", {text, login});
  if (folder.startsWith("~")) throw refusal("destination/tilde", {text});
  return {kind: "ssh", login, path: folder.startsWith("/") ? folder : `./${folder}`};
}
