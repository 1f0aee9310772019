// The Web Worker's entry. It must import nothing statically: chunks that load later would then
// import this one, and WebKit would evaluate it, and every class in it, a second time.
const loading = import("./serve.ts");
// This tells the page, through the worker's error event, that the code could not be loaded.
loading.catch(reportError);

addEventListener("message", async ({ data }) => (await loading).serve(data));
