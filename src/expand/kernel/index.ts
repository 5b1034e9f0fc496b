// The kernel: the forms that everything else is written in. They are bindings like any other.
import type { KernelForm } from "../scope.js";
import { classForms } from "./classes.js";
import { controlForms } from "./control.js";
import { functionForms } from "./functions.js";
import { javascriptForms } from "./javascript.js";
import { templateForms } from "./templates.js";
import { variableForms } from "./variables.js";

export const KERNEL_FORMS: readonly KernelForm[] = [
  ...classForms,
  ...controlForms,
  ...functionForms,
  ...javascriptForms,
  ...templateForms,
  ...variableForms,
];
