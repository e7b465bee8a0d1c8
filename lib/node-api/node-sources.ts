// What the library takes from its surroundings when it runs under Node. A page brings its own.

import {setDocumentSource} from "../api/document.js";
import {setMaterialSource} from "../api/load-material.js";
import {blankDocument} from "../files/blank-document.js";
import {projectSource} from "./project-source.js";

setDocumentSource(blankDocument);
setMaterialSource(projectSource);
