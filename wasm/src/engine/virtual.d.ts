// These modules are made by `wasm/toolchain/bundle.mjs`.

declare module 'virtual:glue' {
  type Receive = (instance: WebAssembly.Instance, module: WebAssembly.Module) => void;
  export default function createModule(options: {
    instantiateWasm(imports: WebAssembly.Imports, receive: Receive): object;
  }): Promise<unknown>;
}

declare module 'virtual:binary' {
  /** The bytes, deflated and in base64, and how many they were. */
  const binary: { deflated: string; size: number };
  export default binary;
}

declare module 'virtual:shapes' {
  const shapes: import('../types/catalog.js').ModelShape[];
  export default shapes;
}

declare module 'virtual:worker' {
  const source: string;
  export default source;
}
