// `osier/vite`: the plugin for Vite.
import { plugin } from "./unplugin.js";

export default plugin.vite;
