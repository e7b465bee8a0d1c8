// What the library takes from its surroundings when it runs under Node. A page brings its own.
import {blankDocument} from "../files/blank-document.js";
import {setDocumentSource} from "./document.js";
import {setMaterialSource} from "./load-material.js";
import {projectSource} from "./project-source.js";

setDocumentSource(blankDocument);
setMaterialSource(projectSource);
