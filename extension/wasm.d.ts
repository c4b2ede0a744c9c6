/** The build gives the path of the file, which it copies beside the bundle. */
declare module '*.wasm' {
  const path: string;
  export default path;
}
