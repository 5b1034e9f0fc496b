import osier from "osier/vite";

export default { plugins: [osier()] };
