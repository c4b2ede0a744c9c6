/** The build gives the path of the file, which it copies beside the bundle. */
declare module '*.wasm' {
  const path: string;
  export default path;
}

/** The build gives the text of a header of the C library. */
declare module '*.h' {
  const text: string;
  export default text;
}
