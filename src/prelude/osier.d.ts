// The build writes this module; see bootstrap/main.ts.
import type { PreludeBundle } from "../modules/prelude-bundle.js";

declare const bundle: PreludeBundle;
export default bundle;
