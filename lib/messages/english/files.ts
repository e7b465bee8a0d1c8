import {DISK} from "./files-disk.js";
import {NOTEBOOKS} from "./files-notebooks.js";
import {PUBLISHING} from "./files-publish.js";
import {SITE} from "./files-site.js";

export const FILES = {...DISK, ...SITE, ...PUBLISHING, ...NOTEBOOKS};
