// The names of the dialects and of their files, apart from their definitions so that they load fast.

export const DIALECT_NAMES = ["osier", "classic", "scheme", "mal"] as const;

export type DialectName = (typeof DIALECT_NAMES)[number];

export const LISP_EXTENSIONS = [".lisp", ".cl", ".scm", ".sld", ".mal"] as const;

export function isDialectName(name: unknown): name is DialectName {
  return DIALECT_NAMES.some((dialect) => dialect === name);
}

/** Whether a path has a Lisp extension, in either case. */
export function isLispFile(path: string): boolean {
  const lowerCase = path.toLowerCase();
  return LISP_EXTENSIONS.some((extension) => lowerCase.endsWith(extension));
}
