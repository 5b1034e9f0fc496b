// `osier/rollup`: the plugin for Rollup.
import { plugin } from "./unplugin.js";

export default plugin.rollup;
