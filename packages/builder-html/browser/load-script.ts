/** Runs a script that leaves a `payload` on its own tag. Unlike `fetch` and modules, this works from disk. */
export function loadScript<Payload>(url: string): Promise<Payload> {
  return new Promise((resolve, reject) => {
    const script: HTMLScriptElement & { payload?: Payload } = document.createElement("script");
    const settle = (): void => {
      if (script.payload) resolve(script.payload);
      else reject(new Error(`${url} could not be loaded`));
      script.remove();
    };
    Object.assign(script, { src: url, onload: settle, onerror: settle });
    document.head.append(script);
  });
}
