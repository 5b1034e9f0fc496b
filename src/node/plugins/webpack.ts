// `osier/webpack`: the plugin for webpack.
import { plugin } from "./unplugin.js";

export default plugin.webpack;
