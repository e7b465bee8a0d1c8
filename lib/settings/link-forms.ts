import {sort} from "d3";

/** How a setting's value stands in a link. What `read` gives has yet to pass the setting's check. */
export interface LinkForm {
  write(value: never): string;
  read(text: string): unknown;
}

function scalar(text: string): unknown {
  if (text === "true" || text === "false") return text === "true";
  return text.trim() !== "" && Number.isFinite(Number(text)) ? Number(text) : text;
}

/** One word or number. */
export const SCALAR: LinkForm = {write: String, read: scalar};

/** `a,b,c`. */
export const LIST: LinkForm = {write: (list: unknown[]) => list.join(","), read: (text) => text.split(",").map(scalar)};

/** A list of records as `a@b,a@b`, with the values in the order of `keys`. */
export function records(keys: readonly string[]): LinkForm {
  const writeOne = (record: Record<string, number>): string =>
    keys
      .map((key) => record[key])
      .join("@")
      .replace(/@+$/, "");
  const readOne = (text: string): object =>
    Object.fromEntries(text.split("@").flatMap((part, i) => (part === "" ? [] : [[keys[i] ?? part, scalar(part)]])));
  return {
    // In one order, so that the same choices give the same link.
    write: (list: Record<string, number>[]) =>
      sort(list, ...keys.map((key) => (record: Record<string, number>) => record[key] ?? Number.NEGATIVE_INFINITY))
        .map(writeOne)
        .join(","),
    read: (text) => text.split(",").map(readOne)
  };
}

/** Values by model and parameter, as `2S2P1D:glassy:1000,2S2P1D:k:0.2`. */
export const BY_MODEL: LinkForm = {
  write: (fixed: Record<string, Record<string, number>>) =>
    Object.entries(fixed)
      .flatMap(([model, values]) => Object.entries(values).map((entry) => [model, ...entry].join(":")))
      .join(","),
  read(text) {
    const models = new Map<string, object>();
    for (const item of text.split(",").filter(Boolean)) {
      const [model, name, value = ""] = item.split(":");
      models.set(model, {...models.get(model), [name]: scalar(value)});
    }
    return Object.fromEntries(models);
  }
};

/** Anything else. Text that is not JSON is passed on as it is, so that the check can name it. */
export const AS_JSON: LinkForm = {
  write: (value) => JSON.stringify(value),
  read(text) {
    try {
      return JSON.parse(text);
    } catch {
      return text;
    }
  }
};
