/** Declared, so that the compiler need not infer a type from a megabyte of coordinates. */
declare module "world-atlas/*" {
  const topology: unknown;
  export default topology;
}
