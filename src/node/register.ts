// `node --import osier/register app.lisp`: lets Node import Lisp files.
import { isLispFile } from "../dialect-names.js";
import { installHooks } from "./run/install-hooks.js";
import { superviseProgram } from "./run/supervise.js";

process.setSourceMapsEnabled(true);
superviseProgram({ isLisp: isLispFile(process.argv[1] ?? "") });
installHooks({});
