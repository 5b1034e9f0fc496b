// `osier/esbuild`: the plugin for esbuild.
import { plugin } from "./unplugin.js";

export default plugin.esbuild;
