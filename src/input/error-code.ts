/** Such as ENOENT. It asks for no Error, because one thrown in a `vm` context is no instance of ours. */
export function errorCode(error: unknown): string {
  return typeof error === "object" && error && "code" in error ? String(error.code) : "unknown error";
}
