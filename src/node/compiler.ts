// The compiler, as the tools load it. The build makes this one file of all its parts.
export { compileModule, expandModule } from "../compile.js";
