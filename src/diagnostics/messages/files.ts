// Problems with files, folders and settings, rather than with what a program says.
import { LISP_EXTENSIONS } from "../../dialect-names.js";
import type { Problem } from "../diagnostic.js";

const didYouMean = (near: string | undefined) => (near ? [`did you mean \`${near}\`?`] : []);

export const missingSource = (near: string | undefined): Problem => ({
  code: "missing-source",
  message: "there is no such file or folder",
  hints: didYouMean(near),
});

export const noSources = (): Problem => ({
  code: "missing-source",
  message: "this folder holds no Lisp files",
  hints: [`their names end in ${LISP_EXTENSIONS.join(", ")}`],
});

export const folderForFile = (): Problem => ({
  code: "missing-source",
  message: "this is a folder, and a file is needed here",
});

export const fileAccess = (action: "read" | "write", reason: string): Problem => ({
  code: "file-access",
  message: `cannot ${action} this file: ${reason}`,
});

export const missingImport = (specifier: string, near: string | undefined): Problem => ({
  code: "missing-import",
  message: `there is no file at \`${specifier}\``,
  hints: didYouMean(near),
});

export const missingPackage = (name: string): Problem => ({
  code: "missing-package",
  message: `the package \`${name}\` is not installed`,
  hints: [`run \`npm install ${name}\``],
});

export const outputClash = (output: string, other: string): Problem => ({
  code: "output-clash",
  message: `this file and ${other} would both be written to ${output}`,
  hints: ["rename one of them, or build a folder that holds both"],
});

export const foreignOutput = (): Problem => ({
  code: "foreign-output",
  message: "the build would overwrite this file, which it did not generate",
  hints: ["move or delete the file, or choose another folder with `-o`"],
});

export const commonJsFolder = (): Problem => ({
  code: "commonjs-folder",
  message: "this folder holds CommonJS, so Node would not run ES modules written to it",
  hints: ["choose a folder of their own with `-o`"],
});

export const badSetting = (message: string, near?: string): Problem => ({
  code: "bad-setting",
  message,
  hints: didYouMean(near),
});
