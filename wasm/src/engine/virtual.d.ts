// These modules are made by `wasm/toolchain/bundle.mjs`.

declare module 'virtual:glue' {
  type Receive = (instance: WebAssembly.Instance, module: WebAssembly.Module) => void;
  export default function createModule(options: {
    instantiateWasm(imports: WebAssembly.Imports, receive: Receive): object;
  }): Promise<unknown>;
}

declare module 'virtual:binary' {
  /** Deflated, in base64. */
  const binary: string;
  export default binary;
}

declare module 'virtual:worker' {
  const source: string;
  export default source;
}
